// What the environment gives a leaf: the text of its variable `X`, or that of the file which `X_FILE` names.

import { type Either, left } from 'fp-ts/lib/Either.js'
import type { Context } from '../../description/context.js'
import { arityOf } from '../../description/value.js'
import type { FileFault } from '../../outcome/errors.js'
import type { Outline } from '../../outline/outline.js'
import { fileVariableOf, variableOf } from '../../outline/setting-names.js'
import type { Leaf } from '../../outline/shape.js'
import { MAX_BYTES, MAX_FILE_ARGUMENTS } from '../../support/limits.js'
import type { Target } from '../plan/step.js'
import { RANKS, readFileText } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Tokens } from '../scan/tokens.js'
import { type Content, flagContent, occurrenceOf, settingFrom, valuesContent } from './content.js'

interface Variable {
  readonly text: string
  readonly origin: { readonly _tag: 'Env'; readonly variable: string }
}

/** The variable of this name, if it is set. An empty variable is unset. */
export const variableCalled = (variable: string | undefined, { env }: Context): Variable | undefined => {
  const text = variable && env && Object.hasOwn(env, variable) && env[variable]
  return variable && text ? { text, origin: { _tag: 'Env', variable } } : undefined
}

const splitAtBlanks = (text: string): ReadonlyArray<string> => text.match(/\S+/g) ?? []

const contentOfText = (leaf: Leaf, text: string): Content => {
  const { node } = leaf
  if (node._tag === 'Rest') return valuesContent(undefined, splitAtBlanks(text))
  if (!('reader' in node)) return flagContent(leaf, text)
  const [, mostWords] = arityOf(node.reader)
  return valuesContent(node.reader, mostWords > 1 ? splitAtBlanks(text) : [text])
}

/** Several leaves may share a variable, and a pipe can be read only once. */
const readOnce = (file: string, tokens: Tokens): Either<FileFault, string> => {
  tokens.valueFiles ??= new Map()
  const text =
    tokens.valueFiles.get(file) ??
    (tokens.bytes > MAX_BYTES ? left({ _tag: 'TooLarge', limit: MAX_BYTES }) : readFileText(file, tokens))
  tokens.valueFiles.set(file, text)
  return text
}

const contentOfFile = (leaf: Leaf, file: string, tokens: Tokens): Content => {
  const unusable = (fault: FileFault): Content => ({ fault: () => ({ _tag: 'BadFile', file, fault }) })
  const text = readOnce(file, tokens)
  if (text._tag === 'Left') return unusable(text.left)
  const content = contentOfText(leaf, text.right.replace(/(?:\r\n|\r|\n)$/, ''))
  const isTooLong = (content.values?.length ?? 0) > MAX_FILE_ARGUMENTS
  return isTooLong ? unusable({ _tag: 'TooManyArguments', limit: MAX_FILE_ARGUMENTS }) : content
}

/** Only evaluation knows whether this source wins, so the file is read when that says so. */
const occurrenceOfFile = (leaf: Leaf, target: Target, { text: file, origin }: Variable, tokens: Tokens): Occurrence => {
  const values: string[] = []
  let content: Content | undefined
  const load = (): Occurrence['fault'] => {
    if (content === undefined) {
      content = contentOfFile(leaf, file, tokens)
      for (const value of content.values ?? []) values.push(value)
    }
    return content.fault
  }
  return { target, at: 0, values, setting: { ...settingFrom(origin, RANKS.environment), load } }
}

/** The occurrence that the environment gives the leaf at this index of the outline. */
export const fromEnvironment = (
  leaf: Leaf,
  index: number,
  outline: Outline,
  tokens: Tokens,
): Occurrence | undefined => {
  const plain = variableCalled(variableOf(leaf, outline), tokens.context)
  const ofFile = variableCalled(fileVariableOf(leaf, outline), tokens.context)
  if (plain === undefined) return ofFile && occurrenceOfFile(leaf, { leaves: [index] }, ofFile, tokens)
  const content: Content = ofFile
    ? { fault: (argument) => ({ _tag: 'RepeatedSetting', argument, other: ofFile.origin.variable }) }
    : contentOfText(leaf, plain.text)
  return occurrenceOf({ leaves: [index] }, 0, settingFrom(plain.origin, RANKS.environment), content)
}
