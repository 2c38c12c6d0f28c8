// What a scanned line comes to: a value with its warnings, or a stop.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isNonEmpty } from 'fp-ts/lib/ReadonlyArray.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Command } from '../description/command.js'
import type { Warning } from '../outcome/errors.js'
import type { Invalid, Stop } from '../outcome/stop.js'
import { castTo } from '../support/cast.js'
import { FAILED } from './evaluate/index.js'
import type { Evaluation } from './evaluate/scope.js'
import { finishInvalid, finishWarnings } from './finish/index.js'
import type { Trial } from './finish/mends.js'
import { tryReadings } from './readings.js'
import { stopOf } from './requested-stop.js'
import { EMPTY, lastSegmentOf, segmentsFrom } from './scan/index.js'
import type { Scan, Segment } from './scan/segment.js'
import type { Tokens } from './scan/tokens.js'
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

/** Parses a changed line for a hint's sake. It reads no file again, since that may be a pipe, and tells of no secret. */
const trialOf =
  (command: Command<unknown>, { context, contents }: Tokens): Trial =>
  (line) => {
    const readFile = (path: string): unknown => contents?.get(path) ?? right(undefined)
    const quiet = Object.create(context, { readFile: { value: readFile }, onSecret: { value: undefined } })
    try {
      const result = tryReadings(command, line, quiet, ({ segment, tokens, stop }): Either<Stop, unknown> => {
        const { problems } = lastSegmentOf(segment).plan
        if (isNonEmpty(problems)) return left({ _tag: 'Misdefined', problems })
        const unread = tokens.expansion?.errors ?? EMPTY
        const errors = stop || unread.length > 0 ? unread : evaluateSegment(segment, tokens, false).log.errors
        return isNonEmpty(errors) ? left({ _tag: 'Invalid', command, errors }) : right(undefined)
      })
      return result._tag === 'Right' ? EMPTY : result.left._tag === 'Invalid' ? result.left.errors : undefined
    } catch {
      // The program's own function threw at a line that nobody typed, which must not hide the errors of the real one.
      return undefined
    }
  }

/**
 * Every error and warning leaves the parse through here, and is finished, so that none can show a secret. A trace passes
 * the evaluation that it has made already.
 */
export const outcomeOf = <A>(command: Command<A>, scan: Scan, traced?: Evaluation): Either<Stop, Parsed<A>> => {
  const { segment, tokens } = scan
  const stop = stopBeforeEvaluation(command, scan)
  if (stop)
    return left(stop._tag === 'Invalid' ? finishInvalid(stop, segmentsFrom(segment), tokens, () => undefined) : stop)

  const evaluation = traced ?? evaluateSegment(segment, tokens, false)
  const { value, log } = evaluation
  if (value !== FAILED && log.warnings.length === 0) return right({ value: castTo<A>(value), warnings: [] })
  const warnings = orderWarnings(log.warnings)
  const segments = settledSegmentsOf(evaluation)
  if (value !== FAILED) return right({ value: castTo<A>(value), warnings: finishWarnings(warnings, segments, tokens) })
  const invalid: Invalid = {
    _tag: 'Invalid',
    command,
    errors: castTo(log.errors),
    ...(warnings.length > 0 && { warnings }),
  }
  return left(finishInvalid(invalid, segments, tokens, trialOf(command, tokens)))
}
