// While a shell waits for completions, the reply has to be all that the process prints.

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

/** Discards all output and every uncaught error from here on, but for what is written to the streams that it gives. */
export const muteProcess = ({ stdout, stderr }: Host): Pick<Host, 'stdout' | 'stderr'> => {
  // The consoles of Bun and Deno don't write through the process's streams.
  for (const method of CONSOLE_METHODS) Reflect.set(console, method, ignore)
  process.on('uncaughtException', ignore).on('unhandledRejection', ignore)
  return { stdout: mute('stdout', stdout), stderr: mute('stderr', stderr) }
}
