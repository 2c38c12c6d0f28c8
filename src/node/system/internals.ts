// All that relies on parts of Node which it doesn't document. Where one is absent, the streams behave as they do
// after any `console.log`: a loop that never waits may then go on at a closed pipe.

import { castTo } from '../../support/cast.js'
import { writeAll, writeSome } from './descriptors.js'

/** Has `console.log` pass on what its stream is about to throw, which it would otherwise swallow. */
export const letConsoleThrow = (): void => {
  if (Reflect.get(console, '_ignoreErrors') === true) Reflect.set(console, '_ignoreErrors', false)
}

/**
 * Node makes a pipe non-blocking when it sets its stream up, and `fs.writeSync(1, ...)` then fails if the pipe is full. We
 * set the stream up before the program would have, so this puts the change off. Gives the function that makes it.
 */
const keepBlocking = (stream: NodeJS.WriteStream): (() => void) => {
  const setBlocking = (blocks: boolean): void => Reflect.get(stream, '_handle')?.setBlocking?.(blocks)
  let isDue = true
  setBlocking(true)
  return () => {
    // A child that shares the pipe counts on its mode.
    if (isDue && !process.getActiveResourcesInfo().includes('ProcessWrap')) setBlocking(false)
    isDue = false
  }
}

/** What a full pipe did not take, and the stream's callback for it. */
interface Held {
  readonly bytes: Uint8Array
  readonly done: (error?: Error | null) => void
}

export interface Backlog {
  readonly isEmpty: () => boolean
  /** Waits until the pipe has taken what is held. */
  readonly catchUp: () => void
  readonly remove: () => void
}

/**
 * Node queues what a full pipe won't take, and learns that the reader has gone only when the program next waits. So a
 * loop that never waits would fill the memory. Here the rest of such a write is held until the program does wait, and
 * only then handed to Node; a program that writes again first can be made to catch up.
 */
export const holdBacklog = (stream: NodeJS.WriteStream): Backlog | undefined => {
  const descriptor: unknown = Reflect.get(stream, 'fd')
  const isOfNode = !(process.versions.bun ?? process.versions.deno) && process.platform !== 'win32'
  if (!isOfNode || Reflect.get(stream, '_type') !== 'pipe' || typeof descriptor !== 'number') return undefined
  const { _write: original } = stream
  const stopBlocking = keepBlocking(stream)
  let held: Held | undefined
  let isHandOverDue = false

  const handOver = (): void => {
    const rest = held
    held = undefined
    isHandOverDue = false
    const drained = (error?: Error | null): void => {
      const willDrain = stream.writableNeedDrain
      rest?.done(error)
      // The writer was told to wait, though the stream may not know that.
      if (!error && !willDrain) stream.emit('drain')
    }
    if (rest) original.call(stream, rest.bytes, castTo('buffer'), drained)
    else if (!stream.errored) drained()
  }

  stream._write = (chunk: string | Uint8Array, encoding, done) => {
    stopBlocking()
    let bytes: Uint8Array
    try {
      bytes = writeSome(descriptor, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)
    } catch {
      // Node meets the same error, and reports it in its own way.
      return original.call(stream, chunk, encoding, done)
    }
    if (bytes.length === 0) return done()
    held = { bytes, done }
    if (!isHandOverDue) process.nextTick(handOver)
    isHandOverDue = true
  }

  const catchUp = (): void => {
    if (held === undefined) return
    const { bytes, done } = held
    held = undefined
    let failure: Error | undefined
    try {
      writeAll(descriptor, bytes)
    } catch (error) {
      failure = castTo(error)
    }
    done(failure)
  }

  const remove = (): void => {
    stream._write = original
  }
  return { isEmpty: () => held === undefined, catchUp, remove }
}
