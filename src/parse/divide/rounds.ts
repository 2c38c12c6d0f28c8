// Divides what was typed for a repetition into rounds: in written order if the line allows it, and otherwise in any.

import type { Leaf } from '../../outline/shape.js'
import { leavesIn } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import type { Words } from '../scan/words.js'
import type { Accepts } from './cursors.js'
import { fullestEnds } from './fullest-rounds.js'
import type { Input } from './input.js'
import { isWord, itemsInOrder, sliceItems } from './items.js'
import { orderedEnds, orderedLengths } from './ordered-rounds.js'

/** One way to cut what was typed for a repetition into rounds. */
export interface Division {
  readonly areInWrittenOrder: boolean
  /** They can be gone through once. */
  readonly inputs: Iterable<Input>
}

/** Each leaf of a step that is marked `once` and was typed again, with its second occurrence. */
export const secondUsesOf = (step: Step, typed: Given): ReadonlyArray<readonly [Leaf, Occurrence]> =>
  leavesIn(step).flatMap((leaf, index) => {
    const uses = leaf.node.info.once ? typed.filter(({ target }) => target.leaves.includes(step.first + index)) : []
    return uses[1] ? [[leaf, uses[1]] as const] : []
  })

/** Whether a round is one leaf, whichever branch it takes. */
const isOneLeaf = (step: Step): boolean =>
  step.tag !== 'Product' && step.tag !== 'Repeat' && step.children.every(isOneLeaf)

/**
 * Any number of rounds of one leaf have no order to look for. And a `once` leaf must meet its second occurrence to
 * refuse it.
 */
const orderMatters = (repeat: StepOf<'Repeat'>, typed: Given): boolean =>
  (repeat.shape.min > 1 || repeat.shape.max < Infinity || !isOneLeaf(repeat.inner)) &&
  !secondUsesOf(repeat, typed).some(([{ node }]) => node.info.once === true)

/** Asks only about options. Words are asked about later, where the order allows one to be any of several positionals. */
const forOptionsOnly =
  (accepts: Accepts): Accepts =>
  (leaf, item) =>
    isWord(item) || accepts(leaf, item)

const areEqual = (a: ReadonlyArray<number>, b: ReadonlyArray<number> | undefined): boolean =>
  a.length === b?.length && a.every((end, index) => end === b[index])

/**
 * The ways to divide an input that has no settings, the best first. There is always one. The later ones are worked out
 * only if they are asked for, which is when the first has failed.
 */
export function* divisionsOf(
  repeat: StepOf<'Repeat'>,
  typed: Input,
  words: Words,
  accepts: Accepts,
): Generator<Division> {
  const items = itemsInOrder(typed, words)
  const ordered = orderMatters(repeat, typed.given)
    ? orderedEnds({ repeat, items, accepts: forOptionsOnly(accepts) })
    : undefined
  if (ordered) {
    yield { areInWrittenOrder: true, inputs: sliceItems(typed, items, ordered) }
    const checked = orderedEnds({ repeat, items, accepts })
    if (checked && !areEqual(checked, ordered))
      yield { areInWrittenOrder: true, inputs: sliceItems(typed, items, checked) }
  }
  const fullest = fullestEnds(repeat.inner, items)
  // Out of written order, words with no option are dealt again by count, so the same ends may give other rounds.
  const hasBareWords = (): boolean => [...sliceItems(typed, items, fullest)].some(({ given }) => given.length === 0)
  if (!areEqual(fullest, ordered) || hasBareWords())
    yield { areInWrittenOrder: false, inputs: sliceItems(typed, items, fullest) }
}

/** Each number of the words on offer that makes rounds in written order, with no word left behind among the options. */
export const orderedWordCounts = (
  repeat: StepOf<'Repeat'>,
  offer: Input,
  words: Words,
  accepts: Accepts,
): ReadonlyArray<number> => {
  if (!orderMatters(repeat, offer.given)) return []
  const items = itemsInOrder(offer, words)
  const lastOption = items.findLastIndex((item) => !isWord(item))
  return orderedLengths({ repeat, items, accepts })
    .filter((length) => length > lastOption)
    .map((length) => length - offer.given.length)
}
