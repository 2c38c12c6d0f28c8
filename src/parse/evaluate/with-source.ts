// Evaluates `withSource`: a step's value, and where that came from.

import type { Source } from '../../description/tree.js'
import { isSecret, publicSpellingOf } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { leastBy } from '../../support/collections.js'
import type { Input } from '../divide/input.js'
import { leavesIn } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { EMPTY, leafAnswering, rankOf, spellingOf, tokenIndexOf, typedIn } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import { type Attempt, attemptOf, FAILED, type Visit } from './attempt.js'
import { evaluate } from './evaluate.js'
import type { Scope } from './scope.js'

/** The positional that took the first of the words that these visits got. */
const firstPositionalIn = (visits: ReadonlyArray<Visit>): Leaf | undefined => {
  const visit = visits.find(({ input }) => input.from < input.to)
  return visit && (visit.step.tag === 'Leaf' ? visit.step.shape : firstPositionalIn(visit.children))
}

/** What was typed for a step, and for which leaf: its last option, or else its first word, or else the first leftover. */
const typedFor = (
  step: Step,
  { given, from, to }: Input,
  visits: ReadonlyArray<Visit>,
  scope: Scope,
): readonly [spelling: string | undefined, leaf: Leaf | undefined] => {
  const { segment, tokens, leftovers } = scope
  const last = typedIn(given).at(-1)
  if (last) return [spellingOf(last, tokens), leafAnswering(step, last.target, segment.plan)]
  if (from < to) return [tokens.list[tokenIndexOf(segment.words, from)], firstPositionalIn(visits)]
  const collector = leavesIn(step).find(({ node }) => node._tag === 'Unrecognized')
  return [collector && leftovers[0], collector]
}

const highestSourceOf = (used: Given, { tokens }: Scope): Source => {
  const [highest] = leastBy(used, rankOf)
  return highest
    ? (highest.setting?.origin ?? { _tag: 'Argv', spelling: spellingOf(highest, tokens) })
    : { _tag: 'Default' }
}

export const evaluateWithSource = (step: StepOf<'Sourced'>, input: Input, scope: Scope): Attempt => {
  // Only the visits tell whether the first word went to a secret.
  const needsVisits = !scope.isTraced && input.from < input.to && leavesIn(step).some(isSecret)
  const inner = evaluate(step.inner, input, needsVisits ? { ...scope, isTraced: true } : scope)
  const log = needsVisits ? { ...inner.log, visits: EMPTY } : inner.log
  if (inner.value === FAILED) return attemptOf(FAILED, log)
  const [typed, leaf] = typedFor(step, input, inner.log.visits, scope)
  if (typed === undefined) return attemptOf({ value: inner.value, source: highestSourceOf(log.used, scope) }, log)
  const spelling = leaf ? publicSpellingOf(leaf, typed) : typed
  return attemptOf({ value: inner.value, source: { _tag: 'Argv', spelling } }, log)
}
