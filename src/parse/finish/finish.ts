import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { ParseError, Warning } from '../../outcome/errors.js'
import type { Invalid } from '../../outcome/stop.js'
import { tokenBlamedFor, withSubjectHidden } from '../../outcome/subject.js'
import { mayHaveSecret } from '../../outline/command-tree.js'
import { castTo } from '../../support/cast.js'
import { maskPasswordsInWord, mayHavePassword } from '../../support/mask.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { cluesOf } from './clues.js'
import { conceal, maskToken } from './conceal.js'
import { allValuesOf } from './secret-values.js'
import { type Secrets, secretsOf } from './secrets.js'
import { judgeOf, type Trial } from './trials.js'

/** What has to be masked. Most programs declare no secret, and most lines have no password, and then there is nothing. */
const secretsIfAny = (
  segments: ReadonlyNonEmptyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
  warnings: ReadonlyArray<Warning>,
): Secrets | undefined => {
  const findings = [...errors, ...warnings]
  // A finding may show only a piece of a token or of a setting, so the whole of that is looked at too.
  const isNeeded =
    mayHaveSecret(segments[0].plan.outline.command) ||
    findings.some((each) => mayHavePassword(JSON.stringify([each, tokens.list[tokenBlamedFor(each, 0)]]))) ||
    (findings.some(({ origin }) => origin) &&
      segments.some(({ settings }) => settings.some((each) => [...allValuesOf(each, tokens)].some(mayHavePassword))))
  return isNeeded ? secretsOf(segments, tokens, errors, warnings) : undefined
}

const concealAll = <A extends ParseError | Warning>(findings: ReadonlyArray<A>, secrets?: Secrets): ReadonlyArray<A> =>
  findings.map((finding) => (secrets ? conceal(finding, secrets) : withSubjectHidden(finding)))

/** A stop as it may leave the parse. `segments` has those of its commands, the root's first. */
export const finishInvalid = (
  stop: Invalid,
  segments: ReadonlyNonEmptyArray<Segment>,
  tokens: Tokens,
  trial: Trial,
): Invalid => {
  const { list, context } = tokens
  const secrets = secretsIfAny(segments, tokens, stop.errors, stop.warnings ?? [])
  const errors = concealAll(stop.errors, secrets)
  const clues = cluesOf({
    segments,
    errors,
    hasConfig: context.config !== undefined,
    shownAt: (at) => (secrets ? maskToken(at, secrets) : maskPasswordsInWord(list[at] ?? '')),
    judge: judgeOf(stop.errors, list, segments.length, trial),
  })
  return {
    ...stop,
    errors: castTo(errors),
    ...(stop.warnings && { warnings: concealAll(stop.warnings, secrets) }),
    ...(clues.length > 0 && { clues }),
  }
}

/** The warnings of a good line as they may leave the parse. */
export const finishWarnings = (
  warnings: ReadonlyArray<Warning>,
  segments: ReadonlyNonEmptyArray<Segment>,
  tokens: Tokens,
): ReadonlyArray<Warning> => {
  // Most warnings, such as that of a deprecated option, repeat nothing that the user wrote.
  const repeatsInput = warnings.some((warning) => 'word' in warning || 'key' in warning)
  return concealAll(warnings, repeatsInput ? secretsIfAny(segments, tokens, [], warnings) : undefined)
}
