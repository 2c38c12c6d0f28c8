// What `main` watches for, and `run` doesn't: errors in callbacks, and an event loop with nothing left to do.

import type { Exit } from '../exits/exits.js'
import { watchForExit } from './at-exit.js'
import { cutShort, failAsStuck, failNow } from './ending.js'
import { listenUnlessProgramDoes } from './listeners.js'

/** The calls of `main` that have not ended. */
let mains = 0
/** Each stops one of the listeners. */
let stops: Array<() => void> = []
let haveOthersHadTurn = false
let exitsAtFailure = false

/** The program's own listeners for this moment may bring a run back to life, so they get one turn. */
const onEmptyLoop = (): void => {
  if (mains === 0) return
  if (process.listenerCount('beforeExit') > 1 && !haveOthersHadTurn) {
    haveOthersHadTurn = true
    setImmediate(() => {})
  } else failAsStuck()
}

const onStrayError = (error: unknown, origin: unknown): void => {
  const events: NodeJS.EventEmitter = process
  // Node tells the monitors of a rejection only if nobody listens for it.
  if (origin instanceof Promise) events.emit('uncaughtExceptionMonitor', error, 'unhandledRejection')
  failNow(error)
}

export const beginMain = (): void => {
  mains++
  haveOthersHadTurn = false
  if (stops.length > 0) return
  watchForExit()
  process.prependListener('beforeExit', onEmptyLoop)
  stops = [() => process.off('beforeExit', onEmptyLoop), listenUnlessProgramDoes('uncaughtException', onStrayError)]
  const flags = [...process.execArgv, process.versions.deno ? '' : process.env.NODE_OPTIONS].join(' ')
  if (/--unhandled-rejections[= ](warn|none)/.test(flags)) return
  // Node would pass a rejection on as an exception, but as mere text unless it is an `Error`.
  stops.push(listenUnlessProgramDoes('unhandledRejection', onStrayError, 'uncaughtException'))
}

/** Has a failure of the program end the process, whatever it has left open. Effect's own `runMain` does so. */
export const exitAtFailure = (): void => {
  exitsAtFailure = true
}

/**
 * Sets the code that the program has asked for, if any. The listeners stay, since a handler may leave timers or a server
 * behind, but not after a test, whose process is left as it was.
 */
export const endMain = (ending: Exit | undefined, isTest: boolean): void => {
  if (ending) process.exitCode = ending.exitCode
  if (ending?.exitCode && exitsAtFailure) cutShort(ending.exitCode)
  if (--mains > 0) return
  exitsAtFailure = false
  if (isTest) for (const stop of stops.splice(0)) stop()
}
