// Turns whatever a handler gives into success or failure, running it first if it is something to be run.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { castTo } from '../support/cast.js'
import { type Action, isAction } from './actions.js'
import { outcomeOfEffect, unrunEffect } from './effect-results.js'
import { eitherIn, isEarlyExit, type UsageError } from './system/exits.js'
import type { Host } from './system/host.js'

/** A `Task` takes nothing and a `Reader` takes the host. A function of more, such as an Express app, is only a value. */
const isRunnable = (result: unknown): result is (host: Host) => unknown =>
  typeof result === 'function' && result.length <= 1

const eitherOf = (result: unknown): Either<unknown, unknown> => {
  if (typeof result !== 'object' || result === null) return right(result)
  if (isEarlyExit(result)) return left(result)
  const outcome = eitherIn(result) ?? outcomeOfEffect(result) ?? right(result)
  if (outcome._tag === 'Left') return outcome
  return isEarlyExit(outcome.right) ? left(outcome.right) : (unrunEffect(outcome.right) ?? outcome)
}

/** A `ReaderTaskEither` takes two calls to run, and a `TaskEither` one. */
export const resultOf = async (given: unknown, host: Host): Promise<Either<unknown, unknown>> => {
  let result = await given
  for (let calls = 0; calls < 2 && isRunnable(result); calls++) result = await result(host)
  return isAction(result) ? runAction(result, host) : eitherOf(result)
}

/** Gives what `work` throws as a `Left`. */
export const attempt = async (work: () => Promise<Either<unknown, unknown>>): Promise<Either<unknown, unknown>> => {
  try {
    return await work()
  } catch (thrown) {
    return left(thrown)
  }
}

/** A usage error, with the action whose handler gave it. */
export interface UsageErrorOfAction extends UsageError {
  readonly action?: Action
}

const runInTurn = async (action: Action, host: Host): Promise<Either<unknown, unknown>> => {
  const { before = [], handler, path, value, globals } = action
  for (const step of before) {
    const result = await resultOf(step(path, host), host)
    if (result._tag === 'Left') return result
  }
  return resultOf(handler(castTo(value), globals, host), host)
}

export const runAction = async (action: unknown, host: Host): Promise<Either<unknown, unknown>> => {
  if (!isAction(action)) throw new TypeError('this command has no handler: give it one with handle(command, handler)')
  const result = await attempt(() => runInTurn(action, host))
  if (result._tag === 'Right' || !isEarlyExit(result.left) || result.left._tag !== 'UsageError') return result
  return left({ action, ...result.left } satisfies UsageErrorOfAction)
}
