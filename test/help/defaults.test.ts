// What help says of a default that stands for none, and of a constant.
import * as P from 'fp-argparse'
import { explain } from 'fp-argparse/data'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { commandOf } from '../support/lines.js'

const helpOf = (parser) =>
  P.formatHelp(commandOf(parser, { layout: { showDefaults: true } }))
    .match(/ {2}is.*/)?.[0]
    .trim()

test.each([undefined, null])('a default of %s is none', (nothing) => {
  const optionWith = (help) => P.withDefaultW(nothing)(P.option('-n', V.int, { help }))
  expect(helpOf(optionWith('is'))).toBe('is')
  expect(helpOf(optionWith('is %(default)s'))).toBe('is none')
  expect(helpOf(P.withDefaultW(nothing)(P.many(P.option('-n', V.json, { help: 'is' }))))).toBe('is')
  expect(JSON.stringify(P.describe(commandOf(optionWith('is'))))).not.toContain('"default"')
  expect(explain(commandOf(optionWith('is')))([]).right.settings).toEqual([])
})

test.each([
  [V.json, 'is (default: null)'],
  [V.lookup({ off: null, on: 1 }), 'is (default: off)'],
])('null is shown where a word gives it: %#', (reader, help) => {
  expect(helpOf(P.withDefault(null)(P.option('-n', reader, { help: 'is' })))).toBe(help)
})

const info = { help: 'is %(const)s' }

test.each([
  [P.flagAs('-n', 'fast', { help: 'is %(const)r' }), "is 'fast'"],
  [P.flag('-n', info), 'is true'],
  [P.option('-n', V.whenBare(90_000)(V.duration), info), 'is 1m30s'],
  [P.withDefault(1000)(P.option('-n', V.whenBare(0)(V.duration), { help: 'is' })), 'is (default: 1s)'],
  [P.flagAs('-n', 'hunter2', { ...info, secret: true }), 'is ***'],
  [P.option('-n', V.int, info), 'is %(const)s'],
])('%%(const)s is what the option gives with no value: %#', (parser, help) => expect(helpOf(parser)).toBe(help))

const circular = {}
circular.self = circular
const int = P.option('-n', V.int, { help: 'is' })
const word = P.option('-n', V.string, { help: 'is' })
const fail = () => {
  throw new Error('no')
}

test.each([
  [P.map((ms) => ({ ms }))(int), { ms: 5 }],
  [P.map((seconds) => seconds * 1000)(int), 5000],
  [P.map((text) => text.split(','))(word), ['a', 'b']],
  [P.map(fail)(word), 'a'],
  [P.many(P.map((ms) => ({ ms }))(int)), [{ ms: 5 }]],
  [P.option('-n', V.map((ms) => ms / 1000)(V.duration), { help: 'is' }), 30],
  [word, { a: 1 }],
  [word, circular],
])('a default that nobody could type is not shown: %#', (parser, value) => {
  const command = commandOf(P.withDefaultW(value)(parser))
  expect(helpOf(command.parser)).toBe('is')
  expect(JSON.stringify(P.describe(command))).not.toContain('"default"')
})

test.each([
  [P.map(Math.abs)(int), 5, '5'],
  [P.validate(E.right)(int), 5, '5'],
  [P.map((all) => new Set(all))(P.many(int)), new Set([1, 2]), '1, 2'],
  [P.map(String)(P.option('-n', V.path({ mustBe: 'folder' }), { help: 'is' })), 'src', 'src'],
  [P.option('-n', V.map((text) => new URL(text))(V.string), { help: 'is' }), new URL('a:b'), 'a:b'],
  [P.option('-n', V.duration, { help: 'is' }), 0, '0s'],
  [P.option('-n', V.duration, { help: 'is' }), Infinity, 'Infinity'],
  [int, 'auto', 'auto'],
])('a default is shown if its words give it again, or if nothing is mapped: %#', (parser, value, text) =>
  expect(helpOf(P.withDefaultW(value)(parser))).toBe(`is (default: ${text})`),
)

test('a text that asks for a mapped default gets a plain one, and never a record', () => {
  const asking = P.option('-n', V.int, { help: 'is %(default)s' })
  expect(helpOf(P.withDefault(5000)(P.map((seconds) => seconds * 1000)(asking)))).toBe('is 5000')
  expect(helpOf(P.withDefault({ ms: 5 })(P.map((ms) => ({ ms }))(asking)))).toBe('is none')
})

test('%(metavar)s has the name of every value', () => {
  expect(helpOf(P.option('-n', V.tuple(V.int, V.int), { metavar: ['X', 'Y'], help: 'is %(metavar)s' }))).toBe('is X Y')
})
