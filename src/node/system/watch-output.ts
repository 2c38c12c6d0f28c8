// Notices when standard output or error fails under the handler's own `console.log`, which hides such failures.

import { SIGNAL_CODES } from '../exits/exits.js'
import { fileFailure, isReaderGone } from '../exits/file-errors.js'
import { atExit, denySuccess } from './at-exit.js'
import {
  cutShort,
  exitAtOnce,
  finishIn,
  GRACE_MS,
  isBeingEnded,
  isLeftToEnd,
  PATIENCE_MS,
  reportFailure,
  tellToStop,
} from './ending.js'
import { holdBacklog, letConsoleThrow } from './internals.js'
import { endedStreams, type StreamName, wasReported } from './streams.js'

/** The first error of each stream. */
const faults: Partial<Record<StreamName, unknown>> = {}

const exitCodeAfter = (fault: unknown): number => (isReaderGone(fault) ? SIGNAL_CODES.SIGPIPE : 1)

/** A full disk under stderr is no reason to leave the work undone. */
const stopsWork = (name: StreamName): boolean => name === 'stdout' || isReaderGone(faults[name])

const noteFault = (name: StreamName, error: unknown): void => {
  if (faults[name] !== undefined) return
  faults[name] = error
  if (!isReaderGone(error)) {
    denySuccess(1)
    if (name === 'stdout') void reportFailure(fileFailure('write', '-', error))
  }
  if (stopsWork(name)) tellToStop(exitCodeAfter(error), error)
}

/** When the grace period began, and since when the program has written in vain without once waiting. */
let graceSince: number | undefined
let busySince: number | undefined
let throws = 0

const beginGrace = (error: unknown): void => {
  graceSince ??= Date.now()
  cutShort(exitCodeAfter(error), PATIENCE_MS)
  letConsoleThrow()
}

/** A loop that never waits, and keeps catching what is thrown at it, is ended after this many. */
const MOST_THROWS = 10

/** It is thrown once, so that a `finally` can print. Only a loop that lets no timer fire gets more. */
const isTimeToThrow = (): boolean => {
  const now = Date.now()
  if (busySince === undefined) setImmediate(() => (busySince = undefined)).unref()
  busySince ??= now
  return (throws === 0 && !isBeingEnded() && now - (graceSince ?? now) > GRACE_MS) || now - busySince > 2 * PATIENCE_MS
}

/**
 * Deals with a write that has failed, or is bound to. After the grace period it throws the stream's error, so that the
 * handler is stopped between two of its steps, and its `finally` runs.
 */
const noteVainWrite = (name: StreamName, error: unknown): void => {
  noteFault(name, error)
  if (!stopsWork(name)) return
  beginGrace(error)
  if (isLeftToEnd() || !isTimeToThrow()) return
  if (++throws > MOST_THROWS) exitAtOnce()
  if (throws === 1) {
    denySuccess(exitCodeAfter(error))
    finishIn(PATIENCE_MS)
  }
  throw error
}

const watch = (name: StreamName): void => {
  const stream = process[name]
  const backlog = holdBacklog(stream)
  const { write } = stream
  stream.write = (...args: unknown[]): boolean => {
    if (endedStreams.has(name)) return Reflect.apply(write, stream, args)
    if (faults[name] !== undefined) noteVainWrite(name, faults[name])
    backlog?.catchUp()
    const hasRoom = Reflect.apply(write, stream, args)
    if (stream.errored) noteFault(name, stream.errored)
    return hasRoom && (backlog?.isEmpty() ?? true)
  }
  const onError = (error: unknown): void => {
    noteFault(name, error)
    if (stopsWork(name) && !wasReported(error)) beginGrace(error)
  }
  stream.on('error', onError)
  if (backlog) atExit(backlog.catchUp)
  stream.once('finish', () => {
    // A file or a terminal goes on working after its end.
    if (!backlog || faults[name] !== undefined) return
    endedStreams.add(name)
    backlog.remove()
    stream.off('error', onError)
  })
}

let isWatching = false

/** Starts watching both streams. The handler may write after it has returned, so it never stops. */
export const watchOutput = async (): Promise<void> => {
  if (isWatching) return
  isWatching = true
  watch('stdout')
  watch('stderr')
  if (process.versions.bun ?? process.versions.deno) (await import('./native-console.js')).watchConsole(noteVainWrite)
}
