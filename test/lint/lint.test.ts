import fc from 'fast-check'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { argvOf, decisions, grammars, itemsFor, parserOf, runs } from '../support/grammars.js'
import { arg, commandOf, int, maybe, on, str } from '../support/lines.js'

const kinds = (subject, info?) => P.lint(commandOf(subject, info)).map(({ _tag }) => _tag)
const messages = (subject, info?) => P.lint(commandOf(subject, info)).map(({ message }) => message)
const sub = (name, parser, info?) => P.subcommands([P.command(name, parser, info)])
const number = (name) => P.argument(name, V.int)

describe('names', () => {
  test.each([
    ['-p, --port <n>', "write ['-p', '--port'], and { metavar: 'n' } for its value"],
    ['--port <n>', "write '--port', and { metavar: 'n' } for its value"],
    ['--color[=WHEN]', "write '--color', and { metavar: 'WHEN' } for its value"],
    ['--port=<n>', "write '--port', and { metavar: 'n' } for its value"],
    ['--port=N', "write '--port', and { metavar: 'N' } for its value"],
    ['--port N', "write '--port', and { metavar: 'N' } for its value"],
    ['-p|--port', "write ['-p', '--port']"],
    ['-p/--port', "write ['-p', '--port']"],
    ['--port ', "write '--port'"],
  ])('%s is not several names', (name, mend) => {
    expect(messages(int(name))).toEqual([`'${name}' is one name, which has to be typed whole; ${mend}`])
  })

  test.each([
    [arg('--name'), 'DashedPositional', "use option('--name', ...), or name it 'name'"],
    [P.rest('-x'), 'DashedPositional', "name it 'x'"],
    [arg('[file]'), 'DecoratedPositional', "use optional(argument('file', ...))"],
    [arg('<files...>'), 'DecoratedPositional', "use some(argument('files', ...))"],
    [arg('[files...]'), 'DecoratedPositional', "use many(argument('files', ...))"],
    [sub('add <file>', P.of(0)), 'PackedCommand', "name it 'add'"],
  ])('a positional or a command in another notation: %#', (parser, _tag, mend) => {
    expect(P.lint(commandOf(parser))).toMatchObject([{ _tag, message: expect.stringContaining(mend) }])
  })
})

describe('leaves', () => {
  test.each([
    [P.toggle('-c'), 'OneWayToggle'],
    [P.withDefault(true)(P.flag('--color')), 'AlwaysTrueFlag'],
    [P.option('--mode', V.choice([])), 'NoChoices'],
    [P.subcommands([]), 'NoChoices'],
    [str('--name', { help: 'is %(defualt)s' }), 'UnknownPlaceholder'],
  ])('%#', (parser, kind) => expect(kinds(parser)).toEqual([kind]))

  test('a field that nothing reads says what to write instead', () => {
    expect(messages(int('-n', { default: 1, description: 'x', secrte: true, zzz: 1 }), { epilogue: '' })).toEqual([
      "'t' ignores the field 'epilogue'; call it 'epilog'",
      "'-n' ignores the field 'default'; use withDefault",
      "'-n' ignores the field 'description'; call it 'help'",
      "'-n' ignores the field 'secrte'; call it 'secret'",
      "'-n' ignores the field 'zzz'; remove it",
    ])
    expect(kinds(P.flag('-v', 'be verbose'))).toEqual(['UnknownField'])
  })

  test.each([
    [{ syntax: 'shell' }, []],
    [{ syntax: 'posix' }, ["'t' ignores the syntax 'posix'; write 'shell', or remove it"]],
    [{ sintax: 'shell' }, ["'t' ignores the field 'sintax'; call it 'syntax'"]],
    [{ syntax: 'shell', split: Array.of }, [expect.stringContaining("ignores the field 'split'")]],
  ])('argumentFiles with %j', (fields, advice) => {
    const command = P.command('t', P.flag('-v'), { argumentFiles: { prefix: '@', ...fields } })
    expect(P.lint(command).map(({ message }) => message)).toEqual(advice)
  })
})

describe('choices', () => {
  test.each([
    ['a string before a number', [arg('name'), number('pid')]],
    ['a float before an int', [P.argument('x', V.float), number('n')]],
    ['one option twice', [int('-n'), int('-n')]],
    ['a wider reader of one option', [str('--mode'), P.option('--mode', V.choice(['a']))]],
    ['more choices', [P.option('-m', V.choice(['a', 'b'])), P.option('-m', V.choice(['b']))]],
    ['a list before a pair', [P.many(arg('files')), P.tuple(arg('from'), arg('to'))]],
    ['optional extras', [P.tuple(arg('a'), P.flag('-f')), arg('b')]],
    ['a constant after a flag', [P.flag('-a'), P.of(0)]],
    ['a rule on the later branch', [arg('a'), P.validate(E.right)(arg('b'))]],
  ])('a branch can never win: %s', (_, branches) => expect(kinds(P.oneOf(branches))).toEqual(['UnreachableBranch']))

  test.each([
    [P.oneOf([P.flag('-a'), P.flag('-b')])],
    [P.many(P.oneOf([P.flag('-a'), P.flag('-b'), str('-c')]))],
    [P.last([P.flagAs('-a', 1), P.flagAs('-b', 1)])],
  ])("a choice can't tell its branches apart: %#", (parser) => {
    expect(messages(parser)).toEqual([
      "a choice can't tell '-a' from '-b', since they give the same value; use flagAs, with a different value for each",
    ])
  })

  test.each([
    [P.some(P.flag('-a')), []],
    [P.between(0, 2)(P.flag('-a')), ['-a', '-a', '-a']],
  ])('a flag can win after a repetition of itself: %#', (first, argv) => {
    const parser = P.tagged({ first, second: P.flag('-a') })
    expect(P.parse(commandOf(parser))(argv).right._tag).toBe('second')
    expect(kinds(parser)).not.toContain('UnreachableBranch')
  })

  test('a positional after a list gets nothing', () => {
    expect(kinds(P.tuple(P.some(arg('files')), P.optional(arg('out'))))).toEqual(['UnreachablePositional'])
  })

  test('a branch that is said never to win never does', () => {
    let advised = 0
    const property = fc.property(grammars(1), grammars(1), decisions, (first, second, numbers) => {
      const command = commandOf(P.tagged({ first: parserOf(first), second: parserOf(second) }))
      const isUnreachable = P.lint(command).some(({ message }) => message.startsWith('branch 2'))
      const hasOneChoice = !JSON.stringify([first, second]).includes('"any"')
      if (!isUnreachable || !hasOneChoice) return
      advised++
      expect(P.parse(command)(argvOf(itemsFor(second, numbers)))).not.toMatchObject({ right: { _tag: 'second' } })
    })
    fc.assert(property, runs(1500))
    expect(advised).toBeGreaterThan(20)
  })
})

