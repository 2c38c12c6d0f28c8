// A man page, in the `man` macros.

import type { Command } from '../description/command.js'
import { textOfRow } from '../help/index.js'
import type { Row } from '../help/rows.js'
import type { Section } from '../help/sections.js'
import { groupBy } from '../support/collections.js'
import { breakable, escapeRoff, textLine } from '../text/escape-roff.js'
import { type ManualWording, manualMessagesOf } from './messages.js'
import { type Page, pagesOf } from './pages.js'
import { descriptionFlow, type Flow, helpFlow, keptLines, type Lines, oneLine, paragraphLines } from './prose.js'

/**
 * What a man page says about itself, in its header and its footer.
 *
 * @example
 * import { formatMan, type ManInfo } from 'fp-argparse/manual'
 *
 * const info: ManInfo = { section: 8, date: '2024-02-29', source: 'ls 1.0' }
 * formatMan(P.command('ls', P.flag('-l')), info).split('\n')[0] // => '.TH "LS" "8" "2024-02-29" "ls 1.0"'
 */
export interface ManInfo {
  /** The section of the manual that it belongs in. The default is 1, for commands. */
  readonly section?: number | string | undefined
  /** When it last changed, such as `'2024-02-29'`. A `Date` gives its day in UTC. */
  readonly date?: string | Date | undefined
  /** The package and its version, for the footer. */
  readonly source?: string | undefined
  /** The manual's title, for the header. */
  readonly manual?: string | undefined
  /** Sentences to use in place of the English ones. */
  readonly messages?: ManualWording | undefined
}

/** A part of a usage line is kept whole up to this length. */
const LONGEST_PART = 24

const bold = (text: string): string => `\\fB${breakable(oneLine(text))}\\fR`

const italic = (text: string): string => `\\fI${breakable(oneLine(text))}\\fR`

const macroArgument = (text: string): string => `"${escapeRoff(oneLine(text))}"`

/** Blocks with a paragraph macro between them. One before the first block, or before a tag, would be redundant. */
const separated = (blocks: ReadonlyArray<Lines>, macro = '.PP'): Lines =>
  blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index > 0 && !/^\.(TP|SS)/.test(block[0] ?? '') ? [macro, ...block] : block))

const prose = (text: string, flow: Flow, paragraphMacro?: string): Lines => {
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
  ...prose(textOfRow(row), flow, '.IP'),
  ...(row.below.length > 0 ? ['.RS', ...row.below.flatMap((inner) => rowLines(inner, flow)), '.RE'] : []),
]

const sectionBody = ({ description = '', rows }: Section, { layout }: Page): Lines => [
  ...prose(description, descriptionFlow(layout)),
  ...rows.flatMap((row) => rowLines(row, helpFlow(layout))),
]

/** A section of the root command, which is a subsection of OPTIONS. */
const rootSection = (section: Section, page: Page): Lines => [
  ...(section.title ? [`.SS ${macroArgument(section.title)}`] : []),
  ...sectionBody(section, page),
]

/** A subcommand is itself a subsection, and `man` has no level below that. So its own titles are in italics. */
const underItalicTitle = (title: string | undefined, body: Lines): Lines => {
  if (!title) return body
  return [italic(title), ...(body.length === 0 || body[0] === '.TP' ? [] : ['.br']), ...body]
}

const synopsis = ({ usage }: Page): Lines => {
  if (usage === false) return []
  if (typeof usage === 'string') return prose(usage, 'raw')
  const parts = usage.parts
    .map(oneLine)
    .map((part) => (part.length > LONGEST_PART ? breakable(part) : escapeRoff(part).replaceAll(' ', '\\ ')))
  // The lines after the first are indented.
  return ['.in +4n', '.ti -4n', [bold(usage.prog), ...parts].join(' '), '.in -4n']
}

