// Prints through a run's host, and gives the exit that follows.

import type { Rendered } from '../report/render.js'
import { maskPasswords } from '../support/mask.js'
import { scrubberOf } from '../support/scrub.js'
import { type Exit, exit, fieldOf, isFileFailure } from './exits/exits.js'
import { bareFailure, exitCodeOf, failuresOf, isSilentFailure } from './exits/failures.js'
import { fileFailure } from './exits/file-errors.js'
import type { Session } from './session.js'
import { atExit, denySuccess } from './system/at-exit.js'
import { descriptorAt } from './system/disk.js'
import { isRealHost } from './system/ending.js'
import { ignore } from './system/streams.js'

/** A system keeps one byte of a code, which would make a success of 256. */
const portable = (exitCode: number): number =>
  Number.isInteger(exitCode) && exitCode >= 0 && exitCode <= 255 ? exitCode : 1

export const print = async (session: Session, { stdout, stderr, exitCode }: Rendered): Promise<Exit> => {
  try {
    if (stdout) await session.host.stdout.write(stdout)
  } catch (error) {
    return printFailures(session, fileFailure('write', '-', error))
  }
  // With standard error broken there is nowhere left to say so.
  if (stderr) await session.host.stderr.write(stderr).catch(ignore)
  return exit(portable(exitCode))
}

/** `JSON.parse` quotes ten characters of its text. To mask shorter pieces of a secret would garble a stack. */
const PIECE_IN_FAILURE = 10

export const withoutSecrets = ({ secrets }: Session, text: string): string =>
  scrubberOf([...secrets], PIECE_IN_FAILURE)(text)

/** One masked line in English, which needs nothing that has yet to be loaded. */
const plainLine = (session: Session, failure: unknown): string => {
  const error = bareFailure(failure)
  const fields = ['message', '_tag', 'name'].map((name) => fieldOf(error, name))
  const text = isFileFailure(error)
    ? `can't ${error.action} '${error.path}': ${error.reason}`
    : String((typeof error === 'object' ? fields.find(Boolean) : error) ?? 'the work has failed')
  const masked = maskPasswords(withoutSecrets(session, text))
  return `${session.command.name}: error: ${masked.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ')}\n`
}

/** Both the handler and `main` may find that standard output can't be written, and it is said only once. */
const isNews = (session: Session, error: unknown): boolean => {
  const isLostOutput =
    isFileFailure(error) && error.action === 'write' && (error.path === '-' || descriptorAt(error.path) === 1)
  if (isLostOutput && session.hasLostOutput) return false
  session.hasLostOutput ||= isLostOutput
  return true
}

/**
 * If the printer can't be loaded, as when the handler has used up the descriptors, or the process exits before it is, the
 * failure keeps its code and is told in a plain line.
 */
const printFailure = async (session: Session, error: unknown): Promise<Exit> => {
  const exitCode = portable(exitCodeOf(error))
  const plainly = (...errors: unknown[]): Rendered => ({
    stdout: '',
    stderr: errors.map((one) => plainLine(session, one)).join(''),
    exitCode,
  })
  let isUntold = !isSilentFailure(error) && isNews(session, error)
  const tellAtOnce = (): void => {
    if (isUntold) void print(session, plainly(error))
    isUntold = false
    denySuccess(exitCode)
  }
  const cancel = isRealHost(session.host) ? atExit(tellAtOnce) : undefined
  const printer = isUntold ? await import('./failure-printer.js').catch(() => undefined) : undefined
  cancel?.()
  if (!isUntold) return exit(exitCode)
  const rendered = await printer?.renderFailure(session, error).catch((bug) => plainly(error, bug))
  return print(session, rendered ?? plainly(error))
}

/** Prints what the work has failed with. Of several failures, the first gives the code. */
export const printFailures = async (session: Session, error: unknown): Promise<Exit> => {
  const [first, ...later] = failuresOf(error)
  const ending = await printFailure(session, first)
  for (const one of later) await printFailure(session, one)
  return ending
}
