// Tells what became of each leaf in a parse. Evaluation only lists the steps that it visits, and only when it is asked
// to. All the rest of the work is here, so a plain parse neither does it nor loads it.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { TraceEntry } from '../outcome/trace.js'
import { type Leaf, leavesOf } from '../outline/shape.js'
import { FAILED, scopeOf } from './evaluate/index.js'
import type { Scope, Visit, WatchedSegment } from './evaluate/scope.js'
import type { Step, StepOf } from './plan/step.js'
import { hasInput, lastSegmentOf, scanArgv } from './scan/index.js'
import type { Scan } from './scan/segment.js'
import type { Tokens } from './scan/tokens.js'
import { evaluateSegment } from './segments/index.js'
import { usesOf } from './uses.js'

interface VisitTree extends Visit {
  readonly children: ReadonlyArray<VisitTree>
}

/** `unless` goes straight to the parts of its product, and to the eager parser inside the first of them. */
const childrenVisitedBy = ({ tag, children }: Step): ReadonlyArray<Step | undefined> => {
  const parts = children[0]?.children ?? []
  return tag === 'Unless' ? [...parts, parts[0]?.inner] : children
}

/** A step is listed after its children, so those are on top of the stack when it comes. */
const treesOf = (visits: ReadonlyArray<Visit>): ReadonlyArray<VisitTree> => {
  const stack: VisitTree[] = []
  for (const visit of visits) {
    const own = new Set(childrenVisitedBy(visit.step))
    const start = stack.findLastIndex(({ step }) => !own.has(step)) + 1
    stack.push({ ...visit, children: stack.splice(start) })
  }
  return stack
}

const gotNothing = ({ input: { given, from, to } }: Visit): boolean => from === to && !hasInput(given)

/** Where a visit stands. */
interface Surroundings {
  readonly scope: Scope
  readonly rounds: ReadonlyArray<number>
  /** Something above it succeeded all the same, as `unless` does, so what it lacks is not missing. */
  readonly mayLack: boolean
}

const addSegment = (segment: WatchedSegment, tokens: Tokens, mayLack: boolean, entries: TraceEntry[]): void => {
  const scope = scopeOf(segment, tokens)
  for (const tree of treesOf(segment.visits ?? [])) addVisit(tree, { scope, rounds: [], mayLack }, entries)
}

const addLeaf = (leaf: Leaf, visit: Visit, { scope, rounds, mayLack }: Surroundings, entries: TraceEntry[]): void => {
  const { plan, child } = scope.segment
  const position = { outline: plan.outline, rounds, leaf }
  const uses = usesOf(leaf, visit, scope)
  const last = uses.at(-1)
  const isValid = visit.value !== FAILED
  const value = isValid ? visit.value : undefined
  const { node } = leaf
  const hasSubcommand = node._tag === 'Subcommands' && child && (last || node.info.default !== undefined)
  if (last && (isValid || !gotNothing(visit))) {
    entries.push({ _tag: 'Read', ...position, uses, words: last.words, source: last.source, isValid, value })
  } else if (isValid || hasSubcommand) entries.push({ _tag: 'Default', ...position, by: leaf, value })
  else if (!mayLack) entries.push({ _tag: 'Missing', ...position })
  if (hasSubcommand) addSegment(child, scope.tokens, mayLack, entries)
}

const addDefaults = ({ step, value }: Visit, { scope, rounds }: Surroundings, entries: TraceEntry[]): void => {
  const { outline } = scope.segment.plan
  for (const leaf of leavesOf(step.shape))
    entries.push({ _tag: 'Default', outline, rounds, leaf, by: step.shape, value })
}

/** A repetition that is short of rounds visits one more, with no input, to learn what a round needs. */
const addRounds = (step: StepOf<'Repeat'>, tree: VisitTree, around: Surroundings, entries: TraceEntry[]): void => {
  const { scope, rounds, mayLack } = around
  const isEmpty = ({ input: { given, from, to } }: Visit): boolean => given.length === 0 && from === to
  const telling = tree.children.filter((round) => !isEmpty(round) || round.value === FAILED)
  for (const [index, round] of telling.entries()) addVisit(round, { ...around, rounds: [...rounds, index] }, entries)
  if (telling.length < step.shape.min && !telling.some(isEmpty) && !mayLack) {
    const { outline } = scope.segment.plan
    entries.push({ _tag: 'MissingRounds', outline, rounds, repetition: step.shape, found: telling.length })
  }
}

const addVisit = (tree: VisitTree, outer: Surroundings, entries: TraceEntry[]): void => {
  const { step, value, children } = tree
  const around = value === FAILED ? outer : { ...outer, mayLack: true }
  if (step.tag === 'Leaf') addLeaf(step.shape, tree, outer, entries)
  else if (children.length === 0 && value !== FAILED) addDefaults(tree, around, entries)
  else if (step.tag === 'Repeat') addRounds(step, tree, around, entries)
  else if (step.tag === 'Choice' && children.length === 0 && gotNothing(tree) && !around.mayLack) {
    const { outline } = around.scope.segment.plan
    entries.push({ _tag: 'MissingChoice', outline, rounds: around.rounds, choice: step.shape })
  } else for (const child of children) addVisit(child, around, entries)
}

/** Asks the evaluation of a scanned line to list its visits. */
export const watch = ({ segment }: Scan): void => {
  for (let next: WatchedSegment | undefined = segment; next; next = next.child) next.visits = []
}

/** The entries of a watched line. One that has not been evaluated, as when it asks for help, is evaluated here. */
export const entriesOf = ({ segment, tokens }: Scan): ReadonlyArray<TraceEntry> => {
  if (lastSegmentOf(segment).plan.problems.length > 0) return []
  const root: WatchedSegment = segment
  if (root.visits?.length === 0) evaluateSegment(root, tokens)
  const entries: TraceEntry[] = []
  addSegment(root, tokens, false, entries)
  return entries
}

/**
 * The entries of a line's first reading, for a caller that has no use for the result, and need not load what makes it.
 */
export const traceEntries = (
  command: Command<unknown>,
  argv: ReadonlyArray<string>,
  context: Context = {},
): ReadonlyArray<TraceEntry> => {
  const scan = scanArgv(command, argv, context)
  watch(scan)
  return entriesOf(scan)
}
