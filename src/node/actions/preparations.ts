// The steps that run ahead of a handler: each level's `before`, and its `provide`.

import { refuseType } from '../../description/wrong-types.js'
import { castTo } from '../../support/cast.js'
import type { Host } from '../system/host.js'
import { descriptorsOf, type Globals, overlaid, withHigherSources } from './globals.js'

/** What a `provide` leaves for the handler. */
interface Provision {
  readonly globals: object
  /** To be called once the handler has ended, the last first. */
  readonly disposers: ReadonlyArray<() => unknown>
}

/** An item of an action's `before`. A program may put a plain function of its own there. */
export interface PreparingStep {
  (path: ReadonlyArray<string>, host: Host): unknown
  /** The same step, once it knows the globals of a level above too. */
  readonly under?: (outer: Globals) => PreparingStep
  /** Only a `provide` has this. It adds what the step has succeeded with to the handler's globals. */
  readonly provision?: ((result: unknown, globals: object) => Provision) | undefined
}

/** A step that calls `prepare` with the globals of its own level. */
export const preparingStep = (
  prepare: (globals: never, path: ReadonlyArray<string>, host: Host) => unknown,
  level: Globals,
  provision?: PreparingStep['provision'],
): PreparingStep =>
  Object.assign((path: ReadonlyArray<string>, host: Host) => prepare(castTo(level.record), path, host), {
    under: (outer: Globals) => preparingStep(prepare, withHigherSources(level, outer), provision),
    provision,
  })

const disposersOf = (resource: unknown): Provision['disposers'] => {
  const { [Symbol.asyncDispose]: disposeAsync, [Symbol.dispose]: disposeAtOnce } = Object(resource)
  const dispose = disposeAsync ?? disposeAtOnce
  return typeof dispose === 'function' ? [() => dispose.call(resource)] : []
}

/** The globals of the levels `below` a `provide` hide the fields that it gives. */
export const provisionAbove =
  (below: object) =>
  (result: unknown, globals: object): Provision => {
    if (typeof result !== 'object' || result === null || Array.isArray(result))
      return refuseType("the field 'provide' of dispatch()", 'a record from its function', result)
    return {
      globals: overlaid(globals, result, Object.keys(descriptorsOf(below))),
      disposers: [...new Set([...Object.values(result), result])].flatMap(disposersOf),
    }
  }
