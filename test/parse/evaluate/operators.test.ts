import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { arg, errors, int, maybe, on, read, required, str, warnings } from '../../support/lines.js'

const go = P.command('go', P.tuple(P.argument('speed', V.int), str('--to')))
const stay = P.command('stay', P.of(0))

describe('last', () => {
  const level = P.last([
    P.flagAs('-v', 'debug', { env: 'VERBOSE' }),
    P.flagAs(['-q', '--quiet'], 'error'),
    P.option('--log', V.choice(['info', 'warn']), { env: 'LOG' }),
  ])

  test('gives the option that was typed last, and checks them all', () => {
    expect(['-v -q', '-qv', '-v --log warn', '-v -q -v'].map((line) => read(level, line))).toEqual([
      'error',
      'debug',
      'warn',
      'debug',
    ])
    expect(errors(level, '--log x -v')).toEqual(["argument --log: invalid choice: 'x' (choose from 'info', 'warn')"])
  })

  test('is required until it is relaxed', () => {
    expect(errors(level, '')).toEqual(['one of the arguments -v -q/--quiet --log is required'])
    expect([read(P.optional(level), ''), read(P.withDefault('info')(level), '')]).toEqual([O.none, 'info'])
  })

  test('anything typed beats a variable, and a variable beats a config', () => {
    const config = { quiet: true, log: 'info' }
    expect(read(level, '-q', { env: { LOG: 'bad' } })).toBe('error')
    expect(read(level, '', { env: { VERBOSE: '1' }, config })).toBe('debug')
    expect(read(level, '', { env: { VERBOSE: '0' }, config: { quiet: true } })).toBe('error')
    expect(read(P.withDefault('info')(level), '', { env: { VERBOSE: '0' } })).toBe('info')
  })

  test('its source is that of the winner', () => {
    const { value, source } = read(P.withSource(level), '', { env: { VERBOSE: '1', LOG: 'warn' } })
    expect([value, source.variable]).toEqual(['warn', 'LOG'])
    expect(read(P.withSource(level), '-v --qu').source).toEqual({ _tag: 'Argv', spelling: '--qu' })
  })

  test('on either side of a subcommand', () => {
    const parser = P.tuple(P.inherited(maybe(level)), P.subcommands([stay]))
    expect(['-v stay -q', '-q stay -v', 'stay'].map((line) => read(parser, line)[0])).toEqual(['error', 'debug', null])
  })

  test('once in each round of a repetition', () => {
    expect(read(P.many(P.tuple(maybe(level), arg('file'))), '-v -q a b -v c').flat()).toEqual([
      'error',
      'a',
      null,
      'b',
      'debug',
      'c',
    ])
  })

  test('with a count, and with `once`', () => {
    expect(read(P.last([P.count('-v'), P.flagAs('-q', -1)]), '-v -q -vv')).toBe(2)
    expect(errors(P.last([on('-a', { once: true }), on('-b')]), '-a -b -a')).toEqual([
      'argument -a: allowed at most once',
    ])
  })
})

