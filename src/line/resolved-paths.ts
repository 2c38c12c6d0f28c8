// A path that starts from its file's folder means another on a line, so a line has the one that it stood for.

import { builtInOf } from '../description/built-in.js'
import type { Context } from '../description/context.js'
import { itemAt, type Value } from '../description/value.js'
import { itemsIn, joinItems, markedWord, splitPair } from '../value/list-words.js'
import { pathWrittenIn } from '../value/path.js'
import type { Valued } from './intents.js'

/** What has to be typed for a word of this file to mean the same. Where nothing can be, it is a marked word. */
const resolvedWord = (word: string, reader: Value<unknown>, file: string, context: Context): string => {
  const resolved = (part: string, partReader: Value<unknown>): string => resolvedWord(part, partReader, file, context)
  const { form } = reader
  switch (form?._tag) {
    case 'List': {
      const items = itemsIn(word, form)
      const paths = items.map((item) => resolved(item, form.item))
      if (paths.every((path, index) => path === items[index])) return word
      return joinItems(paths, form) ?? markedWord(paths)
    }
    case 'Pair': {
      const [left = '', right = ''] = splitPair(word, form.separator) ?? []
      const key = resolved(left, form.key)
      const pair = key + form.separator + resolved(right, form.value)
      return key.includes(form.separator) ? markedWord([pair]) : pair
    }
    case 'OneOf': {
      const taker = form.readers.find((each) => each.read(word, context, file)._tag === 'Right')
      return taker ? resolved(word, taker) : word
    }
    default:
      return builtInOf(reader)?.relativeTo ? pathWrittenIn(file, word, context) : word
  }
}

/** An entry of a good parse, with words that need no file to be understood. */
export const withPathsResolved = (entry: Valued, context: Context): Valued => {
  const { node } = entry.leaf
  if (entry._tag !== 'Read' || !('reader' in node)) return entry
  const { source, uses } = entry
  const spans = uses.at(-1)?.spans.filter(({ role }) => role === 'value')
  const words = entry.words.map((word, index) => {
    const file = source._tag === 'Config' ? source.file : spans?.[index]?.file
    const reader = itemAt(node.reader, index)
    return file === undefined || reader === undefined ? word : resolvedWord(word, reader, file, context)
  })
  return { ...entry, words }
}
