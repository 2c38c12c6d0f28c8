// Cuts items into stretches that are each complete, and in the order that usage shows. A stretch is one round of a
// repetition, or one part of a product.
//
// For rounds of `[--force] file`, the line `a --force b` gives `a`, and then `--force b`. An item alone may not tell where
// its stretch began, so one pass keeps all the possible divisions side by side. Two that reach the same place have the
// same future, and only the better is kept. So their number depends on the description alone, and time is linear.

import type { Step } from '../plan/step.js'
import { areSame, type Cursor, isComplete, leafAt, type Rules, startsOf, successorsOf } from './cursors.js'
import type { Item } from './items.js'

/** Under a large bound, divisions that differ only in their counts of rounds could be as many as the bound. */
const MAX_DIVISIONS_AT_A_LEAF = 64

export interface Search extends Rules {
  readonly items: ReadonlyArray<Item>
  /** The stretches that can follow the nth, each with its own number. The first of all follows 0. */
  readonly after: (nth: number) => ReadonlyArray<readonly [nth: number, step: Step]>
  readonly mayEndWith: (nth: number) => boolean
}

/** The last stretch of a division. Divisions share what they have in common. */
interface Stretch {
  readonly nth: number
  /** The index of its first item. */
  readonly start: number
  readonly earlier: Stretch | undefined
}

/** One way to divide the items so far. All its stretches but the last are complete. */
interface PartialDivision {
  readonly last: Stretch | undefined
  /** Where its last stretch may have got to. */
  readonly cursors: ReadonlyArray<Cursor>
}

const isBetweenStretches = ({ last, cursors }: PartialDivision, rules: Rules): boolean =>
  last === undefined || cursors.some((cursor) => isComplete(cursor, rules))

/** Tells, for each place that it is asked about, whether it is the first time. */
const firstArrivals = (): ((nth: number, cursor: Cursor) => boolean) => {
  const byLeaf = new Map<Step, Array<{ readonly nth: number; readonly cursor: Cursor }>>()
  return (nth, cursor) => {
    const leaf = leafAt(cursor)
    const earlier = byLeaf.get(leaf) ?? []
    if (earlier.length >= MAX_DIVISIONS_AT_A_LEAF) return false
    if (earlier.some((each) => each.nth === nth && areSame(each.cursor, cursor))) return false
    earlier.push({ nth, cursor })
    byLeaf.set(leaf, earlier)
    return true
  }
}

/** The divisions after one more item. They stay in order, the best first: that is the one whose early stretches are longest. */
const extended = (
  divisions: ReadonlyArray<PartialDivision>,
  item: Item,
  index: number,
  rules: Search,
): PartialDivision[] => {
  const next: PartialDivision[] = []
  const move = { item, rules }
  const isFirstArrival = firstArrivals()
  const keep = (last: Stretch, reached: ReadonlyArray<Cursor>): void => {
    const cursors = reached.filter((cursor) => isFirstArrival(last.nth, cursor))
    if (cursors.length > 0) next.push({ last, cursors })
  }
  for (const division of divisions) {
    const { last, cursors } = division
    const inSameStretch = cursors.flatMap((cursor) => successorsOf(cursor, move))
    if (last) keep(last, inSameStretch)
    if (!isBetweenStretches(division, rules)) continue
    for (const [nth, step] of rules.after(last?.nth ?? 0))
      keep({ nth, start: index, earlier: last }, startsOf(step, move))
  }
  return next
}

/**
 * Yields each number of items from the start that are in written order, with the best division of them. It keeps the best
 * `width` divisions after each item.
 */
export function* orderedPrefixes(search: Search, width: number): Generator<readonly [number, Stretch]> {
  let divisions: ReadonlyArray<PartialDivision> = [{ last: undefined, cursors: [] }]
  for (const [index, item] of search.items.entries()) {
    divisions = extended(divisions, item, index, search).slice(0, width)
    if (divisions.length === 0) return
    const best = divisions.find((each) => search.mayEndWith(each.last?.nth ?? 0) && isBetweenStretches(each, search))
    if (best?.last) yield [index + 1, best.last]
  }
}

/** The stretches of the best division of all the items, if they are in written order. */
export const orderedStretches = (search: Search): ReadonlyArray<Stretch> | undefined => {
  // On most lines the longest stretches are the right ones. If they reach the end, no other division can be better.
  for (const width of [1, Infinity]) {
    for (const [length, last] of orderedPrefixes(search, width)) {
      if (length < search.items.length) continue
      const stretches: Stretch[] = []
      for (let each: Stretch | undefined = last; each; each = each.earlier) stretches.push(each)
      return stretches.reverse()
    }
  }
  return undefined
}
