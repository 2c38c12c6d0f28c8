// While a shell waits for completions, nothing that the process prints may spoil the reply.

import { UNMARKED_PROTOCOLS } from '../../support/completion-triggers.js'
import { exit } from '../exits/exits.js'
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

/**
 * Has `answer` reply through the streams that it is given, and discards every uncaught error, and any other output that
 * could spoil that. A shell waits for the process to end, so whatever a look-up has left open must not keep it alive.
 */
export const answerMuted = async (host: Host, answer: (muted: Host) => Promise<number>): Promise<never> => {
  const { exit: end } = process
  // A look-up that gives up in this way has only failed, and the other candidates are still wanted.
  process.exit = (code) => {
    throw exit(Number(code ?? 0))
  }
  process.on('uncaughtException', ignore).on('unhandledRejection', ignore)
  // The consoles of Bun and Deno don't write through the process's streams.
  for (const method of CONSOLE_METHODS) Reflect.set(console, method, ignore)
  const streams = UNMARKED_PROTOCOLS.includes(host.argv[1] ?? '')
    ? { stdout: mute('stdout', host.stdout), stderr: mute('stderr', host.stderr) }
    : { stdout: directStdout }
  return end.call(process, await answer({ ...host, ...streams }))
}
