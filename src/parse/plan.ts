// What a command is compiled into, once: its steps, and the tables that the scan looks tokens up in.

import type { Command } from '../description/command.js'
import { hasHelpCommand, spellingsOf, stopsTheParse } from '../description/naming.js'
import { type Outline, outlineOf } from '../description/outline.js'
import type { Leaf } from '../description/shape.js'
import { arityOf, type Nargs, nargsOf } from '../description/value.js'
import type { Problem } from '../outcome/problems.js'
import { problemsOf } from './check.js'
import { type Extent, extentBefore, type Key, type Step, stepOf } from './step.js'

/** One name of an option, and how it takes its values. */
export interface Switch extends Key {
  readonly leaves: number[]
  readonly name: string
  /** The first leaf with this name. `check` sees that the others take their values alike. */
  readonly leaf: Leaf
  /** The command that it belongs to: one further up, if it is inherited. */
  readonly owner: Outline
  readonly nargs: Nargs | undefined
  readonly min: number
  readonly max: number
  readonly allowDash: boolean
  readonly equalsOnly: boolean
  readonly stops: boolean
}

/** A leaf that takes all the tokens after some number of words. */
export interface Tail extends Key {
  readonly leaves: number[]
  /** The fewest and the most words that stand before it. */
  readonly after: Extent
}

export interface Subcommand extends Tail {
  readonly command: Command<unknown>
}

export interface Plan {
  readonly outline: Outline
  readonly root: Step
  readonly switches: ReadonlyMap<string, Switch>
  /** A token that starts with a higher code unit than this is a plain word. */
  readonly lastSpecialCode: number
  readonly hasNumericNames: boolean
  readonly takesDashedWords: boolean
  readonly readsEnv: boolean
  readonly hasConfigFile: boolean
  readonly collects: boolean
  readonly rest: Tail | undefined
  /** Every `subcommands` leaf at once. */
  readonly mount: Tail | undefined
  /** By name and by alias. */
  readonly subcommands: ReadonlyMap<string, Subcommand>
  readonly defaultCommand: Subcommand | undefined
  readonly hasHelpCommand: boolean
  readonly problems: ReadonlyArray<Problem>
  /** The plans of the subcommands reached so far. */
  readonly below: Map<Command<unknown>, Plan>
}

export const looksNegative = (word: string): boolean => /^-\.?\d/.test(word)

const switchOf = (name: string, leaf: Leaf, owner: Outline): Switch => {
  const reader = 'reader' in leaf.node ? leaf.node.reader : undefined
  const arity = reader && arityOf(reader)
  const nargs = nargsOf(reader)
  const { allowDash = false, equalsOnly = false } = leaf.node.info
  return {
    leaves: [],
    name,
    leaf,
    owner,
    nargs,
    min: arity?.[0] ?? 0,
    max: arity?.[1] ?? 0,
    allowDash,
    equalsOnly,
    stops: stopsTheParse(leaf),
  }
}

const switchesOf = (outline: Outline, parent: Plan | undefined): ReadonlyMap<string, Switch> => {
  const switches = new Map<string, Switch>()
  outline.leaves.forEach((leaf, index) => {
    for (const name of leaf.names) {
      const known = switches.get(name) ?? switchOf(name, leaf, outline)
      switches.set(name, known)
      known.leaves.push(index)
    }
  })
  for (const name of outline.inherited.flatMap(({ leaf }) => leaf.names)) {
    const inherited = parent?.switches.get(name)
    if (inherited) switches.set(name, inherited)
  }
  return switches
}

const tailOf = (root: Step, leaves: number[]): Tail => ({
  leaves,
  after: leaves.map((leaf) => extentBefore(root, leaf)).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]),
})

const subcommandsOf = ({ leaves }: Outline, root: Step): ReadonlyMap<string, Subcommand> => {
  const mounted = new Map<Command<unknown>, Tail>()
  leaves.forEach(({ node }, index) => {
    if (node._tag !== 'Subcommands') return
    const here = tailOf(root, [index])
    for (const command of node.commands) {
      const before = mounted.get(command)
      mounted.set(command, before ? tailOf(root, [...before.leaves, index]) : here)
    }
  })
  const subcommands = new Map<string, Subcommand>()
  for (const [command, { leaves, after }] of mounted) {
    const subcommand = { leaves, after, command }
    for (const spelling of spellingsOf(command)) subcommands.set(spelling, subcommand)
  }
  return subcommands
}

const compile = (command: Command<unknown>, parent?: Plan): Plan => {
  const outline = outlineOf(command, parent?.outline)
  const root = stepOf(outline.shape, 0)
  const switches = switchesOf(outline, parent)
  const subcommands = subcommandsOf(outline, root)
  const nodes = outline.leaves.map(({ node }) => node)
  const mounts = nodes.filter((node) => node._tag === 'Subcommands')
  const defaultName = mounts.find(({ info }) => info.default !== undefined)?.info.default
  const tail = (tag: 'Rest' | 'Subcommands'): Tail | undefined => {
    const leaves = [...nodes.keys()].filter((index) => nodes[index]?._tag === tag)
    return leaves.length > 0 ? tailOf(root, leaves) : undefined
  }
  return {
    outline,
    root,
    switches,
    lastSpecialCode: Math.max(
      ...`-${outline.prefixChars}${outline.argumentFiles?.prefix ?? ''}`.split('').map((char) => char.charCodeAt(0)),
    ),
    hasNumericNames: [...switches.keys()].some(looksNegative),
    takesDashedWords: nodes.some((node) => node._tag === 'Argument' && node.info.allowDash),
    readsEnv: outline.envPrefix !== undefined || nodes.some(({ info }) => info.env !== undefined),
    hasConfigFile: nodes.some((node) => node._tag === 'ConfigFile'),
    collects: nodes.some((node) => node._tag === 'Unrecognized'),
    rest: tail('Rest'),
    mount: tail('Subcommands'),
    subcommands,
    defaultCommand: defaultName === undefined ? undefined : subcommands.get(defaultName),
    hasHelpCommand: mounts.some(hasHelpCommand),
    problems: problemsOf(outline, root, switches),
    below: new Map(),
  }
}

const plans = new WeakMap<Command<unknown>, Plan>()

/** A command's plan. That of a subcommand depends on the commands above it, so its parent's plan keeps it. */
export const planOf = (command: Command<unknown>, parent?: Plan): Plan => {
  const cache = parent ? parent.below : plans
  const known = cache.get(command)
  if (known) return known
  const plan = compile(command, parent)
  cache.set(command, plan)
  return plan
}
