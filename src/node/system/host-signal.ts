// `host.signal`, which notices when the program asks for it.

import { abortController, heedSignal } from './ending.js'

/** Whoever goes by a signal reads one of these. */
const USES = ['aborted', 'reason', 'throwIfAborted', 'addEventListener']

let isCopying = false

export const noteCopying = (): void => {
  isCopying = true
}

/** A copy of the host holds the signal as a plain field, so there only the signal can tell that it is wanted. */
const noticeUses = (signal: AbortSignal): void => {
  for (const name of USES) {
    const get = (): unknown => {
      heedSignal()
      return Reflect.get(AbortSignal.prototype, name, signal)
    }
    Object.defineProperty(signal, name, { get, configurable: true })
  }
}

export const hostSignal = (): AbortSignal => {
  const { signal } = abortController()
  if (isCopying) noticeUses(signal)
  else heedSignal()
  isCopying = false
  return signal
}
