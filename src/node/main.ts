// A run as the process's program: it sets the exit code, and answers for output that the handler writes by itself.

import { left } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import { castTo } from '../support/cast.js'
import { REQUEST } from '../support/completion-triggers.js'
import type { MainOptions } from './options.js'
import { attempt, resultOf, runAction } from './results.js'
import { fail, runSession, type Work } from './run.js'
import { type Session, sessionOf } from './session.js'
import { onCutShort } from './system/cut-short.js'
import { codeOf, exit, fileFailure } from './system/exits.js'
import type { Host } from './system/host.js'
import { muteProcess } from './system/mute.js'
import { nodeHost } from './system/process.js'
import { noteFailedWrite, outputFaults, watchOutput } from './system/watch-output.js'

/** A shell waits for the process to end, so whatever a look-up has left open must not keep it alive. */
const answerRequest = async (session: Session): Promise<never> => {
  const { exit: end } = process
  // A look-up that gives up in this way has only failed, and the other candidates are still wanted.
  process.exit = (code) => {
    throw exit(Number(code ?? 0))
  }
  const result = await runSession({ ...session, host: { ...session.host, ...muteProcess(session.host) } }, runAction)
  return end.call(process, result._tag === 'Left' ? result.left.exitCode : 0)
}

/** A handler that pipes into `process.stdout` gets the stream's error thrown at it, which is no failure of its own. */
const isOutputFault = (error: unknown): boolean => {
  const { stdout: fault } = outputFaults
  return fault !== undefined && (error === fault || (codeOf(fault) !== undefined && codeOf(error) === codeOf(fault)))
}

/** Keeps the process from being cut short before this has finished. */
const finishing = (printing: Promise<unknown>): void => void onCutShort(() => printing)

export const start = async <A>(command: Command<A>, work: Work<A>, options: MainOptions = {}): Promise<void> => {
  const { host = nodeHost } = options
  const session = sessionOf(command, host, options)
  const isRequest = options.completion !== undefined && host.argv[0] === REQUEST
  if (isRequest && host.stdout === nodeHost.stdout) return answerRequest(session)

  // The handler may write after it has returned, so output may be lost at any time.
  watchOutput((error) => finishing(fail(session, fileFailure('write', '-', error))))
  if (process.versions.bun ?? process.versions.deno) {
    const { watchConsole } = await import('./system/native-console.js')
    await watchConsole(noteFailedWrite)
  }

  const ended: Promise<void> = runSession<A>(session, async (value) => {
    const result = await attempt(() => work(value, host))
    if (result._tag === 'Right') return result
    finishing(ended)
    return isOutputFault(result.left) ? left(exit(0)) : result
  }).then((result) => {
    if (result._tag === 'Left') process.exitCode = result.left.exitCode
  })
  return ended
}

/** `main`, whose second argument is the handler or else the options. */
export const startMain = (
  command: Command<unknown>,
  handlerOrOptions: unknown,
  options: MainOptions | undefined,
): Promise<void> =>
  typeof handlerOrOptions === 'function'
    ? start(command, (value, host) => resultOf(handlerOrOptions(value, host), host), options)
    : start(command, runAction, castTo(handlerOrOptions ?? options))

/** The work of `mainTaskEither`, whose handler gives a `TaskEither` or a `ReaderTaskEither`. */
export const taskWork =
  <A>(handler: (value: A) => (host: Host) => unknown): Work<A> =>
  async (value, host) => {
    const started = handler(value)(host)
    return typeof started === 'function' ? started() : castTo(started)
  }
