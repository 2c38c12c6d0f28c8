// Evaluates a repetition: finds its rounds in the highest source that has any, and holds them to its bounds.
import { labelOf } from '../description/naming.js'
import { dealRounds } from './deal.js'
import { evaluate } from './evaluate.js'
import { type Given, NO_VALUES, type Occurrence, rankOf, typedIn } from './line.js'
import { countsOf } from './narrow.js'
import { distinct } from './report.js'
import { roundsOf } from './rounds.js'
import { FAILED, fail, type Scope } from './scope.js'
import type { Step, StepOf } from './step.js'

type Repeat = StepOf<'Repeat'>

const addWordRounds = (
  results: unknown[],
  inner: Step,
  min: number,
  max: number,
  from: number,
  to: number,
  scope: Scope,
): void => {
  if (inner.room === 1) {
    for (let word = from; word < to; word++) results.push(evaluate(inner, NO_VALUES, word, word + 1, scope))
    return
  }
  const viable = countsOf(inner, NO_VALUES, 'viable', scope)
  let start = from
  for (const share of dealRounds(viable.some(({ max }) => max > 0) ? viable : inner.counts, min, max, to - from)) {
    results.push(evaluate(inner, NO_VALUES, start, start + share, scope))
    start += share
  }
}

/** Whether each occurrence is a round, which saves working that out for the commonest repetition of all. */
const isOneOption = (step: Step): boolean =>
  step.tag === 'Map'
    ? isOneOption(step.inner)
    : step.tag === 'Leaf' && step.shape.node._tag !== 'Count' && !step.shape.node.info.once

const addTypedRounds = (
  results: unknown[],
  inner: Step,
  typed: Given,
  from: number,
  to: number,
  scope: Scope,
): void => {
  if (isOneOption(inner)) {
    for (const each of typed) results.push(evaluate(inner, [each], from, from, scope))
    return
  }
  // Between the rounds that have options, words alone are dealt by count as they would be anywhere.
  let dealt = from
  for (const round of roundsOf(inner, typed, from, to, scope)) {
    if (round.given.length === 0) continue
    if (dealt < round.from) addWordRounds(results, inner, 0, Infinity, dealt, round.from, scope)
    results.push(evaluate(inner, round.given, round.from, round.to, scope))
    dealt = round.to
  }
  if (dealt < to) addWordRounds(results, inner, 0, Infinity, dealt, to, scope)
}

/** The nth items of the lists make the nth round. What a choice in it leaves unread makes another. */
const addSettingRounds = (results: unknown[], inner: Step, given: Given, scope: Scope): void => {
  const spoken = given.filter(({ setting }) => setting?.blank !== 'off')
  const rank = spoken.reduce((best, each) => Math.min(best, rankOf(each)), Infinity)
  const rows: Occurrence[][] = []
  for (const each of spoken.filter((setting) => rankOf(setting) === rank)) {
    if (each.setting?.blank) scope.used.push(each)
    else if (!rows[each.at]?.push(each)) rows[each.at] = [each]
  }
  for (let row of rows) {
    for (let mark = -1; row.length > 0 && mark < scope.used.length; ) {
      mark = scope.used.length
      results.push(evaluate(inner, row, 0, 0, scope))
      const read = new Set(scope.used.slice(mark).map(({ spelling }) => spelling))
      row = row.filter(({ spelling }) => !read.has(spelling))
    }
  }
}

const labelsOf = (step: Step, { line }: Scope): ReadonlyArray<string> =>
  line.plan.outline.leaves.slice(step.first, step.end).map(labelOf)

/** Says what one more round would need. */
const failForRound = ({ inner }: Repeat, scope: Scope): typeof FAILED => {
  if (evaluate(inner, NO_VALUES, 0, 0, scope) === FAILED) return FAILED
  const labels = labelsOf(inner, scope)
  if (labels.length > 1) return fail(scope, { _tag: 'MissingChoice', branches: labels.map((label) => [label]) })
  return fail(scope, labels.length > 0 ? { _tag: 'Missing', arguments: labels } : { _tag: 'Unsatisfiable' })
}

const collect = (step: Repeat, given: Given, from: number, to: number, scope: Scope): unknown => {
  const { inner } = step
  const { min, max } = step.shape
  const results: unknown[] = []
  const typed = typedIn(given)
  if (typed.length > 0) addTypedRounds(results, inner, typed, from, to, scope)
  else if (from < to) {
    // Like argparse, it doesn't read the words of a positional that has too few.
    if (inner.room === 1 && to - from < min) return failForRound(step, scope)
    addWordRounds(results, inner, min, max, from, to, scope)
  } else if (given.length > 0) addSettingRounds(results, inner, given, scope)

  if (results.length >= min && results.length <= max) return results.includes(FAILED) ? FAILED : results
  if (results.length < min && (results.length === 0 || given.length === 0)) return failForRound(step, scope)
  const argument = labelsOf(inner, scope).join(' ')
  return fail(
    scope,
    results.length < min ? { _tag: 'TooFew', argument, limit: min } : { _tag: 'TooMany', argument, limit: max },
  )
}

export const evaluateRepeat = (step: Repeat, given: Given, from: number, to: number, scope: Scope): unknown => {
  const mark = scope.errors.length
  const value = collect(step, given, from, to, scope)
  if (value !== FAILED) return value
  // What several rounds lack is said once.
  for (const error of distinct(scope.errors.splice(mark), (each) =>
    each._tag === 'Missing' ? each.arguments.join() : undefined,
  ))
    scope.errors.push(error)
  return FAILED
}
