// Replaces a token that names an argument file by that file's arguments, one token at a time.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { ArgumentFiles } from '../../description/info.js'
import type { FileFault, ParseError, Place } from '../../outcome/errors.js'
import { addFinding } from '../../outcome/findings.js'
import { aboutTokens } from '../../outcome/subject.js'
import type { Outline } from '../../outline/outline.js'
import { marksFile, takesWholeLines } from '../../outline/token-looks.js'
import { QUOTES_AND_COMMENTS } from '../../shell/syntaxes.js'
import { isArgument, lineCounterOf, openQuoteAt, wordsOfLine } from '../../shell/words.js'
import { reasonOf } from '../../support/conversions.js'
import { MAX_FILE_ARGUMENTS, MAX_FILE_LEVELS, MAX_FINDINGS } from '../../support/limits.js'
import { type FileAccess, readFileText, spend, splitLines } from './file-text.js'

/** argv, or the arguments of one file. */
interface TokenList {
  readonly file: string | undefined
  readonly tokens: ReadonlyArray<string>
  /** The number of each token's line. */
  readonly lines: ReadonlyArray<number>
  /** Each token is a whole line. */
  readonly hasWholeLines: boolean
  readonly bytes: number
}

interface TokenOrigin {
  /** The index in argv of the token itself, or of the one that named the outermost file. */
  readonly at: number
  readonly writtenIn: TokenList
  readonly index: number
}

/** A line from its first argument file on. */
export interface Expansion {
  /** All the tokens so far, those before the first file included. */
  readonly list: string[]
  /** The index of the first token that a file gave. */
  readonly start: number
  /** Where each token from `start` on was written. */
  readonly origins: TokenOrigin[]
  /** argv, and then the files being read, outermost first. */
  readonly stack: Array<{ readonly writtenIn: TokenList; next: number }>
  /** Each file is read once, however often it is named. */
  readonly loaded: Map<string, Either<FileFault, TokenList>>
  /** The files that `errors` names. */
  readonly refused: Set<string>
  readonly errors: ParseError[]
  argumentCount: number
  clusteredFlagCount: number
}

/** Where the token at this index was written, if it is the first file's or comes later. */
export const originOfToken = (expansion: Expansion | undefined, index: number): TokenOrigin | undefined =>
  expansion?.origins[index - expansion.start]

export const placeOfOrigin = (path: Place['path'], { at, writtenIn: { file, lines }, index }: TokenOrigin): Place =>
  file === undefined ? { path, at } : { path, at, origin: { _tag: 'ArgumentFile', file, line: lines[index] ?? 0 } }

/** Takes one argument of a file, with the number of its line. It gives false when no more are wanted. */
type Collect = (token: string, line: number) => boolean

const splitByLines = (text: string, split: ArgumentFiles['split'], collect: Collect): FileFault | undefined => {
  try {
    for (const [index, line] of splitLines(text).entries()) {
      if (line.trim() === '') continue
      for (const token of split ? split(line) : [line]) if (!collect(token, index + 1)) return undefined
    }
    return undefined
  } catch (thrown) {
    return { _tag: 'Syntax', reason: reasonOf(thrown) }
  }
}

const splitAsShell = (saved: string, collect: Collect): FileFault | undefined => {
  const text = saved.replace(/\r\n?/g, '\n')
  const lineOf = lineCounterOf(text)
  for (const word of wordsOfLine(text, QUOTES_AND_COMMENTS)) {
    if (word.openQuote) {
      return { _tag: 'Syntax', reason: 'a quote is never closed', openQuote: openQuoteAt(word.openQuote, text) }
    }
    if (isArgument(word) && !collect(word.text, lineOf(word.start))) break
  }
  return undefined
}

const loadArguments = (access: FileAccess, file: string, files: ArgumentFiles): Either<FileFault, TokenList> => {
  const bytesBefore = access.bytes
  const text = readFileText(file, access)
  if (text._tag === 'Left') return text
  const tokens: string[] = []
  const lines: number[] = []
  const collect: Collect = (token, line) => {
    lines.push(line)
    return tokens.push(token) <= MAX_FILE_ARGUMENTS
  }
  const fault =
    files.syntax === 'shell' ? splitAsShell(text.right, collect) : splitByLines(text.right, files.split, collect)
  if (fault) return left(fault)
  if (tokens.length > MAX_FILE_ARGUMENTS) return left({ _tag: 'TooManyArguments', limit: MAX_FILE_ARGUMENTS })
  return right({ file, tokens, lines, hasWholeLines: takesWholeLines(files), bytes: access.bytes - bytesBefore })
}

