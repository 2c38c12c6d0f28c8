// The ways to run a program.

import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Command } from '../description/command.js'
import type { Action, Program } from './actions.js'
import { start, startMain, taskWork } from './main.js'
import type { MainOptions, RunOptions } from './options.js'
import { runWith } from './run.js'
import type { Exit } from './system/exits.js'
import type { Host } from './system/host.js'

/**
 * Runs a command that was made with `handle` or `dispatch` as the program. It prints help and errors, runs the chosen
 * handler, and sets the exit code.
 *
 * @example
 * import { handle, main } from 'fp-argparse/cli'
 *
 * const greet = handle(P.command('greet', P.argument('name', V.string)), (name) => console.log(`hello, ${name}`))
 * const start = () => main(greet)
 * // ^? () => Promise<void>
 */
export function main<Needs>(command: Program<Needs>, options?: MainOptions): Promise<void>
/**
 * Runs a command as the program. It prints help and errors, calls the handler with the value, and sets the exit code.
 * The handler may be async, or give a `TaskEither`. It fails by throwing, or by giving a `Left`, an `exit`, a `failure`
 * or a `usageError`.
 *
 * @example
 * import { main } from 'fp-argparse/cli'
 *
 * const greet = P.command('greet', P.argument('name', V.string))
 * const start = () => main(greet, (name) => console.log(`hello, ${name}`))
 * // ^? () => Promise<void>
 */
export function main<A>(
  command: Command<A>,
  handler: (value: A, host: Host) => unknown,
  options?: MainOptions,
): Promise<void>
export function main(command: Command<unknown>, handlerOrOptions?: unknown, options?: MainOptions): Promise<void> {
  return startMain(command, handlerOrOptions, options)
}

/**
 * Runs a command as the program, with a handler that gives a `TaskEither`, or a `ReaderTaskEither` on the host. It is
 * `main` with a stricter type.
 *
 * @example
 * import { mainTaskEither, stdout, write } from 'fp-argparse/cli'
 *
 * const start = () => mainTaskEither(P.command('echo', P.argument('word', V.string)), (word) => write(stdout, word))
 * // ^? () => Promise<void>
 */
export const mainTaskEither = <A>(
  command: Command<A>,
  handler: (value: A) => TaskEither<unknown, unknown> | ReaderTaskEither<Host, unknown, unknown>,
  options?: MainOptions,
): Promise<void> => start(command, taskWork(handler), options)

/**
 * A whole program as a `ReaderTaskEither`. It parses the host's argv, and runs the handler on the value. Help, errors,
 * warnings and the handler's failure are printed through the host, and a `Left` holds the code to exit with. Without a
 * handler it gives the value itself. A handler may also give an action, which is then run, so `(action) => action` runs a
 * command that was made with `handle` or `dispatch`.
 *
 * @example
 * import { run } from 'fp-argparse/node'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const program = run(P.command('sleep', P.argument('seconds', V.int)))
 * await program(fakeHost('5'))() // => E.right(5)
 * await program(fakeHost('soon'))() // => E.left({ _tag: 'Exit', exitCode: 2 })
 */
export function run<A>(command: Command<A>, handler?: undefined, options?: RunOptions): ReaderTaskEither<Host, Exit, A>
export function run<A>(
  command: Command<A>,
  handler: (value: A) => Action,
  options?: RunOptions,
): ReaderTaskEither<Host, Exit, unknown>
export function run<A, R, B>(
  command: Command<A>,
  handler: (value: A) => ReaderTaskEither<R & Host, unknown, B>,
  options?: RunOptions,
): ReaderTaskEither<R & Host, Exit, B>
export function run<A>(
  command: Command<A>,
  handler?: (value: A) => ReaderTaskEither<Host, unknown, unknown> | Action,
  options?: RunOptions,
): ReaderTaskEither<Host, Exit, unknown> {
  return runWith(command, handler, options)
}
