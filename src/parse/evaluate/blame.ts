// The errors of rules and of bounds, and the input that an error is blamed on.

import type { Place } from '../../outcome/errors.js'
import type { SetArgument } from '../../outcome/grammar-faults.js'
import { aboutLeaves } from '../../outcome/subject.js'
import { labelOf } from '../../outline/naming.js'
import { isTyped, NO_INPUT, wordCountOf } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import type { Step, StepOf } from '../plan/step.js'
import { isInput, typedIn } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import { evaluate } from './evaluate.js'
import { FAILED, fail, isKnownLack, leavesIn, placeOfOccurrence, placeOfWord, type Scope } from './scope.js'

/** The visible arguments that these settings gave, each once. */
const setArgumentsOf = (used: Given, { segment }: Scope): ReadonlyArray<SetArgument> => {
  const byLeaf = new Map<unknown, SetArgument>()
  for (const each of used) {
    const leaf = segment.plan.outline.leaves[each.target.leaves[0] ?? -1]
    if (leaf && each.setting && isInput(each) && !leaf.notes.hidden && !byLeaf.has(leaf)) {
      byLeaf.set(leaf, { argument: labelOf(leaf), origin: each.setting.origin })
    }
  }
  return [...byLeaf.values()]
}

/**
 * Evaluates a step that only settings have given anything. If it lacks something, nothing on the line shows why that
 * is needed, so the error is told which settings gave the rest.
 */
export const withSettingsNamed = (scope: Scope, evaluateStep: () => unknown): unknown => {
  const { errors, used, segment } = scope
  const errorsBefore = errors.length
  const usedBefore = used.length
  const value = evaluateStep()
  const alongside = value === FAILED ? setArgumentsOf(used.slice(usedBefore), scope) : []
  if (alongside.length === 0) return value
  for (const error of errors.splice(errorsBefore)) {
    const isMissing = error._tag === 'Missing' || error._tag === 'MissingChoice'
    errors.push(isMissing && error.path === segment.plan.outline.path ? { alongside, ...error } : error)
  }
  return value
}

/** Where a step's value came from. Whatever was typed hides its settings. Several words have no one place. */
const placeOfInput = (input: Input, used: Given, scope: Scope): Place | undefined => {
  const occurrence = isTyped(input) ? typedIn(input.given).at(-1) : (used[0] ?? input.given.at(-1))
  if (occurrence) return placeOfOccurrence(scope, occurrence)
  return wordCountOf(input) === 1 ? placeOfWord(scope, input.from) : undefined
}

/** Whether a step stands for one argument, or for the last of several. */
const isOneValue = (step: Step): boolean =>
  step.end - step.first === 1 ||
  (step.tag === 'Repeat' ? step.shape.lastWins : step.inner !== undefined && isOneValue(step.inner))

/** A rule about one value is blamed on the place of that value. A rule across values names the settings that it saw. */
export const failWithRule = (
  rule: Step,
  reason: string,
  input: Input,
  usedBefore: number,
  scope: Scope,
): typeof FAILED => {
  // A token that is already at fault may have been meant as what the rule finds wanting.
  const possiblyMeant = scope.segment.irregularities?.possiblyMeant
  if (possiblyMeant && leavesIn(rule, scope).some((leaf) => possiblyMeant.has(labelOf(leaf)))) return FAILED
  const used = scope.used.slice(usedBefore)
  if (isOneValue(rule)) return fail(scope, { _tag: 'Rejected', reason }, placeOfInput(input, used, scope))
  const alongside = setArgumentsOf(used, scope)
  return fail(scope, { _tag: 'Rejected', reason, ...(alongside.length > 0 && { alongside }) })
}

/** Says what one more round would need. If a round needs nothing, as a flag does, it needs any one of its leaves. */
const failWithNextRound = ({ inner }: StepOf<'Repeat'>, scope: Scope): typeof FAILED => {
  if (evaluate(inner, NO_INPUT, scope) === FAILED) return FAILED
  const leaves = leavesIn(inner, scope)
  const visible = leaves.filter(({ notes }) => !notes.hidden)
  const lacking = visible.length > 0 ? visible : leaves
  const labels = lacking.map(labelOf)
  const subject = aboutLeaves(lacking)
  if (labels.length > 1)
    return fail(scope, { _tag: 'MissingChoice', branches: labels.map((label) => [label]), ...subject })
  return fail(scope, labels.length > 0 ? { _tag: 'Missing', arguments: labels, ...subject } : { _tag: 'Unsatisfiable' })
}

/** A repetition has too few rounds, or too many. */
export const failWithBounds = (
  repeat: StepOf<'Repeat'>,
  rounds: number,
  input: Input,
  usedBefore: number,
  scope: Scope,
): typeof FAILED => {
  const { min, max } = repeat.shape
  const isShort = rounds < min
  const hasOnlyWords = typedIn(input.given).length === 0 && wordCountOf(input) > 0
  if (isShort && (rounds === 0 || hasOnlyWords)) {
    const errorsBefore = scope.errors.length
    failWithNextRound(repeat, scope)
    if (rounds > 0) forgetRepeatedLacks(scope, errorsBefore)
    return FAILED
  }
  const argument = leavesIn(repeat, scope).map(labelOf).join(' ')
  const fault = { _tag: isShort ? 'TooFew' : 'TooMany', argument, limit: isShort ? min : max } as const
  return fail(scope, fault, placeOfInput(input, scope.used.slice(usedBefore), scope))
}

/** What several rounds lack is said once. This forgets each of the latest errors that an earlier one has said. */
export const forgetRepeatedLacks = ({ errors }: Scope, errorsBefore: number): void => {
  for (const error of errors.splice(errorsBefore)) {
    if (error.omitted !== undefined || !isKnownLack(error, errors)) errors.push(error)
  }
}
