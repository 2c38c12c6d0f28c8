import * as P from 'fp-argparse'
import { complete } from 'fp-argparse/completion'
import { explain, jsonSchema, toArgv } from 'fp-argparse/data'
import { formatMan, formatMarkdown } from 'fp-argparse/manual'
import { commandLines } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { expect, test, vi } from 'vitest'
import { arg, commandOf, errors, int, maybe, read, required, str, usage } from '../support/lines.js'

const database = P.struct({
  host: str(['-H', '--host'], { env: 'HOST', key: 'host' }),
  tls: P.withDefault(true)(P.toggle('--tls')),
})
const twice = (parser) => P.struct({ from: P.prefixed('source')(parser), to: P.prefixed('target')(parser) })
const copy = commandOf(twice(database))
const value = { from: { host: 'a', tls: false }, to: { host: 'b', tls: true } }
const problemsOf = (parser) => P.check(commandOf(parser)).left?.map((problem) => P.formatProblem(problem))

test('one parser stands twice, under its long names', () => {
  expect(read(copy, '--target-host b --no-source-tls --source-host a')).toEqual(value)
  expect(errors(copy, '-H')).toEqual([required('--source-host', '--target-host'), 'unrecognized arguments: -H'])
  expect(usage(P.prefixed('source')(database))).toBe('--source-host SOURCE_HOST [--source-tls | --no-source-tls]')
  expect(read(database, '-H a')).toEqual({ host: 'a', tls: true })
})

test('a written variable or key gets the prefix, and one made from a name follows that name', () => {
  const env = { SOURCE_HOST: 'a', HOST: 'no', APP_SOURCE_TLS: 'off' }
  expect(
    read(commandOf(twice(database), { envPrefix: 'APP' }), '', { env, config: { target: { host: 'b' } } }),
  ).toEqual(value)
  expect(read(copy, '', { config: { source: { host: 'a' }, sourceTls: false, 'target.host': 'b' } })).toEqual(value)
  const key = P.setting(V.string, { env: 'KEY', key: false })
  expect(read(P.prefixed('old-db')(key), '', { env: { OLD_DB_KEY: 'k' } })).toBe('k')
})

test('prefixes nest, and reach through `lazy`, which stays unbuilt until it is needed', () => {
  const build = vi.fn(() => P.prefixed('db')(database))
  const nested = P.prefixed('old')(P.lazy(build))
  expect(build).not.toHaveBeenCalled()
  expect(read(nested, '--old-db-host a --no-old-db-tls')).toEqual(value.from)
  expect(read(nested, '', { env: { OLD_DB_HOST: 'b' } })).toEqual(value.to)
  expect(read(nested, '', { config: { old: { db: { host: 'b' } } } })).toEqual(value.to)
})

test('positionals and subcommands stay, and an inherited option keeps its new name below', () => {
  const inner = P.tuple(P.inherited(int('--jobs')), arg('file'), P.subcommands([P.command('go', P.flag('-f'))]))
  expect(read(P.prefixed('a')(inner), 'x go -f --a-jobs 2')).toEqual([2, 'x', { _tag: 'go', value: true }])
})

test('a flag and its `no-` twin stay opposites', () => {
  const cache = P.prefixed('a')(P.oneOf([P.flagAs('--cache', 'on'), P.flagAs('--no-cache', 'off')]))
  expect(read(cache, '--no-a-cache')).toBe('off')
  expect(read(cache, '', { config: { 'a-cache': false } })).toBe('off')
})

test("a name keeps its own command's prefix characters", () => {
  const command = commandOf(P.prefixed('a')(P.tuple(str('/out'), str('-level'))), { prefixChars: '/-' })
  expect(read(command, '/a-out x -a-level y')).toEqual(['x', 'y'])
})

test('a secret is known by its new name', () => {
  const pin = P.prefixed('bank')(maybe(str('--pin', { secret: true })))
  expect(errors(pin, '--bank-pni 1234')).toEqual(['unrecognized arguments: --bank-pni ***'])
})

test('a bad use is a problem', () => {
  expect(problemsOf(P.prefixed('a')(P.flag('-v')))).toEqual([
    "'-v' is prefixed, and only a long name can take a prefix; give it one",
  ])
  expect(problemsOf(P.prefixed('a')(P.flag('verbose')))).toEqual([
    expect.stringMatching(/^'verbose' is not an option's name/),
  ])
  for (const prefix of ['', '--a', 'a-', 'a b', 'a=b']) {
    expect(problemsOf(P.prefixed(prefix)(database))).toContainEqual(expect.stringContaining("can't be a prefix"))
  }
  expect(() => P.prefixed(database)).toThrow('prefixed() needs a name first, but got a parser')
})

test('help, manuals and `describe` are those of a parser that was written with the new names', () => {
  const written = commandOf(
    P.struct({
      host: str(['--source-host'], { env: 'SOURCE_HOST', key: 'source.host' }),
      tls: P.withDefault(true)(P.toggle('--source-tls')),
    }),
  )
  const command = commandOf(P.prefixed('source')(database))
  for (const interpret of [P.formatHelp, P.describe, P.lint, formatMarkdown, jsonSchema]) {
    expect(interpret(command)).toEqual(interpret(written))
  }
  expect(formatMan(command, { date: '2000-01-01' })).toBe(formatMan(written, { date: '2000-01-01' }))
})

test('lines are written with the new names', () => {
  const argv = ['--source-host=a', '--no-source-tls', '--target-host=b']
  expect(explain(copy, { env: { SOURCE_HOST: 'a', TARGET_HOST: 'b' } })(['--no-source-tls']).right.argv).toEqual(argv)
  expect(toArgv(copy)({ source: { host: 'a' }, 'source-tls': false, target: { host: 'b' } })).toEqual(E.right(argv))
  const [first, second, third] = commandLines(copy, { seed: 1 })
  for (const line of [first, second, third]) expect(E.isRight(P.parse(copy)(line))).toBe(true)
})

test('a look-up gets the neighbour that has its own prefix, and can still ask for what is outside', () => {
  const host = str('--host')
  const region = str('--region')
  const seen = ({ given }) => [host, region, P.prefixed('source')(host)].map((part) => O.toUndefined(given(part)))
  const table = V.completeWith((_, line) => [seen(line).join('/')])(V.string)
  const command = commandOf(P.tuple(region, twice(P.tuple(host, P.prefixed('main')(P.option('--table', table))))))
  const offered = (...words) =>
    complete(command)(['--region', 'r', '--source-host', 'a', '--target-host', 'b', ...words]).candidates.map(
      (each) => each.value,
    )
  expect(offered('--source-main-table', '')).toEqual(['a/r/a'])
  expect(offered('--target-main-table', '')).toEqual(['b/r/a'])
  expect(offered('--target-m')).toEqual(['--target-main-table'])
})
