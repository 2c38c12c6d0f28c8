import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Context } from './context.js'
import type { Parser } from './tree.js'

/**
 * A word that completion can offer, with a description for the shells that show one.
 *
 * @example
 * const fast: V.Candidate = { value: 'fast', description: 'skip the checks' }
 * const mode = pipe(V.string, V.withCandidates([fast, 'safe']))
 * mode.candidates?.('') // => [fast, { value: 'safe' }]
 */
export interface Candidate {
  readonly value: string
  readonly description?: string | undefined
}

/**
 * The built-in syntaxes that a `Malformed` refusal can name, so that its error says what was expected.
 *
 * @example
 * const syntax: V.Syntax = 'boolean'
 * V.boolean.read('maybe', {}) // => E.left({ _tag: 'Malformed', word: 'maybe', type: 'boolean', syntax })
 */
export type Syntax = 'boolean' | 'count' | 'date' | 'json' | 'url'

/**
 * What a built-in reader wanted in place of a malformed word. The error's sentence is made from it.
 *
 * @example
 * const wanted: V.Wanted = { _tag: 'Duration' }
 * V.duration.read('90', {}) // => E.left({ _tag: 'Malformed', word: '90', type: 'duration', wanted })
 */
export type Wanted =
  | { readonly _tag: 'Duration' | 'Bytes' | 'WholeBytes' | 'Port' | 'Regex' | 'Scheme' }
  | { readonly _tag: 'Depth'; readonly limit: number }
  | { readonly _tag: 'Match'; readonly source: string; readonly flags: string; readonly example?: string | undefined }
  | { readonly _tag: 'AnyOf'; readonly alternatives: ReadonlyArray<Alternative> }

/** One of the readers of a `oneOf`: its name, a word that it takes, and why it refused this one. */
export interface Alternative {
  readonly type: string
  readonly example?: string | undefined
  readonly refusal: Refusal
}

/**
 * Why a reader refused a word, as data. `render` makes the sentence.
 *
 * @example
 * const refusal: V.Refusal = { _tag: 'NotAChoice', word: 'c', choices: ['a', 'b'] }
 * V.choice(['a', 'b']).read('c', {}) // => E.left(refusal)
 */
export type Refusal = { readonly word: string } & (
  | {
      readonly _tag: 'Malformed'
      readonly type: string
      readonly syntax?: Syntax
      readonly expected?: string
      readonly detail?: string
      readonly wanted?: Wanted
    }
  | { readonly _tag: 'NotAChoice'; readonly choices: ReadonlyArray<string> }
  | { readonly _tag: 'OutOfRange'; readonly type: string; readonly min: string; readonly max: string }
  | { readonly _tag: 'NotAPair'; readonly separator: string }
  | {
      readonly _tag: 'BadPath'
      readonly fault: 'missing' | 'notFile' | 'notFolder' | 'noStat'
      /** With `noStat`: why the system could not say what is at the path. */
      readonly reason?: string
    }
  | { readonly _tag: 'AsyncSchema' }
  | { readonly _tag: 'Refused'; readonly reason: string }
)

/**
 * What the function that you give to `completeWith` may know about the line being typed.
 *
 * @example
 * const cluster = P.option('--cluster', V.string)
 * const podsOf = (line: V.LineSoFar) => (O.toUndefined(line.given(cluster)) === 'lab' ? ['lab-1'] : [])
 * podsOf({ given: () => O.none, context: {} }) // => []
 */
export interface LineSoFar {
  /**
   * What a parser has so far, from the line, the commands above, a variable, a config or its default. Faults elsewhere on
   * the line make no difference, and a repetition leaves out whatever is unfinished or wrong.
   */
  readonly given: <A>(parser: Parser<A>) => Option<A>
  readonly context: Context
}

/**
 * Gives the completions of a partly typed word, at once or as a promise. `completeWith` takes one.
 *
 * @example
 * const users: V.LookUp = async (_typed, { context }) => [context.env?.USER ?? 'root']
 * await users('', { given: () => O.none, context: { env: { USER: 'ada' } } }) // => ['ada']
 */
export type LookUp = (
  typed: string,
  line: LineSoFar,
) => ReadonlyArray<string | Candidate> | PromiseLike<ReadonlyArray<string | Candidate>>

/**
 * How a reader's words are built, for interpreters that look inside a word, such as completion and `jsonSchema`. It
 * describes the words and not the result, so `map` and `validate` keep it.
 *
 * @example
 * const form: V.Form = { _tag: 'Number', isInteger: true, min: 1, max: 9 }
 * V.range(1, 9)(V.int).form // => form
 */
