// How a list's items, or a pair's sides, are written as one word, and found in it again.

import type { ListForm } from '../description/value.js'

/**
 * An array in a config file may hold items that no plain word can stand for, such as one with the separator in it. Every
 * reader, a user's own wrapper too, is handed a word, so those items travel as this mark and then their JSON. No command
 * line or variable can hold the mark, so it changes no list that a user types.
 */
const MARK = '\0'

export const markedWord = (items: ReadonlyArray<string>): string => MARK + JSON.stringify(items)

/** The items of a word that `markedWord` made. Any other word gives `undefined`. */
export const itemsInMarked = (word: string): ReadonlyArray<string> | undefined => {
  if (!word.startsWith(MARK)) return undefined
  try {
    const items: unknown = JSON.parse(word.slice(MARK.length))
    return Array.isArray(items) && items.every((item) => typeof item === 'string') ? items : undefined
  } catch {
    return undefined
  }
}

/** Splits at each separator that no escape stands before. Also gives the index at which the last item starts. */
export const splitItems = (
  word: string,
  { separator, escape: escaper }: ListForm,
): { readonly items: ReadonlyArray<string>; readonly lastStart: number } => {
  if (escaper === undefined) {
    const items = word.split(separator)
    return { items, lastStart: word.length - (items.at(-1)?.length ?? 0) }
  }
  const items: string[] = []
  let item = ''
  let lastStart = 0
  // The text from here up to `at` is plain, and has not yet been added to `item`.
  let plainStart = 0
  for (let at = 0; at < word.length; ) {
    const next = at + escaper.length
    const escaped = word.startsWith(escaper, at) && [separator, escaper].find((text) => word.startsWith(text, next))
    if (escaped) {
      item += word.slice(plainStart, at)
      plainStart = next
      at = next + escaped.length
    } else if (word.startsWith(separator, at)) {
      items.push(item + word.slice(plainStart, at))
      item = ''
      at += separator.length
      plainStart = at
      lastStart = at
    } else at++
  }
  items.push(item + word.slice(plainStart))
  return { items, lastStart }
}

/** The items in a word. An empty word has none. */
export const itemsIn = (word: string, form: ListForm): ReadonlyArray<string> =>
  word === '' ? [] : (itemsInMarked(word) ?? splitItems(word, form).items)

/** An item as it is written in a list. */
export const escapeItem = (item: string, { separator, escape: escaper }: ListForm): string =>
  escaper === undefined
    ? item
    : item.replaceAll(escaper, () => escaper + escaper).replaceAll(separator, () => escaper + separator)

/** The word that a user would type for these items, if there is one. */
export const joinItems = (items: ReadonlyArray<string>, form: ListForm): string | undefined => {
  if (items.some((item) => item.includes(MARK))) return undefined
  const word = items.map((item) => escapeItem(item, form)).join(form.separator)
  const readBack = itemsIn(word, form)
  return readBack.length === items.length && readBack.every((item, index) => item === items[index]) ? word : undefined
}

/** A pair's key and value, which the first separator parts. */
export const splitPair = (word: string, separator: string): readonly [key: string, value: string] | undefined => {
  const at = word.indexOf(separator)
  return at < 0 ? undefined : [word.slice(0, at), word.slice(at + separator.length)]
}
