// Opens the real files that a handler reads and writes. It is loaded when the first one is opened.

import type { BigIntStats } from 'node:fs'
import type { FileHandle } from 'node:fs/promises'
import { SIGNAL_CODES } from '../exits/exits.js'
import { codeOf } from '../exits/failures.js'
import { beingRead, isReaderGone } from '../exits/file-errors.js'
import { builtin } from './builtins.js'
import { cutShort } from './ending.js'
import type { OpenInput, OpenOutput } from './host.js'
import { isStdinOpen } from './streams.js'

const CHUNK_BYTES = 1 << 16
const LONGEST_PAUSE_MS = 20

/** The files that are open for input. */
const inputs = new Set<BigIntStats>()

/** Writing a file while it is being read, by whatever name, would destroy what has not been read yet. */
const refuseIfBeingRead = (file: BigIntStats): void => {
  const all = isStdinOpen() ? [...inputs, builtin('node:fs').fstatSync(0, { bigint: true })] : [...inputs]
  // Some file systems of Windows give every file the number 0.
  if (file.isFile() && file.ino !== 0n && all.some(({ dev, ino }) => dev === file.dev && ino === file.ino)) {
    throw beingRead()
  }
}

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
  const stats = await handle.stat({ bigint: true })
  inputs.add(stats)

  /** The number of bytes read into the buffer, once there are any. It is 0 at the end of the file. */
  const fill = async (buffer: Buffer): Promise<number> => {
    for (let pause = 0; inputs.has(stats); pause = Math.min(pause + 1, LONGEST_PAUSE_MS)) {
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
    // A reading that was begun in time just ends at the close. This one would take the file for empty.
    if (!inputs.has(stats)) throw new Error('file closed')
    const buffer = Buffer.alloc(CHUNK_BYTES)
    for (let size = await fill(buffer); size > 0; size = await fill(buffer)) yield Buffer.from(buffer.subarray(0, size))
  }

  return {
    chunks: chunks(),
    close: () => {
      inputs.delete(stats)
      return handle.close()
    },
  }
}

/**
 * A file is emptied only when there is something to put in it, or when it is closed, so a failure before that loses
 * nothing. A program is cut short if it writes again after it was told that a pipe's reader has gone.
 */
export const openOutput = async (path: string, append: boolean): Promise<OpenOutput> => {
  const { open, constants } = builtin('node:fs/promises')
  const handle = await open(path, append ? 'a' : constants.O_WRONLY | constants.O_CREAT)
  const discard = (): Promise<void> => handle.close()
  const stats = await handle.stat({ bigint: true })
  try {
    refuseIfBeingRead(stats)
  } catch (error) {
    await discard()
    throw error
  }

  const empty = async (): Promise<void> => {
    if (append || !stats.isFile() || stats.size === 0n) return
    refuseIfBeingRead(stats)
    await handle.truncate()
  }
  let emptied: Promise<void> | undefined

  let hasReader = true
  const write = async (bytes: Uint8Array): Promise<boolean> => {
    emptied ??= empty()
    await emptied
    try {
      await handle.writeFile(bytes)
    } catch (error) {
      if (!isReaderGone(error)) throw error
      if (!hasReader) cutShort(SIGNAL_CODES.SIGPIPE)
      hasReader = false
    }
    return hasReader
  }
  const emptyUnlessWritten = async (): Promise<void> => {
    if (emptied) return
    // A child may have written the file by its name.
    const { size, mtimeNs } = await handle.stat({ bigint: true })
    if (size === stats.size && mtimeNs === stats.mtimeNs) await empty()
  }
  return { write, close: () => emptyUnlessWritten().finally(discard), discard }
}
