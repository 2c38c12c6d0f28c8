// Evaluates a repetition: finds its rounds in the highest source that has any, and holds them to its bounds.

import { leavesBlamedBy } from '../../outcome/subject.js'
import { kindOf } from '../../outline/leaf-kinds.js'
import { dealRounds, divisionsOf, inputOf, isTyped, secondUsesOf, withGiven, wordCountOf } from '../divide/index.js'
import type { Input } from '../divide/input.js'
import type { Division } from '../divide/rounds.js'
import type { Bounds } from '../divide/word-rounds.js'
import { most } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { EMPTY, hasInput, typedIn } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import { type Attempt, afterLog, attemptOf, EMPTY_LOG, FAILED, isLack, joinLogs, type Log, logOf } from './attempt.js'
import { failWithBounds, withSettingsNamed } from './blame.js'
import { evaluate } from './evaluate.js'
import { logOfSecondUse, readEach, readWords } from './leaf-values.js'
import { addRound, noRounds, type RoundsSoFar, type RoundValues } from './round-values.js'
import type { Scope } from './scope.js'
import { settingRounds, settingsForRound } from './setting-rounds.js'
import { acceptsIn, countsOf } from './survey.js'
import { settingsJoining } from './waiting-settings.js'

type Repeat = StepOf<'Repeat'>

const ANY_NUMBER: Bounds = { min: 0, max: Infinity }

/** Adds the rounds that some words make alone. The input's occurrences are those of `setting` leaves. */
const addWordRounds = (rounds: RoundsSoFar, inner: Step, bounds: Bounds, input: Input, scope: Scope): void => {
  if (wordCountOf(input) === 0) return
  const nextSettings = (): Given => settingsForRound(input.given, rounds.values.length)
  const viable = countsOf(inner, nextSettings(), 'viable', scope)
  let from = input.from
  for (const share of dealRounds(most(viable) > 0 ? viable : inner.counts, bounds, wordCountOf(input))) {
    addRound(rounds, evaluate(inner, inputOf(nextSettings(), from, from + share), scope))
    from += share
  }
}

const roundsOfWords = (repeat: Repeat, input: Input, scope: Scope): RoundValues => {
  const { inner, shape } = repeat
  // Like argparse, it doesn't read the words of a positional that has too few. A trace still lists them.
  const isUnread = inner.maxWords === 1 && wordCountOf(input) < shape.min && !scope.excusesLacks
  if (isUnread && !scope.isTraced) return attemptOf(EMPTY)
  // A trace must visit each round, so it can't take this short way.
  if (inner.tag === 'Leaf' && inner.shape.node._tag === 'Argument' && !scope.isTraced) {
    return readWords(inner.shape, inner.shape.node, input, scope)
  }
  const rounds = noRounds()
  const settings = isUnread ? EMPTY : settingsJoining(repeat, input.given, scope.segment.plan)
  addWordRounds(rounds, inner, shape, withGiven(input, settings), scope)
  if (isUnread) return attemptOf(EMPTY, logOf({ visits: rounds.tally?.visits ?? EMPTY }))
  return attemptOf(rounds.values, rounds.tally)
}

/** A leaf sees only its own round, so a second use in another round gets its warning or its error here. */
const logOfSecondUses = (repeat: Repeat, typed: Given, scope: Scope): Log =>
  joinLogs(
    secondUsesOf(repeat, typed)
      .filter(([{ node }]) => node.info.once === 'warn' || repeat.shape.lastWins)
      .map(([leaf, second]) => logOfSecondUse(leaf, second, scope)),
  )

/** Evaluates one division's rounds. The input's occurrences are those of `setting` leaves. */
const roundsOfDivision = (inner: Step, division: Division, input: Input, scope: Scope): RoundValues => {
  const settings = input.given
  const rounds = noRounds()
  // Out of written order, the words between rounds with options are dealt by count, as they would be anywhere.
  let nextWord = input.from
  for (const round of division.inputs) {
    if (round.given.length === 0 && !division.areInWrittenOrder) continue
    addWordRounds(rounds, inner, ANY_NUMBER, inputOf(settings, nextWord, round.from), scope)
    const given =
      settings.length > 0 ? round.given.concat(settingsForRound(settings, rounds.values.length)) : round.given
    addRound(rounds, evaluate(inner, withGiven(round, given), scope))
    nextWord = round.to
  }
  addWordRounds(rounds, inner, ANY_NUMBER, inputOf(settings, nextWord, input.to), scope)
  return attemptOf(rounds.values, rounds.tally)
}

