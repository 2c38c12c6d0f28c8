// Runs a reader backwards: finds the words that a user would type to get a result, so that help can show a default.

import { type Form, itemAt, type Value, type Values } from '../description/value.js'
import { allDefined } from '../support/collections.js'
import { jsonOf, wordOf } from '../support/conversions.js'
import { joinItems } from './list-words.js'

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** What a collection holds. A list may have been mapped to a `Set`, and a list of pairs to a `Map` or a record. */
const contentsOf = (value: object): ReadonlyArray<unknown> =>
  Array.isArray(value) || value instanceof Set || value instanceof Map ? [...value] : Object.entries(value)

export const isSame = (a: unknown, b: unknown): boolean => {
  if (!isObject(a) || !isObject(b)) return a === b
  if (a instanceof Date || a instanceof RegExp || a instanceof URL)
    return String(wordOf(a) ?? a) === String(wordOf(b) ?? b)
  const [ours, theirs] = [contentsOf(a), contentsOf(b)]
  return ours.length === theirs.length && ours.every((member, index) => isSame(member, theirs[index]))
}

const wordsForResults = (
  results: ReadonlyArray<unknown>,
  readerAt: (index: number) => Value<unknown> | undefined,
): ReadonlyArray<string> | undefined =>
  allDefined(
    results.map((result, index) => {
      const reader = readerAt(index)
      return reader && wordAsTyped(reader, result)
    }),
  )

/** What a reader makes of a word. Only `true` says that it gives this result, and only `false` that it gives another. */
const readsBack = (reader: Value<unknown>, word: string, result: unknown): boolean | undefined => {
  const read = reader.read(word, {})
  return read._tag === 'Right' ? isSame(read.right, result) : undefined
}

/** The word for a result, on the assumption that no `map` has changed what the reader gives. */
const wordByForm = (form: Form, result: unknown): string | undefined => {
  switch (form._tag) {
    case 'Quantity':
      return typeof result === 'number' ? form.spell(result) : undefined
    case 'Json':
      return jsonOf(result)
    case 'Regex':
      return result instanceof RegExp ? result.source : undefined
    case 'List': {
      const items = isObject(result) ? wordsForResults(contentsOf(result), () => form.item) : undefined
      return items && joinItems(items, form)
    }
    case 'Pair': {
      const isPair = Array.isArray(result) && result.length === 2
      return isPair
        ? wordsForResults(result, (index) => (index === 0 ? form.key : form.value))?.join(form.separator)
        : undefined
    }
    case 'OneOf':
      for (const reader of form.readers) {
        const word = wordAsTyped(reader, result)
        if (word !== undefined && readsBack(reader, word, result)) return word
      }
      return undefined
    default:
      return undefined
  }
}

const plainWord = (result: unknown): string | undefined =>
  typeof result === 'number' || result instanceof URL ? String(result) : wordOf(result)

const wordAsTyped = (reader: Value<unknown>, result: unknown): string | undefined => {
  const shown = reader.showDefault?.(result)
  if (shown !== undefined) return shown
  const word = reader.form && wordByForm(reader.form, result)
  // After a `map` from milliseconds to seconds, the word for 30 would be `30ms`. Reading it back finds that out.
  return word !== undefined && readsBack(reader, word, result) !== false ? word : plainWord(result)
}

/** The results of an option's single words, from what the option gives as a whole. */
const resultsIn = (reader: Values<unknown>, result: unknown): ReadonlyArray<unknown> | undefined => {
  const { nargs, getBareValue, isMapped } = reader
  if (isMapped) return undefined
  if (getBareValue) return [result]
  if (Array.isArray(result)) return result
  if (nargs !== '?' || !isObject(result) || !('_tag' in result)) return undefined
  return 'value' in result ? [result.value] : []
}

/** The words that give this result, without any terminator, or `undefined` where none are known. */
export const wordsAsTyped = (
  reader: Value<unknown> | Values<unknown>,
  result: unknown,
): ReadonlyArray<string> | undefined => {
  try {
    const results = reader._tag === 'Value' ? [result] : resultsIn(reader, result)
    return results && wordsForResults(results, (index) => itemAt(reader, index))
  } catch {
    // The result is circular, or a user's function can't take a word that nobody typed. Help must still be shown.
    return undefined
  }
}
