// The ways to run a program.

import { right } from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Command } from '../description/command.js'
import { castTo } from '../support/cast.js'
import type { ErrorOf, ResultOf, Runnable, ServicesOf } from './actions/action-types.js'
import { type Action, checkedAction, isAction, type Program } from './actions/actions.js'
import { resultOf, runAction } from './actions/results.js'
import type { Exit } from './exits/exits.js'
import { start } from './main.js'
import type { MainOptions, RunOptions } from './options.js'
import { runSession, type Work } from './run.js'
import { sessionOf } from './session.js'
import type { Host } from './system/host.js'

/** Options whose `host` may have services beside what a `Host` has. */
type OptionsWith<Has> = (RunOptions & { readonly host: Has }) | MainOptions

type Worked<Work> =
  | ((host: unknown) => Work)
  | { readonly handler: Work }
  | { readonly pipe: Work }
  | NonNullable<unknown>
  | null
  | undefined

/** Accepts anything, and infers `Work` if that is a function, an action or an Effect. */
// biome-ignore lint/suspicious/noConfusingVoidType: most handlers give `void`, which `undefined` doesn't accept
type MayGive<Work> = Worked<Work> | PromiseLike<Worked<Work>> | void

/**
 * The verdict on what a handler gives. Where no `Work` was found there is nothing to check, and a result whose type is a
 * parameter must not be refused. Options that are typed only as `MainOptions` may hold a host with any service.
 */
type Checked<Gives, Work, Has> = [Work] extends [never]
  ? unknown
  : unknown extends Gives
    ? unknown
    : Runnable<Gives, undefined extends Has ? never : Has>

/** TypeScript 7 reports only the last of `main`'s signatures. Given options, that one says why the first failed. */
type RefusedOptions<A, Gives, Has> = [unknown, A] extends [Gives, Action<never>]
  ? Runnable<A, Has> extends infer Sentences extends string
    ? Record<Sentences, never>
    : never
  : never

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
export function main<Needs, A = unknown, Has extends Host | undefined = Host, Work = never>(
  command: NoInfer<Checked<A, Work, Has>> & Program<Needs> & Command<A> & Command<Action<Needs, MayGive<Work>>>,
  options?: OptionsWith<Has>,
): Promise<void>
/**
 * With a handler of its own, `main` runs any command, and calls that handler with the value. It may give all that a
 * `Handler` may. For a `dispatch` the value is the action, which runs only if the handler gives it back.
 *
 * @example
 * import { main } from 'fp-argparse/cli'
 *
 * const greet = P.command('greet', P.argument('name', V.string))
 * const start = () => main(greet, (name) => console.log(`hello, ${name}`))
 * // ^? () => Promise<void>
 */
export function main<A, Gives = unknown, Has extends Host | undefined = Host, Work = never>(
  command: Command<A>,
  handler:
    | (((value: A, host: Host) => Gives) &
        ((value: A, host: Host) => MayGive<Work>) &
        NoInfer<Checked<Gives, Work, Has>>)
    | (RunOptions & { readonly host?: Has } & NoInfer<RefusedOptions<A, Gives, Has>>),
  options?: OptionsWith<Has>,
): Promise<void>
export function main(command: Command<unknown>, handlerOrOptions?: unknown, options?: MainOptions): Promise<void> {
  return typeof handlerOrOptions === 'function'
    ? start(command, (value, host) => resultOf(handlerOrOptions(value, host), host), options)
    : start(command, runAction, castTo(handlerOrOptions ?? options))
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
): Promise<void> => {
  const work: Work<A> = async (value, host) => {
    const started = handler(value)(host)
    return typeof started === 'function' ? started() : started
  }
  return start(command, work, options)
}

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
  options: RunOptions = {},
): ReaderTaskEither<Host, Exit, unknown> {
  const work: Work<A> = async (value, host) => {
    if (!handler) return right(value)
    const given = handler(value)
    return isAction(given) ? runAction(given, host) : given(host)()
  }
  return (host) => () => runSession(sessionOf(command, host, options), work)
}

/**
 * An action as a value. It needs all that any of its handlers, `before`s and `provide`s need, and fails with what any of
 * them can give as a failure. A plain or async handler is lifted, and what is thrown stays thrown.
 *
 * @example
 * import { dispatch, handle, toReaderTaskEither } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 * import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
 *
 * const later = handle(P.command('later', P.argument('by', V.int)), (by) => RTE.asks(({ now }: { now: number }) => now + by))
 * const action = invoke(P.command('clock', dispatch([later])), 'later 5').value
 * action && (await toReaderTaskEither(action)({ ...fakeHost(), now: 1000 })()) // => E.right(1005)
 */
export const toReaderTaskEither = <A extends Action<never>>(
  action: A & NoInfer<Runnable<A, never>>,
): ReaderTaskEither<ServicesOf<A>, ErrorOf<A>, ResultOf<A>> => {
  checkedAction(action, 'toReaderTaskEither')
  return (host) => () => castTo(runAction(action, castTo(host)))
}