export type Form =
  | { readonly _tag: 'Number'; readonly isInteger: boolean; readonly min?: number; readonly max?: number }
  /** A number with a unit. `spell` gives the word for an amount. */
  | { readonly _tag: 'Quantity'; readonly takesBareNumber: boolean; readonly spell: (amount: number) => string }
  | { readonly _tag: 'Boolean' | 'Json' | 'AnyCase' | 'Regex' }
  | { readonly _tag: 'Pattern'; readonly pattern: RegExp }
  | ListForm
  | { readonly _tag: 'Pair'; readonly key: Value<unknown>; readonly value: Value<unknown>; readonly separator: string }
  | { readonly _tag: 'OneOf'; readonly readers: ReadonlyArray<Value<unknown>> }

/** The form of a `list`: its items' reader, and how they are parted. */
export interface ListForm {
  readonly _tag: 'List'
  readonly item: Value<unknown>
  readonly separator: string
  readonly escape?: string | undefined
  /** The list's own `candidates`, which are just its item's. Any others were given to the list as a whole. */
  readonly candidates?: Value<unknown>['candidates']
}

/**
 * A reader: how one word becomes an `A`. `fp-argparse/Value` has many, and `make` builds one from a function.
 *
 * @example
 * const percent: V.Value<number> = V.range(0, 100)(V.int)
 * percent.read('50', {}) // => E.right(50)
 */
export interface Value<A> {
  readonly _tag: 'Value'
  /** The type's name in errors and help, such as `int`. */
  readonly name: string
  /** `file` is the config or the argument file that the word was written in, if any. */
  readonly read: (word: string, context: Context, file?: string) => Either<Refusal, A>
  /** Every word that it accepts, where they are few. */
  readonly choices?: ReadonlyArray<Candidate> | undefined
  /** Completions of a partly typed word. */
  readonly candidates?: ((typed: string) => ReadonlyArray<Candidate>) | undefined
  /** Completions that depend on the rest of the line, or take time to find. */
  readonly lookUp?: LookUp | undefined
  /** How its words are built, where that is known. */
  readonly form?: Form | undefined
  /** A function of the user's has had its result, which may thus differ from what `form` describes. */
  readonly isMapped?: boolean | undefined
  /** The kind of path that a shell should complete. */
  readonly files?: 'files' | 'folders' | undefined
  /** Words for generated command lines. */
  readonly samples?: ReadonlyArray<string> | undefined
  /** The word that stands for a result shown as a default, where there is one. */
  readonly showDefault?: ((result: unknown) => string | undefined) | undefined
  /** The word that stands for a list or a table in a config file, where there is one. */
  readonly fromData?: ((data: object) => string | undefined) | undefined
}

/**
 * How many words an option takes, in argparse's notation.
 *
 * @example
 * const nargs: V.Nargs = V.oneOrMore(V.int).nargs
 * nargs // => '+'
 */
export type Nargs = number | '?' | '*' | '+' | '...'

/**
 * A reader of several words: how an option's words become an `A`.
 *
 * @example
 * const size: V.Values<readonly [number, number]> = V.tuple(V.int, V.int)
 * P.parse(P.command('crop', P.option('--size', size)))(['--size', '4', '3']) // => E.right([4, 3])
 */
export interface Values<A> {
  readonly _tag: 'Values'
  readonly nargs: Nargs
  /** The token that ends its words. Every token before that one is a word, even if it looks like an option. */
  readonly terminator?: string | undefined
  /** What the option gives when it is typed with no word. It is a function so that printing a `Stop` can't show it. */
  readonly getBareValue?: (() => unknown) | undefined
  /** A function of the user's has had its result, which may thus be other than what its words read as. */
  readonly isMapped?: boolean | undefined
  /** One reader for each word; the last also reads any further words. */
  readonly items: ReadonlyArray<Value<unknown>>
  readonly build: (results: ReadonlyArray<unknown>) => A
}

/** The reader of an option's word at this index. */
export const itemAt = (reader: Value<unknown> | Values<unknown>, index: number): Value<unknown> | undefined =>
  reader._tag === 'Value' ? reader : (reader.items[index] ?? reader.items.at(-1))

/** The readers of an option's words, in order. */
export const itemReadersOf = (reader: Value<unknown> | Values<unknown>): ReadonlyArray<Value<unknown>> =>
  reader._tag === 'Value' ? [reader] : reader.items

/** Absent for a single `Value`, which argparse words differently from `nargs=1`. */
export const nargsOf = (reader: Value<unknown> | Values<unknown> | undefined): Nargs | undefined =>
  reader?._tag === 'Values' ? reader.nargs : undefined

/** The fewest and the most words that an option takes. */
export const arityOf = (reader: Value<unknown> | Values<unknown>): readonly [min: number, max: number] => {
  const nargs = nargsOf(reader) ?? 1
  return typeof nargs === 'number' ? [nargs, nargs] : [nargs === '+' ? 1 : 0, nargs === '?' ? 1 : Infinity]
}
