// Rounds of words alone, which are divided by count: each takes the most that leaves whole rounds after it.
//
// If a round takes two words or three, seven words are dealt as 3, 2, 2.

import type { Counts } from '../plan/counts.js'
import { atLeast, greatestShare, has, most, totalsOfRounds } from '../plan/index.js'

export interface Bounds {
  readonly min: number
  readonly max: number
}

/**
 * How many words each round gets. Short of words, it deals as if the missing ones were there, so the last round lacks
 * them.
 */
export const dealRounds = (round: Counts, { min, max }: Bounds, words: number): ReadonlyArray<number> => {
  const shares: number[] = []
  /** The numbers of words that can follow, after this many more rounds. */
  const countsAfter = (more: number): Counts => {
    const done = shares.length + more
    return done > max ? [] : totalsOfRounds(round, Math.max(0, min - done), max - done)
  }
  // `left` counts the real words still to deal, and `due` counts the missing ones too.
  let left = words
  let due = atLeast(countsAfter(0), words)
  while (left > 0) {
    const greatest = due === Infinity ? -1 : greatestShare(round, countsAfter(1), due)
    const isExact = greatest > 0
    // With no exact deal, full rounds lead to the error that says so.
    const share = isExact ? greatest : Math.max(most(round), 1)
    // Shares never grow from round to round, so one look ahead can settle a long run of equal ones. The run
    // doubles for as long as the words after it still make whole rounds.
    let run = 1
    while (run * share < left && (!isExact || has(countsAfter(2 * run), due - 2 * run * share))) run *= 2
    for (; run > 0 && left > 0; run--) {
      shares.push(Math.min(share, left))
      left -= share
      due -= share
    }
  }
  return shares
}
