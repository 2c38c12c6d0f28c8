// Readers made from your own functions, and ways to change a reader.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { withReaderFacts } from '../description/built-in.js'
import type { Context } from '../description/context.js'
import type { Candidate, LookUp, Refusal, Value, Values } from '../description/value.js'
import { checkedFunction, READER, refuseType } from '../description/wrong-types.js'
import { castTo } from '../support/cast.js'
import { reasonOf } from '../support/conversions.js'

/** Throws unless a JavaScript program gave `caller` a reader of one word. */
export const checkReader = (given: Value<unknown> | Values<unknown>, caller: string): void => {
  if (given?._tag === 'Values') refuseType(caller, 'a reader of one word', given)
  else if (typeof given?.read !== 'function') refuseType(caller, READER, given)
}

/** Any iterable passes, such as a `Set`, but for a string, whose letters would be taken as the items. */
export const checkItems = (given: unknown, caller: string, needed: string): void => {
  if (typeof given !== 'object' || given === null || !(Symbol.iterator in given)) refuseType(caller, needed, given)
}

/** Turns the text in a `Left` from a user's function into a refusal. */
const asRefusal = <A>(name: string, word: string, result: Either<string, A>): Either<Refusal, A> => {
  if (result?._tag !== 'Left' && result?._tag !== 'Right')
    refuseType(`V.${name}()`, 'an Either from its function', result)
  return result._tag === 'Left' ? left({ _tag: 'Refused', word, reason: result.left }) : result
}

/** The word for a bound or a choice, which is given in the unit of the reader's result: `1m` for 60,000 milliseconds. */
export const wordForResult = ({ form, isMapped }: Value<unknown>, result: unknown): string =>
  form?._tag === 'Quantity' && !isMapped && (typeof result === 'number' || typeof result === 'bigint')
    ? form.spell(Number(result))
    : String(result)

/** Reads with `value`, then goes on from its result. All else that `value` says about its words is kept. */
export const refine = <A, B>(value: Value<A>, next: (a: A, word: string) => Either<Refusal, B>): Value<B> => ({
  ...value,
  read: (word, context, file) => {
    const result = value.read(word, context, file)
    return result._tag === 'Left' ? result : next(result.right, word)
  },
})

/**
 * A reader of your own, from a function that gives an `Either`. A `Left` is the error's text, and `name` is what help
 * calls the type.
 *
 * @example
 * const even = V.make('even', (word) => (/^\d*[02468]$/.test(word) ? E.right(Number(word)) : E.left('not even')))
 * P.parse(P.command('halve', P.argument('n', even)))(['42']) // => E.right(42)
 */
export const make = <A>(name: string, read: (word: string, context: Context) => Either<string, A>): Value<A> => {
  if (typeof name === 'function') refuseType('V.make()', 'a name before its function', name)
  checkedFunction(read, 'V.make')
  return { _tag: 'Value', name, read: (word, context) => asRefusal('make', word, read(word, context)) }
}

/**
 * A reader of your own, from a function that throws on a bad word. What it throws is shown as a hint.
 *
 * @example
 * const locale = V.tryCatch('locale', (word) => new Intl.Locale(word).baseName)
 * P.parse(P.command('say', P.argument('locale', locale)))(['EN-gb']) // => E.right('en-GB')
 */
export const tryCatch = <A>(name: string, read: (word: string) => A): Value<A> => {
  if (typeof name === 'function') refuseType('V.tryCatch()', 'a name before its function', name)
  checkedFunction(read, 'V.tryCatch')
  return {
    _tag: 'Value',
    name,
    read: (word) => {
      try {
        return right(read(word))
      } catch (thrown) {
        return left({ _tag: 'Malformed', word, type: name, detail: reasonOf(thrown) })
      }
    },
  }
}

/** `pipe` and `flow` look only at the last signature, so that one takes its kind of reader from where it is used. */
type Mapper<A, B, Kind> = {
  (reader: Value<A>): Value<B>
  (reader: Values<A>): Values<B>
  (reader: (Value<A> | Values<A>) & { readonly _tag: Kind }): Kind extends 'Values' ? Values<B> : Value<B>
}

const mapValues = <A, B>(f: (a: A) => B, values: Values<A>): Values<B> => ({
  ...values,
  ...(values.getBareValue && { getBareValue: () => f(values.build([])) }),
  build: (results) => f(values.build(results)),
  isMapped: true,
})

/**
 * Changes the result of a reader, of one word or of several. It takes the same words as before.
 *
 * @example
 * const tags = pipe(V.list(V.string), V.map((items) => new Set(items)))
 * P.parse(P.command('find', P.option('--tags', tags)))(['--tags', 'a,b,a']) // => E.right(new Set(['a', 'b']))
 * const area = pipe(V.tuple(V.int, V.int), V.map(([width, height]) => width * height))
 * P.parse(P.command('crop', P.option('--size', area)))(['--size', '4', '3']) // => E.right(12)
 */
