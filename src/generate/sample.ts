// Draws values with seeded random numbers. Each decision goes through all its outcomes before it repeats one, so that a few
// lines are enough to reach every branch.

import { castTo } from '../support/cast.js'
import type { Draw, DrawNode } from './draw.js'

/** Gives another value at each call. The same seed gives the same values. */
export const samplerOf = <A>(draw: Draw<A>, seed: number): (() => A) => {
  let state = Math.trunc(seed) >>> 0
  const unusedBy = new Map<DrawNode, number[]>()

  const below = (n: number): number => {
    // A linear congruential generator, whose high bits are the good ones.
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * n)
  }

  const outcomeOf = (decision: DrawNode, count: number): number => {
    const remaining = unusedBy.get(decision)
    const unused = remaining?.length ? remaining : Array.from({ length: count }, (_, index) => index)
    unusedBy.set(decision, unused)
    return unused.splice(below(unused.length), 1)[0] ?? 0
  }

  /** Faults gather at the ends of a range, so each end is drawn one time in eight. */
  const between = (min: bigint, max: bigint): bigint => {
    const end = [min, max][below(8)]
    let digits = 0n
    for (let reach = 1n; reach <= (max - min) << 16n; reach <<= 16n) digits = (digits << 16n) + BigInt(below(2 ** 16))
    return end ?? min + (digits % (max - min + 1n))
  }

  const sample = (node: DrawNode): unknown => {
    switch (node._tag) {
      case 'Integer':
        return between(node.min, node.max)
      case 'All':
        return node.parts.map(sample)
      case 'Any':
        return sample(castTo(node.alternatives[outcomeOf(node, node.alternatives.length)]))
      case 'List':
        return Array.from({ length: node.min + outcomeOf(node, node.max - node.min + 1) }, () => sample(node.item))
      case 'Map':
        return node.f(sample(node.inner))
      case 'Deferred':
        return sample(node.force())
    }
  }

  return () => castTo(sample(draw.node))
}
