// Synchronous writes to a descriptor that may be a pipe which never blocks.

import { codeOf } from '../exits/failures.js'
import { builtin } from './builtins.js'

/** Writes as much as fits now, and gives the rest. */
export const writeSome = (descriptor: number, bytes: Uint8Array): Uint8Array => {
  try {
    return bytes.subarray(builtin('node:fs').writeSync(descriptor, bytes))
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') return bytes
    throw error
  }
}

const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [0.05, 20]

/** Writes everything, and waits for the reader whenever the pipe is full. */
export const writeAll = (descriptor: number, bytes: Uint8Array): void => {
  let pause = FIRST_PAUSE_MS
  for (let rest = writeSome(descriptor, bytes); rest.length > 0; ) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    const { length } = rest
    rest = writeSome(descriptor, rest)
    pause = rest.length < length ? FIRST_PAUSE_MS : Math.min(pause * 2, LONGEST_PAUSE_MS)
  }
}
