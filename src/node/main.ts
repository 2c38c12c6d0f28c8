// A run as the process's program: it sets the exit code, and answers for what the handler does to the process by itself.

import type { Command } from '../description/command.js'
import { castTo } from '../support/cast.js'
import { REQUEST } from '../support/completion-triggers.js'
import type { MainOptions } from './options.js'
import { resultOf, runAction } from './results.js'
import { runSession, type Work } from './run.js'
import { type Session, sessionOf } from './session.js'
import { exit } from './system/exits.js'
import type { Host } from './system/host.js'
import { muteProcess } from './system/mute.js'
import { nodeHost } from './system/process.js'
import { watchOutput } from './system/watch-output.js'
import { beginMain, endMain } from './system/watch-process.js'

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

export const start = async <A>(command: Command<A>, work: Work<A>, options: MainOptions = {}): Promise<void> => {
  const { host = nodeHost } = options
  const session = sessionOf(command, host, options)
  const isRequest = options.completion !== undefined && host.argv[0] === REQUEST
  if (isRequest && host.stdout === nodeHost.stdout) return answerRequest(session)

  beginMain()
  const watchedWork: Work<A> = async (value, given) => {
    await watchOutput()
    return work(value, given)
  }
  const result = await runSession(session, watchedWork, true)
  endMain(result._tag === 'Left' ? result.left : undefined, host.stderr !== nodeHost.stderr)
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
