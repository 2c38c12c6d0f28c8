// Whether a leaf is a secret. Every interpreter asks here, so none can show what another hides.

import { itemReadersOf, type Value } from '../description/value.js'
import { itemsIn, splitPair } from '../value/list-words.js'
import type { Leaf } from './shape.js'

/** What the program wrote. Only an outline knows which other leaves share the name. */
export const isDeclaredSecret = ({ info }: Leaf['node']): boolean => info.secret === true

export const isSecret = ({ node, notes }: Leaf): boolean => isDeclaredSecret(node) || notes.sharesSecretName

/** A name that is a secret's in one branch of a choice is one in all, since a faulty line may be meant for any of them. */
export const spreadSecrecy = (leaves: ReadonlyArray<Leaf>): void => {
  const secrets = leaves.filter(isSecret)
  for (const { names } of secrets) {
    for (const leaf of leaves) {
      if (isSecret(leaf) || !leaf.names.some((name) => names.includes(name))) continue
      secrets.push(Object.assign(leaf, { notes: { ...leaf.notes, sharesSecretName: true } }))
    }
  }
}

/** What a `Source` says was typed. For a positional that is its word, so a secret one gives its name. */
export const publicSpellingOf = (leaf: Leaf, typed: string): string =>
  isSecret(leaf) && 'name' in leaf.node ? leaf.node.name : typed

const wordsWithin = (word: string, { form }: Value<unknown>): ReadonlyArray<string> => {
  if (form?._tag === 'OneOf') return form.readers.flatMap((each) => wordsWithin(word, each))
  if (form?._tag === 'List') return [word, ...itemsIn(word, form).flatMap((item) => wordsWithin(item, form.item))]
  if (form?._tag !== 'Pair') return [word]
  const sides = splitPair(word, form.separator)
  return sides ? [word, ...wordsWithin(sides[0], form.key), ...wordsWithin(sides[1], form.value)] : [word]
}

/** A word that a secret leaf reads, and the pieces that its reader cuts it into, any of which a message may show alone. */
export const secretWordsIn = (word: string, { node }: Leaf): ReadonlyArray<string> => [
  ...new Set([
    word,
    ...('reader' in node ? itemReadersOf(node.reader).flatMap((each) => wordsWithin(word, each)) : []),
  ]),
]
