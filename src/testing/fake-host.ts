import { beingRead } from '../node/exits/file-errors.js'
import type { Host, OpenOutput, Stream } from '../node/system/host.js'
import { argvOf, type CommandLine, contextOf, filesOf, keyOfFile, type World } from './world.js'

/**
 * A made-up world for a handler to run in: a `World`, what standard input holds, and the host's `signal`.
 *
 * @example
 * import { fakeHost, type HostWorld } from 'fp-argparse/testing'
 *
 * const world: HostWorld = { env: { USER: 'ada' }, stdin: 'hello' }
 * fakeHost([], world).env.USER // => 'ada'
 */
export type HostWorld = World & {
  readonly stdin?: string | Uint8Array | undefined
  readonly signal?: AbortSignal | undefined
}

/**
 * A host that keeps what a program does to it.
 *
 * @example
 * import { type FakeHost, fakeHost } from 'fp-argparse/testing'
 *
 * const host: FakeHost = fakeHost()
 * await host.stderr.write('oops')
 * host.written() // => { stdout: '', stderr: 'oops', files: {} }
 */
export interface FakeHost extends Host {
  /** What has been written so far, with the files that were written decoded as UTF-8. */
  readonly written: () => {
    readonly stdout: string
    readonly stderr: string
    readonly files: Readonly<Record<string, string>>
  }
  /** The paths of the files that are open now. */
  readonly open: () => ReadonlyArray<string>
}

const bytesOf = (contents: string | Uint8Array = ''): Uint8Array =>
  typeof contents === 'string' ? new TextEncoder().encode(contents) : contents

const joined = (chunks: ReadonlyArray<Uint8Array>): Uint8Array => Uint8Array.from(chunks.flatMap((chunk) => [...chunk]))

const textOf = (contents: string | Uint8Array | undefined): string => new TextDecoder().decode(bytesOf(contents))

async function* once(contents: string | Uint8Array | undefined): AsyncIterable<Uint8Array> {
  yield bytesOf(contents)
}

/**
 * A host with this command line, whose streams and files are in memory. Give it to `run`, or to `main` as
 * `options.host`. Its streams are not terminals.
 *
 * @example
 * import { run } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const host = fakeHost('--help')
 * await run(P.command('tool', P.struct({})))(host)()
 * host.written().stdout.split('\n')[0] // => 'usage: tool [-h]'
 */
export const fakeHost = (line: CommandLine = [], world: HostWorld = {}): FakeHost => {
  const files = filesOf(world)
  const changed = new Set<string>()
  const open = new Set<{ readonly path: string; readonly isInput: boolean }>()
  const stdout: Uint8Array[] = []
  const stderr: Uint8Array[] = []
  const streamInto = (chunks: Uint8Array[]): Stream => ({
    isTerminal: false,
    columns: undefined,
    write: async (chunk) => chunks.push(bytesOf(chunk)) > 0,
  })
  const opened = (path: string, isInput: boolean): (() => Promise<void>) => {
    const entry = { path, isInput }
    open.add(entry)
    return async () => void open.delete(entry)
  }
  const refuseIfBeingRead = (path: string): void => {
    if ([...open].some((entry) => entry.isInput && entry.path === path)) throw beingRead()
  }
  /** As on a disk, a file that is not atomic loses its old contents at the first write. */
  const openForWriting = async (name: string, append: boolean, isAtomic: boolean): Promise<OpenOutput> => {
    const path = keyOfFile(name, files, world)
    const chunks = [bytesOf(append ? files.get(path) : '')]
    const save = (): void => {
      changed.add(path)
      files.set(path, joined(chunks))
    }
    const isWritten = (): boolean => chunks.length > 1
    if (!isAtomic) refuseIfBeingRead(path)
    if (!isAtomic && !files.has(path)) save()
    const close = opened(path, false)
    const write = async (bytes: Uint8Array): Promise<boolean> => {
      if (!isAtomic && !append && !isWritten()) refuseIfBeingRead(path)
      return chunks.push(bytes) > 0
    }
    const discard = (): Promise<void> => close().then(!isAtomic && isWritten() ? save : undefined)
    return { write, close: () => close().then(save), discard }
  }
  return {
    ...contextOf(world, files),
    argv: argvOf(line),
    env: world.env ?? {},
    stdin: once(world.stdin),
    stdout: streamInto(stdout),
    stderr: streamInto(stderr),
    openInput: async (name) => {
      const path = keyOfFile(name, files, world)
      if (!files.has(path)) throw new Error('no such file or directory')
      return { chunks: once(files.get(path)), close: opened(path, true) }
    },
    openOutput: (name, append) => openForWriting(name, append, false),
    openAtomic: (name, append) => openForWriting(name, append, true),
    signal: world.signal ?? new AbortController().signal,
    written: () => ({
      stdout: textOf(joined(stdout)),
      stderr: textOf(joined(stderr)),
      files: Object.fromEntries([...changed].map((path) => [path, textOf(files.get(path))])),
    }),
    open: () => [...open].map(({ path }) => path),
  }
}
