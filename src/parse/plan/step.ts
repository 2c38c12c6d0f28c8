// A shape, with all that parsing needs to know about it before it sees a command line.

import type { Value } from '../../description/value.js'
import { isRequired, kindOf, type LeafKind, stopsTheParse, takesNoValue } from '../../outline/leaf-kinds.js'
import { isSecret } from '../../outline/secrecy.js'
import { childrenOf, type Leaf, leavesOf, type Shape } from '../../outline/shape.js'
import { castTo } from '../../support/cast.js'
import { type Counts, least, most, NO_WORDS, ONE_WORD, plus, totalsOfRounds, union, upTo } from './counts.js'

/** Steps of every tag have the same fields, so the engine compiles a walk over them for one layout, which is faster. */
export interface StepOf<Tag extends Shape['_tag']> {
  /** Its shape's `_tag`. It is repeated here, since TypeScript narrows a union only by a field of its own. */
  readonly tag: Tag
  readonly shape: Extract<Shape, { _tag: Tag }>
  readonly children: ReadonlyArray<Step>
  /** The only child of a wrapper. */
  readonly inner: Tag extends 'Leaf' | 'Product' | 'Choice' ? undefined : Step
  /** Leaves are numbered in written order, and this step has those from `first` up to `end`. */
  readonly first: number
  readonly end: number
  /** For each of its leaves, the index of the child that has it. */
  readonly childOf: ReadonlyArray<number>
  /** The numbers of words that it can take, over all command lines. */
  readonly counts: Counts
  /** The greatest of them. */
  readonly maxWords: number
  /** How many of its children can take words. */
  readonly childrenTakingWords: number
  /** Its counts are the same whatever options and settings are given. */
  readonly hasFixedCounts: boolean
  /** It holds a leaf that needs no word, such as an option, so its words alone don't decide whether it succeeds. */
  readonly dependsOnOptions: boolean
  /** For an option that takes one value and has no marks such as `once`, its reader. That is all that it needs. */
  readonly plainReader: Value<unknown> | undefined
  /** For a flag that may be left out, such as `-v` or `-h`, and has no such marks, its kind. That has its values. */
  readonly plainFlag: LeafKind | undefined
}

export type Step = { [Tag in Shape['_tag']]: StepOf<Tag> }[Shape['_tag']]

/** What an occurrence is a use of: an option's name, a subcommand's name, `rest`, or the one leaf that a setting is for. */
export interface Target {
  /** The numbers of the leaves that answer to it, ascending. Only a choice can hold more than one of them. */
  readonly leaves: ReadonlyArray<number>
}

const isSettable = ({ node }: Leaf): boolean => typeof node.info.env === 'string' || typeof node.info.key === 'string'

const hasMarks = (leaf: Leaf): boolean => Boolean(leaf.node.info.deprecated || leaf.node.info.once) || isSecret(leaf)

const plainReaderOf = (leaf: Leaf): Value<unknown> | undefined => {
  const { node } = leaf
  return node._tag === 'Option' && node.reader._tag === 'Value' && !hasMarks(leaf) ? node.reader : undefined
}

const plainFlagOf = (leaf: Leaf): LeafKind | undefined =>
  (takesNoValue(leaf) || stopsTheParse(leaf)) && !isRequired(leaf) && !hasMarks(leaf) ? kindOf(leaf) : undefined

export const hasSoundBounds = ({ min, max }: { readonly min: number; readonly max: number }): boolean =>
  Number.isSafeInteger(min) && (Number.isSafeInteger(max) || max === Infinity) && min >= 0 && max >= min

/** Over all command lines. Options and settings can stand in for words, so with those a step may take fewer. */
const possibleCountsOf = (shape: Shape, children: ReadonlyArray<Step>, hasOtherInput: boolean): Counts => {
  if (shape._tag === 'Leaf') {
    if (shape.node._tag !== 'Argument') return NO_WORDS
    return hasOtherInput ? upTo(1) : ONE_WORD
  }
  if (children.every(({ maxWords }) => maxWords === 0)) return NO_WORDS
  const each = children.map(({ counts }) => counts)
  if (shape._tag === 'Choice') return union(each)
  const all = each.reduce(plus)
  if (shape._tag === 'Fallback') return union([NO_WORDS, all])
  if (shape._tag === 'Unless') return upTo(most(all))
  if (shape._tag !== 'Repeat' || !hasSoundBounds(shape)) return all
  return totalsOfRounds(all, hasOtherInput ? 0 : shape.min, shape.max)
}

/** Whether the step itself, rather than a child, takes more or fewer words as options and settings come and go. */
const variesItsCounts = ({ _tag }: Shape, hasOtherInput: boolean): boolean =>
  _tag === 'Unless' ||
  (hasOtherInput && (_tag === 'Leaf' || _tag === 'Choice' || _tag === 'Fallback' || _tag === 'Repeat'))

/**
 * The step for a shape whose first leaf has this number. From 0, `[-v] (--all | a b)` is a product with the leaves 0 up
 * to 4, and its `childOf` is 0, 1, 1, 1. Its counts are 0 and 2, and they are not fixed, since `--all` decides.
 */
