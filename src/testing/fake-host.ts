import type { Host, Stream } from '../node/system/host.js'
import { argvOf, type CommandLine, contextOf, filesOf, keyOfFile, type World } from './world.js'

/**
 * A made-up world for a handler to run in: a `World`, and what standard input holds.
 *
 * @example
 * import { fakeHost, type HostWorld } from 'fp-argparse/testing'
 *
 * const world: HostWorld = { env: { USER: 'ada' }, stdin: 'hello' }
 * fakeHost([], world).env.USER // => 'ada'
 */
export type HostWorld = World & { readonly stdin?: string | Uint8Array | undefined }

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
  const open: string[] = []
  const stdout: Uint8Array[] = []
  const stderr: Uint8Array[] = []
  const streamInto = (chunks: Uint8Array[]): Stream => ({
    isTerminal: false,
    columns: undefined,
    write: async (chunk) => chunks.push(bytesOf(chunk)) > 0,
  })
  const opened = (path: string): (() => Promise<void>) => {
    open.push(path)
    return async () => void open.splice(open.indexOf(path), 1)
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
      return { chunks: once(files.get(path)), close: opened(path) }
    },
    openOutput: async (name, append) => {
      const path = keyOfFile(name, files, world)
      const chunks = [bytesOf(append ? files.get(path) : '')]
      const save = (): void => void files.set(path, joined(chunks))
      const close = opened(path)
      changed.add(path)
      save()
      return { write: streamInto(chunks).write, close: () => close().then(save) }
    },
    written: () => ({
      stdout: textOf(joined(stdout)),
      stderr: textOf(joined(stderr)),
      files: Object.fromEntries([...changed].map((path) => [path, textOf(files.get(path))])),
    }),
    open: () => [...open],
  }
}
