// Reads the text of argument files and config files, however they were saved.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { Context } from '../../description/context.js'
import { expandHome } from '../../description/home-paths.js'
import type { FileFault } from '../../outcome/errors.js'
import { MAX_BYTES } from '../../support/limits.js'

type Encoding = Extract<FileFault, { _tag: 'Encoding' }>['encoding']

/** For trying a line that nobody has typed, where a word may be mistaken for the name of an argument file. */
export interface TrialContext extends Context {
  /** The only tokens of argv whose argument files may be opened. */
  readonly typedTokens?: ReadonlyArray<string>
}

/** What a parse needs in order to read files, and what it has read so far. */
export interface FileAccess {
  readonly context: TrialContext
  bytes: number
  /** What `readFile` gave for each path. */
  contents?: Map<string, Either<string, unknown>>
}

export const splitLines = (text: string): ReadonlyArray<string> => text.split(/\r\n|\r|\n/)

/** Goes by the byte-order mark or, without one, by where the first zero byte stands. Text has none in UTF-8. */
const encodingOf = (bytes: Uint8Array): Encoding => {
  const [a, b, c, d] = bytes
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'UTF-32'
  if (a === 0xff && b === 0xfe) return 'UTF-16LE'
  if (a === 0xfe && b === 0xff) return 'UTF-16BE'
  return a === 0 ? 'UTF-16BE' : b === 0 ? 'UTF-16LE' : 'UTF-8'
}

/** No text has these, but UTF-16 read as UTF-8 does. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const NOT_TEXT = /[\0-\x08\x0e-\x1a\x1c-\x1f]/

const lineAt = (text: string, index: number): number => {
  let line = 1
  for (let at = 0; at < index; at++) if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++
  return line
}

const decode = (bytes: Uint8Array): Either<FileFault, string> => {
  const encoding = encodingOf(bytes)
  if (encoding === 'UTF-32') return left({ _tag: 'Encoding', encoding })
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    const stray = text.search(NOT_TEXT)
    return stray < 0 ? right(text) : left({ _tag: 'Encoding', encoding, line: lineAt(text, stray) })
  } catch {
    const garbled = new TextDecoder(encoding).decode(bytes)
    return left({ _tag: 'Encoding', encoding, line: lineAt(garbled, garbled.indexOf('\uFFFD')) })
  }
}

/** Counts bytes towards the limit, and gives the fault once they are over it. */
export const spend = (access: FileAccess, bytes: number): FileFault | undefined => {
  access.bytes += bytes
  return access.bytes > MAX_BYTES ? { _tag: 'TooLarge', limit: MAX_BYTES } : undefined
}

/** The path with a leading `~/` as the home folder, unless a file really has that name. */
export const pathToRead = (path: string, context: Context): string => {
  const expanded = expandHome(path, context)
  // With no `stat`, reading is the only way to find such a file.
  const literal = expanded !== path && context.stat === undefined ? context.readFile?.(path) : undefined
  return literal?._tag === 'Right' && literal.right !== undefined ? path : expanded
}

export const readFileText = (path: string, access: FileAccess): Either<FileFault, string> => {
  const { context } = access
  const { readFile } = context
  if (readFile === undefined) return left({ _tag: 'NoReader' })
  const realPath = pathToRead(path, context)
  const result = readFile(realPath)
  if (result._tag === 'Left') return left({ _tag: 'Unreadable', reason: result.left })
  const content = result.right
  if (content === undefined) return left({ _tag: 'NotFound' })
  const excess = spend(access, content.length)
  if (excess) return left(excess)
  access.contents = (access.contents ?? new Map()).set(realPath, result)
  return typeof content === 'string' ? right(content.replace(/^\uFEFF/, '')) : decode(content)
}
