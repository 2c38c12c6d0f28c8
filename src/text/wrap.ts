// The ways to turn a text into lines. Colour never moves a line break: a text is wrapped without its escape codes.

import { cellsOf, ESCAPE_CODE, measureFor, spaces, withoutCodes } from './cells.js'
import { fill } from './fill.js'

type Lines = ReadonlyArray<string>

/** Puts a text's escape codes back into its wrapped lines, each beside the character that it stood beside. */
const withCodesOf = (text: string, lines: Lines): Lines => {
  // Wrapping changes only blanks, so a place is known by how many other characters come before it.
  const before = new Map<number, string>()
  const after = new Map<number, string>()
  const total = lines.join('').replace(/\s/g, '').length
  let seen = 0
  let side = before
  text.split(ESCAPE_CODE).forEach((piece, index) => {
    if (index % 2 === 1) side.set(seen, (side.get(seen) ?? '') + piece)
    else if (piece !== '') {
      seen += piece.replace(/\s/g, '').length
      side = /\s$/.test(piece) && seen < total ? before : after
    }
  })
  let count = 0
  return lines.map((line) =>
    line.replace(/\S/g, (char) => (before.get(count++) ?? '') + char + (after.get(count) ?? '')),
  )
}

const keepingCodes = (text: string, linesOf: (plain: string) => Lines): Lines => {
  const plain = withoutCodes(text)
  return plain === text ? linesOf(plain) : withCodesOf(text, linesOf(plain))
}

/** Any run of blanks but a single space. */
const BLANKS = /[ \t\n\r\f\v]{2,}|[\t\n\r\f\v]/g

const wrapPlain = (plain: string, width: number, breakOnHyphens: boolean): Lines => {
  const squeezed = plain.replace(BLANKS, ' ').trim()
  if (squeezed === '') return []
  return cellsOf(squeezed) <= width ? [squeezed] : fill(squeezed, width, breakOnHyphens)
}

/** Words of plain ASCII, with one space between them. */
const SIMPLE_LINE = /^[!-~]+(?: [!-~]+)*$/

/** Wraps a text as one paragraph, whatever line breaks it has. */
export const wrap = (text: string, width: number, breakOnHyphens = true): Lines =>
  text.length <= width && SIMPLE_LINE.test(text)
    ? [text]
    : keepingCodes(text, (plain) => wrapPlain(plain, width, breakOnHyphens))

/** A line with nothing but colour codes is blank, and its codes go to a paragraph beside it. */
export const paragraphsOf = (text: string): ReadonlyArray<string> => {
  const paragraphs: string[] = []
  let leadingCodes = ''
  let inParagraph = false
  for (const line of text.split('\n')) {
    const isBlank = withoutCodes(line).trim() === ''
    if (isBlank && paragraphs.length === 0) leadingCodes += line.replace(/\s/g, '')
    else if (isBlank) paragraphs[paragraphs.length - 1] += line.replace(/\s/g, '')
    else if (inParagraph) paragraphs[paragraphs.length - 1] += `\n${line}`
    else paragraphs.push(paragraphs.length === 0 ? leadingCodes + line : line)
    inParagraph = !isBlank
  }
  return paragraphs
}

/** Wraps each paragraph, and keeps a blank line between them. */
export const wrapParagraphs = (text: string, width: number, breakOnHyphens: boolean): Lines =>
  paragraphsOf(text).flatMap((paragraph, index) => [
    ...(index > 0 ? [''] : []),
    ...wrap(paragraph, width, breakOnHyphens),
  ])

/** A text's own lines. A last newline starts no line, even with colour codes after it. */
export const rawLines = (text: string): Lines => {
  const lines = text.split(/\r?\n/)
  return withoutCodes(lines.at(-1) ?? '') === '' ? [...lines.slice(0, -2), lines.slice(-2).join('')] : lines
}

const TAB_STOP = 8

export const withoutTabs = (line: string): string =>
  line.split('\t').reduce((start, next) => start + spaces(TAB_STOP - (cellsOf(start) % TAB_STOP)) + next)

/** The lines of a plain text, without the blank ones at its ends or the blanks at theirs. */
export const trimmedLines = (plain: string): Lines =>
  rawLines(plain.replace(/^\s*\n/, '').trimEnd()).map((line) => line.trimEnd())

/** A line that fits stays as it is. A longer one is wrapped, and each part has its indent. */
const wrapLine = (line: string, width: number, breakOnHyphens: boolean): Lines => {
  if (cellsOf(line) <= width) return [line]
  const indent = Math.min(line.search(/[^ ]/), Math.floor(width / 2))
  return wrapPlain(line, width - indent, breakOnHyphens).map((part) => spaces(indent) + part)
}

/** Keeps a text's line breaks, and wraps each line that is too long. */
export const wrapEachLine = (text: string, width: number, breakOnHyphens: boolean): Lines =>
  keepingCodes(text, (plain) =>
    trimmedLines(plain).flatMap((line) => wrapLine(withoutTabs(line), width, breakOnHyphens)),
  )

/** Lines of parts. The first starts at column `firstIndent`, and the others at `indent`. */
export const packed = (
  parts: ReadonlyArray<string>,
  width: number,
  indent: number,
  firstIndent: number = indent,
): Lines => {
  const lines: string[] = []
  const measure = measureFor(parts)
  let end = 0
  for (const part of parts) {
    const cells = measure(part)
    if (lines.length > 0 && end + 1 + cells <= width) {
      lines[lines.length - 1] += ` ${part}`
      end += 1 + cells
    } else {
      end = (lines.length > 0 ? indent : firstIndent) + cells
      lines.push(part)
    }
  }
  return lines
}