/** Whether a division is itself at fault: a positional refused its word, or a round counted on an unset `setting`. */
const isMisdivided = ({ log }: RoundValues): boolean =>
  log.errors.some(
    (error) => isLack(error) || (error._tag === 'InvalidValue' && leavesBlamedBy(error)[0]?.node._tag === 'Argument'),
  )

const isWithinBounds = ({ shape }: Repeat, { value }: RoundValues): boolean =>
  value.length >= shape.min && value.length <= shape.max

/**
 * The best division stands, unless it is itself at fault and another succeeds. No other error moves an option to
 * another round, since the user would never learn that it had been moved.
 */
const roundsOfBestDivision = (repeat: Repeat, input: Input, scope: Scope): RoundValues => {
  const shared = withGiven(input, settingsJoining(repeat, input.given, scope.segment.plan))
  let best: RoundValues | undefined
  for (const division of divisionsOf(
    repeat,
    withGiven(input, typedIn(input.given)),
    scope.segment.words,
    acceptsIn(scope),
  )) {
    const rounds = roundsOfDivision(repeat.inner, division, shared, scope)
    if (isWithinBounds(repeat, rounds) && !rounds.value.includes(FAILED)) return rounds
    best ??= rounds
    if (!isMisdivided(best)) break
  }
  return best ?? attemptOf(EMPTY)
}

/** Whether each use of a repeated leaf is a round of its own, so that there are no rounds to find. */
const isRoundPerUse = ({ plainReader, shape }: StepOf<'Leaf'>): boolean =>
  plainReader !== undefined || (!kindOf(shape).addsUp && !shape.node.info.once)

const roundsWithOptions = (repeat: Repeat, input: Input, scope: Scope): RoundValues => {
  const { inner } = repeat
  const typed = typedIn(input.given)
  if (inner.tag === 'Leaf' && isRoundPerUse(inner) && !scope.isTraced) return readEach(inner, typed, scope)
  const { value, log } = roundsOfBestDivision(repeat, input, scope)
  const secondUses = logOfSecondUses(repeat, typed, scope)
  return afterLog(log, attemptOf(secondUses.errors.length > 0 ? value.map(() => FAILED) : value, secondUses))
}

const roundValuesOf = (repeat: Repeat, input: Input, scope: Scope): RoundValues => {
  if (typedIn(input.given).length > 0) return roundsWithOptions(repeat, input, scope)
  if (wordCountOf(input) > 0) return roundsOfWords(repeat, input, scope)
  if (repeat.shape.lastWins && repeat.shape.min === 0 && !hasInput(input.given)) {
    // With no input, a `last` gives what the choice of its options would.
    const { value, log } = evaluate(repeat.inner, input, scope)
    return attemptOf([value], log)
  }
  return input.given.length > 0 ? settingRounds(repeat, input.given, scope) : attemptOf([])
}

/** What a repetition has so far. Its bounds don't hold yet, but one that needs rounds has nothing without any. */
const goodRoundsOf = ({ shape }: Repeat, { value, log }: RoundValues): Attempt => {
  const good = value.filter((round) => round !== FAILED)
  return good.length === 0 && shape.min > 0 ? attemptOf(FAILED, log) : attemptOf(good, { ...log, errors: EMPTY })
}

const evaluateRounds = (repeat: Repeat, input: Input, scope: Scope): Attempt => {
  const rounds = roundValuesOf(repeat, input, scope)
  const { value, log } = rounds
  if (scope.dropsBadRounds) return goodRoundsOf(repeat, rounds)
  if (!isWithinBounds(repeat, rounds)) return afterLog(log, failWithBounds(repeat, value.length, input, log, scope))
  // A round that fails always leaves a log, so a long list with none needn't be searched.
  return log !== EMPTY_LOG && value.includes(FAILED) ? attemptOf(FAILED, log) : rounds
}

export const evaluateRepeat = (repeat: Repeat, input: Input, scope: Scope): Attempt => {
  const attempt = evaluateRounds(repeat, input, scope)
  return isTyped(input) || !hasInput(input.given) ? attempt : withSettingsNamed(attempt, scope)
}
