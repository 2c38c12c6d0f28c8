// Remembers which action a usage error came from, so that its command's usage is shown. The error itself stays as it was
// made, since the program may look at it on its way out.

import { isUsageError, type UsageError } from '../exits/exits.js'
import { failuresOf } from '../exits/failures.js'
import { type Action, isAction } from './actions.js'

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

/** It is told once, since a program may give the same error again from another command. */
export const takeBlamed = (error: UsageError): Action | undefined => {
  const action = blamed.get(error)
  blamed.delete(error)
  return action
}
