// Readers for an option that takes several words.

import { none, type Option, some } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Nargs, Value, Values } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'
import { castTo } from '../support/cast.js'
import { checkReader } from './custom.js'
import { string } from './scalars.js'

/** Words that give the array of their results. */
const arrayOfWords = <A>(name: string, nargs: Nargs, items: ReadonlyArray<Value<unknown>>): Values<A> => {
  for (const item of items) checkReader(item, `V.${name}()`)
  return { _tag: 'Values', nargs, items, build: castTo }
}

/**
 * A fixed number of words for an option, each with its own reader.
 *
 * @example
 * const size = P.option('--size', V.tuple(V.int, V.int))
 * P.parse(P.command('crop', size))(['--size', '4', '3']) // => E.right([4, 3])
 */
export const tuple = <const Items extends ReadonlyArray<Value<unknown>>>(
  ...items: Items
): Values<{ readonly [K in keyof Items]: Items[K] extends Value<infer A> ? A : never }> =>
  arrayOfWords('tuple', items.length, items)

/**
 * One word for an option, or none. It gives an fp-ts `Option`; `whenBare` gives a plain value.
 *
 * @example
 * const ls = P.command('ls', P.option('--color', V.zeroOrOne(V.string)))
 * P.parse(ls)(['--color']) // => E.right(O.none)
 * P.parse(ls)(['--color', 'never']) // => E.right(O.some('never'))
 */
export const zeroOrOne = <A>(item: Value<A>): Values<Option<A>> => ({
  ...arrayOfWords('zeroOrOne', '?', [item]),
  build: (results) => (results.length > 0 ? some(castTo<A>(results[0])) : none),
})

/**
 * Lets an option be typed with no word, and then gives this value: argparse's `nargs='?'` with `const`. In a config file,
 * `true` stands for the option with no word, and `false` for its absence, unless the reader has those among its words.
 *
 * @example
 * const ls = P.command('ls', P.option('--color', pipe(V.choice(['auto', 'never']), V.whenBare('always'))))
 * P.parse(ls)(['--color']) // => E.right('always')
 * P.parse(ls)(['--color', 'never']) // => E.right('never')
 */
export const whenBare =
  <const B>(value: B) =>
  <A>(item: Value<A>): Values<A | B> => ({
    ...arrayOfWords('whenBare', '?', [item]),
    getBareValue: () => value,
    build: (results) => (results.length > 0 ? castTo<A>(results[0]) : value),
  })

/**
 * Every word up to the next option, of which there may be none.
 *
 * @example
 * P.parse(P.command('test', P.option('--skip', V.zeroOrMore(V.string))))(['--skip']) // => E.right([])
 */
export const zeroOrMore = <A>(item: Value<A>): Values<ReadonlyArray<A>> => arrayOfWords('zeroOrMore', '*', [item])

/**
 * Every word up to the next option, and at least one.
 *
 * @example
 * P.parse(P.command('kill', P.option('--pids', V.oneOrMore(V.int))))(['--pids', '4', '7']) // => E.right([4, 7])
 */
export const oneOrMore = <A>(item: Value<A>): Values<ReadonlyNonEmptyArray<A>> => arrayOfWords('oneOrMore', '+', [item])

/**
 * Every token after an option up to `--`, even those that look like options.
 *
 * @example
 * P.parse(P.command('watch', P.option('--exec', V.rest)))(['--exec', 'ls', '-l']) // => E.right(['ls', '-l'])
 */
export const rest: Values<ReadonlyArray<string>> = { _tag: 'Values', nargs: '...', items: [string], build: castTo }

/**
 * Every token after an option up to a terminator, as `find -exec ... ;` reads them. A line without the terminator is an
 * error.
 *
 * @example
 * const find = P.command('find', P.tuple(P.option('--exec', V.until(';')), P.flag('-v')))
 * P.parse(find)(['--exec', 'ls', '-v', ';']) // => E.right([['ls', '-v'], false])
 */
export const until = (terminator: string): Values<ReadonlyArray<string>> => {
  if (typeof terminator !== 'string') refuseType('V.until()', "the token that ends the words, such as ';'", terminator)
  return { ...arrayOfWords('until', '*', [string]), terminator }
}
