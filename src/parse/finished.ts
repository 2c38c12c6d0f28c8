// The last stage of a parse. Every error and warning leaves through here, so that none can show a secret.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isNonEmpty } from 'fp-ts/lib/ReadonlyArray.js'
import type { Command } from '../description/command.js'
import type { Stop } from '../outcome/stop.js'
import { finishInvalid, finishWarnings } from './finish/index.js'
import type { Trial } from './finish/trials.js'
import type { Outcome, Parsed } from './outcome.js'
import { bestReadingOf, isInvalid, readingsOf } from './readings.js'
import { EMPTY, lastSegmentOf } from './scan/index.js'
import type { Scan } from './scan/segment.js'
import type { Tokens } from './scan/tokens.js'
import { type ConfigReader, evaluateSegment } from './segments/index.js'

/** Parses a changed line for a hint's sake. It reads no file again, since that may be a pipe, and tells of no secret. */
const errorsOfTrial = (
  line: ReadonlyArray<string>,
  command: Command<unknown>,
  { context, contents }: Tokens,
  readConfig: ConfigReader,
): ReturnType<Trial> => {
  const readFile = (path: string): unknown => contents?.get(path) ?? right(undefined)
  const quiet = Object.create(context, { readFile: { value: readFile }, onSecret: { value: undefined } })
  const read = ({ segment, tokens, stop }: Scan): Either<Stop, unknown> => {
    const { problems } = lastSegmentOf(segment).plan
    if (isNonEmpty(problems)) return left({ _tag: 'Misdefined', problems })
    const unread = tokens.expansion?.errors ?? EMPTY
    const errors = stop || unread.length > 0 ? unread : evaluateSegment(segment, tokens, readConfig).log.errors
    return isNonEmpty(errors) ? left({ _tag: 'Invalid', command, errors }) : right(undefined)
  }
  try {
    const result = bestReadingOf(readingsOf(command, line, quiet), read, isInvalid)
    return result._tag === 'Right' ? EMPTY : result.left._tag === 'Invalid' ? result.left.errors : undefined
  } catch {
    // The program's own function threw at a line that nobody typed, which must not hide the errors of the real one.
    return undefined
  }
}

export const finished = <A>(outcome: Outcome<A>): Either<Stop, Parsed<A>> => {
  if (outcome._tag === 'Right') return outcome
  if (outcome.left._tag !== 'Unfinished') return left(outcome.left)
  const { result, segments, tokens, isEvaluated, readConfig } = outcome.left
  if (result._tag === 'Right') {
    return right({ ...result.right, warnings: finishWarnings(result.right.warnings, segments, tokens) })
  }
  const trial: Trial = (line) =>
    isEvaluated ? errorsOfTrial(line, result.left.command, tokens, readConfig) : undefined
  return left(finishInvalid(result.left, segments, tokens, trial))
}
