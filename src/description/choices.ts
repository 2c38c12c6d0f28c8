// Parsers that choose: between branches, or between a parser and its absence.

import type { LazyArg } from 'fp-ts/lib/function.js'
import { none, type Option, some } from 'fp-ts/lib/Option.js'
import { castTo } from '../support/cast.js'
import { map, tuple } from './products.js'
import { type Parser, parserOf, type TypeOf } from './tree.js'
import { checkedFunction, nodeOf, nodesOf, nodesOfFields } from './wrong-types.js'

/**
 * Exactly one of these parsers.
 *
 * @example
 * const target = P.oneOf([P.argument('pid', V.int), P.argument('name', V.string)])
 * P.parse(P.command('kill', target))(['vim']) // => E.right('vim')
 */
export const oneOf = <const Parsers extends ReadonlyArray<Parser<unknown>>>(
  parsers: Parsers,
): Parser<TypeOf<Parsers[number]>> => parserOf({ _tag: 'Choice', branches: nodesOf(parsers, 'oneOf') })

/** The parsers of a record, each changed to give what `f` makes of its key and its result. */
const mapFields = <B>(
  fields: Readonly<Record<string, Parser<unknown>>>,
  caller: string,
  f: (key: string, value: unknown) => B,
): ReadonlyArray<Parser<B>> => {
  const nodes = nodesOfFields(fields, caller)
  return Object.keys(fields).map((key, index) => map((value) => f(key, value))(parserOf(castTo(nodes[index]))))
}

/**
 * Exactly one of these parsers, tagged with its key.
 *
 * @example
 * const body = P.tagged({ text: P.option('--data', V.string), file: P.option('--file', V.string) })
 * P.parse(P.command('post', body))(['--file', 'a']) // => E.right({ _tag: 'file', value: 'a' })
 */
export const tagged = <Branches extends Record<string, Parser<unknown>> | Record<keyof Branches, Parser<unknown>>>(
  branches: Branches,
): Parser<
  {
    [K in keyof Branches]: { readonly _tag: K extends number ? `${K}` : K; readonly value: TypeOf<Branches[K]> }
  }[keyof Branches]
> => parserOf(oneOf(mapFields(branches, 'tagged', (_tag, value) => ({ _tag, value }))).node)

/**
 * The choice with no branches, which accepts no command line. It is where a fold of `alt` starts.
 *
 * @example
 * const size = pipe(P.zero<number>(), P.alt(() => P.option('--size', V.int)))
 * P.parse(P.command('run', size))(['--size', '3']) // => E.right(3)
 */
export const zero = <A = never>(): Parser<A> => parserOf({ _tag: 'Choice', branches: [] })

/**
 * A choice between two parsers that give different types. `oneOf` takes any number.
 *
 * @example
 * const target = pipe(P.option('--pid', V.int), P.altW(() => P.option('--name', V.string)))
 * P.parse(P.command('kill', target))(['--pid', '7']) // => E.right(7)
 */
export const altW =
  <B>(that: LazyArg<Parser<B>>) =>
  <A>(parser: Parser<A>): Parser<A | B> =>
    parserOf({ _tag: 'Choice', branches: [nodeOf(parser, 'alt'), nodeOf(checkedFunction(that, 'alt')(), 'alt')] })

/**
 * A choice between two parsers that give the same type. `oneOf` takes any number.
 *
 * @example
 * const text = pipe(P.option('--text', V.string), P.alt(() => P.argument('word', V.string)))
 * P.parse(P.command('say', text))(['hi']) // => E.right('hi')
 */
export const alt: <A>(that: LazyArg<Parser<A>>) => (parser: Parser<A>) => Parser<A> = altW

/**
 * Lets a parser be absent, and gives an fp-ts `Option`: `None` only if no source gave the parser anything. Half of a
 * group, or a bad value, is still an error. For `undefined` in place of `None`, use `orUndefined`.
 *
 * @example
 * P.parse(P.command('log', P.optional(P.option('-n', V.int))))([]) // => E.right(O.none)
 */
export const optional = <A>(parser: Parser<A>): Parser<Option<A>> =>
  parserOf({
    _tag: 'Fallback',
    inner: { _tag: 'Map', inner: nodeOf(parser, 'optional'), f: some },
    getValue: () => none,
    shown: false,
  })

/**
 * `optional` for those who don't want an `Option`: it gives `undefined` if no source gave the parser anything.
 *
 * @example
 * const limit = P.orUndefined(P.option('--limit', V.int))
 * // ^? Parser<number | undefined>
 * P.parse(P.command('log', limit))([]) // => E.right(undefined)
 */
