// The one splitter of shell text. Examples, tests, answers, argument files and completion differ only in their `Syntax`.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { type Piece, partsWords, piecesOfLine } from './pieces.js'
import { QUOTES_AND_COMMENTS, type Syntax } from './syntaxes.js'

export interface Word {
  readonly text: string
  /** Its index in the line. */
  readonly start: number
  /** It follows `>` or its like, so the program doesn't get it. */
  readonly isRedirected: boolean
  /** The mark of a quote that it leaves open. Only the last word can have one. */
  readonly openQuote: Piece | undefined
}

/**
 * The words of a line's first command, with each piece written as `textOf` says. The last is the one in which the command
 * ends. After a blank, that has not begun: it is empty, and starts at `Infinity`.
 */
export function* wordsOfLine(
  line: string,
  syntax: Syntax,
  textOf = (piece: Piece): string => piece.text,
): Generator<Word> {
  let parts: string[] = []
  let start = Infinity
  let isRedirected = false
  let openQuote: Piece | undefined
  for (const piece of piecesOfLine(line, syntax)) {
    if (piece.kind === 'separator') break
    if (piece.kind === 'mark') openQuote = piece.quote === '' ? undefined : piece
    if (!partsWords(piece)) {
      parts.push(textOf(piece))
      start = Math.min(start, piece.start)
      continue
    }
    const isOperator = piece.kind === 'redirection'
    // The `2` of `2>file` belongs to the operator.
    const isDescriptor = isOperator && /^\d+$/.test(line.slice(start, piece.start))
    if (parts.length > 0 && !isDescriptor) yield { text: parts.join(''), start, isRedirected, openQuote }
    isRedirected = isOperator || (isRedirected && parts.length === 0)
    parts = []
    start = Infinity
  }
  yield { text: parts.join(''), start, isRedirected, openQuote }
}

export const isArgument = ({ start, isRedirected }: Word): boolean => start < Infinity && !isRedirected

/**
 * Why `splitLine` gave no words: the text ends inside a quote.
 *
 * @example
 * const open: P.OpenQuote = { _tag: 'OpenQuote', quote: '"', line: 2 }
 * P.splitLine('add\n"a b') // => E.left(open)
 */
export interface OpenQuote {
  readonly _tag: 'OpenQuote'
  /** The character that would close it. */
  readonly quote: string
  /** The line in which it was opened, counted from 1. */
  readonly line: number
}

/** Gives the number of the line that holds an index. It has to be asked in rising order, and so reads the text once. */
export const lineCounterOf = (text: string): ((index: number) => number) => {
  let line = 1
  let lineEnd = text.indexOf('\n')
  return (index) => {
    for (; lineEnd >= 0 && lineEnd < index; lineEnd = text.indexOf('\n', lineEnd + 1)) line++
    return line
  }
}

export const openQuoteAt = ({ quote, start }: Piece, text: string): OpenQuote => ({
  _tag: 'OpenQuote',
  quote: quote.slice(-1),
  line: lineCounterOf(text)(start),
})

/** The words that a program would get from a finished line. */
export const argumentsOfLine = (
  line: string,
  syntax: Syntax,
  textOf?: (piece: Piece) => string,
): Either<OpenQuote, ReadonlyArray<string>> => {
  const words = [...wordsOfLine(line, syntax, textOf)]
  const open = words.at(-1)?.openQuote
  return open ? left(openQuoteAt(open, line)) : right(words.filter(isArgument).map(({ text }) => text))
}

/**
 * The words that a POSIX shell would make of a text, for a REPL or a chat command. It reads `'...'`, `"..."`, `$'...'`,
 * backslashes and `#` comments, and a line break is a blank. Nothing is expanded or run: `$HOME`, `~`, `*`, `|` and `>` are
 * plain text.
 *
 * @example
 * P.splitLine(`add "buy milk" --tag=to\\ do  # for today`) // => E.right(['add', 'buy milk', '--tag=to do'])
 * P.splitLine("add it's") // => E.left({ _tag: 'OpenQuote', quote: "'", line: 1 })
 */
export const splitLine = (text: string): Either<OpenQuote, ReadonlyArray<string>> =>
  argumentsOfLine(text, QUOTES_AND_COMMENTS)
