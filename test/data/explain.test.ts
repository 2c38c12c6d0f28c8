import fc from 'fast-check'
import * as P from 'fp-argparse'
import { explain } from 'fp-argparse/data'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { EVERYTHING, leavesIn, runs, situations } from '../support/grammars.js'
import { arg, commandOf, int, maybe, on, str } from '../support/lines.js'

const explained = (subject, argv: string[], context?) => explain(commandOf(subject), context)(argv).right

const listed = (...args) =>
  explained(...args).settings.map(({ name, words, source }) => [name, ...words, source._tag].join(' '))

describe('settings', () => {
  test('give each value its words and its source, through subcommands', () => {
    const go = P.command('go', P.tuple(int('--speed'), P.some(arg('place'))), { aliases: ['g'] })
    const command = P.command('t', P.tuple(P.inherited(int(['-p', '--port'])), P.subcommands([go])), { envPrefix: 'T' })
    const { settings, argv } = explained(command, ['g', 'a', 'b'], {
      env: { T_PORT: '81' },
      config: { go: { speed: 2 } },
    })
    expect(settings).toEqual([
      { path: ['t'], name: '--port', words: ['81'], source: { _tag: 'Env', variable: 'T_PORT' } },
      { path: ['t'], name: 'command', words: ['go'], source: { _tag: 'Argv', spelling: 'g' } },
      { path: ['t', 'go'], name: '--speed', words: ['2'], source: { _tag: 'Config', key: 'go.speed' } },
      { path: ['t', 'go'], name: 'place', words: ['a', 'b'], source: { _tag: 'Argv', spelling: 'a' } },
    ])
    expect(argv).toEqual(['--port=81', 'go', '--speed=2', 'a', 'b'])
  })

  test('have defaults as they would be typed, and nothing for what is absent', () => {
    const wait = P.withDefault(90_000)(P.option('--wait', V.duration))
    const parser = P.tuple(wait, P.flag('-f'), P.count('-v'), P.many(str('-t')), P.optional(str('-o')))
    expect(listed(parser, [])).toEqual(['--wait 1m30s Default', '-f false Default', '-v 0 Default', '-t Default'])
  })

  test('have only the winner of a `last`', () => {
    expect(listed(P.last([on('-v'), on('-q')]), ['-q', '-v', '-q'])).toEqual(['-q true Argv'])
  })
})

test('a stop is what `parse` gives', () => {
  const command = commandOf(int('-n'))
  for (const argv of [[], ['-h']]) expect(explain(command)(argv)).toEqual(P.parse(command)(argv))
})

describe('argv', () => {
  const list = P.option('--tags', V.oneOrMore(V.string))
  const sub = P.subcommands([P.command('go', P.flag('-x'))], { default: 'go' })

  test.each([
    [
      P.tuple(P.count(['-v', '--verbose']), P.toggle('--color')),
      ['-vv', '--no-c'],
      {},
      '--verbose --verbose --no-color',
    ],
    [P.tuple(P.toggle('--color'), P.flag('--off')), [], { color: false, off: false }, '--no-color'],
    [P.oneOf([on('--cache'), on('--no-cache')]), [], { cache: false }, '--no-cache'],
    [P.tuple(list, arg('file')), ['f'], { tags: ['a', 'b'] }, '--tags a b -- f'],
    [P.tuple(str('--name'), arg('file', { key: 'file' })), [], { name: '--', file: '-h' }, '--name=-- -- -h'],
    [P.many(P.tuple(P.flag('--force'), arg('file'))), ['a', '--force', 'b'], {}, 'a --force b'],
    [P.tuple(maybe(arg('cmd')), P.rest('args')), ['ls', '-l'], {}, 'ls -- -l'],
    [P.tuple(P.option('--exec', V.rest), P.flag('--on')), ['--exec', 'a', '-b'], { on: true }, '--on --exec a -b'],
    [P.tuple(P.flag('-v'), sub), ['-vx'], {}, '-v go -x'],
    [P.oneOf([P.flag('-b'), P.last([on('-b'), str('-w')])]), ['-w', 'x', '-b'], {}, '-w=x -b'],
    [P.oneOf([P.rest('r', { afterDashes: true }), P.many(arg('w'))]), ['a', '--', '-b'], {}, 'a -- -b'],
    [sub, [], {}, 'go'],
    [P.tuple(P.flag('-v'), P.unrecognized), ['-z', '-v', 'a'], {}, '-v -z a'],
    [P.command('t', int('--n'), { helpOnEmpty: true }), ['--n=1'], {}, '--n=1'],
  ])('%#: %s', (subject, argv, config, line) => {
    const found = explained(subject, argv, { config })
    expect([found.argv.join(' '), found.omitted]).toEqual([line, []])
    expect(P.parse(commandOf(subject))(found.argv)).toEqual(E.right(found.value))
  })

  test('has the settings of a config file in place of its name', () => {
    const found = explained(P.tuple(P.configFile('--config'), int('--n')), ['--config', 'a'], {
      readFile: () => E.right('{"n":1}'),
    })
    expect(found).toMatchObject({ argv: ['--n=1'], omitted: [{ name: '--config', reason: 'configFile' }] })
  })

  test.each([
    ['a false flag whose default is true', P.withDefault(true)(P.flag('--x')), false],
    ['an empty list whose default has items', P.withDefault(['a'])(P.many(str('--x'))), []],
    ['one of several values that starts with a dash', P.option('--x', V.oneOrMore(V.string)), ['a', '-b']],
    ["an item that holds its list's separator", P.option('--x', V.list(V.string)), ['a,b']],
  ])('says that no line gives %s', (_, parser, x) => {
    const found = explained(parser, [], { config: { x } })
    expect(found).toMatchObject({ value: x, argv: [], omitted: [{ path: ['t'], name: '--x', reason: 'unspellable' }] })
  })
})

