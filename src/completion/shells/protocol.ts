// What passes between a shell's script and the program.
//
// The script runs `program --completion-request PROTOCOL ...`, with the line in some form, and reads lines of text.
// It never evaluates them, so a candidate can't run as code. Users keep scripts for years, so a protocol never changes:
// a script that needs something else gets a protocol with a new name.

import type { Context } from '../../description/context.js'

/** A whole word that could stand where the cursor is. */
export interface Offer {
  readonly value: string
  /** One line, which may be empty. */
  readonly description: string
  /** More has to be typed in the same word, so no blank should follow. */
  readonly isUnfinished: boolean
  /** It comes from a reader, whose order may have a meaning, such as newest first. */
  readonly keepsPlace?: boolean
}

/** Paths are for the shell to find. */
export interface Paths {
  readonly kind: 'files' | 'folders'
  /** What stands before the path in the word. */
  readonly prefix: string
}

export interface Offered {
  readonly words: ReadonlyArray<Offer>
  readonly paths: Paths | undefined
}

export interface Request {
  /** The words after the program's name, as it would get them. The last is the one being typed. */
  readonly words: ReadonlyArray<string>
  /** The words after that one, if the script sends them. */
  readonly laterWords?: ReadonlyArray<string>
  /** The word being typed follows `>` or its like, so the program will never get it. */
  readonly isRedirection: boolean
  readonly reply: (offered: Offered) => ReadonlyArray<string>
}

/** Reads the arguments that a script sent after the protocol's name. */
export type Protocol = (sent: ReadonlyArray<string>, context: Context) => Request

export const REPLY_START = '--completion-reply-starts'
export const REPLY_END = '--completion-reply-ends'

const inListingOrder = (words: ReadonlyArray<Offer>): ReadonlyArray<Offer> => [
  ...words.filter(({ keepsPlace }) => keepsPlace),
  ...words.filter(({ keepsPlace }) => !keepsPlace).sort((a, b) => (a.value < b.value ? -1 : 1)),
]

/**
 * A protocol as today's scripts speak it. The reply stands between two marks, since the program may print a banner at its
 * start, and a look-up's child may print at any time. Its candidates are in the order in which they are to be listed.
 */
export const marked =
  (protocol: Protocol): Protocol =>
  (sent, context) => {
    const request = protocol(sent, context)
    // The empty line ends a banner that has no line break of its own.
    const reply: Request['reply'] = ({ words, paths }) => [
      '',
      REPLY_START,
      ...request.reply({ words: inListingOrder(words), paths }),
      REPLY_END,
    ]
    return { ...request, reply }
  }

export interface ShellSupport {
  /** The script for a program's name. `id` is that name in letters, digits and `_`, for naming functions. */
  readonly script: (name: string, id: string) => string
  readonly protocols: Readonly<Record<string, Protocol>>
}
