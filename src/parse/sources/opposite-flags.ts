// In a choice between `--cache` and `--no-cache`, setting `cache` to false means `--no-cache`.

import type { Outline } from '../../outline/outline.js'
import { type Choice, childrenOf, type Leaf, leavesOf, type Shape } from '../../outline/shape.js'
import { isInput, rankOf } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'

const choiceShapesIn = (shape: Shape): ReadonlyArray<Choice> => [
  ...(shape._tag === 'Choice' ? [shape] : []),
  ...childrenOf(shape).flatMap(choiceShapesIn),
]

/** The `flagAs` that makes up a whole branch, if one does. */
const loneFlagIn = (branch: Shape): ReadonlyArray<Leaf> => {
  if (branch._tag === 'Leaf') return branch.node._tag === 'Constant' ? [branch] : []
  return branch._tag === 'Map' || branch._tag === 'Validate' || branch._tag === 'Sourced'
    ? loneFlagIn(branch.inner)
    : []
}

const gives = ({ node }: Leaf, value: boolean): boolean => node._tag === 'Constant' && node.getValue() === value

/** The flag with `no-` before this one's name or, in a choice between true and false, the one that gives false. */
export const oppositeOf = (flag: Leaf, { branches }: Choice): Leaf | undefined => {
  const negatives = flag.names.map((name) => name.replace(/^\W+/, '$&no-'))
  const isYesOrNo = branches.length === 2 && gives(flag, true)
  return branches
    .flatMap(loneFlagIn)
    .find((other) => other.names.some((name) => negatives.includes(name)) || (isYesOrNo && gives(other, false)))
}

/** Replaces a flag that is set to false by its opposite, set to true. `byLeaf` has each leaf's setting, in written order. */
export const withOpposites = (
  byLeaf: ReadonlyArray<Occurrence | undefined>,
  { shape, leaves }: Outline,
): ReadonlyArray<Occurrence | undefined> => {
  const indexes = new Map(leaves.map((leaf, index) => [leaf, index]))
  const settingOf = (leaf: Leaf): Occurrence | undefined => byLeaf[indexes.get(leaf) ?? -1]
  const result = [...byLeaf]
  for (const choice of choiceShapesIn(shape)) {
    for (const flag of choice.branches.flatMap(loneFlagIn)) {
      const off = settingOf(flag)
      const opposite = off?.setting?.emptiness === 'off' && !off.setting.rounds && oppositeOf(flag, choice)
      if (!off?.setting || !opposite) continue
      // A source at least as high may have chosen a branch itself, or have said no to the opposite too.
      const isOverruled = leavesOf(choice).some((leaf) => {
        const other = settingOf(leaf)
        return other !== undefined && rankOf(other) <= rankOf(off) && (isInput(other) || leaf === opposite)
      })
      if (isOverruled) continue
      const index = indexes.get(opposite) ?? 0
      result[indexes.get(flag) ?? 0] = undefined
      result[index] = {
        ...off,
        target: { ...off.target, leaves: [index] },
        setting: { ...off.setting, emptiness: undefined },
      }
    }
  }
  return result
}
