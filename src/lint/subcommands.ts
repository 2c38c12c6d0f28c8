// Slips in a list of subcommands: a default that takes a mistyped name for its own word, and one section spelled two ways.

import { builtInOf } from '../description/built-in.js'
import type { Command } from '../description/command.js'
import type { SubcommandsNode } from '../description/tree.js'
import type { Value } from '../description/value.js'
import { labelOf, spellingsOf } from '../outline/naming.js'
import { commandsOf, type Outline, outlineOf } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { groupBy } from '../support/collections.js'
import { quote } from '../text/escape-terminal.js'
import { type Advice, adviceOf } from './advice.js'

/** Whether a reader may take a word that looks like this name. A number, a date or a choice would refuse it. */
const mayTake = (reader: Value<unknown>, name: string): boolean => {
  const { choices, form } = reader
  if (form?._tag === 'Pattern') return name.search(form.pattern) >= 0
  if (form?._tag === 'List') return mayTake(form.item, name)
  if (form?._tag === 'OneOf') return form.readers.some((each) => mayTake(each, name))
  return !choices && [undefined, 'String', 'Path', 'Regex', 'Schema'].includes(builtInOf(reader)?.kind)
}

const defaultCommandOf = ({ commands, info }: SubcommandsNode): Command<unknown> | undefined =>
  commands.find((command) => spellingsOf(command).some((word) => word === info.default))

/** The positional that would take such a word, in a default subcommand or in the default one below that. */
const takerOf = (name: string, node: SubcommandsNode, parent: Outline): Leaf | undefined => {
  const command = defaultCommandOf(node)
  if (command === undefined) return undefined
  const outline = outlineOf(command, parent)
  const takerIn = (leaf: Leaf): Leaf | undefined => {
    const { node } = leaf
    if (node._tag === 'Subcommands') return takerOf(name, node, outline)
    const takes = node._tag === 'Rest' ? !node.info.afterDashes : node._tag === 'Argument' && mayTake(node.reader, name)
    return takes ? leaf : undefined
  }
  return outline.leaves.map(takerIn).find((leaf) => leaf !== undefined)
}

const adviceOnDefault = (node: SubcommandsNode, outline: Outline): ReadonlyArray<Advice> => {
  const chosen = defaultCommandOf(node)
  const other = node.commands.find((command) => command !== chosen)
  const taker = other && takerOf(other.name, node, outline)
  if (!chosen || !other || !taker) return []
  const message = `a mistyped ${quote(other.name)} runs the default command ${quote(chosen.name)}, which takes it as ${quote(labelOf(taker))}; make that an option, or drop the default`
  return [adviceOf('DefaultTakesTypos', outline, chosen.name, message)]
}

const adviceOnSections = (outline: Outline): ReadonlyArray<Advice> => {
  const titles = new Set(commandsOf(outline.leaves).flatMap(({ info }) => (info.section ? String(info.section) : [])))
  const alike = groupBy(titles, (title) => title.toLowerCase().replace(/[\s:]/g, ''))
  return [...alike.values()].flatMap(([first, second]) => {
    if (second === undefined) return []
    const message = `${quote(first)} and ${quote(second)} are two sections in help; spell them alike`
    return [adviceOf('SplitSection', outline, second, message)]
  })
}

export const adviceOnSubcommands = (outline: Outline): ReadonlyArray<Advice> => [
  ...outline.leaves.flatMap(({ node }) => (node._tag === 'Subcommands' ? adviceOnDefault(node, outline) : [])),
  ...adviceOnSections(outline),
]
