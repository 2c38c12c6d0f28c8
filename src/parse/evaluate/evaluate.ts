// A step's value, from its input.

import { castTo } from '../../support/cast.js'
import { gotNothing, inputOf, isTyped, partition, partsGiven } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import type { Step, StepOf } from '../plan/step.js'
import { EMPTY, hasInput } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import { type Attempt, addLog, afterLog, attemptOf, FAILED, type Tally } from './attempt.js'
import { failWithRule, withSettingsNamed } from './blame.js'
import { evaluateChoice } from './choose.js'
import { deal } from './deal.js'
import { isLoneFlag, isMappedToDefault, withFalseSettingsNoted } from './false-settings.js'
import { rankOfFieldIn } from './field-ranks.js'
import { evaluateLeaf } from './leaf-values.js'
import { isPlainValue, NOT_PLAIN, plainValueOfPart } from './plain-values.js'
import { evaluateRepeat } from './repeat.js'
import type { Scope } from './scope.js'
import { evaluateUnless } from './unless.js'
import { evaluateWithSource } from './with-source.js'

/**
 * Evaluates the parts of a product in order. `shares` says how many words each gets. Without it, the one part that
 * takes words gets them all.
 */
export const evaluateParts = (
  product: StepOf<'Product'>,
  givens: ReadonlyArray<Given | undefined>,
  shares: ReadonlyArray<number> | undefined,
  { given, from, to }: Input,
  scope: Scope,
): Attempt => {
  const { children, shape } = product
  // The products as they were written are rebuilt on a stack, each as soon as its parts are in. For
  // `tuple(a, tuple(b, c))`, the stack grows to `a b c`. One join makes that `a [b, c]`, and the next `[a, [b, c]]`.
  const stack = new Array<unknown>(children.length)
  let top = 0
  let next = 0
  let start = from
  let failed = false
  let tally: Tally | undefined
  for (const join of shape.joins) {
    for (; next < join.after; next++) {
      const part = castTo<Step>(children[next])
      const end = part.maxWords === 0 ? start : shares ? start + (shares[next] ?? 0) : to
      // A trace must visit each step, so it can't take the short way.
      let value = start < end || scope.isTraced ? NOT_PLAIN : plainValueOfPart(part, givens[next], scope.tokens)
      if (!isPlainValue(value)) {
        const attempt = evaluate(part, inputOf(givens[next] ?? EMPTY, start, end), scope)
        tally = addLog(tally, attempt.log)
        value = attempt.value
        failed ||= value === FAILED
      }
      stack[top++] = value
      start = end
    }
    top -= join.arity
    stack[top] = failed ? FAILED : join.build(stack, top, join.asksForRanks && rankOfFieldIn(product, join, given))
    top++
  }
  return attemptOf(stack[0], tally)
}

const evaluateProduct = (product: StepOf<'Product'>, input: Input, scope: Scope): Attempt => {
  const mustDeal = input.from < input.to && product.childrenTakingWords > 1
  const shares = mustDeal ? deal(partsGiven(product, input.given), input, scope) : undefined
  return evaluateParts(product, partition(product, input.given), shares, input, scope)
}

/** The default is used only if no source gave the parser anything. */
const evaluateFallback = (step: StepOf<'Fallback'>, input: Input, scope: Scope): Attempt => {
  const { inner, shape } = step
  if (isTyped(input)) return evaluate(inner, input, scope)
  if (hasInput(input.given) || (input.given.length > 0 && isLoneFlag(inner))) {
    return withSettingsNamed(evaluate(inner, input, scope), scope)
  }
  return withFalseSettingsNoted(attemptOf(shape.getValue()), step, input.given, scope)
}

const evaluateMap = (step: StepOf<'Map'>, input: Input, scope: Scope): Attempt => {
  const inner = evaluate(step.inner, input, scope)
  if (inner.value === FAILED) return inner
  const mapped = attemptOf(step.shape.f(inner.value), inner.log)
  const { given } = input
  const hasOnlyFalseSettings = given.length > 0 && gotNothing(input)
  if (!hasOnlyFalseSettings || !isMappedToDefault(step, inner.value, mapped.value)) return mapped
  const unread = given.filter((each) => !inner.log.used.includes(each))
  return withFalseSettingsNoted(mapped, step, unread, scope)
}

const evaluateRule = (step: StepOf<'Validate'>, input: Input, scope: Scope): Attempt => {
  const { value, log } = evaluate(step.inner, input, scope)
  if (value === FAILED) return attemptOf(FAILED, log)
  const result = step.shape.f(value)
  if (result._tag === 'Right') return attemptOf(result.right, log)
  return afterLog(log, failWithRule(step, result.left, input, log.used, scope))
}

const evaluateByKind = (step: Step, input: Input, scope: Scope): Attempt => {
  switch (step.tag) {
    case 'Leaf':
      return evaluateLeaf(step, input, scope)
    case 'Fallback':
      return evaluateFallback(step, input, scope)
    case 'Map':
      return evaluateMap(step, input, scope)
    case 'Product':
      return evaluateProduct(step, input, scope)
    case 'Repeat':
      return evaluateRepeat(step, input, scope)
    case 'Choice':
      return evaluateChoice(step, input, scope)
    case 'Unless':
      return evaluateUnless(step, input, scope)
    case 'Validate':
      return evaluateRule(step, input, scope)
    case 'Sourced':
      return evaluateWithSource(step, input, scope)
  }
}

/** Gives the step's value, or else `FAILED`, with its errors, its warnings and what it used. */
export const evaluate = (step: Step, input: Input, scope: Scope): Attempt => {
  const attempt = evaluateByKind(step, input, scope)
  if (!scope.isTraced) return attempt
  const { value, log } = attempt
  return attemptOf(value, { ...log, visits: [{ step, input, value, children: log.visits }] })
}
