// The values that secrets have, from any source. A rule such as `validate` may put one into a message of its own.

import { bareValueGetterOf, constantGetterOf } from '../../outline/leaf-kinds.js'
import { isSecret, secretWordsIn } from '../../outline/secrecy.js'
import { variableOf } from '../../outline/setting-names.js'
import { childrenOf, leavesOf, type Shape } from '../../outline/shape.js'
import { wordOf } from '../../support/conversions.js'
import { givenTo, valuesOf } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'

/** The texts and the numbers in a value, at any depth. */
const wordsIn = (value: unknown): ReadonlyArray<string> => {
  const words: string[] = []
  const values = new Set([value])
  for (const each of values) {
    const word = each instanceof URL ? each.href : typeof each === 'boolean' ? undefined : wordOf(each)
    if (word !== undefined) words.push(word)
    else if (typeof each === 'object' && each !== null) for (const part of Object.values(each)) values.add(part)
  }
  return words
}

/** The defaults that stand for a secret, alone or with other leaves, and the constants of secret flags. */
const declaredIn = (shape: Shape): ReadonlyArray<unknown> => {
  if (shape._tag === 'Leaf') return isSecret(shape) ? [constantGetterOf(shape)?.(), bareValueGetterOf(shape)?.()] : []
  const own = shape._tag === 'Fallback' && shape.shown && leavesOf(shape).some(isSecret) ? [shape.getValue()] : []
  return [...own, ...childrenOf(shape).flatMap(declaredIn)]
}

/** An occurrence's values, with those of each round if it is a list in a config. */
export function* allValuesOf(each: Occurrence | undefined, tokens: Tokens): Iterable<string> {
  if (each) yield* valuesOf(each, tokens)
  for (const round of each?.setting?.rounds?.() ?? []) yield* allValuesOf(round, tokens)
}

export const secretValuesOf = (segment: Segment, tokens: Tokens): ReadonlyArray<string> => {
  const { outline } = segment.plan
  const secrets = outline.leaves.filter(isSecret)
  if (secrets.length === 0) return []
  const given = secrets.flatMap((leaf) => {
    const index = outline.leaves.indexOf(leaf)
    return givenTo(segment)
      .filter(({ target }) => target.leaves.includes(index))
      .flatMap((each) => [...allValuesOf(each, tokens)].flatMap((word) => secretWordsIn(word, leaf)))
  })
  const variables = secrets.map((leaf) => tokens.context.env?.[variableOf(leaf, outline) ?? ''])
  return [...given, ...wordsIn([variables, declaredIn(outline.shape)])]
}
