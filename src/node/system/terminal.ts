// The terminal on which a host's questions are asked.

import type { Terminal } from '../../prompt/questions.js'
import { builtin } from './builtins.js'
import { type Host, readableEnv } from './host.js'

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
