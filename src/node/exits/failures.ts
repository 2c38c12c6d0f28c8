// Reads and joins what work has failed with, which may be any value.

import { EFFECT_RUNTIME, fieldOf, isExit, isFailure, isSuccessfulExit, isTagged, isUsageError } from './exits.js'

/** Failures that came together, each of which is reported by itself. */
class Failures extends AggregateError {}

export const failuresOf = (error: unknown): ReadonlyArray<unknown> =>
  error instanceof Failures ? error.errors : [error]

/** One failure for several, as when a clean-up fails after the work has. An `exit(0)` has nothing to add to the others. */
export const failureOfAll = (failures: ReadonlyArray<unknown>): unknown => {
  const told = [...new Set(failures.flatMap(failuresOf))].filter((one) => !isSuccessfulExit(one))
  return told.length > 1 ? new Failures(told) : (told.length === 1 ? told : failures)[0]
}

/** An error that is known to be a bug, whatever its class, such as an Effect's defect. */
export interface Defect {
  readonly _tag: 'Defect'
  readonly defect: unknown
  /** A fuller stack than the defect's own. */
  readonly stack?: string | undefined
}

export const isDefect = (error: unknown): error is Defect => isTagged(error, 'Defect', 'defect')

/** What the program itself failed with. */
export const bareFailure = (error: unknown): unknown => (isDefect(error) ? error.defect : error)

export const exitCodeOf = (failure: unknown): number => {
  if (isUsageError(failure)) return 2
  const isOurs = isExit(failure) || isFailure(failure)
  const exitCode = isOurs ? failure.exitCode : fieldOf(bareFailure(failure), `${EFFECT_RUNTIME}errorExitCode`)
  return typeof exitCode === 'number' ? exitCode : 1
}

/** An `exit` has nothing to say, and one of Effect's errors may ask not to be printed. */
export const isSilentFailure = (failure: unknown): boolean =>
  isExit(failure) || fieldOf(bareFailure(failure), `${EFFECT_RUNTIME}errorReported`) === false

export const codeOf = (error: unknown): unknown => fieldOf(error, 'code')

/** A chain of causes is cut here, in case it is a circle, or a getter makes it endless. */
export const DEEPEST_CAUSE = 100

/** Whether an error is this cause, or only passes it on. Each failed write has an error of its own, with the same code. */
export const isCausedBy = (error: unknown, cause: unknown, depth = 0): boolean => {
  if (error === undefined || depth > DEEPEST_CAUSE) return false
  if (error === cause || (typeof codeOf(cause) === 'string' && codeOf(error) === codeOf(cause))) return true
  const inner = error instanceof AggregateError ? error.errors : [fieldOf(error, isDefect(error) ? 'defect' : 'cause')]
  return inner.length > 0 && inner.every((one) => isCausedBy(one, cause, depth + 1))
}