/** A command line is never filled, so that it can be copied. */
const examples = ({ examples, layout }: Page): Lines =>
  separated(
    examples.flatMap(({ line, help = '' }) => [prose(help, helpFlow(layout)), ['.RS 4', ...prose(line, 'raw'), '.RE']]),
  )

const subcommand = (page: Page): Lines => [
  `.SS ${macroArgument(page.title)}`,
  ...separated([
    synopsis(page),
    prose(page.description, descriptionFlow(page.layout)),
    prose(page.aliases, 'filled'),
    ...page.sections.map((section) => underItalicTitle(section.title, sectionBody(section, page))),
    page.examples.length > 0 ? underItalicTitle(page.examplesTitle, examples(page)) : [],
    prose(page.epilog, descriptionFlow(page.layout)),
  ]),
]

/** One entry for each term, with a line for each thing that is said of it. */
const mergedRows = (rows: ReadonlyArray<Row>): Lines =>
  [...groupBy(rows, ({ term }) => term)].flatMap(([term, same]) => {
    const texts = [...new Set(same.map(({ help }) => help))].map((help) => prose(help, 'filled', '.IP'))
    return ['.TP', bold(term), ...separated(texts, '.br')]
  })

const titleLine = (name: string, { section = 1, date = '', source = '', manual }: ManInfo): string => {
  const day = typeof date === 'string' ? date : date.toISOString().slice(0, 10)
  return [
    '.TH',
    macroArgument(name.toUpperCase()),
    macroArgument(String(section)),
    // mandoc knows a date only by its plain hyphens.
    macroArgument(day).replaceAll('\\-', '-'),
    macroArgument(source),
    ...(manual === undefined ? [] : [macroArgument(manual)]),
  ].join(' ')
}

/** The line that `whatis` and `apropos` read. */
const nameLine = (name: string, { summary, description }: Page): string => {
  const purpose = paragraphLines(summary || description, 'filled')[0]?.[0] ?? oneLine(name)
  return textLine(`${escapeRoff(oneLine(name))} \\- ${breakable(purpose)}`)
}

const under = (heading: string, body: Lines): Lines =>
  body.length > 0 ? [`.SH ${macroArgument(heading)}`, ...body] : []

/**
 * A man page for a command and all its subcommands.
 *
 * @example
 * formatMan(P.command('ls', P.flag('-l'), { help: 'list files' })).includes('ls \\- list files') // => true
 */
export const formatMan = (command: Command<unknown>, info: ManInfo = {}): string => {
  // It is read as one page, so an inherited option is explained once. Each usage line still shows it.
  const pages = pagesOf(command, info.messages, { ownOnly: true })
  const [root, ...subcommands] = pages
  const words = manualMessagesOf(info.messages)
  const exitCodes = [words.exitSuccess, words.exitFailure, words.exitUsage]
  const lines = [
    titleLine(command.name, info),
    // Hyphenation would add hyphens to the names of options, and justification would stretch usage lines.
    '.nh',
    '.ad l',
    // From 1.23, groff goes back to these two at every paragraph.
    '.nr HY 0',
    '.ds AD l',
    ...under(words.nameHeading, [nameLine(command.name, root)]),
    ...under(words.synopsisHeading, synopsis(root)),
    ...under(words.descriptionHeading, prose(root.description, descriptionFlow(root.layout))),
    ...under(words.optionsHeading, separated(root.sections.map((section) => rootSection(section, root)))),
    ...under(words.commandsHeading, subcommands.flatMap(subcommand)),
    ...under(words.environmentHeading, mergedRows(pages.flatMap(({ variables }) => variables))),
    ...under(
      words.exitStatusHeading,
      mergedRows(exitCodes.map((help, code) => ({ term: `${code}`, help, below: [] }))),
    ),
    ...under(words.notesHeading, prose(root.epilog, descriptionFlow(root.layout))),
    ...under(words.examplesHeading, examples(root)),
  ]
  return `${lines.join('\n')}\n`
}
