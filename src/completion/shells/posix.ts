// What the support for bash and for zsh has in common.

import { POSIX, type Syntax } from '../../shell/syntaxes.js'
import { escapeForShell, quoteForShell } from '../../text/escape-shell.js'

/** The shell sends one command alone, and a last backslash has yet to get its character. */
export const BASH: Syntax = { ...POSIX, escapes: { ...POSIX.escapes, '': /\\(?:\n|(.?))/suy }, separator: undefined }

/** By default, zsh has no comments on a typed line. */
export const ZSH: Syntax = { ...BASH, hasComments: false }

const NAME = '[[:alpha:]_][[:alnum:]_]*'
const VARIABLE = `[$]${NAME}|[$][{]${NAME}[}]`
const ESCAPED = '[\\].'
const SINGLE_QUOTED = "'[^']*'"
const DOUBLE_QUOTED = `"(${ESCAPED}|${VARIABLE}|[^\\"$\`])*"`
const BARE = '[^[:cntrl:]\\\'"$`;&|<>()[]'

/**
 * A regular expression, quoted for the shell, that matches words with nothing in them but text, quotes and plain
 * variables. The shell can expand those without running anything.
 */
export const plainWordsPattern = (): string =>
  quoteForShell(`^(${[ESCAPED, SINGLE_QUOTED, DOUBLE_QUOTED, VARIABLE, BARE].join('|')})*$`)

/** A home folder at the start of a word or of an option's attached value, which is left for someone to expand. */
const HOME_FOLDER = /^(?:-[\w-]+=)?~(?:[A-Za-z_][\w.-]*)?\//

export const startsAtHome = (word: string): boolean => HOME_FOLDER.test(word)

/** A word from this index on, as it has to be typed where this quote is open. */
export const spelled = (word: string, start: number, quote: string): string => {
  if (quote === '"' || quote === "'" || quote === "$'") return escapeForShell(quote, word.slice(start))
  const end = Math.max(start, HOME_FOLDER.exec(word)?.[0].length ?? 0)
  return word.slice(start, end) + escapeForShell('', word.slice(end))
}
