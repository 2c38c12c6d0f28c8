// Opens the real files that a handler reads and writes. It is loaded when the first one is opened.

import type { FileHandle } from 'node:fs/promises'
import { builtin } from './builtins.js'
import { cutShort } from './ending.js'
import { codeOf, isReaderGone } from './exits.js'
import type { OpenInput, OpenOutput } from './host.js'
import { SIGNAL_CODES } from './signals.js'

const CHUNK_BYTES = 1 << 16
const LONGEST_PAUSE_MS = 20

/**
 * A read that waits on a pipe or a terminal can't be cancelled, and would keep the process from ending. So such a file
 * is opened a second time, in a mode that never waits. The first opening has waited for a pipe's writer.
 */
const openForReading = async (path: string): Promise<FileHandle> => {
  const { open, constants } = builtin('node:fs/promises')
  const handle = await open(path, 'r')
  const stats = await handle.stat()
  if (!constants.O_NONBLOCK || !(stats.isFIFO() || stats.isCharacterDevice())) return handle
  return open(path, constants.O_RDONLY | constants.O_NONBLOCK).finally(() => handle.close())
}

export const openInput = async (path: string): Promise<OpenInput> => {
  const handle = await openForReading(path)
  let isOpen = true

  /** The number of bytes read into the buffer, once there are any. It is 0 at the end of the file. */
  const fill = async (buffer: Buffer): Promise<number> => {
    for (let pause = 0; isOpen; pause = Math.min(pause + 1, LONGEST_PAUSE_MS)) {
      try {
        return (await handle.read(buffer, 0, buffer.length, null)).bytesRead
      } catch (error) {
        if (codeOf(error) !== 'EAGAIN') throw error
      }
      await new Promise((resolve) => (pause === 0 ? setImmediate(resolve) : setTimeout(resolve, pause)))
    }
    return 0
  }

  async function* chunks(): AsyncIterable<Uint8Array> {
    const buffer = Buffer.alloc(CHUNK_BYTES)
    for (let size = await fill(buffer); size > 0; size = await fill(buffer)) yield Buffer.from(buffer.subarray(0, size))
  }

  return {
    chunks: chunks(),
    close: () => {
      isOpen = false
      return handle.close()
    },
  }
}

/** A program is cut short if it writes again after it was told that a pipe's reader has gone. */
export const openOutput = async (path: string, append: boolean): Promise<OpenOutput> => {
  const { open } = builtin('node:fs/promises')
  const handle = await open(path, append ? 'a' : 'w')
  let hasReader = true
  const write = async (bytes: Uint8Array): Promise<boolean> => {
    try {
      await handle.writeFile(bytes)
    } catch (error) {
      if (!isReaderGone(error)) throw error
      if (!hasReader) cutShort(SIGNAL_CODES.SIGPIPE)
      hasReader = false
    }
    return hasReader
  }
  return { write, close: () => handle.close() }
}
