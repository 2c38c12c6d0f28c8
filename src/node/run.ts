// A whole program on any host: parse, print what has to be printed, and hand the value on.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { Command } from '../description/command.js'
import type { Help, Version } from '../outcome/stop.js'
import { isBadLine, parseLoadingLate } from '../parse/index.js'
import type { Outcome, Parsed } from '../parse/outcome.js'
import type { Rendered } from '../report/render.js'
import { castTo } from '../support/cast.js'
import { REQUEST, SCRIPT } from '../support/completion-triggers.js'
import { reasonOf } from '../support/conversions.js'
import { type Action, isAction } from './actions.js'
import { blaming } from './blame.js'
import { watchingUses } from './files/failed-uses.js'
import type { RunOptions } from './options.js'
import { exitCodeOf, isToBePrinted, plainFailure } from './plain-failure.js'
import { runAction } from './results.js'
import { type Session, sessionOf } from './session.js'
import { atExit, denySuccess } from './system/at-exit.js'
import { prepareBuiltins } from './system/builtins.js'
import { descriptorAt } from './system/disk.js'
import { onCutShort, supervise } from './system/ending.js'
import { type Exit, exit, isEarlyExit, usageError } from './system/exits.js'
import { failuresOf } from './system/failures.js'
import { fileFailure } from './system/file-errors.js'
import type { Host } from './system/host.js'

/** What is done with a parsed value. */
export type Work<A> = (value: A, host: Host) => Promise<Either<unknown, unknown>>

/** A good line prints nothing of ours, so the code for errors is loaded only when it is needed. */
const loadPrinter = () => import('./printer.js')

/** A system keeps one byte of a code, which would make a success of 256. */
const portable = (exitCode: number): number =>
  Number.isInteger(exitCode) && exitCode >= 0 && exitCode <= 255 ? exitCode : 1

/** With standard error broken there is nowhere left to say so. */
const printError = ({ host }: Session, text: string): Promise<unknown> | undefined =>
  text ? host.stderr.write(text).catch(() => false) : undefined

const print = async (session: Session, { stdout, stderr, exitCode }: Rendered): Promise<Exit> => {
  try {
    if (stdout) await session.host.stdout.write(stdout)
  } catch (error) {
    return fail(session, fileFailure('write', '-', error))
  }
  await printError(session, stderr)
  return exit(portable(exitCode))
}

const isLostOutput = (error: unknown): boolean =>
  isEarlyExit(error) &&
  error._tag === 'FileFailure' &&
  error.action === 'write' &&
  (error.path === '-' || descriptorAt(error.path) === 1)

const isRealHost = (host: Host): boolean => host.onCutShort === onCutShort

const isToBeTold = (session: Session, error: unknown): boolean => {
  if ((isEarlyExit(error) && error._tag === 'Exit') || !isToBePrinted(error)) return false
  if (!isLostOutput(error)) return true
  const isFirst = !session.hasLostOutput
  session.hasLostOutput = true
  return isFirst
}

/**
 * Prints a handler's failure, and gives the exit that follows. If the printer can't be loaded, or the process exits
 * before it is, the failure keeps its code and is told in a plain line.
 */
const failOnce = async (session: Session, error: unknown): Promise<Exit> => {
  const exitCode = portable(exitCodeOf(error))
  let isUntold = isToBeTold(session, error)
  const tellAtOnce = (): void => {
    if (isUntold) void printError(session, plainFailure(session, error))
    isUntold = false
    denySuccess(exitCode)
  }
  const cancel = isRealHost(session.host) ? atExit(tellAtOnce) : undefined
  const printer = isUntold ? await loadPrinter().catch(() => undefined) : undefined
  cancel?.()
  if (!isUntold) return exit(exitCode)

  const plainly = (...errors: unknown[]): Rendered => ({
    stdout: '',
    stderr: errors.map((one) => plainFailure(session, one)).join(''),
    exitCode,
  })
  const rendered = await printer?.renderFailure(session, error).catch((bug) => plainly(error, bug))
  return print(session, rendered ?? plainly(error))
}

/** Of several failures, the first gives the code. */
const fail = async (session: Session, error: unknown): Promise<Exit> => {
  const [first, ...later] = failuresOf(error)
  const ending = await failOnce(session, first)
  for (const one of later) await failOnce(session, one)
  return ending
}

const printRequest = async (session: Session, stop: Help | Version): Promise<Exit> => {
  const { renderRequest } = await import('./help-printer.js')
  return print(session, await renderRequest(session, stop))
}

/** A stop is printed, unless answers to prompts make the line good. */
const afterParse = async (session: Session, outcome: Outcome<unknown>): Promise<Either<unknown, Parsed<unknown>>> => {
  if (outcome._tag === 'Right') return outcome
  if (outcome.left._tag === 'Help' || outcome.left._tag === 'Version')
    return left(await printRequest(session, outcome.left))
  const { ask, finished, renderStop } = await loadPrinter().catch((error) => {
    const message = `the command line is not valid, and the reason can't be shown: ${reasonOf(error)}`
    throw isBadLine(outcome) ? usageError(message) : error
  })
  const result = finished(outcome)
  const answered = result._tag === 'Left' ? await ask(session, result.left) : result
  if (answered._tag === 'Right' || answered.left._tag === 'Exit') return answered
  return left(await print(session, await renderStop(session, answered.left)))
}

const parseLine = async (session: Session): Promise<Either<unknown, unknown>> => {
  const { command, host, options, context, withheld } = session
  const { argv } = host
  if (options.completion && (argv[0] === SCRIPT || argv[0] === REQUEST)) {
    const { answerShell, answerShellAsync = answerShell } = await options.completion()
    return left(await print(session, await answerShellAsync(command, context, options.style)(argv)))
  }
  const parsed = await afterParse(session, await parseLoadingLate(command, argv, context))
  if (parsed._tag === 'Left') return parsed
  const { value, warnings } = parsed.right
  if (warnings.length > 0 || withheld.size > 0) {
    await printError(session, (await loadPrinter()).renderWarnings(session, warnings))
  }
  return right(value)
}

/** A run is the process's affair if its host can cut the process short, and under `main` on any host. */
export const runSession = async <A>(
  session: Session,
  work: Work<A>,
  isOfProcess: boolean = isRealHost(session.host),
): Promise<Either<Exit, unknown>> => {
  const { host } = session
  const parseAndWork = async (): Promise<Either<unknown, unknown>> => {
    try {
      const line = await parseLine(session)
      if (line._tag === 'Left') return line
      const working = watchingUses(host, () => work(castTo(line.right), host))
      return await blaming(line.right, working)
    } catch (thrown) {
      return left(thrown)
    }
  }
  await prepareBuiltins()
  if (isOfProcess) return supervise(parseAndWork, (error) => fail(session, error))
  const result = await parseAndWork()
  return result._tag === 'Left' ? left(await fail(session, result.left)) : result
}

/** `run`, without its overloads. */
export const runWith =
  <A>(
    command: Command<A>,
    handler: ((value: A) => ReaderTaskEither<Host, unknown, unknown> | Action) | undefined,
    options: RunOptions = {},
  ): ReaderTaskEither<Host, Exit, unknown> =>
  (given) =>
  () =>
    runSession<A>(sessionOf(command, given, options), async (value, host) => {
      if (!handler) return right(value)
      const work = handler(value)
      return isAction(work) ? runAction(work, host) : work(host)()
    })
