// A deal by count alone can take a word from the midst of a repetition: in `[from] (--on name)... [to]`, it gives the `a`
// of `--on a --on b c` to `from`. So a line that fails is dealt once more, by the places of its words.

import { isUniform } from '../../outline/uniform.js'
import { memoized } from '../../support/collections.js'
import { itemsInOrder, mayBeLeftOutOfRound, orderedShares, withGiven } from '../divide/index.js'
import type { Input, Part } from '../divide/input.js'
import { has, isInPlay, owns } from '../plan/index.js'
import type { Step } from '../plan/step.js'
import { typedIn } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { type Attempt, FAILED } from './attempt.js'
import { evaluate } from './evaluate.js'
import type { Scope } from './scope.js'
import { acceptsIn, readyCountsOf } from './survey.js'

/** The outermost repetitions that take words and have an option typed. Only the places of those options mean anything. */
const repetitionsWithOptions = (step: Step, typed: Given): ReadonlyArray<Step> => {
  if (step.maxWords === 0) return []
  if (step.tag !== 'Repeat' || step.shape.max <= 1)
    return step.children.flatMap((child) => repetitionsWithOptions(child, typed))
  return typed.some(({ target }) => owns(step, target)) ? [step] : []
}

const withOptionsFirst = (step: Step): Step => ({
  ...step,
  children: step.children.map(withOptionsFirst).sort((a, b) => Math.sign(a.maxWords) - Math.sign(b.maxWords)),
})

const ordersOfRound = ({ children }: Step): ReadonlyArray<Step> =>
  children.flatMap((round) => (isUniform(round.shape) ? [round, withOptionsFirst(round)] : [round]))

/** How many words each part gets, if they and the options of the repetitions stand as the usage shows them. */
export const dealByPlace = (
  parts: ReadonlyArray<Part>,
  input: Input,
  scope: Scope,
): ReadonlyArray<number> | undefined => {
  const repetitions = parts.flatMap(({ step, given }) => repetitionsWithOptions(step, typedIn(given)))
  if (repetitions.length === 0) return undefined
  const isInRound = (step: Step): boolean =>
    repetitions.some(({ first, end }) => first <= step.first && step.end <= end)
  const hasPlace = ({ target }: Occurrence): boolean => repetitions.some((repeat) => owns(repeat, target))
  const items = itemsInOrder(withGiven(input, typedIn(input.given).filter(hasPlace)), scope.segment.words)

  // Any other option may stand anywhere. It only says which branches are live, and what still needs words.
  const others = input.given.filter((each) => !hasPlace(each))
  const steps = parts.map(({ step }) => step)
  const isLive = memoized((leaf: Step) => steps.every((step) => isInPlay(step, leaf.first, typedIn(others))))
  const needsNoWord = (step: Step): boolean =>
    has(readyCountsOf([{ step, given: others.filter(({ target }) => owns(step, target)) }], scope), 0)
  return orderedShares(steps, items, {
    total: items.length,
    accepts: (leaf, item) => isLive(leaf) && (!isInRound(leaf) || acceptsIn(scope)(leaf, item)),
    mayBeLeftOut: memoized((step: Step) => (isInRound(step) ? mayBeLeftOutOfRound(step) : needsNoWord(step))),
    ordersOfRound: memoized(ordersOfRound),
  })
}

/**
 * Evaluates all of a command's parser. The second deal is a last resort, so it gives way to another reading of the line.
 * If both deals fail, the errors are those of the first.
 */
export const evaluateRoot = (root: Step, input: Input, scope: Scope): Attempt => {
  const byCount = evaluate(root, input, scope)
  if (byCount.value !== FAILED || scope.tokens.hasOtherReading) return byCount
  if (repetitionsWithOptions(root, typedIn(input.given)).length === 0) return byCount
  const byPlace = evaluate(root, input, { ...scope, dealsByPlace: true })
  return byPlace.value === FAILED ? byCount : byPlace
}
