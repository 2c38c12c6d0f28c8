// Under `last`, only the final round changes the value.

import type { Outline } from '../outline/outline.js'
import { type Leaf, type Repeat, repetitionsIn } from '../outline/shape.js'
import { memoized } from '../support/collections.js'

interface InRounds {
  readonly outline: Outline
  readonly leaf: Leaf
  readonly rounds: ReadonlyArray<number>
}

/** Keeps only the final round of each `last`, and numbers that round 0. */
export const withoutOverridden = <A extends InRounds>(items: ReadonlyArray<A>): ReadonlyArray<A> => {
  const repetitionsOf = memoized(({ shape }: Outline) => repetitionsIn(shape))
  const lastsOf = ({ outline, leaf, rounds }: InRounds) =>
    rounds.flatMap((round, depth) => {
      const repetition = repetitionsOf(outline).get(leaf)?.[depth]
      return repetition?.lastWins ? [{ repetition, outer: rounds.slice(0, depth).join(), depth, round }] : []
    })
  /** For each `last`, and the rounds around it, the number of its final round. */
  const finals = new Map<Repeat, Map<string, number>>()
  for (const { repetition, outer, round } of items.flatMap(lastsOf)) {
    finals.set(repetition, (finals.get(repetition) ?? new Map()).set(outer, round))
  }
  if (finals.size === 0) return items
  return items.flatMap((item) => {
    const lasts = lastsOf(item)
    const isFinal = lasts.every(({ repetition, outer, round }) => finals.get(repetition)?.get(outer) === round)
    return isFinal ? [{ ...item, rounds: lasts.reduce((rounds, { depth }) => rounds.with(depth, 0), item.rounds) }] : []
  })
}
