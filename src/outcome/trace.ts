// What a parse did with each leaf, for the interpreters that explain a line, complete it or ask for what it lacks.

import type { Source } from '../description/tree.js'
import type { Outline } from '../outline/outline.js'
import type { Choice, Leaf, Repeat, Shape } from '../outline/shape.js'
import type { Place } from './place.js'

/** The part of one token that a use took. */
export interface TokenSpan {
  /** A `terminator` is the token that ends a `V.until`. A positional's word and a subcommand's name are values. */
  readonly role: 'name' | 'value' | 'terminator'
  /** The token's index among all tokens, those of argument files included. */
  readonly token: number
  /** The token's index in argv, unless it was written in an argument file. */
  readonly at: number | undefined
  /** The argument file that it was written in, if any. */
  readonly file?: string | undefined
  /** In `-vfx`, `-v` has 1 up to 2, `-f` has 2 up to 3, and its value the rest. A separator is in no span. */
  readonly start: number
  readonly end: number
}

/** One time that a leaf was given something: an option with its values, a positional's word, or a setting. */
export interface Use extends Place {
  readonly leaf: Leaf
  /** Its values as text. A flag that is typed has none, and one that a setting gives has `'1'` or `'0'`. */
  readonly words: ReadonlyArray<string>
  readonly source: Source
  /** Where it was typed, in order. A setting has none. */
  readonly spans: ReadonlyArray<TokenSpan>
}

interface Position {
  /** The command that declares it, even if it was inherited and typed after a subcommand. */
  readonly outline: Outline
  /** Its round in each repetition around it, the outermost first, counted from 0. */
  readonly rounds: ReadonlyArray<number>
}

/** A leaf that got input. Its `words` and its `source` are those of its last use. */
export interface Read extends Position, Pick<Use, 'words' | 'source'> {
  readonly _tag: 'Read'
  readonly leaf: Leaf
  readonly uses: ReadonlyArray<Use>
  /** Whether its input was accepted. A subcommand's is not if anything in its part of the line is wrong. */
  readonly isValid: boolean
  /** The leaf's own value, before any `map`. */
  readonly value: unknown
}

/** A leaf that got nothing, and needs nothing. */
export interface Defaulted extends Position {
  readonly _tag: 'Default'
  readonly leaf: Leaf
  /** What gave the value: the leaf itself, or the fallback or the empty repetition around it. */
  readonly by: Shape
  readonly value: unknown
  /** For a `configFile`: the default files that it read, the lowest first. */
  readonly files?: ReadonlyArray<string> | undefined
}

/** A leaf that is required, and got nothing. */
export interface MissingLeaf extends Position {
  readonly _tag: 'Missing'
  readonly leaf: Leaf
}

/** A choice that got nothing, though each of its branches needs something. */
export interface MissingChoice extends Position {
  readonly _tag: 'MissingChoice'
  readonly choice: Choice
}

/** A repetition with too few rounds, where no missing leaf says so. */
export interface MissingRounds extends Position {
  readonly _tag: 'MissingRounds'
  readonly repetition: Repeat
  /** How many rounds it has. */
  readonly found: number
}

export type TraceEntry = Read | Defaulted | MissingLeaf | MissingChoice | MissingRounds
