// Which leaves of a command the line so far still allows.
//
// An option is allowed unless the line has chosen another branch, or has used it up. A positional is allowed if the
// next word could be its own, so the walk carries the numbers of words that can stand before each step.

import type { Leaf } from '../../outline/shape.js'
import { partition } from '../divide/index.js'
import { accepts, acceptsWord, scopeOf } from '../evaluate/index.js'
import type { Scope } from '../evaluate/scope.js'
import type { Counts } from '../plan/counts.js'
import { has, least, liveBranchesOf, most, NO_WORDS, plus, totalsOfRounds, union } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { EMPTY } from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'

interface Walk {
  readonly scope: Scope
  /** How many words stand before the one being typed. */
  readonly wordsTyped: number
  readonly allowed: Set<Leaf>
}

/** What a step has, and what stands around it. */
interface Position {
  readonly given: Given
  /** The numbers of words that the steps before it can take. */
  readonly before: Counts
  /** The most words that all other steps can take. */
  readonly maxWordsOutside: number
}

/** The option whose value is being typed is not used up yet. */
const usesIn = (given: Given, { scope }: Walk): number =>
  given.filter((each) => each !== scope.segment.awaitingValue).length

const isAllowed = ({ node }: Leaf, { given, before }: Position, walk: Walk): boolean => {
  if (node._tag === 'Argument') return has(before, walk.wordsTyped)
  if ('names' in node) return !node.info.once || usesIn(given, walk) === 0
  return (node._tag === 'Rest' && node.info.afterDashes === true) || least(before) <= walk.wordsTyped
}

/** Whether the positionals whose places are certain, in a step that starts at this word, accept their words. */
const acceptsWords = (step: Step, start: number, walk: Walk): boolean => {
  if (start >= walk.wordsTyped || step.maxWords === 0) return true
  if (step.tag === 'Leaf') return acceptsWord(step, start, walk.scope)
  if (step.tag === 'Choice') return step.children.some((branch) => acceptsWords(branch, start, walk))
  if (step.tag === 'Fallback' || step.tag === 'Repeat') return true
  let next = start
  for (const part of step.children) {
    if (least(part.counts) < part.maxWords) return true
    if (!acceptsWords(part, next, walk)) return false
    next += part.maxWords
  }
  return true
}

/** The branches that own the options and have room for the words. Of those, any that accept the values are preferred. */
const allowedBranchesOf = (
  choice: Step,
  { given, before, maxWordsOutside }: Position,
  walk: Walk,
): ReadonlyArray<Step> => {
  const wordsToHold = Math.min(walk.wordsTyped, maxWordsOutside + choice.maxWords)
  const live = liveBranchesOf(choice, given).filter(({ maxWords }) => wordsToHold <= maxWordsOutside + maxWords)
  const isStartCertain = least(before) === most(before)
  const accepting = live.filter(
    (branch) =>
      given.every((each) => each.fault || accepts(branch, each, walk.scope)) &&
      (!isStartCertain || acceptsWords(branch, least(before), walk)),
  )
  return accepting.length > 0 ? accepting : live
}

const visitProduct = (product: Step, { given, before, maxWordsOutside }: Position, walk: Walk): Counts => {
  const parts = partition(product, given)
  const takingWords = product.children.filter(({ maxWords }) => maxWords > 0)
  const maxWordsBeside = (part: Step): number =>
    takingWords.reduce((sum, other) => (other === part ? sum : sum + other.maxWords), 0)
  return product.children.reduce((counts, part, index) => {
    const position = {
      given: parts[index] ?? EMPTY,
      before: plus(before, counts),
      maxWordsOutside: maxWordsOutside + (part.maxWords > 0 ? maxWordsBeside(part) : 0),
    }
    return plus(counts, visit(part, position, walk))
  }, NO_WORDS)
}

/** A new round starts afresh, so what was given binds only a repetition of one leaf, or of one round. */
const visitRepeat = (step: StepOf<'Repeat'>, { given, before, maxWordsOutside }: Position, walk: Walk): void => {
  const { inner, shape } = step
  const hasOneLeaf = step.end - step.first === 1
  if (hasOneLeaf && usesIn(given, walk) >= shape.max) return
  const position = {
    given: hasOneLeaf || shape.max === 1 ? given : EMPTY,
    before: plus(before, totalsOfRounds(inner.counts, 0, Math.max(0, shape.max - 1))),
    maxWordsOutside: shape.max === 1 ? maxWordsOutside : Infinity,
  }
  visit(inner, position, walk)
}

/** Notes a step's allowed leaves, and gives the numbers of words that its allowed part can take. */
const visit = (step: Step, position: Position, walk: Walk): Counts => {
  switch (step.tag) {
    case 'Leaf':
      if (!step.shape.notes.hidden && isAllowed(step.shape, position, walk)) walk.allowed.add(step.shape)
      return step.counts
    case 'Product':
      return visitProduct(step, position, walk)
    case 'Choice': {
      const counts = allowedBranchesOf(step, position, walk).map((branch) => visit(branch, position, walk))
      return counts.length > 0 ? union(counts) : NO_WORDS
    }
    case 'Fallback': {
      const counts = visit(step.inner, position, walk)
      return position.given.length > 0 ? counts : union([NO_WORDS, counts])
    }
    case 'Repeat':
      visitRepeat(step, position, walk)
      return step.counts
    default:
      return visit(step.inner, position, walk)
  }
}

/** The options that the line may still use, and the positionals that its next word could be. */
export const allowedLeavesOf = (segment: Segment, tokens: Tokens): ReadonlySet<Leaf> => {
  const { plan, given, words } = segment
  const scope = scopeOf(segment, tokens)
  const allowed = new Set<Leaf>()
  visit(plan.root, { given, before: NO_WORDS, maxWordsOutside: 0 }, { scope, wordsTyped: words.length, allowed })
  return allowed
}
