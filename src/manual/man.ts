// Man pages: one for a whole program, or one for each of its commands.

import type { Command } from '../description/command.js'
import type { Row } from '../help/rows.js'
import { type Outline, outlineAt, outlineOf, visibleCommands } from '../outline/outline.js'
import { breakable, escapeRoff, foldedLines, textLine } from '../text/escape-roff.js'
import { quote } from '../text/escape-terminal.js'
import { type ManualWording, manualMessagesOf } from './messages.js'
import { type Page, pageOf, pagesOf, visibleTree } from './pages.js'
import { descriptionFlow, type Lines, oneLine, paragraphLines } from './prose.js'
import {
  bold,
  exampleLines,
  macroArgument,
  mergedRows,
  proseLines,
  separated,
  subcommandLines,
  subsectionLines,
  synopsisLines,
} from './roff.js'

/**
 * What a man page says about itself, in its header and its footer, and which command it is about.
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
  /**
   * The names of the commands that lead to one, the root's first. `formatMan` then gives that command's page of
   * `formatManPages`, and throws if there is no such command.
   */
  readonly path?: ReadonlyArray<string> | undefined
  /** Sentences to use in place of the English ones. */
  readonly messages?: ManualWording | undefined
}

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

/** What one file has. */
interface Contents {
  readonly name: string
  readonly page: Page
  /** The subcommands that it describes in full. */
  readonly below: ReadonlyArray<Page>
  readonly variables: ReadonlyArray<Row>
  /** The names of the pages that it refers to. */
  readonly related: ReadonlyArray<string>
}

const manLines = ({ name, page, below, variables, related }: Contents, info: ManInfo): Lines => {
  const words = manualMessagesOf(info.messages)
  const flow = descriptionFlow(page.layout)
  const exitCodes = [words.exitSuccess, words.exitFailure, words.exitUsage]
  const subsections = (listsCommands: boolean): Lines =>
    separated(
      page.sections.filter((each) => each.listsCommands === listsCommands).map((each) => subsectionLines(each, page)),
    )
  const references = related.map((other) => `${bold(other)}(${escapeRoff(String(info.section ?? 1))})`)
  return [
    titleLine(name, info),
    // Hyphenation would add hyphens to the names of options, and justification would stretch usage lines.
    '.nh',
    '.ad l',
    // From 1.23, groff goes back to these two at every paragraph.
    '.nr HY 0',
    '.ds AD l',
    ...under(words.nameHeading, [nameLine(name, page)]),
    ...under(words.synopsisHeading, synopsisLines(page)),
    ...under(
      words.descriptionHeading,
      separated([proseLines(page.description, flow), proseLines(page.aliases, 'filled')]),
    ),
    ...under(words.optionsHeading, subsections(false)),
    ...under(words.commandsHeading, [...subsections(true), ...below.flatMap(subcommandLines)]),
    ...under(words.environmentHeading, mergedRows(variables)),
    ...under(
      words.exitStatusHeading,
      mergedRows(exitCodes.map((help, code) => ({ term: `${code}`, help, below: [] }))),
    ),
    ...under(words.notesHeading, proseLines(page.epilog, flow)),
    ...under(words.examplesHeading, exampleLines(page)),
    ...under(words.seeAlsoHeading, references.length > 0 ? [references.join(', ')] : []),
  ]
}

const textOfFile = (lines: Lines): string => `${lines.join('\n')}\n`

/** It is a file's name too, so it can't lead to another folder. */
const pageNameOf = (path: ReadonlyArray<string>): string => path.join('-').replace(/[\s/\\\p{Cc}]/gu, '_')

const outlinesDownTo = (outline: Outline | undefined): ReadonlyArray<Outline> =>
  outline ? [...outlinesDownTo(outline.parent), outline] : []

/** It is read on its own, so it has the options and the variables of the commands above too. */
const separatePage = (outline: Outline, info: ManInfo): string => {
  const above = outlinesDownTo(outline.parent)
  const page = pageOf(outline, info.messages)
  const paths = [
    ...above.map(({ path }) => path),
    ...visibleCommands(outline).map(({ name }) => [...outline.path, name]),
  ]
  const variables = [...above.map((each) => pageOf(each, info.messages)), page].flatMap((each) => each.variables)
  const contents = { name: pageNameOf(outline.path), page, below: [], variables, related: paths.map(pageNameOf) }
  return textOfFile(foldedLines(manLines(contents, info)))
}

const outlineAtWhole = (command: Command<unknown>, path: ReadonlyArray<string>): Outline => {
  const outline = outlineAt(command, path)
  if (outline.path.length === path.length && path[0] === command.name) return outline
  throw new RangeError(
    `formatMan(): no command has the path ${quote(path.join(' '))}; a path starts with ${quote(command.name)}`,
  )
}

/**
 * A man page for a command and all its subcommands, or with `path` for one of them.
 *
 * @example
 * formatMan(P.command('ls', P.flag('-l'), { help: 'list files' })).includes('ls \\- list files') // => true
 */
export const formatMan = (command: Command<unknown>, info: ManInfo = {}): string => {
  if (info.path) return separatePage(outlineAtWhole(command, info.path), info)
  // It is read as one page, so an inherited option is explained once.
  const [page, ...below] = pagesOf(command, info.messages, { ownOnly: true })
  const variables = [page, ...below].flatMap((each) => each.variables)
  return textOfFile(manLines({ name: command.name, page, below, variables, related: [] }, info))
}

/**
 * A man page for each command that is not hidden, by its file's name. Each refers to the commands above it and to its
 * own subcommands. It throws if two would share a name, as those of `a-b` and `a b` would.
 *
 * @example
 * import { formatManPages } from 'fp-argparse/manual'
 *
 * const git = P.command('git', P.subcommands([P.command('add', P.flag('-p'))]))
 * Object.keys(formatManPages(git, { date: '2024-02-29' })) // => ['git.1', 'git-add.1']
 */
export const formatManPages = (
  command: Command<unknown>,
  info: Omit<ManInfo, 'path'> = {},
): Readonly<Record<string, string>> => {
  const pages: Record<string, string> = {}
  for (const outline of visibleTree(outlineOf(command))) {
    const file = `${pageNameOf(outline.path)}.${info.section ?? 1}`
    if (Object.hasOwn(pages, file)) {
      throw new Error(
        `formatManPages(): two commands would have the page ${quote(file)}; rename or hide ${quote(outline.path.join(' '))}`,
      )
    }
    pages[file] = separatePage(outline, info)
  }
  return pages
}
