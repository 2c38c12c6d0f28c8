// Readers that are made of other readers, and still read one word.

import { left, right } from 'fp-ts/lib/Either.js'
import { builtIn } from '../description/built-in.js'
import type { Alternative, Candidate, Form, ListForm, Refusal, Value } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'
import { castTo } from '../support/cast.js'
import { allDefined } from '../support/collections.js'
import { wordOf } from '../support/conversions.js'
import { checkReader } from './custom.js'
import { escapeItem, itemsIn, itemsInMarked, joinItems, markedWord, splitItems, splitPair } from './list-words.js'
import { compoundSamples, readySamplesOf } from './samples.js'

/** The word for an item of a config file's array, if it has one. */
const wordForItem = (data: unknown, item: Value<unknown>): string | undefined =>
  wordOf(data) ?? (data && typeof data === 'object' ? item.fromData?.(data) : undefined)

/**
 * How the items of a `list` are parted.
 *
 * @example
 * const info: V.ListInfo = { separator: ':', escape: '\\' }
 * V.list(V.string, info).read('a\\:b:c', {}) // => E.right(['a:b', 'c'])
 */
export interface ListInfo {
  /** What stands between items. The default is a comma. */
  readonly separator?: string | undefined
  /** Before a separator or before itself, this makes that part of the item. Elsewhere it is text. By default there is none. */
  readonly escape?: string | undefined
}

/**
 * Several items in one word, such as `1,3`. An empty word is the empty list. In a config file, an array's items are the
 * list's items. For a typed item to hold the separator, give an `escape`.
 *
 * @example
 * P.parse(P.command('cut', P.option('-f', V.list(V.int))))(['-f', '1,3']) // => E.right([1, 3])
 */
export const list = <A>(item: Value<A>, separator: string | ListInfo = ','): Value<ReadonlyArray<A>> => {
  checkReader(item, 'V.list()')
  const info: ListInfo =
    typeof separator === 'object' && !(separator instanceof RegExp) ? separator : { separator: castTo(separator) }
  const form: ListForm = { _tag: 'List', item, separator: info.separator ?? ',', escape: info.escape }
  if (form.escape !== undefined) {
    const areApart = !form.separator.includes(form.escape) && !form.escape.includes(form.separator)
    if (!areApart) refuseType('V.list()', 'an escape and a separator of which neither holds the other', form.escape)
  }
  const candidates = (typed: string): ReadonlyArray<Candidate> => {
    const { items, lastStart } = splitItems(typed, form)
    const nexts = item.candidates?.(items.at(-1) ?? '') ?? item.choices ?? []
    return nexts.map((next) => ({ ...next, value: typed.slice(0, lastStart) + escapeItem(next.value, form) }))
  }
  return builtIn({
    facts: { kind: 'List' },
    name: 'list',
    form: { ...form, candidates },
    samples: compoundSamples(form, readySamplesOf),
    candidates,
    fromData: (data) => {
      const items = Array.isArray(data) ? allDefined(Array.from(data, (each) => wordForItem(each, item))) : undefined
      return items && (joinItems(items, form) ?? markedWord(items))
    },
    read: (word, context, file) => {
      const results: A[] = []
      for (const piece of itemsIn(word, form)) {
        const result = item.read(piece, context, file)
        if (result._tag === 'Left') return result
        results.push(result.right)
      }
      return right(results)
    },
  })
}

/**
 * A key and a value in one word, such as `N=1`, parted at the first separator.
 *
 * @example
 * P.parse(P.command('cc', P.option('-D', V.pair(V.string, V.int))))(['-DN=1']) // => E.right(['N', 1])
 */
export const pair = <K, A>(key: Value<K>, value: Value<A>, separator = '='): Value<readonly [K, A]> => {
  checkReader(key, 'V.pair()')
  checkReader(value, 'V.pair()')
  const form: Form = { _tag: 'Pair', key, value, separator }
  return builtIn({
    facts: { kind: 'Pair' },
    name: 'pair',
    form,
    samples: compoundSamples(form, readySamplesOf),
    read: (word, context, file) => {
      const sides = splitPair(word, separator)
      if (sides === undefined) return left({ _tag: 'NotAPair', word, separator })
      const first = key.read(sides[0], context, file)
      if (first._tag === 'Left') return first
      const second = value.read(sides[1], context, file)
      return second._tag === 'Left' ? second : right([first.right, second.right])
    },
  })
}

/** One refusal for all the readers of a `oneOf`. Where they are all choices, it reads as that of a single choice. */
const refusalOfAll = (word: string, alternatives: ReadonlyArray<Alternative>): Refusal => {
  const choices = allDefined(
    alternatives.map(({ refusal }) =>
      refusal._tag === 'NotAChoice' && refusal.word === word ? refusal.choices : undefined,
    ),
  )
  return choices
    ? { _tag: 'NotAChoice', word, choices: [...new Set(choices.flat())] }
    : { _tag: 'Malformed', word, type: 'value', wanted: { _tag: 'AnyOf', alternatives } }
}

const readsLists = ({ form }: Value<unknown>): boolean =>
  form?._tag === 'List' || (form?._tag === 'OneOf' && form.readers.some(readsLists))

/** The word for a config file's list or table: that of the first reader which has one. */
const wordForData = (readers: ReadonlyArray<Value<unknown>>, data: object): string | undefined => {
  for (const reader of readers) {
    const word = reader.fromData?.(data)
    if (word === undefined) continue
    // Without the mark, `["all"]` would be the word `all`, which another reader might take first.
    return reader.form?._tag === 'List' ? markedWord(itemsIn(word, reader.form)) : word
  }
  return undefined
}

/**
 * What the first of these readers to accept the word gives. Put the narrowest first, since `string` accepts anything.
 *
 * @example
 * const jobs = P.option('--jobs', V.oneOf([V.choice(['auto']), V.int]))
 * P.parse(P.command('make', jobs))(['--jobs', 'auto']) // => E.right('auto')
 * P.parse(P.command('make', jobs))(['--jobs', '4']) // => E.right(4)
 */
export const oneOf = <const Readers extends ReadonlyArray<Value<unknown>>>(
  values: Readers,
): Value<ResultOf<Readers[number]>> => {
  if (!Array.isArray(values) || values.length === 0) refuseType('V.oneOf()', 'an array of one or more readers', values)
  const readers = [...values]
  for (const reader of readers) checkReader(reader, 'V.oneOf()')
  const choices = allDefined(readers.map((reader) => reader.choices))?.flat()
  return builtIn({
    facts: { kind: 'OneOf' },
    name: [...new Set(readers.flatMap((reader) => reader.choices?.map(({ value }) => value) ?? reader.name))].join('|'),
    form: { _tag: 'OneOf', readers },
    choices: choices && [...new Map(choices.map((choice) => [choice.value, choice])).values()],
    fromData: readers.some((reader) => reader.fromData) ? (data) => wordForData(readers, data) : undefined,
    read: (word, context, file) => {
      const items = readers.some(readsLists) ? itemsInMarked(word) : undefined
      const alternatives: Alternative[] = []
      for (const reader of items ? readers.filter(readsLists) : readers) {
        const result = reader.read(word, context, file)
        if (result._tag === 'Right') return castTo(result)
        alternatives.push({ type: reader.name, example: reader.samples?.at(-1), refusal: result.left })
      }
      return left(refusalOfAll(items?.join(', ') ?? word, alternatives))
    },
  })
}

type ResultOf<Reader> = Reader extends Value<infer A> ? A : never
