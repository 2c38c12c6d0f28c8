import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { hints } from '../support/lines.js'
import { refusal, resultOf } from './words.js'

test.each([
  [V.int, ' +1_000 ', 1000],
  [V.int, '-0', 0],
  [V.int, '٤٢', 42],
  [V.float, '-.5e1', -5],
  [V.bigint, '9007199254740993', 9007199254740993n],
  [V.boolean, 'YES', true],
  [V.boolean, 'Off', false],
  [V.url, 'https://a.b/c', new URL('https://a.b/c')],
  [V.date, '2024-02-29', new Date(Date.UTC(2024, 1, 29))],
  [V.date, '2024-02-29T12:30:00.5+02:00', new Date(Date.UTC(2024, 1, 29, 10, 30, 0, 500))],
  [V.json, '{"a":[null]}', { a: [null] }],
  [V.path(), 'nowhere', 'nowhere'],
  [V.path({ mustBe: 'file' }), 'src/a.txt', 'src/a.txt'],
  [V.path({ mustBe: 'existing' }), 'src', 'src'],
  [V.choiceOf(V.int, [1, 2]), '02', 2],
  [V.lookup({ none: undefined, one: 1 }), 'one', 1],
  [V.range(1, 9)(V.int), '9', 9],
  [V.list(V.int), '1,2', [1, 2]],
  [V.list(V.int, ':'), '', []],
  [V.pair(V.string, V.string), 'a=b=c', ['a', 'b=c']],
  [
    V.list(V.pair(V.string, V.int)),
    'a=1,b=2',
    [
      ['a', 1],
      ['b', 2],
    ],
  ],
  [V.map((n) => n * 2)(V.int), '2', 4],
])('accepts %#', (reader, word, value) => expect(resultOf(reader, word)).toEqual(value))

test.each([
  ...['', '0x10', '1e3', '1.0', '1__0'].map((word) => [V.int, word, `invalid int value: '${word}'`]),
  ...['', 'nan', 'Infinity', '0x1', '1,5'].map((word) => [V.float, word, `invalid float value: '${word}'`]),
  ...['2023-02-30', '2023-13-01', '1/2/2023', '2023-02-03T25:00', 'May 1'].map((word) => [
    V.date,
    word,
    `invalid date value: '${word}' (expected ISO 8601`,
  ]),
  [V.int, '9007199254740992', '(expected -9007199254740991 to 9007199254740991)'],
  [V.float, '1e999', "invalid float value: '1e999'"],
  [V.bigint, '', "invalid bigint value: ''"],
  [V.boolean, 'maybe', 'expected true or false, yes or no, on or off, 1 or 0'],
  [V.url, 'a.b', 'expected an absolute URL'],
  [V.json, '{', 'expected JSON'],
  [V.path({ mustBe: 'existing' }), 'x', "'x' does not exist"],
  [V.path({ mustBe: 'file' }), 'src', "'src' is not a file"],
  [V.path({ mustBe: 'folder' }), 'src/a.txt', "'src/a.txt' is not a folder"],
  [V.choiceOf(V.int, [1, 2]), '3', "invalid choice: '3' (choose from '1', '2')"],
  [V.range(1, 9)(V.int), '0', "invalid int value: '0' (expected 1 to 9)"],
  [V.range(0, Infinity)(V.float), '-1', '(expected at least 0)'],
  [V.list(V.int), '1,,2', "invalid int value: ''"],
  [V.pair(V.string, V.int), 'a', 'expected KEY=VALUE'],
  [V.validate((n) => (n % 2 ? E.left('must be even') : E.right(n)))(V.int), '1', 'must be even'],
])('refuses %#', (reader, word, message) => expect(refusal(reader, word)).toContain(message))

test('a path that has to exist is refused where nothing can check it', () => {
  expect(P.parse(P.command('t', P.argument('p', V.path({ mustBe: 'file' }))))(['a']).left.errors[0].refusal.fault).toBe(
    'noStat',
  )
})

test('tryCatch keeps what was thrown as a hint', () => {
  const failing = V.tryCatch('colour', () => {
    throw new Error('try red')
  })
  expect([refusal(failing, 'x'), hints(P.argument('c', failing), 'x')]).toEqual([
    "invalid colour value: 'x'",
    ['try red'],
  ])
})

