// Options with `greedy: false` hand back as many of their last values as the positionals lack words.

import { countsOf } from '../evaluate/index.js'
import type { Scope } from '../evaluate/scope.js'
import { atLeast, least, stepsDownTo, wordsBefore } from '../plan/index.js'
import type { Step } from '../plan/step.js'
import { givenTo, tokenIndexesFrom, tokenIndexOf, wordsAt } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { NonGreedyList, Segment } from '../scan/segment.js'

/** The lists that can give a segment words, in the order typed. A default subcommand can also draw on its parent's. */
const nonGreedyListsFor = ({
  nonGreedyLists,
  isDefault,
  parent,
}: Segment): ReadonlyArray<NonGreedyList> | undefined => {
  const above = isDefault && parent ? nonGreedyListsFor(parent) : undefined
  return above && nonGreedyLists ? [...above, ...nonGreedyLists] : (above ?? nonGreedyLists)
}

/** One round of the nearest repetition that holds both this leaf and a required positional. */
const roundAround = (root: Step, leaf: number): Step | undefined =>
  stepsDownTo(root, leaf).findLast((step) => step.tag === 'Repeat' && least(step.inner.counts) > 0)?.inner

/** How many words a list's round lacks: in all, and of those that the usage shows after the list. */
interface Shortfall {
  readonly total: number
  readonly after: number
}

/** For each list in a repetition such as `many(tuple(tags, file))`, the words that don't follow it before the next list. */
const shortfallsOf = ({ plan, words }: Segment, lists: ReadonlyArray<NonGreedyList>): ReadonlyArray<Shortfall> => {
  let nth = 0
  return lists.map(({ occurrence: { target, at, values }, fewest }, index) => {
    const end = lists[index + 1]?.occurrence.at ?? Infinity
    let following = 0
    for (; nth < words.length && tokenIndexOf(words, nth) < end; nth++) if (tokenIndexOf(words, nth) > at) following++
    const [leaf = -1] = target.leaves
    const round = target.owner === plan.outline ? roundAround(plan.root, leaf) : undefined
    if (round === undefined) return { total: 0, after: 0 }
    const total = least(round.counts) - following
    const after = Math.max(0, total - wordsBefore(round, leaf)[0])
    return { total, after: after <= values - fewest ? after : 0 }
  })
}

/** The token indexes of the values that a list could do without, the last first. */
const spareValuesOf = ({ occurrence: { at, values }, fewest }: NonGreedyList): number[] =>
  Array.from({ length: values - fewest }, (_, nth) => at + values - nth)

/** An occurrence without those of its last values that stand at these token indexes. */
const shortened = <A extends Occurrence>(occurrence: A, indexes: ReadonlySet<number>): A => {
  if (typeof occurrence.values !== 'number') return occurrence
  let values = occurrence.values
  while (values > 0 && indexes.has(occurrence.at + values)) values--
  return values === occurrence.values ? occurrence : { ...occurrence, values }
}

/** How many words the positionals lack. If they can, they take enough to put a repetition's rounds in written order. */
const lackingWordsOf = (lists: ReadonlyArray<NonGreedyList>, scope: Scope): number => {
  const { segment } = scope
  // A reader's verdict on a value that may be a word must not rule out a branch.
  const spare = new Set(lists.flatMap(spareValuesOf))
  const given = givenTo(segment).map((each) => shortened(each, spare))
  const counts = countsOf(segment.plan.root, given, 'viable', scope)
  const { length } = segment.words
  const forWrittenOrder = shortfallsOf(segment, lists).reduce((sum, { after }) => sum + after, 0)
  const wanted = [atLeast(counts, length + forWrittenOrder), atLeast(counts, length)].find(Number.isFinite)
  return (wanted ?? length) - length
}

/**
 * The token indexes of up to `wanted` values. A list in a round gives that round's words. Otherwise the last list gives
 * first, and no list gives its only value while another has more.
 */
const valuesToHandBack = (segment: Segment, lists: ReadonlyArray<NonGreedyList>, wanted: number): number[] => {
  const handed: number[] = []
  const kept = new Map<NonGreedyList, number>()
  const takeFrom = (list: NonGreedyList, most: number, leaving: number): void => {
    const limit = Math.min(wanted, handed.length + most)
    let values = kept.get(list) ?? list.occurrence.values
    while (handed.length < limit && values > Math.max(list.fewest, leaving)) handed.push(list.occurrence.at + values--)
    kept.set(list, values)
  }
  const shortfalls = shortfallsOf(segment, lists)
  for (const [index, list] of lists.entries()) takeFrom(list, shortfalls[index]?.total ?? 0, 0)
  for (const leaving of [1, 0]) for (const list of lists.toReversed()) takeFrom(list, wanted, leaving)
  return handed
}

const withoutValuesAt = (handedBack: ReadonlySet<number>, segment: Segment): Segment => ({
  ...segment,
  given: segment.given.map((each) => shortened(each, handedBack)),
  handedBack,
})

/** On most lines no option has values to spare, here or in a neighbouring command. */
export const mayHandBack = ({ segment, below }: Scope): boolean =>
  segment.isDefault || (segment.nonGreedyLists ?? segment.handedBack ?? below?.scope.segment.handedBack) !== undefined

/** A default subcommand that has been given words is chosen, so that they can't be lost. */
const withDefaultChosen = (segment: Segment): Segment => {
  const { child, given, plan } = segment
  const target = plan.remainders.defaultCommand
  if (!child?.isDefault || !target || given.some((each) => each.target === target)) return segment
  return { ...segment, given: [...given, { target, at: child.start, values: target.command.name }] }
}

/** A scope's segment, once it has lost the values that its subcommand took, and has taken those that it lacks itself. */
export const afterHandingBack = (scope: Scope): Segment => {
  const takenBelow = scope.below?.scope.segment.handedBack
  const taken = scope.segment.handedBack ?? takenBelow
  const chosen = takenBelow ? withDefaultChosen(scope.segment) : scope.segment
  const segment = taken ? withoutValuesAt(taken, chosen) : chosen
  const lists = nonGreedyListsFor(segment)?.map((list) =>
    taken ? { ...list, occurrence: shortened(list.occurrence, taken) } : list,
  )
  const handed = lists && valuesToHandBack(segment, lists, lackingWordsOf(lists, { ...scope, segment }))
  if (!handed?.length) return segment
  const words = wordsAt([...tokenIndexesFrom(segment.words, 0), ...handed].sort((a, b) => a - b))
  return withoutValuesAt(new Set([...(taken ?? []), ...handed]), { ...segment, words })
}
