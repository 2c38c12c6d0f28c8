// Readers of plain numbers.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { type BuiltIn, builtIn, builtInOf, withReaderFacts } from '../description/built-in.js'
import type { Form, Refusal, Value } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'
import { checkReader, refine, wordForResult } from './custom.js'

const INTEGER = /^[-+]?\d+$/
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i

/** This is not a literal, because V8 would load Unicode tables for one when it reads the module. */
const FOREIGN_DIGIT = '(?![0-9])\\p{Nd}'

const withAsciiDigits = (text: string): string => {
  const foreignDigit = new RegExp(FOREIGN_DIGIT, 'u')
  const digitOf = (char: string): string => {
    const code = char.codePointAt(0) ?? 0
    let zero = code
    // Unicode lays out each script's digits in a row, from zero.
    while (foreignDigit.test(String.fromCodePoint(zero - 1))) zero--
    return String((code - zero) % 10)
  }
  return Array.from(text, (char) => (foreignDigit.test(char) ? digitOf(char) : char)).join('')
}

/** Python's numerals may have spaces around them, `_` between digits, and the digits of any script. */
export const plainNumeral = (word: string): string =>
  (/[^ -~]/.test(word) ? withAsciiDigits(word) : word).trim().replace(/(?<=\d)_(?=\d)/g, '')

/** The word as a numeral of this syntax, if it is one. */
const numeralIn = (word: string, syntax: RegExp): string | undefined => {
  if (syntax.test(word)) return word
  const numeral = plainNumeral(word)
  return syntax.test(numeral) ? numeral : undefined
}

/** Most integers are a few ASCII digits, and this reads them several times faster than a pattern and `Number` do. */
const valueOfDigits = (word: string): number | undefined => {
  if (word.length === 0 || word.length > 9) return undefined
  let value = 0
  for (let index = 0; index < word.length; index++) {
    const digit = word.charCodeAt(index) - 0x30
    if (digit < 0 || digit > 9) return undefined
    value = value * 10 + digit
  }
  return value
}

const notANumber = (word: string, type: string): Either<Refusal, never> => left({ _tag: 'Malformed', word, type })

export const outOfRange = (word: string, type: string, min: unknown, max: unknown): Either<Refusal, never> =>
  left({ _tag: 'OutOfRange', word, type, min: String(min), max: String(max) })

/**
 * A decimal integer that a `number` holds exactly. `0x10` and `1e3` are refused. As in Python, any reader of numbers
 * takes blanks around one, `_` between its digits, and the digits of any script.
 *
 * @example
 * P.parse(P.command('head', P.option('-n', V.int)))(['-n', '1_000']) // => E.right(1000)
 */
export const int: Value<number> = builtIn({
  facts: { kind: 'Int' },
  name: 'int',
  form: { _tag: 'Number', isInteger: true },
  samples: ['0', '1', '7', '42'],
  read: (word) => {
    const plain = valueOfDigits(word)
    if (plain !== undefined) return right(plain)
    const numeral = numeralIn(word, INTEGER)
    if (numeral === undefined) return notANumber(word, 'int')
    const n = Number(numeral) || 0 // `-0` is 0.
    return Number.isSafeInteger(n)
      ? right(n)
      : outOfRange(word, 'int', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
  },
})

/**
 * A finite decimal number, with an exponent if you like. `nan` and `inf` are refused.
 *
 * @example
 * P.parse(P.command('train', P.option('--rate', V.float)))(['--rate', '1e-3']) // => E.right(0.001)
 */
export const float: Value<number> = builtIn({
  facts: { kind: 'Float' },
  name: 'float',
  form: { _tag: 'Number', isInteger: false },
  samples: ['0.5', '2', '1e3'],
  read: (word) => {
    const numeral = numeralIn(word, DECIMAL)
    if (numeral === undefined) return notANumber(word, 'float')
    const n = Number(numeral)
    return Number.isFinite(n) ? right(n) : outOfRange(word, 'float', -Number.MAX_VALUE, Number.MAX_VALUE)
  },
})

/**
 * A decimal integer of any size, as a `bigint`.
 *
 * @example
 * P.parse(P.command('show', P.argument('id', V.bigint)))(['9007199254740993']) // => E.right(9007199254740993n)
 */
export const bigint: Value<bigint> = builtIn({
  facts: { kind: 'BigInt' },
  name: 'bigint',
  form: { _tag: 'Number', isInteger: true },
  samples: ['0', '9007199254740993'],
  read: (word) => {
    const numeral = numeralIn(word, INTEGER)
    return numeral === undefined ? notANumber(word, 'bigint') : right(BigInt(numeral))
  },
})

/**
 * A TCP or UDP port: a whole number from 0 to 65535.
 *
 * @example
 * P.parse(P.command('serve', P.option('--port', V.port)))(['--port', '8080']) // => E.right(8080)
 */
export const port: Value<number> = builtIn({
  facts: { kind: 'Port', min: 0, max: 65535 },
  name: 'port',
  form: { _tag: 'Number', isInteger: true, min: 0, max: 65535 },
  samples: ['0', '443', '65535', '8080'],
  read: (word) => {
    const n = Number(numeralIn(word, /^\+?\d+$/))
    return n <= 65535 ? right(n) : left({ _tag: 'Malformed', word, type: 'port', wanted: { _tag: 'Port' } })
  },
})

/** The bounds that a reader has, drawn in to these. An infinite bound is left out. */
const boundsWithin = (value: Value<unknown>, from: number | bigint, to: number | bigint): Omit<BuiltIn, 'kind'> => {
  const { min = -Infinity, max = Infinity } = builtInOf(value) ?? {}
  return { ...(from > min && { min: from }), ...(to < max && { max: to }) }
}

/** A number's form within these bounds, as well as those that it has. An infinite bound is left out. */
const formWithin = (form: Form | undefined, from: number, to: number): Form | undefined => {
  if (form?._tag !== 'Number') return form
  const min = Math.max(from, form.min ?? -Infinity)
  const max = Math.min(to, form.max ?? Infinity)
  return { ...form, ...(min > -Infinity && { min }), ...(max < Infinity && { max }) }
}

/**
 * Keeps a number within bounds, both included. A bound may be infinite. For `duration` and `bytes` the bounds are in
 * milliseconds and bytes, and an error shows them with their units.
 *
 * @example
 * const percent = V.range(0, 100)(V.int)
 * E.isLeft(P.parse(P.command('dim', P.argument('level', percent)))(['101'])) // => true
 */
export const range =
  (min: number | bigint, max: number | bigint) =>
  <A extends number | bigint>(value: Value<A>): Value<A> => {
    for (const bound of [min, max]) {
      if (Number.isNaN(Number(bound))) refuseType('V.range()', 'two numbers, as in V.range(1, 9)(V.int)', bound)
    }
    checkReader(value, 'V.range()')
    const { form, name, samples = [], isMapped } = value
    const [least, most] = [wordForResult(value, min), wordForResult(value, max)]
    const bounded: Value<A> = {
      ...refine(value, (n, word) => (n >= min && n <= max ? right(n) : outOfRange(word, name, least, most))),
      samples: [...samples, least, most],
    }
    // After a `map`, the bounds are those of its result, and say nothing about the words.
    if (isMapped) return bounded
    return withReaderFacts(
      { ...bounded, form: formWithin(form, Number(min), Number(max)) },
      boundsWithin(value, min, max),
    )
  }
