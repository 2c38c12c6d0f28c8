import type { Style } from '../index.js'
import type { Host, Stream } from './host.js'

const wantsColor = ({ NO_COLOR, FORCE_COLOR, TERM }: Host['env'], { isTerminal }: Stream): boolean => {
  if (NO_COLOR) return false
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return isTerminal && TERM !== 'dumb'
}

/** The style for one of a host's streams. What the program has set comes first. */
export const styleFor = (host: Host, stream: Stream, style: Style = {}): Style => {
  const { COLUMNS = '' } = host.env
  const columns =
    (/^\s*\+?\d+\s*$/.test(COLUMNS) && Number(COLUMNS)) || stream.columns || host.stdout.columns || undefined
  return { ...style, columns: style.columns ?? columns, color: style.color ?? wantsColor(host.env, stream) }
}
