// The one place that decides how a run in the real process ends.
//
// A run that returns or throws ends by itself, and only sets the exit code. Anything else cuts it short: a signal, output
// that can't be written, an error in a callback, or an event loop with nothing left to do. Each of those aborts
// `host.signal`, waits as long as it should, and then comes to `finish`, which runs the clean-ups and ends the process.

import type { Either } from 'fp-ts/lib/Either.js'
import { type Exit, exit, failure, SIGNAL_CODES } from '../exits/exits.js'
import { failureOfAll, failuresOf, isCausedBy } from '../exits/failures.js'
import { denySuccess } from './at-exit.js'
import type { Host } from './host.js'
import { abortHostSignal, forgetUnlessListenedTo, hostSignal, isSignalAskedFor } from './host-signal.js'
import { dieOf, hearSignals, listenForSignals, type Signal, stopListeningForSignals } from './signals.js'

/** Prints a failure, and gives the exit that follows. */
export type Report = (error: unknown) => Promise<Exit>

/** Work that is about to end by itself gets this long to do so, and so keeps its own exit code. */
export const GRACE_MS = 250

/** How long to wait for what may never come: a handler's next write, its `finally`, or a reader that has stalled. */
export const PATIENCE_MS = 1000

/** Later ones run first, since they may need what the earlier ones close. */
const cleanUps = new Set<() => Promise<unknown>>()
const printings = new Set<Promise<unknown>>()

/** The runs that have not ended. There are several if a handler calls `run`. */
let runs = 0
/** That of the outermost run. It stays after the run, for whatever the handler has left behind. */
let outerReport: Report | undefined

/** Why the program has been told to stop: the code for that, and the errors which that may make it fail with. */
let stop: { exitCode: number; readonly causes: unknown[] } | undefined
/** The signal that has come, of which the process is to die. */
let signal: Signal | undefined
let deadline: NodeJS.Timeout | undefined
let isFinishing = false

const forEver = (): Promise<never> => new Promise(() => {})

export const isBeingEnded = (): boolean => isFinishing

/** Whether the program has taken it on itself to stop. */
export const isLeftToEnd = (): boolean => isSignalAskedFor() && runs > 0

/** A listener keeps Ctrl-C from ending a busy process, so there is one only while it has something to do. */
const adjustListening = (): void => {
  if (signal === undefined && (cleanUps.size > 0 || isSignalAskedFor())) listenForSignals(onSignal)
  else stopListeningForSignals()
}

export const askForSignal = (): AbortSignal => hostSignal(adjustListening)

export const onCutShort = (cleanUp: () => Promise<unknown>): (() => void) => {
  const entry = (): Promise<unknown> => cleanUp()
  cleanUps.add(entry)
  adjustListening()
  return () => {
    cleanUps.delete(entry)
    adjustListening()
  }
}

export const isRealHost = (host: Host): boolean => host.onCutShort === onCutShort

/** Reports a failure, unless it comes only of the program's having been told to stop. */
export const reportFailure = async (error: unknown, report: Report | undefined = outerReport): Promise<Exit> => {
  const own = failuresOf(error).filter((one) => !stop?.causes.some((cause) => isCausedBy(one, cause)))
  if (stop && own.length === 0) return exit(stop.exitCode)
  const printing = report?.(failureOfAll(own)) ?? Promise.resolve(exit(1))
  printings.add(printing)
  return printing.finally(() => printings.delete(printing))
}

/** Reports the failure of a clean-up. The work is not done then, even if it was `exit(0)` that cut it short. */
const failCleanUp = (error: unknown): void => {
  printings.add(reportFailure(error).then(({ exitCode }) => stop?.exitCode === 0 && denySuccess(exitCode)))
}

/** Waits for a promise, unless nothing is left that could settle it. */
const unlessStuck = (promise: Promise<unknown>): Promise<unknown> =>
  new Promise((resolve, reject) => {
    // The event comes only if the loop has had something to do since the last one.
    setImmediate(() => {})
    const giveUp = (): void => void setImmediate(resolve)
    process.once('beforeExit', giveUp)
    promise.then(resolve, reject).finally(() => process.off('beforeExit', giveUp))
  })

