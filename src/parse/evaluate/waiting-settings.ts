// A `setting` alone starts no round of a group. In `many(struct({ host, token }))`, the variable for `token` waits, and is
// no input, until something else has started a round. In `many(token)` there is nothing else, so it doesn't wait.

import { isSettingLeaf } from '../../outline/leaf-kinds.js'
import { childHolding, leafIn, leavesIn } from '../plan/index.js'
import type { Plan } from '../plan/plan.js'
import type { Step } from '../plan/step.js'
import { leafAnswering } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'

/** A `last` stands for one value, so to a setting it is a choice like any other. */
const makesRounds = (step: Step): boolean => step.tag === 'Repeat' && !step.shape.lastWins

/** How many repetitions stand around the innermost product that has this leaf in one part, and something to type in another. */
const depthOfGroup = (step: Step, leaf: number, depth: number): number => {
  const child = childHolding(step, leaf)
  if (child === undefined) return 0
  const canBeTyped = (part: Step): boolean => !leavesIn(part).every(isSettingLeaf)
  const isGroup = step.tag === 'Product' && step.children.some((part) => part !== child && canBeTyped(part))
  return depthOfGroup(child, leaf, makesRounds(step) ? depth + 1 : depth) || (isGroup ? depth : 0)
}

/** A setting that waits for the rounds of this many repetitions. So do its items, if it is a list. */
export const waitingFor = (roundsAwaited: number, each: Occurrence): Occurrence => {
  if (each.setting === undefined) return each
  const { rounds } = each.setting
  function* items(): Iterable<Occurrence | undefined> {
    for (const item of rounds?.() ?? []) yield item && waitingFor(roundsAwaited, item)
  }
  return { ...each, setting: { ...each.setting, roundsAwaited, rounds: rounds && items } }
}

export const isOfSettingLeaf = ({ setting, target }: Occurrence, plan: Plan): boolean =>
  setting !== undefined && isSettingLeaf(leafAnswering(plan.root, target, plan))

/** A command's settings, each with the number of repetitions that it waits for. */
export const withWaits = (settings: Given, plan: Plan): Given =>
  settings.map((each) => {
    const leaf = leafAnswering(plan.root, each.target, plan)
    const mayWait = isSettingLeaf(leaf) && leaf.notes.maxRounds !== undefined
    const depth = mayWait ? depthOfGroup(plan.root, leafIn(plan.root, each.target), 0) : 0
    return depth > 0 ? waitingFor(depth, each) : each
  })

/** The occurrences of `setting` leaves, as a repetition's rounds get them. Nobody can type those, so they join every round. */
export const settingsJoining = (repeat: Step, given: Given, plan: Plan): Given =>
  given
    .filter((each) => isOfSettingLeaf(each, plan))
    .map((each) => {
      const awaited = each.setting?.roundsAwaited
      return awaited && makesRounds(repeat) ? waitingFor(awaited - 1, each) : each
    })
