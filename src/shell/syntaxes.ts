// What a shell's text may hold, in as much detail as it takes to find its words. Every pattern is sticky.

export interface Syntax {
  /** For each quote, and for `''` outside any, the escapes that work there. The first group is the character meant. */
  readonly escapes: Readonly<Record<string, RegExp | undefined>>
  /** The one quote, or `''`, in which an escape such as `\t` or `\x41` gives a character by its code. */
  readonly codingQuote: string
  /** A `#` at the start of a word hides the rest of its line. */
  readonly hasComments?: boolean
  /** For each quote in which they work, the variables. One of the groups is the name. */
  readonly variables?: Readonly<Record<string, RegExp>>
  /** For each quote in which they work, the start of a part that runs to its closing bracket or backtick. */
  readonly substitutions?: Readonly<Record<string, RegExp>>
  /** An operator whose next word is a file, and no argument. */
  readonly redirection?: RegExp
  /** An operator that ends the command. */
  readonly separator?: RegExp | undefined
}

/** The quotes and backslashes of a POSIX shell. Nothing else has a meaning. */
export const QUOTES_ONLY: Syntax = {
  escapes: { '': /\\(?:\n|(.))/suy, '"': /\\(?:\n|(["$`\\]))/y, "'": undefined, "$'": /\\(['"\\])/y },
  codingQuote: "$'",
}

export const QUOTES_AND_COMMENTS: Syntax = { ...QUOTES_ONLY, hasComments: true }

const POSIX_VARIABLE = /\$([A-Za-z_]\w*)|\$\{([A-Za-z_]\w*)\}/y

/** A whole command of a POSIX shell, with the operators that bash and zsh add. */
export const POSIX: Syntax = {
  ...QUOTES_AND_COMMENTS,
  variables: { '': POSIX_VARIABLE, '"': POSIX_VARIABLE },
  substitutions: { '': /[$<>]\(|\$\{|`/y, '"': /\$[({]|`/y },
  redirection: /&>>?|<<[<-]?|<[>&]?|>[>&|]?/y,
  separator: /[|&;]/y,
}
