// Evaluates `unless`: the eager parser's value if that was given, and otherwise the main parser's.

import type { Some } from 'fp-ts/lib/Option.js'
import type { ParseError } from '../../outcome/errors.js'
import { castTo } from '../../support/cast.js'
import { highestRankOf, inputOf, partsGiven, wordCountOf } from '../divide/index.js'
import type { Input, Part } from '../divide/input.js'
import { greatestShare, has, upTo } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { leafAnswering, RANKS } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { type Attempt, afterLog, attemptOf, FAILED, isLack, joinLogs } from './attempt.js'
import { withSettingsNamed } from './blame.js'
import { deal } from './deal.js'
import { evaluate, evaluateParts } from './evaluate.js'
import type { Scope } from './scope.js'
import { countsOf, readyCountsOf } from './survey.js'

interface Sides {
  /** The eager parser. Its value is wrapped in `Some`. */
  readonly eager: Part
  readonly main: ReadonlyArray<Part>
  readonly maxMainWords: number
  /** Where the eager parser's options came from. A setting counts only if the main parser has no higher source. */
  readonly eagerSource: 'line' | 'setting' | undefined
}

/** The step holds a product. Its first part is `optional(eager)`, and the others are the main parser. */
export const sidesOf = ({ inner }: StepOf<'Unless'>, given: Given, { segment }: Scope): Sides => {
  const parts = partsGiven(inner, given)
  const first = castTo<Part>(parts[0])
  const main = parts.slice(1)
  const rank = highestRankOf(first.given)
  // Naming a config file says where the settings are, and so can't be a reason to pass them over.
  const outranks = ({ target }: Occurrence): boolean =>
    leafAnswering(inner, target, segment.plan).node._tag !== 'ConfigFile'
  const isHighest = rank > RANKS.line && rank < Infinity && rank <= highestRankOf(given.filter(outranks))
  return {
    eager: { step: castTo<Step>(first.step.inner), given: first.given },
    main,
    maxMainWords: main.reduce((sum, { step }) => sum + step.maxWords, 0),
    eagerSource: rank === RANKS.line ? 'line' : isHighest ? 'setting' : undefined,
  }
}

/** How many words the eager parser takes, if it is the one to give the value. It has the first call on them. */
const eagerShareOf = (
  { eager, main, maxMainWords, eagerSource }: Sides,
  words: number,
  scope: Scope,
): number | undefined => {
  if (eagerSource === 'line') {
    const share = greatestShare(countsOf(eager.step, eager.given, 'viable', scope), upTo(maxMainWords), words)
    return share >= 0 ? share : Math.min(words, eager.step.maxWords)
  }
  if (words === 0) return eagerSource === 'setting' ? 0 : undefined
  // Words alone go to the eager parser only if the main one can't succeed with them.
  const share = eager.step.maxWords > 0 ? greatestShare(readyCountsOf([eager], scope), upTo(maxMainWords), words) : 0
  if (share > 0 && !has(readyCountsOf(main, scope), words)) return share
  return words > maxMainWords ? Math.min(words, eager.step.maxWords) : undefined
}

/** A rule across values has no place of its own, and may well be refusing what is absent. */
export const isBadInput = (error: ParseError): boolean =>
  error.omitted !== undefined ||
  (error._tag === 'Rejected' ? error.at !== undefined || error.origin !== undefined : !isLack(error))

/** Its value says whether all that the main parser was given is good. It may lack anything, and so may its subcommand. */
const checkMain = (main: ReadonlyArray<Part>, input: Input, scope: Scope): Attempt<boolean> => {
  const excusing: Scope = { ...scope, excusesLacks: true }
  const shares = wordCountOf(input) > 0 ? deal(main, input, scope) : []
  let to = input.from
  const logs = main.map(({ step, given }, index) => {
    const from = to
    to += shares[index] ?? 0
    return evaluate(step, inputOf(given, from, to), excusing).log
  })
  const log = joinLogs(logs)
  const errors = log.errors.filter(isBadInput)
  const excusesSubcommand = main.some(({ given }) => given.some(({ target }) => 'command' in target))
  const isSubcommandBad = excusesSubcommand && scope.below?.log.errors.some(isBadInput)
  return attemptOf(errors.length === 0 && !isSubcommandBad, { ...log, errors, excusesSubcommand })
}

export const evaluateUnless = (step: StepOf<'Unless'>, input: Input, scope: Scope): Attempt => {
  const sides = sidesOf(step, input.given, scope)
  const { eager, main, eagerSource } = sides
  const { from, to } = input
  const share = eagerShareOf(sides, wordCountOf(input), scope)
  if (share === undefined) {
    const givens = [undefined, ...main.map(({ given }) => given)]
    const shares = from < to ? [0, ...deal(main, input, scope)] : undefined
    return evaluateParts(castTo(step.inner), givens, shares, input, scope)
  }
  const attempt = evaluate(eager.step, inputOf(eager.given, from, from + share), scope)
  const early = eagerSource === 'setting' ? withSettingsNamed(attempt, scope) : attempt
  const isMainGood = checkMain(main, inputOf(input.given, from + share, to), scope)
  const value = early.value !== FAILED && isMainGood.value ? castTo<Some<unknown>>(early.value).value : FAILED
  return afterLog(early.log, attemptOf(value, isMainGood.log))
}
