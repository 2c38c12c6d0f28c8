import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import { expect, test } from 'vitest'
import { arg, maybe, on, read, str, usage } from '../support/lines.js'

const level = P.last([on('-v'), on('-q'), str('--log')])
const token = P.setting(V.string, { env: 'TOKEN' })

// The usage line is a promise, so each row also has lines that it shows.
test.each([
  ['[-v] [-q] [--log LOG]', maybe(level), ['', '-q -v', '-v -q --log a']],
  ['[-v] [-q] [--log LOG]', P.partial({ level }), ['', '-v -q']],
  ['(-v | -q | --log LOG)...', level, ['-v', '-q -v']],
  ['[--list] -o O file', P.unless(on('--list'))(P.tuple(str('-o'), arg('file'))), ['-o a b', '--list -o a b']],
  ['[-n N] [--x | --no-x]', P.partial({ n: str('-n'), x: P.toggle('--x') }), ['', '--no-x']],
  ['script [-- args ...]', P.tuple(arg('script'), P.rest('args', { afterDashes: true })), ['a', 'a -- -b c']],
  ['[--exec EXEC ... ;] file', P.tuple(maybe(P.option('--exec', V.until(';'))), arg('file')), ['--exec a -b ; c']],
  ['file', P.tuple(token, arg('file')), ['a']],
  ['[--file FILE]', P.oneOf([str('--file'), token]), ['', '--file a']],
])('%s', (shown, parser, lines) => {
  expect(usage(parser)).toBe(shown)
  for (const line of lines) expect(read(parser, line, { env: { TOKEN: 'x' } })?.stopped).toBeUndefined()
})

test("a setting is no part of a subcommand's name", () => {
  expect(read(P.tuple(token, P.subcommands([P.command('go', P.of(0))])), 'go -h').stopped).toMatch(
    /^usage: t go \[-h\]\n/,
  )
})

test("a value is joined with the command's own separator", () => {
  const link = P.command('link', str('/out'), { prefixChars: '/', valueSeparator: ':', addHelp: false })
  expect(P.formatUsage(link)).toBe('usage: link /out:OUT\n')
})

test('with `usage: false`, help and errors have no usage line', () => {
  const command = P.command('t', arg('a'), { usage: false })
  expect(P.formatUsage(command)).toBe('')
  expect(P.formatHelp(command)).toMatch(/^positional arguments:\n {2}a\n\noptions:/)
  expect(read(command, '').stopped).toBe('t: error: the following arguments are required: a\n')
})

test('a subcommand is offered only what stands in its own branch', () => {
  const branch = (name, globals) => P.tuple(P.inherited(globals), P.subcommands([P.command(name, P.of(0))]))
  const same = P.oneOf([branch('a', P.flag('-D')), branch('b', P.flag('-D'))])
  expect(read(same, 'a -h').stopped).toMatch(/^usage: t a \[-h\] \[-D\]\n/)
  const different = P.oneOf([branch('a', P.flag('-A')), branch('b', P.tuple(P.flag('-B'), token))])
  expect(read(different, 'a -h').stopped).toBe(
    'usage: t a [-h] [-A]\n\noptions:\n  -h, --help  show this help message and exit\n  -A\n',
  )
})

test('a repeated group is shown in the order in which it is read', () => {
  const after = P.many(P.tuple(arg('file'), P.flag('--mute')))
  expect(usage(after)).toBe('[file [--mute]]...')
  expect(read(after, 'a --mute b').flat()).toEqual(['a', true, 'b', false])
  expect(usage(P.many(P.tuple(P.flag('--mute'), arg('file'))))).toBe('[[--mute] file]...')
})

test('options come first in a repeated group where the order makes no difference', () => {
  const pairs = P.many(P.tuple(arg('file'), str('-o')))
  expect(usage(pairs)).toBe('[-o O file]...')
  expect(read(pairs, '-o 1 a -o 2 b').flat()).toEqual(['a', '1', 'b', '2'])
  expect(usage(P.between(0, 1)(P.tuple(arg('file'), P.flag('--mute'))))).toBe('[[--mute] file]')
})

test.each([
  ['-x X -x X [-x X]', P.between(2, 3)(str('-x'))],
  ['[a b [a b]]', P.between(0, 2)(P.tuple(arg('a'), arg('b')))],
  ['a b (a b)...', P.between(2, Infinity)(P.tuple(arg('a'), arg('b')))],
  ['(-a | -b)...', P.some(P.tuple(P.flag('-a'), P.flag('-b')))],
])('%s has the bounds of its repetition', (shown, parser) => expect(usage(parser)).toBe(shown))
