// The body of a command's help, as structure. The terminal, the man page and Markdown each lay it out in their way.

import type { Example } from '../description/info.js'
import type { Group } from '../description/tree.js'
import { stopsTheParse } from '../outline/leaf-kinds.js'
import type { Inherited, Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { distinct, groupBy, memoized } from '../support/collections.js'
import { withoutCodes } from '../text/cells.js'
import type { ResolvedStyle } from '../text/style.js'
import { usableAbove } from './above.js'
import { abridged, commandRowsOf, type Row, type RowContext, rowOf, textOfRow, type View } from './rows.js'
import { isShown } from './synopsis.js'
import { expandProse } from './template.js'
import { progOf } from './usage.js'

export interface Section {
  /** A group may have no heading. */
  readonly title: string | undefined
  readonly description: string | undefined
  readonly rows: ReadonlyArray<Row>
  /** Each of its rows is a subcommand. */
  readonly listsCommands: boolean
}

/** A row, and the group that it is listed in. */
interface Entry {
  readonly leaf: Leaf
  readonly row: Row
  readonly group: Group
  readonly isCommand: boolean
}

/** The groups for what the author has put in none. */
interface Homes {
  readonly positionals: Group
  readonly options: Group
  readonly globals: Group
  readonly settings: Group
  /** The group for the subcommands that are listed under a title. */
  readonly titled: (title: string) => Group
}

const plainGroup = (title: string): Group => ({ title, description: undefined })

const homesOf = ({ layout, groups }: Outline, { messages }: ResolvedStyle): Homes => {
  const options = plainGroup(messages.options)
  return {
    positionals: plainGroup(layout.modern ? messages.arguments : messages.positionals),
    options,
    globals: layout.modern ? plainGroup(messages.globalOptions) : options,
    settings: plainGroup(messages.settings),
    titled: memoized((title) => groups.find((group) => group.title === title) ?? plainGroup(title)),
  }
}

const homeOf = ({ leaf, owner }: Inherited, outline: Outline, homes: Homes): Group => {
  if (leaf.node._tag === 'Setting') return homes.settings
  if (leaf.names.length === 0) return homes.positionals
  return owner === outline ? homes.options : homes.globals
}

const isSilent = ({ help, facts, below }: Row): boolean => help === '' && facts === undefined && below.length === 0

/** A leaf's own row, and one for each of its subcommands that isn't listed beneath that. */
const listingOf = (listed: Inherited, homes: Homes, context: RowContext): ReadonlyArray<Entry> => {
  const { leaf } = listed
  const { outline, style } = context
  const own = {
    leaf,
    row: rowOf(listed, context),
    group: leaf.notes.group ?? homeOf(listed, outline, homes),
    isCommand: false,
  }
  if (leaf.node._tag !== 'Subcommands') return [own]
  const home = outline.layout.modern ? (leaf.notes.group ?? homes.titled(style.messages.commands)) : undefined
  const below: Row[] = []
  const commands: Entry[] = []
  for (const { row, title } of commandRowsOf(leaf.node, context)) {
    const group = title === undefined ? home : homes.titled(title)
    if (group) commands.push({ leaf, row, group, isCommand: true })
    else below.push(row)
  }
  return outline.layout.modern && isSilent(own.row) ? commands : [{ ...own, row: { ...own.row, below } }, ...commands]
}

/** An option that stands in several branches is listed once, or once for each thing that is said of it. */
const withoutRepeats = (entries: ReadonlyArray<Entry>): ReadonlyArray<Entry> => {
  const branched = entries.filter(({ leaf }) => leaf.notes.branched)
  if (branched.length === 0) return entries
  const described = new Set(branched.flatMap(({ row }) => (isSilent(row) ? [] : [row.term])))
  return distinct(
    entries.filter(({ row }) => !(isSilent(row) && described.has(row.term))),
    ({ leaf, row }) =>
      leaf.notes.branched ? JSON.stringify([row.term, withoutCodes(textOfRow(row)), row.below]) : undefined,
  )
}

/** A command's own leaves, and then those that it inherits. The modern look has help and the version last. */
const listedLeavesOf = (outline: Outline, { ownOnly }: View): ReadonlyArray<Inherited> => {
  const listed = outline.leaves
    .map((leaf): Inherited => ({ leaf, original: leaf, owner: outline }))
    .concat(ownOnly ? [] : usableAbove(outline))
    .filter(({ leaf }) => isShown(leaf))
  if (!outline.layout.modern) return listed
  return listed.filter(({ leaf }) => !stopsTheParse(leaf)).concat(listed.filter(({ leaf }) => stopsTheParse(leaf)))
}

/** Subcommands come before the options in the modern look. In argparse's, they follow the row that stands for them. */
const groupsInOrder = (
  entries: ReadonlyArray<Entry>,
  declared: ReadonlyArray<Group>,
  { positionals, options, globals, settings }: Homes,
  { layout }: Outline,
): ReadonlySet<Group> => {
  const ofCommands = entries.filter(({ isCommand }) => isCommand).map(({ group }) => group)
  if (layout.modern) return new Set([positionals, ...ofCommands, options, ...declared, globals, settings])
  const before = entries.find(({ leaf }) => leaf.node._tag === 'Subcommands')?.group
  return new Set(
    [positionals, options, ...declared, settings].flatMap((group) =>
      group === before ? [group, ...ofCommands] : group,
    ),
  )
}

/** A group with nothing to show is left out. */
export const sectionsOf = (outline: Outline, style: ResolvedStyle, view: View): ReadonlyArray<Section> => {
  const context = { outline, prog: progOf(outline), style, view }
  const homes = homesOf(outline, style)
  const isAskedFor = (group: Group | undefined): boolean => !group || (view.groups?.includes(group.title ?? '') ?? true)
  const listed = listedLeavesOf(outline, view).filter(({ leaf }) => isAskedFor(leaf.notes.group))
  const entries = listed.flatMap((each) => listingOf(each, homes, context))
  const declared = outline.groups.filter(isAskedFor).concat(listed.flatMap(({ leaf }) => leaf.notes.group ?? []))
  const members = groupBy(entries, ({ group }) => group)
  return [...groupsInOrder(entries, declared, homes, outline)].flatMap((group) => {
    const own = withoutRepeats(members.get(group) ?? [])
    const description = group.description && abridged(expandProse(group.description, context.prog), view)
    if (own.length === 0 && description === undefined) return []
    const listsCommands = own.length > 0 && own.every(({ isCommand }) => isCommand)
    return [{ title: group.title, description, rows: own.map(({ row }) => row), listsCommands }]
  })
}

/** A command's examples, each as a whole command line. */
export const examplesOf = (outline: Outline, prog: string): ReadonlyArray<Example> =>
  (outline.command.info.examples ?? []).map(({ line, help }) => ({
    line: `${prog} ${line}`.trim(),
    help: help && expandProse(help, prog),
  }))
