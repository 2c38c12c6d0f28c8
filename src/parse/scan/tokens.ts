// The tokens of a line. Argument files are expanded as the scan reaches them, since only it knows where `@x` is a word.

import type { Either } from 'fp-ts/lib/Either.js'
import type { Context } from '../../description/context.js'
import type { FileFault, Place } from '../../outcome/errors.js'
import { aboutTokens } from '../../outcome/subject.js'
import type { Outline } from '../../outline/outline.js'
import { marksFile } from '../../outline/token-looks.js'
import { addNextToken, type Expansion, expansionFrom, originOfToken, placeOfOrigin } from './argument-files.js'
import type { FileAccess } from './file-text.js'

export interface Tokens extends FileAccess {
  /** The tokens so far. This is argv itself until a file is met. */
  list: ReadonlyArray<string>
  expansion: Expansion | undefined
  /** A subcommand's name was read as a word, so the line is scanned again if this reading fails. */
  hasOtherReading?: true
  /** The text of each file that a variable such as `X_FILE` names, once it has been read. */
  valueFiles?: Map<string, Either<FileFault, string>>
}

export const tokensOf = (argv: ReadonlyArray<string>, context: Context): Tokens => ({
  context,
  list: argv,
  expansion: undefined,
  bytes: 0,
})

/** Where the token at this index was written. */
export const placeOf = ({ expansion }: Tokens, { path }: Outline, index: number): Place => {
  const origin = originOfToken(expansion, index)
  return Object.assign(origin ? placeOfOrigin(path, origin) : { path, at: index }, aboutTokens([index]))
}

/** The argument file that gave the token at this index, if one did. */
export const fileOfToken = ({ expansion }: Tokens, index: number): string | undefined =>
  originOfToken(expansion, index)?.writtenIn.file

/** The index in argv of the token at this index, unless an argument file gave it. */
export const argvIndexOf = ({ expansion }: Tokens, index: number): number | undefined => {
  const origin = originOfToken(expansion, index)
  return origin === undefined ? index : origin.writtenIn.file === undefined ? origin.at : undefined
}

/** Whether the token at this index is a whole line of an argument file. */
export const isFileLine = ({ expansion }: Tokens, index: number): boolean =>
  originOfToken(expansion, index)?.writtenIn.hasWholeLines === true

const expandedTokenAt = (tokens: Tokens, index: number, outline: Outline | undefined): string | undefined => {
  tokens.expansion ??= expansionFrom(tokens.list, index)
  tokens.list = tokens.expansion.list
  addNextToken(tokens, tokens.expansion, outline)
  return tokens.list[index]
}

/** The token at this index, which is at most the next one. Given a command, it expands one that names a file. */
export const tokenAt = (tokens: Tokens, index: number, outline?: Outline): string | undefined => {
  const token = tokens.list[index]
  if (tokens.expansion !== undefined) return token ?? expandedTokenAt(tokens, index, outline)
  if (outline === undefined || outline.argumentFiles === undefined) return token
  return marksFile(token, outline.argumentFiles) ? expandedTokenAt(tokens, index, outline) : token
}

/** The tokens from this index on, with no further file expanded. */
export const tokensFrom = (tokens: Tokens, start: number): ReadonlyArray<string> => {
  let end = tokens.list.length
  while (tokenAt(tokens, end) !== undefined) end++
  return tokens.list.slice(start, end)
}
