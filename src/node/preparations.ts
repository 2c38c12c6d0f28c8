// The steps that run ahead of a handler: each level's `before`, and its `provide`.

import { refuseType } from '../description/wrong-types.js'
import { castTo } from '../support/cast.js'
import { descriptorsOf, type Globals, overlaid, withHigherSources } from './globals.js'
import type { Host } from './system/host.js'

interface Preparation {
  readonly run: (globals: never, path: ReadonlyArray<string>, host: Host) => unknown
  /** The globals of its own level. */
  readonly level: Globals
  /** Only a `provide` has this: the globals of the levels below, whose fields hide those that it gives. */
  readonly below?: object
}

/** An item of an action's `before`. A program may put a function of its own there, which has no `preparation`. */
export interface PreparingStep {
  (path: ReadonlyArray<string>, host: Host): unknown
  readonly preparation?: Preparation
}

export const preparingStep = (preparation: Preparation): PreparingStep => {
  const { run, level } = preparation
  const step: PreparingStep = (path, host) => run(castTo(level.record), path, host)
  return Object.assign(step, { preparation })
}

/** The step, once it knows the globals of another level too. */
export const besideLevel = (step: PreparingStep, other: Globals): PreparingStep =>
  step.preparation
    ? preparingStep({ ...step.preparation, level: withHigherSources(step.preparation.level, other) })
    : step

export const isProviding = (step: PreparingStep): boolean => step.preparation?.below !== undefined

/** What a step leaves for the handler. */
export interface Prepared {
  readonly globals: object
  /** To be called once the handler has ended, the last first. */
  readonly disposers: ReadonlyArray<() => unknown>
}

const disposersOf = (resource: unknown): Prepared['disposers'] => {
  const { [Symbol.asyncDispose]: disposeAsync, [Symbol.dispose]: disposeAtOnce } = Object(resource)
  const dispose = disposeAsync ?? disposeAtOnce
  return typeof dispose === 'function' ? [() => dispose.call(resource)] : []
}

/** `result` is what the step succeeded with, which counts only if it is a `provide`. */
export const preparedBy = ({ preparation }: PreparingStep, result: unknown, globals: object): Prepared => {
  if (preparation?.below === undefined) return { globals, disposers: [] }
  if (typeof result !== 'object' || result === null || Array.isArray(result))
    return refuseType("the field 'provide' of dispatch()", 'a record from its function', result)
  return {
    globals: overlaid(globals, result, Object.keys(descriptorsOf(preparation.below))),
    disposers: [...new Set([...Object.values(result), result])].flatMap(disposersOf),
  }
}
