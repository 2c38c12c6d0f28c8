// The errors of rules and of bounds, and the input that an error is blamed on.

import type { ParseError, Place } from '../../outcome/errors.js'
import type { SetArgument } from '../../outcome/grammar-faults.js'
import { aboutLeaves, lackOfAll, lackOfAny, requirementOf, withSubjectHidden } from '../../outcome/subject.js'
import { labelOf } from '../../outline/naming.js'
import type { Leaf } from '../../outline/shape.js'
import { inputOf, isTyped, wordCountOf } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import { leavesIn, unwrapped } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { isInput, leafAnswering, typedIn } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import { type Attempt, afterLog, attemptOf, FAILED, type Log, repeatsLack, withErrors } from './attempt.js'
import { evaluate } from './evaluate.js'
import { failWith, placeOfOccurrence, placeOfWord, type Scope } from './scope.js'
import { settingsForRound } from './setting-rounds.js'
import { settingsJoining } from './waiting-settings.js'

/** The visible arguments that these settings gave, each once. */
const setArgumentsOf = (used: Given, { segment: { plan } }: Scope): ReadonlyArray<SetArgument> => {
  const byLeaf = new Map<unknown, SetArgument>()
  for (const each of used) {
    const leaf = leafAnswering(plan.root, each.target, plan)
    if (each.setting?.origin && isInput(each) && !leaf.notes.hidden && !byLeaf.has(leaf)) {
      byLeaf.set(leaf, withSubjectHidden({ argument: labelOf(leaf), origin: each.setting.origin }, aboutLeaves([leaf])))
    }
  }
  return [...byLeaf.values()]
}

/**
 * For a step that only settings have given anything. If it lacks something, nothing on the line shows why that is
 * needed, so the error is told which settings gave the rest.
 */
export const withSettingsNamed = (attempt: Attempt, scope: Scope): Attempt => {
  const { errors, used } = attempt.log
  const alongside = attempt.value === FAILED ? setArgumentsOf(used, scope) : []
  if (alongside.length === 0) return attempt
  const isOwnLack = ({ _tag, path }: ParseError): boolean =>
    (_tag === 'Missing' || _tag === 'MissingChoice') && path === scope.segment.plan.outline.path
  return withErrors(
    attempt,
    errors.map((error) => (isOwnLack(error) ? { alongside, ...error } : error)),
  )
}

/** Where a step's value came from. Whatever was typed hides its settings. Several words have no one place. */
const placeOfInput = (input: Input, used: Given, scope: Scope): Place | undefined => {
  const occurrence = isTyped(input) ? typedIn(input.given).at(-1) : (used[0] ?? input.given.at(-1))
  if (occurrence) return placeOfOccurrence(scope, occurrence)
  return wordCountOf(input) === 1 ? placeOfWord(scope, input.from) : undefined
}

/** Whether a step stands for one argument, or for the last of several. */
const isOneValue = (step: Step): boolean => {
  const { shape, first, end } = unwrapped(step)
  return end - first === 1 || (shape._tag === 'Repeat' && shape.lastWins)
}

/** A rule about one value is blamed on the place of that value. A rule across values names the settings that it saw. */
export const failWithRule = (rule: Step, reason: string, input: Input, used: Given, scope: Scope): Attempt => {
  // A token that is already at fault may have been meant as what the rule finds wanting.
  const possiblyMeant = scope.segment.irregularities?.possiblyMeant
  if (possiblyMeant && leavesIn(rule).some((leaf) => possiblyMeant.has(leaf))) return attemptOf(FAILED)
  if (isOneValue(rule)) return failWith(scope, { _tag: 'Rejected', reason }, placeOfInput(input, used, scope))
  const alongside = setArgumentsOf(used, scope)
  return failWith(scope, { _tag: 'Rejected', reason, ...(alongside.length > 0 && { alongside }) })
}

/** What several rounds lack is said once. This drops each error of a round that an earlier one has said. */
export const withoutRepeatedLacks = (round: Attempt, earlier: ReadonlyArray<ParseError>): Attempt => {
  const errors: ParseError[] = []
  for (const error of round.log.errors)
    if (!repeatsLack(error, earlier) && !repeatsLack(error, errors)) errors.push(error)
  return withErrors(round, errors)
}

const failForLackOfAny = (leaves: ReadonlyArray<Leaf>, scope: Scope): Attempt => {
  const visible = leaves.filter(({ notes }) => !notes.hidden)
  const needs = (visible.length > 0 ? visible : leaves).map(requirementOf)
  if (needs.length === 0) return failWith(scope, { _tag: 'Unsatisfiable' })
  return failWith(scope, needs.length === 1 ? lackOfAll(needs) : lackOfAny(needs.map((need) => [need])))
}

/** Says what one more round would need. If a round needs nothing, as a flag does, it needs any one of its leaves. */
const failWithNextRound = (repeat: StepOf<'Repeat'>, rounds: number, { given }: Input, scope: Scope): Attempt => {
  const { inner } = repeat
  const waiting = given.filter(({ setting }) => setting?.roundsAwaited)
  const settings = settingsForRound(settingsJoining(repeat, waiting, scope.segment.plan), rounds)
  const round = evaluate(inner, inputOf(settings), scope)
  if (round.value === FAILED) return round
  const isWaiting = (number: number): boolean => waiting.some(({ target }) => target.leaves.includes(number))
  const starters = leavesIn(inner).filter((_, nth) => !isWaiting(inner.first + nth))
  return afterLog(round.log, failForLackOfAny(starters, scope))
}

/** A repetition has too few rounds, or too many. `log` is that of the rounds that it has. */
export const failWithBounds = (
  repeat: StepOf<'Repeat'>,
  rounds: number,
  input: Input,
  log: Log,
  scope: Scope,
): Attempt => {
  const { min, max } = repeat.shape
  const isShort = rounds < min
  const hasOnlyWords = typedIn(input.given).length === 0 && wordCountOf(input) > 0
  if (isShort && rounds === 0) return failWithNextRound(repeat, rounds, input, scope)
  if (isShort && hasOnlyWords) return withoutRepeatedLacks(failWithNextRound(repeat, rounds, input, scope), log.errors)
  const leaves = leavesIn(repeat)
  const argument = leaves.map(labelOf).join(' ')
  const fault = { _tag: isShort ? 'TooFew' : 'TooMany', argument, limit: isShort ? min : max } as const
  return failWith(scope, { ...fault, ...aboutLeaves(leaves) }, placeOfInput(input, log.used, scope))
}
