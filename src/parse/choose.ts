// Evaluates a choice: the first branch to succeed wins, and if none does, the errors are those of the nearest miss.
import { labelOf } from '../description/naming.js'
import type { ParseError } from '../outcome/errors.js'
import { failWithConflict, failWithExcludedWord } from './conflicts.js'
import { has } from './counts.js'
import { evaluate } from './evaluate.js'
import { type Given, rankOf, speaks, typedIn } from './line.js'
import { countsOf, ownersOf, shareOf } from './narrow.js'
import { adopt, draftOf, FAILED, fail, isAbsence, type Scope } from './scope.js'
import type { Step } from './step.js'

interface Miss {
  readonly draft: Scope
  /** How much of the input it found bad. A failure with no errors is its subcommand's, and beats any other. */
  readonly faults: number
  readonly fits: boolean
}

const bySource = (branches: ReadonlyArray<Step>, given: Given): ReadonlyArray<Step> => {
  const rank = (branch: Step): number =>
    shareOf(branch, given).reduce(
      (best, each) => (speaks([each]) ? Math.min(best, rankOf(each)) : best),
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

/** What a branch can't do without, as far as help may say. */
const needsOf = (step: Step): ReadonlyArray<string> => {
  if (step.tag === 'Fallback' || (step.tag === 'Repeat' && step.shape.min === 0)) return []
  if (step.tag === 'Choice')
    return [
      step.children
        .map((branch) => needsOf(branch).join(' '))
        .filter(Boolean)
        .join(' | '),
    ]
      .filter(Boolean)
      .map((needs) => `(${needs})`)
  if (step.tag !== 'Leaf') return step.children.flatMap(needsOf)
  const { node, names, notes } = step.shape
  const required =
    node._tag === 'Argument' ||
    node._tag === 'Subcommands' ||
    (['Option', 'Toggle', 'Constant'].includes(node._tag) && names.length > 0)
  return required && !notes.hidden ? [labelOf(step.shape)] : []
}

const refusedChoices = (error: ParseError): ReadonlyArray<string> | undefined =>
  error._tag === 'InvalidValue' && error.refusal._tag === 'NotAChoice' ? error.refusal.choices : undefined

const wordAndPlaceOf = (error: ParseError): string =>
  JSON.stringify([error.at, error.origin, error._tag === 'InvalidValue' && error.refusal.word])

/** A word that every branch refuses as a choice is told the choices of them all. */
const poolChoices = (errors: ReadonlyArray<ParseError>, misses: ReadonlyArray<Miss>): ReadonlyArray<ParseError> => {
  const refusals = misses.map(
    ({ draft }) => new Map(draft.errors.map((error) => [wordAndPlaceOf(error), refusedChoices(error)])),
  )
  return errors.map((error) => {
    if (error._tag !== 'InvalidValue' || error.refusal._tag !== 'NotAChoice') return error
    const lists = refusals.map((refused) => refused.get(wordAndPlaceOf(error)))
    if (lists.includes(undefined)) return error
    return { ...error, refusal: { ...error.refusal, choices: [...new Set(lists.flatMap((list) => list ?? []))] } }
  })
}

const failWithNearest = (
  choice: Step,
  misses: ReadonlyArray<Miss>,
  gotNothing: boolean,
  scope: Scope,
): typeof FAILED => {
  if (gotNothing && misses.every(({ faults }) => faults === 0)) {
    const branches = choice.children.map(needsOf).filter((needs) => needs.length > 0)
    if (branches.length > 0 || choice.end > choice.first) return fail(scope, { _tag: 'MissingChoice', branches })
  }
  const [first, ...others] = gotNothing ? misses.toSorted((a, b) => b.faults - a.faults).slice(0, 1) : misses
  if (first === undefined) return fail(scope, { _tag: 'Unsatisfiable' })
  const { draft } = others.reduce(
    (best, next) =>
      next.faults < best.faults || (next.faults === best.faults && next.fits && !best.fits) ? next : best,
    first,
  )
  adopt(scope, others.length > 0 ? { ...draft, errors: [...poolChoices(draft.errors, misses)] } : draft)
  return FAILED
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
    misses.push({
      draft,
      fits,
      faults: draft.errors.length === 0 ? -1 : draft.errors.filter((error) => !isAbsence(error)).length,
    })
  }
  return failWithNearest(choice, misses, !onLine && !speaks(given), scope)
}
