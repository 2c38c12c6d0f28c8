// Tells what became of each leaf in a parse. Evaluation only lists the steps that it visits, and only when it is asked
// to. All the rest of the work is here, so a plain parse neither does it nor loads it.

import type { TraceEntry } from '../outcome/trace.js'
import { type Leaf, leavesOf } from '../outline/shape.js'
import { gotNothing } from './divide/index.js'
import type { Visit } from './evaluate/attempt.js'
import { FAILED } from './evaluate/index.js'
import type { Evaluation, Scope } from './evaluate/scope.js'
import type { StepOf } from './plan/step.js'
import { usesOf } from './uses.js'

/** Where a visit stands. */
interface Surroundings {
  readonly scope: Scope
  readonly rounds: ReadonlyArray<number>
  /** Something above it succeeded all the same, as `unless` does, so what it lacks is not missing. */
  readonly mayLack: boolean
}

const addCommand = ({ scope, log }: Evaluation, mayLack: boolean, entries: TraceEntry[]): void => {
  for (const tree of log.visits) addVisit(tree, { scope, rounds: [], mayLack }, entries)
}

const addLeaf = (leaf: Leaf, visit: Visit, { scope, rounds, mayLack }: Surroundings, entries: TraceEntry[]): void => {
  const { segment, below } = scope
  const position = { outline: segment.plan.outline, rounds, leaf }
  const uses = usesOf(leaf, visit, scope)
  const last = uses.at(-1)
  const isValid = visit.value !== FAILED
  const value = isValid ? visit.value : undefined
  const { node } = leaf
  const hasSubcommand = node._tag === 'Subcommands' && below && (last || node.info.default !== undefined)
  if (last && (isValid || !gotNothing(visit.input))) {
    entries.push({ _tag: 'Read', ...position, uses, words: last.words, source: last.source, isValid, value })
  } else if (isValid || hasSubcommand)
    entries.push({ _tag: 'Default', ...position, by: leaf, value, files: scope.configFiles?.get(leaf) })
  else if (!mayLack) entries.push({ _tag: 'Missing', ...position })
  if (hasSubcommand) addCommand(below, mayLack, entries)
}

const addDefaults = ({ step, value }: Visit, { scope, rounds }: Surroundings, entries: TraceEntry[]): void => {
  const { outline } = scope.segment.plan
  for (const leaf of leavesOf(step.shape))
    entries.push({ _tag: 'Default', outline, rounds, leaf, by: step.shape, value })
}

/** A repetition that is short of rounds visits one more, with no input of its own, to learn what a round needs. */
const addRounds = (step: StepOf<'Repeat'>, tree: Visit, around: Surroundings, entries: TraceEntry[]): void => {
  const { scope, rounds, mayLack } = around
  const isEmpty = ({ input: { given, from, to } }: Visit): boolean =>
    from === to && given.every(({ setting }) => setting?.roundsAwaited !== undefined)
  // In a repetition that succeeds, every round went into the value, even one that only a `setting` makes.
  const telling = tree.children.filter((round) => tree.value !== FAILED || round.value === FAILED || !isEmpty(round))
  for (const [index, round] of telling.entries()) addVisit(round, { ...around, rounds: [...rounds, index] }, entries)
  if (telling.length < step.shape.min && !telling.some(isEmpty) && !mayLack) {
    const { outline } = scope.segment.plan
    entries.push({ _tag: 'MissingRounds', outline, rounds, repetition: step.shape, found: telling.length })
  }
}

const addVisit = (tree: Visit, outer: Surroundings, entries: TraceEntry[]): void => {
  const { step, value, children } = tree
  const around = value === FAILED ? outer : { ...outer, mayLack: true }
  if (step.tag === 'Leaf') addLeaf(step.shape, tree, outer, entries)
  else if (children.length === 0 && value !== FAILED) addDefaults(tree, around, entries)
  else if (step.tag === 'Repeat') addRounds(step, tree, around, entries)
  else if (step.tag === 'Choice' && children.length === 0 && gotNothing(tree.input) && !around.mayLack) {
    const { outline } = around.scope.segment.plan
    entries.push({ _tag: 'MissingChoice', outline, rounds: around.rounds, choice: step.shape })
  } else for (const child of children) addVisit(child, around, entries)
}

export const entriesOf = (evaluation: Evaluation | undefined): ReadonlyArray<TraceEntry> => {
  const entries: TraceEntry[] = []
  if (evaluation) addCommand(evaluation, false, entries)
  return entries
}
