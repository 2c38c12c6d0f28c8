// The JSON that `describe` gives. Programs switch over `kind`, so what is new gets a new field and never a new kind.

import type { Example, Layout } from '../description/info.js'
import type { Candidate, Nargs } from '../description/value.js'

/**
 * A command, as `describe` gives it. Here and below, a field that would be absent or false is left out.
 *
 * @example
 * const description: P.CommandDescription = P.describe(P.command('ls', P.flag('-l'), { aliases: ['dir'] }))
 * description.aliases // => ['dir']
 */
export interface CommandDescription {
  readonly name: string
  readonly aliases?: ReadonlyArray<string>
  readonly help?: string
  /** The heading under which its parent lists it. */
  readonly section?: string
  readonly description?: string
  readonly epilog?: string
  /** The usage line that its author wrote. */
  readonly usage?: string
  /** Its help has no usage line. */
  readonly noUsage?: true
  readonly examples?: ReadonlyArray<Example>
  readonly hidden?: true
  readonly deprecated?: true
  /** What the warning for its deprecation advises. */
  readonly advice?: string
  /** This and the next seven fields are as they hold for the command, even where it inherits them. */
  readonly prefixChars: string
  readonly valueSeparator?: string
  /** It is there only where prefixes of long options are refused. */
  readonly allowAbbrev?: false
  /** Without a `syntax`, each line is one argument. `custom` says that a function of the program's splits it. */
  readonly argumentFiles?: { readonly prefix: string; readonly syntax?: 'shell' | 'custom' }
  readonly flagValues?: true
  readonly envPrefix?: string
  readonly helpOnError?: true
  readonly layout?: Layout
  readonly helpOnEmpty?: true
  readonly grammar: Grammar
}

/**
 * What a command accepts, as `describe` gives it: all of some parts, one of some branches, something optional,
 * something repeated, or a single argument. The list of kinds never grows, so a `switch` over it stays complete.
 *
 * @example
 * const grammar: P.Grammar = P.describe(P.command('ls', P.many(P.argument('file', V.string)), { addHelp: false })).grammar
 * grammar.kind // => 'repetition'
 */
export type Grammar = (
  | LeafDescription
  | {
      readonly kind: 'product'
      readonly parts: ReadonlyArray<Grammar>
      /** It was made by `unless`: when its first part is on the line, the others may lack anything. */
      readonly unless?: true
    }
  | {
      readonly kind: 'choice'
      /** The number by which a `Focus` names it. */
      readonly id: number
      readonly branches: ReadonlyArray<Grammar>
    }
  | { readonly kind: 'optional'; readonly inner: Grammar }
  | {
      readonly kind: 'repetition'
      readonly min: number
      /** It is `null` where there is no limit. */
      readonly max: number | null
      readonly inner: Grammar
      /** It was made by `last`: only its last round counts. */
      readonly last?: true
    }
) & {
  /** A rule of the program's, from `validate`, sees its value and may refuse a line that the grammar allows. */
  readonly hasRule?: true
}

/**
 * One option or positional, as `describe` gives it. Its `kind` is the name of the function that made it, except that a
 * `setting` is an `option` with no names.
 *
 * @example
 * const leaf: P.LeafDescription = { kind: 'count', names: ['-v'] }
 * P.describe(P.command('ssh', P.count('-v'), { addHelp: false })).grammar // => leaf
 */
