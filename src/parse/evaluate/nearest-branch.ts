// The errors of a choice in which no branch succeeded: those of the branch that accounts for most of the input.

import type { Fault, ParseError } from '../../outcome/errors.js'
import { aboutLeaves, leavesBlamedBy } from '../../outcome/subject.js'
import { isNameless, labelOf } from '../../outline/naming.js'
import { needsInput } from '../../outline/needs-input.js'
import { isSecret } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { highestRankOf, isTyped, wordCountOf } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import { has } from '../plan/index.js'
import type { Step } from '../plan/step.js'
import { hasInput } from '../scan/index.js'
import { type Attempt, isLack, withErrors } from './attempt.js'
import { withSettingsNamed } from './blame.js'
import { countsOf } from './narrow.js'
import { failWith, leavesIn, type Scope } from './scope.js'

export interface FailedBranch {
  readonly attempt: Attempt
  readonly leaves: ReadonlyArray<Leaf>
  /** The rank of its highest source. */
  readonly rank: number
  /** How much of the input it found bad. A failure with no errors is its subcommand's, and beats any other. */
  readonly faults: number
  /** It can take as many words as it was dealt. */
  readonly fits: boolean
}

export const failedBranchOf = (branch: Step, input: Input, attempt: Attempt, scope: Scope): FailedBranch => {
  const { errors } = attempt.log
  return {
    attempt,
    leaves: leavesIn(branch, scope),
    rank: isTyped(input) ? 0 : highestRankOf(input.given),
    faults: errors.length === 0 ? -1 : errors.filter((error) => !isLack(error)).length,
    fits: has(countsOf(branch, input.given, 'viable', scope), wordCountOf(input)),
  }
}

/** The ids of the settings that a branch failed on. There are none if the line itself rules the branch out. */
export const badSettingsOf = ({ attempt, fits }: FailedBranch, input: Input): ReadonlyArray<string | undefined> => {
  const faults = attempt.log.errors.filter((error) => !isLack(error))
  if (!fits || faults.some(({ at }) => at !== undefined)) return []
  const origins = new Set(faults.map(({ origin }) => origin))
  // A rule across values has no one origin.
  const blamesAll = !isTyped(input) && origins.has(undefined)
  return attempt.log.used
    .filter(({ setting }) => (blamesAll && !setting?.emptiness) || origins.has(setting?.origin))
    .map(({ setting }) => setting?.id)
}

const isVisible = (leaf: Leaf): boolean => !isNameless(leaf) && !leaf.notes.hidden

const anyOf = (alternatives: ReadonlyArray<string>): ReadonlyArray<string> =>
  alternatives.length > 1 ? [`(${alternatives.join(' | ')})`] : alternatives

/** What a step can't do without, as far as help may say. */
const needsOf = (step: Step, scope: Scope): ReadonlyArray<string> => {
  if (!needsInput(step.shape)) return []
  if (step.tag === 'Leaf') return isVisible(step.shape) ? [labelOf(step.shape)] : []
  // A round can't be empty, so `some(flag)` needs its flag.
  if (step.tag === 'Repeat' && !needsInput(step.inner.shape))
    return anyOf(leavesIn(step, scope).filter(isVisible).map(labelOf))
  const needs = step.children.map((child) => needsOf(child, scope)).filter((each) => each.length > 0)
  return step.tag === 'Choice' ? anyOf([...new Set(needs.map((each) => each.join(' ')))]) : needs.flat()
}

/**
 * What every branch needs is simply missing. If there is no such thing, one of the branches is. That can't be said with
 * no branch to name, except of a choice that is wholly hidden, where argparse says it too.
 */
