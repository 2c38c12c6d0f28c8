// What help calls a leaf's values.

import { type Candidate, itemAt, type Nargs, nargsOf, type Value } from '../description/value.js'
import { commandWordsOf, firstLongOf, stemOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'

const braced = (words: ReadonlyArray<string>): string => `{${words.join(',')}}`

const readerOf = ({ node }: Leaf, index = 0): Value<unknown> | undefined =>
  'reader' in node ? itemAt(node.reader, index) : undefined

/** The choices for a leaf's nth value. A secret's are never shown. */
export const choicesOf = (leaf: Leaf, index = 0): ReadonlyArray<Candidate> | undefined =>
  isSecret(leaf) ? undefined : readerOf(leaf, index)?.choices

/** The name of the type of a leaf's nth value. That of a `oneOf` spells out its choices, so a secret's is plain. */
export const typeNameOf = (leaf: Leaf, index = 0): string | undefined => {
  const reader = readerOf(leaf, index)
  const hasChoices = reader?.form?._tag === 'OneOf' || reader?.name.includes('|')
  return isSecret(leaf) && hasChoices ? 'value' : reader?.name
}

/** The name of a leaf's nth value. */
export const metavarOf = (leaf: Leaf, { layout, prefixChars }: Outline, index = 0): string => {
  const { node, written } = leaf
  const { metavar } = node.info
  const given = typeof metavar === 'object' ? (metavar[index] ?? metavar.at(-1)) : metavar
  if (given !== undefined) return given
  if (node._tag === 'Subcommands') return braced(commandWordsOf(node))
  const choices = choicesOf(leaf, index)
  if (choices) return braced(choices.map(({ value }) => value))
  const type = layout.typeMetavars || node._tag === 'Setting' ? typeNameOf(leaf, index) : undefined
  if (type !== undefined) return type
  if (written[0] === undefined) return 'name' in node ? node.name : ''
  const stem = stemOf((written.length > 1 && firstLongOf(written, prefixChars)) || written[0], prefixChars)
  return (stem.includes('-') ? stem.replaceAll('-', '_') : stem).toUpperCase()
}

/** The names of all a leaf's values, where it was given several. */
export const allMetavarsOf = (leaf: Leaf, outline: Outline): string => {
  const { metavar } = leaf.node.info
  return typeof metavar === 'object' ? metavar.join(' ') : metavarOf(leaf, outline)
}

export const hasSeveralMetavars = ({ node }: Leaf): boolean =>
  typeof node.info.metavar === 'object' && node.info.metavar.length > 1

/** What follows an option's name. */
interface Operand {
  /** How the values are joined to the name. */
  readonly joint: string
  readonly values: string
}

const operandForNargs = (leaf: Leaf, nargs: Nargs, outline: Outline): Operand => {
  const nth = (index: number): string => metavarOf(leaf, outline, index)
  if (leaf.node.info.equalsOnly) {
    const separator = outline.valueSeparator ?? '='
    return nargs === '+' ? { joint: separator, values: nth(0) } : { joint: '', values: `[${separator}${nth(0)}]` }
  }
  if (typeof nargs === 'number') {
    return { joint: ' ', values: Array.from({ length: nargs }, (_, index) => nth(index)).join(' ') }
  }
  const some = `${nth(0)} [${nth(1)} ...]`
  const any = hasSeveralMetavars(leaf) ? `[${some}]` : `[${nth(0)} ...]`
  return { joint: ' ', values: { '?': `[${nth(0)}]`, '*': any, '+': some, '...': '...' }[nargs] }
}

/** A flag has no operand. */
export const operandOf = (leaf: Leaf, outline: Outline): Operand | undefined => {
  const { node } = leaf
  if (!('reader' in node)) return undefined
  if (node.reader._tag === 'Values' && node.reader.terminator !== undefined) {
    return { joint: ' ', values: `${metavarOf(leaf, outline)} ... ${node.reader.terminator}` }
  }
  const nargs = nargsOf(node.reader) ?? 1
  if (nargs !== 1) return operandForNargs(leaf, nargs, outline)
  return { joint: outline.valueSeparator ?? (node.info.equalsOnly ? '=' : ' '), values: metavarOf(leaf, outline) }
}
