// Under `flagValues`, a long flag may say whether it is on: `--rm=false`. True is the flag itself. False means what it does
// in a config, so such an occurrence is set apart from those that were typed, and becomes the flag's highest setting.

import { kindOf } from '../../outline/leaf-kinds.js'
import type { Leaf } from '../../outline/shape.js'
import { groupBy } from '../../support/collections.js'
import { truthOf } from '../../support/conversions.js'
import type { OptionName } from '../plan/option-names.js'
import { isOptionName, type Occurrence } from './occurrence.js'
import type { Segment } from './segment.js'

/** The occurrence of a flag with a word attached to it. */
export const flagWithValue = (target: OptionName, word: string, at: number): Occurrence => {
  if (truthOf(word) !== undefined) return { target, at, values: word }
  const refusal = { _tag: 'Malformed', word, type: 'boolean', syntax: 'boolean' } as const
  return { target, at, values: word, fault: (argument) => ({ _tag: 'InvalidValue', argument, refusal }) }
}

export const saysFalse = ({ target, values }: Occurrence): boolean =>
  typeof values === 'string' && isOptionName(target) && target.max === 0 && truthOf(values) === false

/** To a toggle, false is input like any other. In a repetition it has to keep its place, which says its round. */
const keepsItsFalse = (leaf: Leaf | undefined): boolean =>
  leaf === undefined ||
  kindOf(leaf).hasNegatives === true ||
  (leaf.notes.maxRounds !== undefined && !leaf.notes.lastWins)

/** Moves each flag's last false to `falseFlags`. It overrides the uses of that flag before it, which go too. */
export const setFalseFlagsApart = (segment: Segment): void => {
  const { leaves } = segment.plan.outline
  const overridden = new Set<Occurrence>()
  const falseFlags: Occurrence[] = []
  for (const [number = -1, uses] of groupBy(segment.given, ({ target }) => target.leaves[0])) {
    const last = uses.findLast(saysFalse)
    if (last === undefined || last.target.leaves.some((each) => keepsItsFalse(leaves[each]))) continue
    // A second use of a flag that is marked `once`, and a bad word, are still to be reported.
    if (leaves[number]?.node.info.once && uses.length > 1) continue
    for (const use of uses) if (use.at <= last.at && use.fault === undefined) overridden.add(use)
    falseFlags.push(last)
  }
  segment.given = segment.given.filter((each) => !overridden.has(each))
  segment.falseFlags = falseFlags
}
