/** What can be wrong with a description. */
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

/** A fault in a description: the programmer's to mend, not the user's. */
export interface Problem {
  readonly _tag: ProblemKind
  /** The names of the commands that lead to it, the root's first. */
  readonly path: ReadonlyArray<string>
  /** The argument or the command at fault. */
  readonly name: string
}
