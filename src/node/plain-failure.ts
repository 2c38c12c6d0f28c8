// What a run needs to end well when the printer can't be loaded, as when the handler has used up the descriptors.

import { maskPasswords } from '../support/mask.js'
import { scrubberOf } from '../support/scrub.js'
import type { Session } from './session.js'
import { EFFECT_RUNTIME, fieldOf, isEarlyExit } from './system/exits.js'
import { isDefect } from './system/failures.js'

/** `JSON.parse` quotes ten characters of its text. To mask shorter pieces of a secret would garble a stack. */
const PIECE_IN_FAILURE = 10

export const withoutSecrets = (text: string, secrets: ReadonlySet<string>): string =>
  scrubberOf([...secrets], PIECE_IN_FAILURE)(text)

const unwrapped = (error: unknown): unknown => (isDefect(error) ? error.defect : error)

export const exitCodeOf = (error: unknown): number => {
  if (isEarlyExit(error) && error._tag === 'UsageError') return 2
  const inner = unwrapped(error)
  const exitCode = fieldOf(inner, isEarlyExit(inner) ? 'exitCode' : `${EFFECT_RUNTIME}errorExitCode`)
  return typeof exitCode === 'number' ? exitCode : 1
}

export const isToBePrinted = (error: unknown): boolean =>
  fieldOf(unwrapped(error), `${EFFECT_RUNTIME}errorReported`) !== false

/** One masked line in English. */
export const plainFailure = ({ command, secrets }: Session, error: unknown): string => {
  const inner = unwrapped(error)
  const fields = ['message', '_tag', 'name'].map((name) => fieldOf(inner, name))
  const text =
    isEarlyExit(inner) && inner._tag === 'FileFailure'
      ? `can't ${inner.action} '${inner.path}': ${inner.reason}`
      : String((typeof inner === 'object' ? fields.find(Boolean) : inner) ?? 'the work has failed')
  const masked = maskPasswords(withoutSecrets(text, secrets))
  return `${command.name}: error: ${masked.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ')}\n`
}
