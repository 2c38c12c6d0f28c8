import Ajv from 'ajv'
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { jsonSchema, toArgv } from 'fp-argparse/data'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { runs } from '../support/grammars.js'
import { arg, commandOf, int, maybe, on, str } from '../support/lines.js'

const ajv = new Ajv({ strict: true, strictRequired: false })
const validatorOf = (command, info?) => ajv.compile(JSON.parse(JSON.stringify(jsonSchema(command, info))))
const x = (reader, info?) => P.option('--x', reader, info)

describe('the schema of a config file', () => {
  const SCALARS = [
    null,
    true,
    false,
    0,
    1,
    5,
    80,
    70000,
    -3,
    1.5,
    '',
    'a',
    'A',
    'b',
    '5',
    '080',
    '70000',
    '-3',
    '1.5',
    'yes',
  ]
  const WORDS = ['a,b', 'a,c', '1,2', 'a=1', 'a=b', '1h30m', '10MB', '10M', 'https://a.b/', '2027-01-05']
  const CONTAINERS = [
    [],
    ['a'],
    ['a', 'b'],
    ['a', 1],
    [1, 2],
    [1, 2, 3],
    [null],
    [['a'], ['a', 'b']],
    [[1, 2]],
    {},
    { a: 1 },
  ]
  const ab = V.choice(['a', 'b'])

  test.each(
    Object.entries({
      flag: P.flag('--x'),
      toggle: P.toggle('--x'),
      count: P.count('--x'),
      string: x(V.string),
      int: x(V.int),
      float: x(V.float),
      port: x(V.port),
      range: x(V.range(-5, 79)(V.int)),
      boolean: x(V.boolean),
      choice: x(V.describeChoices({ a: 'first' })(ab)),
      'choice in any case': x(V.choice(['a'], { ignoreCase: true })),
      'choice of numbers': x(V.choiceOf(V.int, [1, 5])),
      matching: x(V.matching(/^[a-z]$/)),
      duration: x(V.duration),
      bytes: x(V.bytes),
      url: x(V.url),
      date: x(V.date),
      oneOf: x(V.oneOf([ab, V.port])),
      'list of choices': x(V.list(ab)),
      'list of ints': x(V.list(V.int)),
      pair: x(V.pair(V.string, V.int)),
      tuple: x(V.tuple(ab, V.int)),
      oneOrMore: x(V.oneOrMore(V.int)),
      zeroOrOne: x(V.zeroOrOne(ab)),
      many: P.many(x(V.int)),
      between: P.between(0, 2)(x(V.int)),
      'many lists': P.many(x(V.list(ab))),
      'many tuples': P.many(x(V.tuple(V.int, V.int))),
      group: P.many(P.tuple(maybe(x(ab)), P.flag('--y'))),
      last: P.last([x(V.int), on('--y')]),
      branches: P.oneOf([P.tuple(x(V.int), P.flag('-a')), P.tuple(x(ab), P.flag('-b'))]),
      setting: P.setting(V.int, { key: 'x' }),
      rest: P.rest('r', { key: 'x' }),
    }),
  )('accepts and refuses what `parse` does: %s', (_, parser) => {
    const command = commandOf(maybe(parser))
    const validate = validatorOf(command)
    const parses = (config) => E.isRight(P.parse(command, { config })([]))
    expect([...SCALARS, ...WORDS, ...CONTAINERS].filter((x) => validate({ x }) !== parses({ x }))).toEqual([])
  })

  test('holds a numeral in quotes to its bounds', () => {
    const number = fc.integer({ min: -1200, max: 1200 })
    const property = fc.property(number, fc.oneof(number, fc.constant(Infinity)), fc.array(number), (a, b, others) => {
      const [min, max] = [Math.min(a, b), Math.max(a, b)]
      const pattern = new RegExp(jsonSchema(commandOf(x(V.range(min, max)(V.int)))).properties.x.anyOf[1].pattern, 'u')
      const numbers = [min - 1, min, max, max + 1, 0, ...others].filter(Number.isFinite)
      return numbers.every((n) => pattern.test(String(n)) === (n >= min && n <= max))
    })
    fc.assert(property, runs(300))
  })

  const serve = P.command('serve', P.tuple(int('--port'), arg('root')), { help: 'serve files', deprecated: true })
  const options = P.tuple(
    P.flag('--dry-run'),
    maybe(int('--n', { key: 'remote.tries' })),
    P.flag('--off', { key: false }),
  )
  const tool = P.command('t', P.tuple(options, P.subcommands([serve])))

  test.each([
    [{ $schema: 'a', dryRun: true, remote: { tries: 1 }, serve: { port: 1 } }, true],
    [{ 'remote.tries': 1, serve: null, unknown: 1, off: [] }, true],
    [{ 'dry-run': true, dry_run: null }, true],
    [{ 'dry-run': true, dry_run: true }, false],
    [{ dryRun: 'maybe' }, false],
    [{ remote: { tries: 'x' } }, false],
    [{ 'remote.tries': 'x' }, false],
    [{ serve: { port: 'x' } }, false],
    [{ serve: 1 }, false],
    [[], false],
  ])('knows keys and tables: %j', (config, isGood) => {
    const argv = ['serve', '.', ...(config.serve?.port ? [] : ['--port=1'])]
    expect([validatorOf(tool)(config), E.isRight(P.parse(tool, { config })(argv))]).toEqual([isGood, isGood])
  })

  test('offers one spelling of each key, and can refuse unknown ones', () => {
    expect(Object.keys(jsonSchema(tool).properties)).toEqual(['dry-run', 'serve', 'remote'])
    const validate = validatorOf(tool, { refuseUnknownKeys: true })
    expect(
      [{ $schema: 'a', dryRun: true }, { a: 1 }, { serve: { root: '.' } }].map((config) => validate(config)),
    ).toEqual([true, false, false])
  })

  test('has help, defaults and deprecation', () => {
    const parser = P.tuple(
      P.withDefault(80)(int('--port', { help: 'where %(prog)s listens', deprecated: 'use --at' })),
      P.withDefault(90_000)(P.option('--wait', V.duration)),
      P.withDefault([1, 2])(P.option('--ids', V.list(V.int))),
      P.withDefault(['a'])(P.many(str('--tag'))),
      P.withDefaultW('auto')(int('--jobs')),
      P.subcommands([serve]),
    )
    const { properties } = jsonSchema(commandOf(parser))
    expect(Object.values(properties).map((schema) => schema.default)).toEqual([
      80,
      '1m30s',
      [1, 2],
      ['a'],
      undefined,
      undefined,
    ])
    expect(properties.port).toMatchObject({ description: 'where t listens (deprecated: use --at)', deprecated: true })
    expect(properties.serve).toMatchObject({ description: 'serve files', deprecated: true })
  })
})

