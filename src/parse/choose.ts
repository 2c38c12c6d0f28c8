// Evaluates a choice: the first branch to succeed wins, and if none does, the errors are those of the nearest miss.
import { failWithConflict, failWithExcludedWord } from './conflicts.js'
import { has } from './counts.js'
import { evaluate } from './evaluate.js'
import { type Given, isSpoken, rankOf, speaks, typedIn } from './line.js'
import { failWithNearest, type Miss, missOf } from './misses.js'
import { countsOf, ownersOf, shareOf } from './narrow.js'
import { adopt, draftOf, FAILED, isAbsence, type Scope } from './scope.js'
import type { Step } from './step.js'

const bySource = (branches: ReadonlyArray<Step>, given: Given): ReadonlyArray<Step> => {
  const rank = (branch: Step): number =>
    shareOf(branch, given).reduce(
      (best, each) => (isSpoken(each) ? Math.min(best, rankOf(each)) : best),
      Number.MAX_VALUE,
    )
  return branches
    .map((branch) => [rank(branch), branch] as const)
    .sort(([a], [b]) => a - b)
    .map(([, branch]) => branch)
}

/** The settings that a failed branch found bad. A later branch may win only if it reads them too. */
const badSettingsOf = ({ errors, used }: Scope): ReadonlyArray<string> => {
  const origins = new Set(errors.filter((error) => !isAbsence(error)).map(({ origin }) => origin))
  const rejected = errors.some(({ _tag }) => _tag === 'Rejected' || _tag === 'TooMany')
  return used
    .filter(({ setting }) => (rejected && !setting?.blank) || origins.has(setting?.origin))
    .map(({ spelling }) => spelling)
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
  const bad = new Set<string>()
  for (const branch of onLine || given.length === 0 ? roomy : bySource(roomy, given)) {
    const share = shareOf(branch, given)
    if (bad.size > 0 && ![...bad].every((setting) => share.some(({ spelling }) => spelling === setting))) continue
    const draft = draftOf(scope)
    const value = evaluate(branch, share, from, to, draft)
    if (value !== FAILED) {
      adopt(scope, draft)
      return value
    }
    const fits = has(countsOf(branch, share, 'viable', scope), to - from)
    if (fits) for (const setting of badSettingsOf(draft)) bad.add(setting)
    misses.push(missOf(draft, fits))
  }
  return failWithNearest(choice, misses, !onLine && !speaks(given), scope)
}
