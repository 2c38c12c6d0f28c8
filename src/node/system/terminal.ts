// What the variables and the streams say about the terminal.

import type { Terminal } from '../../prompt/questions.js'
import type { Style } from '../../text/style.js'
import { builtin } from './builtins.js'
import { type Host, readableEnv, type Stream } from './host.js'

/** Whether a variable that is a switch is on. */
const isOn = (value: string | undefined): boolean => !/^(|0|false)$/i.test(value ?? '')

/** The variables of no-color.org, force-color.org and bixense.com/clicolors, the strongest first. */
const wantsColor = (env: Host['env'], { isTerminal }: Stream): boolean => {
  const { NO_COLOR, FORCE_COLOR, CLICOLOR_FORCE, CLICOLOR, TERM } = env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return isOn(FORCE_COLOR)
  if (isOn(CLICOLOR_FORCE)) return true
  return isTerminal && TERM !== 'dumb' && (!CLICOLOR || isOn(CLICOLOR))
}

/** Whether a person is there to answer. CI services set `CI`, and some of them run their jobs on a terminal. */
export const canPrompt = (host: Host): boolean =>
  !isOn(readableEnv(host).CI) && host.stderr.isTerminal && host.stdin.isTerminal === true

const hasControllingTerminal = (): boolean => {
  const { closeSync, openSync } = builtin('node:fs')
  try {
    closeSync(openSync('/dev/tty', 'r'))
    return true
  } catch {
    return false
  }
}

/**
 * While a question reads keys, Ctrl-C sends no signal. This sends the one that the terminal would have: to the whole job,
 * since a script's loop stops only if its shell gets the signal too. Windows has no such signal to send.
 */
const interruptJob = (): void => {
  if (process.platform !== 'win32') process.kill(hasControllingTerminal() ? 0 : process.pid, 'SIGINT')
}

export const terminalOf = (host: Host): Terminal => ({
  stdin: host.stdin,
  stderr: host.stderr,
  isDumb: readableEnv(host).TERM === 'dumb',
  onInterrupt: host.stdin.isOfProcess && host.cutShort ? interruptJob : undefined,
})

/** The style for one of a host's streams. What the program has set comes first. */
export const styleFor = (host: Host, stream: Stream, style: Style = {}): Style => {
  const env = readableEnv(host)
  const { COLUMNS = '' } = env
  const columns =
    (/^\s*\+?\d+\s*$/.test(COLUMNS) && Number(COLUMNS)) || stream.columns || host.stdout.columns || undefined
  return { ...style, columns: style.columns ?? columns, color: style.color ?? wantsColor(env, stream) }
}