test.each(['config', 'argv'])('the schema of %s shows nothing secret or hidden', (of) => {
  const secret = { secret: true, help: '%(default)s' }
  const parser = P.tuple(
    P.withDefault('marker')(P.option('--a', V.choice(['marker']), secret)),
    P.option('--b', V.list(V.matching(/marker/)), secret),
    P.oneOf([P.tuple(on('--in'), str('--key', secret)), P.option('--key', V.choice(['marker']))]),
    P.oneOf([P.hidden(str('--marker')), str('--c')]),
    P.subcommands([P.command('marker-too', P.of(0), { hidden: true })]),
  )
  const schema = jsonSchema(commandOf(parser), { of })
  expect(JSON.stringify(schema)).not.toContain('marker')
  expect(schema.properties.a.writeOnly).toBe(true)
})

describe('the schema of the data for `toArgv`', () => {
  test('is plain enough for a form', () => {
    const parser = P.tuple(
      P.option('--mode', V.choice(['a', 'b'])),
      P.some(arg('file')),
      P.setting(V.string, { key: 'k' }),
    )
    expect(jsonSchema(commandOf(parser), { of: 'argv' })).toEqual({
      $schema: 'http://json-schema.org/draft-07/schema#',
      title: 't',
      type: 'object',
      properties: {
        mode: { type: 'string', enum: ['a', 'b'] },
        file: { type: 'array', items: { type: 'string' }, minItems: 1 },
      },
      required: ['mode', 'file'],
      additionalProperties: false,
    })
  })

  const commands = [P.command('a', P.of(0)), P.command('b', P.of(0))]
  const [a, b, c] = [str('-a'), str('-b'), on('-c')]

  test.each(
    Object.entries({
      product: P.tuple(a, maybe(b), c),
      choice: P.oneOf([P.tuple(a, b), P.tuple(a, c)]),
      'optional choice': maybe(P.oneOf([a, b, c])),
      'all or none': P.tuple(maybe(P.tuple(a, c)), maybe(b)),
      unless: P.unless(c)(P.tuple(a, b)),
      last: P.last([a, b, c]),
      subcommands: P.tuple(P.flag('-c'), P.subcommands(commands)),
      'optional subcommands': P.tuple(P.flag('-c'), maybe(P.subcommands(commands))),
      'a default subcommand': P.tuple(P.flag('-c'), P.subcommands(commands, { default: 'a' })),
    }),
  )('knows which keys go together: %s', (name, parser) => {
    const command = commandOf(parser)
    const validate = validatorOf(command, { of: 'argv' })
    const values = [undefined, name.includes('subcommand') ? {} : 'x']
    const all = values.flatMap((a) =>
      values.flatMap((b) => [undefined, true, false].map((c) => JSON.parse(JSON.stringify({ a, b, c })))),
    )
    expect(all.filter((data) => validate(data) !== E.isRight(toArgv(command)(data)))).toEqual([])
  })

  test.each([
    [P.oneOf([P.many(c), b]), { c: [false], b: 'x' }, true],
    [P.oneOf([P.many(c), b]), { c: [false, true], b: 'x' }, false],
    [P.oneOf([P.tuple(c, a), P.many(c), b]), { c: false, b: 'x' }, true],
    [P.oneOf([P.many(a), b]), { a: [], b: 'x' }, true],
    [P.many(P.tuple(a, P.flag('-c'))), { c: [false], a: [null] }, true],
    [P.some(c), { c: [false] }, false],
    [P.command('t', P.some(P.flag('--rm')), { flagValues: true }), { rm: [false] }, true],
    [maybe(P.between(2, 2)(c)), { c: [false] }, true],
    [maybe(P.between(2, 2)(c)), { c: [true] }, false],
    [P.unless(a)(P.between(2, 2)(c)), { a: 'x', c: [true] }, true],
    [P.unless(c)(P.between(2, 2)(a)), { c: true, a: ['x'] }, true],
    [P.unless(c)(P.between(2, 2)(a)), { a: ['x'] }, false],
  ])('agrees with it on a list that gives no rounds, or too few: %#', (parser, data, isGood) => {
    const command = commandOf(parser)
    expect([validatorOf(command, { of: 'argv' })(data), E.isRight(toArgv(command)(data))]).toEqual([isGood, isGood])
  })
})

test('a default of V.oneOf has the type of the reader that takes it', () => {
  const jobs = V.oneOf([V.choice(['auto']), V.int])
  const defaultOf = (value) => jsonSchema(commandOf(P.withDefault(value)(x(jobs))), { of: 'argv' }).properties.x.default
  expect([4, 'auto'].map(defaultOf)).toEqual([4, 'auto'])
})

test('a list of V.oneOf in one word accepts what the parser does', () => {
  const command = commandOf(x(V.list(V.oneOf([V.choice(['auto']), V.int])), { key: 'x' }))
  const configs = ['auto,1', '2', 'auto,some', '1.5'].map((word) => ({ x: word }))
  expect(configs.map((config) => validatorOf(command)(config))).toEqual([true, true, false, false])
  expect(configs.map((config) => E.isRight(P.parse(command, { config })([])))).toEqual([true, true, false, false])
})
