// Reads and writes the files that parsing gave, through the host. What is opened is closed, also on failure.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import { expandHome } from '../../description/home-paths.js'
import { type FileFailure, isEarlyExit, isFileFailure, isSuccessfulExit } from '../exits/exits.js'
import { fileFailure, isReaderGone } from '../exits/file-errors.js'
import { asEither, type WorkOutcome } from '../exits/outcomes.js'
import { withCleanUp } from '../system/clean-ups.js'
import type { Host, OpenInput, OpenOutput } from '../system/host.js'
import { openStdin } from '../system/streams.js'
import { decoded, encoded } from './encodings.js'
import { failedUse, withInnerFailure } from './failed-uses.js'
import type { InputFile, OutputFile } from './file-values.js'

/**
 * An open file's contents, as they arrive. Use one of the two.
 *
 * @example
 * import { type Input, stdin, withInput } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const size = async ({ bytes }: Input) => {
 *   let total = 0
 *   for await (const chunk of bytes) total += chunk.length
 *   return total
 * }
 * await withInput(stdin, size)(fakeHost([], { stdin: 'é' }))() // => E.right(2)
 */
export interface Input {
  readonly bytes: AsyncIterable<Uint8Array>
  readonly text: AsyncIterable<string>
}

/**
 * An open file. A write resolves to false once nobody is reading any more.
 *
 * @example
 * import { type Output, stdout, withOutput } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const greet = (output: Output) => output.write('hello')
 * await withOutput(stdout, greet)(fakeHost())() // => E.right(true)
 */
export interface Output {
  readonly write: (chunk: string | Uint8Array) => Promise<boolean>
}

/** Throws an error as the failure of one file. */
type Fail = (error: unknown) => never

const failureOf =
  (action: FileFailure['action'], path: string): Fail =>
  (error) => {
    // A closed pipe is thrown only at a program that is being cut short.
    throw isEarlyExit(error) || (action === 'write' && isReaderGone(error)) ? error : fileFailure(action, path, error)
  }

/** The failure of a file becomes a `Left`, also if `use` gave it. Anything else that `use` throws is thrown on. */
const resultOfUse = async <A>(host: Host, using: Promise<A>): Promise<Either<FileFailure, A>> => {
  try {
    const result = await using
    const outcome = withInnerFailure(asEither(result))
    if (outcome._tag === 'Right') return right(result)
    return isFileFailure(outcome.left) ? left(outcome.left) : failedUse(host, result, outcome.left)
  } catch (error) {
    if (isFileFailure(error)) return left(error)
    throw error
  }
}

const unrunTasks = new WeakSet<object>()

/** Whether a value is what a function of this file gave, and nobody has run it. */
export const isUnrunFileTask = (value: unknown): boolean => unrunTasks.has(Object(value))

const fileTask = <A>(work: (host: Host) => Promise<A>): ReaderTaskEither<Host, FileFailure, A> => {
  const reader: ReaderTaskEither<Host, FileFailure, A> = (host) => {
    const task = (): Promise<Either<FileFailure, A>> => {
      unrunTasks.delete(reader)
      unrunTasks.delete(task)
      return resultOfUse(host, work(host))
    }
    unrunTasks.add(task)
    return task
  }
  unrunTasks.add(reader)
  return reader
}

async function* withFailure<A>(items: AsyncIterable<A>, fail: Fail): AsyncIterable<A> {
  try {
    yield* items
  } catch (error) {
    fail(error)
  }
}

/**
 * Opens a file for reading for as long as `use` runs, and closes it also on failure. A handler can return the result as
 * it is. If `use` gives a `FileFailure` as a `Left`, that is the result. Any other failure stays inside the `Right`, and
 * fails the run if the handler returns it, or if nothing ever reads a field of it. The same holds for `withOutput`.
 *
 * @example
 * import { stdin, withInput } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const start = withInput(stdin, async ({ text }) => {
 *   for await (const chunk of text) return chunk.slice(0, 2)
 *   return ''
 * })
 * await start(fakeHost([], { stdin: '#!/bin/sh' }))() // => E.right('#!')
 */
export const withInput = <A>(
  { path, encoding }: InputFile,
  use: (input: Input) => Promise<A>,
): ReaderTaskEither<Host, FileFailure, A> =>
  fileTask((host) => {
    const fail = failureOf('read', path)
    const open = async (): Promise<OpenInput> =>
      path === '-' ? openStdin(host.stdin) : host.openInput(expandHome(path, host))
    const useInput = (file: OpenInput): Promise<A> =>
      // The system closes an input when the process ends, so a signal need not wait for that.
      withCleanUp(
        {},
        () => use({ bytes: withFailure(file.chunks, fail), text: withFailure(decoded(file.chunks, encoding), fail) }),
        () => file.close().catch(fail),
      )
    return open().then(useInput, fail)
  })

