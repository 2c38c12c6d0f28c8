// Breaks a usage line to fit a terminal, as argparse does. It may be broken only between its parts.

import type { Outline } from '../outline/outline.js'
import { cellsOf, spaces, withoutCodes } from '../text/cells.js'
import { paint, type ResolvedStyle, startColor } from '../text/style.js'
import { packed } from '../text/wrap.js'
import { expand } from './template.js'
import { progOf, type Usage, usageOf } from './usage.js'

/** The parts follow the program's name, and line up after it. */
const besideName = ({ prog, parts, lastParts }: Usage, margin: number, width: number): string => {
  const indent = margin + cellsOf(prog) + 1
  const first = parts.length > 0 ? parts : lastParts
  const second = parts.length > 0 ? lastParts : []
  return packed([prog].concat(first), width, indent, margin)
    .concat(packed(second, width, indent))
    .join(`\n${spaces(indent)}`)
}

/** A long name has its line to itself. */
const belowName = ({ prog, parts, lastParts }: Usage, margin: number, width: number): string => {
  const together = packed(parts.concat(lastParts), width, margin)
  const lines = together.length > 1 ? packed(parts, width, margin).concat(packed(lastParts, width, margin)) : together
  return [prog].concat(lines).join(`\n${spaces(margin)}`)
}

/** `margin` is the width of `usage: `. */
const laidOut = (usage: Usage, margin: number, width: number): string => {
  const { prog } = usage
  const parts = (withoutCodes(prog) === '' ? [] : [prog]).concat(usage.parts, usage.lastParts)
  // Each part after the first takes a cell at least, so there is no need to measure a long list.
  const whole = parts.length <= width + 1 ? parts.join(' ') : undefined
  if (whole !== undefined && margin + cellsOf(whole) <= width) return whole
  return (margin + cellsOf(prog) <= 0.75 * width ? besideName : belowName)(usage, margin, width)
}

const generatedUsage = (outline: Outline, style: ResolvedStyle): string => {
  const usage = usageOf(outline, style)
  return laidOut({ ...usage, prog: paint(style, 'prog', usage.prog) }, cellsOf(style.messages.usage), style.width)
}

const writtenUsage = (text: string, outline: Outline, style: ResolvedStyle): string => {
  const prog = paint(style, 'prog', progOf(outline)) + startColor(style, 'customUsage')
  return paint(style, 'customUsage', expand(text, { prog: () => prog }))
}

/** The usage line and a blank one, or nothing if the command wants no usage line. */
export const usageBlock = (outline: Outline, style: ResolvedStyle): string => {
  const { usage } = outline.command.info
  if (usage === false) return ''
  const body = usage === undefined ? generatedUsage(outline, style) : writtenUsage(usage, outline, style)
  return `${paint(style, 'heading', style.messages.usage)}${body}\n\n`
}
