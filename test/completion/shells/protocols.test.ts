// What the program makes of a shell's line, with no shell. `tab.test.ts` has the real ones.
import * as P from 'fp-argparse'
import { answerShell, completionScript } from 'fp-argparse/completion'
import * as V from 'fp-argparse/Value'
import { expect, test } from 'vitest'

const context = { env: { C: 'a b' }, home: '/home/me' }

/** The words that a program is taken to get from a line, the one being typed included. */
const wordsIn = (protocol, line) => {
  let seen: unknown
  const note = (typed, { given }) => {
    seen = [...given(words).value, typed]
    return []
  }
  const words = P.many(P.argument('word', V.completeWith(note)(V.string)))
  answerShell(P.command('t', words), context)(['--completion-request', protocol, line])
  return seen
}

const base64 = (text) => Buffer.from(text).toString('base64')

test.each([
  [String.raw`t a\ b 'c "d' "e\"\f" '' $'g\'' `, ['a b', 'c "d', 'e"\\f', '', "g'", '']],
  ['t a\\\nb \\\n c', ['ab', 'c']],
  ['t <in a 2>&1 b>>log 3 <<<text &>all "c>"', ['a', 'b', '3', 'c>']],
  ['t $C "$C"x \'$C\' $UNSET $C', ['a b', 'a bx', '$C', '$UNSET', '$C']],
  ['t ~/a "~/a" ~/', ['/home/me/a', '~/a', '~/']],
  ['t $(a ")" b) <(c d) `e f` g', ['$(a ")" b)', '<(c d)', '`e f`', 'g']],
  [' A=1 B=2 t C=3 ', ['C=3', '']],
  [String.raw`t $'\x41\t\303\274\u6771\U1f600\q' '\t' \t`, ['A\tü東😀\\q', '\\t', 't']],
  ['t $constructor ', ['$constructor', '']],
])('bash and zsh read %j', (line, words) => {
  expect([wordsIn('bash-2', line), wordsIn('zsh-2', line)]).toEqual([words, words])
})

test('fish, PowerShell and Nushell quote in their own ways', () => {
  expect(wordsIn('fish-2', String.raw`t 'it\'s' (a b) {$C} >?log c`)).toEqual(["it's", '(a b)', 'a b', 'c'])
  expect(wordsIn('fish-2', String.raw`t a\x41\n '\n' \u00e9`)).toEqual(['aA\n', '\\n', 'é'])
  const inNushell = (...parts) => wordsIn('nushell', base64(['t', ...parts].join('\0')))
  expect(inNushell('`a b`', 'C:\\x', '"\\"\\t\\u{e9}"', `r#'"\\t'#`, 'é')).toEqual([
    'a b',
    'C:\\x',
    '"\té',
    '"\\t',
    'é',
  ])
  expect(inNushell('$env', 'C', 'x$env.C', '$nu', 'pid', 'a=', '(', 'pwd', ')', '')).toEqual([
    'a b',
    'x$env.C',
    '$nu.pid',
    'a=( pwd )',
    '',
  ])
  expect(wordsIn('powershell', base64(['t', '', 'a"b', 'é'].join('\0')))).toEqual(['', 'a"b', 'é'])
})

const reply = (reader, ...request) =>
  answerShell(P.command('t', P.option('--x', reader)), context)(['--completion-request', ...request]).stdout

test("the first release's requests get its replies", () => {
  const reader = V.withCandidates([{ value: 'a:b c', description: 'one' }])(V.path())
  expect(reply(reader, 'bash', 't --x=a:', '')).toBe('files\t--x=\nb\\ c\n')
  expect(reply(reader, 'zsh', 't --x a')).toBe('files\t\n+a\\:b c:one\n')
  expect(reply(reader, 'fish', '--x', 'a:b\\ ')).toBe('files\t\na:b c\tone\n')
})

test("the second release's requests get its replies", () => {
  const reader = V.withCandidates(['b c', 'a'])(V.string)
  expect(reply(reader, 'bash-2', 't --x ')).toBe('none\n\n\n\n\n+b\\ c\n+a\n')
  expect(reply(reader, 'zsh-2', 't --x ')).toBe('none 0\n+b c\n+a\n')
  expect(reply(reader, 'nushell', base64('t\0--x\0'))).toBe('none\n\n\n\nb%20c \na \n')
})

test("today's replies are marked, and have a reader's words in their order and then the names in the alphabet's", () => {
  const parser = P.tuple(P.flag('--z'), P.flag('--a'), P.argument('n', V.choice(['-2', '-3', '-1'])))
  const { stdout } = answerShell(P.command('t', parser, { addHelp: false }))(['--completion-request', 'fish-3', 't -'])
  expect(stdout).toBe('\n--completion-reply-starts\nnone\n\n\n-2\n-3\n-1\n--a\n--z\n--completion-reply-ends\n')
})

test('a candidate with a control character is not offered, and a description keeps to one line', () => {
  const reader = V.withCandidates(['a\nb', 'a\x1b', { value: 'a', description: 'one\ntwo\x07' }])(V.string)
  expect(reply(reader, 'fish-2', 't --x ')).toBe('none\n\n\na\tone two\\x07\n')
})

test('all that passes through Windows PowerShell is ASCII', () => {
  const replied = reply(V.choice(['é "x"']), 'powershell-2', 't_0000_002d_002dx_0000_00e9')
  expect(replied).toContain('%C3%A9%20%22x%22')
  expect(replied + completionScript('powershell', 'é')).toMatch(/^[\n -~]*$/)
})

test('a request with nothing in it gets a reply', () => {
  for (const protocol of ['bash', 'bash-2', 'zsh', 'zsh-2', 'fish', 'fish-2', 'powershell', 'nushell']) {
    expect(reply(V.string, protocol)).toMatch(/^none/)
  }
})

test('a shell is also known by the name of its program', () => {
  const scriptFor = (shell) => answerShell(P.command('t', P.of(0)))(['--completion-script', shell]).stdout
  expect(['pwsh', 'nu'].map(scriptFor)).toEqual(['powershell', 'nushell'].map((shell) => completionScript(shell, 't')))
})
