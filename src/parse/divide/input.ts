// A step's input, and which of its children each occurrence belongs to.

import { castTo } from '../../support/cast.js'
import { leafIn, owns } from '../plan/index.js'
import type { Step } from '../plan/step.js'
import { EMPTY, hasInput, isInput, rankOf, typedIn } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'

/** What a step gets from the line and the settings. */
export interface Input {
  /** The occurrences of its leaves. */
  readonly given: Given
  /** Its words are those of its segment from `from` up to `to`. */
  readonly from: number
  readonly to: number
}

export const inputOf = (given: Given, from = 0, to = 0): Input => ({ given, from, to })

/** The same words, with other occurrences. */
export const withGiven = (input: Input, given: Given): Input =>
  given === input.given ? input : inputOf(given, input.from, input.to)

export const wordCountOf = ({ from, to }: Input): number => to - from

/** Whether any of it is from the command line. */
export const isTyped = ({ given, from, to }: Input): boolean =>
  from < to || (given.length > 0 && given[0]?.setting === undefined)

/** Whether no source gave anything. It may still have flags that are set to false. */
export const gotNothing = ({ given, from, to }: Input): boolean => from === to && !hasInput(given)

/** The rank of the highest source that gives anything, or `Infinity`. A higher source has a lower rank. */
export const highestRankOf = (given: Given): number =>
  given.reduce((highest, each) => (isInput(each) ? Math.min(highest, rankOf(each)) : highest), Infinity)

/** The index after the occurrences, from `start` on, that all have one target. */
const endOfSameTarget = (given: Given, start: number): number => {
  const target = given[start]?.target
  let end = start + 1
  while (end < given.length && given[end]?.target === target) end++
  return end
}

/** For each part of a product, the occurrences of its leaves, if it has any. */
export const partition = (product: Step, given: Given): ReadonlyArray<Given | undefined> => {
  const parts = new Array<Occurrence[] | undefined>(product.children.length)
  const { childOf, first } = product
  for (let next = 0; next < given.length; ) {
    const each = castTo<Occurrence>(given[next])
    const index = castTo<number>(childOf[leafIn(product, each.target) - first])
    const part = parts[index]
    // A long line mostly repeats one option, and one copy of that run is far cheaper than growing an array.
    const end = part === undefined ? endOfSameTarget(given, next) : next + 1
    if (part === undefined) parts[index] = end === next + 1 ? [each] : given.slice(next, end)
    else part.push(each)
    next = end
  }
  return parts
}

/** A part of a product with its occurrences, before it has been dealt any words. */
export interface Part {
  readonly step: Step
  readonly given: Given
}

export const partsGiven = (product: Step, given: Given): ReadonlyArray<Part> => {
  const givens = partition(product, given)
  return product.children.map((step, index) => ({ step, given: givens[index] ?? EMPTY }))
}

/** What a live branch gets: all that was typed, and its own settings. */
export const givenToBranch = (branch: Step, given: Given): Given =>
  typedIn(given) === given ? given : given.filter(({ target }) => owns(branch, target))
