// The signals that ask a program to end.

import { SIGNAL_CODES } from '../exits/exits.js'
import { builtin } from './builtins.js'
import { listenUnlessProgramDoes } from './listeners.js'

export type Signal = 'SIGINT' | 'SIGTERM' | 'SIGHUP'

/** Each stops the listening for one signal. */
let stops: ReadonlyArray<() => void> = []

export const listenForSignals = (listener: (signal: Signal) => void): void => {
  if (stops.length > 0) return
  const signals: Signal[] = process.platform === 'win32' ? ['SIGINT', 'SIGTERM'] : ['SIGINT', 'SIGTERM', 'SIGHUP']
  stops = signals.map((signal) => listenUnlessProgramDoes(signal, () => listener(signal)))
}

export const stopListeningForSignals = (): void => {
  for (const stop of stops) stop()
  stops = []
}

/** Lets Node hear of a signal that came during synchronous work. It polls for those between two immediates. */
export const hearSignals = async (): Promise<void> => {
  if (stops.length > 0) await new Promise((resolve) => setImmediate(() => setImmediate(resolve)))
}

/** A shell ends its loop only if the program has died of the signal, and not if it has exited with the signal's code. */
export const dieOf = (signal: Signal): never => {
  try {
    // Node does this itself, but only for a signal that nobody has ever listened for.
    if (builtin('node:tty').isatty(0) && process.stdin.isRaw) process.stdin.setRawMode(false)
    if (process.platform !== 'win32') process.kill(process.pid, signal)
  } catch {
    // The terminal has gone, or the runtime has no permission to send signals.
  }
  // A container's first process is not ended by a signal that it doesn't listen for.
  return process.exit(SIGNAL_CODES[signal])
}
