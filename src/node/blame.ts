// Remembers which action a usage error came from, so that its command's usage is shown. The error itself stays as it was
// made, since the program may look at it on its way out.

import type { Either } from 'fp-ts/lib/Either.js'
import { type Action, isAction } from './actions.js'
import { isUsageError, type UsageError } from './system/exits.js'
import { failuresOf } from './system/failures.js'

/** An action is known by its path, which a copy of it shares. */
const started = new WeakSet<Action['path']>()

const blamed = new WeakMap<UsageError, Action>()

export const noteStart = (action: Action): void => void started.add(action.path)

/**
 * Lays a usage error at `value`, if that is an action that has run. So one that the program makes of an action's failure
 * is the action's too. Where one action holds or runs another, the inner is meant.
 */
export const blame = (value: unknown, error: unknown): void => {
  if (!isAction(value) || !started.has(value.path)) return
  blame(value.value, error)
  for (const one of failuresOf(error)) {
    if (isUsageError(one) && !blamed.has(one)) blamed.set(one, value)
  }
}

/** Blames `value` for what the work gives as a `Left`, or throws. */
export const blaming = async (
  value: unknown,
  work: Promise<Either<unknown, unknown>>,
): Promise<Either<unknown, unknown>> => {
  try {
    const result = await work
    if (result._tag === 'Left') blame(value, result.left)
    return result
  } catch (thrown) {
    blame(value, thrown)
    throw thrown
  }
}

/** It is told once, since a program may give the same error again from another command. */
export const takeBlamed = (error: UsageError): Action | undefined => {
  const action = blamed.get(error)
  blamed.delete(error)
  return action
}
