// A command as its interpreters see it: in normal form, with what it inherits from the commands above it.

import type { Command } from '../description/command.js'
import type { ArgumentFiles, Layout } from '../description/info.js'
import { help } from '../description/leaves.js'
import type { Node } from '../description/tree.js'
import { checkedCommand } from '../description/wrong-types.js'
import { type NormalForm, normalise } from './normalise.js'
import { spreadSecrecy } from './secrecy.js'
import { constantCase } from './setting-names.js'
import { childrenOf, type Leaf, leavesOf, mapChildren, type Shape } from './shape.js'

export interface Outline extends NormalForm {
  readonly command: Command<unknown>
  readonly parent: Outline | undefined
  /** The names of the commands from the root to this one. */
  readonly path: ReadonlyArray<string>
  readonly inherited: ReadonlyArray<Inherited>
  readonly prefixChars: string
  readonly valueSeparator: string | undefined
  readonly allowAbbrev: boolean
  readonly flagValues: boolean
  readonly argumentFiles: ArgumentFiles | undefined
  readonly envPrefix: string | undefined
  readonly helpOnError: boolean
  readonly layout: Layout
}

/** An option of a command above, without the names that a nearer command has taken. */
export interface Inherited {
  readonly leaf: Leaf
  /** As its owner has it. */
  readonly original: Leaf
  readonly owner: Outline
}

const withHelp = (node: Node, prefixChars: string): Node => {
  const prefix = prefixChars.includes('-') ? '-' : prefixChars.charAt(0)
  const option = help([`${prefix}h`, `${prefix}${prefix}help`])
  return { _tag: 'Product', parts: [option.node, node], build: (results, from) => results[from + 1] }
}

const withoutNames = (taken: ReadonlySet<string>, leaf: Leaf): Leaf => ({
  ...leaf,
  names: leaf.names.filter((name) => !taken.has(name)),
})

const allNames = (leaves: ReadonlyArray<Leaf>): ReadonlyArray<string> => leaves.flatMap((leaf) => leaf.names)

/** Takes from each leaf the names that a later part of one of its products has. */
const resolveConflicts = (shape: Shape, taken: ReadonlySet<string>): Shape => {
  if (shape._tag === 'Leaf') return withoutNames(taken, shape)
  if (shape._tag !== 'Product') return mapChildren(shape, (child) => resolveConflicts(child, taken))
  const later = new Set(taken)
  const parts = childrenOf(shape)
    .toReversed()
    .map((part) => {
      const kept = resolveConflicts(part, later)
      for (const name of allNames(leavesOf(kept))) later.add(name)
      return kept
    })
  return { ...shape, parts: parts.reverse() }
}

const inheritedFrom = (parent: Outline, leaves: ReadonlyArray<Leaf>): ReadonlyArray<Inherited> => {
  const own = new Set(allNames(leaves))
  const offered = parent.leaves
    .filter((leaf) => leaf.notes.inherited)
    .map((leaf) => ({ leaf, original: leaf, owner: parent }))
  return [...parent.inherited, ...offered]
    .map((each) => ({ ...each, leaf: withoutNames(own, each.leaf) }))
    .filter(({ leaf }) => leaf.names.length > 0)
}

const withConflictsResolved = (form: NormalForm): NormalForm => {
  const shape = resolveConflicts(form.shape, new Set())
  return { ...form, shape, leaves: leavesOf(shape) }
}

/** Through `lazy`, a command can be its own subcommand, and then no interpreter would reach the end of it. */
const holdsItself = (command: Command<unknown>, parent: Outline | undefined): boolean => {
  for (let above = parent; above; above = above.parent) if (above.command === command) return true
  return false
}

/** A command's own layout replaces its parent's, but a program keeps one look unless it says otherwise. */
const layoutUnder = (above: Layout, own: Layout | undefined): Layout =>
  own ? { ...own, modern: own.modern ?? above.modern } : above

const CUT_OFF: NormalForm = { shape: { _tag: 'Product', parts: [], joins: [] }, leaves: [], groups: [], tooDeep: true }

export const outlineOf = (command: Command<unknown>, parent?: Outline): Outline => {
  const { name, parser, info } = checkedCommand(command, 'parsing or showing a command line')
  const prefixChars = info.prefixChars ?? parent?.prefixChars ?? '-'
  const form = holdsItself(command, parent)
    ? CUT_OFF
    : normalise(info.addHelp === false ? parser.node : withHelp(parser.node, prefixChars))
  const { shape, leaves, groups, tooDeep } = info.onConflict === 'resolve' ? withConflictsResolved(form) : form
  spreadSecrecy(leaves)
  return {
    shape,
    leaves,
    groups,
    tooDeep,
    command,
    parent,
    path: parent ? parent.path.concat(name) : [name],
    inherited: parent ? inheritedFrom(parent, leaves) : [],
    prefixChars,
    valueSeparator: info.valueSeparator ?? parent?.valueSeparator,
    allowAbbrev: info.allowAbbrev ?? parent?.allowAbbrev ?? true,
    flagValues: info.flagValues ?? parent?.flagValues ?? false,
    argumentFiles: info.argumentFiles ?? parent?.argumentFiles,
    envPrefix: info.envPrefix ?? (parent?.envPrefix === undefined ? undefined : constantCase(parent.envPrefix, name)),
    helpOnError: info.helpOnError ?? parent?.helpOnError ?? false,
    layout: layoutUnder(parent?.layout ?? {}, info.layout),
  }
}

/** The commands that these leaves mount, each once. */
export const commandsOf = (leaves: ReadonlyArray<Leaf>): ReadonlyArray<Command<unknown>> => [
  ...new Set(leaves.flatMap(({ node }) => (node._tag === 'Subcommands' ? node.commands : []))),
]

/** The subcommands that help may mention. */
export const visibleCommands = (outline: Outline): ReadonlyArray<Command<unknown>> =>
  commandsOf(outline.leaves.filter((leaf) => !leaf.notes.hidden)).filter(({ info }) => !info.hidden)

/** Follows a path of names, the root's first, for as far as it leads. */
export const outlineAt = (root: Command<unknown>, path: ReadonlyArray<string>): Outline =>
  path.slice(1).reduce((outline, name) => {
    const command = commandsOf(outline.leaves).find((candidate) => candidate.name === name)
    return command ? outlineOf(command, outline) : outline
  }, outlineOf(root))
