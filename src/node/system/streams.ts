// The real standard output and error. Setting one up takes milliseconds, so each is reached only when it is used.

import { isReaderGone } from '../exits/file-errors.js'
import { builtin } from './builtins.js'
import type { Host, OpenInput, Stream } from './host.js'

export type StreamName = 'stdout' | 'stderr'

/** A stream throws its errors unless something listens, even those that a write has already reported. */
export const ignore = (): void => {}

/** The methods of a console that print. */
export const CONSOLE_METHODS: ReadonlyArray<string> = [
  'log',
  'info',
  'debug',
  'warn',
  'error',
  'trace',
  'assert',
  'dir',
  'dirxml',
  'table',
  'group',
  'groupCollapsed',
  'groupEnd',
  'count',
  'countReset',
  'time',
  'timeLog',
  'timeEnd',
]

let lastReported: unknown

/** Whether the writer was told of this error, and so can deal with it. A `console.log` is never told. */
export const wasReported = (error: unknown): boolean => error === lastReported

/** The streams that the program has ended, as `pipeline` does. Node fails their writes as if the reader had gone. */
export const endedStreams: Set<StreamName> = new Set()

const writeToStream = (name: StreamName, chunk: string | Uint8Array): Promise<boolean> =>
  new Promise((resolve, reject) => {
    const stream = process[name]
    if (!stream.listeners('error').includes(ignore)) stream.on('error', ignore)
    stream.write(chunk, (error) => {
      if (!error) return resolve(true)
      lastReported = error
      if (endedStreams.has(name)) return reject(new Error(`the program has ended ${name}`))
      return isReaderGone(error) ? resolve(false) : reject(error)
    })
  })

/** A loop that awaits nothing but writes lets Node hear no signal and fire no timer, so it waits a turn after this many. */
const WRITES_PER_TURN = 64

export const streamOf = (name: StreamName): Stream => {
  let writes = 0
  return {
    get isTerminal() {
      return process[name].isTTY === true
    },
    get columns() {
      return process[name].columns
    },
    write: async (chunk) => {
      const hasReader = await writeToStream(name, chunk)
      if (++writes % WRITES_PER_TURN === 0) await new Promise((resolve) => setImmediate(resolve))
      return hasReader
    },
  }
}

const isFolder = (descriptor: number): boolean => {
  try {
    return builtin('node:fs').fstatSync(descriptor).isDirectory()
  } catch {
    return false
  }
}

/** Ending the reading closes standard input at once, even while a read is waiting. */
export const stdinOf = (): Host['stdin'] => ({
  isOfProcess: true,
  get isTerminal() {
    return process.stdin.isTTY === true
  },
  [Symbol.asyncIterator]: () => {
    const chunks = process.stdin[Symbol.asyncIterator]()
    let isClosed = false
    const done = { done: true, value: undefined } as const
    return {
      next: async () => {
        const step = await chunks.next().catch((error) => (isClosed ? done : Promise.reject(error)))
        // Node makes an empty stream of a folder. A read throws the system's reason.
        if (step.done && !isClosed && isFolder(0)) builtin('node:fs').readSync(0, new Uint8Array(1))
        return step
      },
      return: async () => {
        isClosed = true
        process.stdin.destroy()
        return done
      },
    }
  },
})

let stdinReaders = 0

export const isStdinOpen = (): boolean => stdinReaders > 0

/** Standard input stays open, unless a reading of it was begun: that would keep the process waiting for more. */
export const openStdin = (source: Host['stdin']): OpenInput => {
  let reading: AsyncIterator<Uint8Array> | undefined
  if (source.isOfProcess) stdinReaders++
  return {
    chunks: { [Symbol.asyncIterator]: () => (reading = source[Symbol.asyncIterator]()) },
    close: async () => {
      if (source.isOfProcess) stdinReaders--
      reading?.return?.().catch(ignore)
    },
  }
}
