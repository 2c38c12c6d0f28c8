// The data of `context.config`, or of a `decode` function. Here a number has lost its spelling.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { ShapeFault } from '../../outcome/source-faults.js'
import { jsonOf, wordOf } from '../../support/conversions.js'
import { MAX_DATA_DEPTH } from '../../support/limits.js'
import { type Data, NULL } from './data.js'

const isRounded = (value: unknown): boolean => Number.isInteger(value) && !Number.isSafeInteger(value)

/** A number such as 6.02e23 is a measure. It has too few digits to be what is left of a longer integer. */
const isMeasure = (value: unknown): boolean => /^-?\d(\.\d{1,13})?e/.test(String(value))

/** The limit of depth also ends the walk through data that holds itself. */
const faultIn = (value: unknown, depth: number): ShapeFault | undefined => {
  if (isRounded(value) && !isMeasure(value)) return { _tag: 'UnsafeInteger' }
  if (typeof value !== 'object' || value === null) return undefined
  if (depth > MAX_DATA_DEPTH) return { _tag: 'DeepSetting', limit: MAX_DATA_DEPTH }
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    const fault = faultIn(inner, depth + 1)
    if (fault) return fault
  }
  return undefined
}

const jsonTextOf = (value: object): Either<ShapeFault, string> => {
  const fault = faultIn(value, 1)
  return fault ? left(fault) : right(jsonOf(value) ?? 'null')
}

function* decodedItemsOf(list: ReadonlyArray<unknown>): Iterable<Data> {
  for (const item of list) yield dataOfDecoded(item)
}

function* decodedEntriesOf(table: object): Iterable<readonly [string, Data]> {
  for (const key of Object.keys(table)) {
    const value: unknown = Reflect.get(table, key)
    if (value !== undefined) yield [key, dataOfDecoded(value)]
  }
}

export const dataOfDecoded = (value: unknown): Data => {
  if (value === undefined || value === null) return NULL
  if (typeof value === 'boolean') return { _tag: 'Boolean', word: String(value) }
  const word = wordOf(value)
  if (word !== undefined) return { _tag: isRounded(value) ? 'Rounded' : 'Word', word }
  // A promise has no keys, so an asynchronous `decode` would otherwise pass for an empty table.
  if (typeof value !== 'object' || value instanceof Date || value instanceof Promise) return { _tag: 'Unusable' }
  if (value instanceof Map) return dataOfDecoded(Object.fromEntries(value))
  const whole = { toJson: () => jsonTextOf(value), toObject: () => value }
  return Array.isArray(value)
    ? { _tag: 'List', items: () => decodedItemsOf(value), ...whole }
    : { _tag: 'Table', entries: () => decodedEntriesOf(value), ...whole }
}
