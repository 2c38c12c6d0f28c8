// The parts of a page, in the `man` macros.

import { textOfRow } from '../help/index.js'
import type { Row } from '../help/rows.js'
import type { Section } from '../help/sections.js'
import { groupBy } from '../support/collections.js'
import { breakable, escapeRoff, textLine } from '../text/escape-roff.js'
import type { Page } from './pages.js'
import { descriptionFlow, type Flow, helpFlow, keptLines, type Lines, oneLine, paragraphLines } from './prose.js'

/** A part of a usage line is kept whole up to this length. */
const LONGEST_PART = 24

export const bold = (text: string): string => `\\fB${breakable(oneLine(text))}\\fR`

const italic = (text: string): string => `\\fI${breakable(oneLine(text))}\\fR`

export const macroArgument = (text: string): string => `"${escapeRoff(oneLine(text))}"`

/** Blocks with a paragraph macro between them. One before the first block, or before a tag, would be redundant. */
export const separated = (blocks: ReadonlyArray<Lines>, macro = '.PP'): Lines =>
  blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index > 0 && !/^\.(TP|SS)/.test(block[0] ?? '') ? [macro, ...block] : block))

export const proseLines = (text: string, flow: Flow, paragraphMacro?: string): Lines => {
  if (oneLine(text) === '') return []
  if (flow === 'raw') return ['.nf', ...keptLines(text).map((line) => textLine(escapeRoff(line))), '.fi']
  const paragraphs = paragraphLines(text, flow).map((lines) => lines.map((line) => [textLine(breakable(line))]))
  return separated(
    paragraphs.map((lines) => separated(lines, '.br')),
    paragraphMacro,
  )
}

const rowLines = (row: Row, flow: Flow): Lines => [
  '.TP',
  bold(row.term),
  ...proseLines(textOfRow(row), flow, '.IP'),
  ...(row.below.length > 0 ? ['.RS', ...row.below.flatMap((inner) => rowLines(inner, flow)), '.RE'] : []),
]

const sectionBody = ({ description = '', rows }: Section, { layout }: Page): Lines => [
  ...proseLines(description, descriptionFlow(layout)),
  ...rows.flatMap((row) => rowLines(row, helpFlow(layout))),
]

/** A section of the page's own command, which is a subsection of OPTIONS or COMMANDS. */
export const subsectionLines = (section: Section, page: Page): Lines => [
  ...(section.title ? [`.SS ${macroArgument(section.title)}`] : []),
  ...sectionBody(section, page),
]

/** A subcommand is itself a subsection, and `man` has no level below that. So its own titles are in italics. */
const underItalicTitle = (title: string | undefined, body: Lines): Lines => {
  if (!title) return body
  return [italic(title), ...(body.length === 0 || body[0] === '.TP' ? [] : ['.br']), ...body]
}

export const synopsisLines = ({ usage }: Page): Lines => {
  if (usage === false) return []
  if (typeof usage === 'string') return proseLines(usage, 'raw')
  const parts = usage.parts
    .map(oneLine)
    .map((part) => (part.length > LONGEST_PART ? breakable(part) : escapeRoff(part).replaceAll(' ', '\\ ')))
  // The lines after the first are indented.
  return ['.in +4n', '.ti -4n', [bold(usage.prog), ...parts].join(' '), '.in -4n']
}

/** A command line is never filled, so that it can be copied. */
export const exampleLines = ({ examples, layout }: Page): Lines =>
  separated(
    examples.flatMap(({ line, help = '' }) => [
      proseLines(help, helpFlow(layout)),
      ['.RS 4', ...proseLines(line, 'raw'), '.RE'],
    ]),
  )

export const subcommandLines = (page: Page): Lines => [
  `.SS ${macroArgument(page.title)}`,
  ...separated([
    synopsisLines(page),
    proseLines(page.description, descriptionFlow(page.layout)),
    proseLines(page.aliases, 'filled'),
    ...page.sections.map((section) => underItalicTitle(section.title, sectionBody(section, page))),
    page.examples.length > 0 ? underItalicTitle(page.examplesTitle, exampleLines(page)) : [],
    proseLines(page.epilog, descriptionFlow(page.layout)),
  ]),
]

/** One entry for each term, with a line for each thing that is said of it. */
export const mergedRows = (rows: ReadonlyArray<Row>): Lines =>
  [...groupBy(rows, ({ term }) => term)].flatMap(([term, same]) => {
    const texts = [...new Set(same.map(({ help }) => help))].map((help) => proseLines(help, 'filled', '.IP'))
    return ['.TP', bold(term), ...separated(texts, '.br')]
  })
