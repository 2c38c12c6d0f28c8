// What the search for written order makes of a repetition's rounds, and of a product's parts.

import type { Step, StepOf } from '../plan/step.js'
import { type Accepts, countedRounds, leadingOf, mayBeLeftOutOfRound, type Rules } from './cursors.js'
import { type Item, isWord } from './items.js'
import { orderedPrefixes, orderedStretches, type Search } from './written-order.js'

/** The items of a repetition, to be divided into rounds. */
interface RoundsToFind {
  readonly repeat: StepOf<'Repeat'>
  readonly items: ReadonlyArray<Item>
  readonly accepts: Accepts
}

const searchForRounds = ({ repeat, items, accepts }: RoundsToFind): Search => ({
  items,
  total: items.length,
  accepts,
  mayBeLeftOut: mayBeLeftOutOfRound,
  after: (nth) => (nth < repeat.shape.max ? [[countedRounds(repeat, nth + 1, items.length), repeat.inner]] : []),
  mayEndWith: (nth) => nth >= repeat.shape.min,
})

/** The index at which each round ends, if all the items make rounds in written order. */
export const orderedEnds = (rounds: RoundsToFind): ReadonlyArray<number> | undefined =>
  orderedStretches(searchForRounds(rounds))?.map((_, index, all) => all[index + 1]?.start ?? rounds.items.length)

/** Each number of items from the start that make rounds in written order, ascending. */
export const orderedLengths = (rounds: RoundsToFind): ReadonlyArray<number> =>
  Array.from(orderedPrefixes(searchForRounds(rounds), Infinity), ([length]) => length)

/** How many words each of a product's parts gets, if all the items are in written order. */
export const orderedShares = (
  parts: ReadonlyArray<Step>,
  items: ReadonlyArray<Item>,
  rules: Rules,
): ReadonlyArray<number> | undefined => {
  const stretches = orderedStretches({
    ...rules,
    items,
    after: (nth) => leadingOf(parts.slice(nth), rules).map((part, skipped) => [nth + skipped + 1, part]),
    mayEndWith: (nth) => parts.slice(nth).every(rules.mayBeLeftOut),
  })
  const wordsIn = new Map(
    stretches?.map(({ nth, start }, index) => [nth, items.slice(start, stretches[index + 1]?.start).filter(isWord)]),
  )
  return stretches && parts.map((_, index) => wordsIn.get(index + 1)?.length ?? 0)
}
