// The environment variable and the config keys that can set a leaf.

import { stopsTheParse } from './leaf-kinds.js'
import { firstLongOf, isNameless, stemOf } from './naming.js'
import type { Outline } from './outline.js'
import type { Leaf } from './shape.js'

/** Joins a name to the prefix of an environment variable. */
export const constantCase = (prefix: string, name: string): string =>
  `${prefix}${prefix === '' || prefix.endsWith('_') ? '' : '_'}${name.replace(/[-.:\s]/g, '_').toUpperCase()}`

const longStemOf = ({ written, names }: Leaf, { prefixChars }: Outline): string | undefined => {
  const positive = names.filter((name) => written.includes(name))
  const long = firstLongOf(positive, prefixChars) ?? positive.find((n) => [...n].length > 2)
  return long && stemOf(long, prefixChars)
}

/** The environment variable that can set a leaf. */
export const variableOf = (leaf: Leaf, outline: Outline): string | undefined => {
  if (stopsTheParse(leaf) || isNameless(leaf)) return undefined
  if (leaf.node.info.env !== undefined || outline.envPrefix === undefined) return leaf.node.info.env || undefined
  const stem = longStemOf(leaf, outline)
  return stem ? constantCase(outline.envPrefix, stem) : undefined
}

/** The variable that can name a file with a leaf's value in it. */
export const fileVariableOf = (leaf: Leaf, outline: Outline): string | undefined => {
  const variable = leaf.node.info.fromFile ? variableOf(leaf, outline) : undefined
  return variable && `${variable}_FILE`
}

/** A leaf's variable, and the one that can name a file in its place. */
export const variablesOf = (leaf: Leaf, outline: Outline): ReadonlyArray<string> =>
  [variableOf(leaf, outline), fileVariableOf(leaf, outline)].filter((variable) => variable !== undefined)

/** The keys that can set a leaf in a config file. */
export const keysOf = (leaf: Leaf, outline: Outline): ReadonlyArray<string> => {
  const { node } = leaf
  if (stopsTheParse(leaf) || node._tag === 'ConfigFile' || isNameless(leaf)) return []
  if (node.info.key !== undefined) return node.info.key === false ? [] : [node.info.key]
  const stem = longStemOf(leaf, outline)
  if (!stem) return []
  const words = stem.split(/[-_]/)
  const camel = words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
  return [...new Set([stem, words.join('-'), words.join('_'), camel.join('')])]
}
