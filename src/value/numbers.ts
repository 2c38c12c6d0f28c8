import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { Refusal, Value } from '../description/value.js'
import { refine } from './custom.js'

const INTEGER = /^[-+]?\d+$/
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i

/** Not a literal, for which V8 would load Unicode tables when it reads the module. */
const FOREIGN_DIGIT = '(?![0-9])\\p{Nd}'

/** Python's numerals may have spaces around them, `_` between digits, and the digits of any script. */
const plainNumeral = (word: string): string => {
  const foreignDigit = new RegExp(FOREIGN_DIGIT, 'u')
  const digitOf = (char: string): string => {
    const code = char.codePointAt(0) ?? 0
    let zero = code
    // Unicode lays out each script's digits in a row, from zero.
    while (foreignDigit.test(String.fromCodePoint(zero - 1))) zero--
    return String((code - zero) % 10)
  }
  return Array.from(word.trim(), (char) => (foreignDigit.test(char) ? digitOf(char) : char))
    .join('')
    .replace(/(?<=\d)_(?=\d)/g, '')
}

const numeric = <A>(
  name: string,
  syntax: RegExp,
  samples: ReadonlyArray<string>,
  convert: (numeral: string, word: string) => Either<Refusal, A>,
): Value<A> => ({
  _tag: 'Value',
  name,
  samples,
  read: (word) => {
    if (syntax.test(word)) return convert(word, word)
    const numeral = plainNumeral(word)
    return syntax.test(numeral) ? convert(numeral, word) : left({ _tag: 'Malformed', word, type: name })
  },
})

const outOfRange = (word: string, type: string, min: number | bigint, max: number | bigint): Either<Refusal, never> =>
  left({ _tag: 'OutOfRange', word, type, min: String(min), max: String(max) })

/** A decimal integer that a double holds exactly. */
export const int: Value<number> = numeric('int', INTEGER, ['0', '1', '7', '42'], (numeral, word) => {
  const n = Number(numeral) || 0 // `-0` is 0
  return Number.isSafeInteger(n) ? right(n) : outOfRange(word, 'int', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
})

/** A finite decimal number, with an exponent if you like. */
export const float: Value<number> = numeric('float', DECIMAL, ['0.5', '2', '1e3'], (numeral, word) => {
  const n = Number(numeral)
  return Number.isFinite(n) ? right(n) : outOfRange(word, 'float', -Number.MAX_VALUE, Number.MAX_VALUE)
})

/** A decimal integer of any size. */
export const bigint: Value<bigint> = numeric('bigint', INTEGER, ['0', '9007199254740993'], (numeral) =>
  right(BigInt(numeral)),
)

/**
 * Keeps a number within bounds, both included.
 *
 * @example
 * const port = V.range(1, 65535)(V.int)
 * E.isLeft(P.parse(P.command('serve', P.argument('port', port)))(['0'])) // => true
 */
export const range =
  (min: number | bigint, max: number | bigint) =>
  <A extends number | bigint>(value: Value<A>): Value<A> => ({
    ...refine(value, (n, word) => (n >= min && n <= max ? right(n) : outOfRange(word, value.name, min, max))),
    samples: [...(value.samples ?? []), String(min), String(max)],
  })
