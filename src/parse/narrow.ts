// Step 2: what the options that were given leave of each choice, and so how many words each step can take.
import { recall } from '../description/cast.js'
import { type Counts, NO_WORDS, ONE_WORD, plus, repeated, union } from './counts.js'
import { evaluate } from './evaluate.js'
import { type Given, NO_VALUES, type Occurrence, speaks, typedIn } from './line.js'
import { roundsOf } from './rounds.js'
import { draftOf, FAILED, isAbsence, type Scope } from './scope.js'
import { holdersOf, leafIn, owns, type Step, type StepOf } from './step.js'

/** Whether a step has every option that it requires, and no invalid one. Lower is better. */
type Standing = number
const READY = 0
const LACKING = 1
const INVALID = 2

/**
 * How far to look for a deal, each tried when those before it have no exact one.
 * - `viable`: the branches that are ready, and the rounds that a repetition's options make by themselves.
 * - `regrouped`: words among those options may have parted them into other rounds, with any number of words.
 * - `excluded` and `lacking` can't succeed. They find the branch that a word was meant for, so that the error can name
 *   the option that excludes it, or the one that it lacks.
 */
export type Reach = 'viable' | 'regrouped' | 'excluded' | 'lacking'

interface Survey {
  readonly standing: Standing
  readonly counts: Counts
}

/** Gives each part of a product what is addressed to it. */
export const partition = (product: Step, given: Given): ReadonlyArray<Given | undefined> => {
  const parts = new Array<Occurrence[] | undefined>(product.children.length)
  // Neighbours with one key go together, since a long line is mostly one option again and again.
  for (let start = 0, end = 1; start < given.length; start = end++) {
    const first = recall<Occurrence>(given[start])
    while (end < given.length && given[end]?.key === first.key) end++
    const index = product.childOf[leafIn(product, first.key) - product.first] ?? 0
    const part = parts[index]
    if (part) for (let next = start; next < end; next++) part.push(recall(given[next]))
    else parts[index] = end - start > 1 ? given.slice(start, end) : [first]
  }
  return parts
}

/** The branches that own all of these. */
export const ownersOf = (choice: Step, typed: Given): ReadonlyArray<Step> => {
  if (typed[0] === undefined) return choice.children
  const holders = holdersOf(choice, typed[0].key)
  if (typed.length === 1) return holders
  const keys = [...new Set(typed.map(({ key }) => key))]
  return holders.filter((branch) => keys.every((key) => owns(branch, key)))
}

/** What a branch that owns all the options gets: those, and its own settings. */
export const shareOf = (branch: Step, given: Given): Given =>
  typedIn(given) === given ? given : given.filter(({ key }) => owns(branch, key))

const standingOf = (step: Step, given: Given, scope: Scope): Standing => {
  const draft = draftOf(scope)
  if (evaluate(step, given, 0, 0, draft) !== FAILED) return READY
  return draft.errors.length === 0 ? READY : draft.errors.every(isAbsence) ? LACKING : INVALID
}

const surveyAll = (surveys: ReadonlyArray<Survey>): Survey => ({
  standing: surveys.reduce((worst, { standing }) => Math.max(worst, standing), READY),
  counts: surveys.reduce((counts, next) => plus(counts, next.counts), NO_WORDS),
})

const isReached = (standing: Standing, best: Standing, reach: Reach): boolean =>
  standing === best || (standing === LACKING && reach === 'lacking')

const surveyChoice = (choice: Step, given: Given, reach: Reach, scope: Scope): Survey => {
  const owners = ownersOf(choice, typedIn(given))
  if (owners.length === 0) return { standing: INVALID, counts: union([NO_WORDS, choice.counts]) }
  const surveys = owners.map((branch) => survey(branch, shareOf(branch, given), reach, scope, true))
  const standing = surveys.reduce((best, next) => Math.min(best, next.standing), INVALID)
  const kept = surveys.filter((each) => isReached(each.standing, standing, reach))
  const owning = reach === 'excluded' || reach === 'lacking' ? new Set(owners) : undefined
  const excluded = owning ? choice.children.filter((branch) => !owning.has(branch) && branch.room > 0) : []
  return { standing, counts: union([...kept, ...excluded].map(({ counts }) => counts)) }
}

/** Rounds that start with an option take the words that they need, and rounds of words alone may come between. */
const surveyRepeat = (step: StepOf<'Repeat'>, given: Given, reach: Reach, scope: Scope, judging: boolean): Survey => {
  const { inner, shape } = step
  const typed = typedIn(given)
  if (typed.length > 0 && (reach === 'regrouped' || reach === 'lacking')) {
    return { standing: READY, counts: repeated(ONE_WORD, 0, step.room) }
  }
  const rounds = roundsOf(inner, typed, 0, 0, scope).map((round) => survey(inner, round.given, reach, scope, judging))
  const bare = survey(inner, NO_VALUES, reach, scope, true)
  const wanted = Math.max(0, shape.min - rounds.length)
  const allowed = Math.max(0, shape.max - rounds.length)
  const usable = isReached(bare.standing, READY, reach) || wanted > 0
  const counts = repeated(usable ? bare.counts : NO_WORDS, wanted, allowed)
  if (typed.length === 0 && speaks(given)) return { standing: READY, counts: union([NO_WORDS, counts]) }
  const further: Survey =
    counts.length > 0
      ? { standing: wanted > 0 ? bare.standing : READY, counts }
      : { standing: LACKING, counts: NO_WORDS }
  return surveyAll([...rounds, further])
}

/** The standing is worked out only when `judging`, since outside a choice nothing depends on it. */
const survey = (step: Step, given: Given, reach: Reach, scope: Scope, judging: boolean): Survey => {
  if (step.steady && !(judging && step.guarded)) return { standing: READY, counts: step.counts }
  if (step.room === 0) return { standing: standingOf(step, given, scope), counts: NO_WORDS }
  switch (step.tag) {
    case 'Leaf':
      return { standing: READY, counts: given.length > 0 ? step.counts : ONE_WORD }
    case 'Product': {
      const parts = partition(step, given)
      return surveyAll(
        step.children.map((part, index) => survey(part, parts[index] ?? NO_VALUES, reach, scope, judging)),
      )
    }
    case 'Choice':
      return surveyChoice(step, given, reach, scope)
    case 'Fallback': {
      if (speaks(given)) return survey(step.inner, given, reach, scope, judging)
      const { standing, counts } = survey(step.inner, given, reach, scope, true)
      return { standing: READY, counts: isReached(standing, READY, reach) ? union([NO_WORDS, counts]) : NO_WORDS }
    }
    case 'Repeat':
      return surveyRepeat(step, given, reach, scope, judging)
    default:
      return survey(step.inner, given, reach, scope, judging)
  }
}

/** The numbers of words that a step can take, now that it has been given these. */
export const countsOf = (step: Step, given: Given, reach: Reach, scope: Scope): Counts =>
  step.steady ? step.counts : survey(step, given, reach, scope, false).counts
