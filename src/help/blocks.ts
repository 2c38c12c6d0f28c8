// The blocks of a terminal's help: prose, sections of rows, and examples. Each ends with a blank line.

import type { Example, Layout } from '../description/info.js'
import { cellsOf, measureFor, spaces, withoutCodes } from '../text/cells.js'
import { paint, type ResolvedStyle } from '../text/style.js'
import { packed, rawLines, wrap, wrapEachLine, wrapParagraphs } from '../text/wrap.js'
import { GAP, helpStartsOf, INDENT } from './columns.js'
import type { Row } from './rows.js'
import type { Section } from './sections.js'

/** argparse wraps text to this many cells, however narrow the terminal is. */
const NARROWEST_TEXT = 11

const wrappedLines = (text: string, width: number, raw: boolean | undefined, layout: Layout): ReadonlyArray<string> => {
  if (raw) return rawLines(text)
  const { modern = false, paragraphs = modern, breakOnHyphens = !modern } = layout
  const wrapText = layout.wrapLines ? wrapEachLine : paragraphs ? wrapParagraphs : wrap
  return wrapText(text, width, breakOnHyphens)
}

/** argparse indents a blank line of raw text too. */
const indented = (line: string, margin: string, raw: boolean | undefined): string =>
  line === '' && !raw ? '\n' : `${margin}${line}\n`

export const proseBlock = (text: string, indent: number, layout: Layout, { width }: ResolvedStyle): string => {
  if (text === '') return '\n'
  const lines = wrappedLines(text, Math.max(width - indent, NARROWEST_TEXT) - indent, layout.rawDescription, layout)
  return `${lines.map((line) => indented(line, spaces(indent), layout.rawDescription)).join('')}\n`
}

export const headingLine = (title: string, style: ResolvedStyle): string =>
  `${paint(style, 'heading', style.messages.heading(title))}\n`

/** Where the help of every row stands. */
interface Column {
  readonly start: number
  readonly width: number
  readonly layout: Layout
}

/** Facts stay on one line where they fit on one. Otherwise each of them does. */
const withFacts = (
  lines: ReadonlyArray<string>,
  facts: string,
  width: number,
  style: ResolvedStyle,
): ReadonlyArray<string> => {
  const pieces = cellsOf(facts) <= width ? [facts] : facts.split(/(?<=;) /).flatMap((fact) => wrap(fact, width, false))
  return lines
    .slice(0, -1)
    .concat(packed(lines.slice(-1).concat(pieces.map((piece) => paint(style, 'facts', piece))), width, 0))
}

/** Help starts beside its term if the term leaves space for it, and otherwise on the next line. */
const rowsBlock = (rows: ReadonlyArray<Row>, indent: number, column: Column, style: ResolvedStyle): string => {
  const { start, width, layout } = column
  const termMargin = spaces(indent)
  const helpMargin = spaces(start)
  const measure = measureFor(rows.map(({ term }) => term))
  const rowBlock = ({ term, help, facts, below }: Row): string => {
    const gap = start - indent - measure(term)
    const plain = withoutCodes(help)
    const helpLines = plain.trim() === '' ? [] : wrappedLines(help, width, layout.rawHelp, layout)
    const lines = facts === undefined ? helpLines : withFacts(helpLines, facts, width, style)
    const isBeside = (plain !== '' || facts !== undefined) && gap >= GAP
    let block = `${termMargin + term + (isBeside ? spaces(gap) + (lines[0] ?? '') : '')}\n`
    for (let index = isBeside ? 1 : 0; index < lines.length; index++) {
      block += indented(lines[index] ?? '', helpMargin, layout.rawHelp)
    }
    return below.length > 0 ? block + rowsBlock(below, indent + INDENT, column, style) : block
  }
  return rows.map(rowBlock).join('')
}

export const sectionsBlock = (sections: ReadonlyArray<Section>, layout: Layout, style: ResolvedStyle): string => {
  const startOf = helpStartsOf(sections, layout, style.width)
  const sectionBlock = (section: Section): string => {
    const { title, description, rows } = section
    const start = startOf(section)
    const column = { start, width: Math.max(style.width - start, NARROWEST_TEXT), layout }
    const heading = title === undefined ? '' : headingLine(title, style)
    const prose = description === undefined ? '' : proseBlock(description, INDENT, layout, style)
    return `${heading}${prose}${rowsBlock(rows, INDENT, column, style)}\n`
  }
  return sections.map(sectionBlock).join('')
}

/** A command line is never wrapped, so that it can be copied. What it does stands beneath it. */
export const examplesBlock = (examples: ReadonlyArray<Example>, layout: Layout, style: ResolvedStyle): string => {
  if (examples.length === 0) return ''
  const helpIndent = 3 * INDENT
  const width = Math.max(style.width - helpIndent, NARROWEST_TEXT)
  const lines = examples.flatMap(({ line, help }) => [
    `${spaces(INDENT)}${line}\n`,
    ...(help ? wrappedLines(help, width, layout.rawHelp, layout) : []).map((text) =>
      indented(text, spaces(helpIndent), false),
    ),
  ])
  return `${headingLine(style.messages.examples, style)}${lines.join('')}\n`
}