const openForWriting = async (host: Host, { path, append, atomic }: OutputFile): Promise<OpenOutput> => {
  if (path === '-') return { write: (bytes) => host.stdout.write(bytes), close: async () => {} }
  if (!atomic) return host.openOutput(expandHome(path, host), append)
  if (!host.openAtomic) throw new Error('this host has no openAtomic')
  return host.openAtomic(expandHome(path, host), append)
}

const useOutput = async <A>(host: Host, target: OutputFile, use: (output: Output) => Promise<A>): Promise<A> => {
  const fail = failureOf('write', target.path)
  const file = await openForWriting(host, target).catch(fail)
  let isInUse = true
  let last = Promise.resolve(true)
  const write: Output['write'] = (chunk) => {
    last = last.then(() => file.write(encoded(chunk, target.encoding))).catch(fail)
    // `close` reports a failure, even if nobody awaits this write. One that comes too late for that is left unhandled.
    if (isInUse) last.catch(() => false)
    return last
  }

  const close = async (outcome: WorkOutcome | undefined): Promise<void> => {
    const writes = last
    const used = outcome && withInnerFailure(outcome)
    let wentWell = false
    isInUse = false
    // The run is being cut short. A later write would fail on the closed file, so it waits for the process to end.
    if (!used) last = new Promise(() => {})
    try {
      await writes
      wentWell = used !== undefined && (used._tag === 'Right' || isSuccessfulExit(used.left))
    } finally {
      await (wentWell || !file.discard ? file.close() : file.discard()).catch(fail)
    }
  }
  // Standard output is flushed by the run itself.
  return withCleanUp(target.path === '-' ? {} : host, () => use({ write }), close)
}

/**
 * Opens a file for writing for as long as `use` runs. Writes keep their order, and all are finished before it is
 * closed. The old contents stay until the first write. A file that is open for reading is refused, unless it is `atomic`.
 * A handler can return the result as it is.
 *
 * @example
 * import { stdout, withOutput } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const count = withOutput(stdout, async ({ write }) => {
 *   for (const n of [1, 2]) await write(`${n}\n`)
 * })
 * const host = fakeHost()
 * await count(host)()
 * host.written().stdout // => '1\n2\n'
 */
export const withOutput = <A>(
  file: OutputFile,
  use: (output: Output) => Promise<A>,
): ReaderTaskEither<Host, FileFailure, A> => fileTask((host) => useOutput(host, file, use))

const collect = async <A>(items: AsyncIterable<A>): Promise<A[]> => {
  const all: A[] = []
  for await (const item of items) all.push(item)
  return all
}

/**
 * All of a file, decoded. Bytes that are not in its encoding are a failure.
 *
 * @example
 * import { readText, stdin } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * await readText(stdin)(fakeHost([], { stdin: 'hello' }))() // => E.right('hello')
 */
export const readText = (file: InputFile): ReaderTaskEither<Host, FileFailure, string> =>
  withInput(file, async ({ text }) => (await collect(text)).join(''))

/**
 * All of a file, as it is stored.
 *
 * @example
 * import { readBytes, stdin } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const result = await readBytes(stdin)(fakeHost([], { stdin: 'AB' }))()
 * E.isRight(result) && [...result.right] // => [65, 66]
 */
export const readBytes = (file: InputFile): ReaderTaskEither<Host, FileFailure, Uint8Array> =>
  withInput(file, async ({ bytes }) => Buffer.concat(await collect(bytes)))

/**
 * Writes a whole file: text in the file's encoding, or bytes as they are.
 *
 * @example
 * import { stdout, write } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const host = fakeHost()
 * await write(stdout, 'hello')(host)()
 * host.written().stdout // => 'hello'
 */
export const write = (file: OutputFile, contents: string | Uint8Array): ReaderTaskEither<Host, FileFailure, void> =>
  fileTask(async (host) => {
    // Text that can't be encoded leaves the file untouched, on any host.
    const bytes = await Promise.resolve()
      .then(() => encoded(contents, file.encoding))
      .catch(failureOf('write', file.path))
    await useOutput(host, file, (output) => output.write(bytes))
  })