export const map = <A, B, Kind extends 'Value' | 'Values' = 'Value'>(f: (a: A) => B): Mapper<A, B, Kind> =>
  castTo((reader: Value<A> | Values<A>): Value<B> | Values<B> => {
    checkedFunction(f, 'V.map')
    if (reader?._tag === 'Values') return mapValues(f, reader)
    checkReader(reader, 'V.map()')
    return { ...refine(reader, (a) => right(f(a))), isMapped: true }
  })

/**
 * Checks a reader's result, and may change it. A `Left` is the error's text. `ensure` does the check with no `Either`.
 *
 * @example
 * const even = pipe(V.int, V.validate((n) => (n % 2 === 0 ? E.right(n) : E.left('must be even'))))
 * E.isLeft(P.parse(P.command('halve', P.argument('n', even)))(['7'])) // => true
 */
export const validate =
  <A, B>(f: (a: A) => Either<string, B>) =>
  (value: Value<A>): Value<B> => {
    checkedFunction(f, 'V.validate')
    checkReader(value, 'V.validate()')
    return { ...refine(value, (a, word) => asRefusal('validate', word, f(a))), isMapped: true }
  }

/**
 * Refuses a word unless its result passes a type guard, and narrows the result's type.
 *
 * @example
 * const isTag = (word: string): word is `v${string}` => word.startsWith('v')
 * const tag = pipe(V.string, V.ensure(isTag, 'must start with v'))
 * // ^? Value<`v${string}`>
 */
export function ensure<A, B extends A>(
  holds: (a: A) => a is B,
  message: string | ((a: A) => string),
): (value: Value<A>) => Value<B>
/**
 * Refuses a word unless its result passes a test. The message is the error's text, or a function that makes it.
 *
 * @example
 * const even = pipe(V.int, V.ensure((n) => n % 2 === 0, 'must be even'))
 * invoke(P.command('halve', P.argument('n', even)), '7').stderr.endsWith('argument n: must be even\n') // => true
 */
export function ensure<A>(holds: (a: A) => boolean, message: string | ((a: A) => string)): (value: Value<A>) => Value<A>
export function ensure<A>(holds: (a: A) => boolean, message: string | ((a: A) => string)) {
  return (value: Value<A>): Value<A> => {
    checkedFunction(holds, 'V.ensure')
    if (typeof message !== 'string' && typeof message !== 'function')
      refuseType('V.ensure()', "the error's text after its function", message)
    checkReader(value, 'V.ensure()')
    return validate((a: A) => (holds(a) ? right(a) : left(typeof message === 'string' ? message : message(a))))(value)
  }
}

/**
 * Gives a reader words to offer in completion: a list, or a function of what has been typed. It still takes other words.
 *
 * @example
 * import { complete } from 'fp-argparse/completion'
 *
 * const branch = pipe(V.string, V.withCandidates(['main', 'next']))
 * complete(P.command('checkout', P.argument('branch', branch)))(['ma']).candidates // => [{ value: 'main' }]
 */
export const withCandidates =
  (candidates: ReadonlyArray<string | Candidate> | ((typed: string) => ReadonlyArray<string | Candidate>)) =>
  <A>(value: Value<A>): Value<A> => {
    if (typeof candidates !== 'function')
      checkItems(candidates, 'V.withCandidates()', 'an array of words, or a function')
    checkReader(value, 'V.withCandidates()')
    return {
      ...value,
      candidates: (typed) =>
        Array.from(typeof candidates === 'function' ? candidates(typed) : candidates, (candidate) =>
          typeof candidate === 'string' ? { value: candidate } : candidate,
        ),
    }
  }

/**
 * Gives a reader completions that depend on the rest of the line, or that take time to find. The function gets what has
 * been typed of the word, and `given`, which says what another parser has so far. It may give a promise. Only completion
 * calls it, and the reader takes the same words as before.
 *
 * @example
 * import { completeAsync } from 'fp-argparse/completion'
 *
 * const cluster = P.option('--cluster', V.string)
 * const podsOf = async (name: string) => [`${name}-web`, `${name}-db`]
 * const pod = pipe(
 *   V.string,
 *   V.completeWith((_typed, { given }) => pipe(given(cluster), O.match(async () => [], podsOf))),
 * )
 * const logs = P.command('logs', P.tuple(cluster, P.argument('pod', pod)))
 * const { candidates } = await completeAsync(logs)(['--cluster', 'lab', 'lab-w'])
 * candidates // => [{ value: 'lab-web' }]
 */
export const completeWith =
  (lookUp: LookUp) =>
  <A>(value: Value<A>): Value<A> => {
    checkedFunction(lookUp, 'V.completeWith')
    checkReader(value, 'V.completeWith()')
    return { ...value, lookUp }
  }

/**
 * Gives a reader words that it accepts, for `commandLines` to write lines with.
 *
 * @example
 * const sha = pipe(V.matching(/^[0-9a-f]{7}$/), V.withSamples(['9fceb02']))
 * sha.samples // => ['9fceb02']
 */
export const withSamples =
  (samples: ReadonlyArray<string>) =>
  <A>(value: Value<A>): Value<A> => {
    checkItems(samples, 'V.withSamples()', 'an array of words')
    checkReader(value, 'V.withSamples()')
    return withReaderFacts({ ...value, samples: [...samples] }, { hasOwnSamples: true })
  }
