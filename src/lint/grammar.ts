// Branches and positionals that no command line can reach, and choices whose result doesn't say which branch won.

import { constantGetterOf, kindOf } from '../outline/leaf-kinds.js'
import { labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { variableOf } from '../outline/setting-names.js'
import { childrenOf, type Leaf, leavesOf, type Shape } from '../outline/shape.js'
import { groupBy } from '../support/collections.js'
import { quote } from '../text/escape-terminal.js'
import { type Advice, adviceOf } from './advice.js'
import { coversTerms, type Term, termsOf } from './covers.js'

const labelsIn = (shape: Shape): string => leavesOf(shape).map(labelOf).join(' ')

const titleOfBranch = (branches: ReadonlyArray<Shape>, index: number): string => {
  const name = branches
    .slice(index, index + 1)
    .map(labelsIn)
    .join('')
  return name === '' ? `branch ${index + 1}` : `branch ${index + 1} (${quote(name)})`
}

/** A rule can only narrow what a branch accepts, so a branch that is covered without its rule is covered with it. */
const withoutRules = (shape: Shape): Shape =>
  shape._tag === 'Validate' || shape._tag === 'Map' ? withoutRules(shape.inner) : shape

const unreachableBranches = (branches: ReadonlyArray<Shape>, outline: Outline): ReadonlyArray<Advice> => {
  const terms = branches.map(termsOf)
  return branches.flatMap((branch, index) => {
    const own = termsOf(withoutRules(branch))
    const winner = own
      ? terms.slice(0, index).findIndex((earlier) => earlier && coversTerms(earlier, own, outline))
      : -1
    if (winner < 0) return []
    const message = `${titleOfBranch(branches, index)} of a choice can never win, since ${titleOfBranch(branches, winner)} accepts all that it does; put the narrower branch first, or give each an option of its own`
    return [adviceOf('UnreachableBranch', outline, labelsIn(branch), message)]
  })
}

/** An old or hidden name for another flag is meant to give what that one gives. */
const isOwnFlag = (shape: Shape): shape is Leaf =>
  shape._tag === 'Leaf' && !shape.notes.hidden && !shape.node.info.deprecated

/** What a flag gives when it is typed. Any other leaf stands for itself, and so is like no other. */
const resultOfFlag = (leaf: Leaf): unknown => {
  const getValue = constantGetterOf(leaf)
  // All counts are alike.
  return getValue ? getValue() : kindOf(leaf).addsUp ? kindOf(leaf) : leaf
}

const indistinctBranches = (branches: ReadonlyArray<Shape>, outline: Outline): ReadonlyArray<Advice> =>
  [...groupBy(branches.filter(isOwnFlag), resultOfFlag).values()].flatMap((leaves) => {
    const names = [...new Set(leaves.map(labelOf))]
    const message = `a choice can't tell ${names.map(quote).join(' from ')}, since they give the same value; use flagAs, with a different value for each`
    return names.length > 1 ? [adviceOf('IndistinctBranches', outline, names.join(' '), message)] : []
  })

const isWordsOnly = ({ leaf }: Term, outline: Outline): boolean =>
  leaf.node._tag === 'Argument' && variableOf(leaf, outline) === undefined && !leaf.node.info.key

/** An earlier positional takes as many words as it can, so after one with no limit, an optional one gets none. */
const unreachablePositionals = (parts: ReadonlyArray<Shape>, outline: Outline): ReadonlyArray<Advice> => {
  const terms = parts.flatMap((part) => termsOf(part) ?? []).filter((term) => isWordsOnly(term, outline))
  const first = terms.find(({ max }) => max === Infinity)
  const later = first ? terms.slice(terms.indexOf(first) + 1).filter(({ min }) => min === 0) : []
  return later.map(({ leaf }) => {
    const [name, taker] = [labelOf(leaf), labelOf(first?.leaf ?? leaf)]
    const message = `the positional ${quote(name)} never gets a word, since ${quote(taker)} takes them all; move it before that one, or make it an option`
    return adviceOf('UnreachablePositional', outline, name, message)
  })
}

const adviceOnShape = (shape: Shape, outline: Outline): ReadonlyArray<Advice> => {
  const below = childrenOf(shape).flatMap((child) => adviceOnShape(child, outline))
  if (shape._tag === 'Product') return [...unreachablePositionals(shape.parts, outline), ...below]
  if (shape._tag !== 'Choice') return below
  return [...unreachableBranches(shape.branches, outline), ...indistinctBranches(shape.branches, outline), ...below]
}

export const adviceOnGrammar = (outline: Outline): ReadonlyArray<Advice> => adviceOnShape(outline.shape, outline)
