// Options with `greedy: false`. Such an option first takes every value that it can, as any other does. Settling may then
// turn its last values into words.

import { isValue } from './match.js'
import type { NonGreedyList, Segment } from './segment.js'
import type { Tokens } from './tokens.js'

/** Notes which of an occurrence's values could be words: those at its end that it doesn't need, and that are no options. */
export const noteNonGreedyList = (
  { list }: Tokens,
  segment: Segment,
  occurrence: NonGreedyList['occurrence'],
): void => {
  const { target, at, values } = occurrence
  let fewest = values
  while (fewest > target.min && isValue(list[at + fewest] ?? '', segment.plan)) fewest--
  if (fewest === values) return
  segment.nonGreedyLists ??= []
  segment.nonGreedyLists.push({ occurrence, fewest })
  segment.spareWords += values - fewest
}
