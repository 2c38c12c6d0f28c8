// Evaluates a choice: the first branch to succeed wins, and if none does, the errors are those of the nearest miss.
import { failWithConflict, failWithExcludedWord } from './conflicts.js'
import { has } from './counts.js'
import { evaluate } from './evaluate.js'
import { type Given, isSpoken, rankOf, speaks, typedIn } from './line.js'
import { failWithNearest, type Miss, missOf } from './misses.js'
import { countsOf, ownersOf, shareOf } from './narrow.js'
import { adopt, draftOf, FAILED, isAbsence, type Scope } from './scope.js'
import type { Step } from './step.js'

/** What is typed ties all the branches, and then only those with settings change places: the environment's come first. */
const bySource = (branches: ReadonlyArray<Step>, given: Given, onLine: boolean): ReadonlyArray<Step> => {
  const settings = given.filter((each) => each.setting && isSpoken(each))
  if (settings.length === 0) return branches
  const ranked = branches.map((branch) => ({
    branch,
    rank: shareOf(branch, settings).reduce((best, each) => Math.min(best, rankOf(each)), Number.MAX_VALUE),
  }))
  const moves = ({ rank }: { readonly rank: number }): boolean => !onLine || rank < Number.MAX_VALUE
  const sorted = ranked.filter(moves).sort((a, b) => a.rank - b.rank)
  return ranked.map((each) => ((moves(each) && sorted.shift()) || each).branch)
}

/** The settings that a branch failed on. A later one may win only if it reads them too, or if argv rules this one out. */
const badSettingsOf = ({ errors, used }: Scope, onLine: boolean): ReadonlyArray<string | undefined> => {
  const faults = errors.filter((error) => !isAbsence(error))
  if (faults.some(({ at }) => at !== undefined)) return []
  const origins = new Set(faults.map(({ origin }) => origin))
  // A rule across values has no one origin.
  const blamesAll = !onLine && origins.has(undefined)
  return used
    .filter(({ setting }) => (blamesAll && !setting?.blank) || origins.has(setting?.origin))
    .map(({ setting }) => setting?.id)
}

export const evaluateChoice = (choice: Step, given: Given, from: number, to: number, scope: Scope): unknown => {
  const typed = typedIn(given)
  const owners = ownersOf(choice, typed)
  if (owners.length === 0 && typed.length > 0) return failWithConflict(choice, typed, scope)
  const roomy = from === to ? owners : owners.filter(({ room }) => room >= to - from)
  if (roomy.length === 0 && from < to) return failWithExcludedWord(choice, typed, from, to, scope)

  const onLine = typed.length > 0 || from < to
  if (onLine && roomy.length === 1 && roomy[0]) return evaluate(roomy[0], shareOf(roomy[0], given), from, to, scope)
  const misses: Miss[] = []
  const bad = new Set<string | undefined>()
  for (const branch of bySource(roomy, given, onLine)) {
    const share = shareOf(branch, given)
    if (bad.size > 0 && ![...bad].every((id) => share.some(({ setting }) => setting?.id === id))) continue
    const draft = draftOf(scope)
    const value = evaluate(branch, share, from, to, draft)
    if (value !== FAILED) {
      adopt(scope, draft)
      return value
    }
    const fits = has(countsOf(branch, share, 'viable', scope), to - from)
    if (fits) for (const id of badSettingsOf(draft, onLine)) bad.add(id)
    misses.push(missOf(draft, fits))
  }
  return failWithNearest(choice, misses, !onLine && !speaks(given), scope)
}
