import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { ParseError, Warning } from '../../outcome/errors.js'
import type { Invalid } from '../../outcome/stop.js'
import { withSubjectHidden } from '../../outcome/subject.js'
import { castTo } from '../../support/cast.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { cluesOf } from './clues.js'
import { conceal } from './conceal.js'
import type { Trial } from './mends.js'
import { secretsOf } from './secrets.js'

/** A stop as it may leave the parse. `segments` has those of its commands, the root's first. */
export const finishInvalid = (
  stop: Invalid,
  segments: ReadonlyNonEmptyArray<Segment>,
  tokens: Tokens,
  trial: Trial,
): Invalid => {
  const { errors, warnings } = stop
  const secrets = secretsOf(segments, tokens, errors, warnings ?? [])
  const clues = cluesOf(segments, tokens, errors, secrets.starts, trial)
  return {
    ...stop,
    errors: castTo<ReadonlyNonEmptyArray<ParseError>>(errors.map((error) => conceal(error, secrets))),
    ...(warnings && { warnings: warnings.map((warning) => conceal(warning, secrets)) }),
    ...(clues.length > 0 && { clues: clues.map((clue) => conceal(clue, secrets)) }),
  }
}

/** The warnings of a good line as they may leave the parse. */
export const finishWarnings = (
  warnings: ReadonlyArray<Warning>,
  segments: ReadonlyNonEmptyArray<Segment>,
  tokens: Tokens,
): ReadonlyArray<Warning> => {
  // Most warnings, such as that of a deprecated option, repeat nothing that the user wrote.
  if (!warnings.some((warning) => 'word' in warning || 'key' in warning))
    return warnings.map((warning) => withSubjectHidden(warning))
  const secrets = secretsOf(segments, tokens, [], warnings)
  return warnings.map((warning) => conceal(warning, secrets))
}
