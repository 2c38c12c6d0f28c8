// Operators that repeat a parser, check its result, or say how it is named and shown, and when it is built.

import type { Either } from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { eraseType } from '../support/cast.js'
import { type Node, type Parser, parserOf, type Source } from './tree.js'
import { checkedFunction, checkedName, nodeOf } from './wrong-types.js'

const repeated = <A>(inner: Node, min: number, max: number): Parser<A> =>
  parserOf({ _tag: 'Repeat', inner, min, max, lastWins: false })

/**
 * Repeats a parser from `min` to `max` times, and gives the results in order. `max` may be `Infinity`.
 *
 * @example
 * const files = pipe(P.argument('file', V.string), P.between(2, 3))
 * P.parse(P.command('diff', files))(['a', 'b']) // => E.right(['a', 'b'])
 */
export const between =
  (min: number, max: number) =>
  <A>(parser: Parser<A>): Parser<ReadonlyArray<A>> =>
    repeated(nodeOf(parser, 'between'), min, max)

/**
 * Repeats a parser any number of times, and gives the results in the order typed.
 *
 * @example
 * const pairs = P.many(P.tuple(P.argument('key', V.string), P.argument('value', V.int)))
 * P.parse(P.command('set', pairs))(['a', '1', 'b', '2']) // => E.right([['a', 1], ['b', 2]])
 */
export const many = <A>(parser: Parser<A>): Parser<ReadonlyArray<A>> => repeated(nodeOf(parser, 'many'), 0, Infinity)

/**
 * Repeats a parser once or more, and gives the results in the order typed.
 *
 * @example
 * P.parse(P.command('rm', P.some(P.argument('file', V.string))))(['a', 'b']) // => E.right(['a', 'b'])
 */
export const some = <A>(parser: Parser<A>): Parser<ReadonlyNonEmptyArray<A>> =>
  repeated(nodeOf(parser, 'some'), 1, Infinity)

/**
 * A rule across values. A `Left` is reported like any other error.
 *
 * @example
 * const span = pipe(
 *   P.tuple(P.argument('from', V.int), P.argument('to', V.int)),
 *   P.validate(([from, to]) => (from <= to ? E.right(to - from) : E.left('from must not be after to'))),
 * )
 * P.parse(P.command('span', span))(['1', '4']) // => E.right(3)
 */
export const validate =
  <A, B>(f: (a: A) => Either<string, B>) =>
  (parser: Parser<A>): Parser<B> =>
    parserOf({ _tag: 'Validate', inner: nodeOf(parser, 'validate'), f: eraseType(checkedFunction(f, 'validate')) })

/**
 * Adds where the value came from. Over several leaves, that is the highest source.
 *
 * @example
 * const port = P.withSource(P.option('--port', V.int, { env: 'PORT' }))
 * const result = P.parse(P.command('serve', port), { env: { PORT: '80' } })([])
 * result // => E.right({ value: 80, source: { _tag: 'Env', variable: 'PORT' } })
 */
export const withSource = <A>(parser: Parser<A>): Parser<{ readonly value: A; readonly source: Source }> =>
  parserOf({ _tag: 'Sourced', inner: nodeOf(parser, 'withSource') })

/**
 * Gives a parser its own section in help. Parsers that pass through the result of one `group(...)` share the section.
 * With no title, the section has no heading.
 *
 * @example
 * const serve = P.command('serve', pipe(P.option('--port', V.int), P.group('network')))
 * P.formatHelp(serve).endsWith('network:\n  --port PORT\n') // => true
 */
export const group = (title: string | undefined, description?: string): (<A>(parser: Parser<A>) => Parser<A>) => {
  const note = { title, description }
  return (parser) => parserOf({ _tag: 'Annotated', inner: nodeOf(parser, 'group', title), note })
}

/**
 * Keeps a parser out of help, hints, completion and manuals. It is still parsed.
 *
 * @example
 * const tool = P.command('tool', P.hidden(P.flag('--debug')))
 * P.formatUsage(tool) // => 'usage: tool [-h]\n'
 * P.parse(tool)(['--debug']) // => E.right(true)
 */
export const hidden = <A>(parser: Parser<A>): Parser<A> =>
  parserOf({ _tag: 'Annotated', inner: nodeOf(parser, 'hidden'), note: 'hidden' })

/**
 * Accepts a parser's options after a subcommand too, at any depth.
 *
 * @example
 * const tool = P.command('tool', P.tuple(P.inherited(P.count('-v')), P.subcommands([P.command('go', P.of(0))])))
 * P.parse(tool)(['-v', 'go', '-v']) // => E.right([2, { _tag: 'go', value: 0 }])
 */
export const inherited = <A>(parser: Parser<A>): Parser<A> =>
  parserOf({ _tag: 'Annotated', inner: nodeOf(parser, 'inherited'), note: 'inherited' })

/**
 * A parser under other names, so that it can stand twice in one command. With `'source'`:
 *
 * - `--host` becomes `--source-host`, and `--no-tls` becomes `--no-source-tls`.
 * - An `env` of `HOST` becomes `SOURCE_HOST`, and a `key` of `host` becomes `source.host`. A variable or a key that is
 *   made from an option's name follows the new name.
 * - Short names go. An option that has no other is a problem for `check`.
 * - Positionals and subcommands stay as they are, and so do the options of those subcommands.
 *
 * A look-up inside the parser that asks `given` for another part of it gets the one with its own prefix. From outside, ask
 * for `prefixed('source')(part)`.
 *
 * @example
 * const database = P.struct({ host: P.option(['-H', '--host'], V.string) })
 * const both = P.struct({ from: P.prefixed('source')(database), to: P.prefixed('target')(database) })
 * invoke(P.command('copy', both), '--source-host a --target-host b').value // => { from: { host: 'a' }, to: { host: 'b' } }
 */
export const prefixed = (prefix: string): (<A>(parser: Parser<A>) => Parser<A>) => {
  const note = { prefix: checkedName(prefix, 'prefixed') }
  return (parser) => parserOf({ _tag: 'Annotated', inner: nodeOf(parser, 'prefixed', prefix), note })
}

/**
 * A parser that is built when its command is first reached, so that a program with many subcommands builds only the one
 * that runs. The parent's help doesn't build it, while `check` and manuals do.
 *
 * @example
 * const add = P.command('add', P.lazy(() => P.argument('file', V.string)))
 * P.parse(P.command('git', P.subcommands([add])))(['add', 'a']) // => E.right({ _tag: 'add', value: 'a' })
 */
export const lazy = <A>(make: () => Parser<A>): Parser<A> => {
  checkedFunction(make, 'lazy')
  let node: Node | undefined
  return parserOf({ _tag: 'Lazy', force: () => (node ??= nodeOf(make(), 'lazy')) })
}
