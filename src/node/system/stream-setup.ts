// Node sets a standard stream up when it is first asked for, which takes as long as a third of a program's whole start.
// A run that prints nothing, or prints once into a pipe or a file, does without that.

import { builtin } from './builtins.js'

export type StreamName = 'stdout' | 'stderr'

const DESCRIPTORS = { stdout: 1, stderr: 2 }

/** An empty pipe takes this many characters without making the writer wait. */
const MOST_CHARACTERS = 16_000

/**
 * Whether nobody has set the stream up, or put another in its place. None can have been set up before Node has loaded its
 * `stream` module. Other runtimes have no list of those.
 */
const isUntouched = (name: StreamName): boolean => {
  const loaded: ReadonlyArray<string> = Reflect.get(process, 'moduleLoadList') ?? []
  const { get, configurable } = Object.getOwnPropertyDescriptor(process, name) ?? {}
  return loaded.length > 0 && !loaded.includes('NativeModule stream') && get !== undefined && configurable === true
}

/** Gives a stream to `prepare` before anybody else can use it: now if it is set up, and otherwise when it is. */
export const whenSetUp = (name: StreamName, prepare: (stream: NodeJS.WriteStream) => void): void => {
  const original = Object.getOwnPropertyDescriptor(process, name)
  if (!original || !isUntouched(name)) {
    prepare(process[name])
    return
  }
  const get = (): NodeJS.WriteStream => {
    Object.defineProperty(process, name, original)
    prepare(process[name])
    return process[name]
  }
  Object.defineProperty(process, name, { ...original, get })
}

/** Whether a stream is still not set up, and is known to be no terminal. */
export const isPlainDescriptor = (name: StreamName): boolean => {
  try {
    return isUntouched(name) && !builtin('node:fs').fstatSync(DESCRIPTORS[name]).isCharacterDevice()
  } catch {
    return false
  }
}

/**
 * Writes a short text straight to the descriptor, where that is possible. It gives what is left for the stream to write,
 * if anything is. That includes all of a write that failed, so that every error is met in one place.
 */
export const writeDirectly = (name: StreamName, chunk: string | Uint8Array): string | Uint8Array | undefined => {
  if (typeof chunk !== 'string' || chunk.length > MOST_CHARACTERS || !isPlainDescriptor(name)) return chunk
  try {
    const written = builtin('node:fs').writeSync(DESCRIPTORS[name], chunk)
    return written < Buffer.byteLength(chunk) ? Buffer.from(chunk).subarray(written) : undefined
  } catch {
    return chunk
  }
}
