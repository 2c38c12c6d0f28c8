/**
 * A fact about a bad line that is in none of its errors, and from which `render` makes a hint. `path` names the command
 * that it is about.
 *
 * - `MistypedCommand`: a positional took `word`, which is close to the subcommand `command`.
 * - `TakenByList`: `option` took `word` as one more value, and a positional or a subcommand is missing.
 * - `Mend`: a change to the line was tried, and mends an error. It puts `--` before `word`, drops the `--` that stands before
 *   the option `word`, attaches that option's value, moves `word` to before the subcommand, or renames it to `option`.
 * - `Cluster`: the unrecognized `word` is what was left of `token` after the flags at its start.
 * - `Reached`: the line led to this command, so a hint may look inside its `lazy` parser, and the modern look shows its usage.
 * - `HasConfig`: the context has a config, so a key could give what is missing.
 * - `Rounds`: the repetition of these `arguments` has its rounds from `source`, so no other can give what they lack.
 *
 * @example
 * const clue: P.Clue = { _tag: 'MistypedCommand', word: 'biuld', command: 'build', path: ['make'] }
 * const folder = P.optional(P.argument('folder', V.string))
 * const result = P.parse(P.command('make', P.tuple(folder, P.subcommands([P.command('build', P.of(0))]))))(['biuld'])
 * E.isLeft(result) && result.left._tag === 'Invalid' && result.left.clues // => [clue]
 */
export type Clue = { readonly path: ReadonlyArray<string> } & (
  | { readonly _tag: 'MistypedCommand'; readonly word: string; readonly command: string }
  | { readonly _tag: 'TakenByList'; readonly word: string; readonly option: string }
  | {
      readonly _tag: 'Mend'
      readonly by: 'addingDashes' | 'droppingDashes' | 'attaching' | 'moving' | 'renaming'
      readonly word: string
      readonly option?: string
    }
  | { readonly _tag: 'Cluster'; readonly word: string; readonly token: string }
  | { readonly _tag: 'Rounds'; readonly arguments: ReadonlyArray<string>; readonly source: 'Argv' | 'Env' | 'Config' }
  | { readonly _tag: 'Reached' | 'HasConfig' }
)
