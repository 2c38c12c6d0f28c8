// The system's errors for files and pipes, and the `FileFailure` that is made of one.

import { castTo } from '../../support/cast.js'
import { reasonOf } from '../../support/conversions.js'
import { type FileFailure, fieldOf } from './exits.js'
import { codeOf } from './failures.js'

/** Whether a write failed only because its reader has gone, as in `tool --help | head -1`. */
export const isReaderGone = (error: unknown): boolean =>
  ['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED'].includes(String(codeOf(error)))

/** Node's message for a failed system call, without the code before it and the call after it. */
export const systemReasonOf = (error: unknown): string =>
  /^E[A-Z]+: ([^,]+),/.exec(reasonOf(error))?.[1] ?? reasonOf(error)

/** An error whose `FileFailure` gets a hint. */
export const withClue = (reason: string, clue: FileFailure['clue']): Error => Object.assign(new Error(reason), { clue })

export const beingRead = (): Error => withClue('it is also being read', 'beingRead')

export const fileFailure = (action: FileFailure['action'], path: string, error: unknown): FileFailure => {
  const clue = castTo<FileFailure['clue']>(fieldOf(error, 'clue'))
  return { _tag: 'FileFailure', action, path, reason: systemReasonOf(error), ...(clue && { clue }) }
}
