// While a shell waits for completions, nothing that the process prints may spoil the reply.

import { UNMARKED_PROTOCOLS } from '../../support/completion-triggers.js'
import { writeAll } from './descriptors.js'
import type { Host, Stream } from './host.js'
import { CONSOLE_METHODS, ignore, type StreamName } from './streams.js'

/** Discards what is written to a stream from here on, and gives the one way that is left to write to it. */
const mute = (name: StreamName, real: Stream): Stream => {
  let isOurs = false
  const stream = process[name]
  const { write: original } = stream.on('error', ignore)
  stream.write = (...args: unknown[]): boolean => {
    if (isOurs) return Reflect.apply(original, stream, args)
    const callback = args.at(-1)
    if (typeof callback === 'function') process.nextTick(callback)
    return true
  }
  const write: Stream['write'] = (chunk) => {
    isOurs = true
    const written = real.write(chunk)
    isOurs = false
    return written.catch(() => false)
  }
  return { isTerminal: false, columns: undefined, write }
}

/** Setting up `process.stdout` would take a quarter of a Tab's time. */
const directStdout: Stream = {
  isTerminal: false,
  columns: undefined,
  write: async (chunk) => {
    try {
      writeAll(1, Buffer.from(chunk))
      return true
    } catch {
      return false
    }
  },
}

/** Gives the streams for a reply. From here on it discards every uncaught error, and any output that could spoil that. */
export const muteProcess = ({ argv, stdout, stderr }: Host): Pick<Host, 'stdout' | 'stderr'> => {
  // The consoles of Bun and Deno don't write through the process's streams.
  for (const method of CONSOLE_METHODS) Reflect.set(console, method, ignore)
  process.on('uncaughtException', ignore).on('unhandledRejection', ignore)
  if (!UNMARKED_PROTOCOLS.includes(argv[1] ?? '')) return { stdout: directStdout, stderr }
  return { stdout: mute('stdout', stdout), stderr: mute('stderr', stderr) }
}
