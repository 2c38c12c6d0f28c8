import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { Stop } from '../outcome/stop.js'
import type { promptForMissing } from '../prompt/index.js'
import type { Rendered } from '../report/render.js'
import type { Style } from '../text/style.js'
import type { Host } from './system/host.js'

type Answer<A> = (command: Command<unknown>, context?: Context, style?: Style) => (argv: ReadonlyArray<string>) => A

/** The part of `fp-argparse/completion` that a run calls. */
interface CompletionModule {
  readonly answerShell: Answer<Rendered>
  readonly answerShellAsync?: Answer<Promise<Rendered>> | undefined
}

/**
 * How a program is run.
 *
 * @example
 * import { type RunOptions, run } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const options: RunOptions = { config: { port: 80 } }
 * await run(P.command('serve', P.option('--port', V.int)), undefined, options)(fakeHost())() // => E.right(80)
 */
export interface RunOptions {
  /** Messages, and a width or a colour that overrides the terminal's. */
  readonly style?: Style | undefined
  /** Decoded settings, as in `context.config`. */
  readonly config?: unknown
  /**
   * `() => import('fp-argparse/completion')` turns completion on. It is called only when the first word is
   * `--completion-script`, or the request that such a script makes.
   */
  readonly completion?: (() => Promise<CompletionModule>) | undefined
  /**
   * `() => import('fp-argparse/prompt')` turns prompts on: what is missing from the line is asked for. It is called only
   * if something is wrong with the line, standard input and error are terminals, and the variable `CI` is unset, `0` or `false`.
   */
  readonly prompt?: (() => Promise<{ readonly promptForMissing: typeof promptForMissing }>) | undefined
  /** Changes what is printed for help, the version or an error in the line, and the exit code. It may be async. */
  readonly render?: ((stop: Stop, rendered: Rendered) => Rendered | PromiseLike<Rendered>) | undefined
  /**
   * Changes what is printed for a handler's failure, and the exit code. It may be async. It gets what the handler threw or
   * gave as a `Left`, and what would be printed, whose `message` is the bare text. Secrets and passwords are masked in
   * both: a failure that holds one is copied, down through its errors, arrays and records. If a clean-up fails too, that
   * is a second call, and the first gives the code. An `exit` doesn't come here, and a `usageError` goes to `render` if
   * there is one.
   */
  readonly renderFailure?:
    | ((failure: unknown, rendered: Rendered & { readonly message: string }) => Rendered | PromiseLike<Rendered>)
    | undefined
  /**
   * Prints the stack of every error that a handler fails with. By default only a bug has one: a `TypeError`,
   * `ReferenceError`, `RangeError`, `SyntaxError`, `EvalError`, `URIError` or `AssertionError`, but not a failed `fetch`.
   */
  readonly trace?: boolean | undefined
}

/**
 * How `main` runs a program: as `run` does, and on which host.
 *
 * @example
 * import { type MainOptions, main } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const host = fakeHost('Ada')
 * const options: MainOptions = { host, trace: true }
 * await main(P.command('greet', P.argument('name', V.string)), (name) => host.stdout.write(name), options)
 * host.written().stdout // => 'Ada'
 */
export interface MainOptions extends RunOptions {
  /** The arguments, variables, streams and files to use in place of the process's own. */
  readonly host?: Host | undefined
}
