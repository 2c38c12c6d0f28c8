import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { arg, on, str } from '../support/lines.js'

const bare = (parser, info?) => P.command('t', parser, { addHelp: false, ...info })
const grammarOf = (parser, info?) => P.describe(bare(parser, info)).grammar

test('describe gives plain JSON, with choices and repetitions', () => {
  const parser = P.tuple(
    P.oneOf([P.hidden(on('-a')), P.withDefault('x')(P.option('--by', V.choice(['x']), { env: 'BY' }))]),
    P.some(arg('f')),
    P.subcommands([bare(P.of(0))]),
  )
  const description = P.describe(bare(parser, { description: 'Does.' }))
  expect(JSON.parse(JSON.stringify(description))).toStrictEqual(description)
  expect(description).toEqual({
    name: 't',
    description: 'Does.',
    prefixChars: '-',
    grammar: {
      kind: 'product',
      parts: [
        {
          kind: 'choice',
          id: 0,
          branches: [
            { kind: 'flagAs', names: ['-a'], hidden: true },
            {
              kind: 'optional',
              inner: {
                kind: 'option',
                names: ['--by'],
                values: [{ type: 'str', metavar: '{x}', choices: [{ value: 'x' }] }],
                default: 'x',
                env: 'BY',
                key: 'by',
              },
            },
          ],
        },
        {
          kind: 'repetition',
          min: 1,
          max: null,
          inner: { kind: 'argument', name: 'f', values: [{ type: 'str', metavar: 'f' }] },
        },
        { kind: 'subcommands', commands: [{ name: 't', prefixChars: '-', grammar: { kind: 'product', parts: [] } }] },
      ],
    },
  })
})

test.each([
  ['a setting', P.setting(V.int, { env: 'N' }), { kind: 'option', names: [], setting: true, env: 'N' }],
  ['last', P.last([on('-v'), on('-q')]), { kind: 'repetition', last: true, inner: { kind: 'choice' } }],
  [
    'unless',
    P.unless(on('-l'))(arg('a')),
    { kind: 'product', unless: true, parts: [{ kind: 'optional' }, { name: 'a' }] },
  ],
  ['partial', P.partial({ a: str('-a') }), { kind: 'product', parts: [{ kind: 'optional' }] }],
  ['lazy', P.lazy(() => arg('a')), { kind: 'argument' }],
  ['greedy', P.option('-t', V.oneOrMore(V.int), { greedy: false }), { nargs: '+', notGreedy: true }],
  ['until', P.option('-e', V.until(';')), { terminator: ';' }],
  ['afterDashes', P.rest('r', { afterDashes: true }), { afterDashes: true }],
  ['once', str('-o', { once: 'warn' }), { warnsOnRepeat: true }],
  ['advice', str('-o', { deprecated: 'use -p' }), { deprecated: true, advice: 'use -p' }],
  ['ignoreCase', P.option('-c', V.choice(['a'], { ignoreCase: true })), { values: [{ ignoreCase: true }] }],
  ['help', P.help('-H', { show: 'all', hidden: true }), { show: 'all', showsHidden: true }],
  ['a version, which it never makes', P.version('-V', () => expect.unreachable(), { raw: true }), { raw: true }],
])('it describes %s', (_, parser, expected) => expect(grammarOf(parser)).toMatchObject(expected))

test('an option that opts out has no variable or key', () => {
  expect(Object.keys(grammarOf(P.flag('--x', { env: false, key: false }), { envPrefix: 'T' }))).toEqual([
    'kind',
    'names',
  ])
})

test("a command's examples, advice and lack of a usage line", () => {
  const info = { examples: [{ line: 'a', help: undefined }], usage: false, deprecated: 'use u' }
  const { grammar, ...description } = P.describe(bare(arg('a'), info))
  expect(description).toStrictEqual({
    name: 't',
    noUsage: true,
    examples: [{ line: 'a' }],
    deprecated: true,
    advice: 'use u',
    prefixChars: '-',
  })
})

test("a reader's base tells a built-in one from its namesake", () => {
  const readers = [V.int, V.tryCatch('int', Number), V.matching(/a/i, { name: 'int' }), V.oneOf([V.int, V.url])]
  expect(readers.map((reader) => grammarOf(P.argument('x', reader)).values[0])).toEqual([
    { type: 'int', metavar: 'x' },
    { type: 'int', metavar: 'x', base: 'custom' },
    { type: 'int', metavar: 'x', base: 'matching', pattern: { source: 'a', flags: 'i' } },
    { type: 'int|url', metavar: 'x', base: 'oneOf', alternatives: [{ type: 'int' }, { type: 'url' }] },
  ])
})

test('nothing narrows down a secret, at any depth', () => {
  const marked = [V.choice(['marker']), V.matching(/marker/, { example: 'marker' }), V.range(4711, 4711)(V.int)]
  for (const reader of [...marked, V.oneOf(marked), V.withSamples(['marker'])(V.string)]) {
    const json = (secret) => JSON.stringify(grammarOf(P.option('--x', V.list(V.pair(reader, reader)), { secret })))
    expect([false, true].map((secret) => /marker|4711/.test(json(secret)))).toEqual([true, false])
  }
})

test("a rule, a toggle's negatives and a default subcommand", () => {
  const parser = P.tuple(
    P.validate(E.right)(P.toggle(['-c', '--color'])),
    P.subcommands([bare(P.of(0))], { default: 't' }),
  )
  expect(grammarOf(parser).parts).toMatchObject([{ negatives: ['--no-color'], hasRule: true }, { defaultCommand: 't' }])
})

test("a command's switches are as they hold for it, inherited or not", () => {
  const inherited = { allowAbbrev: false, valueSeparator: ':', helpOnError: true, layout: { breakOnHyphens: false } }
  const info = {
    ...inherited,
    envPrefix: 'T',
    helpOnEmpty: true,
    argumentFiles: { prefix: '@', split: (line) => [line] },
  }
  const { grammar, ...root } = P.describe(bare(P.subcommands([P.command('go', P.of(0))]), info))
  const argumentFiles = { prefix: '@', syntax: 'custom' }
  expect(root).toStrictEqual({ name: 't', prefixChars: '-', ...info, argumentFiles })
  expect(grammar.commands[0]).toMatchObject({ ...inherited, envPrefix: 'T_GO', argumentFiles })
  expect(grammar.commands[0].helpOnEmpty).toBeUndefined()
})

test('it tells where values may come from besides the line', () => {
  const config = P.configFile('--config', {
    search: { names: ['t.json'], up: false, user: 't.json' },
    unknownKeys: 'error',
  })
  const out = P.option('--out', V.path({ relativeTo: 'source' }), { env: 'OUT', fromFile: true })
  const [first, second] = P.describe(P.command('t', P.tuple(config, out), { addHelp: false })).grammar.parts
  expect([first.search, first.unknownKeys]).toStrictEqual([{ names: ['t.json'], user: 't.json' }, 'error'])
  expect(second).toMatchObject({ env: 'OUT', fileEnv: 'OUT_FILE', values: [{ relativeTo: 'source' }] })
})
