// The streams that questions are asked on: the process's own terminal, or another host's.

import { castTo } from '../support/cast.js'
import type { Terminal } from './questions.js'

export interface Size {
  readonly columns: number
  readonly rows: number
}

export interface Streams {
  /** What was typed next, or `undefined` at the end of the input. */
  readonly read: () => Promise<string | undefined>
  readonly write: (text: string) => void
  readonly size: () => Size
  /** Keys arrive as they are pressed, so many at once are a paste. A test's host sends all its answers at once. */
  readonly isLive: boolean
  readonly isDumb: boolean
  /** Does what Ctrl-Z does, and returns once the program goes on. */
  readonly suspend: () => void
  /** Leaves the terminal as it was found. */
  readonly close: () => void
}

/** A terminal whose size was never set has 0 columns. */
const screenSizeOf = ({ columns, rows }: { readonly columns: number | undefined; readonly rows?: number }): Size => ({
  columns: columns || 80,
  rows: rows || 24,
})

const streamsOfHost = ({ stdin, stderr, isDumb = false }: Terminal): Streams => {
  const chunks = stdin[Symbol.asyncIterator]()
  const decoder = new TextDecoder()
  return {
    read: async () => {
      const chunk = await chunks.next().catch(() => undefined)
      return chunk && !chunk.done ? decoder.decode(chunk.value, { stream: true }) : undefined
    },
    write: (text) => void stderr.write(text).catch(() => false),
    size: () => screenSizeOf(stderr),
    isLive: false,
    isDumb,
    suspend: () => {},
    close: () => {},
  }
}

const [MARK_PASTES, STOP_MARKING_PASTES] = ['\x1b[?2004h', '\x1b[?2004l']

const streamsOfProcess = (isDumb: boolean): Streams => {
  const { stdin, stderr } = process
  const { isRaw: wasRaw, readableFlowing: wasFlowing } = stdin
  const decoder = new TextDecoder()
  let unread = ''
  let hasEnded = stdin.readableEnded
  let isOpen = true
  let wake = (): void => {}

  const onData = (chunk: Buffer | string): void => {
    unread += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })
    wake()
  }
  const onEnd = (): void => {
    hasEnded = true
    wake()
  }
  /** The signal does what it would without us. If the program listens for it and lives on, so does the question. */
  const onSignal = (signal: NodeJS.Signals): void => {
    release()
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
    setImmediate(() => isOpen && take())
  }
  const listeners: ReadonlyArray<readonly [NodeJS.EventEmitter, string, (argument: never) => void]> = [
    [stdin, 'data', onData],
    [stdin, 'end', onEnd],
    [stdin, 'error', onEnd],
    [process, 'SIGINT', onSignal],
    [process, 'SIGTERM', onSignal],
    [process, 'exit', () => release()],
  ]
  const take = (): void => {
    // Ours come first, so that the terminal is restored before another listener ends the process.
    for (const [emitter, event, listener] of listeners) emitter.prependListener(event, castTo(listener))
    stdin.setRawMode(true).resume()
    if (!isDumb) stderr.write(MARK_PASTES)
  }
  const release = (): void => {
    if (!isDumb) stderr.write(STOP_MARKING_PASTES)
    stdin.setRawMode(wasRaw)
    // A stream that was left paused would not start by itself when the handler listens to it.
    if (!wasFlowing) Object.assign(stdin.pause(), { readableFlowing: wasFlowing })
    for (const [emitter, event, listener] of listeners) emitter.off(event, castTo(listener))
  }

  take()
  return {
    read: async () => {
      while (unread === '' && !hasEnded) {
        await new Promise<void>((resolve) => {
          wake = resolve
        })
      }
      const text = unread
      unread = ''
      return text || undefined
    },
    write: (text) => void stderr.write(text),
    size: () => screenSizeOf(stderr),
    isLive: true,
    isDumb,
    suspend: () => {
      if (process.platform === 'win32') return
      release()
      // The terminal would stop the whole job, with any launcher such as npm.
      process.kill(0, 'SIGTSTP')
      take()
    },
    close: () => {
      isOpen = false
      release()
    },
  }
}

/** It is `undefined` unless both streams are terminals. */
export const openStreams = (terminal: Terminal | undefined): Streams | undefined => {
  if (terminal && !(terminal.stdin.isTerminal && terminal.stderr.isTerminal)) return undefined
  if (terminal && !terminal.stdin.isOfProcess) return streamsOfHost(terminal)
  if (!process.stdin.isTTY || !process.stderr.isTTY) return undefined
  return streamsOfProcess(terminal?.isDumb ?? process.env.TERM === 'dumb')
}
