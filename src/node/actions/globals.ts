// Makes one record of the globals of several levels.

import type { RankOfField } from '../../description/tree.js'

/** The globals of one level or of several, and where each came from. */
export interface Globals {
  readonly record: object
  readonly rankOf: RankOfField
}

export const NO_GLOBALS: Globals = { record: {}, rankOf: () => undefined }

const isPlainRecord = (record: object): boolean => [Object.prototype, null].includes(Object.getPrototypeOf(record))

/** What a class adds to its instance. Each member still runs on the instance, which alone has the private fields. */
const classDescriptorsOf = (
  instance: object,
  prototype: object | null = Object.getPrototypeOf(instance),
): PropertyDescriptorMap => {
  if (prototype === null || prototype === Object.prototype) return {}
  const own = Reflect.ownKeys(prototype).flatMap((key) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(prototype, key) ?? {}
    const member =
      typeof value === 'function'
        ? { value: value.bind(instance) }
        : get
          ? { get: get.bind(instance), set: set?.bind(instance) }
          : { value }
    return key === 'constructor' ? [] : [[key, member]]
  })
  return { ...classDescriptorsOf(instance, Object.getPrototypeOf(prototype)), ...Object.fromEntries(own) }
}

/** The fields of a record, and its methods if it is an instance of a class. */
export const descriptorsOf = (record: object): PropertyDescriptorMap => ({
  ...classDescriptorsOf(record),
  ...Object.getOwnPropertyDescriptors({ ...record }),
})

/** A record with the members of both. `upper` wins, but for the keys that are `kept`. */
export const overlaid = (lower: object, upper: object, kept: ReadonlyArray<string> = []): object => {
  if (kept.length === 0 && isPlainRecord(lower) && isPlainRecord(upper)) return { ...lower, ...upper }
  const below = descriptorsOf(lower)
  const above = descriptorsOf(upper)
  for (const key of kept) delete above[key]
  // An instance that stands alone is handed on as it is.
  if (!isPlainRecord(lower) && Reflect.ownKeys(above).length === 0) return lower
  if (!isPlainRecord(upper) && Reflect.ownKeys(below).length === 0) return upper
  const instance = [upper, lower].find((record) => !isPlainRecord(record))
  return Object.create(Object.getPrototypeOf(instance ?? {}), { ...below, ...above })
}

/** Two levels may use one name for things of different types, and then neither can stand in for the other. */
const areAlike = (a: unknown, b: unknown): boolean => a == null || b == null || typeof a === typeof b

const outranks = (rank: number | undefined, other: number | undefined): boolean =>
  rank !== undefined && other !== undefined && rank < other

/** A level's own fields. Where the other has one of them from a higher source, that value is taken. */
export const withHigherSources = (own: Globals, other: Globals): Globals => {
  const higher = Object.keys(own.record).filter(
    (key) =>
      Object.hasOwn(other.record, key) &&
      areAlike(Reflect.get(own.record, key), Reflect.get(other.record, key)) &&
      outranks(other.rankOf(key), own.rankOf(key)),
  )
  if (higher.length === 0) return own
  return {
    record: overlaid(own.record, Object.fromEntries(higher.map((key) => [key, Reflect.get(other.record, key)]))),
    rankOf: (key) => (higher.includes(key) ? other : own).rankOf(key),
  }
}

/** The globals of both levels. Of two fields with one name, that from the higher source wins, or else the inner. */
export const joinGlobals = (outer: Globals, inner: Globals): Globals => {
  const { record, rankOf } = withHigherSources(inner, outer)
  return {
    record: overlaid(outer.record, record),
    rankOf: (key) => (Object.hasOwn(record, key) ? rankOf(key) : outer.rankOf(key)),
  }
}