describe('unless', () => {
  const listing = P.unless(P.flagAs('--list', 'list', { env: 'LIST' }))
  const build = listing(P.tuple(int('--jobs', { env: 'JOBS' }), arg('target')))

  test('beside the eager parser, the main one may lack anything', () => {
    for (const line of ['--list', '--list all', '--jobs 2 --list', '--jobs 2 all --list']) {
      expect(read(build, line), line).toBe('list')
    }
    expect(read(build, '--jobs 2 all')).toEqual([2, 'all'])
  })

  test("with nothing given, the error names only the main parser's", () => {
    expect(errors(build, '')).toEqual([required('--jobs', 'target')])
    expect(errors(P.oneOf([build, on('-x')]), '')).toEqual(['one of the arguments (--jobs target) -x is required'])
  })

  test('bad input is still an error', () => {
    expect(errors(build, '--list --jobs x')).toEqual(["argument --jobs: invalid int value: 'x'"])
    const pair = listing(P.between(2, 2)(P.argument('n', V.int)))
    expect([read(pair, '--list 1'), errors(pair, '--list x')]).toEqual(['list', ["argument n: invalid int value: 'x'"]])
    expect(errors(build, '--list a b')).toEqual(['unrecognized arguments: b'])
    expect(errors(listing(P.oneOf([on('-a'), on('-b')])), '--list -a -b')).toEqual([
      'argument -b: not allowed with argument -a',
    ])
  })

  test('a rule across values is waived, and a rule about one value is not', () => {
    const refuse = P.validate(() => E.left('no'))
    expect(read(listing(refuse(P.tuple(P.flag('-a'), P.flag('-b')))), '--list -a')).toBe('list')
    expect(read(listing(refuse(maybe(int('-n')))), '--list')).toBe('list')
    expect(errors(listing(refuse(int('-n'))), '--list -n 1')).toEqual(['no'])
  })

  test('what stands outside it is still required, and gets its words', () => {
    const parser = P.tuple(listing(arg('a')), arg('b'))
    expect([read(parser, '--list x'), read(parser, 'x y')]).toEqual([
      ['list', 'x'],
      ['x', 'y'],
    ])
    expect(errors(parser, '--list')).toEqual([required('b')])
  })

  test('the eager parser has first call on the words, and may not lack anything itself', () => {
    const show = P.unless(P.tuple(on('--show'), arg('topic')))(arg('target'))
    expect([read(show, '--show x'), read(show, 'x')]).toEqual([['--show', 'x'], 'x'])
    expect(errors(show, '--show')).toEqual([required('topic')])
    expect(read(P.unless(arg('topic'))(int('-n')), 'x')).toBe('x')
  })

  test('the main parser is dealt no word that its own options rule out', () => {
    const mode = (word) => P.option('--mode', V.choice([word]))
    const thenOther = (main) => P.tuple(listing(main), maybe(arg('other')))
    const allOrFile = P.oneOf([on('--all'), arg('file')])
    const withOther = read(thenOther(arg('file')), '--list file x')
    expect(read(thenOther(allOrFile), '--list --all x')).toEqual(withOther)
    expect(read(thenOther(P.between(0, 1)(allOrFile)), '--list --all x')).toEqual(withOther)
    expect(read(thenOther(P.oneOf([mode('a'), P.tuple(mode('b'), arg('file'))])), '--list --mode a x')).toEqual(
      withOther,
    )
    // A branch that only lacks something still takes its word.
    expect(read(thenOther(P.oneOf([P.of(0), P.tuple(str('-o'), arg('file'))])), '--list file x')).toEqual(withOther)
    expect(errors(listing(allOrFile), '--list --all x')).toEqual(['argument file: not allowed with argument --all'])
  })

  test('a setting gives the eager parser, unless the main one has a higher source', () => {
    expect(read(build, '', { env: { LIST: '1', JOBS: '2' } })).toBe('list')
    expect(read(build, '', { config: { list: true } })).toBe('list')
    expect(read(build, 'all', { env: { LIST: '1', JOBS: '2' } })).toEqual([2, 'all'])
    expect(errors(build, '', { env: { JOBS: '2' }, config: { list: true } })).toEqual([required('target')])
    expect(read(P.unless(P.flag('--list', { env: 'LIST' }))(P.of('main')), '', { env: { LIST: '0' } })).toBe('main')
  })

  test('a subcommand may be absent, or lack anything', () => {
    const parser = P.unless(P.inherited(P.flagAs('--list', 'list')))(P.subcommands([go]))
    for (const line of ['--list', '--list go', 'go 1 --list']) expect(read(parser, line), line).toBe('list')
    expect(errors(parser, '--list go fast')).toEqual(["argument speed: invalid int value: 'fast'"])
    expect(errors(parser, 'go 1')).toEqual([required('--to')])
    expect(read(listing(P.subcommands([go], { default: 'go' })), '--list')).toBe('list')
  })

  test('one inside another', () => {
    const parser = P.unless(on('--about'))(build)
    expect(['--about', '--list', '--list --about'].map((line) => read(parser, line))).toEqual([
      '--about',
      'list',
      '--about',
    ])
  })
})

