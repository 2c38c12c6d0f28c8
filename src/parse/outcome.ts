// What a scanned line comes to: a value with its warnings, or a stop.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isNonEmpty } from 'fp-ts/lib/ReadonlyArray.js'
import type { Command } from '../description/command.js'
import type { Warning } from '../outcome/errors.js'
import type { Stop } from '../outcome/stop.js'
import { castTo } from '../support/cast.js'
import { FAILED } from './evaluate/index.js'
import { finishInvalid, finishWarnings } from './finish/index.js'
import { stopOf } from './requested-stop.js'
import { EMPTY, lastSegmentOf } from './scan/index.js'
import type { Scan } from './scan/segment.js'
import { evaluateSegment, orderWarnings } from './segments/index.js'

/**
 * A parse's value, and what the user should be told all the same.
 *
 * @example
 * const parsed: P.Parsed<boolean> = { value: true, warnings: [] }
 * P.parseWithWarnings(P.command('rm', P.flag('-f')))(['-f']) // => E.right(parsed)
 */
export interface Parsed<A> {
  readonly value: A
  readonly warnings: ReadonlyArray<Warning>
}

/** The outcome, before its secrets are masked. */
const unfinishedOutcomeOf = <A>(command: Command<A>, { tokens, stop, segment }: Scan): Either<Stop, Parsed<A>> => {
  const { problems } = lastSegmentOf(segment).plan
  if (isNonEmpty(problems)) return left({ _tag: 'Misdefined', problems })

  // If an argument file could not be read, any other error might follow from the tokens that it would have given.
  const unread = tokens.expansion?.errors ?? EMPTY
  if (stop && !(stop.by === 'empty' && unread.length > 0)) return left(stopOf(command, stop, tokens))
  if (isNonEmpty(unread)) return left({ _tag: 'Invalid', command, errors: unread })

  const { value, errors, warnings: raised } = evaluateSegment(segment, tokens)
  const warnings = raised.length > 1 ? orderWarnings(raised) : raised
  if (value !== FAILED) return right({ value: castTo<A>(value), warnings })
  return left({ _tag: 'Invalid', command, errors: castTo(errors), ...(warnings.length > 0 && { warnings }) })
}

/** Every error and warning leaves the parse through here, so that none can show a secret. */
const finishOutcome = <A>(outcome: Either<Stop, Parsed<A>>, { segment, tokens }: Scan): Either<Stop, Parsed<A>> => {
  if (outcome._tag === 'Left') {
    return outcome.left._tag === 'Invalid' ? left(finishInvalid(outcome.left, segment, tokens)) : outcome
  }
  const { value, warnings } = outcome.right
  return warnings.length === 0 ? outcome : right({ value, warnings: finishWarnings(warnings, segment, tokens) })
}

export const outcomeOf = <A>(command: Command<A>, scan: Scan): Either<Stop, Parsed<A>> =>
  finishOutcome(unfinishedOutcomeOf(command, scan), scan)
