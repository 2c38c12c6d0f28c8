// The stage between the sources and evaluation. It settles which tokens are a command's words, how many of them its
// positionals get, and what becomes of the others. That can depend on options and settings, so the scan can't know it.

import { inputOf } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import type { Log } from '../evaluate/attempt.js'
import { countsOf, EMPTY_LOG } from '../evaluate/index.js'
import type { Scope } from '../evaluate/scope.js'
import { most } from '../plan/index.js'
import { EMPTY, givenTo, hasLeftoversKept, lastSegmentOf, tokenIndexesFrom } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import type { Leftover } from '../scan/segment.js'
import { afterHandingBack, mayHandBack } from './hand-back.js'
import { refuseLeftovers, withDashesIfNeeded } from './leftovers.js'

export interface Settlement {
  /** It has the settled segment, and what `unrecognized` gives. */
  readonly scope: Scope
  /** What the command's parser gets. */
  readonly input: Input
  /** The errors of the tokens that nothing takes. */
  readonly log: Log
  /** The tokens that are left to an `unrecognized` of a command above. */
  readonly leftovers: ReadonlyArray<Leftover>
}

/** How many words the positionals get. A word that only a branch out of play could take is given to it, to be refused. */
const wordsTakenIn = (given: Given, scope: Scope): number => {
  const { words, plan } = scope.segment
  const { root } = plan
  if (root.hasFixedCounts) return Math.min(words.length, root.maxWords)
  if (words.length <= most(countsOf(root, given, 'viable', scope))) return words.length
  const leniency = hasLeftoversKept(scope.segment) ? 'excluded' : 'lacking'
  return Math.min(words.length, most(countsOf(root, given, leniency, scope)))
}

/** What nothing takes goes to the nearest `unrecognized`, here or above, and without one it is an error. */
const settleLeftovers = (settled: Settlement, fromBelow: ReadonlyArray<Leftover>): Settlement => {
  const { scope, input } = settled
  const { segment, tokens } = scope
  const extraWords = tokenIndexesFrom(segment.words, input.to).map((at) => ({ at, word: tokens.list[at] ?? '' }))
  const unknownOptions = segment.irregularities?.unknownOptions ?? []
  const leftovers = [...unknownOptions, ...extraWords, ...fromBelow].sort((a, b) => a.at - b.at)
  if (segment.plan.keepsLeftovers) {
    return { ...settled, scope: { ...scope, leftovers: withDashesIfNeeded(leftovers, lastSegmentOf(segment)) } }
  }
  return hasLeftoversKept(segment) ? { ...settled, leftovers } : { ...settled, log: refuseLeftovers(leftovers, scope) }
}

/** `fromBelow` has the tokens that the subcommand has left over. */
export const settle = (unsettled: Scope, fromBelow: ReadonlyArray<Leftover>): Settlement => {
  const segment = mayHandBack(unsettled) ? afterHandingBack(unsettled) : unsettled.segment
  const scope = segment === unsettled.segment ? unsettled : { ...unsettled, segment }
  const given = givenTo(segment)
  const input = inputOf(given, 0, wordsTakenIn(given, scope))
  const settled = { scope, input, log: EMPTY_LOG, leftovers: EMPTY }
  const hasLeftovers = segment.irregularities !== undefined || input.to < segment.words.length || fromBelow.length > 0
  return hasLeftovers ? settleLeftovers(settled, fromBelow) : settled
}