export const orUndefined = <A>(parser: Parser<A>): Parser<A | undefined> =>
  parserOf({ _tag: 'Fallback', inner: nodeOf(parser, 'orUndefined'), getValue: () => undefined, shown: true })

/**
 * Lets a parser be absent, with a default of another type than its own. The W is for "widen": the
 * result has either type. Help shows no default for `undefined` or `null`.
 *
 * @example
 * const limit = pipe(P.option('--limit', V.int), P.withDefaultW('none'))
 * // ^? Parser<number | 'none'>
 */
export const withDefaultW =
  <const B>(value: B) =>
  <A>(parser: Parser<A>): Parser<A | B> =>
    parserOf({ _tag: 'Fallback', inner: nodeOf(parser, 'withDefault'), getValue: () => value, shown: true })

/** Undoes the `readonly` that keeping literals adds, so that `[]` is also a default for a mutable array. */
type Thawed<A> = A extends (...args: never) => unknown ? A : { -readonly [K in keyof A]: Thawed<A[K]> }

/** The compiler quotes the last record in its error, so its fields say what to do. */
type Accepts<A, B> = [B] extends [A]
  ? unknown
  : [Thawed<B>] extends [A]
    ? unknown
    : { readonly defaultMustBe: A; readonly orElseUse: 'withDefaultW' }

/**
 * Lets a parser be absent, and then gives this value, which help can show. The default is used only if no source gave
 * the parser anything. It must have the parser's own type; for another, use `withDefaultW`.
 *
 * @example
 * const folders = pipe(P.many(P.argument('folder', V.string)), P.withDefault(['.']))
 * P.parse(P.command('ls', folders))([]) // => E.right(['.'])
 */
export const withDefault =
  <const B>(value: B) =>
  <A>(parser: Parser<A> & NoInfer<Accepts<A, B>>): Parser<A> =>
    parserOf({ _tag: 'Fallback', inner: nodeOf(parser, 'withDefault'), getValue: () => value, shown: true })

/**
 * Of several options, the value of the one that was given last: argparse's shared `dest`.
 *
 * @example
 * const level = P.last([P.flagAs('-v', 'debug'), P.flagAs('-q', 'error'), P.option('--log', V.string)])
 * P.parse(P.command('tool', level))(['-v', '--log', 'info', '-q']) // => E.right('error')
 */
export const last = <const Parsers extends ReadonlyArray<Parser<unknown>>>(
  parsers: Parsers,
): Parser<TypeOf<Parsers[number]>> => {
  const rounds = parserOf<ReadonlyArray<unknown>>({
    _tag: 'Repeat',
    inner: { _tag: 'Choice', branches: nodesOf(parsers, 'last') },
    min: 1,
    max: Infinity,
    lastWins: true,
  })
  return parserOf(map((values: ReadonlyArray<unknown>) => values.at(-1))(rounds).node)
}

/**
 * The value of `eager` when that is on the line, and then the main parser may lack anything. Otherwise it gives the main
 * parser's value. It is for an option such as `--list-plugins`, which needs none of the required arguments.
 *
 * @example
 * const build = pipe(P.argument('target', V.string), P.unless(P.flagAs('--list', 'the list')))
 * P.parse(P.command('make', build))(['--list']) // => E.right('the list')
 * P.parse(P.command('make', build))(['all']) // => E.right('all')
 */
export const unless =
  <B>(eager: Parser<B>) =>
  <A>(parser: Parser<A>): Parser<A | B> => {
    const pick = ([early, main]: readonly [Option<B>, A]): A | B => (early._tag === 'Some' ? early.value : main)
    const both = tuple(optional(parserOf<B>(nodeOf(eager, 'unless'))), parserOf<A>(nodeOf(parser, 'unless')))
    return parserOf({ _tag: 'Unless', inner: map(pick)(both).node })
  }

/**
 * A `struct` in which any field may be absent. A field that no source gives anything has no key, even if it is a flag
 * or has a default.
 *
 * @example
 * const patch = P.partial({ name: P.option('--name', V.string), admin: P.toggle('--admin') })
 * P.parse(P.command('edit', patch))(['--no-admin']) // => E.right({ admin: false })
 */
export const partial = <Fields extends Record<string, Parser<unknown>> | Record<keyof Fields, Parser<unknown>>>(
  fields: Fields,
): Parser<{ readonly [K in keyof Fields]?: TypeOf<Fields[K]> }> => {
  const entries = mapFields(fields, 'partial', (key, value) => [key, value] as const).map(optional)
  const recordOf = (found: ReadonlyArray<Option<readonly [string, unknown]>>): unknown =>
    Object.fromEntries(found.flatMap((entry) => (entry._tag === 'Some' ? [entry.value] : [])))
  return parserOf(map(recordOf)(tuple(...entries)).node)
}
