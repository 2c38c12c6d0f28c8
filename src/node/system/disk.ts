// What a parse may ask of the real disk. A parse is synchronous, so these are too.

import type { Stats } from 'node:fs'
import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { PathKind } from '../../description/context.js'
import { MAX_BYTES } from '../../support/limits.js'
import { codeOf } from '../exits/failures.js'
import { systemReasonOf } from '../exits/file-errors.js'
import { builtin } from './builtins.js'

/** The descriptor that a path such as `/dev/stdout` stands for. Opening the path fails if the stream is a socket. */
export const descriptorAt = (path: string): number | undefined => {
  const [, name, number] = /^\/(?:dev\/std(in|out|err)|(?:dev|proc\/self)\/fd\/([012]))$/.exec(path) ?? []
  return name ? ['in', 'out', 'err'].indexOf(name) : number ? Number(number) : undefined
}

const isAbsent = (error: unknown): boolean => codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR'

/** Stops just past the limit, so that a device that never ends is refused like any file that is too large. */
const readBounded = (descriptor: number): Uint8Array => {
  let buffer = Buffer.alloc(1 << 14)
  let size = 0
  for (let read = 1; read > 0 && size <= MAX_BYTES; size += read) {
    if (size === buffer.length) buffer = Buffer.concat([buffer], Math.min(size * 4, MAX_BYTES + 1))
    read = builtin('node:fs').readSync(descriptor, buffer, size, buffer.length - size, null)
  }
  return buffer.subarray(0, size)
}

/** A pipe, as in `--config <(...)`, can be read only once, and a handler may ask what the parse has read. */
const pipes = new Map<string, Uint8Array>()

const readAndKeep = (path: string, descriptor: number): Uint8Array => {
  const bytes = readBounded(descriptor)
  if (!builtin('node:fs').fstatSync(descriptor).isFile()) pipes.set(path, bytes)
  return bytes
}

export const readFile = (path: string): Either<string, Uint8Array | undefined> => {
  if (pipes.has(path)) return right(pipes.get(path))
  const fs = builtin('node:fs')
  try {
    if (descriptorAt(path) === 0 && fs.fstatSync(0).isSocket()) return right(readAndKeep(path, 0))
    const descriptor = fs.openSync(path, 'r')
    try {
      return right(readAndKeep(path, descriptor))
    } finally {
      fs.closeSync(descriptor)
    }
  } catch (error) {
    return isAbsent(error) ? right(undefined) : left(systemReasonOf(error))
  }
}

/** What stands at a path, or why that can't be told. */
export const inspect = (path: string): { readonly kind?: PathKind; readonly failure?: string } => {
  try {
    const stats = builtin('node:fs').statSync(path)
    if (stats.isDirectory()) return { kind: 'folder' }
    return { kind: stats.isSocket() && descriptorAt(path) === undefined ? 'other' : 'file' }
  } catch (error) {
    return isAbsent(error) ? {} : { failure: systemReasonOf(error) }
  }
}

/** Whether a file, or the link to it, is neither this user's nor root's. Under `sudo`, as for git, the caller is trusted too. */
export const isForeign = (path: string): boolean => {
  const fs = builtin('node:fs')
  try {
    const user = process.geteuid?.()
    // Windows has no such owners.
    if (user === undefined) return false
    const isTrusted = ({ uid }: Stats): boolean =>
      uid === user || uid === 0 || (user === 0 && String(uid) === process.env.SUDO_UID)
    return !(isTrusted(fs.lstatSync(path)) && isTrusted(fs.statSync(path)))
  } catch {
    // It was there a moment ago, so somebody is changing it.
    return true
  }
}
