// A whole program on any host: parse, print what has to be printed, and hand the value on.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { Command } from '../description/command.js'
import type { Stop } from '../outcome/stop.js'
import { parseWithWarnings } from '../parse/index.js'
import type { Parsed } from '../parse/parse.js'
import type { Rendered } from '../report/render.js'
import { castTo } from '../support/cast.js'
import { REQUEST, SCRIPT } from '../support/completion-triggers.js'
import { type Action, isAction } from './actions.js'
import type { RunOptions } from './options.js'
import { attempt, runAction } from './results.js'
import { type Session, sessionOf } from './session.js'
import { descriptorAt } from './system/disk.js'
import { type Exit, exit, fileFailure, isEarlyExit } from './system/exits.js'
import type { Host } from './system/host.js'

/** What is done with a parsed value. */
export type Work<A> = (value: A, host: Host) => Promise<Either<unknown, unknown>>

/** A good line prints nothing of ours, so the code for help and errors is loaded only when it is needed. */
const loadPrinter = () => import('./printer.js')

/** A system keeps one byte of a code, which would make a success of 256. */
const portable = (exitCode: number): number =>
  Number.isInteger(exitCode) && exitCode >= 0 && exitCode <= 255 ? exitCode : 1

/** With standard error broken there is nowhere left to say so. */
const printError = ({ host }: Session, text: string): Promise<unknown> | undefined =>
  text ? host.stderr.write(text).catch(() => false) : undefined

const print = async (session: Session, { stdout, stderr, exitCode }: Rendered): Promise<Either<Exit, never>> => {
  try {
    if (stdout) await session.host.stdout.write(stdout)
  } catch (error) {
    return fail(session, fileFailure('write', '-', error))
  }
  await printError(session, stderr)
  return left(exit(portable(exitCode)))
}

const isLostOutput = (error: unknown): boolean =>
  isEarlyExit(error) &&
  error._tag === 'FileFailure' &&
  error.action === 'write' &&
  (error.path === '-' || descriptorAt(error.path) === 1)

/** Prints a handler's failure, and gives the exit that follows. */
export const fail = async (session: Session, error: unknown): Promise<Either<Exit, never>> => {
  if (isEarlyExit(error) && error._tag === 'Exit') return left(exit(portable(error.exitCode)))
  if (isLostOutput(error)) {
    if (session.hasLostOutput) return left(exit(1))
    session.hasLostOutput = true
  }
  // Loading can fail, as when the handler has used up the open files. The runtime then prints the handler's own error.
  const printer = await loadPrinter().catch(() => Promise.reject(error))
  return print(session, await printer.renderFailure(session, error))
}

/** A stop is printed, unless answers to prompts make the line good. */
const afterStop = async (session: Session, stop: Stop): Promise<Either<Exit, Parsed<unknown>>> => {
  const { ask, renderStop } = await loadPrinter()
  const answered = await ask(session, stop)
  if (answered._tag === 'Right') return answered
  return answered.left._tag === 'Exit' ? left(answered.left) : print(session, await renderStop(session, answered.left))
}

const parseLine = async (session: Session): Promise<Either<Exit, unknown>> => {
  const { command, host, options, context, withheld } = session
  const { argv } = host
  if (options.completion && (argv[0] === SCRIPT || argv[0] === REQUEST)) {
    const { answerShell, answerShellAsync = answerShell } = await options.completion()
    return print(session, await answerShellAsync(command, context, options.style)(argv))
  }
  const line = parseWithWarnings(command, context)(argv)
  const parsed = line._tag === 'Left' ? await afterStop(session, line.left) : line
  if (parsed._tag === 'Left') return parsed
  const { value, warnings } = parsed.right
  if (warnings.length > 0 || withheld.size > 0) {
    await printError(session, (await loadPrinter()).renderWarnings(session, warnings))
  }
  return right(value)
}

export const runSession = async <A>(session: Session, work: Work<A>): Promise<Either<Exit, unknown>> => {
  const result = await attempt(async () => {
    const line = await parseLine(session)
    return line._tag === 'Left' ? line : work(castTo(line.right), session.host)
  })
  return result._tag === 'Left' ? fail(session, result.left) : result
}

/** `run`, without its overloads. */
export const runWith =
  <A>(
    command: Command<A>,
    handler: ((value: A) => ReaderTaskEither<Host, unknown, unknown> | Action) | undefined,
    options: RunOptions = {},
  ): ReaderTaskEither<Host, Exit, unknown> =>
  (host) =>
  () =>
    runSession<A>(sessionOf(command, host, options), async (value) => {
      if (!handler) return right(value)
      const work = handler(value)
      return isAction(work) ? runAction(work, host) : work(host)()
    })
