// The rounds that settings make. With `name: ['a', 'b']` and `port: [1]`, the first round gets `a` and 1, and the second
// gets `b`. A list's items are made one at a time and then dropped, since a config can hold millions.

import { groupBy } from '../../support/collections.js'
import { givenToBranch, highestRankOf, inputOf } from '../divide/index.js'
import { holdersOf } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { EMPTY, hasInput, isInput, rankOf } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { type Attempt, attemptOf, EMPTY_LOG } from './attempt.js'
import { evaluate } from './evaluate.js'
import { isLoneFlag } from './false-settings.js'
import { addRound, noRounds, type RoundValues } from './round-values.js'
import type { Scope } from './scope.js'
import { isOfSettingLeaf, settingsJoining } from './waiting-settings.js'

type Items = Iterator<Occurrence | undefined>

const isEmptyList = ({ setting }: Occurrence): boolean => setting?.emptiness === 'empty'

const isList = (each: Occurrence): boolean => each.setting?.rounds !== undefined || isEmptyList(each)

/** What a setting gives to each round in turn. One that is not a list has a single item. */
const itemsOfSetting = (each: Occurrence): Items =>
  (each.setting?.rounds?.() ?? (isEmptyList(each) ? EMPTY : [each]))[Symbol.iterator]()

/** The items of a list that typed rounds have asked for so far. */
const itemsTaken = new WeakMap<Occurrence, { readonly taken: Array<Occurrence | undefined>; readonly rest: Items }>()

const nthItemOf = (list: Occurrence, nth: number): Occurrence | undefined => {
  const items = itemsTaken.get(list) ?? { taken: [], rest: itemsOfSetting(list) }
  itemsTaken.set(list, items)
  while (items.taken.length <= nth) items.taken.push(items.rest.next().value)
  return items.taken[nth]
}

/** What the `setting` leaves of a repetition give to its nth typed round: a list its nth item, and any other itself. */
export const settingsForRound = (settings: Given, nth: number): Given =>
  settings.flatMap((each) => (isList(each) ? (nthItemOf(each, nth) ?? []) : each))

/** Each row has the next item of every setting that has one left. */
function* rowsOf(settings: Given): Iterable<Given> {
  const columns = settings.map(itemsOfSetting)
  for (;;) {
    const row: Occurrence[] = []
    let hasMore = false
    for (const column of columns) {
      const { done, value } = column.next()
      hasMore ||= !done
      if (value) row.push(value)
    }
    if (!hasMore) return
    if (row.length > 0) yield row
  }
}

/** A row is one round. But a choice reads only one of its branches, so what it leaves unread makes another round. */
const roundsOfRow = (inner: Step, row: Given, common: Given, scope: Scope): ReadonlyArray<Attempt> => {
  if (!hasInput(row) && !isLoneFlag(inner)) return EMPTY
  const round = evaluate(inner, inputOf(common.length > 0 ? row.concat(common) : row), scope)
  if (row.length === 1 && common.length === 0) return [round]
  const read = new Set(round.log.used.map(({ setting }) => setting?.id))
  const unread = row.filter(({ setting }) => !read.has(setting?.id))
  const unreadCommon = common.filter(({ setting }) => !read.has(setting?.id))
  const hasProgressed = unread.length + unreadCommon.length < row.length + common.length
  return hasProgressed && hasInput(unread) ? [round, ...roundsOfRow(inner, unread, unreadCommon, scope)] : [round]
}

const byLeaf = (a: Occurrence, b: Occurrence): number => (a.target.leaves[0] ?? 0) - (b.target.leaves[0] ?? 0)

/** Evaluates the rows of these settings, each with the `common` ones. The log has one item of each setting at most. */
const roundsOfRows = (inner: Step, settings: Given, common: Given, scope: Scope): RoundValues => {
  const rounds = noRounds()
  const used = new Map(settings.filter(isEmptyList).map((each) => [each.setting?.id, each]))
  for (const row of rowsOf(settings)) {
    for (const round of roundsOfRow(inner, row, common, scope)) addRound(rounds, round)
    for (let each = rounds.tally?.used.pop(); each; each = rounds.tally?.used.pop()) {
      if (!used.has(each.setting?.id)) used.set(each.setting?.id, each)
    }
  }
  const { values, tally = EMPTY_LOG } = rounds
  // An array that has grown by `push` has spare room, which adds up over millions of inner repetitions.
  return attemptOf(values.length < 16 ? values.slice() : values, { ...tally, used: [...used.values()].sort(byLeaf) })
}

const ofHighestSource = (given: Given): Given => {
  const rank = highestRankOf(given)
  return given.filter((each) => rankOf(each) === rank)
}

/** Under `last`, each option that is set makes a round, in the order in which their keys were written. */
const roundsOfLast = (inner: Step, given: Given, scope: Scope): RoundValues => {
  const highest = ofHighestSource(given)
  const byKey = groupBy(highest.filter(isInput), ({ setting }) => setting?.id)
  const done = new Set<Occurrence>()
  const givens: Given[] = []
  for (const sharing of [...byKey.values()].sort(([a], [b]) => a.at - b.at).reverse()) {
    if (done.has(sharing[0])) continue
    // Several branches can read one key, and one branch can read several.
    const branches = inner.tag === 'Choice' ? sharing.flatMap(({ target }) => holdersOf(inner, target)) : [inner]
    const round = branches.flatMap((branch) => givenToBranch(branch, highest))
    for (const each of round) done.add(each)
    givens.unshift(round)
  }
  const rounds = noRounds()
  for (const each of givens) addRound(rounds, evaluate(inner, inputOf(each), scope))
  // `withSource` and the error of a rule name the first setting that was used, and that must be the winner.
  rounds.tally?.used.reverse()
  return attemptOf(rounds.values, rounds.tally)
}

/** The value of each round of a repetition for which nothing was typed. */
export const settingRounds = (repeat: StepOf<'Repeat'>, given: Given, scope: Scope): RoundValues => {
  const { inner, shape } = repeat
  const { plan } = scope.segment
  if (shape.lastWins) return roundsOfLast(inner, given, scope)
  // The rounds come from one source. But `setting` leaves join them from any source, as they join typed rounds.
  // Where nothing starts a round, those that wait for one are left out.
  const present = hasInput(given) ? given : given.filter(({ setting }) => !setting?.roundsAwaited)
  const joining = settingsJoining(repeat, present, plan)
  const own = ofHighestSource(given.filter((each) => !isOfSettingLeaf(each, plan)))
  const settings = own.concat(joining.filter(isList))
  const common = joining.filter((each) => !isList(each))
  return settings.length > 0 ? roundsOfRows(inner, settings, common, scope) : roundsOfRows(inner, common, EMPTY, scope)
}
