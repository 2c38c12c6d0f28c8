// Finds which source gave a field of a record. Only a field that two levels of globals share is ever asked about.

import type { RankOfField } from '../../description/tree.js'
import type { Join } from '../../outline/shape.js'
import type { Step, StepOf } from '../plan/step.js'
import { RANKS, rankOf } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'

/** The steps that a record is made of, each with the key of its field, if it is known to make just one. */
type Fields = ReadonlyArray<readonly [key: string | undefined, step: Step]>

/** What the joins before `last` leave on the stack, and the parts up to it. See `evaluateParts`. */
const stackBefore = ({ children, shape }: StepOf<'Product'>, last?: Join): ReadonlyArray<Fields> => {
  const stack: Fields[] = []
  let next = 0
  for (const join of shape.joins) {
    for (const part of children.slice(next, join.after)) stack.push(fieldsOf(part))
    if (join === last) break
    next = join.after
    const parts = stack.splice(stack.length - join.arity)
    stack.push(
      parts.flatMap((fields, index) => fields.map(([key, step]) => [join.keys?.[index] ?? key, step] as const)),
    )
  }
  return stack
}

/** A field that keeps its name through a `map` or a `validate` keeps its source. */
const fieldsOf = (step: Step): Fields => {
  if (step.tag === 'Product') return stackBefore(step).flat()
  return step.tag === 'Map' || step.tag === 'Validate' ? fieldsOf(step.inner) : [[undefined, step]]
}

/** For the record that is the first part of `join`. A field that was computed may come from any of the record's steps. */
export const rankOfFieldIn =
  (product: StepOf<'Product'>, join: Join, given: Given): RankOfField =>
  (key) => {
    const all = stackBefore(product, join).at(-join.arity) ?? []
    const withKey = (wanted: string | undefined): Fields => all.filter(([each]) => each === wanted)
    const steps = ([withKey(key), withKey(undefined)].find((some) => some.length > 0) ?? all).map(([, step]) => step)
    if (steps.some(({ maxWords }) => maxWords > 0)) return undefined
    const isInField = (leaf: number): boolean => steps.some(({ first, end }) => first <= leaf && leaf < end)
    // Each command numbers its configs anew, so those of two commands count as one source.
    return given
      .filter(({ target }) => target.leaves.some(isInField))
      .reduce((highest, each) => Math.min(highest, Math.floor(rankOf(each)), RANKS.config), Infinity)
  }
