// Where the help of each row starts.

import type { Layout } from '../description/info.js'
import { cellsOf } from '../text/cells.js'
import type { Row } from './rows.js'
import type { Section } from './sections.js'

export const INDENT = 2

/** The cells between a term and its help. */
export const GAP = 2

/** In the modern look, help that stands beneath its term starts here. */
const BENEATH = 10

/** Where the widest term ends. It looks no further once one reaches `enough`. */
const endOfWidestTerm = (rows: ReadonlyArray<Row>, indent: number, enough: number): number => {
  let widest = 0
  for (const { term, below } of rows) {
    if (widest >= enough) break
    widest = Math.max(widest, indent + cellsOf(term), below.length && endOfWidestTerm(below, indent + INDENT, enough))
  }
  return widest
}

const argparseStart = (sections: ReadonlyArray<Section>, { maxHelpPosition = 24 }: Layout, width: number): number => {
  const latest = Math.min(maxHelpPosition, Math.max(width - 20, 2 * INDENT))
  const widest = sections.reduce((end, { rows }) => Math.max(end, endOfWidestTerm(rows, INDENT, latest - GAP)), 0)
  return Math.min(widest + GAP, latest)
}

const endsOfTerms = (rows: ReadonlyArray<Row>, indent: number): ReadonlyArray<number> =>
  rows.flatMap(({ term, below }) => [indent + cellsOf(term), ...endsOfTerms(below, indent + INDENT)])

/** A few long terms don't push all the help aside. Where most are too long, all help stands beneath its term. */
const modernStart = (sections: ReadonlyArray<Section>, { maxHelpPosition = 40 }: Layout, width: number): number => {
  const latest = Math.min(maxHelpPosition, Math.floor(0.45 * width))
  const ends = sections.flatMap(({ rows }) => endsOfTerms(rows, INDENT))
  const fitting = ends.filter((end) => end + GAP <= latest)
  if (2 * fitting.length < ends.length) return Math.max(Math.min(BENEATH, latest), 2 * INDENT)
  return fitting.reduce((widest, end) => Math.max(widest, end), 0) + GAP
}

/** The column for each section's help. The modern look has one for the subcommands, and another for all else. */
export const helpStartsOf = (
  sections: ReadonlyArray<Section>,
  layout: Layout,
  width: number,
): ((section: Section) => number) => {
  if (!layout.modern) {
    const start = argparseStart(sections, layout, width)
    return () => start
  }
  const startWhere = (listsCommands: boolean): number =>
    modernStart(
      sections.filter((section) => section.listsCommands === listsCommands),
      layout,
      width,
    )
  const [forCommands, forOthers] = [startWhere(true), startWhere(false)]
  return ({ listsCommands }) => (listsCommands ? forCommands : forOthers)
}
