// The ways in which a handler can end its program. It may return one, give it as a `Left`, or throw it.

/**
 * The program is over, and whatever there was to say has been printed.
 *
 * @example
 * import { type Exit, exit } from 'fp-argparse/cli'
 *
 * const done: Exit = exit(3)
 * done.exitCode // => 3
 */
export interface Exit {
  readonly _tag: 'Exit'
  readonly exitCode: number
}

/**
 * The program could not do its work. `failure` makes one.
 *
 * @example
 * import { type Failure, failure } from 'fp-argparse/cli'
 *
 * const full: Failure = failure('the disk is full')
 * full.exitCode // => 1
 */
export interface Failure {
  readonly _tag: 'Failure'
  readonly message: string
  readonly exitCode: number
}

/**
 * The command line was wrong in a way that only the handler could see. `usageError` makes one.
 *
 * @example
 * import { type UsageError, usageError } from 'fp-argparse/cli'
 *
 * const wrong: UsageError = usageError('no such service')
 * wrong.message // => 'no such service'
 */
export interface UsageError {
  readonly _tag: 'UsageError'
  readonly message: string
  readonly path: ReadonlyArray<string>
}

/**
 * A file could not be read or written. It is the `Left` of `readText`, `write` and their like.
 *
 * @example
 * import { readText, stdin } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const result = await readText({ ...stdin, path: 'gone' })(fakeHost())()
 * result // => E.left({ _tag: 'FileFailure', action: 'read', path: 'gone', reason: 'no such file or directory' })
 */
export interface FileFailure {
  readonly _tag: 'FileFailure'
  readonly action: 'read' | 'write'
  readonly path: string
  readonly reason: string
  /** What a hint is made of: the file is `beingRead` by the program, or its byte-order mark names another encoding. */
  readonly clue?: 'beingRead' | 'utf-16le' | 'utf-16be' | undefined
}

/**
 * Any of the values that say how the program is to end.
 *
 * @example
 * import { type EarlyExit, exit, failure } from 'fp-argparse/cli'
 *
 * const endings: EarlyExit[] = [exit(0), failure('no')]
 * endings.map(({ _tag }) => _tag) // => ['Exit', 'Failure']
 */
export type EarlyExit = Exit | Failure | UsageError | FileFailure

/** Effect's errors may say how they end a program, in fields whose names start so. */
export const EFFECT_RUNTIME = '~effect/Runtime/'

/** Tells the `runMain` of Effect 4 the code, and to log nothing for an `exit`. Otherwise it is the same plain value. */
const forRunMain = <Ending extends EarlyExit>(ending: Ending, exitCode: number): Ending =>
  Object.defineProperties(ending, {
    [`${EFFECT_RUNTIME}errorExitCode`]: { value: exitCode },
    [`${EFFECT_RUNTIME}errorReported`]: { value: ending._tag !== 'Exit' },
  })

/**
 * Ends the program with this code, and prints nothing. A handler may return it, throw it or give it as a `Left`.
 *
 * @example
 * import { exit, handle } from 'fp-argparse/cli'
 * import { invokeAction } from 'fp-argparse/testing'
 *
 * const even = handle(P.command('even', P.argument('n', V.int)), (n) => exit(n % 2))
 * const { exitCode } = await invokeAction(even, '7')
 * exitCode // => 1
 */
export const exit = (exitCode: number): Exit => forRunMain({ _tag: 'Exit', exitCode }, exitCode)

/**
 * Ends the program with `prog: error: message`, and this code. A handler may return it, throw it or give it as a
 * `Left`. The message keeps its lines, and other control characters are escaped.
 *
 * @example
 * import { failure, handle } from 'fp-argparse/cli'
 * import { invokeAction } from 'fp-argparse/testing'
 *
 * const save = handle(P.command('save', P.struct({})), () => failure('the disk is full', 4))
 * const { stderr, exitCode } = await invokeAction(save)
 * stderr // => 'save: error: the disk is full\n'
 * exitCode // => 4
 */
export const failure = (message: string, exitCode = 1): Failure =>
  forRunMain({ _tag: 'Failure', message, exitCode }, exitCode)

/**
 * Ends the program as a bad line does, with a usage line, the message and code 2: argparse's `parser.error`. The usage
 * is that of the command whose handler ran, or of the root if there is only one handler. A `path` of names, the root's
 * first, picks another command.
 *
 * @example
 * import { handle, usageError } from 'fp-argparse/cli'
 * import { invokeAction } from 'fp-argparse/testing'
 *
 * const stop = handle(P.command('stop', P.argument('job', V.string)), (job) => usageError(`${job} is not running`))
 * const { stderr } = await invokeAction(stop, 'web')
 * stderr // => 'usage: stop [-h] job\nstop: error: web is not running\n'
 */
export const usageError = (message: string, path: ReadonlyArray<string> = []): UsageError =>
  forRunMain({ _tag: 'UsageError', message, path }, 2)

/** What a shell reports for a program that each signal has ended. */
export const SIGNAL_CODES = { SIGHUP: 129, SIGINT: 130, SIGPIPE: 141, SIGTERM: 143 }

export const fieldOf = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined

/** A program's own data may have the same tag by chance, so a field is asked for too. */
export const isTagged = (value: unknown, tag: string, field: string): boolean =>
  fieldOf(value, '_tag') === tag && field in Object(value)

export const isExit = (value: unknown): value is Exit => isTagged(value, 'Exit', 'exitCode')

export const isFailure = (value: unknown): value is Failure => isTagged(value, 'Failure', 'exitCode')

export const isUsageError = (value: unknown): value is UsageError => isTagged(value, 'UsageError', 'path')

export const isFileFailure = (value: unknown): value is FileFailure => isTagged(value, 'FileFailure', 'reason')

export const isEarlyExit = (value: unknown): value is EarlyExit =>
  isExit(value) || isFailure(value) || isUsageError(value) || isFileFailure(value)

export const isSuccessfulExit = (value: unknown): boolean => isExit(value) && value.exitCode === 0
