// What the environment gives a leaf.

import type { Context } from '../../description/context.js'
import { arityOf } from '../../description/value.js'
import type { Outline } from '../../outline/outline.js'
import { variableOf } from '../../outline/setting-names.js'
import type { Leaf } from '../../outline/shape.js'
import type { Occurrence, Setting } from '../scan/occurrence.js'
import { type Content, flagContent, occurrenceOf, settingFrom, valuesContent } from './content.js'

interface Variable {
  readonly text: string
  readonly origin: Setting['origin']
}

const ENVIRONMENT_RANK = 1

/** An empty variable is unset. */
export const textOfVariable = (variable: string, env: Context['env']): string | undefined =>
  (env && Object.hasOwn(env, variable) && env[variable]) || undefined

/** The leaf's variable, if it is set. */
export const variableFor = (leaf: Leaf, outline: Outline, env: Context['env']): Variable | undefined => {
  const variable = env && variableOf(leaf, outline)
  const text = variable && textOfVariable(variable, env)
  return variable && text ? { text, origin: { _tag: 'Env', variable } } : undefined
}

const splitAtBlanks = (text: string): ReadonlyArray<string> => text.match(/\S+/g) ?? []

const contentOf = (leaf: Leaf, text: string): Content => {
  const { node } = leaf
  if (node._tag === 'Rest') return valuesContent(undefined, splitAtBlanks(text))
  if (!('reader' in node)) return flagContent(leaf, text)
  const [, mostWords] = arityOf(node.reader)
  return valuesContent(node.reader, mostWords > 1 ? splitAtBlanks(text) : [text])
}

/** The occurrence that the environment gives the leaf at this index of the outline. */
export const fromEnvironment = (
  leaf: Leaf,
  index: number,
  outline: Outline,
  env: Context['env'],
): Occurrence | undefined => {
  const variable = variableFor(leaf, outline, env)
  if (variable === undefined) return undefined
  const setting = settingFrom(variable.origin, ENVIRONMENT_RANK)
  return occurrenceOf({ leaves: [index] }, 0, setting, contentOf(leaf, variable.text))
}
