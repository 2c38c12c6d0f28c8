// Takes the quotes out of a shell's text, and keeps what they meant. Nothing in it is ever run.

import type { Syntax } from './syntaxes.js'

/** What parts words, and what words are made of. A comment is a blank, and a `mark` opens or closes a quote. */
type PieceKind = 'blank' | 'redirection' | 'separator' | 'bare' | 'quoted' | 'mark' | 'escape' | 'expansion'

/** A stretch of the text that has one meaning. */
export interface Piece {
  readonly kind: PieceKind
  /** What it adds to a word. An expansion adds itself, as it was typed. */
  readonly text: string
  /** The name of the variable that an expansion is. Without one, it is a substitution. */
  readonly variable?: string | undefined
  readonly start: number
  readonly end: number
  /** The quote that is open after it, or `''`. */
  readonly quote: string
}

export const partsWords = ({ kind }: Piece): boolean =>
  kind === 'blank' || kind === 'redirection' || kind === 'separator'

const matchAt = (pattern: RegExp | undefined, line: string, index: number): RegExpExecArray | null => {
  if (!pattern) return null
  pattern.lastIndex = index
  return pattern.exec(line)
}

/** The index after the substitution that starts here. One that is not closed takes the rest of the line. */
const substitutionEnd = (line: string, start: number): number => {
  const closing = matchAt(/`(?:\\.|[^`\\])*`?/sy, line, start)
  if (closing) return start + closing[0].length
  let depth = 0
  for (const { 0: part, index } of line.slice(start).matchAll(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|[()[\]{}]/gs)) {
    if ('([{'.includes(part)) depth++
    else if (')]}'.includes(part) && --depth === 0) return start + index + 1
  }
  return line.length
}

const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
}

/** Bytes come in a run, since one character may take several. */
const CODED =
  /\\([abefnrtv])|\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8}))|(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+/y

/** The text that a match of `CODED` stands for. */
const textOfCode = ([code, letter, ...numerals]: RegExpExecArray): string => {
  if (letter) return CONTROLS[letter] ?? letter
  const numeral = numerals.find(Boolean)
  if (numeral) return String.fromCodePoint(Math.min(Number.parseInt(numeral, 16), 0x10ffff))
  const bytes = code.split('\\').slice(1)
  return new TextDecoder().decode(
    Uint8Array.from(bytes, (byte) => Number(byte.startsWith('x') ? `0${byte}` : `0o${byte}`)),
  )
}

/** Characters that no syntax gives a meaning inside a word. */
const PLAIN = /[^ \t\n\\'"`$<>([{&|;]+/y
const BLANKS = /[ \t\n]+/y
const COMMENT = /#[^\n]*/y

/** The piece that starts here, where this quote is open. */
const pieceAt = (line: string, start: number, quote: string, isInWord: boolean, syntax: Syntax): Piece => {
  const find = (pattern: RegExp | undefined): RegExpExecArray | null => matchAt(pattern, line, start)
  const findBare = (pattern: RegExp | undefined): RegExpExecArray | null => (quote === '' ? find(pattern) : null)
  const piece = (kind: PieceKind, typed: string, text = typed): Piece => ({
    kind,
    text,
    start,
    end: start + typed.length,
    quote,
  })
  const literal = quote === '' ? 'bare' : 'quoted'

  const blank = findBare(BLANKS) ?? findBare(syntax.hasComments && !isInWord ? COMMENT : undefined)
  if (blank) return piece('blank', blank[0], '')
  const plain = find(PLAIN)
  if (plain) return piece(literal, plain[0])

  const marks = quote === '' ? Object.keys(syntax.escapes) : [quote.slice(-1)]
  const mark = marks.find((each) => each !== '' && line.startsWith(each, start))
  if (mark) return { ...piece('mark', mark, ''), quote: quote === '' ? mark : '' }

  const coded = quote === syntax.codingQuote && find(CODED)
  if (coded) return piece('escape', coded[0], textOfCode(coded))
  const escaped = find(syntax.escapes[quote])
  if (escaped) return piece('escape', escaped[0], escaped[1] ?? '')

  const variable = find(syntax.variables?.[quote])
  if (variable) return { ...piece('expansion', variable[0]), variable: variable[1] ?? variable[2] }
  if (find(syntax.substitutions?.[quote])) return piece('expansion', line.slice(start, substitutionEnd(line, start)))

  const redirection = findBare(syntax.redirection)
  if (redirection) return piece('redirection', redirection[0], '')
  const separator = findBare(syntax.separator)
  return separator ? piece('separator', separator[0], '') : piece(literal, line.charAt(start))
}

export function* piecesOfLine(line: string, syntax: Syntax): Generator<Piece> {
  let last: Piece | undefined
  for (let start = 0; start < line.length; ) {
    const piece = pieceAt(line, start, last?.quote ?? '', last !== undefined && !partsWords(last), syntax)
    // A backslash and a line break join two lines, and leave nothing behind.
    if (piece.kind !== 'escape' || !line.startsWith('\\\n', start)) {
      last = piece
      yield piece
    }
    start = piece.end
  }
}
