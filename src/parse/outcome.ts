// What a scanned line comes to: a value, a stop, or errors and warnings that have yet to be finished.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isNonEmpty } from 'fp-ts/lib/ReadonlyArray.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Command } from '../description/command.js'
import type { ParseError, Warning } from '../outcome/errors.js'
import type { Invalid, Stop } from '../outcome/stop.js'
import { castTo } from '../support/cast.js'
import { FAILED } from './evaluate/index.js'
import type { Evaluation } from './evaluate/scope.js'
import { bestReadingOf, type Readings } from './readings.js'
import { stopOf } from './requested-stop.js'
import { EMPTY, lastSegmentOf, segmentsFrom } from './scan/index.js'
import type { Scan, Segment } from './scan/segment.js'
import type { Tokens } from './scan/tokens.js'
import { type ConfigReader, evaluateSegment, orderWarnings } from './segments/index.js'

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

/** Errors or warnings that may still show a secret, and lack their clues. Only `finished` makes a result of them. */
export interface Unfinished<A> {
  readonly _tag: 'Unfinished'
  readonly result: Either<Invalid, Parsed<A>>
  /** Those of the line's commands, the root's first. */
  readonly segments: ReadonlyNonEmptyArray<Segment>
  readonly tokens: Tokens
  readonly isEvaluated: boolean
  readonly readConfig: ConfigReader
}

export type Outcome<A> = Either<Stop | Unfinished<A>, Parsed<A>>

/** The stop of a line that is not to be evaluated. */
const stopBeforeEvaluation = (command: Command<unknown>, { tokens, stop, segment }: Scan): Stop | undefined => {
  const { problems } = lastSegmentOf(segment).plan
  if (isNonEmpty(problems)) return { _tag: 'Misdefined', problems }
  // If an argument file could not be read, any other error might follow from the tokens that it would have given.
  const unread = tokens.expansion?.errors ?? EMPTY
  if (stop && !(stop.by === 'empty' && unread.length > 0)) return stopOf(command, stop, tokens)
  return isNonEmpty(unread) ? { _tag: 'Invalid', command, errors: unread } : undefined
}

/** The settled segments of a command and of those below it, each with the settled one as its parent. */
const settledSegmentsOf = ({ scope }: Evaluation, parent?: Segment): ReadonlyNonEmptyArray<Segment> => {
  const segment = { ...scope.segment, parent }
  return scope.below ? [segment, ...settledSegmentsOf(scope.below, segment)] : [segment]
}

/** A trace passes the evaluation that it has made already. */
export const outcomeOf = <A>(
  command: Command<A>,
  scan: Scan,
  readConfig: ConfigReader,
  traced?: Evaluation,
): Outcome<A> => {
  const { segment, tokens } = scan
  const stop = stopBeforeEvaluation(command, scan)
  if (stop?._tag === 'Invalid')
    return left({
      _tag: 'Unfinished',
      result: left(stop),
      segments: segmentsFrom(segment),
      tokens,
      isEvaluated: false,
      readConfig,
    })
  if (stop) return left(stop)

  const evaluation = traced ?? evaluateSegment(segment, tokens, readConfig)
  const { value, log } = evaluation
  if (value !== FAILED && log.warnings.length === 0) return right({ value: castTo<A>(value), warnings: [] })
  const warnings = orderWarnings(log.warnings)
  const errors = castTo<ReadonlyNonEmptyArray<ParseError>>(log.errors)
  const result: Unfinished<A>['result'] =
    value === FAILED
      ? left({ _tag: 'Invalid', command, errors, ...(warnings.length > 0 && { warnings }) })
      : right({ value: castTo<A>(value), warnings })
  return left({
    _tag: 'Unfinished',
    result,
    segments: settledSegmentsOf(evaluation),
    tokens,
    isEvaluated: true,
    readConfig,
  })
}

export const isBadLine = (outcome: Outcome<unknown>): boolean =>
  outcome._tag === 'Left' && outcome.left._tag === 'Unfinished' && outcome.left.result._tag === 'Left'

export const outcomeOfLine = <A>(command: Command<A>, line: Readings, readConfig: ConfigReader): Outcome<A> =>
  bestReadingOf(line, (scan) => outcomeOf(command, scan, readConfig), isBadLine)
