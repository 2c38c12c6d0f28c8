// What the options that were given leave of each choice, and so how many words each step can take. Settling and
// the deal both ask here, before any word is read.
//
// `(--all | file)` can take no word or one. With `--all` on the line it can take none, and without it only one.

import type { Accepts } from '../divide/cursors.js'
import { divisionsOf, givenToBranch, inputOf, partsGiven } from '../divide/index.js'
import type { Part } from '../divide/input.js'
import type { Counts } from '../plan/counts.js'
import {
  has,
  holdersOf,
  liveBranchesOf,
  most,
  NO_WORDS,
  ONE_WORD,
  plus,
  totalsOfRounds,
  union,
  upTo,
  withoutZero,
} from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { EMPTY, hasInput, typedIn } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { FAILED, isLack } from './attempt.js'
import { evaluate } from './evaluate.js'
import type { Scope } from './scope.js'
import { settingsForRound } from './setting-rounds.js'
import { sidesOf } from './unless.js'
import { settingsJoining } from './waiting-settings.js'

/** A step is `ready` if it has every option that it requires, and no invalid one. Its words play no part in that. */
type Readiness = 'ready' | 'lacking' | 'invalid'

const worseOf = (a: Readiness, b: Readiness): Readiness => (a === 'ready' || b === 'invalid' ? b : a)
const betterOf = (a: Readiness, b: Readiness): Readiness => (a === 'ready' || b === 'invalid' ? a : b)

/**
 * How far to look for a deal. Each is tried when those before it have no exact one.
 * - `viable`: the branches that are ready, and the rounds that a repetition's options make by themselves.
 * - `regrouped`: words among those options may have divided them into other rounds, with any number of words.
 * - `excluded` and `lacking` can't succeed. They find the branch that a word was meant for, so that the error can name
 *   the option that excludes it, or the one that it lacks.
 *
 * `excused` is not among those. It is `viable` for the main parser of an `unless`, where a branch may lack anything.
 */
export type Leniency = 'viable' | 'regrouped' | 'excluded' | 'lacking' | 'excused'

const looksForBlame = (leniency: Leniency): boolean => leniency === 'excluded' || leniency === 'lacking'

/** How a survey is made. */
interface Terms {
  readonly leniency: Leniency
  readonly scope: Scope
  /** Readiness costs an attempt, so it is found only under a step that chooses by it. Elsewhere all is taken as ready. */
  readonly needsReadiness: boolean
}

/** What looking at a step's options shows, before it has any words. */
interface Survey {
  readonly readiness: Readiness
  readonly counts: Counts
}

const NEEDS_NOTHING: Survey = { readiness: 'ready', counts: NO_WORDS }

const choosing = (terms: Terms): Terms => (terms.needsReadiness ? terms : { ...terms, needsReadiness: true })

const readinessOf = (step: Step, given: Given, scope: Scope): Readiness => {
  const { errors } = evaluate(step, inputOf(given), scope).log
  if (errors.length === 0) return 'ready'
  return errors.every(isLack) ? 'lacking' : 'invalid'
}

/** Whether the option's own reader, and any rule about that option alone, accept its value. */
export const accepts = (step: Step, occurrence: Occurrence, scope: Scope): boolean =>
  step.end - step.first > 1
    ? holdersOf(step, occurrence.target).some((child) => accepts(child, occurrence, scope))
    : readinessOf(step, [occurrence], scope) !== 'invalid'

/** Whether a positional accepts the nth word. */
export const acceptsWord = (leaf: Step, nth: number, scope: Scope): boolean =>
  evaluate(leaf, inputOf(EMPTY, nth, nth + 1), scope).value !== FAILED

/** For finding rounds. An option is read only if branches share it, since they may differ in its values: `--mode a`, `--mode b`. */
export const acceptsIn =
  (scope: Scope): Accepts =>
  (leaf, item) =>
    typeof item === 'number'
      ? acceptsWord(leaf, item, scope)
      : item.target.leaves.length === 1 || accepts(leaf, item, scope)

/** One step and then another. */
const both = (a: Survey, b: Survey): Survey => ({
  readiness: worseOf(a.readiness, b.readiness),
  counts: plus(a.counts, b.counts),
})

/** Whether an alternative is still considered, beside one whose readiness is `best`. */
const isConsidered = ({ readiness }: Survey, best: Readiness, { leniency }: Terms): boolean =>
  readiness === best || (readiness === 'lacking' && (leniency === 'lacking' || leniency === 'excused'))

/** Any one of some alternatives. Those that are less ready than another are set aside. */
const bestOf = (surveys: ReadonlyArray<Survey>, terms: Terms): Survey => {
  const readiness = surveys.map((each) => each.readiness).reduce(betterOf, 'invalid')
  const considered = surveys.filter((each) => isConsidered(each, readiness, terms))
  return { readiness, counts: union(considered.map(({ counts }) => counts)) }
}

const surveyParts = (parts: ReadonlyArray<Part>, terms: Terms): Survey =>
  parts.reduce((sum, { step, given }) => both(sum, survey(step, given, terms)), NEEDS_NOTHING)