test('a secret is named, and its words are nowhere', () => {
  const secret = { secret: true }
  const parser = P.tuple(
    str('-a', secret),
    P.withDefault('marker')(str('-b', secret)),
    P.setting(V.string, { ...secret, env: 'C' }),
    P.setting(V.string, { key: 'd.e' }),
    arg('f', secret),
  )
  const { value, ...told } = explained(parser, ['-amarker', 'marker'], {
    env: { C: 'marker' },
    config: { d: { e: 'open' } },
  })
  expect(JSON.stringify(told)).not.toContain('marker')
  expect(told.argv).toEqual([])
  expect(told.settings.map(({ words, secret }) => secret ?? words)).toEqual([true, true, true, ['open'], true])
  expect(told.omitted.map(({ name, reason }) => `${name} ${reason}`)).toEqual([
    '-a secret',
    'C setting',
    'd.e setting',
    'f secret',
  ])
})

describe('over random grammars and sources', () => {
  const AWKWARD = ['', '-', '--', '-a', '--help', '@x', 'a b', '=', '-5']

  /** Puts an awkward word in the place of `p` in each variable and config entry. */
  const withWord = ({ command, argv, context, env, config, files }, word: string) => {
    const replaced = (data) => JSON.parse(JSON.stringify(data).replaceAll('"p"', JSON.stringify(word)))
    const readFile = (path) =>
      path === 't.json' && files[path] ? E.right(JSON.stringify(replaced(config))) : context.readFile(path)
    const line = argv.at(-1) === 'p' ? [...argv.slice(0, -1), '--', word] : argv
    return explain(command, { env: replaced(env), config: context.config && replaced(config), readFile })(line)
  }

  test('the line gives the same value with no variables or files, unless it says what it omits', () => {
    const counts = { whole: 0, unspellable: 0 }
    const property = fc.property(situations(3, EVERYTHING), fc.constantFrom(...AWKWARD), (situation, word) => {
      const result = withWord(situation, word)
      if (E.isLeft(result)) return
      const { value, argv, omitted } = result.right
      if (omitted.some(({ reason }) => reason === 'unspellable')) counts.unspellable++
      if (omitted.some(({ reason }) => reason !== 'configFile')) return
      counts.whole++
      expect(P.parse(situation.command)(argv)).toEqual(E.right(value))
    })
    fc.assert(property, runs(300))
    expect(counts.unspellable).toBeLessThan(counts.whole / 10)
  })

  test('what was all typed can always be spelled', () => {
    const typed = situations(3, { operators: true, lists: true }).filter(({ grammar }) => leavesIn(grammar).length > 0)
    const property = fc.property(typed, fc.constantFrom(...AWKWARD), (situation, word) => {
      const omitted = withWord(situation, word).right?.omitted ?? []
      expect(omitted.filter(({ reason }) => reason === 'unspellable')).toEqual([])
    })
    fc.assert(property, runs(300))
  })
})

test('leftovers stand where they are left over again', () => {
  const argvOf = (parser, argv) => explain(commandOf(parser))(argv).right.argv
  expect(argvOf(P.tuple(P.flag('-v'), P.unrecognized), ['--what', '-v'])).toEqual(['-v', '--what'])
  const above = P.tuple(P.unrecognized, P.subcommands([P.command('go', P.rest('args'))]))
  expect(argvOf(above, ['--what', 'go', 'a'])).toEqual(['--what', 'go', '--', 'a'])
})

test('a secret that is overridden, but chose the branch, is listed as omitted', () => {
  const parser = P.tagged({ one: P.last([str('-w')]), two: P.last([str('-y', { secret: true }), str('-w')]) })
  const { argv, omitted } = explained(parser, ['-y', 'hunter22', '-w', '1'])
  expect([argv, omitted]).toEqual([['-w=1'], [{ path: ['t'], name: '-y', reason: 'secret' }]])
})

test('a setting that makes the rounds of an inner repetition is listed', () => {
  const parser = P.many(P.tuple(P.some(P.setting(V.string, { env: 'SALT' })), on('-a')))
  expect(explained(parser, ['-a'], { env: { SALT: '1' } }).omitted).toMatchObject([{ reason: 'setting' }])
})
