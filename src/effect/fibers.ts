// Between Effects and promises. An Effect that is a handler's work is interrupted when the program is cut short.

import * as Causes from 'effect/Cause'
import * as Effect from 'effect/Effect'
import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { isEarlyExit } from '../node/exits/exits.js'
import { failureOfAll } from '../node/exits/failures.js'
import { type Cause, failureOfCause, failuresIn, type WorkOutcome } from '../node/exits/outcomes.js'
import { withCleanUp } from '../node/system/clean-ups.js'
import type { Host } from '../node/system/host.js'
import { exitAtFailure } from '../node/system/watch-process.js'
import { castTo } from '../support/cast.js'
import { withHost } from './host-service.js'

export const effectOfTask = <E, A>(task: TaskEither<E, A>): Effect.Effect<A, E> =>
  Effect.flatMap(Effect.promise(task), (result) =>
    result._tag === 'Left' ? Effect.fail(result.left) : Effect.succeed(result.right),
  )

const LONGEST_DELAY_MS = 2 ** 31 - 1

/** Effect adds the callers of the spans. In Effect 3 a reason is itself a cause, and early ones have no `prettyErrors`. */
const stackOf = (reason: Cause): string | undefined =>
  Causes.prettyErrors?.(Reflect.get(Causes, 'fromReasons')?.([castTo<never>(reason)]) ?? castTo(reason))[0]?.stack

export const runFiber = async <A>(
  effect: Effect.Effect<A, unknown>,
  host: Host,
  onCutShort: Host['onCutShort'] = host.onCutShort,
): Promise<Either<unknown, A>> => {
  if (host.cutShort) exitAtFailure()
  const configured = await withHost(host, effect)
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  // The process interrupts through `onCutShort`, and to read its signal would be to ask for it. A test has only a signal.
  const signal = host.cutShort ? undefined : host.signal
  let running: ReturnType<typeof Effect.runPromiseExit<A, unknown>> | undefined
  // A fiber that only waits, as `Effect.never` does, holds nothing open, and would be taken for one that is stuck.
  const keepAlive = onCutShort && setInterval(() => {}, LONGEST_DELAY_MS)

  const work = async (): Promise<Either<unknown, A>> => {
    running = Effect.runPromiseExit(configured, { signal: controller.signal })
    if (signal?.aborted) abort()
    signal?.addEventListener('abort', abort)
    const ended = await running
    signal?.removeEventListener('abort', abort)
    if (ended._tag === 'Failure') return left(failureOfCause(castTo(ended.cause), stackOf))
    return isEarlyExit(ended.value) ? left(ended.value) : right(ended.value)
  }

  const interrupt = async (outcome: WorkOutcome | undefined): Promise<void> => {
    clearInterval(keepAlive)
    if (outcome) return
    abort()
    const ended = await running
    const failures = ended?._tag === 'Failure' ? failuresIn(castTo(ended.cause), stackOf) : []
    if (failures.length > 0) throw failureOfAll(failures)
  }
  return withCleanUp({ onCutShort }, work, interrupt)
}
