// Finds the words that a program would get from a shell's line, which ends at the cursor.

import type { Context } from '../../description/context.js'
import { type Piece, piecesOfLine } from '../../shell/pieces.js'
import type { Syntax } from '../../shell/syntaxes.js'
import { isArgument, wordsOfLine } from '../../shell/words.js'
import type { Paths, Request } from './protocol.js'

/** One character of the word being typed. An escape or an expansion counts as one, and a quote's mark has no text. */
export type Character = Pick<Piece, 'kind' | 'text' | 'variable' | 'start'>

type Word = ReadonlyArray<Character>

export interface TypedLine extends Pick<Request, 'words' | 'isRedirection'> {
  /** The word being typed. */
  readonly current: Word
  /** The quote that the line leaves open, or `''`. */
  readonly quote: string
  /** The index of what follows that quote. */
  readonly quoteEnd: number
}

export const charactersOf = (piece: Character): Word =>
  piece.kind === 'bare' || piece.kind === 'quoted'
    ? piece.text.split('').map((text, index) => ({ kind: piece.kind, text, start: piece.start + index }))
    : [piece]

export const typedTextOf = (word: Word): string => word.map(({ text }) => text).join('')

/** A variable that is not in the environment stays as it was typed. */
const expanded = ({ text, variable = '' }: Character, { env = {} }: Context): string =>
  (Object.hasOwn(env, variable) ? env[variable] : undefined) ?? text

/** The home folder is asked for only when it is needed, since Node loads a module to find it. */
const withHome = (path: string, context: Context): string =>
  path.replace(/^~(?=$|[/\\])/, (tilde) => (context.home ?? context.env?.HOME) || tilde)

const ASSIGNMENT = /^[A-Za-z_]\w*=/

/**
 * Leaves out redirections, the program's name and any assignments before that. Variables and `~` are expanded in all
 * but the word being typed, which candidates have to match as it stands.
 */
export const readLine = (line: string, syntax: Syntax, context: Context): TypedLine => {
  const finished = [...wordsOfLine(line, syntax, (piece) => expanded(piece, context))]
  const { start = Infinity, isRedirected = false, openQuote } = finished.pop() ?? {}
  const current = [...piecesOfLine(line, syntax)].filter((piece) => piece.start >= start).flatMap(charactersOf)
  const given = finished.filter(isArgument)
  const earlier = given
    .slice(given.findIndex(({ text }) => !ASSIGNMENT.test(text)) + 1)
    .map((word) => (line[word.start] === '~' ? withHome(word.text, context) : word.text))
  return {
    words: [...earlier, typedTextOf(current)],
    isRedirection: isRedirected,
    current,
    quote: openQuote?.quote ?? '',
    quoteEnd: openQuote?.end ?? 0,
  }
}

/** The words after the one being typed, where `rest` is the text after the cursor. */
export const laterWordsOf = (line: string, rest: string, syntax: Syntax, context: Context): ReadonlyArray<string> => {
  if (rest === '') return []
  // The `x` makes a word of the one being typed even if that is empty, and the line break ends the last word.
  const { words } = readLine(`${line}x${rest}\n`, syntax, context)
  return words.slice(readLine(line, syntax, context).words.length, -1)
}

/** The characters of a word that follow this prefix. */
export const afterPrefix = (prefix: string, word: Word): Word => {
  let start = 0
  for (let length = 0; length < prefix.length && start < word.length; start++) length += word[start]?.text.length ?? 0
  return word.slice(start)
}

/** A path that is being typed. For `--in=~/notes/to`, the three parts are `--in=~/notes/`, `/home/me/notes/` and `to`. */
export interface TypedPath {
  /** The word up to the name, with nothing expanded. */
  readonly lead: string
  readonly folder: string
  readonly name: string
}

export const pathIn = (word: Word, { prefix }: Paths, context: Context, separators = '/'): TypedPath => {
  const path = afterPrefix(prefix, word)
  const nameStart = path.findLastIndex(({ text }) => text.length === 1 && separators.includes(text)) + 1
  const folder = path.slice(0, nameStart)
  return {
    lead: prefix + typedTextOf(folder),
    folder: withHome(folder.map((character) => expanded(character, context)).join(''), context),
    name: typedTextOf(path.slice(nameStart)),
  }
}