test.each([
  [() => V.list(parseInt), 'V.list() needs a reader, such as V.int, but got a function. V.tryCatch()'],
  [() => V.list(V.tuple(V.int)), 'V.list() needs a reader of one word'],
  [() => V.list(V.int, { escape: ',' }), 'V.list() needs an escape and a separator'],
  [() => V.pair(V.string), 'V.pair() needs a reader, such as V.int, but got undefined'],
  [() => V.oneOf(V.int, V.url), 'V.oneOf() needs an array of one or more readers'],
  [() => V.oneOf(['a']), "V.oneOf() needs a reader, such as V.int, but got 'a'"],
  [() => V.choice('a'), "V.choice() needs an array of words, such as ['a', 'b'], but got 'a'"],
  [() => V.choice({ a: 1 }), 'V.choice() needs an array'],
  [() => V.lookup(new Map()), 'V.lookup() needs a plain record'],
  [() => V.choiceOf([1, 2]), 'V.choiceOf() needs a reader'],
  [() => V.range(1)(V.int), 'V.range() needs two numbers'],
  [() => V.matching('a+'), 'V.matching() needs a RegExp'],
  [() => V.make(Number), 'V.make() needs a name before its function'],
  [() => V.make('n', Number).read('1', {}), 'V.make() needs an Either from its function, but got 1'],
  [() => V.validate((n) => n > 0)(V.int).read('1', {}), 'V.validate() needs an Either from its function, but got true'],
  [() => V.map(V.int)(String), 'V.map() needs a function, but got a reader'],
  [() => V.schema({}), 'V.schema() needs a Standard Schema'],
  [() => V.path('file'), 'V.path() needs a record'],
  [() => V.path({ mustBe: 'dir' }), "'existing', 'file' or 'folder' as mustBe, but got 'dir'"],
  [() => V.tuple([V.int]), 'V.tuple() needs a reader, such as V.int, but got an array'],
  [() => V.oneOrMore(Number), 'V.oneOrMore() needs a reader'],
  [() => V.until(), 'V.until() needs the token that ends the words'],
])('a slip in JavaScript is named: %#', (slip, message) => expect(slip).toThrow(message))

test('what a reader says about its words outlasts map, validate and range', () => {
  const lookUp = () => ['1']
  const reader = P.pipe(V.port, V.completeWith(lookUp), V.range(1024, Infinity), V.map(String), V.validate(E.right))
  expect(reader).toMatchObject({ lookUp, form: { _tag: 'Number', isInteger: true, min: 1024, max: 65535 } })
})

test('the bounds of a mapped number say nothing about its words', () => {
  expect(
    P.pipe(
      V.int,
      V.map((n) => n * 1000),
      V.range(1000, 5000),
    ).form,
  ).toEqual(V.int.form)
})

test('ensure refuses a result that fails its test, with a text or with a function of the result', () => {
  const even = (message) => V.ensure((n) => n % 2 === 0, message)(V.int)
  expect(even('odd').read('4', {})).toEqual({ _tag: 'Right', right: 4 })
  expect(even('odd').read('3', {}).left).toEqual({ _tag: 'Refused', word: '3', reason: 'odd' })
  expect(even((n) => `try ${n + 1}`).read('3', {}).left.reason).toBe('try 4')
  expect(even('odd').read('x', {}).left._tag).toBe('Malformed')
})

test('map changes the result of several words, also of none', () => {
  const area = V.map(([width, height]) => width * height)(V.tuple(V.int, V.int))
  const level = V.map((n) => n * 10)(V.whenBare(1)(V.int))
  const tool = P.command('t', P.tuple(P.option('--size', area), P.option('-O', level)))
  expect(P.parse(tool)(['--size', '4', '3', '-O'])).toEqual(E.right([12, 10]))
  expect(P.parse(tool, { config: { size: [2, 5] } })(['-O', '2'])).toEqual(E.right([10, 20]))
  expect(P.formatUsage(tool)).toBe('usage: t [-h] --size SIZE SIZE -O [O]\n')
})

test('help shows no default whose words a map would turn into another', () => {
  const helpWith = (reader) =>
    P.formatHelp(
      P.command('t', P.withDefault([1, 2])(P.option('-n', reader, { help: 'numbers' })), {
        layout: { showDefaults: true },
      }),
    )
  expect(helpWith(V.oneOrMore(V.int))).toContain('default: 1 2')
  expect(helpWith(V.map((items) => items.toReversed())(V.oneOrMore(V.int)))).not.toContain('default')
})

test('orUndefined gives undefined only if no source gave anything', () => {
  const tool = P.command('t', P.orUndefined(P.option('-n', V.int, { env: 'N' })))
  expect([P.parse(tool)([]), P.parse(tool, { env: { N: '2' } })([])]).toEqual([E.right(undefined), E.right(2)])
  expect(E.isLeft(P.parse(tool)(['-n', 'x']))).toBe(true)
})
