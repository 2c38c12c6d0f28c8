// Keeps a word from being read as syntax by a shell. A function that names no shell is for a POSIX one.

import { escapeControls } from './escape-terminal.js'

/** Text that stays text where this quote is open. */
export const escapeForShell = (quote: '' | "'" | '"' | "$'", text: string): string => {
  if (quote === "$'") return text.replace(/['\\]/g, '\\$&')
  if (quote === "'") return text.replaceAll("'", String.raw`'\''`)
  if (quote === '"') return text.replace(/["$`\\]/g, '\\$&').replaceAll('!', String.raw`"\!"`)
  return text.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, '\\$&')
}

/** A word as it would be typed in a POSIX shell: bare where that is safe, and otherwise in single quotes. */
export const quoteForShell = (word: string): string =>
  /^[\w%+,./:=@-]+$/.test(word) && !word.startsWith('=') ? word : `'${escapeForShell("'", word)}'`

const byteEscapesOf = (char: string): string =>
  Array.from(new TextEncoder().encode(char), (byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('')

/** A word for a POSIX shell. One with a control character is written as `$'...'`, so that the terminal never gets it. */
export const quoteForDisplay = (word: string): string => {
  if (escapeControls(word) === word) return quoteForShell(word)
  const escaped = Array.from(word, (char) =>
    escapeControls(char) !== char ? byteEscapesOf(char) : char.replace(/['\\]/, '\\$&'),
  )
  return `$'${escaped.join('')}'`
}

/** An item for zsh's `_describe`, which parts a word from its description at the first bare colon. */
export const describedForZsh = (word: string, description: string): string =>
  word.replace(/[\\:]/g, '\\$&') + (description && `:${description.replaceAll('\\', '\\\\')}`)

/** Text in ASCII alone, for PowerShell and Nushell to decode. */
export const percentEncoded = (text: string): string => encodeURIComponent(text).replaceAll("'", '%27')

/** A string in ASCII alone, since Windows PowerShell 5.1 would misread any other character of a script. */
export const quoteForPowerShell = (text: string): string =>
  /^[\w .+-]+$/.test(text) ? `'${text}'` : `([Uri]::UnescapeDataString('${percentEncoded(text)}'))`

/** A string in double quotes, in which Nushell expands nothing. */
export const quoteForNushell = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`
