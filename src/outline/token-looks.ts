// What a token looks like to a command, for the interpreters that judge one without scanning its line.

import type { ArgumentFiles } from '../description/info.js'

/** The dashes that word processors and web pages put in the place of a hyphen. */
export const TYPOGRAPHIC_DASH: RegExp = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g

/** Whether a token is a prefix character and more. A lone `-` is a word. */
export const isDashed = (token: string, { prefixChars }: { readonly prefixChars: string }): boolean =>
  token.length > 1 && prefixChars.includes(token.charAt(0))

/** What stands before the first `=` or `valueSeparator` in a token. Without one, that is the whole token. */
export const namePartOf = (
  token: string,
  { valueSeparator }: { readonly valueSeparator?: string | undefined },
): string => {
  const equals = token.indexOf('=')
  const name = equals < 0 ? token : token.slice(0, equals)
  const separator = valueSeparator === undefined ? -1 : name.indexOf(valueSeparator)
  return separator < 0 ? name : name.slice(0, separator)
}

/** Whether a token such as `@args.txt` names an argument file. */
export const marksFile = (token: string | undefined, files: ArgumentFiles | undefined): boolean =>
  token !== undefined && token !== '' && files?.prefix.includes(token.charAt(0)) === true

/** Whether each line of an argument file is one argument, blanks and all. */
export const takesWholeLines = (files: ArgumentFiles | undefined): boolean =>
  files?.split === undefined && files?.syntax !== 'shell'
