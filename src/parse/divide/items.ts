// A repetition's occurrences and words as one list, in the order typed. Its rounds are slices of that list.

import { tokenIndexOf } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Words } from '../scan/words.js'
import { type Input, inputOf } from './input.js'

/** An occurrence, or a word by its number among those of the segment. */
export type Item = Occurrence | number

export const isWord = (item: Item | undefined): item is number => typeof item === 'number'

export const itemsInOrder = ({ given, from, to }: Input, words: Words): ReadonlyArray<Item> => {
  if (from === to) return given
  const items: Item[] = []
  let word = from
  for (const occurrence of given) {
    for (; word < to && tokenIndexOf(words, word) < occurrence.at; word++) items.push(word)
    items.push(occurrence)
  }
  for (; word < to; word++) items.push(word)
  return items
}

/**
 * The input of each round, from the index at which each ends. There may be millions, so they are made one at a time.
 */
export function* sliceItems(input: Input, items: ReadonlyArray<Item>, ends: ReadonlyArray<number>): Generator<Input> {
  let index = 0
  let occurrence = 0
  let word = input.from
  for (const end of ends) {
    const firstOccurrence = occurrence
    const firstWord = word
    for (; index < end; index++) {
      if (isWord(items[index])) word++
      else occurrence++
    }
    yield inputOf(input.given.slice(firstOccurrence, occurrence), firstWord, word)
  }
}
