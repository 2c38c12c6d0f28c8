// Writes a file beside its place, and renames it only when all went well.

import type { Stats } from 'node:fs'
import type { FileHandle } from 'node:fs/promises'
import { codeOf } from '../exits/failures.js'
import { atExit } from './at-exit.js'
import { builtin } from './builtins.js'
import { onCutShort } from './ending.js'
import type { OpenOutput } from './host.js'
import { openOutput } from './open-files.js'
import { ignore } from './streams.js'

const throwUnlessAbsent = (error: unknown): undefined => {
  if (codeOf(error) !== 'ENOENT') throw error
}

/** Where a path leads, even if that is through a link to a file that doesn't exist yet. */
const targetOf = async (path: string): Promise<string> => {
  const { readlink, realpath } = builtin('node:fs/promises')
  const { dirname, resolve } = builtin('node:path')
  const real = await realpath(path).catch(throwUnlessAbsent)
  if (real !== undefined) return real
  const link = await readlink(path).catch(throwUnlessAbsent)
  return link === undefined ? resolve(path) : targetOf(resolve(await realpath(dirname(path)), link))
}

/** The name is cut, since a system allows only 255 bytes. */
const nameBeside = (target: string): string => {
  const { basename, dirname, join } = builtin('node:path')
  return join(dirname(target), `.${basename(target).slice(0, 50)}.${Math.random().toString(36).slice(2)}.tmp`)
}

const takeAfter = async (handle: FileHandle, { uid, gid, mode }: Stats): Promise<void> => {
  // Only root may give a file away, but anybody may give it to a group of their own.
  await handle
    .chown(uid, gid)
    .catch(() => handle.chown(-1, gid))
    .catch(ignore)
  await handle.chmod(mode)
}

export const openAtomic = async (path: string, append: boolean): Promise<OpenOutput> => {
  const { constants, createReadStream, promises: fs, rmSync } = builtin('node:fs')
  const old = await fs.stat(path).catch(throwUnlessAbsent)
  // A pipe or a device has no contents to keep, and must not be replaced.
  if (old && !old.isFile()) return openOutput(path, append)
  // A rename would get round a file's being read-only.
  if (old) await fs.access(path, constants.W_OK)
  const target = await targetOf(path)
  const temporary = nameBeside(target)
  const remove = (): void => rmSync(temporary, { force: true })
  // Nobody else may read it before it has the old file's mode.
  const opening = Promise.resolve().then(() => fs.open(temporary, 'wx', old ? 0o600 : 0o666))
  const cancels = [onCutShort(() => opening.then(remove, ignore)), atExit(remove)]
  const forget = (): void => {
    for (const cancel of cancels) cancel()
  }
  const handle = await opening.catch((error) => {
    forget()
    throw error
  })

  const discard = (): Promise<void> => handle.close().finally(remove).finally(forget)
  const close = async (): Promise<void> => {
    try {
      if (old) await takeAfter(handle, old)
      await handle.sync()
      await handle.close()
      await fs.rename(temporary, target)
    } finally {
      await discard()
    }
  }
  try {
    if (old && append) for await (const chunk of createReadStream(target)) await handle.writeFile(chunk)
  } catch (error) {
    await discard()
    throw error
  }
  return { write: (bytes) => handle.writeFile(bytes).then(() => true), close, discard }
}
