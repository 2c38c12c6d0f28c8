// The body of a command's help, as structure. The terminal, the man page and Markdown each lay it out in their way.

import type { Example } from '../description/info.js'
import type { Group } from '../description/tree.js'
import type { Inherited, Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { distinct, groupBy } from '../support/collections.js'
import { withoutCodes } from '../text/cells.js'
import type { ResolvedStyle } from '../text/style.js'
import { usableAbove } from './above.js'
import { abridged, type Row, rowOf, type View } from './rows.js'
import { isShown } from './synopsis.js'
import { expandProse } from './template.js'
import { progOf } from './usage.js'

export interface Section {
  /** A group may have no heading. */
  readonly title: string | undefined
  readonly description: string | undefined
  readonly rows: ReadonlyArray<Row>
}

interface LeafRow {
  readonly leaf: Leaf
  readonly row: Row
}

const isSilent = ({ help, below }: Row): boolean => help === '' && below.length === 0

/** An option that stands in several branches is listed once, or once for each thing that is said of it. */
const withoutRepeats = (rows: ReadonlyArray<LeafRow>): ReadonlyArray<LeafRow> => {
  const branched = rows.filter(({ leaf }) => leaf.notes.branched)
  if (branched.length === 0) return rows
  const described = new Set(branched.flatMap(({ row }) => (isSilent(row) ? [] : [row.term])))
  return distinct(
    rows.filter(({ row }) => !(isSilent(row) && described.has(row.term))),
    ({ leaf, row }) =>
      leaf.notes.branched ? JSON.stringify([row.term, withoutCodes(row.help), row.below]) : undefined,
  )
}

/** A command's own leaves, and then those that it inherits. */
const listedLeavesOf = (outline: Outline, { ownOnly }: View): ReadonlyArray<Inherited> =>
  outline.leaves
    .map((leaf): Inherited => ({ leaf, original: leaf, owner: outline }))
    .concat(ownOnly ? [] : usableAbove(outline))
    .filter(({ leaf }) => isShown(leaf))

const plainGroup = (title: string): Group => ({ title, description: undefined })

/** Positionals, options, the command's own groups, and settings. A group with nothing to show is left out. */
export const sectionsOf = (outline: Outline, style: ResolvedStyle, view: View): ReadonlyArray<Section> => {
  const context = { outline, prog: progOf(outline), style, view }
  const positionals = plainGroup(style.messages.positionals)
  const options = plainGroup(style.messages.options)
  const settings = plainGroup(style.messages.settings)
  const members = groupBy(
    listedLeavesOf(outline, view).map((listed) => ({ leaf: listed.leaf, row: rowOf(listed, context) })),
    ({ leaf }) =>
      leaf.notes.group ?? (leaf.node._tag === 'Setting' ? settings : leaf.names.length > 0 ? options : positionals),
  )
  const declared = [...new Set([...outline.groups, ...members.keys()])].filter(
    (group) => ![positionals, options, settings].includes(group) && (view.groups?.includes(group.title ?? '') ?? true),
  )
  return [positionals, options, ...declared, settings].flatMap((group) => {
    const rows = withoutRepeats(members.get(group) ?? []).map(({ row }) => row)
    const description = group.description && abridged(expandProse(group.description, context.prog), view)
    return rows.length > 0 || description !== undefined ? [{ title: group.title, description, rows }] : []
  })
}

/** A command's examples, each as a whole command line. */
export const examplesOf = (outline: Outline, prog: string): ReadonlyArray<Example> =>
  (outline.command.info.examples ?? []).map(({ line, help }) => ({
    line: `${prog} ${line}`.trim(),
    help: help && expandProse(help, prog),
  }))
