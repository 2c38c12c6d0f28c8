import type { ParseError } from '../../outcome/errors.js'
import type { Segment } from '../scan/segment.js'
import type { Judge } from './trials.js'

/**
 * What clues are made from. It has no token but as the user may be shown it, so no hint can tell what a masked word is like:
 * to a clue, that word is `***`.
 */
export interface BadLine {
  /** Those of its commands, the root's first. */
  readonly segments: ReadonlyArray<Segment>
  /** They are masked already. */
  readonly errors: ReadonlyArray<ParseError>
  readonly hasConfig: boolean
  /** The token at this index, masked. Past the line's end it is empty. */
  readonly shownAt: (at: number) => string
  readonly judge: Judge
}

/** Only the first few of a long line's words are looked at, since only a few hints are shown. */
export const MOST_WORDS = 20

/** The first few indexes from `start` up to `end`. */
export const firstIndexesIn = (start: number, end: number): ReadonlyArray<number> =>
  Array.from({ length: Math.min(end - start, MOST_WORDS) }, (_, nth) => start + nth)
