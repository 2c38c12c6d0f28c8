import type { ParseError } from './errors.js'

/**
 * What can be wrong with a description. `formatProblem` says what each kind means, and how to mend it.
 *
 * @example
 * const result = P.check(P.command('tool', P.flag('verbose')))
 * E.isLeft(result) && result.left[0]._tag // => 'BadName'
 */
export type ProblemKind =
  | 'DuplicateName'
  | 'ArityMismatch'
  | 'BadName'
  | 'NegatedToggle'
  | 'NoNamesLeft'
  | 'PositionalAfterTail'
  | 'RepeatedTail'
  | 'ConditionalUnrecognized'
  | 'ConditionalConfig'
  | 'UnreachableWords'
  | 'DuplicateCommand'
  | 'UnknownDefault'
  | 'ConflictingDefaults'
  | 'BadBounds'
  | 'BadArity'
  | 'BadMetavar'
  | 'TooDeep'
  | 'UnsettableSetting'
  | 'BadFromFile'
  | 'BadPrefix'
  | 'NoLongName'
  | 'BadSearch'
  | 'BadUnknownKeys'
  | 'BadSeparator'
  | 'BadExample'
  | 'UnclosedQuote'

/**
 * A mistake in a description, which is the programmer's to mend and not the user's. `check` finds them all.
 *
 * @example
 * P.check(P.command('tool', P.flag('verbose'))) // => E.left([{ _tag: 'BadName', path: ['tool'], name: 'verbose' }])
 */
export interface Problem {
  readonly _tag: ProblemKind
  /** The names of the commands that lead to it, the root's first. */
  readonly path: ReadonlyArray<string>
  /** The argument, the command or the example's line that is at fault. */
  readonly name: string
  /** For a `BadExample`, what is wrong with its line. */
  readonly errors?: ReadonlyArray<ParseError>
}
