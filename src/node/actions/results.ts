// Turns whatever a handler gives into success or failure, running it first if it is something to be run.

import { left } from 'fp-ts/lib/Either.js'
import { castTo } from '../../support/cast.js'
import { isEarlyExit } from '../exits/exits.js'
import { asEither, isUnrunEffect, type WorkOutcome } from '../exits/outcomes.js'
import { withInnerFailure } from '../files/failed-uses.js'
import { isUnrunFileTask } from '../files/io.js'
import { withCleanUp } from '../system/clean-ups.js'
import type { Host } from '../system/host.js'
import { type Action, isAction } from './actions.js'
import { blame, noteStart } from './blame.js'
import type { PreparingStep } from './preparations.js'

/** A `Task` takes nothing and a `Reader` takes the host. A function of more, such as an Express app, is only a value. */
const isRunnable = (result: unknown): result is (host: Host) => unknown =>
  typeof result === 'function' && result.length <= 1

const outcomeOfHandler = (result: unknown): WorkOutcome => {
  const outcome = asEither(result)
  if (outcome._tag === 'Left') return outcome
  // These are thrown, since the type of `toReaderTaskEither` promises what a `Left` can hold.
  if (isUnrunEffect(outcome.right))
    throw new Error(
      "the handler gave an Effect, which was not run: pass it to fromEffect, or its action to toEffect, from 'fp-argparse/effect'",
    )
  if (isUnrunFileTask(outcome.right))
    throw new Error(
      'the handler gave a read or a write inside a Right, which was not run: run it as task(host)(), or use flatMap',
    )
  const used = withInnerFailure(outcome)
  if (used._tag === 'Left') throw used.left
  return isEarlyExit(outcome.right) ? left(outcome.right) : outcome
}

/** A `ReaderTaskEither` takes two calls to run, and a `TaskEither` one. */
export const resultOf = async (given: unknown, host: Host): Promise<WorkOutcome> => {
  let result = await given
  for (let calls = 0; calls < 2 && isRunnable(result); calls++) result = await result(host)
  return isAction(result) ? runAction(result, host) : outcomeOfHandler(result)
}

/** Runs the action's steps from this index on, and then its handler. */
const runFrom = async (index: number, action: Action, globals: object, host: Host): Promise<WorkOutcome> => {
  const step: PreparingStep | undefined = action.before?.[index]
  if (!step) return resultOf(action.handler(castTo(action.value), globals, host), host)
  const result = await resultOf(step(action.path, host), host)
  if (result._tag === 'Left') return result
  const provision = step.provision?.(result.right, globals) ?? { globals, disposers: [] }
  const rest = () => runFrom(index + 1, action, provision.globals, host)
  return provision.disposers.reduceRight<typeof rest>((work, dispose) => () => withCleanUp(host, work, dispose), rest)()
}

/** What a handler throws is thrown. */
export const runAction = async (action: unknown, host: Host): Promise<WorkOutcome> => {
  if (!isAction(action)) throw new TypeError('this command has no handler: give it one with handle(command, handler)')
  noteStart(action)
  try {
    const outcome = await runFrom(0, action, action.globals, host)
    if (outcome._tag === 'Left') blame(action, outcome.left)
    return outcome
  } catch (thrown) {
    blame(action, thrown)
    throw thrown
  }
}
