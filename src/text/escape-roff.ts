// Keeps text from being read as markup in a man page.

import { cellsOf, clustersOf } from './cells.js'
import { packed } from './wrap.js'

/** roff would act on these, or set them as typographic look-alikes. */
const GLYPHS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '^': '\\(ha',
  '~': '\\(ti',
}

export const escapeRoff = (text: string): string =>
  text.replace(
    /[-\\'`"^~]|[^\t -~]/gu,
    (char) => GLYPHS[char] ?? `\\[u${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`,
  )

/** A word that is wider than this may not fit an indented line. */
const WIDEST_WORD = 48

const isWide = (word: string): boolean => cellsOf(word) > WIDEST_WORD

/** A list of choices or an address is cut after its punctuation, and only what is still too wide is cut anywhere. */
const breakablePartsOf = (word: string): ReadonlyArray<string> =>
  isWide(word) ? word.split(/(?<=[,/|&])/).flatMap((piece) => (isWide(piece) ? clustersOf(piece) : [piece])) : [word]

/** Escapes a text, and puts a `\:`, where a line may end, inside each very wide word. */
export const breakable = (text: string): string =>
  text
    .split(' ')
    .map((word) => breakablePartsOf(word).map(escapeRoff).join('\\:'))
    .join(' ')

/** `\&` prints nothing, and keeps a line from being read as a request or a break. */
export const textLine = (markup: string): string => (markup === '' || /^[. ]/.test(markup) ? `\\&${markup}` : markup)

/** mandoc's lint wants no line of filled text to be longer. */
const LONGEST_LINE = 80

/** A blank is no place for a break if it is escaped, stands beside another, or may end a sentence, where roff would add one. */
const BREAK = /(?<![\\ .!?)\]*]) (?! )/

const folded = (line: string): ReadonlyArray<string> =>
  line.length <= LONGEST_LINE ? [line] : packed(line.split(BREAK), LONGEST_LINE - '\\&'.length, 0).map(textLine)

/** The same page, with its long lines of filled text broken at blanks. The line after `.TP` is a tag, which must stay whole. */
export const foldedLines = (lines: ReadonlyArray<string>): ReadonlyArray<string> => {
  let isFilled = true
  return lines.flatMap((line, index) => {
    if (line === '.nf' || line === '.fi') isFilled = line === '.fi'
    return isFilled && !line.startsWith('.') && lines[index - 1] !== '.TP' ? folded(line) : line
  })
}
