import fc from 'fast-check'
import * as P from 'fp-argparse'
import { toArgv } from 'fp-argparse/data'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { runs } from '../support/grammars.js'
import { arg, commandOf, int, maybe, on, required, str } from '../support/lines.js'

/** The line, or what is printed after the usage. */
const lineFor = (subject, data, context?) => {
  const result = toArgv(commandOf(subject), context)(data)
  return E.isRight(result)
    ? result.right.join(' ')
    : P.render(result.left, { columns: Infinity })
        .stderr.replace(/^usage.*\n|^t[a-z ]*: (error: )?/gm, '')
        .trim()
}

const add = P.command('add', P.tuple(P.flag('-f'), P.some(arg('file'))))
const git = P.tuple(P.inherited(P.count('-v')), P.subcommands([add, P.command('status', P.of(0))]))
const servers = P.many(P.tuple(str('--name'), maybe(int('--port'))))
const cache = P.withDefault(true)(P.oneOf([P.flagAs('--cache', true), P.flagAs('--no-cache', false)]))

test.each([
  ['a subcommand as a table', git, { v: 2, add: { f: true, file: ['a', '-b'] } }, '-v -v add -f -- a -b'],
  ['an empty table', git, { status: {}, add: null }, 'status'],
  [
    "a config's spellings",
    P.tuple(P.flag('--dry-run'), int('--n', { key: 'a.b' })),
    { dryRun: 'yes', a: { b: '1' } },
    '--dry-run --n=1',
  ],
  ['false', P.tuple(P.flag('--a'), P.toggle('--b'), cache), { a: false, b: false, cache: false }, '--no-b --no-cache'],
  [
    'lists and tables',
    P.tuple(P.option('--l', V.list(V.int)), P.option('--j', V.json)),
    { l: [1, 2], j: { a: 1 } },
    '--l=1,2 --j={"a":1}',
  ],
  [
    'several values',
    P.tuple(P.option('--at', V.oneOrMore(V.int)), arg('f')),
    { at: [-1, 2], f: 'x' },
    '--at -1 2 -- x',
  ],
  ['a terminator', P.option('--exec', V.until(';')), { exec: ['rm', '-f'] }, '--exec rm -f ;'],
  ['rounds', servers, { name: ['a', 'b'], port: [null, 2] }, '--name=a --name=b --port=2'],
  [
    'rounds of a choice',
    P.many(P.oneOf([str('--in'), str('--ex')])),
    { in: ['a', 'c'], ex: ['b'] },
    '--in=a --ex=b --in=c',
  ],
  ['`last` in the order of the keys', P.last([on('-v'), on('-q')]), { q: true, v: true }, '-q -v'],
  [
    'an option of two branches once',
    P.oneOf([P.tuple(str('-x'), on('-a')), P.tuple(str('-x'), on('-b'))]),
    { x: 1, b: true },
    '-x=1 -b',
  ],
  ['keys that would collide', P.tuple(str('--f'), arg('f'), arg('f')), { f: 1, f2: 2, f3: 3 }, '--f=1 2 3'],
  ['the rest', P.tuple(arg('cmd'), P.rest('args')), { cmd: 'ls', args: ['--', '-l'] }, 'ls -- -- -l'],
  ['nothing, without asking for help', P.command('t', P.flag('-a'), { helpOnEmpty: true }), {}, '--'],
])('it spells %s', (_, subject, data, line) => expect(lineFor(subject, data)).toBe(line))

test.each([
  [int('--port'), { port: 'x' }, "argument --port: invalid int value: 'x'"],
  [int('--port'), {}, required('--port')],
  [int('--port'), { prot: 1 }, /^unrecognized arguments: prot\n.*did you mean 'port'/s],
  [int('--port'), { port: [1] }, /^argument --port: .*list/],
  [int('--port'), [], /table/],
  [P.flag('-a'), { help: true }, /^unrecognized arguments: help/],
  [P.flag('-a'), JSON.parse('{"__proto__":{"a":true}}'), /^unrecognized arguments: __proto__/],
  [P.flag('--dry-run'), { 'dry-run': true, dryRun: true }, /^argument --dry-run: .*dryRun/],
  [P.setting(V.string, { key: 'token' }), { token: 'x' }, /^unrecognized arguments: token/],
  [P.oneOf([on('-a'), on('-b')]), { a: true, b: true }, 'argument -b: not allowed with argument -a'],
  [git, { add: { file: 'a' }, status: {} }, 'argument status: not allowed with argument add'],
  [P.tuple(P.some(arg('a')), arg('b')), { a: [], b: 'x' }, required('a')],
  [P.tuple(arg('a'), P.subcommands([add], { default: 'add' })), { add: {} }, required('a')],
  [git, { add: {} }, required('file')],
  [P.tuple(arg('a'), arg('b')), { b: 'x' }, required('a')],
])('it refuses what the command would: %#', (subject, data, error) => expect(lineFor(subject, data)).toMatch(error))

