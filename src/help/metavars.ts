// What help calls a leaf's values.

import { commandWordsOf, hasDoublePrefix, stemOf } from '../description/naming.js'
import type { Outline } from '../description/outline.js'
import type { Leaf } from '../description/shape.js'
import { itemAt, nargsOf, type Value } from '../description/value.js'

const braced = (words: ReadonlyArray<string>): string => `{${words.join(',')}}`

export const readerOf = ({ node }: Leaf, index = 0): Value<unknown> | undefined =>
  'reader' in node ? itemAt(node.reader, index) : undefined

/** The name of a leaf's nth value. */
export const metavarOf = (leaf: Leaf, { layout, prefixChars }: Outline, index = 0): string => {
  const { node } = leaf
  const { metavar } = node.info
  const written = typeof metavar === 'object' ? (metavar[index] ?? metavar.at(-1)) : metavar
  if (written !== undefined) return written
  if (node._tag === 'Subcommands') return braced(commandWordsOf(node))
  const reader = readerOf(leaf, index)
  if (reader?.choices) return braced(reader.choices.map(({ value }) => value))
  if (reader && layout.typeMetavars) return reader.name
  if (!('names' in node)) return 'name' in node ? node.name : ''
  const name =
    (leaf.written.length > 1 && leaf.written.find((each) => hasDoublePrefix(each, prefixChars))) ||
    (leaf.written[0] ?? '')
  return stemOf(name, prefixChars).replaceAll('-', '_').toUpperCase()
}

export const hasSeveralMetavars = ({ node }: Leaf): boolean =>
  typeof node.info.metavar === 'object' && node.info.metavar.length > 1

/** What follows an option's name: how its values are joined to it, and the values. A flag has neither. */
export const valuesOf = (leaf: Leaf, outline: Outline): readonly [joint: string, values: string] | undefined => {
  const { node } = leaf
  if (!('reader' in node)) return undefined
  const nargs = nargsOf(node.reader) ?? 1
  if (nargs === 1) return [node.info.equalsOnly ? '=' : ' ', metavarOf(leaf, outline)]
  const nth = (index: number): string => metavarOf(leaf, outline, index)
  if (node.info.equalsOnly) return nargs === '+' ? ['=', nth(0)] : ['', `[=${nth(0)}]`]
  if (typeof nargs === 'number') return [' ', Array.from({ length: nargs }, (_, index) => nth(index)).join(' ')]
  const some = `${nth(0)} [${nth(1)} ...]`
  return [
    ' ',
    { '?': `[${nth(0)}]`, '*': hasSeveralMetavars(leaf) ? `[${some}]` : `[${nth(0)} ...]`, '+': some, '...': '...' }[
      nargs
    ],
  ]
}
