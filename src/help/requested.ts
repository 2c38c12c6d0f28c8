import type { Help, Version } from '../outcome/stop.js'
import { outlineAt } from '../outline/outline.js'
import { resolveStyle, type Style } from '../text/style.js'
import { formatHelp, versionOf } from './format.js'

/** The help or the version that a line has asked for. */
export const requestedText = (stop: Help | Version, style?: Style): string => {
  if (stop._tag === 'Help') return formatHelp(stop.command, style, stop)
  const { command, path, text, raw } = stop
  if (!raw) return versionOf(text, outlineAt(command, path), resolveStyle(style))
  return text === '' || text.endsWith('\n') ? text : `${text}\n`
}
