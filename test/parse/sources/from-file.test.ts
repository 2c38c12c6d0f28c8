import * as P from 'fp-argparse'
import { explain } from 'fp-argparse/data'
import { fakeHost, invoke } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { commandOf, errors, hints, int, maybe, on, read, str } from '../../support/lines.js'

const FROM_FILE = { env: 'X', fromFile: true }
const x = str('--xx', FROM_FILE)
const holding = (contents) => ({ env: { X_FILE: 'f' }, files: { f: contents } })

/** The result, and the paths that were read for it. */
const watched = (parser, line, world, interpret = P.parse) => {
  const host = fakeHost(line, world)
  const paths = []
  const readFile = (path) => paths.push(path) && host.readFile(path)
  return { result: interpret(commandOf(parser), { ...host, readFile })(host.argv), paths }
}

test.each([
  ['abc', 'abc'],
  ['abc\n', 'abc'],
  ['abc\r\n', 'abc'],
  ['abc\n\n', 'abc\n'],
  [' a\nb \n', ' a\nb '],
  ['', ''],
  [Buffer.from('\ufeffé\r\n'), 'é'],
  [Buffer.from('\ufeffé\r\n', 'utf16le'), 'é'],
])('a file with %j gives %j', (contents, value) => expect(read(x, '', holding(contents))).toBe(value))

test.each([
  ['a positional', P.argument('x', V.int, FROM_FILE), 1],
  ['a setting', P.setting(V.int, FROM_FILE), 1],
  ['a repetition', P.many(int('--xx', FROM_FILE)), [1]],
  ['a repeated group', P.many(P.tuple(int('--xx', FROM_FILE), maybe(int('-y')))), [[1, null]]],
  ['a branch', P.oneOf([on('--local'), int('--xx', FROM_FILE)]), 1],
])('it sets %s', (_, parser, value) => expect(read(parser, '', holding('1\n'))).toEqual(value))

test('a setting from a file joins every use of its group', () => {
  const hosts = P.many(P.tuple(str('--host'), P.setting(V.string, FROM_FILE)))
  expect(read(hosts, '--host a --host b', holding('k')).flat()).toEqual(['a', 'k', 'b', 'k'])
})

test('several values are split at blanks, as those of a variable are', () => {
  expect(read(P.option('--xx', V.oneOrMore(V.int), FROM_FILE), '', holding('1 2\n3\n'))).toEqual([1, 2, 3])
  expect(read(P.rest('x', FROM_FILE), '', holding('a -b\n'))).toEqual(['a', '-b'])
})

test('it follows envPrefix, and ranks with variables', () => {
  const tool = commandOf(P.subcommands([P.command('s', P.withSource(str('--db-key', { fromFile: true })))]), {
    envPrefix: 'T',
  })
  const world = { env: { T_S_DB_KEY_FILE: 'f' }, files: { f: 'a' }, config: { s: { dbKey: 'b' } } }
  expect(read(tool, 's', world).value).toEqual({ value: 'a', source: { _tag: 'Env', variable: 'T_S_DB_KEY_FILE' } })
})

test('without fromFile, X_FILE means nothing', () =>
  expect(read(maybe(str('--xx', { env: 'X' })), '', holding('a'))).toBe(null))

describe('the file is not read', () => {
  const secret = str('--xx', { ...FROM_FILE, secret: true })
  test.each([
    ['if the option is typed', x, '--xx a'],
    ['if a repeated one is', P.many(x), '--xx a --xx b'],
    ['if the line chose another branch', P.oneOf([x, on('--local')]), '--local'],
    ['for a subcommand that does not run', P.subcommands([P.command('a', x), P.command('b', P.of(0))]), 'b'],
    ['for a group that does not occur', P.many(P.tuple(int('-n'), P.setting(V.string, FROM_FILE))), ''],
    ['to mask the errors of a bad line', secret, '--xx a --typo'],
  ])('%s', (_, parser, line) => {
    for (const interpret of [P.parse, explain]) expect(watched(parser, line, holding('a'), interpret).paths).toEqual([])
  })

  test('for help', () => expect(watched(x, '-h', holding('a')).paths).toEqual([]))

  test('twice, since it may be a pipe', () => {
    const twice = P.tuple(x, P.subcommands([P.command('s', P.oneOf([int('-n', FROM_FILE), x]))]))
    expect(watched(twice, 's', holding('a'))).toEqual({
      result: E.right(['a', { _tag: 's', value: 'a' }]),
      paths: ['f'],
    })
  })
})