const flush = (stream: NodeJS.WriteStream): Promise<unknown> | undefined =>
  stream.writableLength > 0 ? new Promise((resolve) => stream.write('', resolve)) : undefined

/** Runs the clean-ups, flushes both streams and ends the process. A failure that is already set keeps its code. */
const finish = async (): Promise<void> => {
  if (isFinishing) return
  isFinishing = true
  for (let cleanUp = [...cleanUps].pop(); cleanUp; cleanUp = [...cleanUps].pop()) {
    await unlessStuck(Promise.resolve().then(cleanUp)).catch(failCleanUp)
    cleanUps.delete(cleanUp)
  }
  adjustListening()
  const flushed = Promise.allSettled(printings).then(() =>
    Promise.allSettled([process.stdout, process.stderr].map(flush)),
  )
  if (signal === undefined) await unlessStuck(flushed)
  else await Promise.race([flushed, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))])
  exitAtOnce()
}

export const exitAtOnce = (): never => (signal ? dieOf(signal) : process.exit(process.exitCode || stop?.exitCode))

/** Aborts `host.signal`. The first reason to stop gives the code. */
export const tellToStop = (exitCode: number, cause?: unknown): void => {
  if (stop === undefined) {
    const reason = new DOMException('The program was told to stop', 'AbortError')
    stop = { exitCode, causes: [reason] }
    abortHostSignal(reason)
  }
  if (cause !== undefined) stop.causes.push(cause)
}

/** Sets the time at which the process is ended, unless it has ended by then. */
export const finishIn = (milliseconds: number): void => {
  clearTimeout(deadline)
  deadline = setTimeout(() => isLeftToEnd() || finish(), milliseconds).unref()
}

/** Ends the process in a moment. With `patience`, a handler that is still at work gets that much longer. */
export const cutShort = (exitCode: number, patience = 0): void => {
  tellToStop(exitCode)
  if (deadline === undefined) finishIn(GRACE_MS + (runs > 0 ? patience : 0))
}

const onSignal = (heard: Signal): void => {
  signal = heard
  // So a second signal ends the process at once, even in a loop that never waits.
  adjustListening()
  tellToStop(SIGNAL_CODES[heard])
  if (!isSignalAskedFor()) return void finish()
  // What a handler has left running, such as a server that closes at the abort, gets a moment.
  finishIn(PATIENCE_MS)
  process.once('beforeExit', () => void setImmediate(finish))
}

/** Ends the process as it would end if the handler had thrown this. */
export const failNow = (error: unknown): void => {
  // The first failure is the one to tell. Later ones are its echoes, as from a timer that fires again.
  if (isFinishing) return
  printings.add(
    reportFailure(error).then(({ exitCode }) => {
      process.exitCode = exitCode
      // Only `exit(0)` asks for 0.
      if (stop && exitCode === 0) stop.exitCode = 0
    }),
  )
  tellToStop(1)
  void finish()
}

const UNFINISHED = 'the work was left unfinished: it waits for a promise that nothing will ever settle'

/** Node's own code for a top-level `await` that never settles. */
const UNSETTLED_AWAIT = 13

/** Ends a run that still waits, when nothing is left to wait for. That is no news if it has been told to stop. */
export const failAsStuck = (): void => (stop ? void finish() : failNow(failure(UNFINISHED, UNSETTLED_AWAIT)))

const afterLastRun = (): void => {
  if (signal) return void finish()
  if (deadline) finishIn(GRACE_MS)
  forgetUnlessListenedTo()
  adjustListening()
}

/** Does a run, which is given the way to report its failure. Once the process is being ended, it never settles. */
export const supervise = async (
  run: (report: Report) => Promise<Either<Exit, unknown>>,
  report: Report,
): Promise<Either<Exit, unknown>> => {
  if (runs++ === 0) outerReport = report
  const outcome = await run(async (error) => {
    await hearSignals()
    // The clean-ups may have taken away what the handler needed, so its failure now says nothing.
    return isFinishing ? forEver() : reportFailure(error, report)
  })
  await hearSignals()
  if (--runs === 0) afterLastRun()
  if (isFinishing && outcome._tag === 'Left') process.exitCode ||= outcome.left.exitCode
  return isFinishing ? forEver() : outcome
}
