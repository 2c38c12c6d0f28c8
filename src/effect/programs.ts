import * as Effect from 'effect/Effect'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { Command } from '../description/command.js'
import type { Exit } from '../node/exits/exits.js'
import { start } from '../node/main.js'
import type { MainOptions } from '../node/options.js'
import { run } from '../node/programs.js'
import type { Work } from '../node/run.js'
import { isRealHost, onCutShort } from '../node/system/ending.js'
import type { Host } from '../node/system/host.js'
import { nodeHost } from '../node/system/process.js'
import { exitAtFailure } from '../node/system/watch-process.js'
import { effectOfTask, runFiber } from './fibers.js'

/**
 * Parses the process's arguments, or those of `options.host`. Help, errors and warnings are printed, and if there is no
 * value the Effect fails with the code to exit with. The `runMain` of Effect 4 then exits with that code, and logs nothing.
 * It also heeds the code of an `exit`, a `failure` or a `usageError`, but prints in its own way, and masks no secret.
 *
 * @example
 * import { Effect } from 'effect'
 * import { parseArgs } from 'fp-argparse/effect'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const sleep = P.command('sleep', P.argument('seconds', V.int))
 * await Effect.runPromise(parseArgs(sleep, { host: fakeHost('5') })) // => 5
 * await Effect.runPromise(Effect.flip(parseArgs(sleep, { host: fakeHost('x') }))) // => { _tag: 'Exit', exitCode: 2 }
 */
export const parseArgs = <A>(command: Command<A>, options: MainOptions = {}): Effect.Effect<A, Exit> =>
  effectOfTask(run(command, undefined, options)(options.host ?? nodeHost))

/**
 * Runs a command as the program, with a handler that gives an Effect. A typed failure is printed as a sentence, and a
 * defect with its stack. Ctrl-C interrupts the fiber, so its finalizers run, and then the process dies of the signal. A failure ends
 * the process, whatever is still open.
 *
 * @example
 * import { Console } from 'effect'
 * import { mainEffect } from 'fp-argparse/effect'
 *
 * const greet = P.command('greet', P.argument('name', V.string))
 * const start = () => mainEffect(greet, (name) => Console.log(`hello, ${name}`))
 * // ^? () => Promise<void>
 */
export const mainEffect = async <A>(
  command: Command<A>,
  handler: (value: A, host: Host) => Effect.Effect<unknown, unknown>,
  options?: MainOptions,
): Promise<void> => {
  if (typeof handler !== 'function') {
    throw new TypeError(
      'mainEffect needs a handler; with handle or dispatch, give it toEffect, or use main and fromEffect',
    )
  }
  const work: Work<A> = (value, host) => {
    const effect = Effect.suspend(() => handler(value, host))
    // This is the process's program, whatever host it reads and prints through.
    return runFiber(effect, host, onCutShort)
  }
  if (isRealHost(options?.host ?? nodeHost)) exitAtFailure()
  await start(command, work, options)
}

/**
 * Makes of an Effect what any handler may give, so that it works with `handle`, `dispatch`, `lazily`, `run` and
 * `invokeAction`. It fails and is interrupted as under `mainEffect`.
 *
 * @example
 * import { Console } from 'effect'
 * import { handle } from 'fp-argparse/cli'
 * import { fromEffect } from 'fp-argparse/effect'
 * import { invokeAction } from 'fp-argparse/testing'
 *
 * const greet = handle(P.command('greet', P.argument('name', V.string)), (name) => fromEffect(Console.log(name)))
 * const { stdout } = await invokeAction(greet, 'Ada')
 * stdout // => 'Ada\n'
 */
export const fromEffect =
  <A>(effect: Effect.Effect<A, unknown>): ReaderTaskEither<Host, unknown, A> =>
  (host) =>
  () =>
    runFiber(effect, host)
