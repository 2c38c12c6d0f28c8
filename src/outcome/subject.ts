// Which leaves and tokens an error or a warning is about. Its public fields have only their labels and their words, and
// several leaves may share a label. The keys are symbols, so they are copied with a finding, but are no part of its
// JSON, by which findings are compared. `parse/finish` takes them off.

import type { Leaf } from '../outline/shape.js'

const LEAVES = Symbol('leaves')
const TOKENS = Symbol('tokens')

interface Subject {
  readonly [LEAVES]?: ReadonlyArray<Leaf>
  readonly [TOKENS]?: ReadonlyArray<number>
}

const subjectOf = (finding: object): Subject => finding

/** Fields to spread into a finding. The leaves are in the order in which it names them. */
export const aboutLeaves = (leaves: ReadonlyArray<Leaf>): object => ({ [LEAVES]: leaves })

/** Fields to spread into a finding: the index of each word's token. For words that stand together, the first is enough. */
export const aboutTokens = (indexes: ReadonlyArray<number>): object => ({ [TOKENS]: indexes })

export const leavesBlamedBy = (finding: object): ReadonlyArray<Leaf> => subjectOf(finding)[LEAVES] ?? []

export const tokensBlamedBy = (finding: object): ReadonlyArray<number> => subjectOf(finding)[TOKENS] ?? []

/** A finding with only its public fields. */
export const withoutSubject = <A extends object>(finding: A): A => {
  const copy = { ...finding }
  Reflect.deleteProperty(copy, LEAVES)
  Reflect.deleteProperty(copy, TOKENS)
  return copy
}
