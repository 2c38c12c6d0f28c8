// Puts a command's help together for a terminal.

import type { Command } from '../description/command.js'
import type { HelpView } from '../description/info.js'
import type { HelpRequest } from '../outcome/stop.js'
import { commandsOf, type Outline, outlineAt, outlineOf, visibleCommands } from '../outline/outline.js'
import { ESCAPE_CODE, withoutCodes } from '../text/cells.js'
import { type ResolvedStyle, resolveStyle, type Style } from '../text/style.js'
import { examplesBlock, headingLine, proseBlock, sectionsBlock } from './blocks.js'
import { focused } from './focused-outline.js'
import { pointerToCommands } from './pointers.js'
import { revealed } from './revealed-outline.js'
import { abridged } from './rows.js'
import { examplesOf, sectionsOf } from './sections.js'
import { expand, expandProse } from './template.js'
import { progOf } from './usage.js'
import { usageBlock } from './usage-block.js'

/** Leaves one blank line at most between blocks, none before them, and one newline at the end. */
const tidied = (blocks: string, { color }: ResolvedStyle): string => {
  const plain = withoutCodes(blocks)
  if (!/[^\n]/.test(plain)) return ''
  const text = `\n\n${color ? blocks : plain}\n`
  // A line that holds only colour codes is blank too.
  const gaps = color ? new RegExp(`(?:\\n${ESCAPE_CODE.source}*){2,}`, 'g') : /(\n){2,}/g
  return text.replace(gaps, (gap, _, at: number) => {
    const codes = gap.replaceAll('\n', '')
    return at + gap.length === text.length ? `${codes}\n` : `${at === 0 ? '' : '\n\n'}${codes}`
  })
}

/** The blocks of one command's help. */
const blocksOf = (whole: Outline, style: ResolvedStyle, view: HelpView): string => {
  const outline = view.hidden ? revealed(whole) : whole
  const usage = usageBlock(outline, style)
  if (view.show === 'usage') return usage
  const { layout, command } = outline
  const prog = progOf(outline)
  const prose = (text = ''): string => proseBlock(abridged(expandProse(text, prog), view), 0, layout, style)
  const examples = examplesOf(outline, prog).map(({ line, help = '' }) => ({ line, help: abridged(help, view) }))
  const { description, epilog, help = '' } = command.info
  const body =
    sectionsBlock(sectionsOf(outline, style, view), layout, style) +
    examplesBlock(examples, layout, style) +
    prose(epilog)
  if (!layout.modern) return usage + prose(description) + body
  const pointer = view.show === 'all' ? '' : proseBlock(pointerToCommands(outline, style), 0, { modern: true }, style)
  return prose(description ?? expand(help, { prog: () => prog })) + usage + body + pointer
}

/** The help of every command below this one, parents first. */
const blocksBelow = (parent: Outline, style: ResolvedStyle, view: HelpView): string => {
  const blocksFrom = (command: Command<unknown>): string => {
    const outline = outlineOf(command, parent)
    // Where it doesn't start with a usage line, nothing else would say whose help this is.
    const heading = command.info.usage === false || outline.layout.modern ? headingLine(progOf(outline), style) : ''
    return heading + blocksOf(outline, style, view) + blocksBelow(outline, style, view)
  }
  return (view.hidden ? commandsOf(parent.leaves) : visibleCommands(parent)).map(blocksFrom).join('')
}

export const helpOf = (outline: Outline, style: ResolvedStyle, view: HelpView): string =>
  tidied(blocksOf(outline, style, view) + (view.show === 'all' ? blocksBelow(outline, style, view) : ''), style)

/** A version's text, wrapped as a description is. */
export const versionOf = (text: string, outline: Outline, style: ResolvedStyle): string =>
  tidied(proseBlock(expandProse(text, progOf(outline)), 0, outline.layout, style), style)

/**
 * A command's help, as `--help` prints it. A request can pick a subcommand, or a part of the help.
 *
 * @example
 * const git = P.command('git', P.subcommands([P.command('add', P.argument('file', V.string))]))
 * P.formatHelp(git, { columns: 60 }, { path: ['git', 'add'], show: 'usage' }) // => 'usage: git add [-h] file\n'
 */
export const formatHelp = (command: Command<unknown>, style?: Style, request: HelpRequest = {}): string =>
  helpOf(focused(outlineAt(command, request.path ?? []), request.focus ?? []), resolveStyle(style), request)

/**
 * A command's usage line. It is empty for a command whose `usage` is false.
 *
 * @example
 * P.formatUsage(P.command('cat', P.many(P.argument('file', V.string)))) // => 'usage: cat [-h] [file ...]\n'
 */
export const formatUsage = (command: Command<unknown>, style?: Style): string =>
  formatHelp(command, style, { show: 'usage' })
