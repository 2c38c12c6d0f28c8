// `host.signal`, and whether the program has asked for it. One that has is left to end by itself.

import { builtin } from './builtins.js'

let controller: AbortController | undefined
let isAskedFor = false
let isCopying = false
let isAborting = false

export const isSignalAskedFor = (): boolean => isAskedFor

/** `{ ...host }` is about to read the signal, which is not asking for it. */
export const noteCopying = (): void => {
  isCopying = true
}

/** Whoever goes by a signal reads one of these. */
const USES = ['aborted', 'reason', 'throwIfAborted', 'addEventListener']

/** A copy of the host holds the signal as a plain field, so there only the signal can tell that it is wanted. */
const noticeUses = (signal: AbortSignal, onUse: () => void): void => {
  for (const name of USES) {
    const get = (): unknown => {
      if (!isAborting) onUse()
      return Reflect.get(AbortSignal.prototype, name, signal)
    }
    Object.defineProperty(signal, name, { get, configurable: true })
  }
}

export const hostSignal = (onAskedFor: () => void): AbortSignal => {
  controller ??= new AbortController()
  const ask = (): void => {
    isAskedFor = true
    onAskedFor()
  }
  if (isCopying) noticeUses(controller.signal, ask)
  else ask()
  isCopying = false
  return controller.signal
}

export const abortHostSignal = (reason: unknown): void => {
  controller ??= new AbortController()
  // The runtime reads the signal as it aborts it.
  isAborting = true
  controller.abort(reason)
  isAborting = false
}

/** After the handler, the signal matters only to what it has left listening, such as a server. */
export const forgetUnlessListenedTo = (): void => {
  if (isAskedFor && controller) {
    isAskedFor = builtin('node:events').getEventListeners(controller.signal, 'abort').length > 0
  }
}
