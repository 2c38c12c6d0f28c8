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
import { reasonOf } from '../support/conversions.js'
import { type Action, isAction } from './actions.js'
import { blaming } from './blame.js'
import { unlessUseFailed } from './files/io.js'
import type { RunOptions } from './options.js'
import { exitCodeOf, isToBePrinted, plainFailure } from './plain-failure.js'
import { attempt, runAction } from './results.js'
import { type Session, sessionOf } from './session.js'
import { prepareBuiltins } from './system/builtins.js'
import { descriptorAt } from './system/disk.js'
import { onCutShort, supervise } from './system/ending.js'
import { type Exit, exit, failuresOf, fileFailure, isEarlyExit, usageError } from './system/exits.js'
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

/** Prints a handler's failure, and gives the exit that follows. Whatever else goes wrong, the failure keeps its code. */
const failOnce = async (session: Session, error: unknown): Promise<Exit> => {
  const exitCode = portable(exitCodeOf(error))
  if ((isEarlyExit(error) && error._tag === 'Exit') || !isToBePrinted(error)) return exit(exitCode)
  if (isLostOutput(error)) {
    if (session.hasLostOutput) return exit(exitCode)
    session.hasLostOutput = true
  }
  const printer = await loadPrinter().catch(() => undefined)
  const plainly = (...errors: unknown[]): Rendered => ({
    stdout: '',
    stderr: errors.map((one) => plainFailure(session, one)).join(''),
    exitCode,
  })
  return print(
    session,
    (await printer?.renderFailure(session, error).catch((bug) => plainly(error, bug))) ?? plainly(error),
  )
}

/** Of several failures, the first gives the code. */
const fail = async (session: Session, error: unknown): Promise<Exit> => {
  const [first, ...later] = failuresOf(error)
  const ending = await failOnce(session, first)
  for (const one of later) await failOnce(session, one)
  return ending
}

/** A stop is printed, unless answers to prompts make the line good. */
const afterStop = async (session: Session, stop: Stop): Promise<Either<unknown, Parsed<unknown>>> => {
  const { ask, renderStop } = await loadPrinter().catch((error) => {
    const message = `the command line is not valid, and the reason can't be shown: ${reasonOf(error)}`
    throw stop._tag === 'Invalid' ? usageError(message) : error
  })
  const answered = await ask(session, stop)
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
  const line = parseWithWarnings(command, context)(argv)
  const parsed = line._tag === 'Left' ? await afterStop(session, line.left) : line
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
  isOfProcess: boolean = session.host.onCutShort === onCutShort,
): Promise<Either<Exit, unknown>> => {
  const parseAndWork = (): Promise<Either<unknown, unknown>> =>
    attempt(async () => {
      const line = await parseLine(session)
      return line._tag === 'Left'
        ? line
        : blaming(line.right, work(castTo(line.right), session.host).then(unlessUseFailed))
    })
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
