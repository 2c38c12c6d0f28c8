// What the scan finds wrong with the tokens of a line.

import type { Nargs } from '../description/value.js'

export type TokenFault =
  | { readonly _tag: 'Unrecognized'; readonly words: ReadonlyArray<string> }
  | { readonly _tag: 'Ambiguous'; readonly word: string; readonly matches: ReadonlyArray<string> }
  | {
      readonly _tag: 'MissingValue'
      readonly argument: string
      /** Absent for an option with a single `Value`. */
      readonly nargs?: Nargs
      /** The option's name and the word after it, which would have been its value had it been attached. */
      readonly detached?: readonly [name: string, word: string]
    }
  | { readonly _tag: 'UnexpectedValue'; readonly argument: string; readonly word: string }
  | { readonly _tag: 'MissingTerminator'; readonly argument: string; readonly terminator: string }

export type TokenWarning =
  | {
      readonly _tag: 'LooksLikeOption'
      readonly word: string
      /** The option that the word would have given, without any value. */
      readonly option: string
      /** The word has blanks at an end, holds several arguments, has a typographic dash, or is a line in quotes. */
      readonly cause: 'blanks' | 'several' | 'dash' | 'quotes'
    }
  /** A line of an argument file looks like a comment, but is read as an argument. */
  | { readonly _tag: 'LooksLikeComment'; readonly word: string }
  /** A line of an argument file starts or ends with a blank, which is part of its argument. */
  | { readonly _tag: 'StrayBlanks'; readonly word: string }
