// Listeners on the process that give way to the program's own.

const events = (): NodeJS.EventEmitter => process

/**
 * Listens for an event only while nobody else listens for it, or for one of its `rivals`. To stay and keep quiet would
 * not do: libraries count the listeners to decide whether a signal is theirs. Gives the function that stops it.
 */
export const listenUnlessProgramDoes = (
  event: string,
  listener: (...values: unknown[]) => void,
  rivals: ReadonlyArray<string> = [],
): (() => void) => {
  const names = [event, ...rivals]
  let isListening = false
  const listen = (isWanted: boolean): void => {
    if (isWanted === isListening) return
    isListening = isWanted
    events()[isWanted ? 'on' : 'off'](event, listener)
  }
  const isAlone = (): boolean =>
    names.every((name) =>
      events()
        .listeners(name)
        .every((other) => other === listener),
    )
  const onAdded = (name: string, added: unknown): void => {
    if (names.includes(name) && added !== listener) listen(false)
  }
  const onRemoved = (name: string, removed: unknown): void => {
    if (names.includes(name) && removed !== listener) listen(isAlone())
  }

  // Ours has to go before Node sees the new listener, or Node would stop watching the signal altogether.
  events().prependListener('newListener', onAdded).on('removeListener', onRemoved)
  listen(isAlone())
  return () => {
    events().off('newListener', onAdded).off('removeListener', onRemoved)
    listen(false)
  }
}

/** Hears of what is thrown in a callback, and of rejections that nobody handles. Gives the function that stops it. */
export const listenForStrayErrors = (listener: (error: unknown) => void): (() => void) => {
  const flags = [...process.execArgv, process.versions.deno ? '' : process.env.NODE_OPTIONS].join(' ')
  const areRejectionsFatal = !/--unhandled-rejections[= ](warn|none)/.test(flags)
  const hear = (error: unknown, origin: unknown): void => {
    // Node tells the monitors of a rejection only if nobody listens for it.
    if (origin instanceof Promise) events().emit('uncaughtExceptionMonitor', error, 'unhandledRejection')
    listener(error)
  }
  const stops = [listenUnlessProgramDoes('uncaughtException', hear)]
  // Node would pass a rejection on as an exception, but as mere text unless it is an `Error`.
  if (areRejectionsFatal) stops.push(listenUnlessProgramDoes('unhandledRejection', hear, ['uncaughtException']))
  return () => {
    for (const stop of stops) stop()
  }
}