describe('errors', () => {
  test('both variables, unless the line replaces them', () => {
    const world = { env: { X: 'a', X_FILE: 'f' } }
    expect(errors(x, '', world)).toEqual(["argument --xx: also set as 'X_FILE' (from environment variable X)"])
    expect(read(x, '--xx b', world)).toBe('b')
    expect(read(x, '', { env: { X: '', X_FILE: 'f' }, files: { f: 'c' } })).toBe('c')
  })

  test.each([
    ['alone', x],
    ['with a default', maybe(x)],
    ['in a repetition', P.many(x)],
    ['in a choice with a default', maybe(P.oneOf([on('--local'), x]))],
  ])('a missing file, %s', (_, parser) =>
    expect(errors(parser, '', { env: { X_FILE: 'f' } })).toEqual([
      "can't read 'f': no such file (from environment variable X_FILE)",
    ]),
  )

  test('a file past the limit', () =>
    expect(errors(x, '', holding('a'.repeat(2 ** 25 + 1)))[0]).toContain('over the limit of 32 MiB'))

  test('a missing value names both variables', () => expect(hints(x, '')[0]).toMatch(/variable X\b.*variable X_FILE/))
})

describe('a secret from a file', () => {
  const secret = (reader) => P.setting(reader, { ...FROM_FILE, secret: true })

  test.each([
    ['a refusal', secret(V.int)],
    ["a reader's message", secret(V.make('key', (word) => E.left(`${word} has expired`)))],
    ["a rule's message", P.validate((word) => E.left(`${word} has expired`))(secret(V.string))],
  ])('is masked in %s', (_, parser) => {
    const { stderr } = invoke(commandOf(parser), '', holding('hunter22\n'))
    expect(stderr).toContain('***')
    expect(stderr).not.toContain('hunter')
  })

  test.each([E.right(undefined), E.left("ENAMETOOLONG, open 'hunter22'")])(
    'is masked where it was put in place of the path: %#',
    (answer) => {
      const context = { env: { X_FILE: 'hunter22' }, readFile: () => answer }
      const stop = P.parse(commandOf(secret(V.string)), context)([]).left
      expect(P.render(stop).stderr).toMatch(/can't read '\*\*\*': .* \(from environment variable X_FILE\)/)
      expect(JSON.stringify(stop)).not.toContain('hunter')
    },
  )

  test("is told to the context, for a handler's failure", () => {
    const words = []
    P.parse(commandOf(secret(V.string)), { ...fakeHost([], holding('hunter22\n')), onSecret: (w) => words.push(w) })([])
    expect(words).toEqual(['hunter22'])
  })

  test('is not explained, and leaves the rest of the line spelled', () => {
    const { result, paths } = watched(P.tuple(secret(V.string), int('-n')), '-n 1', holding('hunter22\n'), explain)
    const { value, ...told } = result.right
    expect(JSON.stringify(told)).not.toContain('hunter')
    expect([value, told.argv.join(''), told.omitted.map(({ reason }) => reason), paths]).toEqual([
      ['hunter22', 1],
      expect.stringMatching(/^-n=?1$/),
      ['setting'],
      ['f'],
    ])
  })
})

describe('a bad use', () => {
  const adviceOn = (parser, info?) => P.lint(commandOf(parser, info)).map(({ _tag, name }) => [_tag, name])

  test.each([P.flag, P.count, P.configFile])('on a leaf with no value of its own is a problem: %#', (leaf) =>
    expect(P.check(commandOf(leaf('--xx', FROM_FILE))).left).toMatchObject([{ _tag: 'BadFromFile' }]),
  )

  test('with no variable is a slip', () =>
    expect(adviceOn(str('--xx', { fromFile: true }))).toEqual([['UnusedFromFile', '--xx']]))

  test('beside an option whose variable has that name is a slip', () => {
    expect(adviceOn(P.tuple(str('--key', { fromFile: true }), str('--key-file')), { envPrefix: 'T' })).toEqual([
      ['SharedVariable', 'T_KEY_FILE'],
    ])
    expect(adviceOn(P.tuple(x, str('--yy', FROM_FILE)))).toEqual([])
  })
})
