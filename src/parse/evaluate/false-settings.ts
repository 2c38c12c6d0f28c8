// A flag that is set to false chooses nothing, and so a default can win. This warns when that default may say the
// opposite, as in `withDefault(true)(flagAs('--cache', true))` with `{ "cache": false }`.

import { none } from 'fp-ts/lib/Option.js'
import { kindOf } from '../../outline/leaf-kinds.js'
import { labelOf } from '../../outline/naming.js'
import { looksSame } from '../../support/looks-same.js'
import { inputOf } from '../divide/index.js'
import { leafIn, stepsDownTo, unwrapped } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { leafAnswering } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { type Attempt, attemptOf, FAILED, joinLogs, logOf } from './attempt.js'
import { evaluate } from './evaluate.js'
import { placeOfOccurrence, type Scope } from './scope.js'

/** Whether a step is a flag on its own, for which `false` in a setting is a value like any other. */
export const isLoneFlag = (step: Step): boolean => {
  const { shape } = unwrapped(step)
  return shape._tag === 'Leaf' && kindOf(shape).valueWhenOff !== undefined
}

/** Whether a result is one of the usual ways to say that nothing was given. */
const meansNothing = (value: unknown): boolean =>
  !value || looksSame(value, none) || (Array.isArray(value) && value.length === 0)

const turnedOn = (off: Occurrence): Occurrence =>
  off.setting ? { ...off, values: ['1'], setting: { ...off.setting, emptiness: undefined, rounds: undefined } } : off

/** What a step makes of some settings if it doesn't take its default. */
const valueWithoutDefault = (step: Step, given: Given, scope: Scope): unknown => {
  if (step.tag !== 'Map') return evaluate(step.tag === 'Fallback' ? step.inner : step, inputOf(given), scope).value
  const value = valueWithoutDefault(step.inner, given, scope)
  return value === FAILED ? FAILED : step.shape.f(value)
}

/**
 * A flag on its own is contradicted by the value that it would have given. A product, or an option that may be bare,
 * is contradicted by any value but nothing, or what the product itself makes of the false.
 */
const contradicts = (value: unknown, off: Occurrence, step: Step, given: Given, scope: Scope): boolean => {
  const resultFor = (some: Given): unknown => valueWithoutDefault(step, some, scope)
  const isFlag = !('reader' in leafAnswering(step, off.target, scope.segment.plan).node)
  const isInProduct = stepsDownTo(step, leafIn(step, off.target)).some(({ tag }) => tag === 'Product')
  if (isFlag && !isInProduct) return looksSame(resultFor([turnedOn(off)]), value)
  if (meansNothing(value)) return false
  const honoured = step.tag === 'Choice' ? FAILED : resultFor(given)
  return !looksSame(honoured, value)
}

/**
 * `attempt` is that of a fallback that took its default, or of a choice that was won by a branch with no input. `unread`
 * has the settings that went into no part of its value. Each that is false, and that the value contradicts, gets a warning.
 */
export const withFalseSettingsNoted = (attempt: Attempt, step: Step, unread: Given, scope: Scope): Attempt => {
  const warnings = unread
    .filter((each) => each.setting?.emptiness === 'off' && contradicts(attempt.value, each, step, unread, scope))
    .map((off) => ({
      _tag: 'IgnoredFalse' as const,
      argument: labelOf(leafAnswering(step, off.target, scope.segment.plan)),
      ...placeOfOccurrence(scope, off),
    }))
  return warnings.length > 0 ? attemptOf(attempt.value, joinLogs([attempt.log, logOf({ warnings })])) : attempt
}

const mayGiveNothing = (step: Step): boolean =>
  step.tag === 'Map' ? mayGiveNothing(step.inner) : step.tag === 'Fallback' || step.tag === 'Repeat'

/**
 * A `map` that turns the nothing of an `optional` or a `many` into something else is a default too. One that only wraps it,
 * as `tagged` does, is not. The map made `before` into `value`.
 */
export const isMappedToDefault = (step: StepOf<'Map'>, before: unknown, value: unknown): boolean =>
  mayGiveNothing(step) && meansNothing(before) && !Object.values(value ?? {}).includes(before)
