// The leaves that a finding is about. One that comes from a parse says so itself. A program may also render one that it
// has made or copied, which has only labels.

import type { ParseError } from '../outcome/errors.js'
import { leavesBlamedBy, type Requirements, requirementsIn } from '../outcome/subject.js'
import { labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'

/** Each branch of a choice may have its own leaf of one name. */
export const leavesCalled = (label: string, { leaves }: Outline): ReadonlyArray<Leaf> =>
  leaves.filter((leaf) => labelOf(leaf) === label)

/** `labels` are the names that the finding has. */
export const leavesNamedBy = (
  finding: object,
  labels: ReadonlyArray<string>,
  outline: Outline,
): ReadonlyArray<Leaf | undefined> => {
  const blamed = leavesBlamedBy(finding)
  return blamed.length > 0 ? blamed : labels.map((label) => leavesCalled(label, outline)[0])
}

export const requirementsNamedBy = (error: ParseError, outline: Outline): Requirements => {
  const needs = requirementsIn(error)
  const labels = error._tag === 'Missing' ? [error.arguments] : error._tag === 'MissingChoice' ? error.branches : []
  return needs.length > 0
    ? needs
    : labels.map((branch) => branch.map((label) => ({ label, leaves: leavesCalled(label, outline) })))
}
