// Runs an action in the caller's fiber, so that its handlers get the caller's services and are interrupted with it.

import * as Effect from 'effect/Effect'
import type { ErrorOf, ResultOf, Runnable } from '../node/actions/action-types.js'
import { type Action, checkedAction } from '../node/actions/actions.js'
import { blame, noteStart } from '../node/actions/blame.js'
import type { PreparingStep } from '../node/actions/preparations.js'
import { resultOf } from '../node/actions/results.js'
import { isEarlyExit } from '../node/exits/exits.js'
import { failuresIn } from '../node/exits/outcomes.js'
import type { Host } from '../node/system/host.js'
import { castTo } from '../support/cast.js'
import { effectOfTask } from './fibers.js'
import { currentHost } from './host-service.js'

type AnyEffect = Effect.Effect<unknown, unknown, unknown>

type RequirementsIn<Gives> = Gives extends Effect.Effect<unknown, unknown, infer R> ? R : never

/** All that the Effects of an action's handlers and `before`s need. */
type Requirements<A> =
  A extends Action<never, infer Gives, unknown, infer Prepares>
    ? RequirementsIn<Awaited<Gives> | Awaited<Prepares>>
    : never

const effectOfGiven = (given: unknown, host: Host): AnyEffect =>
  Effect.isEffect(given)
    ? Effect.flatMap(given, (value) => (isEarlyExit(value) ? Effect.fail(value) : Effect.succeed(value)))
    : effectOfTask(() => resultOf(given, host))

/** An Effect may come as a promise, as that of `lazily` does. */
const effectOfCall = (call: () => unknown, host: Host): AnyEffect =>
  Effect.flatMap(Effect.sync(call), (given) =>
    Effect.isEffect(given)
      ? effectOfGiven(given, host)
      : Effect.flatMap(
          Effect.promise(async () => given),
          (awaited) => effectOfGiven(awaited, host),
        ),
  )

/** The action's steps from this index on, and then its handler. */
const effectFrom = (index: number, action: Action, globals: object, host: Host): AnyEffect => {
  const step: PreparingStep | undefined = action.before?.[index]
  if (!step) return effectOfCall(() => action.handler(castTo(action.value), globals, host), host)
  const preparing = effectOfCall(() => step(action.path, host), host)
  const { provision } = step
  if (!provision) return Effect.flatMap(preparing, () => effectFrom(index + 1, action, globals, host))
  // As in `acquireRelease`, no interruption can come between the making of a resource and the promise to dispose of it.
  return Effect.uninterruptibleMask((restore) =>
    Effect.flatMap(preparing, (result) => {
      const provided = provision(result, globals)
      return provided.disposers.reduceRight(
        (work, dispose) =>
          Effect.ensuring(
            work,
            Effect.promise(async () => dispose()),
          ),
        restore(effectFrom(index + 1, action, provided.globals, host)),
      )
    }),
  )
}

/**
 * An action as an Effect, which runs in the caller's fiber. It needs all that any of its handlers and `before`s need, and
 * fails with what any of them can. A plain or async handler is lifted, and what is thrown is a defect. Handlers get
 * `host`, or else that of `mainEffect` or `fromEffect`, or else the process's.
 *
 * @example
 * import { Effect } from 'effect'
 * import { dispatch, handle } from 'fp-argparse/cli'
 * import { toEffect } from 'fp-argparse/effect'
 *
 * const half = handle(P.command('half', P.argument('n', V.int)), (n) => (n % 2 ? Effect.fail('odd') : Effect.succeed(n / 2)))
 * const action = invoke(P.command('calc', dispatch([half])), 'half 8').value
 * action && (await Effect.runPromise(toEffect(action))) // => 4
 */
export const toEffect = <A extends Action<never>, Has extends Host = Host>(
  action: A & NoInfer<Runnable<A, Has, true>>,
  host?: Has,
): Effect.Effect<ResultOf<A>, ErrorOf<A>, Requirements<A>> => {
  const checked = checkedAction(action, 'toEffect')
  const running = Effect.flatMap(currentHost, (current) => {
    noteStart(checked)
    return effectFrom(0, checked, checked.globals, host ?? current)
  })
  return castTo(
    Effect.onError(running, (cause) =>
      Effect.sync(() => {
        for (const failure of failuresIn(castTo(cause))) blame(checked, failure)
      }),
    ),
  )
}
