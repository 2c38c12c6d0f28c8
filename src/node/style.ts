// What the variables and the streams say about the width and the colour of a run's output.

import type { Style } from '../text/style.js'
import type { Session } from './session.js'
import { type Host, readableEnv, type Stream } from './system/host.js'

/** Whether a variable that is a switch is on. */
export const isOn = (value: string | undefined): boolean => !/^(|0|false)$/i.test(value ?? '')

/** The variables of no-color.org, force-color.org and bixense.com/clicolors, the strongest first. */
const wantsColor = (env: Host['env'], { isTerminal }: Stream): boolean => {
  const { NO_COLOR, FORCE_COLOR, CLICOLOR_FORCE, CLICOLOR, TERM } = env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return isOn(FORCE_COLOR)
  if (isOn(CLICOLOR_FORCE)) return true
  return isTerminal && TERM !== 'dumb' && (!CLICOLOR || isOn(CLICOLOR))
}

/** What the program has set comes first. */
export const styleFor = ({ host, options: { style = {} } }: Session, name: 'stdout' | 'stderr'): Style => {
  const env = readableEnv(host)
  const { COLUMNS = '' } = env
  const columns =
    (/^\s*\+?\d+\s*$/.test(COLUMNS) && Number(COLUMNS)) || host[name].columns || host.stdout.columns || undefined
  return { ...style, columns: style.columns ?? columns, color: style.color ?? wantsColor(env, host[name]) }
}
