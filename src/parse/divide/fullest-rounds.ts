// Rounds in any order: each takes items for as long as it has a place for the next one.
//
// For `[--force] file`, the line `a --force b` gives `a --force`, and then `b`, since the first round has its file.

import { kindOf } from '../../outline/leaf-kinds.js'
import type { Leaf } from '../../outline/shape.js'
import { holdersOf, owns } from '../plan/index.js'
import type { Step, Target } from '../plan/step.js'
import { type Item, isWord } from './items.js'

/** The occurrences that one step holds in the current round. A step that holds none has no `Contents`. */
interface Contents {
  /** A product's parts that hold any, a choice's branches that hold them all, or a repetition's latest round. */
  readonly children: Map<Step, Contents>
  /** How many rounds a repetition has begun. */
  rounds: number
}

/** A count adds its occurrences up, and `once` has to see the second in order to refuse it. */
const takesAnother = (leaf: Leaf): boolean => kindOf(leaf).addsUp || leaf.node.info.once === true

/** Adds an occurrence to one child. A child with no place for it is forgotten, along with all that it held. */
const addToChild = ({ children }: Contents, child: Step, target: Target): boolean => {
  const added = owns(child, target) ? add(child, children.get(child), target) : undefined
  if (added) children.set(child, added)
  else children.delete(child)
  return added !== undefined
}

const hasPlaceIn = (step: Step, contents: Contents, isFirst: boolean, target: Target): boolean => {
  const addTo = (child: Step): boolean => addToChild(contents, child, target)
  switch (step.tag) {
    case 'Leaf':
      return isFirst || takesAnother(step.shape)
    case 'Choice': {
      // Every branch that is still possible must be offered it, so that those without a place drop out.
      const possible = isFirst ? holdersOf(step, target) : [...contents.children.keys()]
      return possible.filter(addTo).length > 0
    }
    case 'Repeat': {
      if (!isFirst && addTo(step.inner)) return true
      contents.rounds++
      return contents.rounds <= step.shape.max && addTo(step.inner)
    }
    default:
      return holdersOf(step, target).every(addTo)
  }
}

/**
 * Adds an occurrence to what a step holds. If it has no place, that gives `undefined`, and `before` is of no more use.
 */
const add = (step: Step, before: Contents | undefined, target: Target): Contents | undefined => {
  const contents = before ?? { children: new Map<Step, Contents>(), rounds: 0 }
  return hasPlaceIn(step, contents, before === undefined, target) ? contents : undefined
}

/** The most words that a step can take beside what it holds. Options that rule out a branch rule out its words too. */
const maxWordsOf = (step: Step, contents: Contents | undefined): number => {
  if (contents === undefined || step.maxWords === 0 || step.tag === 'Repeat') return step.maxWords
  if (step.tag === 'Choice') {
    return [...contents.children].reduce((most, [branch, own]) => Math.max(most, maxWordsOf(branch, own)), 0)
  }
  return step.children.reduce((sum, child) => sum + maxWordsOf(child, contents.children.get(child)), 0)
}

/** The index at which each round of `round` ends. A round may well lack something; evaluation finds that out. */
export const fullestEnds = (round: Step, items: ReadonlyArray<Item>): ReadonlyArray<number> => {
  const ends: number[] = []
  let contents: Contents | undefined
  let words = 0
  items.forEach((item, index) => {
    if (isWord(item)) words++
    else contents = add(round, contents, item.target)
    const joins = (isWord(item) || contents !== undefined) && (words === 0 || words <= maxWordsOf(round, contents))
    if (joins || index === 0) return
    ends.push(index)
    contents = isWord(item) ? undefined : add(round, undefined, item.target)
    words = isWord(item) ? 1 : 0
  })
  if (items.length > 0) ends.push(items.length)
  return ends
}