const lackOfChoice = (choice: Step, scope: Scope): Fault | undefined => {
  const branches = choice.children.map((branch) => needsOf(branch, scope)).filter((needs) => needs.length > 0)
  if (branches.length === 0 && !leavesIn(choice, scope).every(({ notes }) => notes.hidden)) return undefined
  const [first = [], ...others] = branches
  const common = [...new Set(first)].filter((need) => others.every((needs) => needs.includes(need)))
  const isCommon = others.length > 0 && common.length > 0
  const named = new Set(isCommon ? common : branches.flat())
  const subject = aboutLeaves(leavesIn(choice, scope).filter((leaf) => named.has(labelOf(leaf))))
  return isCommon ? { _tag: 'Missing', arguments: common, ...subject } : { _tag: 'MissingChoice', branches, ...subject }
}

const crossBranchIdentityOf = (error: ParseError): string =>
  JSON.stringify(
    error._tag === 'InvalidValue' ? [error.at, error.origin, error.refusal._tag, error.refusal.word] : error,
  )

/** The choices that a branch's error lists, unless the argument is hidden or secret there. */
const visibleChoicesOf = (error: ParseError | undefined): ReadonlyArray<string> =>
  error?._tag === 'InvalidValue' &&
  error.refusal._tag === 'NotAChoice' &&
  !leavesBlamedBy(error).some((leaf) => leaf.notes.hidden || isSecret(leaf))
    ? error.refusal.choices
    : []

/**
 * Where bad input leaves several branches equally near, nobody knows which was meant. So only what they all lack is
 * missing, and a word that they all refuse is told the choices of them all.
 */
const sharedErrors = (errors: ReadonlyArray<ParseError>, rivals: ReadonlyArray<FailedBranch>): ParseError[] => {
  const tables = rivals.map(
    ({ attempt }) => new Map(attempt.log.errors.map((error) => [crossBranchIdentityOf(error), error])),
  )
  return errors.flatMap((error): ReadonlyArray<ParseError> => {
    const identity = crossBranchIdentityOf(error)
    if (!tables.every((table) => table.has(identity))) return isLack(error) ? [] : [error]
    if (error._tag !== 'InvalidValue' || error.refusal._tag !== 'NotAChoice') return [error]
    const choices = new Set(tables.flatMap((table) => visibleChoicesOf(table.get(identity))))
    return [choices.size > 0 ? { ...error, refusal: { ...error.refusal, choices: [...choices] } } : error]
  })
}

const isHidden = ({ leaves }: FailedBranch): boolean => leaves.length > 0 && !leaves.some(isVisible)

/**
 * The nearest has the highest source, then the fewest faults, then the right number of words, and then is not hidden.
 */
const byNearness = (a: FailedBranch, b: FailedBranch): number =>
  a.rank - b.rank || a.faults - b.faults || Number(b.fits) - Number(a.fits) || Number(isHidden(a)) - Number(isHidden(b))

/** With no input, a branch has faults only where a rule refused it, and that rule has the most to say. */
const byMostFaults = (a: FailedBranch, b: FailedBranch): number => b.faults - a.faults || byNearness(a, b)

export const failWithNearest = (
  choice: Step,
  failures: ReadonlyArray<FailedBranch>,
  input: Input,
  scope: Scope,
): Attempt => {
  const gotNothing = !isTyped(input) && !hasInput(input.given)
  const onlyLacks = gotNothing && choice.end > choice.first && failures.every(({ faults }) => faults === 0)
  const lack = onlyLacks ? lackOfChoice(choice, scope) : undefined
  if (lack) return failWith(scope, lack)
  const [nearest] = failures.toSorted(gotNothing ? byMostFaults : byNearness)
  if (nearest === undefined) return failWith(scope, { _tag: 'Unsatisfiable' })
  const { attempt, rank, faults } = nearest
  const rivals = failures.filter((failure) => failure.rank === rank && failure.faults === faults)
  const shared =
    faults > 0 && rivals.length > 1 ? withErrors(attempt, sharedErrors(attempt.log.errors, rivals)) : attempt
  return isTyped(input) ? shared : withSettingsNamed(shared, scope)
}
