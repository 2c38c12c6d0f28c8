// The errors of a choice that was given parts of different branches.

import { itemAt } from '../../description/value.js'
import type { Fault, ParseError, Place } from '../../outcome/errors.js'
import { aboutLeaves, aboutTokens, leavesBlamedBy, tokensBlamedBy } from '../../outcome/subject.js'
import { labelOf } from '../../outline/naming.js'
import type { Leaf } from '../../outline/shape.js'
import { groupBy } from '../../support/collections.js'
import { inputOf, wordCountOf } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import { holdersOf, leavesIn, owns } from '../plan/index.js'
import type { Step } from '../plan/step.js'
import { leafAnswering, typedIn } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { type Attempt, attemptOf, FAILED, isLack, joinLogs, logOf, withErrors } from './attempt.js'
import { evaluate } from './evaluate.js'
import { failWith, placeOfOccurrence, placeOfWord, type Scope } from './scope.js'

const isBadValue = ({ _tag }: ParseError): boolean =>
  _tag === 'InvalidValue' || _tag === 'MissingValue' || _tag === 'UnexpectedValue'

/** A bad value is a fault whichever branch the user goes on to keep. Each group of occurrences has a branch. */
const withBadValues = (conflict: Attempt, choice: Step, groups: ReadonlyArray<Given>, scope: Scope): Attempt => {
  const errors = groups.flatMap((group) => evaluate(choice, inputOf(group), scope).log.errors.filter(isBadValue))
  return attemptOf(FAILED, joinLogs([conflict.log, logOf({ errors })]))
}

/**
 * The earlier option to name in a conflict: one that shares no branch with this one, or else the one just before it.
 */
const rivalOf = (choice: Step, occurrence: Occurrence, typed: Given): Occurrence => {
  const holders = holdersOf(choice, occurrence.target)
  const earlier = typed.slice(0, typed.indexOf(occurrence))
  return earlier.find(({ target }) => !holders.some((branch) => owns(branch, target))) ?? earlier.at(-1) ?? occurrence
}

const conflictOf = (leaf: Leaf, other: Leaf): Extract<Fault, { _tag: 'Conflict' }> => ({
  _tag: 'Conflict',
  argument: labelOf(leaf),
  other: labelOf(other),
  ...aboutLeaves([leaf, other]),
})

/** A choice has one conflict, as in argparse: the first option that no branch owns together with those before it. */
export const failWithConflict = (choice: Step, typed: Given, scope: Scope): Attempt => {
  const { plan } = scope.segment
  const byTarget = groupBy(typed, ({ target }) => target)
  let live = choice.children
  for (const [target, [first]] of byTarget) {
    const remaining = live.filter((branch) => owns(branch, target))
    if (remaining.length === 0) {
      const leaf = leafAnswering(choice, target, plan)
      const other = leafAnswering(live[0] ?? choice, rivalOf(choice, first, typed).target, plan)
      const conflict = failWith(scope, conflictOf(leaf, other), placeOfOccurrence(scope, first))
      return withBadValues(conflict, choice, [...byTarget.values()], scope)
    }
    live = remaining
  }
  return failWith(scope, { _tag: 'Unsatisfiable' })
}

const positionalsIn = (step: Step): ReadonlyArray<Leaf> => leavesIn(step).filter(({ node }) => node._tag === 'Argument')

/** Only a branch that the options rule out can take so many words. */
export const failWithExcludedWord = (choice: Step, input: Input, scope: Scope): Attempt => {
  const typed = typedIn(input.given)
  const branch = choice.children.find(({ maxWords }) => maxWords >= wordCountOf(input)) ?? choice
  const [positional] = positionalsIn(branch)
  const rival = typed.find(({ target }) => !owns(branch, target))
  if (positional === undefined || rival === undefined) return failWith(scope, { _tag: 'Unsatisfiable' })
  const conflict = conflictOf(positional, leafAnswering(choice, rival.target, scope.segment.plan))
  return withBadValues(failWith(scope, conflict, placeOfWord(scope, input.from)), choice, [typed], scope)
}

/** Whether a leaf has a list of choices, with this word among them. */
export const hasChoice = ({ node }: Leaf, word: string, scope: Scope): boolean => {
  const reader = 'reader' in node ? itemAt(node.reader, 0) : undefined
  return reader?.choices !== undefined && reader.read(word, scope.tokens.context)._tag === 'Right'
}

/** Whether a branch has a visible argument of this name, with this word among its choices. */
const offers = (branch: Step, argument: string, word: string, scope: Scope): boolean =>
  leavesIn(branch).some((leaf) => !leaf.notes.hidden && labelOf(leaf) === argument && hasChoice(leaf, word, scope))

/** What rules a branch out: the first option that it doesn't own, or else the first word that it has no place for. */
const objectionTo = (
  branch: Step,
  chosen: Step,
  input: Input,
  scope: Scope,
): { readonly leaf: Leaf; readonly place: Place } | undefined => {
  const option = typedIn(input.given).find(({ target }) => !owns(branch, target))
  if (option) {
    return { leaf: leafAnswering(chosen, option.target, scope.segment.plan), place: placeOfOccurrence(scope, option) }
  }
  const positionals = positionalsIn(chosen)
  const positional = positionals[branch.maxWords] ?? positionals.at(-1)
  return positional && { leaf: positional, place: placeOfWord(scope, input.from + branch.maxWords) }
}

/** The conflict that an invalid choice really is, if its word belongs to a branch that the line has ruled out. */
const conflictBehind = (
  error: ParseError,
  choice: Step,
  tried: ReadonlyArray<Step>,
  input: Input,
  scope: Scope,
): ParseError | undefined => {
  if (error._tag !== 'InvalidValue' || error.refusal._tag !== 'NotAChoice') return undefined
  const { argument: other, refusal, path, origin } = error
  const offering = choice.children.filter((branch) => offers(branch, other, refusal.word, scope))
  const [meant] = offering
  if (!meant || path !== scope.segment.plan.outline.path || offering.some((branch) => tried.includes(branch))) {
    return undefined
  }
  const objection = objectionTo(meant, tried[0] ?? choice, input, scope)
  const [refuser] = leavesBlamedBy(error)
  if (objection === undefined || refuser === undefined) return undefined
  // A setting doesn't show on the line, so its origin is the more useful place.
  const place = origin && origin._tag !== 'ArgumentFile' ? { path, origin } : objection.place
  // The refused word is the only one that it shows.
  const shown = { otherWord: refusal.word, ...place, ...aboutTokens(tokensBlamedBy(error)) }
  return { ...conflictOf(objection.leaf, refuser), ...shown }
}

/**
 * In `--auth none --token x`, the token leaves only the branch of `--auth token`, which refuses `none`. Yet `none` is a
 * good word, so this makes that error a conflict. Nobody knows which branch was meant, so nothing is missing from
 * either.
 */
export const withRuledOutValueAsConflict = (
  attempt: Attempt,
  choice: Step,
  tried: ReadonlyArray<Step>,
  input: Input,
  scope: Scope,
): Attempt => {
  if (tried.length === choice.children.length) return attempt
  const { errors } = attempt.log
  for (const refused of errors) {
    const conflict = refused.omitted ? undefined : conflictBehind(refused, choice, tried, input, scope)
    if (conflict === undefined) continue
    const replaced = errors.map((error) => (error === refused ? conflict : error))
    return withErrors(
      attempt,
      replaced.filter((error) => !isLack(error)),
    )
  }
  return attempt
}
