// The rows of help: what to type, what it does, and any subcommands or choices beneath it.

import type { Command } from '../description/command.js'
import type { HelpView } from '../description/info.js'
import type { SubcommandsNode } from '../description/tree.js'
import { HELP_COMMAND, hasHelpCommand } from '../outline/naming.js'
import type { Inherited, Outline } from '../outline/outline.js'
import { withoutCodes } from '../text/cells.js'
import { paint, type ResolvedStyle } from '../text/style.js'
import { paragraphsOf } from '../text/wrap.js'
import { choiceRowsOf } from './choice-rows.js'
import { helpTextOf } from './help-text.js'
import { deprecationFacts, deprecationRemarks, factsOf, remarksOf } from './remarks.js'
import { expand } from './template.js'
import { termOf } from './terms.js'

export interface Row {
  readonly term: string
  readonly help: string
  /** What the modern look says after the help, in brackets. It is kept apart, since it is wrapped in its own way. */
  readonly facts?: string | undefined
  /** Its subcommands, or its choices. */
  readonly below: ReadonlyArray<Row>
}

/** Which part of the help to show. A manual also asks for every choice. */
export interface View extends HelpView {
  readonly allChoices?: boolean
  /** Leaves out what the command inherits, for a page that has listed it already. */
  readonly ownOnly?: boolean
}

/** What all the rows of one command's help are made from. */
export interface RowContext {
  readonly outline: Outline
  readonly prog: string
  readonly style: ResolvedStyle
  readonly view: View
}

/** The first paragraph, where help is to be brief. */
export const abridged = (text: string, { show }: HelpView): string =>
  show === 'brief' ? (paragraphsOf(text)[0] ?? '') : text

const withRemarks = (text: string, remarks: ReadonlyArray<string>): string =>
  remarks.length === 0 ? text : (text === '' ? remarks : [text, ...remarks]).join(' ')

/** All that a row says of its term. */
export const textOfRow = ({ help, facts }: Row): string => withRemarks(help, facts === undefined ? [] : [facts])

const bracketed = (facts: ReadonlyArray<string>, { messages }: ResolvedStyle): string | undefined =>
  facts.length > 0 ? messages.facts(facts) : undefined

/** For a command's own leaf, `original` is that leaf and `owner` is that command. */
export const rowOf = (listed: Inherited, context: RowContext): Row => {
  const { outline, prog, style, view } = context
  const term = termOf(listed, context)
  const text = abridged(helpTextOf(listed.leaf, listed.owner, prog, style), view)
  const help = withoutCodes(text) === '' ? '' : text
  const below = choiceRowsOf(listed.leaf, context)
  return outline.layout.modern
    ? { term, help, facts: bracketed(factsOf(listed, below.length > 0, context), style), below }
    : { term, help: withRemarks(help, remarksOf(listed, help !== '', context)), below }
}

type Listed = Pick<Command<unknown>, 'name' | 'info'>

const commandRow = ({ name, info }: Listed, node: SubcommandsNode, context: RowContext): Row => {
  const { outline, prog, style, view } = context
  const { aliases = [], deprecated } = info
  const help = abridged(expand(info.help ?? '', { prog: () => prog }), view)
  if (!outline.layout.modern) {
    const term = paint(style, 'short', aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name)
    return { term, help: withRemarks(help, deprecationRemarks(deprecated, style.messages)), below: [] }
  }
  const words = [name, ...aliases]
  const isDefault = words.some((word) => word === node.info.default)
  const facts = [...(isDefault ? [style.messages.isDefaultFact] : []), ...deprecationFacts(deprecated, style.messages)]
  const term = words.map((word) => paint(style, 'short', word)).join(', ')
  return { term, help, facts: bracketed(facts, style), below: [] }
}

/** The rows of a leaf's subcommands, each with the title of its `section`. */
export const commandRowsOf = (
  node: SubcommandsNode,
  context: RowContext,
): ReadonlyArray<{ readonly row: Row; readonly title: string | undefined }> => {
  const { outline, style, view } = context
  const helpCommand = hasHelpCommand(node) ? [{ name: HELP_COMMAND, info: { help: style.messages.helpCommand } }] : []
  const listsAll = outline.layout.modern || (view.allChoices && node.info.metavar !== undefined)
  // argparse lists only the commands that it has something to say about.
  const isListed = ({ info }: Listed): boolean =>
    !info.hidden && Boolean(listsAll || info.section || info.help !== undefined || typeof info.deprecated === 'string')
  return [...node.commands, ...helpCommand]
    .filter(isListed)
    .map((command: Listed) => ({ row: commandRow(command, node, context), title: command.info.section || undefined }))
}
