// The body of a command's help, as structure. The terminal, the man page and Markdown each lay it out in their way.

import { distinct, groupBy } from '../description/collections.js'
import type { Command } from '../description/command.js'
import type { HelpView } from '../description/info.js'
import { commandWordsOf, HELP_COMMAND, hasHelpCommand, isLong, variableOf } from '../description/naming.js'
import type { Outline } from '../description/outline.js'
import type { Leaf } from '../description/shape.js'
import type { Group } from '../description/tree.js'
import { withoutCodes } from './cells.js'
import { metavarOf, readerOf, valuesOf } from './metavars.js'
import { type Look, paint } from './style.js'
import { isShown } from './synopsis.js'
import { expand, expandProse, showDefault } from './template.js'
import { progOf } from './usage.js'
import { paragraphsOf } from './wrap.js'

export interface Row {
  readonly term: string
  readonly help: string
  /** Its subcommands, or its choices. */
  readonly below: ReadonlyArray<Row>
}

interface Listed extends Row {
  readonly leaf: Leaf
}

export interface Section {
  readonly title: string
  readonly description: string
  readonly rows: ReadonlyArray<Row>
}

const termOf = (leaf: Leaf, outline: Outline, look: Look): string => {
  const { node } = leaf
  if (!('names' in node)) {
    return paint(
      look,
      'short',
      typeof node.info.metavar === 'object' ? node.info.metavar.join(' ') : metavarOf(leaf, outline),
    )
  }
  const values = valuesOf(leaf, outline)
  const suffix = values ? values[0] + paint(look, 'value', values[1]) : ''
  const names = leaf.names.map((name) => paint(look, isLong(name) ? 'long' : 'short', name))
  return names.join(outline.layout.repeatMetavars ? `${suffix}, ` : ', ') + suffix
}

/** What help shows as a leaf's default. */
export const defaultOf = (leaf: Leaf): string | undefined => {
  const { node, notes } = leaf
  if (notes.fallback?.shown) return showDefault(notes.fallback.value, readerOf(leaf))
  if (node._tag === 'Subcommands') return commandWordsOf(node).find((word) => word === node.info.default)
  return node._tag === 'ConfigFile' ? node.info.default : undefined
}

/** The first paragraph, where help is to be brief. */
export const abridged = (text: string, { show }: HelpView): string =>
  show === 'brief' ? (paragraphsOf(text)[0] ?? '') : text

/** A leaf's help, with its fields filled in. */
export const helpTextOf = (leaf: Leaf, outline: Outline, prog: string, { messages }: Look): string => {
  const { node } = leaf
  const standard = node._tag === 'Help' ? messages.helpOption : node._tag === 'Version' ? messages.versionOption : ''
  const text = node.info.help ?? standard
  if (!text.includes('%')) return text
  return expand(text, {
    prog: () => prog,
    default: () => defaultOf(leaf) ?? messages.noDefault,
    type: () => readerOf(leaf)?.name,
    choices: () =>
      (node._tag === 'Subcommands' ? commandWordsOf(node) : readerOf(leaf)?.choices?.map(({ value }) => value))?.join(
        ', ',
      ),
    metavar: () => metavarOf(leaf, outline),
  })
}

const rowsBelow = (leaf: Leaf, prog: string, look: Look, view: HelpView): ReadonlyArray<Row> => {
  const { node } = leaf
  if (node._tag !== 'Subcommands') {
    const choices = readerOf(leaf)?.choices
    if (choices === undefined || view.show === 'brief') return []
    return choices.flatMap(({ value, description }) =>
      description === undefined ? [] : [{ term: paint(look, 'value', value), help: description, below: [] }],
    )
  }
  const helpCommand = hasHelpCommand(node) ? [{ name: HELP_COMMAND, info: { help: look.messages.helpCommand } }] : []
  return [...node.commands, ...helpCommand].flatMap(({ name, info }: Pick<Command<unknown>, 'name' | 'info'>) => {
    if (info.hidden || info.help === undefined) return []
    const term = paint(look, 'short', info.aliases?.length ? `${name} (${info.aliases.join(', ')})` : name)
    return [{ term, help: abridged(expand(info.help, { prog: () => prog }), view), below: [] }]
  })
}

const rowOf = (
  leaf: Leaf,
  variable: string | undefined,
  outline: Outline,
  prog: string,
  look: Look,
  view: HelpView,
): Listed => {
  const { messages } = look
  const text = abridged(helpTextOf(leaf, outline, prog, look), view)
  const hasText = withoutCodes(text) !== ''
  const wantsDefault = outline.layout.showDefaults && hasText && !leaf.node.info.help?.includes('%(default)')
  const shown = wantsDefault ? defaultOf(leaf) : undefined
  let help = hasText ? text : ''
  if (shown !== undefined) help += ` ${messages.defaultIs(shown)}`
  if (variable !== undefined) help += (hasText ? ' ' : '') + messages.variableIs(variable)
  return {
    term: termOf(leaf, outline, look),
    help,
    below: rowsBelow(leaf, prog, look, view),
    leaf,
  }
}

/** An option that stands in several branches is listed once, or once for each thing that is said of it. */
const withoutRepeats = (rows: ReadonlyArray<Listed>): ReadonlyArray<Row> => {
  const isSilent = ({ help, below }: Row): boolean => help === '' && below.length === 0
  const described = new Set(rows.filter((row) => row.leaf.notes.branched && !isSilent(row)).map(({ term }) => term))
  return distinct(
    rows.filter((row) => !(isSilent(row) && described.has(row.term))),
    ({ leaf, term, help, below }) =>
      leaf.notes.branched ? JSON.stringify([term, withoutCodes(help), below]) : undefined,
  )
}

export const sectionsOf = (outline: Outline, look: Look, view: HelpView = {}): ReadonlyArray<Section> => {
  const prog = progOf(outline)
  const { positionals, options } = look.messages
  const standard: ReadonlyArray<Group> = [positionals, options].map((title) => ({ title, description: undefined }))
  const listed = [
    ...outline.leaves.filter(isShown).map((leaf) => rowOf(leaf, variableOf(leaf, outline), outline, prog, look, view)),
    ...outline.inherited
      .filter(({ leaf }) => isShown(leaf))
      .map(({ leaf, original, owner }) => rowOf(leaf, variableOf(original, owner), outline, prog, look, view)),
  ]
  const members = groupBy(listed, ({ leaf }) => leaf.notes.group ?? standard['names' in leaf.node ? 1 : 0])
  return [...new Set([...standard, ...outline.groups, ...members.keys()])].flatMap((group) => {
    if (!group || (view.groups && !standard.includes(group) && !view.groups.includes(group.title))) return []
    const rows = withoutRepeats(members.get(group) ?? [])
    const description = abridged(expandProse(group.description ?? '', prog), view)
    return rows.length > 0 || description !== '' ? [{ title: group.title, description, rows }] : []
  })
}
