// What a run needs to end well when the printer can't be loaded, as when the handler has used up the descriptors.

import { maskPasswords } from '../support/mask.js'
import { scrubberOf } from '../support/scrub.js'
import type { Session } from './session.js'
import { fieldOf, isDefect, isEarlyExit } from './system/exits.js'

/** `JSON.parse` quotes ten characters of its text. To mask shorter pieces of a secret would garble a stack. */
const PIECE_IN_FAILURE = 10

export const withoutSecrets = (text: string, secrets: ReadonlySet<string>): string =>
  scrubberOf([...secrets], PIECE_IN_FAILURE)(text)

/** The error that speaks for a failure: the first of several, or the one inside a defect. */
const foremost = (error: unknown): unknown => {
  const first = error instanceof AggregateError && error.message === '' ? (error.errors[0] ?? error) : error
  return isDefect(first) ? first.defect : first
}

/** Effect's errors may say how they end a program, in fields whose names start so. */
export const EFFECT_RUNTIME = '~effect/Runtime/'

export const exitCodeOf = (error: unknown): number => {
  if (isEarlyExit(error) && error._tag === 'UsageError') return 2
  const first = foremost(error)
  const exitCode = fieldOf(first, isEarlyExit(first) ? 'exitCode' : `${EFFECT_RUNTIME}errorExitCode`)
  return typeof exitCode === 'number' ? exitCode : 1
}

export const isToBePrinted = (error: unknown): boolean =>
  fieldOf(foremost(error), `${EFFECT_RUNTIME}errorReported`) !== false

/** One masked line in English. */
export const plainFailure = ({ command, secrets }: Session, error: unknown): string => {
  const first = foremost(error)
  const fields = ['message', '_tag', 'name'].map((name) => fieldOf(first, name))
  const text =
    isEarlyExit(first) && first._tag === 'FileFailure'
      ? `can't ${first.action} '${first.path}': ${first.reason}`
      : String((typeof first === 'object' ? fields.find(Boolean) : first) ?? 'the work has failed')
  const masked = maskPasswords(withoutSecrets(text, secrets))
  return `${command.name}: error: ${masked.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ')}\n`
}
