// Readers of amounts that have a unit. The arithmetic is exact, so that `1.1s` is 1100 and not a hair more.

import { left, right } from 'fp-ts/lib/Either.js'
import { builtIn } from '../description/built-in.js'
import type { Value } from '../description/value.js'
import { outOfRange, plainNumeral } from './numbers.js'

/** A decimal numeral times a unit: its whole part, and the digits after the point without trailing zeros. */
const multiply = (numeral: string, unit: number): readonly [whole: number, fraction: string] => {
  const [whole = '', fraction = ''] = numeral.split('.')
  const digits = String(BigInt(whole + fraction) * BigInt(unit)).padStart(fraction.length + 1, '0')
  const point = digits.length - fraction.length
  return [Number(digits.slice(0, point)), digits.slice(point).replace(/0+$/, '')]
}

/** The units of time, the longest first, each with its length in milliseconds and its other names. */
const TIME_UNITS: ReadonlyArray<readonly [symbol: string, length: number, names: RegExp]> = [
  ['w', 604_800_000, /^weeks?$/],
  ['d', 86_400_000, /^days?$/],
  ['h', 3_600_000, /^h(?:ou)?rs?$/],
  ['m', 60_000, /^min(?:ute)?s?$/],
  ['s', 1000, /^sec(?:ond)?s?$/],
  ['ms', 1, /^m(?:illi)?sec(?:ond)?s?$/],
]

/** The milliseconds in terms such as `1h` and `30m`. Each unit has to be shorter than the one before it. */
const millisecondsIn = (text: string): number | undefined => {
  if (text === '0') return 0
  const term = /(\d{1,30}(?:\.\d{1,30})?|\.\d{1,30})\s*([a-z]+)\s*/y
  let total = 0
  let previous = Infinity
  do {
    const [, numeral = '', name = ''] = term.exec(text) ?? []
    const length = TIME_UNITS.find(([symbol, , names]) => name === symbol || names.test(name))?.[1]
    if (length === undefined || length >= previous) return undefined
    total += Number(multiply(numeral, length).join('.'))
    previous = length
  } while (term.lastIndex < text.length)
  return total
}

const spellDuration = (milliseconds: number): string => {
  if (milliseconds === 0) return '0s'
  if (!(milliseconds > 0 && milliseconds < Infinity)) return String(milliseconds)
  let remaining = milliseconds
  let word = ''
  // Weeks are left out, since `30d` is plainer than `4w2d`.
  for (const [symbol, length] of TIME_UNITS.slice(1)) {
    const count = length === 1 ? Number(remaining.toFixed(6)) : Math.floor(remaining / length)
    if (count > 0) word += count + symbol
    remaining -= count * length
  }
  return word
}

/**
 * A length of time such as `90s`, `1.5h` or `1h30m`, in milliseconds. The units are `ms`, `s`, `m`, `h`, `d` (24 hours)
 * and `w`, in lower case, or words such as `min` and `hours`. Each comes at most once, the longest first. There are no
 * months or years, since their lengths vary. A number with no unit is refused, unless it is 0.
 *
 * @example
 * P.parse(P.command('wait', P.option('--for', V.duration)))(['--for', '1m30s']) // => E.right(90_000)
 */
export const duration: Value<number> = builtIn({
  facts: { kind: 'Duration', min: 0 },
  name: 'duration',
  form: { _tag: 'Quantity', takesBareNumber: false, spell: spellDuration },
  samples: ['250ms', '1h30m', '7d', '90s'],
  read: (word) => {
    const total = millisecondsIn(plainNumeral(word))
    if (total === undefined) return left({ _tag: 'Malformed', word, type: 'duration', wanted: { _tag: 'Duration' } })
    return total <= Number.MAX_SAFE_INTEGER
      ? right(total)
      : outOfRange(word, 'duration', '0s', spellDuration(Number.MAX_SAFE_INTEGER))
  },
})

/** The prefixes of sizes. Each is the next power of 1,000, or with an `i` after it, of 1,024. */
const PREFIXES = 'KMGTP'

/** The bytes in a unit such as `kB`, `MiB` or `Gi`. */
const bytesInUnit = (unit: string): number | undefined => {
  if (/^b?$|^bytes?$/i.test(unit)) return 1
  const [, prefix, binary] = /^([kmgtp])(?:b|(i)b?)$/i.exec(unit) ?? []
  // `Mb` is how megabits are written, while `mb` is only a lazy `MB`.
  if (prefix === undefined || /^[A-Z]i?b$/.test(unit)) return undefined
  return (binary ? 1024 : 1000) ** (PREFIXES.indexOf(prefix.toUpperCase()) + 1)
}

const unitsOf = (prefix: string): ReadonlyArray<string> => [prefix === 'K' ? 'kB' : `${prefix}B`, `${prefix}iB`]

/** The shortest exact word for a size. */
const spellBytes = (size: number): string => {
  if (!Number.isSafeInteger(size) || size < 0) return String(size)
  const words = [...PREFIXES].flatMap(unitsOf).flatMap((unit) => {
    const length = bytesInUnit(unit) ?? 1
    const numeral = String(Number((size / length).toFixed(2)))
    const [whole, fraction] = multiply(numeral, length)
    return size >= length && whole === size && fraction === '' ? [numeral + unit] : []
  })
  return words.reduce((best, word) => (word.length <= best.length ? word : best), `${size}B`)
}

/**
 * A size such as `10MB`, `1.5GiB` or `20Gi`, in bytes. `kB` is 1,000, `KiB` and `Ki` are 1,024, and so on up to `PB` and
 * `PiB`. A number with no unit is bytes, and letter case is free. Three things are refused: `10M`, which could be either
 * unit; `10Mb`, which is how megabits are written; and `1.1KiB`, which is no whole number of bytes.
 *
 * @example
 * P.parse(P.command('split', P.option('--size', V.bytes)))(['--size', '1.5 KiB']) // => E.right(1536)
 */
export const bytes: Value<number> = builtIn({
  facts: { kind: 'Bytes', min: 0 },
  name: 'size',
  form: { _tag: 'Quantity', takesBareNumber: true, spell: spellBytes },
  samples: ['0', '512', '1.5GiB', '10MB'],
  read: (word) => {
    const [, numeral, unit = ''] = /^(\d{1,30}(?:\.\d{1,60})?|\.\d{1,60})\s*([a-z]*)$/i.exec(plainNumeral(word)) ?? []
    const length = bytesInUnit(unit)
    if (numeral === undefined || length === undefined) {
      return left({ _tag: 'Malformed', word, type: 'size', wanted: { _tag: 'Bytes' } })
    }
    const [size, fraction] = multiply(numeral, length)
    if (size > Number.MAX_SAFE_INTEGER) return outOfRange(word, 'size', 0, Number.MAX_SAFE_INTEGER)
    return fraction === ''
      ? right(size)
      : left({ _tag: 'Malformed', word, type: 'size', wanted: { _tag: 'WholeBytes' } })
  },
})

/** The sizes that a word such as `512M` may have been meant as. */
export const sizesMeantBy = (word: string): ReadonlyArray<string> => {
  const [, numeral, prefix] = /^([\d.]{1,30})\s*([kmgtp])$/i.exec(plainNumeral(word)) ?? []
  const sizes = prefix === undefined ? [] : unitsOf(prefix.toUpperCase()).map((unit) => numeral + unit)
  return sizes.filter((size) => bytes.read(size, {})._tag === 'Right')
}
