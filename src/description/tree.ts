import type { Either } from 'fp-ts/lib/Either.js'
import type { Command } from './command.js'
import type { ConfigFileInfo, HelpInfo, LeafInfo, Names, RestInfo, SubcommandsInfo, VersionInfo } from './info.js'
import type { Value, Values } from './value.js'

/**
 * A description of part of a command line, which gives an `A`. It is an immutable value, and does nothing until an
 * interpreter such as `parse` or `main` is given its command.
 *
 * @example
 * const port: P.Parser<number> = P.option('--port', V.int)
 * P.parse(P.command('serve', port))(['--port', '80']) // => E.right(80)
 */
export interface Parser<A> {
  /** The syntax tree. Its shape is private; `describe` gives a stable view. */
  readonly node: Node
  /** Carries the type, and is never present. */
  readonly _A?: () => A
}

// This is a function because V8 builds two flat literals several times faster than a nested one, in cold code.
export const parserOf = <A>(node: Node): Parser<A> => ({ node })

/**
 * The type that a parser or a command gives.
 *
 * @example
 * const options = P.struct({ verbose: P.flag('-v'), port: P.option('--port', V.int) })
 * type Options = P.TypeOf<typeof options>
 * // ^? { readonly verbose: boolean; readonly port: number; }
 */
export type TypeOf<P> = P extends Parser<infer A> ? A : P extends Command<infer A> ? A : never

/** A parser as it was written. It is untyped inside; each combinator's signature keeps track of the type. */
export type Node =
  | LeafNode
  | ({ readonly _tag: 'Product'; readonly parts: ReadonlyArray<Node> } & Building)
  | { readonly _tag: 'Choice'; readonly branches: ReadonlyArray<Node> }
  | ({ readonly _tag: 'Fallback'; readonly inner: Node } & Default)
  | ({ readonly _tag: 'Repeat'; readonly inner: Node } & Repetition)
  /** Its `inner` is a product. When the first part of that is typed, the others may lack anything. */
  | { readonly _tag: 'Unless'; readonly inner: Node }
  | { readonly _tag: 'Lazy'; readonly force: () => Node }
  | { readonly _tag: 'Map'; readonly inner: Node; readonly f: (a: unknown) => unknown }
  | { readonly _tag: 'Validate'; readonly inner: Node; readonly f: (a: unknown) => Either<string, unknown> }
  /** `withSource` makes it. */
  | { readonly _tag: 'Sourced'; readonly inner: Node }
  /** `group`, `hidden`, `inherited` and `prefixed` make it. */
  | { readonly _tag: 'Annotated'; readonly inner: Node; readonly note: Group | Prefix | 'hidden' | 'inherited' }

/** What a `Fallback` gives when no source gave its parser anything. */
export interface Default {
  /** It is a function so that printing a `Stop`, which holds its command, can't show a secret's default. */
  readonly getValue: () => unknown
  /** Whether help may show it. The `None` of `optional` is not shown. */
  readonly shown: boolean
}

export interface Repetition {
  readonly min: number
  readonly max: number
  /** It was made by `last`: it may be typed many times, yet stands for one value. */
  readonly lastWins: boolean
}

/** Makes a product's result from its parts' results, which start at index `from`. */
export type Build = (results: ReadonlyArray<unknown>, from: number, rankOfField?: RankOfField) => unknown

/** The source of a field, from the command line's 0 down to a default's `Infinity`. That of a positional is not known. */
export type RankOfField = (key: string) => number | undefined

export interface Building {
  readonly build: Build
  /** If it builds a record, the field that each part gives. A part with none is a record that is added to. */
  readonly keys?: ReadonlyArray<string | undefined> | undefined
  /** Its first part is a record, and `build` is told where the fields of that came from. */
  readonly asksForRanks?: true | undefined
}

export interface Group {
  readonly title: string | undefined
  readonly description: string | undefined
}

interface Prefix {
  readonly prefix: string
}

export type LeafNode = NamedNode | ArgumentNode | SettingNode | RestNode | SubcommandsNode | UnrecognizedNode

/** An option. `flagAs` makes a `Constant`, and each other kind is made by the function of its name. */
export type NamedNode = { readonly names: Names } & (
  | { readonly _tag: 'Flag' | 'Toggle' | 'Count'; readonly info: LeafInfo }
  | { readonly _tag: 'Constant'; readonly getValue: () => unknown; readonly info: LeafInfo }
  | { readonly _tag: 'Option'; readonly reader: Value<unknown> | Values<unknown>; readonly info: LeafInfo }
  | { readonly _tag: 'ConfigFile'; readonly reader: Value<string>; readonly info: ConfigFileInfo }
  | { readonly _tag: 'Help'; readonly info: HelpInfo }
  | { readonly _tag: 'Version'; readonly text: string | (() => string); readonly info: VersionInfo }
)

export interface ArgumentNode {
  readonly _tag: 'Argument'
  readonly name: string
  readonly reader: Value<unknown>
  readonly info: LeafInfo
}

export interface SettingNode {
  readonly _tag: 'Setting'
  readonly reader: Value<unknown> | Values<unknown>
  readonly info: LeafInfo
}

export interface RestNode {
  readonly _tag: 'Rest'
  readonly name: string
  readonly info: RestInfo
}

export interface SubcommandsNode {
  readonly _tag: 'Subcommands'
  readonly commands: ReadonlyArray<Command<unknown>>
  readonly info: SubcommandsInfo & LeafInfo
}

export interface UnrecognizedNode {
  readonly _tag: 'Unrecognized'
  readonly info: LeafInfo
}

/**
 * Where a value came from: the command line, an environment variable, a config or a default. `withSource` gives it.
 *
 * @example
 * const jobs = P.command('make', pipe(P.option('-j', V.int), P.withDefault(1), P.withSource))
 * const source: P.Source | undefined = invoke(jobs, '-j4').value?.source
 * source // => { _tag: 'Argv', spelling: '-j' }
 */
export type Source =
  | { readonly _tag: 'Argv'; readonly spelling: string }
  | { readonly _tag: 'Env'; readonly variable: string }
  | { readonly _tag: 'Config'; readonly key: string; readonly file?: string }
  | { readonly _tag: 'Default' }
