import { main, P, V } from 'fp-argparse/cli'
import { fakeHost } from 'fp-argparse/testing'
import { afterEach, expect, test } from 'vitest'

const tool = P.command(
  'tool',
  P.tuple(
    P.argument('name', V.string),
    P.toggle('--color'),
    P.option('--mode', V.choice(['fast', 'safe'])),
    P.setting(V.int, { env: 'PIN', secret: true }),
    P.option('--region', V.string, { env: 'REGION' }),
  ),
)

afterEach(() => {
  process.exitCode = undefined
})

const typing = async (keys: string, more = {}, style = {}) => {
  const fake = fakeHost([], { stdin: keys, env: { REGION: 'eu' } })
  const stdin = Object.assign(fake.stdin, { isTerminal: true })
  const host = { ...fake, stdin, stderr: { ...fake.stderr, isTerminal: true }, ...more }
  const values: unknown[] = []
  await main(tool, (given) => void values.push(given), { host, style, prompt: () => import('fp-argparse/prompt') })
  return { value: values[0], exitCode: process.exitCode ?? 0, ...fake.written() }
}

const ALL_KEYS = 'Zoë\ry\r\x1b[B\rx\r4711\r'

test("questions are asked on the host's streams", async () => {
  const { value, stdout, stderr } = await typing(ALL_KEYS)
  expect([value, stdout]).toEqual([['Zoë', true, 'safe', 4711, 'eu'], ''])
  expect(stderr).toMatch(/invalid int value: '\*\*\*'.*--color --mode safe/s)
  expect(stderr).not.toContain('4711')
})

test('an answered setting hides no variable of a host that cannot list them', async () => {
  expect((await typing(ALL_KEYS, { mayReadVariable: () => true })).value).toEqual(['Zoë', true, 'safe', 4711, 'eu'])
})

test.each([
  ['Ctrl-C', 'Ada\r\x03', 130],
  ['the end of the input', 'Ada\r', 2],
  ['no input', '', 2],
])('%s ends them', async (_, keys, exitCode) =>
  expect(await typing(keys)).toMatchObject({ value: undefined, exitCode }),
)

const REST = 'y\r\r1\r'

test.each([
  ['the arrows, and Backspace', 'ac\x1b[Db\x1b[Cdx\x7f', 'abcd'],
  ['Home, End and Delete', 'xb\x1b[H\x1b[3~a\x1b[Fc', 'abc'],
  ['a whole character at a time', 'e\u0301👩‍🚀\x7f\x1b[Da', 'ae\u0301'],
  ['words', 'one two three\x17\x1bbx\x01\x1bf!', 'one! xtwo '],
  ['Ctrl-U and Ctrl-K', 'x\x15ab\x02\x0b', 'a'],
  ['keys that mean nothing here', 'a\x1b[15~\x1bOP\x1bx\x07\x1b[Ab', 'ab'],
  ['a paste with keys in it', '\x1b[200~a\r\nb\x03\r\x1b[201~', 'a\nb\x03'],
])('a text is edited with %s', async (_, keys, name) => expect((await typing(`${keys}\r${REST}`)).value[0]).toBe(name))

test.each(['\r', '\n', '\r\n'])('Enter may be %j', async (enter) =>
  expect((await typing(['Ada', 'yes', 'safe', '1', ''].join(enter))).value).toEqual(['Ada', true, 'safe', 1, 'eu']),
)

test.each([
  ['S', 'safe'],
  ['j', 'safe'],
  ['\x1b[A\x1b[A', 'fast'],
  ['s\x7f', 'fast'],
  ['sage\rsafe', 'safe'],
])('in a menu, %j picks %s', async (keys, mode) => expect((await typing(`a\ry\r${keys}\r1\r`)).value[2]).toBe(mode))

test('a word that is neither yes nor no is refused', async () => {
  const { value, stderr } = await typing(`a\rmaybe\r${REST}`)
  expect([value[1], stderr]).toEqual([true, expect.stringContaining("'maybe' is not one of the choices")])
})

test('the questions follow the style: its colour, and its words', async () => {
  const messages = { answerYes: 'oui', answerNo: 'non', menuKeys: 'flèches', yesNoKeys: (a, b) => `${a} ou ${b}` }
  const [plain, coloured] = [
    await typing('a\roui\r\r1\r', {}, { color: false, messages }),
    await typing('a\ry\r\r1\r', {}, { color: true, messages }),
  ]
  const hasColour = ({ stderr }) => stderr.includes('\x1b[0m')
  expect([plain.value[1], coloured.value[1], hasColour(plain), hasColour(coloured)]).toEqual([true, true, false, true])
  expect(plain.stderr).toMatch(/oui ou non.*flèches/s)
  expect(plain.stderr).not.toContain('Enter')
})

test('a dumb terminal gets no escape code', async () => {
  const { value, stderr } = await typing(`Adx\x7fa\r${REST}`, { env: { REGION: 'eu', TERM: 'dumb' } })
  expect([value[0], stderr.includes('\x1b')]).toEqual(['Ada', false])
})
