// The errors of a choice in which no branch succeeded: those of the branch that accounts for most of the input.

import type { ParseError } from '../../outcome/errors.js'
import { leavesBlamedBy } from '../../outcome/subject.js'
import { isSecret } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { leastBy } from '../../support/collections.js'
import { gotNothing, highestRankOf, isTyped, wordCountOf } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import { has, leavesIn } from '../plan/index.js'
import type { Step } from '../plan/step.js'
import { RANKS } from '../scan/index.js'
import { type Attempt, isLack, withErrors } from './attempt.js'
import { withSettingsNamed } from './blame.js'
import { hasChoice } from './conflicts.js'
import { isListed, lackOfChoice } from './missing-choice.js'
import { failWith, type Scope } from './scope.js'
import { countsOf } from './survey.js'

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
    leaves: leavesIn(branch),
    rank: isTyped(input) ? RANKS.line : highestRankOf(input.given),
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

const crossBranchIdentityOf = (error: ParseError): string =>
  JSON.stringify(
    error._tag === 'InvalidValue' ? [error.at, error.origin, error.refusal._tag, error.refusal.word] : error,
  )

const errorsByIdentity = ({ attempt }: FailedBranch): ReadonlyMap<string, ParseError> =>
  new Map(attempt.log.errors.map((error) => [crossBranchIdentityOf(error), error]))

/** The choices that a branch's error lists, unless the argument is hidden or secret there. */
const visibleChoicesOf = (error: ParseError | undefined): ReadonlyArray<string> =>
  error?._tag === 'InvalidValue' &&
  error.refusal._tag === 'NotAChoice' &&
  !leavesBlamedBy(error).some((leaf) => leaf.notes.hidden || isSecret(leaf))
    ? error.refusal.choices
    : []

/** A word that several branches refuse is told the choices of them all. */
const withChoicesOfAll = (errors: ReadonlyArray<ParseError>, branches: ReadonlyArray<FailedBranch>): ParseError[] => {
  const tables = branches.map(errorsByIdentity)
  return errors.map((error) => {
    if (error._tag !== 'InvalidValue' || error.refusal._tag !== 'NotAChoice') return error
    const choices = new Set(tables.flatMap((table) => visibleChoicesOf(table.get(crossBranchIdentityOf(error)))))
    return choices.size > 0 ? { ...error, refusal: { ...error.refusal, choices: [...choices] } } : error
  })
}

/** Where bad input leaves several branches equally near, nobody knows which was meant. So only what they all lack is missing. */
const withCommonLacks = (errors: ReadonlyArray<ParseError>, rivals: ReadonlyArray<FailedBranch>): ParseError[] => {
  const tables = rivals.map(errorsByIdentity)
  return errors.filter((error) => !isLack(error) || tables.every((table) => table.has(crossBranchIdentityOf(error))))
}

/**
 * The branches that refuse the fewest words that are among the choices of another. In `(--mode name X | --mode id N)`,
 * the word `id` picks the second branch, however much is wrong with the rest.
 */
const pickedByWords = (failures: ReadonlyArray<FailedBranch>, scope: Scope): ReadonlyArray<FailedBranch> => {
  const tables = failures.map(errorsByIdentity)
  const verdicts = new Map<string, boolean>()
  const picksAnother = (error: ParseError): boolean => {
    if (error._tag !== 'InvalidValue' || error.refusal._tag !== 'NotAChoice') return false
    const identity = crossBranchIdentityOf(error)
    const takesIt = ({ leaves }: FailedBranch, index: number): boolean =>
      !tables[index]?.has(identity) && leaves.some((leaf) => hasChoice(leaf, error.refusal.word, scope))
    const verdict = verdicts.get(identity) ?? failures.some(takesIt)
    verdicts.set(identity, verdict)
    return verdict
  }
  return leastBy(failures, ({ attempt }) => attempt.log.errors.filter(picksAnother).length)
}

const isUnlisted = ({ leaves }: FailedBranch): boolean => leaves.length > 0 && !leaves.some(isListed)

/** The nearest has the fewest faults, then the right number of words, and then is not hidden. */
const byNearness = (a: FailedBranch, b: FailedBranch): number =>
  a.faults - b.faults || Number(b.fits) - Number(a.fits) || Number(isUnlisted(a)) - Number(isUnlisted(b))

/** With no input, a branch has faults only where a rule refused it, and that rule has the most to say. */
const byMostFaults = (a: FailedBranch, b: FailedBranch): number => b.faults - a.faults || byNearness(a, b)

export const failWithNearest = (
  choice: Step,
  failures: ReadonlyArray<FailedBranch>,
  input: Input,
  scope: Scope,
): Attempt => {
  const onlyLacks = gotNothing(input) && choice.end > choice.first && failures.every(({ faults }) => faults === 0)
  const lack = onlyLacks ? lackOfChoice(choice, scope.segment.plan.root) : undefined
  if (lack) return failWith(scope, lack)

  const ofHighestSource = leastBy(failures, ({ rank }) => rank)
  const picked = pickedByWords(ofHighestSource, scope)
  const [nearest] = picked.toSorted(gotNothing(input) ? byMostFaults : byNearness)
  if (nearest === undefined) return failWith(scope, { _tag: 'Unsatisfiable' })
  const { attempt, faults } = nearest
  const rivals = faults > 0 ? picked.filter((failure) => failure.faults === faults) : []
  const shared = withErrors(attempt, withChoicesOfAll(withCommonLacks(attempt.log.errors, rivals), picked))
  return isTyped(input) ? shared : withSettingsNamed(shared, scope)
}
