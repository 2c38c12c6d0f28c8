// Finds each leaf's setting in the highest source that has one. The sources below that are not looked at.

import type { Leaf } from '../../outline/shape.js'
import { RANKS } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { withOpposites } from './opposite-flags.js'
import { fromEnvironment } from './variables.js'

/** Gives the occurrence that a config has for the leaf at this index of the outline. */
export type FromConfig = (leaf: Leaf, index: number) => Occurrence | undefined

const fromFalseFlags = (index: number, falseFlags: Given): Occurrence | undefined => {
  const flag = falseFlags.find(({ target }) => target.leaves.includes(index))
  if (flag === undefined) return undefined
  const setting = { id: String(flag.at), origin: undefined, rank: RANKS.typedFalse, emptiness: 'off' } as const
  return { ...flag, target: { ...flag.target, leaves: [index] }, setting }
}

/** At most one occurrence for each leaf, in written order. */
export const settingsOf = (
  { plan: { outline }, falseFlags }: Segment,
  tokens: Tokens,
  fromConfig?: FromConfig,
): Given => {
  const byLeaf = outline.leaves.map(
    (leaf, index) =>
      fromFalseFlags(index, falseFlags) ?? fromEnvironment(leaf, index, outline, tokens) ?? fromConfig?.(leaf, index),
  )
  const hasFalse = byLeaf.some((each) => each?.setting?.emptiness === 'off')
  return (hasFalse ? withOpposites(byLeaf, outline) : byLeaf).filter((each) => each !== undefined)
}
