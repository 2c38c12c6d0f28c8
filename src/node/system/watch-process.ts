// What `main` watches for, and `run` doesn't: errors in callbacks, and an event loop with nothing left to do.

import { watchForExit } from './at-exit.js'
import { cutShort, failAsStuck, failNow } from './ending.js'
import type { Exit } from './exits.js'
import { listenForStrayErrors } from './listeners.js'

/** The calls of `main` that have not ended. */
let mains = 0
let stopListening: (() => void) | undefined
let haveOthersHadTurn = false
let exitsAtFailure = false

/** The program's own listeners for this moment may bring a run back to life, so they get one turn. */
const onEmptyLoop = (): void => {
  if (process.listenerCount('beforeExit') > 1 && !haveOthersHadTurn) {
    haveOthersHadTurn = true
    setImmediate(() => {})
  } else failAsStuck()
}

export const beginMain = (): void => {
  watchForExit()
  stopListening ??= listenForStrayErrors(failNow)
  haveOthersHadTurn = false
  if (mains++ === 0) process.prependListener('beforeExit', onEmptyLoop)
}

/** Has a failure of the program end the process, whatever it has left open. Effect's own `runMain` does so. */
export const exitAtFailure = (): void => {
  exitsAtFailure = true
}

/**
 * Sets the code that the program has asked for, if any. Errors are still listened for afterwards, since a handler may
 * leave timers or a server behind, but not after a test, whose process is left as it was.
 */
export const endMain = (ending: Exit | undefined, isTest: boolean): void => {
  if (ending) process.exitCode = ending.exitCode
  if (ending?.exitCode && exitsAtFailure) cutShort(ending.exitCode)
  if (--mains > 0) return
  exitsAtFailure = false
  process.off('beforeExit', onEmptyLoop)
  if (!isTest) return
  stopListening?.()
  stopListening = undefined
}
