// Parsers that need all of their parts, and changes to a result.

import { castTo, eraseType } from '../support/cast.js'
import { type Node, type Parser, parserOf, type TypeOf } from './tree.js'
import { checkedFunction, nodeOf, nodesOf, nodesOfFields } from './wrong-types.js'

/** Makes an editor show an intersection as one record. */
type Flat<A> = { readonly [K in keyof A]: A[K] } & {}

/**
 * A parser that takes nothing from the command line, and always gives this value.
 *
 * @example
 * P.parse(P.command('status', P.of('clean')))([]) // => E.right('clean')
 */
export const of = <A>(value: A): Parser<A> => parserOf({ _tag: 'Product', parts: [], build: () => value })

/**
 * Changes a parser's result.
 *
 * @example
 * const millis = pipe(P.option('--seconds', V.int), P.map((seconds) => seconds * 1000))
 * P.parse(P.command('wait', millis))(['--seconds', '2']) // => E.right(2000)
 */
export const map =
  <A, B>(f: (a: A) => B) =>
  (parser: Parser<A>): Parser<B> =>
    parserOf({ _tag: 'Map', inner: nodeOf(parser, 'map'), f: eraseType(checkedFunction(f, 'map')) })

/**
 * Replaces a parser's result with a constant.
 *
 * @example
 * const mode = pipe(P.option('--compat', V.string), P.as('legacy'))
 * P.parse(P.command('build', mode))(['--compat', 'es5']) // => E.right('legacy')
 */
export const as = <const B>(value: B): ((parser: Parser<unknown>) => Parser<B>) => map(() => value)

const zipWith = <A, B, C>(first: Node, second: Node, f: (a: A, b: B) => C, key?: string): Parser<C> =>
  parserOf({
    _tag: 'Product',
    parts: [first, second],
    keys: key === undefined ? undefined : [undefined, key],
    build: (results, from) => f(castTo(results[from]), castTo(results[from + 1])),
  })

/**
 * Applies the function that one parser gives to the value that another gives. It is the `ap` of fp-ts's `Apply`;
 * `struct` and `tuple` are usually easier to read.
 *
 * @example
 * const area = (width: number) => (height: number) => width * height
 * const box = pipe(P.option('-w', V.int), P.map(area), P.ap(P.option('-l', V.int)))
 * P.parse(P.command('box', box))(['-w3', '-l4']) // => E.right(12)
 */
export const ap =
  <A>(parser: Parser<A>) =>
  <B>(functions: Parser<(a: A) => B>): Parser<B> =>
    zipWith(nodeOf(functions, 'ap'), nodeOf(parser, 'ap'), (f: (a: A) => B, a: A) => f(a))

/**
 * One parser made of several, which gives their results as a tuple. Options may be typed in any order, and positionals
 * in the order written here.
 *
 * @example
 * const move = P.tuple(P.flag('-f'), P.argument('from', V.string), P.argument('to', V.string))
 * P.parse(P.command('mv', move))(['a', 'b', '-f']) // => E.right([true, 'a', 'b'])
 */
export const tuple = <const Parsers extends ReadonlyArray<Parser<unknown>>>(
  ...parsers: Parsers
): Parser<{ readonly [K in keyof Parsers]: TypeOf<Parsers[K]> }> =>
  parserOf({
    _tag: 'Product',
    parts: nodesOf(parsers, 'tuple'),
    build: (results, from) => results.slice(from, from + parsers.length),
  })

/**
 * One parser made of several, which gives their results as a record. Options may be typed in any order, and
 * positionals in the order written here.
 *
 * @example
 * const rm = P.command('rm', P.struct({ force: P.flag('-f'), file: P.argument('file', V.string) }))
 * P.parse(rm)(['a.txt', '-f']) // => E.right({ force: true, file: 'a.txt' })
 */
export const struct = <Fields extends Record<string, Parser<unknown>> | Record<keyof Fields, Parser<unknown>>>(
  fields: Fields,
): Parser<{ readonly [K in keyof Fields]: TypeOf<Fields[K]> }> => {
  const parts = nodesOfFields(fields, 'struct')
  const keys = Object.keys(fields)
  let blank: Readonly<Record<string, unknown>> | undefined
  const build = (results: ReadonlyArray<unknown>, from: number): unknown => {
    // Filling in a copy is faster than adding each field, and a field called `__proto__` is then like any other.
    blank ??= Object.fromEntries(keys.map((key) => [key, false]))
    const record = { ...blank }
    for (let index = 0; index < keys.length; index++) {
      const value = results[from + index]
      // Many fields are flags that were not given.
      if (value !== false) record[castTo<string>(keys[index])] = value
    }
    return record
  }
  return parserOf({ _tag: 'Product', parts, build, keys })
}

/**
 * The empty record, for `apS` and `let` to add to.
 *
 * @example
 * const box = pipe(
 *   P.Do,
 *   P.apS('width', P.option('-w', V.int)),
 *   P.let('area', ({ width }) => width * width),
 * )
 * P.parse(P.command('box', box))(['-w3']) // => E.right({ width: 3, area: 9 })
 */
export const Do: Parser<Record<never, never>> = { node: { _tag: 'Product', parts: [], build: () => ({}) } }

/** An object that is no list or other collection, and so can take a further field. */
type Extensible = object & { readonly [Symbol.iterator]?: never }

type With<A, Name extends string, B> = Flat<A & { readonly [K in Name]: B }>

// fp-ts's own `apS` and `let` assign the field, which loses one called `__proto__`.
const withField = <A, Name extends string, B>(record: A, name: Name, value: B): With<A, Name, B> =>
  castTo({ ...record, [name]: value })

/**
 * Adds a parser's result to a record, as a new field.
 *
 * @example
 * const size = pipe(P.Do, P.apS('width', P.option('-w', V.int)), P.apS('full', P.flag('--full')))
 * P.parse(P.command('window', size))(['-w80']) // => E.right({ width: 80, full: false })
 */
export const apS =
  <Name extends string, A extends Extensible, B>(name: Exclude<Name, keyof A>, parser: Parser<B>) =>
  (record: Parser<A>): Parser<With<A, Name, B>> =>
    zipWith(
      nodeOf(record, 'apS', name),
      nodeOf(parser, 'apS', name),
      (a: A, b: B) => withField<A, Name, B>(a, name, b),
      name,
    )

/**
 * Makes a parser's result the first field of a record.
 *
 * @example
 * const size = pipe(P.option('-w', V.int), P.bindTo('width'))
 * P.parse(P.command('window', size))(['-w80']) // => E.right({ width: 80 })
 */
export const bindTo =
  <Name extends string>(name: Name) =>
  <A>(parser: Parser<A>): Parser<{ readonly [K in Name]: A }> =>
    map((a: A) => withField({}, name, a))(parser)

/**
 * Adds a field to a record, computed from the fields before it.
 *
 * @example
 * const files = pipe(P.struct({ from: P.argument('from', V.string) }), P.let('to', ({ from }) => `${from}.gz`))
 * P.parse(P.command('zip', files))(['a']) // => E.right({ from: 'a', to: 'a.gz' })
 */
export const let_ = <Name extends string, A extends Extensible, B>(
  name: Exclude<Name, keyof A>,
  f: (a: A) => B,
): ((record: Parser<A>) => Parser<With<A, Name, B>>) => map((a: A) => withField<A, Name, B>(a, name, f(a)))
