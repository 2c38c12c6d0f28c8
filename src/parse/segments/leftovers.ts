// Settles which of a segment's tokens its positionals get, and what becomes of those that no leaf takes.

import { aboutTokens } from '../../outcome/subject.js'
import { marksFile } from '../../outline/token-looks.js'
import { MAX_FINDINGS } from '../../support/limits.js'
import { countsOf, fail, placeOfToken } from '../evaluate/index.js'
import type { Scope } from '../evaluate/scope.js'
import { atLeast, most } from '../plan/index.js'
import {
  EMPTY,
  handBackWords,
  hasLeftoversKept,
  lastSegmentOf,
  namePartOf,
  nonGreedyListsFor,
  startsLikeOption,
  tokenIndexesFrom,
  withoutSpareValues,
  wordsForWrittenOrder,
} from '../scan/index.js'
import type { Given } from '../scan/occurrence.js'
import type { Leftover, Segment } from '../scan/segment.js'

/** Options with `greedy: false` hand back as many values as the positionals lack words. */
const reclaimWords = (given: Given, scope: Scope): void => {
  const { segment } = scope
  const lists = nonGreedyListsFor(segment)
  if (lists === undefined) return
  const counts = countsOf(segment.plan.root, withoutSpareValues(given, lists), 'viable', scope)
  const { length } = segment.words
  const inWrittenOrder = atLeast(counts, length + wordsForWrittenOrder(segment, lists))
  const wanted = inWrittenOrder < Infinity ? inWrittenOrder : atLeast(counts, length)
  if (wanted < Infinity) handBackWords(segment, lists, wanted - length)
}

/** Reclaims any words that the positionals lack, and gives how many words they get. The others are left over. */
export const settleWords = (given: Given, scope: Scope): number => {
  reclaimWords(given, scope)
  const { words, plan } = scope.segment
  const { root } = plan
  if (root.hasFixedCounts) return Math.min(words.length, root.maxWords)
  if (words.length <= most(countsOf(root, given, 'viable', scope))) return words.length
  return Math.min(
    words.length,
    most(countsOf(root, given, hasLeftoversKept(scope.segment) ? 'excluded' : 'lacking', scope)),
  )
}

/** Words from different lines of argument files are different errors, so that each can say where it is. */
const refuseLeftovers = (leftovers: ReadonlyArray<Leftover>, scope: Scope): void => {
  const errors = new Map<string, { readonly words: string[]; readonly indexes: number[] }>()
  for (const { at, word } of leftovers) {
    const place = placeOfToken(scope, at)
    const key = place.origin?._tag === 'ArgumentFile' ? `${place.origin.line} ${place.origin.file}` : ''
    const known = errors.get(key)
    const { words, indexes } = known ?? { words: [], indexes: [] }
    words.push(word)
    indexes.push(at)
    if (known) continue
    if (errors.size < MAX_FINDINGS) errors.set(key, { words, indexes })
    fail(scope, { _tag: 'Unrecognized', words }, { ...place, ...aboutTokens(indexes) })
  }
}

/** The leftovers, with the `--` that stood among them if another parser would read them differently without it. */
const withDashesIfNeeded = (leftovers: ReadonlyArray<Leftover>, { dashesAt, plan }: Segment): ReadonlyArray<string> => {
  const words = leftovers.map(({ word }) => word)
  const cut = dashesAt === undefined ? -1 : leftovers.findIndex(({ at }) => at > dashesAt)
  if (cut < 0) return words
  const isLikeOption = (word: string): boolean =>
    word.length > 1 && (word.startsWith('-') || startsLikeOption(word, plan))
  const isNeeded = words.some((word, index) =>
    // An unknown option before `--` might take the words behind it as its values.
    index < cut
      ? isLikeOption(word) && namePartOf(word, plan.outline) === word
      : isLikeOption(word) || marksFile(word, plan.outline.argumentFiles),
  )
  return isNeeded ? words.toSpliced(cut, 0, '--') : words
}

/** What nothing took goes to the nearest `unrecognized`, here or above, and without one it is an error. */
export const settleLeftovers = (
  taken: number,
  fromBelow: ReadonlyArray<Leftover>,
  scope: Scope,
): ReadonlyArray<Leftover> => {
  const { segment, tokens } = scope
  const extraWords = tokenIndexesFrom(segment.words, taken).map((at) => ({ at, word: tokens.list[at] ?? '' }))
  const leftovers = [...(segment.irregularities?.unknownOptions ?? []), ...extraWords, ...fromBelow].sort(
    (a, b) => a.at - b.at,
  )
  if (segment.plan.keepsLeftovers) scope.leftovers = withDashesIfNeeded(leftovers, lastSegmentOf(segment))
  else if (hasLeftoversKept(segment)) return leftovers
  else refuseLeftovers(leftovers, scope)
  return EMPTY
}