export interface LeafDescription {
  readonly kind:
    | 'flag'
    | 'flagAs'
    | 'toggle'
    | 'count'
    | 'option'
    | 'configFile'
    | 'help'
    | 'version'
    | 'argument'
    | 'rest'
    | 'subcommands'
    | 'unrecognized'
  /** The names of an option, with a toggle's negatives. */
  readonly names?: ReadonlyArray<string>
  /** Those of a toggle's names that turn it off. */
  readonly negatives?: ReadonlyArray<string>
  /** The name of a positional. */
  readonly name?: string
  /** Only a variable or a config file can give it. */
  readonly setting?: true
  readonly nargs?: Nargs
  /** The token that ends its values. */
  readonly terminator?: string
  readonly values?: ReadonlyArray<ValueDescription>
  readonly help?: string
  /** As help would show it. */
  readonly default?: string
  readonly env?: string
  /** The variable that can name a file with its value in it. */
  readonly fileEnv?: string
  /** Where a `configFile` looks when no file is named. */
  readonly search?: { readonly names: ReadonlyArray<string>; readonly up?: true; readonly user?: string }
  /** What a `configFile` does about a key that nothing reads, if it doesn't warn. */
  readonly unknownKeys?: 'error' | 'ignore'
  readonly key?: string
  /** The title of its group in help. */
  readonly group?: string
  readonly commands?: ReadonlyArray<CommandDescription>
  /** The name of the subcommand that runs when the line names none. */
  readonly defaultCommand?: string
  readonly helpCommand?: true
  readonly hidden?: true
  readonly inherited?: true
  readonly deprecated?: true
  /** What the warning for its deprecation advises. */
  readonly advice?: string
  readonly allowDash?: true
  readonly equalsOnly?: true
  /** Giving it a second time is an error. */
  readonly once?: true
  /** Giving it a second time is a warning. */
  readonly warnsOnRepeat?: true
  /** It has `greedy: false`. */
  readonly notGreedy?: true
  readonly afterDashes?: true
  /** Its default is left out, and so are its choices, bounds, pattern and samples. */
  readonly secret?: true
  /** How much a help option shows, where that is not the full help. */
  readonly show?: 'brief' | 'usage' | 'all'
  /** A help option that also shows what is hidden. */
  readonly showsHidden?: true
  /** A version option whose text is printed as it is. */
  readonly raw?: true
}

/**
 * One value of an option or a positional, as `describe` gives it.
 *
 * @example
 * const value: P.ValueDescription = { type: 'int', metavar: 'seconds' }
 * const { grammar } = P.describe(P.command('sleep', P.argument('seconds', V.int), { addHelp: false }))
 * grammar // => { kind: 'argument', name: 'seconds', values: [value] }
 */
export interface ValueDescription extends ReaderDescription {
  readonly metavar: string
}

/**
 * The words that a reader takes, as `describe` gives them. A check of the program's, such as `V.ensure`, may refuse some.
 *
 * @example
 * const item: P.ReaderDescription = { type: 'int', min: 1, max: 9 }
 * const { grammar } = P.describe(P.command('t', P.argument('n', V.list(V.range(1, 9)(V.int))), { addHelp: false }))
 * grammar // => { kind: 'argument', name: 'n', values: [{ type: 'list', metavar: 'n', item, separator: ',' }] }
 */
export interface ReaderDescription {
  /** Its name, such as `int`. */
  readonly type: string
  /**
   * Where `type` is not the name of the built-in reader that it is made from, that name: `matching` and `oneOf`, say. A
   * reader of the program's own, or a schema, is `custom`.
   */
  readonly base?: string
  readonly choices?: ReadonlyArray<Candidate>
  /** Its choices may be typed in any case. */
  readonly ignoreCase?: true
  /** The bounds, both included, of a number, of a duration in milliseconds or of a size in bytes. A `bigint` is text. */
  readonly min?: number | string
  readonly max?: number | string
  /** A JavaScript regular expression that has to match somewhere in the word. */
  readonly pattern?: { readonly source: string; readonly flags: string }
  /** What has to stand at a path. */
  readonly mustBe?: 'existing' | 'file' | 'folder'
  /** A relative path in a config or an argument file starts from that file's folder. */
  readonly relativeTo?: 'source'
  /** The kind of path that a shell should complete. */
  readonly files?: 'files' | 'folders'
  /** The reader of a list's items. */
  readonly item?: ReaderDescription
  /** The readers of a pair's two sides. */
  readonly key?: ReaderDescription
  readonly value?: ReaderDescription
  /** What stands between the items of a list, or the sides of a pair. */
  readonly separator?: string
  /** Before a list's separator or before itself, this makes that part of the item. */
  readonly escape?: string
  /** The readers of a `oneOf`, in the order in which they are tried. */
  readonly alternatives?: ReadonlyArray<ReaderDescription>
  /** Words that the program gave for it, by `withSamples` or as an example. */
  readonly samples?: ReadonlyArray<string>
}
