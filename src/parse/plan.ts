// What a command is compiled into, once: its steps, and the tables that the scan looks tokens up in.

import type { Command } from '../description/command.js'
import { stopsTheParse } from '../description/naming.js'
import { type Outline, outlineOf } from '../description/outline.js'
import type { Leaf } from '../description/shape.js'
import { arityOf, type Nargs, nargsOf } from '../description/value.js'
import type { Problem } from '../outcome/problems.js'
import { problemsOf } from './check.js'
import { NO_TAILS, type Tails, tailsOf } from './mounts.js'
import { type Key, type Step, stepOf } from './step.js'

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

export interface Plan {
  readonly outline: Outline
  readonly root: Step
  readonly switches: ReadonlyMap<string, Switch>
  /** A token that starts with a higher code unit than this is a plain word. */
  readonly lastSpecialCode: number
  readonly hasEqualsInName: boolean
  readonly hasNumericNames: boolean
  readonly takesDashedWords: boolean
  readonly readsEnv: boolean
  readonly hasConfigFile: boolean
  readonly collects: boolean
  readonly tails: Tails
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

const compile = (command: Command<unknown>, parent?: Plan): Plan => {
  const outline = outlineOf(command, parent?.outline)
  const { leaves, prefixChars, argumentFiles, envPrefix } = outline
  const root = stepOf(outline.shape, 0)
  const switches = switchesOf(outline, parent)
  const names = [...switches.keys()]
  const kinds = new Set(leaves.map(({ node }) => node._tag))
  const tails = kinds.has('Rest') || kinds.has('Subcommands') ? tailsOf(outline, root) : NO_TAILS
  const specials = `-${prefixChars}${argumentFiles?.prefix ?? ''}`.split('')
  return {
    outline,
    root,
    switches,
    lastSpecialCode: Math.max(...specials.map((char) => char.charCodeAt(0))),
    hasEqualsInName: names.some((name) => name.includes('=')),
    hasNumericNames: names.some(looksNegative),
    takesDashedWords: leaves.some(({ node }) => node._tag === 'Argument' && node.info.allowDash),
    readsEnv: envPrefix !== undefined || leaves.some(({ node }) => node.info.env !== undefined),
    hasConfigFile: kinds.has('ConfigFile'),
    collects: kinds.has('Unrecognized'),
    tails,
    problems: problemsOf(outline, root, switches, tails),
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
