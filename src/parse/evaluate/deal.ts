// Deals a product's words by count alone, left to right. Each part takes the most that leaves the later parts an exact
// deal. For `src... dest`, three words are dealt as 2 and 1.

import { inputOf, orderedWordCounts, wordCountOf } from '../divide/index.js'
import type { Input, Part } from '../divide/input.js'
import type { Counts } from '../plan/counts.js'
import { atLeast, greatestShare, has, most, NO_WORDS, plus, unwrapped } from '../plan/index.js'
import { typedIn } from '../scan/index.js'
import type { Scope } from './scope.js'
import { dealByPlace } from './second-deal.js'
import { acceptsIn, countsOf } from './survey.js'

/** The numbers of words that the parts can take. */
interface Capacity {
  readonly ofPart: ReadonlyArray<Counts>
  /** For each part, those of all the parts after it, together. */
  readonly afterPart: ReadonlyArray<Counts>
  readonly total: Counts
}

const capacityOf = (ofPart: ReadonlyArray<Counts>): Capacity => {
  const afterPart: Counts[] = []
  let total = NO_WORDS
  for (const counts of ofPart.toReversed()) {
    afterPart.push(total)
    total = plus(counts, total)
  }
  return { ofPart, afterPart: afterPart.reverse(), total }
}

/** The strictest capacity with an exact deal. If none has one, it is the strictest that has a place for every word. */
const capacityFor = (parts: ReadonlyArray<Part>, words: number, scope: Scope): Capacity => {
  let capacity = capacityOf(parts.map(({ step, given }) => countsOf(step, given, 'viable', scope)))
  for (const leniency of ['regrouped', 'excluded', 'lacking'] as const) {
    if (has(capacity.total, words) || parts.every(({ step }) => step.hasFixedCounts)) break
    const wider = capacityOf(parts.map(({ step, given }) => countsOf(step, given, leniency, scope)))
    if (has(wider.total, words) || most(capacity.total) < words) capacity = wider
  }
  return most(capacity.total) < words ? capacityOf(parts.map(({ step }) => step.counts)) : capacity
}

/** A repetition with options takes the most words that put its rounds in written order, if there is such a deal. */
const orderedShareOf = (part: Part, from: number, to: number, later: Counts, scope: Scope): number | undefined => {
  const repeat = unwrapped(part.step)
  const typed = typedIn(part.given)
  if (repeat.tag !== 'Repeat' || repeat.maxWords === 0 || typed.length === 0) return undefined
  const shares = orderedWordCounts(repeat, inputOf(typed, from, to), scope.segment.words, acceptsIn(scope))
  return shares.findLast((share) => has(later, to - from - share))
}

/**
 * How many words each part gets. Short of words, it deals as if the missing ones were there, so the last parts lack
 * them.
 */
export const deal = (parts: ReadonlyArray<Part>, input: Input, scope: Scope): ReadonlyArray<number> => {
  const byPlace = scope.dealsByPlace && dealByPlace(parts, input, scope)
  if (byPlace) return byPlace
  const { ofPart, afterPart, total } = capacityFor(parts, wordCountOf(input), scope)
  // `left` counts the real words still to deal, and `due` counts the missing ones too.
  let left = wordCountOf(input)
  let due = atLeast(total, left)
  return parts.map((part, index) => {
    const later = afterPart[index] ?? NO_WORDS
    const ordered = due === left ? orderedShareOf(part, input.to - left, input.to, later, scope) : undefined
    const share = ordered ?? greatestShare(ofPart[index] ?? NO_WORDS, later, due)
    const real = Math.min(share, left)
    due -= share
    left -= real
    return real
  })
}
