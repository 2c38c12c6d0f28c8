// What help calls a leaf's values.

import { type Candidate, itemAt, itemReadersOf, type Nargs, nargsOf, type Value } from '../description/value.js'
import { commandWordsOf, firstLongOf, stemOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import type { AllMessages } from '../text/messages/index.js'

const braced = (words: ReadonlyArray<string>): string => `{${words.join(',')}}`

const readerOf = ({ node }: Leaf, index = 0): Value<unknown> | undefined =>
  'reader' in node ? itemAt(node.reader, index) : undefined

/** The choices for a leaf's nth value. A secret's are never shown. */
export const shownChoicesOf = (leaf: Leaf, index = 0): ReadonlyArray<Candidate> | undefined =>
  isSecret(leaf) ? undefined : readerOf(leaf, index)?.choices

/** The name of a `oneOf` spells out its choices, so a secret's is plain. */
export const typeNameFor = ({ form, name }: Value<unknown>, isOfSecret: boolean): string =>
  isOfSecret && (form?._tag === 'OneOf' || name.includes('|')) ? 'value' : name

/** The name of the type of a leaf's nth value. */
export const typeNameOf = (leaf: Leaf, index = 0): string | undefined => {
  const reader = readerOf(leaf, index)
  return reader && typeNameFor(reader, isSecret(leaf))
}

/** Whether a leaf's choices are what tells its branch from another. */
const picksItsBranch = (leaf: Leaf, { leaves, inherited }: Outline): boolean => {
  const hasItsName = (other: Leaf): boolean => other !== leaf && other.names.some((name) => leaf.names.includes(name))
  if (!leaf.notes.branched || leaf.node._tag === 'Setting') return false
  return leaf.names.length === 0 || leaves.some(hasItsName) || inherited.some((other) => hasItsName(other.leaf))
}

/** Whether a value with choices is called `{a,b}`. The modern look has its name instead, where that loses nothing. */
export const metavarShowsChoices = (leaf: Leaf, outline: Outline): boolean => {
  const { node } = leaf
  if (node.info.metavar !== undefined) return false
  const hasSeveralReaders = 'reader' in node && itemReadersOf(node.reader).length > 1
  return !outline.layout.modern || picksItsBranch(leaf, outline) || (hasSeveralReaders && node._tag !== 'Setting')
}

/**
 * What the modern look calls a subcommand. Where several branches have subcommands, only their names can say which
 * belongs to which, and then it gives nothing, as it does for any other leaf or look.
 */
export const commandMetavarOf = (
  { node }: Leaf,
  { layout, leaves }: Outline,
  messages: AllMessages,
): string | undefined => {
  if (!layout.modern || node._tag !== 'Subcommands') return undefined
  const isAlone = leaves.every((other) => other.node._tag !== 'Subcommands' || other.node === node)
  return node.info.metavar ?? (isAlone ? messages.anyCommand : undefined)
}

/** The name of a leaf's nth value. */
export const metavarOf = (leaf: Leaf, outline: Outline, index = 0): string => {
  const { layout, prefixChars } = outline
  const { node, written } = leaf
  const { metavar } = node.info
  const given = typeof metavar === 'object' ? (metavar[index] ?? metavar.at(-1)) : metavar
  if (given !== undefined) return given
  if (node._tag === 'Subcommands') return braced(commandWordsOf(node))
  const choices = shownChoicesOf(leaf, index)
  if (choices && metavarShowsChoices(leaf, outline)) return braced(choices.map(({ value }) => value))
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