const surveyChoice = (choice: Step, given: Given, terms: Terms): Survey => {
  const live = liveBranchesOf(choice, typedIn(given))
  if (live.length === 0) return { readiness: 'invalid', counts: union([NO_WORDS, choice.counts]) }
  const surveys = live.map((branch) => survey(branch, givenToBranch(branch, given), choosing(terms)))
  const best = bestOf(surveys, terms)
  if (!looksForBlame(terms.leniency)) return best
  const owning = new Set(live)
  const excluded = choice.children.filter((branch) => !owning.has(branch) && branch.maxWords > 0)
  return { ...best, counts: union([best, ...excluded].map(({ counts }) => counts)) }
}

const surveyFallback = ({ inner }: StepOf<'Fallback'>, given: Given, terms: Terms): Survey =>
  hasInput(given) ? survey(inner, given, terms) : bestOf([NEEDS_NOTHING, survey(inner, given, choosing(terms))], terms)

/**
 * Adds up two kinds of round: those that the typed options make, and any more that words make alone. For
 * `many(tuple(flag('-f'), file))` and the options `-f -f`, two rounds need a word each, so it takes two words or more.
 */
const surveyRepeat = (repeat: StepOf<'Repeat'>, given: Given, terms: Terms): Survey => {
  const { inner, shape } = repeat
  const { leniency, scope } = terms
  const typed = typedIn(given)
  if (typed.length > 0 && (leniency === 'regrouped' || leniency === 'lacking')) {
    return { readiness: 'ready', counts: upTo(repeat.maxWords) }
  }
  const settings = settingsJoining(repeat, given, scope.segment.plan)
  let withOptions = NEEDS_NOTHING
  let rounds = 0
  const [division] = divisionsOf(repeat, inputOf(typed), scope.segment.words, acceptsIn(scope))
  for (const round of division?.inputs ?? EMPTY) {
    withOptions = both(withOptions, survey(inner, round.given.concat(settingsForRound(settings, rounds++)), terms))
  }

  const wordsAlone = survey(inner, settingsForRound(settings, rounds), choosing(terms))
  const wanted = Math.max(0, shape.min - rounds)
  const isUsable = wanted > 0 || isConsidered(wordsAlone, 'ready', terms)
  const counts = totalsOfRounds(isUsable ? wordsAlone.counts : NO_WORDS, wanted, Math.max(0, shape.max - rounds))
  // Settings make the rounds if no words do.
  if (typed.length === 0 && hasInput(given)) return { readiness: 'ready', counts: union([NO_WORDS, counts]) }
  if (counts.length === 0) return both(withOptions, { readiness: 'lacking', counts: NO_WORDS })
  return both(withOptions, { readiness: wanted > 0 ? wordsAlone.readiness : 'ready', counts })
}

/** Once the eager parser has its input, the main one takes any words that its options leave a place for, and needs none. */
const surveyUnless = (step: StepOf<'Unless'>, given: Given, terms: Terms): Survey => {
  const { eager, main, maxMainWords, eagerSource } = sidesOf(step, given, terms.scope)
  const early = survey(eager.step, eager.given, choosing(terms))
  const excused: Terms = { ...terms, leniency: 'excused', needsReadiness: false }
  const room = upTo(looksForBlame(terms.leniency) ? maxMainWords : most(surveyParts(main, excused).counts))
  if (eagerSource === 'line') return both(early, { readiness: 'ready', counts: room })
  const byWords = plus(withoutZero(early.counts), room)
  const counts = eagerSource === 'setting' && has(early.counts, 0) ? union([NO_WORDS, byWords]) : byWords
  const usual = surveyParts(main, choosing(terms))
  return counts.length > 0 && isConsidered(early, 'ready', terms) ? bestOf([usual, { ...early, counts }], terms) : usual
}

const survey = (step: Step, given: Given, terms: Terms): Survey => {
  const needsAttempt = terms.needsReadiness && step.dependsOnOptions
  if (step.hasFixedCounts && !needsAttempt) return { readiness: 'ready', counts: step.counts }
  if (step.maxWords === 0) return { readiness: readinessOf(step, given, terms.scope), counts: NO_WORDS }
  switch (step.tag) {
    case 'Leaf':
      // A positional needs its word, unless a setting can stand in for it.
      return { readiness: 'ready', counts: given.length > 0 ? step.counts : ONE_WORD }
    case 'Product':
      return surveyParts(partsGiven(step, given), terms)
    case 'Choice':
      return surveyChoice(step, given, terms)
    case 'Fallback':
      return surveyFallback(step, given, terms)
    case 'Repeat':
      return surveyRepeat(step, given, terms)
    case 'Unless':
      return surveyUnless(step, given, terms)
    default:
      return survey(step.inner, given, terms)
  }
}

/** The numbers of words that a step can take, now that it has been given these. */
export const countsOf = (step: Step, given: Given, leniency: Leniency, scope: Scope): Counts =>
  step.hasFixedCounts ? step.counts : survey(step, given, { leniency, scope, needsReadiness: false }).counts

/**
 * The numbers of words with which some parts can succeed together. There are none if an option is lacking or invalid.
 */
export const readyCountsOf = (parts: ReadonlyArray<Part>, scope: Scope): Counts => {
  const { readiness, counts } = surveyParts(parts, { leniency: 'viable', scope, needsReadiness: true })
  return readiness === 'ready' ? counts : []
}
