// Whether typing what help shows as a default would give that default. After a `map`, it may give anything.

import { isRight } from 'fp-ts/lib/Either.js'
import { isSome, none, type Option, some } from 'fp-ts/lib/Option.js'
import type { Node } from '../description/tree.js'
import { itemAt, itemReadersOf, type Value, type Values } from '../description/value.js'
import { isSame, wordsAsTyped } from '../value/as-typed.js'

type Reader = Value<unknown> | Values<unknown>

/** The items of an array, a set or a map. */
export const collectedIn = (value: unknown): ReadonlyArray<unknown> | undefined =>
  Array.isArray(value) || value instanceof Set || value instanceof Map ? [...value] : undefined

export const hasOwnText = (value: unknown): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (value.toString ?? Object.prototype.toString) !== Object.prototype.toString

const allOf = <A>(options: ReadonlyArray<Option<A>>): Option<ReadonlyArray<A>> =>
  options.every(isSome) ? some(options.map(({ value }) => value)) : none

/** What a reader makes of the words that stand for a value. */
const rereadWords = (reader: Reader, value: unknown): Option<unknown> => {
  const words = wordsAsTyped(reader, value) ?? (hasOwnText(value) && !collectedIn(value) ? [String(value)] : undefined)
  const results = words?.map((word, index) => itemAt(reader, index)?.read(word, {}))
  // Help has no disk to find a path on.
  if (results?.some((result) => result?._tag === 'Left' && result.left._tag === 'BadPath')) return some(value)
  const read = results && allOf(results.map((result) => (result && isRight(result) ? some(result.right) : none)))
  if (read?._tag !== 'Some') return none
  return some(reader._tag === 'Value' ? read.value[0] : reader.build(read.value))
}

/** What the nodes around one leaf make of the words that stand for a value. */
const reread = (node: Node, value: unknown): Option<unknown> => {
  if ('reader' in node) return rereadWords(node.reader, value)
  if (node._tag === 'Lazy') return reread(node.force(), value)
  if (node._tag === 'Repeat') return allOf(collectedIn(value)?.map((item) => reread(node.inner, item)) ?? [none])
  if (!('inner' in node)) return none
  const inner = reread(node.inner, value)
  if (inner._tag === 'None' || !('f' in node)) return inner
  if (node._tag === 'Map') return some(node.f(inner.value))
  const checked = node.f(inner.value)
  return isRight(checked) ? some(checked.right) : none
}

/** Whether a function of the author's stands between a leaf's words and this node. */
const isMapped = (node: Node): boolean => {
  if ('reader' in node) return [node.reader, ...itemReadersOf(node.reader)].some((reader) => reader.isMapped)
  if (node._tag === 'Lazy') return isMapped(node.force())
  return 'f' in node || ('inner' in node && isMapped(node.inner))
}

/** `node` holds one leaf, which takes words. */
export const readsBackAs = (node: Node, value: unknown): boolean => {
  if (!isMapped(node)) return true
  try {
    const result = reread(node, value)
    return isSome(result) && isSame(result.value, value)
  } catch {
    // The author's function can't take this value. Help must still be shown.
    return false
  }
}