describe('partial', () => {
  const patch = P.partial({
    name: str('--name', { env: 'NAME' }),
    admin: P.flag('--admin'),
    age: P.withDefault(0)(int('--age')),
    tags: P.many(str('--tag')),
    login: P.tuple(str('--user'), str('--password')),
  })

  test('has a key only for a field that a source gave something', () => {
    expect(read(patch, '')).toStrictEqual({})
    expect(read(patch, '--age 0 --tag a', { env: { NAME: 'n' } })).toStrictEqual({ name: 'n', age: 0, tags: ['a'] })
    expect(read(patch, '', { config: { admin: false, tag: [] } })).toStrictEqual({ admin: false, tags: [] })
  })

  test('half of a field is an error', () => expect(errors(patch, '--user u')).toEqual([required('--password')]))
})

describe('setting', () => {
  const token = P.setting(V.int, { env: 'TOKEN', key: 'token' })

  test('is read from a variable or a config, and takes no word', () => {
    expect(read(P.tuple(token, arg('a')), 'x', { env: { TOKEN: '1' }, config: { token: 2 } })).toEqual([1, 'x'])
    expect(read(token, '', { config: { token: 2 } })).toBe(2)
    expect(errors(token, '1')).toEqual(['the variable TOKEN is required', 'unrecognized arguments: 1'])
  })

  test('in a choice, it gives way to what is typed', () => {
    const parser = P.oneOf([token, str('--token-file')])
    const world = { env: { TOKEN: '1' } }
    expect([read(parser, '', world), read(parser, '--token-file f', world)]).toEqual([1, 'f'])
  })
})

describe('warnings', () => {
  test("`once: 'warn'` warns once, and changes no value", () => {
    const n = int('-n', { once: 'warn' })
    for (const [parser, value] of [
      [n, 3],
      [P.many(n), [1, 2, 3]],
      [P.last([n, on('-x')]), 3],
    ]) {
      expect(read(parser, '-n1 -n2 -n3')).toEqual(value)
      expect(warnings(parser, '-n1 -n2 -n3')).toEqual(['argument -n: given more than once'])
      expect(warnings(parser, '-n1')).toEqual([])
    }
  })

  test('`deprecated` can give advice', () => {
    const parser = P.tuple(
      P.many(str('--old', { deprecated: 'use --new' })),
      arg('a', { deprecated: 'leave it out' }),
      P.subcommands([P.command('go', P.of(0), { deprecated: 'use run' })]),
    )
    expect(warnings(parser, '--old 1 --old 2 x go')).toEqual([
      "option '--old' is deprecated: use --new",
      "argument 'a' is deprecated: leave it out",
      "command 'go' is deprecated: use run",
    ])
  })

  test('a deprecated setting is named', () => {
    const token = P.setting(V.string, { env: 'OLD', deprecated: 'set NEW' })
    expect(warnings(token, '', { env: { OLD: 'x' } })).toEqual([
      "argument 'OLD' is deprecated: set NEW (from environment variable OLD)",
    ])
  })
})

test('withSource says that the words of `unrecognized` were typed', () => {
  const parser = P.withSource(P.unrecognized)
  expect(read(parser, '-x a')).toEqual({ value: ['-x', 'a'], source: { _tag: 'Argv', spelling: '-x' } })
  expect(read(parser, '').source).toEqual({ _tag: 'Default' })
})

describe('a last whose options need nothing', () => {
  const shape = P.last([P.flag('--tall'), P.flag('--wide', { env: 'WIDE' })])

  test('gives what their choice would', () => {
    expect(['', '--wide', '--wide --tall'].map((line) => read(shape, line))).toEqual([false, true, true])
    expect(read(shape, '', { env: { WIDE: '0' } })).toBe(false)
    expect(read(P.last([int('-a'), P.withDefault(7)(int('-b'))]), '')).toBe(7)
  })

  test('may be left out of a round, and leaves a positional its word', () => {
    expect(read(P.many(P.tuple(shape, arg('file'))), 'a --tall b')).toEqual([
      [false, 'a'],
      [true, 'b'],
    ])
    expect(read(P.tuple(P.last([maybe(arg('first'))]), arg('second')), 'x')).toEqual([null, 'x'])
  })
})
