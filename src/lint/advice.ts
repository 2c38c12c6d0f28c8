import type { Outline } from '../outline/outline.js'

/**
 * The kinds of slip that `lint` finds.
 *
 * @example
 * const kinds: P.AdviceKind[] = P.lint(P.command('tool', P.toggle('-c'))).map(({ _tag }) => _tag)
 * kinds // => ['OneWayToggle']
 */
export type AdviceKind =
  | 'PackedName'
  | 'PackedCommand'
  | 'DashedPositional'
  | 'DecoratedPositional'
  | 'OneWayToggle'
  | 'AlwaysTrueFlag'
  | 'NoChoices'
  | 'RefusedChoice'
  | 'UnknownField'
  | 'UnknownPlaceholder'
  | 'UnreachableBranch'
  | 'IndistinctBranches'
  | 'UnreachablePositional'
  | 'DefaultTakesTypos'
  | 'SplitSection'
  | 'SharedVariable'
  | 'SharedKey'
  | 'BadVariable'
  | 'UnusedFromFile'
  | 'ExposedSecret'

/**
 * One thing in a description that is almost surely a slip, and how to mend it. `lint` gives a list of them.
 *
 * @example
 * const [advice] = P.lint(P.command('greet', P.argument('--name', V.string)))
 * advice?.message // => "the positional '--name' is named like an option; use option('--name', ...), or name it 'name'"
 */
export interface Advice {
  readonly _tag: AdviceKind
  /** The names of the commands that lead to it, the root's first. */
  readonly path: ReadonlyArray<string>
  /** The argument, the command, the variable or the key at fault. */
  readonly name: string
  /** What is wrong, and how to mend it. It is for the programmer, so it is not among the `Messages`. */
  readonly message: string
}

export const adviceOf = (_tag: AdviceKind, { path }: Outline, name: string, message: string): Advice => ({
  _tag,
  path,
  name,
  message,
})
