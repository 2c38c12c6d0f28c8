// The error of a choice that got nothing, though each of its branches needs something.

import type { Fault } from '../../outcome/errors.js'
import { labelsOf, lackOfAll, lackOfAny, type Requirement, requirementOf } from '../../outcome/subject.js'
import { isNameless } from '../../outline/naming.js'
import { needsInput } from '../../outline/needs-input.js'
import type { Leaf } from '../../outline/shape.js'
import { groupBy } from '../../support/collections.js'
import { leavesIn, stepsDownTo } from '../plan/index.js'
import type { Step } from '../plan/step.js'

export const isListed = (leaf: Leaf): boolean => !isNameless(leaf) && !leaf.notes.hidden

/** A choice within a branch is one need, which no leaf meets alone. */
const asAlternatives = (alternatives: ReadonlyArray<ReadonlyArray<Requirement>>): ReadonlyArray<Requirement> => {
  const texts = [...new Set(alternatives.map((needs) => labelsOf(needs).join(' ')))]
  if (texts.length > 1) return [{ label: `(${texts.join(' | ')})`, leaves: [] }]
  const isOneName = alternatives.every(({ length }) => length === 1)
  return texts.map((label) => ({ label, leaves: isOneName ? alternatives.flat().flatMap(({ leaves }) => leaves) : [] }))
}

/** What a step can't do without, as far as that can be said by naming only some leaves. */
const needsOf = (step: Step, mayName: (leaf: Leaf) => boolean): ReadonlyArray<Requirement> => {
  if (!needsInput(step.shape)) return []
  if (step.tag === 'Leaf') return mayName(step.shape) ? [requirementOf(step.shape)] : []
  // A round can't be empty, so `some(flag)` needs its flag.
  if (step.tag === 'Repeat' && !needsInput(step.inner.shape))
    return asAlternatives(leavesIn(step).flatMap((leaf) => (mayName(leaf) ? [[requirementOf(leaf)]] : [])))
  const needs = step.children.map((child) => needsOf(child, mayName)).filter((each) => each.length > 0)
  return step.tag === 'Choice' ? asAlternatives(needs) : needs.flat()
}

/** Whether a choice is like a required group of argparse's: one leaf in each branch, and needed on every line. */
const isRequiredGroup = (choice: Step, root: Step): boolean =>
  choice.children.every(({ first, end }) => end - first === 1) &&
  stepsDownTo(root, choice.first).find(({ tag }) => tag === 'Choice' || tag === 'Fallback' || tag === 'Repeat') ===
    choice

/**
 * What every branch needs is simply missing. If there is no such thing, one of the branches is. A choice that is wholly
 * hidden names its branches all the same, as a hidden option does. But argparse names none of a required group.
 */
export const lackOfChoice = (choice: Step, root: Step): Fault | undefined => {
  const isWhollyHidden = leavesIn(choice).every(({ notes }) => notes.hidden)
  if (isWhollyHidden && isRequiredGroup(choice, root)) return lackOfAny([])
  const mayName = (leaf: Leaf): boolean => (isWhollyHidden ? !isNameless(leaf) : isListed(leaf))
  const branches = choice.children.map((branch) => needsOf(branch, mayName)).filter((needs) => needs.length > 0)
  if (branches.length === 0) return undefined
  const common = [...groupBy(branches.flat(), ({ label }) => label)]
    .filter(([label]) => branches.every((needs) => labelsOf(needs).includes(label)))
    .map(([label, needs]) => ({ label, leaves: needs.flatMap(({ leaves }) => leaves) }))
  return branches.length > 1 && common.length > 0 ? lackOfAll(common) : lackOfAny(branches)
}
