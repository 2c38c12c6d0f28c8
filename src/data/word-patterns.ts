// A regular expression for the words that a reader accepts, where one is known. It has no anchors, and is valid with
// the `u` flag, as JSON Schema asks. Where it can't be exact, it accepts more than the reader does.

import { builtInOf, type ReaderKind } from '../description/built-in.js'
import type { Form, Value } from '../description/value.js'
import { allDefined } from '../support/collections.js'

export const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')

/** JSON Schema has no flag for this. */
const inAnyCase = (pattern: string): string =>
  pattern.replace(/\\.|./gu, (char) => {
    const cases = [...new Set([char.toLowerCase(), char.toUpperCase()])]
    return cases.length === 2 && cases.every((each) => [...each].length === 1) ? `[${cases.join('')}]` : char
  })

const either = (patterns: ReadonlyArray<string>): string => `(?:${patterns.join('|')})`

/** The numerals from `low` to `high`, which have the same length: from 25 to 61 is `2[5-9]|[3-5]\d|6[0-1]`. */
const numeralsBetween = (low: string, high: string): string => {
  if (low === high) return low
  const [from, to] = [Number(low[0]), Number(high[0])]
  const [lowRest, highRest] = [low.slice(1), high.slice(1)]
  const anyRest = '\\d'.repeat(lowRest.length)
  if (from === to) return from + numeralsBetween(lowRest, highRest)
  if (/^0*$/.test(lowRest) && /^9*$/.test(highRest)) return `[${from}-${to}]${anyRest}`
  return either([
    from + numeralsBetween(lowRest, '9'.repeat(lowRest.length)),
    ...(to - from > 1 ? [`[${from + 1}-${to - 1}]${anyRest}`] : []),
    to + numeralsBetween('0'.repeat(highRest.length), highRest),
  ])
}

/** The numerals of the whole numbers from `min`, which is not negative, to `max`. */
const naturalsBetween = (min: number, max: number): string => {
  const isBounded = max <= Number.MAX_SAFE_INTEGER
  const low = String(Math.min(min, Number.MAX_SAFE_INTEGER))
  const high = isBounded ? String(max) : '9'.repeat(low.length)
  // Leading zeros are allowed, so a numeral that is shorter than `high` is any that is not below `low`.
  const byLength = Array.from({ length: high.length - low.length + 1 }, (_, extra) => {
    const length = low.length + extra
    return numeralsBetween(
      extra === 0 ? low : '1'.padEnd(length, '0'),
      length === high.length ? high : '9'.repeat(length),
    )
  })
  return `0*${either(isBounded ? byLength : [...byLength, `[1-9]\\d{${low.length},}`])}`
}

const DIGITS = '\\d+(?:_\\d+)*'
const DECIMAL = `(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})`

const integerPattern = (min: number, max: number): string => {
  if (min === -Infinity && max === Infinity) return `[-+]?${DIGITS}`
  return either([
    ...(max >= 0 ? [`\\+?${naturalsBetween(Math.max(min, 0), max)}`] : []),
    ...(min <= 0 ? [`-${naturalsBetween(Math.max(-max, 0), -min)}`] : []),
    // Bounds are not checked in a numeral with underscores.
    '[-+]?\\d+(?:_\\d+)+',
  ])
}

const TIME_UNIT = '(?:[wdhms]|ms|(?:week|day|h(?:ou)?r|min(?:ute)?|(?:m(?:illi)?)?sec(?:ond)?)s?)'
const SIZE_UNIT = '(?:[bB]|[kKmMgGtTpP](?:[iI]B?|B)|[kmgtp][iI]?b|[bB][yY][tT][eE][sS]?)'

const patternOfForm = (form: Form): string | undefined => {
  switch (form._tag) {
    case 'Number': {
      const { min = -Infinity, max = Infinity } = form
      const numeral = form.isInteger
        ? integerPattern(Math.ceil(min), Math.floor(max))
        : `[-+]?${DECIMAL}(?:[eE][-+]?\\d+)?`
      return `\\s*${numeral}\\s*`
    }
    case 'Quantity':
      return form.takesBareNumber
        ? `\\s*(?:${DIGITS}(?:\\.0+)?|${DECIMAL}\\s*${SIZE_UNIT})\\s*`
        : `\\s*(?:0\\s*|(?:${DECIMAL}\\s*${TIME_UNIT}\\s*)+)`
    case 'Boolean':
      return BOOLEAN_WORDS
    case 'List': {
      const item = form.escape === undefined ? wordPatternOf(form.item) : undefined
      return item && `(?:${item}(?:${literal(form.separator)}${item})*)?`
    }
    case 'Pair':
      return (wordPatternOf(form.key) ?? ANYTHING) + literal(form.separator) + (wordPatternOf(form.value) ?? ANYTHING)
    case 'OneOf': {
      const patterns = allDefined(form.readers.map(wordPatternOf))
      return patterns && either(patterns)
    }
    default:
      return undefined
  }
}

const ANYTHING = '[\\s\\S]*'

export const BOOLEAN_WORDS =
  '(?:[01tTfFyYnN]|[tT][rR][uU][eE]|[fF][aA][lL][sS][eE]|[yY][eE][sS]|[nN][oO]|[oO][nN]|[oO][fF][fF])'

/** The patterns of the built-in readers that have no form. */
const PATTERNS: Partial<Record<ReaderKind, string>> = {
  Url: `\\s*[a-zA-Z][-+.a-zA-Z\\d]*:${ANYTHING}`,
  Date: '\\d{4}-?(?:0[1-9]|1[0-2])-?(?:0[1-9]|[12]\\d|3[01])(?:[Tt ]\\d\\d.*)?',
}

export const wordPatternOf = (reader: Value<unknown>): string | undefined => {
  const { choices, form } = reader
  const kind = builtInOf(reader)?.kind
  if (choices === undefined) return form ? patternOfForm(form) : kind && PATTERNS[kind]
  const words = either(choices.map(({ value }) => literal(value)))
  return form?._tag === 'AnyCase' ? inAnyCase(words) : words
}
