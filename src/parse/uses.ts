// What a leaf was given, as the uses of a trace.

import type { Source } from '../description/tree.js'
import { withSubjectHidden } from '../outcome/subject.js'
import type { Use } from '../outcome/trace.js'
import { publicSpellingOf } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import type { Visit } from './evaluate/attempt.js'
import { placeOfOccurrence, placeOfToken } from './evaluate/index.js'
import type { Scope } from './evaluate/scope.js'
import { spansOf, spellingOf, tokenIndexOf, typedIn, valueSpansFrom, valuesOf } from './scan/index.js'
import type { Occurrence } from './scan/occurrence.js'

const typedAs = (leaf: Leaf, typed: string): Source => ({ _tag: 'Argv', spelling: publicSpellingOf(leaf, typed) })

const useOfOccurrence = (leaf: Leaf, occurrence: Occurrence, scope: Scope): Use => ({
  ...withSubjectHidden(placeOfOccurrence(scope, occurrence)),
  leaf,
  words: valuesOf(occurrence, scope.tokens),
  source: occurrence.setting?.origin ?? typedAs(leaf, spellingOf(occurrence, scope.tokens)),
  spans: spansOf(occurrence, scope.tokens),
})

const useOfWord = (leaf: Leaf, nth: number, scope: Scope): Use => {
  const index = tokenIndexOf(scope.segment.words, nth)
  const word = scope.tokens.list[index] ?? ''
  return {
    ...withSubjectHidden(placeOfToken(scope, index)),
    leaf,
    words: [word],
    source: typedAs(leaf, word),
    spans: valueSpansFrom(scope.tokens, index, 1),
  }
}

/** Whatever was typed hides a leaf's settings. */
export const usesOf = (leaf: Leaf, { input, value }: Visit, scope: Scope): ReadonlyArray<Use> => {
  const { given, from, to } = input
  if (from < to) return [useOfWord(leaf, from, scope)]
  if (leaf.node._tag === 'Unrecognized' && Array.isArray(value) && value.length > 0) {
    const { path } = scope.segment.plan.outline
    return [{ path, leaf, words: value, source: typedAs(leaf, value[0]), spans: [] }]
  }
  const typed = typedIn(given)
  return (typed.length > 0 ? typed : given).map((occurrence) => useOfOccurrence(leaf, occurrence, scope))
}
