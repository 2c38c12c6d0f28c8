// A listener on the process that gives way to the program's own.

/**
 * Listens for an event only while nobody else listens for it, or for its `rival`. To stay and keep quiet would not do:
 * libraries count the listeners to decide whether a signal is theirs. Gives the function that stops it.
 */
export const listenUnlessProgramDoes = (
  event: string,
  listener: (...values: unknown[]) => void,
  rival: string = event,
): (() => void) => {
  const events: NodeJS.EventEmitter = process
  let isListening = false
  const listen = (isWanted: boolean): void => {
    if (isWanted === isListening) return
    isListening = isWanted
    events[isWanted ? 'on' : 'off'](event, listener)
  }
  const isAlone = (): boolean =>
    [...events.listeners(event), ...events.listeners(rival)].every((other) => other === listener)
  const onAdded = (name: string, added: unknown): void => {
    if ((name === event || name === rival) && added !== listener) listen(false)
  }
  const onRemoved = (name: string, removed: unknown): void => {
    if ((name === event || name === rival) && removed !== listener) listen(isAlone())
  }

  // Ours has to go before Node sees the new listener, or Node would stop watching the signal altogether.
  events.prependListener('newListener', onAdded).on('removeListener', onRemoved)
  listen(isAlone())
  return () => {
    events.off('newListener', onAdded).off('removeListener', onRemoved)
    listen(false)
  }
}
