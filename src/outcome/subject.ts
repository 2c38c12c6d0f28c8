// Which leaves and tokens an error, a warning or a clue is about. Its public fields have only their labels and their
// words, and several leaves may share a label. The keys are symbols, so they are copied with a finding, but are no part of
// its JSON, by which findings are compared. `parse/finish` hides them before a finding leaves the parse.

import { labelOf } from '../outline/naming.js'
import type { Leaf } from '../outline/shape.js'
import type { GrammarFault } from './grammar-faults.js'

const LEAVES = Symbol('leaves')
const REQUIREMENTS = Symbol('requirements')
const TOKENS = Symbol('tokens')

/** One thing that a line lacks. It has several leaves if each branch of a choice needs an argument of that name. */
export interface Requirement {
  readonly label: string
  readonly leaves: ReadonlyArray<Leaf>
}

/** Any one of these lists would do. */
export type Requirements = ReadonlyArray<ReadonlyArray<Requirement>>

interface Subject {
  readonly [LEAVES]?: ReadonlyArray<Leaf>
  readonly [REQUIREMENTS]?: Requirements
  readonly [TOKENS]?: ReadonlyArray<number>
}

const subjectOf = (finding: object): Subject => finding

/** Fields to spread into a finding. The leaves are in the order in which it names them. */
export const aboutLeaves = (leaves: ReadonlyArray<Leaf>): object => ({ [LEAVES]: leaves })

/** Fields to spread into a finding: the index of each word's token. For words that stand together, the first is enough. */
export const aboutTokens = (indexes: ReadonlyArray<number>): object => ({ [TOKENS]: indexes })

export const requirementOf = (leaf: Leaf): Requirement => ({ label: labelOf(leaf), leaves: [leaf] })

export const labelsOf = (needs: ReadonlyArray<Requirement>): ReadonlyArray<string> => needs.map(({ label }) => label)

export const lackOfAll = (needs: ReadonlyArray<Requirement>): Extract<GrammarFault, { _tag: 'Missing' }> =>
  Object.assign({ _tag: 'Missing', arguments: labelsOf(needs) } as const, { [REQUIREMENTS]: [needs] })

export const lackOfAny = (branches: Requirements): GrammarFault =>
  Object.assign({ _tag: 'MissingChoice', branches: branches.map(labelsOf) } as const, { [REQUIREMENTS]: branches })

/** What a `Missing` or a `MissingChoice` asks for. Any other error has none. */
export const requirementsIn = (error: object): Requirements => subjectOf(error)[REQUIREMENTS] ?? []

export const leavesBlamedBy = (finding: object): ReadonlyArray<Leaf> =>
  subjectOf(finding)[LEAVES] ?? requirementsIn(finding).flatMap((needs) => needs.flatMap(({ leaves }) => leaves))

export const tokensBlamedBy = (finding: object): ReadonlyArray<number> => subjectOf(finding)[TOKENS] ?? []

/** The index of the token that a finding's nth word was taken from. It is negative if the word is no token's. */
export const tokenBlamedFor = (finding: object, nth: number): number => {
  const indexes = tokensBlamedBy(finding)
  return indexes[nth] ?? (indexes[0] ?? -Infinity) + nth
}

/** A copy that has the subject of `original`, where only the functions above see it: no log does, and no comparison. */
export const withSubjectHidden = <A extends object>(finding: A, original: object = finding): A => {
  const copy = { ...finding }
  for (const key of [LEAVES, REQUIREMENTS, TOKENS] as const) {
    if (key in original) Object.defineProperty(copy, key, { value: subjectOf(original)[key], enumerable: false })
  }
  return copy
}
