// The errors of a choice in which no branch succeeded: those of the branch that accounts for most of the input.
import { isNameless, isRequired, labelOf } from '../description/naming.js'
import type { ParseError } from '../outcome/errors.js'
import { adopt, FAILED, fail, isAbsence, type Scope } from './scope.js'
import type { Step } from './step.js'

export interface Miss {
  readonly draft: Scope
  /** How much of the input it found bad. A failure with no errors is its subcommand's, and beats any other. */
  readonly faults: number
  /** It can take as many words as it was dealt. */
  readonly fits: boolean
}

export const missOf = (draft: Scope, fits: boolean): Miss => ({
  draft,
  fits,
  faults: draft.errors.length === 0 ? -1 : draft.errors.filter((error) => !isAbsence(error)).length,
})

/** What a branch can't do without, as far as help may say. */
const needsOf = (step: Step): ReadonlyArray<string> => {
  if (step.tag === 'Fallback' || (step.tag === 'Repeat' && step.shape.min === 0)) return []
  if (step.tag === 'Choice') {
    const branches = step.children.map((branch) => needsOf(branch).join(' ')).filter((needs) => needs !== '')
    return branches.length > 1 ? [`(${branches.join(' | ')})`] : branches
  }
  if (step.tag !== 'Leaf') return step.children.flatMap(needsOf)
  const leaf = step.shape
  return isRequired(leaf) && !isNameless(leaf) && !leaf.notes.hidden ? [labelOf(leaf)] : []
}

const identityOf = (error: ParseError): string =>
  JSON.stringify(
    error._tag === 'InvalidValue' ? [error.at, error.origin, error.refusal._tag, error.refusal.word] : error,
  )

/**
 * Where bad input leaves several branches equally near, nobody knows which was meant. So only what they all lack is
 * missing, and a word that they all refuse is told the choices of them all.
 */
const pooled = (errors: ReadonlyArray<ParseError>, rivals: ReadonlyArray<Miss>): ParseError[] => {
  const tables = rivals.map(({ draft }) => new Map(draft.errors.map((error) => [identityOf(error), error])))
  return errors.flatMap((error): ReadonlyArray<ParseError> => {
    const identity = identityOf(error)
    const twins = tables.flatMap((table) => table.get(identity) ?? [])
    if (twins.length < rivals.length) return isAbsence(error) ? [] : [error]
    if (error._tag !== 'InvalidValue' || error.refusal._tag !== 'NotAChoice') return [error]
    const choices = twins.flatMap((twin) =>
      twin._tag === 'InvalidValue' && twin.refusal._tag === 'NotAChoice' ? twin.refusal.choices : [],
    )
    return [{ ...error, refusal: { ...error.refusal, choices: [...new Set(choices)] } }]
  })
}

export const failWithNearest = (
  choice: Step,
  misses: ReadonlyArray<Miss>,
  gotNothing: boolean,
  scope: Scope,
): typeof FAILED => {
  if (gotNothing && choice.end > choice.first && misses.every(({ faults }) => faults === 0)) {
    return fail(scope, {
      _tag: 'MissingChoice',
      branches: choice.children.map(needsOf).filter((needs) => needs.length > 0),
    })
  }
  // With no input, a branch has faults only where a rule refused it, and that rule has the most to say.
  const [nearest] = misses.toSorted(
    (a, b) => (gotNothing ? b.faults - a.faults : a.faults - b.faults) || Number(b.fits) - Number(a.fits),
  )
  if (nearest === undefined) return fail(scope, { _tag: 'Unsatisfiable' })
  const { draft, faults } = nearest
  const rivals = misses.filter((miss) => miss.faults === faults)
  adopt(scope, faults > 0 && rivals.length > 1 ? { ...draft, errors: pooled(draft.errors, rivals) } : draft)
  return FAILED
}
