// A leaf's default, written as a user would type it.

import type { Node } from '../description/tree.js'
import { itemAt, type Value, type Values } from '../description/value.js'
import { constantGetterOf, kindOf } from '../outline/leaf-kinds.js'
import { commandWordsOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import { jsonOf, wordOf } from '../support/conversions.js'
import { maskPasswords } from '../support/mask.js'
import { quoteForShell } from '../text/escape-shell.js'
import { wordsAsTyped } from '../value/as-typed.js'
import { collectedIn, hasOwnText, readsBackAs } from './reads-back.js'
import type { Field } from './template.js'

type Reader = Value<unknown> | Values<unknown>

const asJson = (value: object): string => {
  try {
    return jsonOf(value) ?? ''
  } catch {
    // It is circular.
    return '...'
  }
}

const joinedOrEmpty = (texts: ReadonlyArray<string>, separator: string): string =>
  texts.length === 0 ? '[]' : texts.join(separator)

/** A value as JavaScript spells it, for when no reader knows the words that give it. */
const plainText = (value: unknown, reader: Reader | undefined): string => {
  const items = collectedIn(value)?.map((item) => typedText(item, reader && itemAt(reader, 0)))
  if (items) return joinedOrEmpty(items, ', ')
  if (typeof value === 'function') return value.name
  if (typeof value !== 'object' || value === null) return String(value)
  return wordOf(value) ?? (hasOwnText(value) ? String(value) : asJson(value))
}

/** Words in a row. One that is empty or has a blank in it needs quotes to be seen as one word. */
const wordsInRow = (words: ReadonlyArray<string>): string =>
  joinedOrEmpty(
    words.map((word) => (/^$|[\s'"]/.test(word) ? quoteForShell(word) : word)),
    ' ',
  )

/** What follows one use of a leaf. */
const typedText = (value: unknown, reader: Reader | undefined): string => {
  const words = reader && wordsAsTyped(reader, value)
  if (words === undefined) return plainText(value, reader)
  return reader?._tag === 'Values' ? wordsInRow(words) : words.join('')
}

/** Whether a node gives a list with one item for each use of the leaf inside it. */
const givesRounds = (start: Node): boolean => {
  let node = start
  while (node._tag !== 'Repeat' && ('inner' in node || 'force' in node))
    node = 'inner' in node ? node.inner : node.force()
  return node._tag === 'Rest' || (node._tag === 'Repeat' && !node.lastWins)
}

const defaultText = (value: unknown, leaf: Leaf, fallback: Node): string => {
  const reader = 'reader' in leaf.node ? leaf.node.reader : undefined
  const uses = (givesRounds(fallback) ? collectedIn(value) : undefined)?.map((round) => typedText(round, reader))
  // A blank would suggest that one use of an option takes them all.
  if (uses) return 'names' in leaf.node ? joinedOrEmpty(uses, ', ') : wordsInRow(uses)
  const text = typedText(value, reader)
  return text === '' && Array.isArray(value) ? "''" : text
}

/** The options of a `last` share a default, so it is secret if any of them is. */
export const hasSecretDefault = (leaf: Leaf, { leaves }: Outline): boolean =>
  isSecret(leaf) ||
  (leaf.notes.lastWins && leaves.some((other) => isSecret(other) && other.notes.fallback === leaf.notes.fallback))

/** A value with a password in it is known by its masked text alone, so that no conversion can show more. */
const maskedField = (text: string, value: unknown): Field => {
  const masked = maskPasswords(text)
  return { text: masked, value: masked === text ? value : masked }
}

/** Whether a value has words, or a text of its own. A record has neither, unless its reader knows its words. */
const hasText = (value: unknown, reader: Reader | undefined): boolean =>
  (reader && wordsAsTyped(reader, value)) !== undefined ||
  (collectedIn(value)?.every((item) => hasText(item, reader)) ?? hasOwnText(value))

/** Whether a user could type a default. The options of a `last` share theirs, so it is no one reader's. */
const canBeTyped = (value: unknown, { node, notes }: Leaf, fallback: Node): boolean => {
  const reader = 'reader' in node ? node.reader : undefined
  return hasText(value, reader) && (reader === undefined || notes.lastWins || readsBackAs(fallback, value))
}

/** A default of `undefined` or `null` says that there is none, unless some word gives it, as `null` does for `V.json`. */
const shownFallbackOf = (leaf: Leaf): Leaf['notes']['fallback'] => {
  const { node } = leaf
  const { fallback } = leaf.notes
  if (!fallback?.shown) return undefined
  const value = fallback.getValue()
  if (value !== undefined && value !== null) return canBeTyped(value, leaf, fallback) ? fallback : undefined
  return 'reader' in node && !givesRounds(fallback) && wordsAsTyped(node.reader, value) ? fallback : undefined
}

/** The default subcommand, or the default config file. */
const defaultWordOf = ({ node }: Leaf): string | undefined => {
  if (node._tag === 'Subcommands') return commandWordsOf(node).find((word) => word === node.info.default)
  return node._tag === 'ConfigFile' ? node.info.default : undefined
}

/** The default that a leaf was given, whether or not it is a secret. */
export const declaredDefaultOf = (leaf: Leaf): Field | undefined => {
  const fallback = shownFallbackOf(leaf)
  if (fallback) {
    const value = fallback.getValue()
    return maskedField(defaultText(value, leaf, fallback), value)
  }
  const word = defaultWordOf(leaf)
  return word === undefined ? undefined : maskedField(word, word)
}

/** A default as the words of each use of its leaf. Only a repeated leaf `hasRounds`, and so any number of uses. */
interface DefaultUses {
  readonly hasRounds: boolean
  readonly uses: ReadonlyArray<ReadonlyArray<string>>
}

/** What `withDefault` gave a leaf, whether or not it is a secret. */
export const defaultUsesOf = (leaf: Leaf): DefaultUses | undefined => {
  const { node } = leaf
  const fallback = shownFallbackOf(leaf)
  if (fallback === undefined) return undefined
  const value = fallback.getValue()
  const reader = 'reader' in node ? node.reader : undefined
  const rounds = givesRounds(fallback) ? collectedIn(value) : undefined
  const wordsOf = (use: unknown): ReadonlyArray<string> =>
    (reader && wordsAsTyped(reader, use)) ?? [plainText(use, reader)]
  return { hasRounds: rounds !== undefined, uses: (rounds ?? [value]).map(wordsOf) }
}

/** A plain default that a `map` keeps from being typed. A text that asks for it gets it all the same, as in argparse. */
export const untypedDefaultOf = ({ notes: { fallback } }: Leaf): Field | undefined => {
  const value = fallback?.shown ? fallback.getValue() : undefined
  const text = wordOf(value)
  return text === undefined ? undefined : maskedField(text, value)
}

/** What a flag or a count gives when it is not used, unless `optional` or `partial` gives something else. */
export const builtInDefaultOf = (leaf: Leaf): Field | undefined => {
  const value = kindOf(leaf).valueWhenOff
  return leaf.notes.fallback || value === undefined ? undefined : { text: String(value), value }
}

/** What an option gives when it is typed with no value, which argparse calls its `const`. */
export const constantOf = (leaf: Leaf): Field | undefined => {
  const { node } = leaf
  const reader = 'reader' in node && node.reader._tag === 'Values' ? node.reader : undefined
  const getValue = constantGetterOf(leaf) ?? reader?.getBareValue
  return getValue && maskedField(typedText(getValue(), reader?.items[0]), getValue())
}

/** What help may show as a leaf's default. */
export const defaultOf = (leaf: Leaf, outline: Outline): string | undefined =>
  hasSecretDefault(leaf, outline) ? undefined : declaredDefaultOf(leaf)?.text
