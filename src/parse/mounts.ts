// The part of a plan that says where a line's tail may start: a subcommand, or `rest`.
import type { Command } from '../description/command.js'
import { hasHelpCommand } from '../description/naming.js'
import type { Outline } from '../description/outline.js'
import { type Extent, extentBefore, type Key, type Step } from './step.js'

/** A leaf that takes all the tokens after some number of words. */
export interface Tail extends Key {
  /** The fewest and the most words that stand before it. */
  readonly after: Extent
}

export interface Subcommand extends Tail {
  readonly command: Command<unknown>
}

export interface Tails {
  readonly rest: Tail | undefined
  /** Every `subcommands` leaf at once. */
  readonly mount: Tail | undefined
  /** By name and by alias. */
  readonly subcommands: ReadonlyMap<string, Subcommand>
  readonly defaultCommand: Subcommand | undefined
  readonly hasHelpCommand: boolean
}

export const NO_TAILS: Tails = {
  rest: undefined,
  mount: undefined,
  subcommands: new Map(),
  defaultCommand: undefined,
  hasHelpCommand: false,
}

const tailOf = (root: Step, leaves: ReadonlyArray<number>): Tail => ({
  leaves,
  after: leaves.map((leaf) => extentBefore(root, leaf)).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]),
})

const subcommandsOf = ({ leaves }: Outline, root: Step): ReadonlyMap<string, Subcommand> => {
  const subcommands = new Map<string, Subcommand>()
  leaves.forEach(({ node }, index) => {
    if (node._tag !== 'Subcommands') return
    const here = tailOf(root, [index])
    for (const command of node.commands) {
      const before = subcommands.get(command.name)
      const { leaves, after } = before?.command === command ? tailOf(root, [...before.leaves, index]) : here
      const subcommand = { leaves, after, command }
      subcommands.set(command.name, subcommand)
      if (command.info.aliases) for (const alias of command.info.aliases) subcommands.set(alias, subcommand)
    }
  })
  return subcommands
}

export const tailsOf = (outline: Outline, root: Step): Tails => {
  const nodes = outline.leaves.map(({ node }) => node)
  const tail = (tag: 'Rest' | 'Subcommands'): Tail | undefined => {
    const leaves = [...nodes.keys()].filter((index) => nodes[index]?._tag === tag)
    return leaves.length > 0 ? tailOf(root, leaves) : undefined
  }
  const subcommands = subcommandsOf(outline, root)
  const mounts = nodes.filter((node) => node._tag === 'Subcommands')
  const defaultName = mounts.find(({ info }) => info.default !== undefined)?.info.default
  return {
    rest: tail('Rest'),
    mount: tail('Subcommands'),
    subcommands,
    defaultCommand: defaultName === undefined ? undefined : subcommands.get(defaultName),
    hasHelpCommand: mounts.some(hasHelpCommand),
  }
}
