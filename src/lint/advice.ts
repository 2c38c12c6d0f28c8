import type { Outline } from '../outline/outline.js'

/**
 * The kinds of slip that `lint` finds. It stays silent when it is not sure: it can't see what a `map` or a reader of your
 * own does, and it compares only branches that hold no further choice or group.
 *
 * - `PackedName`: `'-p, --port <n>'` is one long name.
 * - `PackedCommand`: a subcommand is called `'add <file>'`.
 * - `DashedPositional`: `argument('--name', ...)` is a positional.
 * - `DecoratedPositional`: `argument('[files...]', ...)` takes exactly one word.
 * - `OneWayToggle`: no name turns `toggle('-c')` off.
 * - `AlwaysTrueFlag`: a `flag` has the default `true`, and no source can make it false.
 * - `NoChoices`: a list of choices or of subcommands is empty.
 * - `RefusedChoice`: a `V.schema` lists a choice that its schema refuses.
 * - `UnknownField`: nothing reads a field such as `default` or `description` on an option.
 * - `UnknownPlaceholder`: an argument's help has `%(defualt)s`.
 * - `UnreachableBranch`: an earlier branch accepts all that this one does, as a string does before a number.
 * - `IndistinctBranches`: two flags in a choice give the same value.
 * - `UnreachablePositional`: an optional positional follows a list, which takes every word.
 * - `DefaultTakesTypos`: the default subcommand takes a word, so `stauts` is read as its file.
 * - `SplitSection`: commands have the sections `'Admin'` and `'admin'`.
 * - `SharedVariable`: `envPrefix` gives `--build-dir` and `build --dir` the same variable.
 * - `SharedKey`: `--dry-run` and `--dryRun` have the same config key.
 * - `BadVariable`: a variable is called `$PORT`.
 * - `UnusedFromFile`: an option has `fromFile`, and no variable.
 * - `ExposedSecret`: one variable is a secret for one option, and not for another.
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