test.each([
  [P.tuple(maybe(arg('a')), maybe(arg('b'))), { b: 'x' }, 'b'],
  [P.oneOf([P.argument('pid', V.int), arg('name')]), { name: '1' }, 'name'],
  [P.option('--t', V.oneOrMore(V.string)), { t: ['a', '--help'] }, '--t'],
  [P.option('--t', V.list(V.string)), { t: ['a,b'] }, '--t'],
  [P.withDefault(true)(P.flag('--t')), { t: false }, '--t'],
  [P.withDefault(['a'])(P.many(str('--t'))), { t: [] }, '--t'],
  [P.partial({ force: P.flag('--force') }), { force: false }, '--force'],
  [P.optional(P.count('-v')), { v: 0 }, '-v'],
  [P.partial({ tags: P.many(str('--t')) }), { t: [] }, '--t'],
  [P.withDefault('on')(P.map((on) => (on ? 'on' : 'off'))(P.flag('--t'))), { t: false }, '--t'],
  [P.many(P.tuple(str('--h'), P.withDefault(true)(P.flag('--t')))), { h: ['a'], t: [false] }, '--t'],
  [P.many(P.flag('--t')), { t: [true, false, true] }, '--t'],
  [P.many(P.count('--t')), { t: [1, 0] }, '--t'],
  [str('--t'), { t: 'a\0' }, '--t'],
])('it refuses what no line can say: %#', (subject, data, name) => {
  expect(lineFor(subject, data)).toMatch(`argument ${name}: no command line can give it this value`)
})

test.each([
  [P.withDefault(false)(P.flag('--t')), false],
  [P.withDefault('off')(P.map((on) => (on ? 'on' : 'off'))(P.flag('--t'))), false],
  [P.withDefault([])(P.many(str('--t'))), []],
  [P.optional(on('--t')), false],
  [P.optional(P.tuple(P.flag('--t'), str('--u'))), false],
])('it leaves out what is off, where that gives what a config would: %#', (parser, t) => {
  expect(lineFor(parser, { t })).toBe('')
  expect(P.parse(commandOf(parser))([])).toEqual(P.parse(commandOf(parser), { config: { t } })([]))
})

test('with `flagValues`, a false that leaving out would not say stands in its own round', () => {
  const hosts = commandOf(P.many(P.tuple(str('--host'), P.withDefault(true)(P.flag('--tls')))), { flagValues: true })
  expect(lineFor(hosts, { host: ['a', 'b'], tls: [true, false] })).toBe('--host=a --tls --host=b --tls=false')
  const flags = commandOf(P.many(P.flag('--t')), { flagValues: true })
  expect(lineFor(flags, { t: [true, false, true, false] })).toBe('--t --t=false --t --t=false')
})

test('what depends on the world is left to the run, unless there is a context', () => {
  const parser = P.tuple(P.setting(V.string, { env: 'TOKEN' }), P.argument('in', V.path({ mustBe: 'file' })))
  expect(lineFor(parser, { in: 'a' })).toBe('a')
  expect(lineFor(parser, { in: 'a' }, { env: {}, stat: () => undefined })).toMatch(
    /does not exist.*TOKEN|TOKEN.*does not exist/s,
  )
  expect(lineFor(P.tuple(P.configFile('--config'), int('--n')), { config: 'a.json' })).toBe('--config=a.json')
})

test('no error shows a secret', () => {
  const parser = P.tuple(int('--pin', { secret: true }), P.flag('--on', { secret: true }))
  for (const data of [{ pin: 'marker' }, { pin: 1, on: 'marker' }, { pni: 'marker' }]) {
    expect(JSON.stringify(toArgv(commandOf(parser))(data).left)).not.toContain('marker')
  }
})

test('a value stays a value, whatever it looks like', () => {
  const run = P.command('run', P.struct({ tag: P.many(str('--tag')), program: arg('program'), args: P.rest('args') }))
  const copy = P.command('copy', P.struct({ file: P.some(arg('file')), to: P.optional(str('-t')) }))
  const parser = P.tuple(P.inherited(str('--name')), arg('repo'), P.subcommands([run, copy], { helpCommand: true }))
  const command = P.command('t', parser, { argumentFiles: { prefix: '@' } })
  const word = fc.constantFrom(
    '',
    '-',
    '--',
    '-h',
    '--help',
    '--name',
    '--tag=x',
    '@x',
    'run',
    'help',
    '-t x',
    '—name',
    '=',
    'a\nb',
  )
  const words = fc.array(word, { maxLength: 3 })
  const property = fc.property(word, word, word, words, words, (name, repo, one, some, others) => {
    const roundTrip = (data) =>
      P.parseWithWarnings(command)(toArgv(command)({ name, repo, ...data }).right).right?.value
    const running = { tag: some, program: one, args: others }
    expect(roundTrip({ run: running })).toEqual([name, repo, { _tag: 'run', value: running }])
    const file = [one, ...some]
    expect(roundTrip({ copy: { file, t: one } })).toEqual([
      name,
      repo,
      { _tag: 'copy', value: { file, to: O.some(one) } },
    ])
  })
  fc.assert(property, runs(300))
})

test('no hint tells how to rewrite a line that the caller never saw', () => {
  const parser = P.tuple(P.flag('--force'), P.argument('n', V.int))
  expect(lineFor(parser, { force: true, n: true })).toBe("argument n: invalid int value: 'true'")
})