describe('sources', () => {
  test('one derived variable for two options', () => {
    const tool = commandOf(P.tuple(str('--build-dir'), sub('build', str('--dir'))), { envPrefix: 'T' })
    expect(P.lint(tool)).toEqual([
      {
        _tag: 'SharedVariable',
        path: ['t', 'build'],
        name: 'T_BUILD_DIR',
        message:
          "the variable 'T_BUILD_DIR' sets both '--build-dir' and 'build --dir'; give one of them its own env, or env: false",
      },
    ])
  })

  test.each([
    [P.tuple(P.flag('--dry-run'), P.flag('--dryRun')), 'SharedKey'],
    [P.tuple(P.flag('--dry-run'), P.flag('--dry_run')), 'SharedKey'],
    [P.tuple(str('--name'), str('--title', { key: 'name' })), 'SharedKey'],
    [str('--port', { env: '$PORT' }), 'BadVariable'],
    [P.tuple(str('-a', { env: 'T', secret: true }), str('-b', { env: 'T' })), 'ExposedSecret'],
  ])('%#', (parser, kind) => expect(kinds(parser)).toEqual([kind]))
})

test('it walks hidden and lazy subcommands, and visits one that is mounted everywhere once', () => {
  const deep = Array.from({ length: 40 }).reduce(
    (inner) =>
      P.subcommands([
        P.command('a', inner),
        P.command(
          'b',
          P.lazy(() => inner),
          { hidden: true },
        ),
      ]),
    arg('--name'),
  )
  expect(kinds(deep)).toEqual(['DashedPositional', 'DashedPositional'])
})

const shared = str('--region')

test.each([
  ['odd but whole names', P.tuple(P.flag('-,'), P.flag('-['), on('--color=always'), arg('<file>'), arg('-'))],
  ['decorations that are true', P.tuple(P.optional(arg('[a]')), P.many(arg('b...')))],
  ['a toggle with a negative', P.toggle(['-c', '--color'])],
  ['a flag that a variable turns off', P.withDefault(true)(P.flag('--color', { env: 'COLOR' }))],
  ['a negative flag', P.withDefault(true)(P.map((off) => !off)(P.flag('--no-color')))],
  ['the narrower branch first', P.oneOf([number('pid'), arg('name')])],
  ['a checked string first', P.oneOf([P.argument('a', V.validate(E.right)(V.string)), arg('b')])],
  ['a rule first', P.oneOf([P.validate(E.right)(arg('a')), arg('b')])],
  ['a range first', P.oneOf([P.argument('a', V.range(0, 9)(V.int)), number('b')])],
  ['more words later', P.oneOf([arg('a'), P.tuple(arg('b'), arg('c'))])],
  ['a variable of its own', P.oneOf([str('-x'), str('-x', { env: 'X' })])],
  ['a required part first', P.oneOf([P.tuple(str('--auth'), str('--token')), str('--auth')])],
  ['a constant last', P.oneOf([on('-a'), P.of(0)])],
  ['tagged flags', P.tagged({ a: P.flag('-a'), b: P.flag('-b') })],
  ['an old name', P.oneOf([P.flag('--new'), P.flag('--old', { deprecated: true })])],
  ['a required positional after a list', P.tuple(P.many(arg('from')), arg('to'))],
  ['one option in two branches', P.oneOf([P.tuple(shared, on('-a')), P.tuple(shared, on('-b'))])],
  ['one variable on purpose', P.tuple(str('--a', { env: 'X' }), maybe(str('--b', { env: 'X' })))],
  ['one name in two commands', P.subcommands([P.command('a', shared), P.command('b', shared)])],
  ['one prefix on purpose', P.subcommands(['a', 'b'].map((name) => P.command(name, shared, { envPrefix: 'T' })))],
  ['every kind of field', P.tuple(P.configFile('-c', { default: 'a' }), P.version('-V', '1', { raw: true }))],
])('no false alarm: %s', (_, parser) => expect(P.lint(commandOf(parser, { envPrefix: 'T' }))).toEqual([]))

test('a flag that is always true is found under a prefix too', () => {
  const tool = P.command('t', P.prefixed('db')(P.withDefault(true)(P.flag('--tls'))))
  expect(P.lint(tool)).toMatchObject([{ _tag: 'AlwaysTrueFlag', name: '--db-tls' }])
})
