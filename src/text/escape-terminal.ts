// What the user typed stays text when it is shown again: it can't move the cursor, change colours or flood the screen.

import { BEYOND_ASCII } from './cells.js'

/** A word is cut after this many characters, and a sentence after four times as many. */
const LONGEST = 500

const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" }

const escaped = (char: string): string => {
  const code = char.codePointAt(0) ?? 0
  const [letter, digits] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8]
  return NAMED[char] ?? `\\${letter}${code.toString(16).padStart(digits, '0')}`
}

const truncated = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest)}...` : text

const CONTROL = String.raw`[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]`

export const escapeControls = (text: string): string =>
  BEYOND_ASCII.test(text) ? text.replace(new RegExp(CONTROL, 'gu'), escaped) : text

/** As Python's `ascii` does. */
export const escapeBeyondAscii = (text: string): string => text.replace(/[^ -~]/gu, escaped)

/** A sentence that may hold what was typed. */
export const echoText = (text: string): string => escapeControls(truncated(text, 4 * LONGEST))

/** A text that keeps its line breaks. */
export const echoLines = (text: string): string => text.trimEnd().split(/\r?\n/).map(echoText).join('\n')

/** A word without quotes, unless it would be invisible. */
export const echoWord = (word: string): string => (word === '' ? "''" : escapeControls(truncated(word, LONGEST)))

/** A word as Python's `repr` shows it. */
export const quote = (word: string): string => {
  const mark = word.includes("'") && !word.includes('"') ? '"' : "'"
  // A plain word is spared the time that V8 takes to load Unicode's tables.
  const invisible = BEYOND_ASCII.test(word) ? '\\p{C}\\p{Z}' : ''
  const unprintable = new RegExp(String.raw`(?! )[${invisible}\\${mark}]`, 'gu')
  return mark + truncated(word, LONGEST).replace(unprintable, escaped) + mark
}
