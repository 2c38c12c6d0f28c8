// Step 3: words are dealt by count alone. Each part takes the most that leaves the later parts an exact deal.
import { atLeast, type Counts, greatestShare, has, most, NO_WORDS, plus, repeated } from './counts.js'
import { type Given, NO_VALUES } from './line.js'
import { countsOf, type Reach } from './narrow.js'
import type { Scope } from './scope.js'
import type { Step } from './step.js'

interface Hand {
  readonly counts: ReadonlyArray<Counts>
  /** The counts of all the parts from each index on. */
  readonly totals: ReadonlyArray<Counts>
}

const handOf = (counts: ReadonlyArray<Counts>): Hand => {
  const totals = [NO_WORDS]
  for (const next of counts.toReversed()) totals.push(plus(next, totals.at(-1) ?? NO_WORDS))
  return { counts, totals: totals.reverse() }
}

const totalOf = ({ totals }: Hand): Counts => totals[0] ?? NO_WORDS

/** How many of `n` words each part of a product gets. Short of words, it deals as if the missing ones were there. */
export const deal = (
  product: Step,
  parts: ReadonlyArray<Given | undefined>,
  n: number,
  scope: Scope,
): ReadonlyArray<number> => {
  const within = (reach: Reach): Hand =>
    handOf(product.children.map((part, index) => countsOf(part, parts[index] ?? NO_VALUES, reach, scope)))
  let hand = within('viable')
  for (const reach of ['excluded', 'lacking'] as const) {
    if (product.steady || has(totalOf(hand), n)) break
    const wider = within(reach)
    if (has(totalOf(wider), n) || most(totalOf(hand)) < n) hand = wider
  }
  const { counts, totals } = most(totalOf(hand)) < n ? handOf(product.children.map((part) => part.counts)) : hand
  let due = atLeast(totals[0] ?? NO_WORDS, n)
  let left = n
  return counts.map((own, index) => {
    const share = greatestShare(own, totals[index + 1] ?? NO_WORDS, due)
    const real = Math.min(share, left)
    due -= share
    left -= real
    return real
  })
}

/** How many of `n` words each round gets, in a repetition that has nothing but words. */
export const dealRounds = (round: Counts, min: number, max: number, n: number): ReadonlyArray<number> => {
  const shares: number[] = []
  const unbounded = repeated(round, 0, Infinity)
  const after = (done: number, words: number): Counts =>
    done >= min && max - done >= words ? unbounded : repeated(round, Math.max(0, min - done), Math.max(0, max - done))
  let due = atLeast(after(0, Infinity), n)
  for (let left = n; left > 0; ) {
    const share = due === Infinity ? -1 : greatestShare(round, after(shares.length + 1, due), due)
    // With no deal to be had, full rounds lead to the error that says so.
    const real = Math.min(share > 0 ? share : Math.max(most(round), 1), left)
    shares.push(real)
    due -= real
    left -= real
  }
  return shares
}