/** Starts on a file, or says why not. A file counts towards the limits each time that it is named. */
const enter = (access: FileAccess, expansion: Expansion, file: string, files: ArgumentFiles): FileFault | undefined => {
  const { stack, loaded, errors } = expansion
  if (stack.some(({ writtenIn }) => writtenIn.file === file)) return { _tag: 'Cycle' }
  if (stack.length > MAX_FILE_LEVELS) return { _tag: 'TooDeep', limit: MAX_FILE_LEVELS }
  const known = loaded.get(file)
  const result = known ?? loadArguments(access, file, files)
  if (result._tag === 'Right' || errors.length < MAX_FINDINGS) loaded.set(file, result)
  if (result._tag === 'Left') return result.left
  expansion.argumentCount += result.right.tokens.length
  if (expansion.argumentCount > MAX_FILE_ARGUMENTS) return { _tag: 'TooManyArguments', limit: MAX_FILE_ARGUMENTS }
  stack.push({ writtenIn: result.right, next: 0 })
  return known && spend(access, result.right.bytes)
}

/** The name of the file is no token, so the error is about the place of the next one. */
const refuse = ({ list, stack, errors, refused }: Expansion, file: string, fault: FileFault, place: Place): void => {
  if (!refused.has(file)) addFinding(errors, { _tag: 'BadFile', file, fault, ...place, ...aboutTokens([list.length]) })
  if (refused.size < MAX_FINDINGS) refused.add(file)
  // Past a limit nothing more is read. Going on round a cycle would only find it again.
  if ('limit' in fault) stack.length = 0
  else if (fault._tag === 'Cycle') stack.length = 1
}

export const expansionFrom = (argv: ReadonlyArray<string>, start: number): Expansion => ({
  list: argv.slice(0, start),
  start,
  origins: [],
  stack: [{ writtenIn: { file: undefined, tokens: argv, lines: [], hasWholeLines: false, bytes: 0 }, next: start }],
  loaded: new Map(),
  refused: new Set(),
  errors: [],
  argumentCount: 0,
  clusteredFlagCount: 0,
})

/** Adds the next token to the list, if there is one. Without a command, a token that names a file is added as it is. */
export const addNextToken = (access: FileAccess, expansion: Expansion, outline: Outline | undefined): void => {
  const { stack } = expansion
  const files = outline?.argumentFiles
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const index = top.next++
    const token = top.writtenIn.tokens[index]
    const origin = { at: (stack[0]?.next ?? 1) - 1, writtenIn: top.writtenIn, index }
    if (token === undefined) stack.pop()
    else if (files && marksFile(token, files)) {
      const file = token.slice(1)
      const mayOpen = stack.length > 1 || (access.context.typedTokens?.includes(token) ?? true)
      const fault: FileFault | undefined = mayOpen ? enter(access, expansion, file, files) : { _tag: 'NoReader' }
      if (fault) refuse(expansion, file, fault, placeOfOrigin(outline.path, origin))
    } else {
      expansion.list.push(token)
      expansion.origins.push(origin)
      return
    }
  }
}

/**
 * One line can hold millions of clustered flags, and each takes as much memory as an argument. So they have a limit too.
 * Gives whether these, of the token at `index`, are within it.
 */
export const countClusteredFlags = (expansion: Expansion, { path }: Outline, index: number, count: number): boolean => {
  const origin = originOfToken(expansion, index)
  const file = origin?.writtenIn.file
  if (origin === undefined || file === undefined) return true
  expansion.clusteredFlagCount += count
  if (expansion.clusteredFlagCount <= MAX_FILE_ARGUMENTS) return true
  refuse(expansion, file, { _tag: 'TooManyArguments', limit: MAX_FILE_ARGUMENTS }, placeOfOrigin(path, origin))
  return false
}
