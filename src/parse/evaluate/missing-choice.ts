// The error of a choice that got nothing, though each of its branches needs something.

import type { Fault } from '../../outcome/errors.js'
import { aboutLeaves } from '../../outcome/subject.js'
import { isNameless, labelOf } from '../../outline/naming.js'
import { needsInput } from '../../outline/needs-input.js'
import type { Leaf } from '../../outline/shape.js'
import { leavesIn, stepsDownTo } from '../plan/index.js'
import type { Step } from '../plan/step.js'

export const isListed = (leaf: Leaf): boolean => !isNameless(leaf) && !leaf.notes.hidden

const asAlternatives = (alternatives: ReadonlyArray<string>): ReadonlyArray<string> =>
  alternatives.length > 1 ? [`(${alternatives.join(' | ')})`] : alternatives

/** What a step can't do without, as far as that can be said by naming only some leaves. */
const needsOf = (step: Step, mayName: (leaf: Leaf) => boolean): ReadonlyArray<string> => {
  if (!needsInput(step.shape)) return []
  if (step.tag === 'Leaf') return mayName(step.shape) ? [labelOf(step.shape)] : []
  // A round can't be empty, so `some(flag)` needs its flag.
  if (step.tag === 'Repeat' && !needsInput(step.inner.shape))
    return asAlternatives(leavesIn(step).filter(mayName).map(labelOf))
  const needs = step.children.map((child) => needsOf(child, mayName)).filter((each) => each.length > 0)
  return step.tag === 'Choice' ? asAlternatives([...new Set(needs.map((each) => each.join(' ')))]) : needs.flat()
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
  if (isWhollyHidden && isRequiredGroup(choice, root)) return { _tag: 'MissingChoice', branches: [] }
  const mayName = (leaf: Leaf): boolean => (isWhollyHidden ? !isNameless(leaf) : isListed(leaf))
  const branches = choice.children.map((branch) => needsOf(branch, mayName)).filter((needs) => needs.length > 0)
  if (branches.length === 0) return undefined
  const [first = [], ...others] = branches
  const common = [...new Set(first)].filter((need) => others.every((needs) => needs.includes(need)))
  const isCommon = others.length > 0 && common.length > 0
  const named = new Set(isCommon ? common : branches.flat())
  const subject = aboutLeaves(leavesIn(choice).filter((leaf) => named.has(labelOf(leaf))))
  return isCommon ? { _tag: 'Missing', arguments: common, ...subject } : { _tag: 'MissingChoice', branches, ...subject }
}
