// A leaf under `prefixed`: the same leaf, with other names, another variable and another key.

import type { LeafInfo } from '../description/info.js'
import type { LeafNode } from '../description/tree.js'
import { castTo } from '../support/cast.js'
import { isLong } from './naming.js'
import { splitName } from './negatives.js'
import { constantCase } from './setting-names.js'

/** A `no-` stays in front, so that `--no-tls` is still the opposite of `--tls`. */
const prefixedName = (name: string, prefix: string): string => {
  // A name that lacks its dashes is a problem, which has to show it as it was written.
  if (/^[\p{L}\p{N}]/u.test(name)) return name
  const [dashes, stem] = splitName(name)
  return dashes + stem.replace(/^(?:no-)?/, (negation) => `${negation}${prefix}-`)
}

/** An option with only short names keeps them, so that `check` can name it. */
const prefixedNames = (names: ReadonlyArray<string>, prefix: string): ReadonlyArray<string> =>
  names.some(isLong) ? names.filter(isLong).map((name) => prefixedName(name, prefix)) : names

const prefixedInfo = (info: LeafInfo, prefix: string): LeafInfo => ({
  ...info,
  ...(info.env && { env: `${constantCase('', prefix)}_${info.env}` }),
  ...(info.key && { key: `${prefix}.${info.key}` }),
})

/** Completion finds a parser's leaves in a command by their nodes, so a node has only one copy for each prefix. */
const copies = new WeakMap<LeafNode, Map<string, LeafNode>>()

const prefixedNode = (node: LeafNode, prefix: string): LeafNode => {
  const known = copies.get(node) ?? new Map<string, LeafNode>()
  const names = 'names' in node && { names: prefixedNames([node.names].flat(), prefix) }
  const copy = known.get(prefix) ?? castTo<LeafNode>({ ...node, ...names, info: prefixedInfo(node.info, prefix) })
  copies.set(node, known.set(prefix, copy))
  return copy
}

/** The outermost prefix is the first, as it is in the names. */
export const withPrefixes = (node: LeafNode, prefixes: ReadonlyArray<string>): LeafNode =>
  prefixes.reduceRight(prefixedNode, node)
