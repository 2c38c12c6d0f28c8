// Rounds in written order: every round is complete, and has its items in the order that usage shows.
//
// For `[--force] file`, the line `a --force b` gives `a`, and then `--force b`. An item alone may not tell where its
// round began, so one pass keeps all the possible divisions side by side. Two that reach the same place have the same
// future, and only the better is kept. So their number depends on the description alone, and time is linear.

import type { StepOf } from '../plan/step.js'
import {
  type Accepts,
  type Cursor,
  countedRounds,
  firstArrivals,
  isComplete,
  type Move,
  mayBeLeftOutOfRound,
  startsOf,
  successorsOf,
} from './cursors.js'
import type { Item } from './items.js'

/** The index at which each round starts, the latest first. Divisions share what they have in common. */
interface Starts {
  readonly index: number
  readonly earlier: Starts | undefined
}

/** One way to divide the items so far. All its rounds but the last are complete. */
interface PartialDivision {
  readonly starts: Starts | undefined
  /** The rounds that it has begun, as `countedRounds` counts them. */
  readonly rounds: number
  /** Where its last round may have got to. */
  readonly cursors: ReadonlyArray<Cursor>
}

const NOT_BEGUN: PartialDivision = { starts: undefined, rounds: 0, cursors: [] }

const isBetweenRounds = (division: PartialDivision): boolean =>
  division === NOT_BEGUN || division.cursors.some((cursor) => isComplete(cursor, mayBeLeftOutOfRound))

/**
 * The divisions after one more item. They stay in order, the best first: that is the one whose early rounds are
 * longest.
 */
const extended = (
  repeat: StepOf<'Repeat'>,
  divisions: ReadonlyArray<PartialDivision>,
  index: number,
  move: Move,
): ReadonlyArray<PartialDivision> => {
  const next: PartialDivision[] = []
  const isFirstArrival = firstArrivals()
  const keep = (starts: Starts | undefined, rounds: number, reached: ReadonlyArray<Cursor>): void => {
    const cursors = reached.filter((inner) => isFirstArrival({ step: repeat, rounds, inner }))
    if (cursors.length > 0) next.push({ starts, rounds, cursors })
  }
  for (const division of divisions) {
    const { starts, rounds, cursors } = division
    const inSameRound = cursors.flatMap((cursor) => successorsOf(cursor, move))
    keep(starts, rounds, inSameRound)
    if (rounds < repeat.shape.max && isBetweenRounds(division)) {
      keep({ index, earlier: starts }, countedRounds(repeat, rounds + 1, move.total), startsOf(repeat.inner, move))
    }
  }
  return next
}

/** What a search goes through. */
interface Search {
  readonly repeat: StepOf<'Repeat'>
  readonly items: ReadonlyArray<Item>
  readonly accepts: Accepts
}

/**
 * Yields each number of items from the start that make rounds in written order, with the best such rounds. It keeps the
 * best `width` divisions after each item.
 */
function* orderedPrefixes(
  { repeat, items, accepts }: Search,
  width: number,
): Generator<readonly [number, PartialDivision]> {
  let divisions: ReadonlyArray<PartialDivision> = [NOT_BEGUN]
  for (const [index, item] of items.entries()) {
    const move = { item, total: items.length, accepts, mayBeLeftOut: mayBeLeftOutOfRound }
    divisions = extended(repeat, divisions, index, move).slice(0, width)
    if (divisions.length === 0) return
    const best = divisions.find((division) => division.rounds >= repeat.shape.min && isBetweenRounds(division))
    if (best) yield [index + 1, best]
  }
}

const wholeDivisionOf = (search: Search, width: number): PartialDivision | undefined => {
  for (const [length, division] of orderedPrefixes(search, width)) if (length === search.items.length) return division
  return undefined
}

/** The index at which each round ends, if all the items make rounds in written order. */
export const orderedEnds = (search: Search): ReadonlyArray<number> | undefined => {
  // On most lines the longest rounds are the right ones. If they reach the end, no other division can be better.
  const division = wholeDivisionOf(search, 1) ?? wholeDivisionOf(search, Infinity)
  if (division === undefined) return undefined
  const ends = [search.items.length]
  for (let start = division.starts; start?.earlier; start = start.earlier) ends.push(start.index)
  return ends.reverse()
}

/** Each number of items from the start that make rounds in written order, ascending. */
export const orderedLengths = (search: Search): ReadonlyArray<number> =>
  Array.from(orderedPrefixes(search, Infinity), ([length]) => length)
