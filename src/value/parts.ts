// Finds which reader is under the cursor in a word that has parts, for completion.

import type { Value } from '../description/value.js'
import { escapeItem, splitItems, splitPair } from './list-words.js'

/** The part of a word that is being typed, such as the last item of a list. */
export interface Part {
  readonly reader: Value<unknown>
  /** The text of the word before this part. */
  readonly before: string
  /** What has been typed of this part. */
  readonly typed: string
  /** It is a pair's key, so the word goes on after it. */
  readonly isKey: boolean
  /** The whole word, with this text as the part. */
  readonly finish: (text: string) => string
}

const partsWithin = (part: Part): ReadonlyArray<Part> => {
  const { reader, before, typed, finish } = part
  const { form } = reader
  // Completions that were given to the whole word replace those of its parts.
  const candidatesOfParts = form?._tag === 'List' ? form.candidates : undefined
  if (reader.lookUp || (reader.candidates && reader.candidates !== candidatesOfParts)) return [part]
  if (form?._tag === 'OneOf')
    return form.readers.flatMap((each) => partsWithin({ ...part, reader: withChoicesOf(reader, each) }))
  /** Goes on to the last piece, of which `rest` has been typed after `done`. */
  const within = (inner: Value<unknown>, done: string, rest: string, write: (text: string) => string) =>
    partsWithin({
      ...part,
      reader: inner,
      before: before + done,
      typed: rest,
      finish: (text) => finish(done + write(text)),
    })
  if (form?._tag === 'List') {
    const { items, lastStart } = splitItems(typed, form)
    return within(form.item, typed.slice(0, lastStart), items.at(-1) ?? '', (text) => escapeItem(text, form))
  }
  if (form?._tag !== 'Pair') return [part]
  const sides = splitPair(typed, form.separator)
  return sides
    ? within(form.value, sides[0] + form.separator, sides[1], (text) => text)
    : partsWithin({ ...part, reader: form.key, isKey: true, finish: (text) => finish(text + form.separator) })
}

/** One reader of a `oneOf`, with the descriptions that the whole has for its choices. */
const withChoicesOf = (whole: Value<unknown>, each: Value<unknown>): Value<unknown> => {
  if (!whole.choices) return each
  const own = new Set(each.choices?.map(({ value }) => value))
  return { ...each, choices: whole.choices.filter(({ value }) => own.has(value)) }
}

/** The innermost readers that could read the end of a partly typed word. A `oneOf` gives several. */
export const partsBeingTyped = (reader: Value<unknown>, typed: string): ReadonlyArray<Part> =>
  partsWithin({ reader, before: '', typed, isKey: false, finish: (text) => text })
