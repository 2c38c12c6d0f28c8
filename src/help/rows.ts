// The row of help for one leaf: what to type, what it does, and any subcommands or choices beneath it.

import type { Command } from '../description/command.js'
import type { HelpView } from '../description/info.js'
import type { SubcommandsNode } from '../description/tree.js'
import { type Candidate, itemReadersOf, type Value } from '../description/value.js'
import { HELP_COMMAND, hasHelpCommand, isLong, labelOf } from '../outline/naming.js'
import type { Inherited, Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import { keysOf, variableOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'
import { withoutCodes } from '../text/cells.js'
import { paint, type ResolvedStyle } from '../text/style.js'
import { paragraphsOf } from '../text/wrap.js'
import { defaultOf } from './defaults.js'
import { helpTextOf } from './help-text.js'
import { allMetavarsOf, choicesOf, metavarOf, operandOf } from './metavars.js'
import { expand } from './template.js'

export interface Row {
  readonly term: string
  readonly help: string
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
interface RowContext {
  readonly outline: Outline
  readonly prog: string
  readonly style: ResolvedStyle
  readonly view: View
}

const NO_ROWS: ReadonlyArray<Row> = []

/** The first paragraph, where help is to be brief. */
export const abridged = (text: string, { show }: HelpView): string =>
  show === 'brief' ? (paragraphsOf(text)[0] ?? '') : text

const withRemark = (text: string, remark: string): string => (text === '' ? remark : `${text} ${remark}`)

/** Help says nothing of a plain `deprecated: true`, as argparse says nothing. */
const withAdvice = (text: string, deprecated: boolean | string | undefined, { messages }: ResolvedStyle): string =>
  typeof deprecated === 'string' && deprecated !== '' ? withRemark(text, messages.deprecationIs(deprecated)) : text

const optionTerm = (leaf: Leaf, { outline, style }: RowContext): string => {
  const operand = operandOf(leaf, outline)
  const suffix = operand ? operand.joint + paint(style, 'value', operand.values) : ''
  const names = style.color ? leaf.names.map((name) => paint(style, isLong(name) ? 'long' : 'short', name)) : leaf.names
  return (names.length === 1 ? names[0] : names.join(outline.layout.repeatMetavars ? `${suffix}, ` : ', ')) + suffix
}

const positionalTerm = (leaf: Leaf, { outline, style }: RowContext): string =>
  paint(style, 'short', allMetavarsOf(leaf, outline))

const commandRows = (node: SubcommandsNode, { prog, style, view }: RowContext): ReadonlyArray<Row> => {
  const helpCommand = hasHelpCommand(node) ? [{ name: HELP_COMMAND, info: { help: style.messages.helpCommand } }] : []
  const listsAll = view.allChoices && node.info.metavar !== undefined
  return [...node.commands, ...helpCommand].flatMap(({ name, info }: Pick<Command<unknown>, 'name' | 'info'>) => {
    if (info.hidden || (info.help === undefined && !listsAll && typeof info.deprecated !== 'string')) return []
    const term = paint(style, 'short', info.aliases?.length ? `${name} (${info.aliases.join(', ')})` : name)
    const text = abridged(expand(info.help ?? '', { prog: () => prog }), view)
    return [{ term, help: withAdvice(text, info.deprecated, style), below: NO_ROWS }]
  })
}

/** A reader's choices, with those of the readers inside it. A pair's are shown with the separator on their side. */
const choicesWithin = ({ choices, form }: Value<unknown>): ReadonlyArray<Candidate> => {
  if (choices) return choices
  if (form?._tag === 'List') return choicesWithin(form.item)
  if (form?._tag === 'OneOf') return form.readers.flatMap(choicesWithin)
  if (form?._tag !== 'Pair') return []
  return [
    ...choicesWithin(form.key).map((key) => ({ ...key, value: `${key.value}${form.separator}...` })),
    ...choicesWithin(form.value).map((value) => ({ ...value, value: `...${form.separator}${value.value}` })),
  ]
}

const choiceRow = ({ value, description = '' }: Candidate, style: ResolvedStyle): Row => ({
  term: paint(style, 'value', value === '' ? "''" : value),
  help: description,
  below: NO_ROWS,
})

const isDescribed = ({ description }: Candidate): boolean => description !== undefined

/** Every choice that the leaf's term doesn't show, or that has a description. Several values each get a row. */
const allChoiceRows = (leaf: Leaf, { outline, style }: RowContext): ReadonlyArray<Row> => {
  const { node } = leaf
  if (!('reader' in node) || isSecret(leaf)) return NO_ROWS
  const termShowsChoices = node.info.metavar === undefined && node._tag !== 'Setting'
  const readers = itemReadersOf(node.reader)
  const values = readers.map((reader, index) => {
    const choices = termShowsChoices && reader.choices ? reader.choices.filter(isDescribed) : choicesWithin(reader)
    return { term: metavarOf(leaf, outline, index), help: '', below: choices.map((choice) => choiceRow(choice, style)) }
  })
  return values.length > 1 ? values.filter(({ below }) => below.length > 0) : (values[0]?.below ?? NO_ROWS)
}

const rowsBelow = (leaf: Leaf, context: RowContext): ReadonlyArray<Row> => {
  const { node } = leaf
  const { style, view } = context
  if (node._tag === 'Subcommands') return commandRows(node, context)
  if (view.allChoices) return allChoiceRows(leaf, context)
  const choices = view.show === 'brief' ? undefined : choicesOf(leaf)
  if (choices === undefined) return NO_ROWS
  // A setting has no metavar to show its choices in.
  return (node._tag === 'Setting' ? choices : choices.filter(isDescribed)).map((choice) => choiceRow(choice, style))
}

/** A leaf's help, with its default where the layout asks for that, and any advice on its deprecation. */
const explanationOf = (leaf: Leaf, owner: Outline, { outline, prog, style, view }: RowContext): string => {
  const { info } = leaf.node
  const { layout } = outline
  const text = abridged(helpTextOf(leaf, owner, prog, style), view)
  if (withoutCodes(text) === '') return withAdvice('', info.deprecated, style)
  const shown = layout.showDefaults && !info.help?.includes('%(default)') ? defaultOf(leaf, owner) : undefined
  return withAdvice(
    shown === undefined ? text : withRemark(text, style.messages.defaultIs(shown)),
    info.deprecated,
    style,
  )
}

/** A setting is listed by its variable. If it has none, it is listed by its key. */
const settingRow = ({ leaf, original, owner }: Inherited, context: RowContext): Row => {
  const { style } = context
  const variable = variableOf(original, owner)
  const [key] = keysOf(original, owner)
  const text = explanationOf(leaf, owner, context)
  const remark = key && (variable === undefined ? style.messages.isConfigKey : style.messages.configKeyIs(key))
  return {
    term: paint(style, 'long', variable ?? key ?? labelOf(leaf)),
    help: remark ? withRemark(text, remark) : text,
    below: rowsBelow(leaf, context),
  }
}

/** For a command's own leaf, `original` is that leaf and `owner` is that command. */
export const rowOf = (listed: Inherited, context: RowContext): Row => {
  const { leaf, original, owner } = listed
  if (leaf.node._tag === 'Setting') return settingRow(listed, context)
  const text = explanationOf(leaf, owner, context)
  const variable = variableOf(original, owner)
  return {
    term: leaf.names.length > 0 ? optionTerm(leaf, context) : positionalTerm(leaf, context),
    help: variable === undefined ? text : withRemark(text, context.style.messages.variableIs(variable)),
    below: rowsBelow(leaf, context),
  }
}
