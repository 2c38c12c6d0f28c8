import type { ParseError } from './errors.js'

/**
 * What can be wrong with a description. `formatProblem` says how to mend it. A product is a `struct` or a `tuple`.
 *
 * - `DuplicateName`: one product has a name twice. `-h` and `--help` count.
 * - `ArityMismatch`: one name takes its values differently in two branches.
 * - `BadName`: an option's name has no dash, or other prefix character.
 * - `NegatedToggle`: a toggle is called `--no-x`.
 * - `NoNamesLeft`: under `'resolve'`, later options took all the names of a required one.
 * - `PositionalAfterTail`: a positional comes after `rest` or `subcommands`, which take the rest of the line.
 * - `RepeatedTail`: `rest` or `subcommands` is in a repetition.
 * - `UnreachableWords`: a `rest` would start before another branch has its positionals.
 * - `ConditionalUnrecognized`: `unrecognized` stands twice, or in a choice, a default or a repetition.
 * - `ConditionalConfig`: `configFile` is in a choice or a repetition.
 * - `DuplicateCommand`: two subcommands have one name or alias.
 * - `UnknownDefault`: the `default` names no subcommand.
 * - `ConflictingDefaults`: a command has two default subcommands.
 * - `BadBounds`: the bounds of `between` are impossible.
 * - `BadArity`: an option can never get its values.
 * - `BadMetavar`: there are too many or too few metavars.
 * - `BadSeparator`: the `valueSeparator` is not one character, or is a prefix character.
 * - `UnsettableSetting`: a `setting` has no variable and no key.
 * - `BadPrefix`: the prefix of `prefixed` is empty, or has more than words with a dash between them.
 * - `NoLongName`: an option under `prefixed` has only short names.
 * - `BadFromFile`: a flag or a `configFile` has `fromFile`.
 * - `BadSearch`, `BadUnknownKeys`: a `search` has nothing to look for, or a path that is not relative; `unknownKeys` is
 *   misspelt.
 * - `BadExample`, `UnclosedQuote`: the command refuses one of its `examples`, or the line leaves a quote open.
 * - `TooDeep`: parsers are nested over 1,000 levels deep. A chain of `alt`, `apS` or `map` is one level.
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
