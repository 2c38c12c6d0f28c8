// Finds what a line lacks, from the trace of its parse.

import type { Context } from '../description/context.js'
import { itemAt } from '../description/value.js'
import type { Read, TraceEntry } from '../outcome/trace.js'
import { needsInput } from '../outline/needs-input.js'
import type { Outline } from '../outline/outline.js'
import { type Choice, childrenOf, type Leaf, leavesOf, type Shape } from '../outline/shape.js'

/** Where a part of a parser stands on a line. */
export interface Position {
  readonly outline: Outline
  /** Its round in each repetition around it, the outermost first. */
  readonly rounds: ReadonlyArray<number>
}

/** A leaf, a choice or a repetition that has to be given more. */
export interface Need extends Position {
  readonly shape: Shape
  /** How many rounds a repetition has already. */
  readonly found: number
  /** For a choice that has been given options: their names, and the branches that they fit. */
  readonly undecided?: { readonly branches: ReadonlyArray<Shape>; readonly given: ReadonlySet<string> }
}

export const readsIn = (entries: ReadonlyArray<TraceEntry>): ReadonlyArray<Read> =>
  entries.filter((entry) => entry._tag === 'Read')

/** The shapes from `root` down to `target`, both included. It is empty if `target` is not there. */
const pathTo = (root: Shape, target: Shape): ReadonlyArray<Shape> => {
  if (root === target) return [root]
  for (const child of childrenOf(root)) {
    const below = pathTo(child, target)
    if (below.length > 0) return [root, ...below]
  }
  return []
}

/** Tells whether a leaf has one of these names. */
export const isNamedIn =
  (given: ReadonlySet<string> | undefined) =>
  ({ names }: Leaf): boolean =>
    names.some((name) => given?.has(name))

/** What was read for a shape at a position, in any of its own rounds. */
export const readsUnder = (
  shape: Shape,
  { outline, rounds }: Position,
  reads: ReadonlyArray<Read>,
): ReadonlyArray<Read> => {
  const leaves = new Set(leavesOf(shape))
  return reads.filter(
    (read) =>
      read.outline === outline && leaves.has(read.leaf) && rounds.every((round, depth) => read.rounds[depth] === round),
  )
}

/** Whether a branch has an option that would take what was read. */
const wouldTake = (branch: Shape, { leaf, words }: Read, context: Context): boolean =>
  leavesOf(branch).some(
    ({ names, node }) =>
      names.some((name) => leaf.names.includes(name)) &&
      (!('reader' in node) ||
        words.every((word, index) => itemAt(node.reader, index)?.read(word, context)._tag === 'Right')),
  )

/** The need to pick a branch, where the options that a choice has been given fit more than one. */
const undecidedChoiceOf = (
  choice: Choice,
  position: Position,
  reads: ReadonlyArray<Read>,
  context: Context,
): Need | undefined => {
  const own = readsUnder(choice, position, reads)
  const given = new Set(own.flatMap(({ leaf }) => leaf.names))
  const branches = choice.branches.filter(
    (branch) => needsInput(branch, isNamedIn(given)) && own.every((read) => wouldTake(branch, read, context)),
  )
  return branches.length > 1 ? { ...position, shape: choice, found: 0, undecided: { branches, given } } : undefined
}

/**
 * The outermost thing to ask about, for a need that the trace reports. A leaf in a round that has nothing is not asked
 * for alone, since the repetition needs more rounds. Nor is a leaf of a branch that the user has yet to pick.
 */
const widened = (need: Need, reads: ReadonlyArray<Read>, context: Context): Need => {
  const { outline, rounds } = need
  let depth = 0
  for (const shape of pathTo(outline.shape, need.shape).slice(0, -1)) {
    const position = { outline, rounds: rounds.slice(0, depth) }
    const choice = shape._tag === 'Choice' ? undecidedChoiceOf(shape, position, reads, context) : undefined
    if (choice) return choice
    if (shape._tag !== 'Repeat') continue
    const found = rounds[depth++] ?? 0
    if (readsUnder(shape, { outline, rounds: rounds.slice(0, depth) }, reads).length === 0)
      return { ...position, shape, found }
  }
  return need
}

const needOf = (entry: TraceEntry): ReadonlyArray<Need> => {
  const { outline, rounds } = entry
  if (entry._tag === 'Missing') return [{ outline, rounds, shape: entry.leaf, found: 0 }]
  if (entry._tag === 'MissingChoice') return [{ outline, rounds, shape: entry.choice, found: 0 }]
  return entry._tag === 'MissingRounds' ? [{ outline, rounds, shape: entry.repetition, found: entry.found }] : []
}

/** What a line lacks, in written order. */
export const needsIn = (entries: ReadonlyArray<TraceEntry>, context: Context): ReadonlyArray<Need> => {
  const reads = readsIn(entries)
  const needs = entries.flatMap(needOf).map((need) => widened(need, reads, context))
  // The leaves of one empty round, or of one branch, all give the same need.
  return needs.filter(({ shape, rounds }, index) => {
    const before = needs[index - 1]
    return before?.shape !== shape || before.rounds.join() !== rounds.join()
  })
}

/** Whether a `validate` sees a shape's value, in its own command or in one above. */
export const isUnderRule = (shape: Shape, { shape: root, parent, command }: Outline): boolean =>
  pathTo(root, shape).some(({ _tag }) => _tag === 'Validate') ||
  (parent?.leaves.some(
    (leaf) => leaf.node._tag === 'Subcommands' && leaf.node.commands.includes(command) && isUnderRule(leaf, parent),
  ) ??
    false)
