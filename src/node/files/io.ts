// Reads and writes the files that parsing gave, through the host. What is opened is closed, also on failure.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import { expandHome } from '../../description/home-paths.js'
import { type FileFailure, fileFailure, isEarlyExit, isReaderGone } from '../system/exits.js'
import type { Host, OpenInput, OpenOutput } from '../system/host.js'
import { openStdin } from '../system/streams.js'
import type { Encoding, InputFile, OutputFile } from './file-values.js'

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

/** A file's own failures become a `Left`. Anything else that `use` throws is thrown on, once the file is closed. */
const bracket = async <File extends OpenInput | OpenOutput, A>(
  open: () => Promise<File>,
  use: (file: File) => Promise<A>,
  fail: Fail,
): Promise<Either<FileFailure, A>> => {
  try {
    const file = await open().catch(fail)
    try {
      return right(await use(file))
    } finally {
      await file.close().catch(fail)
    }
  } catch (error) {
    if (isEarlyExit(error) && error._tag === 'FileFailure') return left(error)
    throw error
  }
}

async function* decoded(chunks: AsyncIterable<Uint8Array>, encoding: Encoding): AsyncIterable<string> {
  // To `TextDecoder`, latin1 means Windows-1252.
  const decoder = encoding === 'latin1' ? undefined : new TextDecoder(encoding, { fatal: true })
  for await (const chunk of chunks) {
    yield decoder ? decoder.decode(chunk, { stream: true }) : Buffer.from(chunk).toString('latin1')
  }
  decoder?.decode()
}

async function* withFailure<A>(items: AsyncIterable<A>, fail: Fail): AsyncIterable<A> {
  try {
    yield* items
  } catch (error) {
    fail(error)
  }
}

const encoded = (text: string, encoding: Encoding): Uint8Array => {
  const bytes = Buffer.from(text, encoding === 'utf-16be' ? 'utf-16le' : encoding)
  if (encoding === 'latin1' && bytes.toString(encoding) !== text) {
    throw new Error(`The text is not valid for encoding ${encoding}`)
  }
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}

const openStdout = ({ stdout }: Host): OpenOutput => ({ write: (bytes) => stdout.write(bytes), close: async () => {} })

/**
 * Opens a file for reading for as long as `use` runs, and closes it also on failure. A handler can return the result as
 * it is.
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
export const withInput =
  <A>({ path, encoding }: InputFile, use: (input: Input) => Promise<A>): ReaderTaskEither<Host, FileFailure, A> =>
  (host) =>
  () => {
    const fail = failureOf('read', path)
    const open = async (): Promise<OpenInput> =>
      path === '-' ? openStdin(host.stdin) : host.openInput(expandHome(path, host))
    return bracket(
      open,
      ({ chunks }) => use({ bytes: withFailure(chunks, fail), text: withFailure(decoded(chunks, encoding), fail) }),
      fail,
    )
  }

/**
 * Opens a file for writing for as long as `use` runs. Writes keep their order, and all are finished before it is
 * closed. A handler can return the result as it is.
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
export const withOutput =
  <A>(
    { path, encoding, append }: OutputFile,
    use: (output: Output) => Promise<A>,
  ): ReaderTaskEither<Host, FileFailure, A> =>
  (host) =>
  () => {
    const fail = failureOf('write', path)
    const open = async (): Promise<OpenOutput> =>
      path === '-' ? openStdout(host) : host.openOutput(expandHome(path, host), append)
    const writeAll = async (file: OpenOutput): Promise<A> => {
      let last = Promise.resolve(true)
      const write: Output['write'] = (chunk) => {
        last = last.then(() => file.write(typeof chunk === 'string' ? encoded(chunk, encoding) : chunk)).catch(fail)
        // A failure is reported below, even if nobody awaits this write.
        last.catch(() => false)
        return last
      }
      const cancel = host.onCutShort?.(() => {
        const closing = last.finally(file.close)
        // A later write would fail on the closed file, so it waits for the process to end instead.
        last = new Promise(() => {})
        return closing
      })
      try {
        return await use({ write })
      } finally {
        await last.finally(cancel)
      }
    }
    return bracket(open, writeAll, fail)
  }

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
  withOutput(file, async (output) => void (await output.write(contents)))
