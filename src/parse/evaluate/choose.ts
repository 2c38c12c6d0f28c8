// Evaluates a choice. What was typed rules branches out, and of those that are left, the first to succeed wins.

import { givenToBranch, gotNothing, highestRankOf, isTyped, withGiven, wordCountOf } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import { liveBranchesOf } from '../plan/index.js'
import type { Step } from '../plan/step.js'
import { typedIn } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import { type Attempt, FAILED } from './attempt.js'
import { failWithConflict, failWithExcludedWord, withRuledOutValueAsConflict } from './conflicts.js'
import { evaluate } from './evaluate.js'
import { withFalseSettingsNoted } from './false-settings.js'
import { badSettingsOf, type FailedBranch, failedBranchOf, failWithNearest } from './nearest-branch.js'
import type { Scope } from './scope.js'
import { waitingFor } from './waiting-settings.js'

/**
 * The order in which to try branches. With nothing typed, they go by their highest source, so
 * `[none, config, variable]` becomes `[variable, config, none]`. What is typed outranks every setting, and all the
 * branches share it. So then only those with settings change places, among themselves: `[none, variable, config]`.
 */
const inOrderOfSource = (branches: ReadonlyArray<Step>, input: Input): ReadonlyArray<Step> => {
  // What is typed may start the round that a setting waits for, so then that setting counts too.
  const settings = input.given
    .filter(({ setting }) => setting)
    .map((each) => (isTyped(input) ? waitingFor(0, each) : each))
  if (settings.length === 0) return branches
  const ranked = branches.map((branch) => ({ branch, rank: highestRankOf(givenToBranch(branch, settings)) }))
  const keepsItsPlace = (rank: number): boolean => rank === Infinity && isTyped(input)
  const moving = ranked.filter(({ rank }) => !keepsItsPlace(rank)).sort((a, b) => a.rank - b.rank || 0)
  return ranked.map(({ branch, rank }) => (keepsItsPlace(rank) ? branch : (moving.shift()?.branch ?? branch)))
}

const readsAll = (given: Given, settingIds: ReadonlySet<string | undefined>): boolean =>
  [...settingIds].every((id) => given.some(({ setting }) => setting?.id === id))

/** Absent input falls through to the next branch. A bad setting falls through only to a branch that reads it too. */
const firstToSucceed = (choice: Step, branches: ReadonlyArray<Step>, input: Input, scope: Scope): Attempt => {
  const failures: FailedBranch[] = []
  const badSettings = new Set<string | undefined>()
  for (const branch of inOrderOfSource(branches, input)) {
    const own = withGiven(input, givenToBranch(branch, input.given))
    if (!readsAll(own.given, badSettings)) continue
    const attempt = evaluate(branch, own, scope)
    if (attempt.value !== FAILED) {
      if (!gotNothing(own)) return attempt
      const unread = input.given.filter((each) => !own.given.includes(each))
      return withFalseSettingsNoted(attempt, choice, unread, scope)
    }
    const failure = failedBranchOf(branch, own, attempt, scope)
    for (const id of badSettingsOf(failure, input)) badSettings.add(id)
    failures.push(failure)
  }
  return failWithNearest(choice, failures, input, scope)
}

export const evaluateChoice = (choice: Step, input: Input, scope: Scope): Attempt => {
  const typed = typedIn(input.given)
  const live = liveBranchesOf(choice, typed)
  if (live.length === 0 && typed.length > 0) return failWithConflict(choice, typed, scope)

  const words = wordCountOf(input)
  const remaining = words === 0 ? live : live.filter(({ maxWords }) => maxWords >= words)
  if (remaining.length === 0 && words > 0) return failWithExcludedWord(choice, input, scope)

  // Where the line leaves one branch, its value or its errors are the choice's.
  const only = remaining.length === 1 && isTyped(input) ? remaining[0] : undefined
  const attempt = only
    ? evaluate(only, withGiven(input, givenToBranch(only, input.given)), scope)
    : firstToSucceed(choice, remaining, input, scope)
  return attempt.value === FAILED ? withRuledOutValueAsConflict(attempt, choice, remaining, input, scope) : attempt
}
