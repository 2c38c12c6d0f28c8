// A whole program on any host: parse, print what has to be printed, and hand the value on.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isBadLine, parseLoadingLate } from '../parse/index.js'
import { castTo } from '../support/cast.js'
import { REQUEST, SCRIPT } from '../support/completion-triggers.js'
import { reasonOf } from '../support/conversions.js'
import { blame } from './actions/blame.js'
import { type Exit, usageError } from './exits/exits.js'
import type { WorkOutcome } from './exits/outcomes.js'
import { watchingUses } from './files/failed-uses.js'
import { print, printFailures } from './printing.js'
import type { Session } from './session.js'
import { prepareBuiltins } from './system/builtins.js'
import { isRealHost, type Report, supervise } from './system/ending.js'
import type { Host } from './system/host.js'

/** What is done with a parsed value. */
export type Work<A> = (value: A, host: Host) => Promise<WorkOutcome>

/** A good line prints nothing of ours, so each printer is loaded only when it is needed. */
const parseLine = async (session: Session): Promise<Either<Exit, unknown>> => {
  const { command, host, options, context, withheld } = session
  const { argv } = host
  if (options.completion && (argv[0] === SCRIPT || argv[0] === REQUEST)) {
    const { answerShell, answerShellAsync = answerShell } = await options.completion()
    return left(await print(session, await answerShellAsync(command, context, options.style)(argv)))
  }
  const line = await parseLoadingLate(command, argv, context)
  if (line._tag === 'Right' && withheld.size === 0) return right(line.right.value)
  if (line._tag === 'Left' && (line.left._tag === 'Help' || line.left._tag === 'Version')) {
    const { renderRequest } = await import('./help-printer.js')
    return left(await print(session, await renderRequest(session, line.left)))
  }
  const { reportLine } = await import('./printer.js').catch((error) => {
    const message = `the command line is not valid, and the reason can't be shown: ${reasonOf(error)}`
    throw isBadLine(line) ? usageError(message) : error
  })
  return reportLine(session, line)
}

const parseAndWork = async <A>(session: Session, work: Work<A>, report: Report): Promise<Either<Exit, unknown>> => {
  let value: unknown
  let outcome: WorkOutcome
  try {
    const line = await parseLine(session)
    if (line._tag === 'Left') return line
    value = line.right
    outcome = await watchingUses(session.host, () => work(castTo(value), session.host))
  } catch (thrown) {
    outcome = left(thrown)
  }
  if (outcome._tag === 'Right') return outcome
  blame(value, outcome.left)
  return left(await report(outcome.left))
}

/** A run is the process's affair if its host can cut the process short, and under `main` on any host. */
export const runSession = async <A>(
  session: Session,
  work: Work<A>,
  isOfProcess: boolean = isRealHost(session.host),
): Promise<Either<Exit, unknown>> => {
  await prepareBuiltins()
  const run = (report: Report) => parseAndWork(session, work, report)
  const report: Report = (error) => printFailures(session, error)
  return isOfProcess ? supervise(run, report) : run(report)
}
