import type { Context } from '../../description/context.js'

/**
 * A host's standard output or standard error.
 *
 * @example
 * import { type Stream } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const out: Stream = fakeHost().stdout
 * await out.write('hello') // => true
 */
export interface Stream {
  /** Resolves when the chunk has been handed on: to false if nobody is reading any more. */
  readonly write: (chunk: string | Uint8Array) => Promise<boolean>
  readonly isTerminal: boolean
  readonly columns: number | undefined
}

/**
 * A file that a host has opened for reading. A handler uses `withInput`, which also closes it.
 *
 * @example
 * import { type OpenInput } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const host = fakeHost([], { files: { a: 'text' } })
 * const file: OpenInput = await host.openInput('a')
 * await file.close()
 * host.open() // => []
 */
export interface OpenInput {
  readonly chunks: AsyncIterable<Uint8Array>
  readonly close: () => Promise<void>
}

/**
 * A file that a host has opened for writing. A handler uses `withOutput`, which also closes it.
 *
 * @example
 * import { type OpenOutput } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const host = fakeHost()
 * const file: OpenOutput = await host.openOutput('a', false)
 * await file.write(Uint8Array.of(65))
 * await file.close()
 * host.written().files // => { a: 'A' }
 */
export interface OpenOutput {
  readonly write: (bytes: Uint8Array) => Promise<boolean>
  readonly close: () => Promise<void>
  /** Closes it after a failure, and leaves the old contents in place if that is still possible. */
  readonly discard?: (() => Promise<void>) | undefined
}

/**
 * All of the world that a program touches: its arguments, variables, streams and files. `nodeHost` is the real one, and
 * `fakeHost` makes one for a test.
 *
 * @example
 * import { type Host, nodeHost, run } from 'fp-argparse/cli'
 *
 * const host: Host = { ...nodeHost, argv: ['5'] }
 * await run(P.command('sleep', P.argument('seconds', V.int)))(host)() // => E.right(5)
 */
export interface Host extends Context {
  /** Without the runtime and the script. */
  readonly argv: ReadonlyArray<string>
  readonly env: NonNullable<Context['env']>
  readonly stdin: AsyncIterable<Uint8Array> & {
    /** Prompts are shown only if it says that it is a terminal. */
    readonly isTerminal?: boolean | undefined
    /** It is the process's own, so prompts use the process's terminal and can change its mode. */
    readonly isOfProcess?: boolean | undefined
  }
  readonly stdout: Stream
  readonly stderr: Stream
  readonly openInput: (path: string) => Promise<OpenInput>
  readonly openOutput: (path: string, append: boolean) => Promise<OpenOutput>
  /** Opens a file that takes its place only when it is closed, and not if it is discarded. */
  readonly openAtomic?: ((path: string, append: boolean) => Promise<OpenOutput>) | undefined
  /** Whether `env` may be asked for a variable. Under Deno, asking without permission would prompt or throw. */
  readonly mayReadVariable?: ((name: string) => boolean) | undefined
  /**
   * It aborts on SIGINT, SIGTERM or SIGHUP, and when the output can't be written any more. A handler that asks for it is
   * left to end by itself; the process then dies of that signal. A second signal ends it at once. In a copy of the host,
   * such as `{ ...host, db }`, the asking is the first time that the signal is listened to, or `aborted` is read.
   */
  readonly signal?: AbortSignal | undefined
  /**
   * Has `cleanUp` run if the program is cut short: by one of those signals, by output that can't be written, by an error
   * in a callback, or by a promise that never settles. The last one runs first. Gives the function that cancels this.
   */
  readonly onCutShort?: ((cleanUp: () => Promise<unknown>) => () => void) | undefined
  /** Ends the process in a moment, after those clean-ups, with this code unless it has failed. A test's host has none. */
  readonly cutShort?: ((exitCode: number) => void) | undefined
}

/** The host's variables, where any that may not be read is unset. `onWithheld` gets the name of each of those. */
export const readableEnv = ({ env, mayReadVariable }: Host, onWithheld?: (name: string) => void): Host['env'] => {
  if (mayReadVariable === undefined) return env
  const get = (_: unknown, name: string | symbol): string | undefined => {
    if (typeof name === 'symbol') return undefined
    if (mayReadVariable(name)) return env[name]
    return void onWithheld?.(name)
  }
  const getOwnPropertyDescriptor = (target: unknown, name: string | symbol): PropertyDescriptor | undefined => {
    const value = get(target, name)
    return value === undefined ? undefined : { value, configurable: true, enumerable: true }
  }
  return new Proxy<Host['env']>(
    {},
    { get, getOwnPropertyDescriptor, has: (target, name) => get(target, name) !== undefined },
  )
}
