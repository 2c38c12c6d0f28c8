// Finds a leaf's entry in the layers, and makes an occurrence of it. A list is parted into rounds, with one level of
// lists for each repetition around the leaf.

import type { Context } from '../../description/context.js'
import { arityOf } from '../../description/value.js'
import { commandsOf, type Outline } from '../../outline/outline.js'
import { keysOf } from '../../outline/setting-names.js'
import { type Leaf, leavesOf, type Repeat, repetitionsIn } from '../../outline/shape.js'
import { MAX_GROUP_ITEMS } from '../../support/limits.js'
import { RANKS } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Content } from '../sources/content.js'
import { occurrenceOf, settingFrom } from '../sources/index.js'
import type { FromConfig } from '../sources/settings.js'
import { type Data, everyItem, hasNoItems, type List } from './data.js'
import { contentOfData, listDepthOf } from './data-words.js'
import { type Layer, originOfKey } from './layers.js'

/** A round of a repetition of several leaves can do without one of them, and `null` stands for that. */
type RoundSize = 'severalLeaves' | 'oneLeaf'

/** One for each of these repetitions. A `last` gives one value, so it takes no level of lists. */
const roundSizesOf = (repetitions: ReadonlyArray<Repeat>): ReadonlyArray<RoundSize> =>
  repetitions
    .filter(({ lastWins }) => !lastWins)
    .map((each) => (leavesOf(each).length > 1 ? 'severalLeaves' : 'oneLeaf'))

/** Whether lists nest no deeper than this in the data. */
const fitsDepth = (data: Data, depth: number): boolean =>
  data._tag !== 'List' || depth === Infinity || (depth > 0 && everyItem(data, (item) => fitsDepth(item, depth - 1)))

/**
 * Whether a list is one use of a leaf, rather than a round for each item. The outermost list gives rounds, unless it is
 * a flat list for a leaf that needs several words. A list inside it is one use whenever the leaf can read it so.
 */
export const isOneUse = (list: List, leaf: Leaf, level: number): boolean => {
  if (level > 0) return fitsDepth(list, listDepthOf(leaf))
  const needsSeveralWords = 'reader' in leaf.node && arityOf(leaf.node.reader)[0] > 1
  return needsSeveralWords && !hasNoItems(list) && fitsDepth(list, 1)
}

/** How many items a list has, with those of the lists in it, down through this many levels. */
const itemCountOf = (data: Data, levels: number): number => {
  let count = 0
  if (data._tag === 'List' && levels > 0)
    for (const item of data.items()) count += Math.max(1, itemCountOf(item, levels - 1))
  return count
}

const occurrenceOfData = (
  data: Data,
  leaf: Leaf,
  repetitions: ReadonlyArray<RoundSize>,
  make: (content: Content) => Occurrence,
  context: Context,
): Occurrence => {
  function* roundsOf(list: List, level: number): Iterable<Occurrence | undefined> {
    const allowsGaps = repetitions[level] === 'severalLeaves'
    for (const item of list.items()) yield item._tag === 'Null' && allowsGaps ? undefined : atLevel(item, level + 1)
  }
  const isAllOff = (list: List, level: number): boolean => {
    for (const each of roundsOf(list, level)) if (each && each.setting?.emptiness !== 'off') return false
    return true
  }
  const atLevel = (item: Data, level: number): Occurrence => {
    const givesRounds = item._tag === 'List' && level < repetitions.length && !isOneUse(item, leaf, level)
    if (!givesRounds) return make(contentOfData(item, leaf, context))
    if (hasNoItems(item)) return make({ emptiness: 'empty' })
    return make({ rounds: () => roundsOf(item, level), emptiness: isAllOff(item, level) ? 'off' : undefined })
  }
  const buildsObjects = repetitions.length > 1 || repetitions[0] === 'severalLeaves'
  return buildsObjects && itemCountOf(data, repetitions.length) > MAX_GROUP_ITEMS
    ? make({ fault: (argument) => ({ _tag: 'TooMany', argument, limit: MAX_GROUP_ITEMS }) })
    : atLevel(data, 0)
}

/** Looks a leaf up in the layers, of which the first is the highest. */
export const settingFinderOf = (layers: ReadonlyArray<Layer>, outline: Outline, context: Context): FromConfig => {
  if (layers.length === 0) return () => undefined
  const repetitions = repetitionsIn(outline.shape)
  const commandNames = new Set(commandsOf(outline.leaves).map(({ name }) => name))
  const sets = ({ entries }: Layer, key: string): boolean => {
    const data = entries.get(key)?.data
    // A table under a subcommand's name is that subcommand's, even if an option has the same key.
    return data !== undefined && !(data._tag === 'Table' && commandNames.has(key))
  }
  return (leaf, index) => {
    const keys = keysOf(leaf, outline)
    for (const [depth, layer] of layers.entries()) {
      const [key, other] = keys.filter((each) => sets(layer, each))
      const entry = key === undefined ? undefined : layer.entries.get(key)
      if (key === undefined || entry === undefined) continue
      const target = { leaves: [index] }
      const setting = settingFrom(originOfKey(layer, key), RANKS.config + depth)
      const make = (content: Content): Occurrence => occurrenceOf(target, entry.position, setting, content)
      return other === undefined
        ? occurrenceOfData(entry.data, leaf, roundSizesOf(repetitions.get(leaf) ?? []), make, context)
        : make({ fault: (argument) => ({ _tag: 'RepeatedSetting', argument, other }) })
    }
    return undefined
  }
}
