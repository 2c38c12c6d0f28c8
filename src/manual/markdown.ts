// A reference page that reads the same in CommonMark and in GitHub's Markdown.

import type { Command } from '../description/command.js'
import { textOfRow } from '../help/index.js'
import type { Row } from '../help/rows.js'
import type { Section } from '../help/sections.js'
import { codeSpan, escapeMarkdown, fencedCode } from '../text/escape-markdown.js'
import type { ManualWording } from './messages.js'
import { type Page, pagesOf } from './pages.js'
import { descriptionFlow, type Flow, helpFlow, keptLines, oneLine, paragraphLines } from './prose.js'

/** Paragraphs, lists and the like, which have a blank line between them. */
type Blocks = ReadonlyArray<string>

const code = (text: string): string => codeSpan(oneLine(text))

const codeBlock = (text: string, language = 'text'): string => fencedCode(keptLines(text), language)

/** The blank keeps the backslash out of an address that ends the line. */
const LINE_BREAK = ' \\\n'

const prose = (text: string, flow: Flow): Blocks =>
  flow === 'raw' && keptLines(text).length > 1
    ? [codeBlock(text)]
    : paragraphLines(text, flow).map((lines) => lines.map(escapeMarkdown).join(LINE_BREAK))

const title = (text = ''): Blocks => (oneLine(text) === '' ? [] : [`**${escapeMarkdown(oneLine(text))}**`])

const listItem = (row: Row, flow: Flow): string => {
  const { term, below } = row
  const [first, ...others] = prose(textOfRow(row), flow)
  const isCode = first?.startsWith('```')
  const start = first === undefined ? code(term) : `${code(term)}${isCode ? '\n\n' : ': '}${first}`
  const item = [[start, ...others].join('\n\n'), ...below.map((inner) => listItem(inner, flow))].join('\n')
  return `- ${item.replace(/\n(?!\n)/g, '\n  ')}`
}

const sectionBlocks = (section: Section, { layout }: Page): Blocks => [
  ...title(section.title),
  ...prose(section.description ?? '', descriptionFlow(layout)),
  section.rows.map((row) => listItem(row, helpFlow(layout))).join('\n'),
]

const usageBlocks = ({ usage }: Page): Blocks =>
  usage === false ? [] : [codeBlock(typeof usage === 'string' ? usage : [usage.prog, ...usage.parts].join(' '))]

const exampleBlocks = ({ examplesTitle, examples, layout }: Page): Blocks => [
  ...(examples.length > 0 ? title(examplesTitle) : []),
  ...examples.flatMap(({ line, help = '' }) => [...prose(help, helpFlow(layout)), codeBlock(line, 'sh')]),
]

const pageBlocks = (page: Page): Blocks => [
  `${page.isRoot ? '#' : '##'} ${escapeMarkdown(oneLine(page.title))}`,
  ...prose(page.description, descriptionFlow(page.layout)),
  ...usageBlocks(page),
  ...prose(page.aliases, 'filled'),
  ...page.sections.flatMap((section) => sectionBlocks(section, page)),
  ...exampleBlocks(page),
  ...prose(page.epilog, descriptionFlow(page.layout)),
]

/**
 * A reference page in Markdown, with a section for a command and for each of its subcommands. Web and mail addresses
 * become links, and all other text stays text.
 *
 * @example
 * formatMarkdown(P.command('ls', P.flag('-l', { help: 'long form' }))).includes('- `-l`: long form') // => true
 */
export const formatMarkdown = (
  command: Command<unknown>,
  { messages }: { readonly messages?: ManualWording | undefined } = {},
): string => {
  const blocks = pagesOf(command, messages).flatMap(pageBlocks)
  return `${blocks.filter((block) => block !== '').join('\n\n')}\n`
}