export const stepOf = (shape: Shape, first: number): Step => {
  // Each child numbers its leaves from where the one before it ended.
  const children: Step[] = []
  const childOf: number[] = []
  let end = shape._tag === 'Leaf' ? first + 1 : first
  let hasOtherInput = shape._tag === 'Leaf' && isSettable(shape)
  let childrenTakingWords = 0
  let childrenAreFixed = true
  for (const childShape of childrenOf(shape)) {
    const child = stepOf(childShape, end)
    for (; end < child.end; end++) childOf.push(children.length)
    children.push(child)
    hasOtherInput ||= child.dependsOnOptions
    childrenAreFixed &&= child.hasFixedCounts
    if (child.maxWords > 0) childrenTakingWords++
  }

  const counts = possibleCountsOf(shape, children, hasOtherInput)
  const maxWords = most(counts)
  return castTo({
    tag: shape._tag,
    shape,
    children,
    inner: 'inner' in shape ? children[0] : undefined,
    first,
    end,
    childOf,
    counts,
    maxWords,
    childrenTakingWords,
    hasFixedCounts: maxWords === 0 || (childrenAreFixed && !variesItsCounts(shape, hasOtherInput)),
    dependsOnOptions: maxWords === 0 || hasOtherInput,
    plainReader: shape._tag === 'Leaf' ? plainReaderOf(shape) : undefined,
    plainFlag: shape._tag === 'Leaf' ? plainFlagOf(shape) : undefined,
  })
}

export const leavesIn = ({ shape }: Step): ReadonlyArray<Leaf> => leavesOf(shape)

/** A step without the maps, rules and defaults around it. A repetition is not one of those. */
export const unwrapped = (step: Step): Step => (step.tag === 'Repeat' || !step.inner ? step : unwrapped(step.inner))

/** The place in `target.leaves` of the first leaf that is numbered `first` or more. */
const searchFrom = ({ leaves }: Target, first: number): number => {
  let low = 0
  for (let high = leaves.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((leaves[middle] ?? first) < first) low = middle + 1
    else high = middle
  }
  return low
}

/** The number of the first of a step's leaves that answers to a target, or -1. */
export const leafIn = (step: Step, target: Target): number => {
  const leaf = target.leaves[target.leaves.length === 1 ? 0 : searchFrom(target, step.first)] ?? -1
  return leaf >= step.first && leaf < step.end ? leaf : -1
}

export const owns = (step: Step, target: Target): boolean => leafIn(step, target) >= 0

export const childHolding = (step: Step, leaf: number): Step | undefined =>
  step.children[step.childOf[leaf - step.first] ?? -1]

/** The steps that hold a leaf, from this one down to the leaf's own. */
export const stepsDownTo = (step: Step, leaf: number): ReadonlyArray<Step> => {
  const steps: Step[] = []
  for (let next: Step | undefined = step; next; next = childHolding(next, leaf)) steps.push(next)
  return steps
}

/** The children of a step that own a target, in written order. */
export const holdersOf = (step: Step, target: Target): ReadonlyArray<Step> => {
  const holders: Step[] = []
  for (let index = searchFrom(target, step.first); index < target.leaves.length; index++) {
    const child = childHolding(step, target.leaves[index] ?? -1)
    if (child === undefined) break
    if (child !== holders.at(-1)) holders.push(child)
  }
  return holders
}

/** The branches of a choice that are still live: those that own all of these occurrences, each of which is the choice's. */
export const liveBranchesOf = (
  choice: Step,
  typed: ReadonlyArray<{ readonly target: Target }>,
): ReadonlyArray<Step> => {
  if (typed[0] === undefined) return choice.children
  const holders = holdersOf(choice, typed[0].target)
  if (typed.length === 1) return holders
  const targets = [...new Set(typed.map(({ target }) => target))]
  return holders.filter((branch) => targets.every((target) => owns(branch, target)))
}

/** Whether the options given leave a leaf in play: each choice above it has the leaf's own branch live. */
export const isInPlay = (step: Step, leaf: number, typed: ReadonlyArray<{ readonly target: Target }>): boolean => {
  const child = childHolding(step, leaf)
  if (child === undefined) return true
  const own = typed.filter(({ target }) => owns(step, target))
  return (step.tag !== 'Choice' || liveBranchesOf(step, own).includes(child)) && isInPlay(child, leaf, own)
}

export type WordRange = readonly [least: number, most: number]

/** How many words can stand before a leaf. */
export const wordsBefore = (step: Step, leaf: number): WordRange => {
  const child = childHolding(step, leaf)
  if (child === undefined) return [0, 0]
  const earlier = step.tag === 'Product' ? step.children.slice(0, step.children.indexOf(child)) : []
  return earlier.reduce<WordRange>(
    ([min, max], { counts, maxWords }) => [min + least(counts), max + maxWords],
    wordsBefore(child, leaf),
  )
}
