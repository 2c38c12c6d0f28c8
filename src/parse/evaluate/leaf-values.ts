// Evaluates a leaf from what was given to it.

import { none, some } from 'fp-ts/lib/Option.js'
import type { ArgumentNode, SubcommandsNode } from '../../description/tree.js'
import { itemAt, type Refusal, type Value, type Values } from '../../description/value.js'
import type { Place } from '../../outcome/errors.js'
import { addFinding } from '../../outcome/findings.js'
import { aboutLeaves } from '../../outcome/subject.js'
import { labelOf } from '../../outline/naming.js'
import { isSecret } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { castTo } from '../../support/cast.js'
import { truthOf } from '../../support/conversions.js'
import type { Input } from '../divide/input.js'
import type { StepOf } from '../plan/step.js'
import {
  firstValueIndexOf,
  firstValueOf,
  isInput,
  isOptionName,
  textsOf,
  tokenIndexOf,
  typedIn,
  valuesOf,
} from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { FAILED, fail, placeOfOccurrence, placeOfWord, type Scope, warn } from './scope.js'

const failAsMissing = (leaf: Leaf, scope: Scope): typeof FAILED =>
  fail(scope, { _tag: 'Missing', arguments: [labelOf(leaf)], ...aboutLeaves([leaf]) })

const warnOfDeprecation = (
  kind: 'option' | 'argument' | 'command',
  name: string,
  deprecated: true | string,
  place: Place,
  scope: Scope,
): void => warn(scope, { _tag: 'Deprecated', kind, name, ...(deprecated !== true && { advice: deprecated }), ...place })

/** A leaf that is marked `once` was given again. That is an error, and gives `FAILED`, or else it is a warning. */
export const reportSecondUse = (leaf: Leaf, second: Occurrence, scope: Scope): unknown => {
  const argument = labelOf(leaf)
  const place = placeOfOccurrence(scope, second)
  return leaf.node.info.once === 'warn'
    ? warn(scope, { _tag: 'Repeated', argument, ...place })
    : fail(scope, { _tag: 'TooMany', argument, limit: 1 }, place)
}

const nameOf = ({ target }: Occurrence, leaf: Leaf): string =>
  isOptionName(target) ? target.name : 'name' in leaf.node ? leaf.node.name : (leaf.names.at(-1) ?? labelOf(leaf))

const refuse = (leaf: Leaf, refusal: Refusal, place: Place, scope: Scope): typeof FAILED =>
  fail(scope, { _tag: 'InvalidValue', argument: labelOf(leaf), refusal, ...aboutLeaves([leaf]) }, place)

const readValue = (
  leaf: Leaf,
  reader: Value<unknown>,
  word: string,
  occurrence: Occurrence,
  index: number,
  scope: Scope,
): unknown => {
  const { context } = scope.tokens
  if (isSecret(leaf)) context.onSecret?.(word)
  const result = reader.read(word, context)
  return result._tag === 'Right'
    ? result.right
    : refuse(leaf, result.left, placeOfOccurrence(scope, occurrence, firstValueIndexOf(occurrence) + index), scope)
}

const readValues = (
  leaf: Leaf,
  reader: Value<unknown> | Values<unknown>,
  occurrence: Occurrence,
  scope: Scope,
): unknown => {
  if (reader._tag === 'Value')
    return readValue(leaf, reader, firstValueOf(occurrence, scope.tokens), occurrence, 0, scope)
  const results = valuesOf(occurrence, scope.tokens).map((word, index) => {
    const item = itemAt(reader, index)
    return item ? readValue(leaf, item, word, occurrence, index, scope) : word
  })
  return results.includes(FAILED) ? FAILED : reader.build(results)
}

/** A positional's result for each of its words. */
export const readWords = (
  leaf: Leaf,
  { name, reader, info }: ArgumentNode,
  { from, to }: Input,
  scope: Scope,
): ReadonlyArray<unknown> => {
  const { list, context } = scope.tokens
  const { words, irregularities } = scope.segment
  // A word that looks like an option is only for a positional that allows it.
  const refused = info.allowDash ? undefined : irregularities?.dashed
  if (info.deprecated) warnOfDeprecation('argument', name, info.deprecated, placeOfWord(scope, from), scope)
  const isSecretWord = isSecret(leaf)
  // Each word is replaced by its result.
  const results: unknown[] = textsOf(words, list, from, to)
  for (let index = 0; index < results.length; index++) {
    const word = castTo<string>(results[index])
    if (isSecretWord) context.onSecret?.(word)
    const result = refused?.has(tokenIndexOf(words, from + index)) ? undefined : reader.read(word, context)
    if (result?._tag === 'Right') results[index] = result.right
    else if (result) results[index] = refuse(leaf, result.left, placeOfWord(scope, from + index), scope)
    else results[index] = fail(scope, { _tag: 'Unrecognized', words: [word] }, placeOfWord(scope, from + index))
  }
  return results
}

const readRest = (leaf: Leaf, occurrence: Occurrence, { tokens }: Scope): ReadonlyArray<string> => {
  const words = valuesOf(occurrence, tokens)
  if (isSecret(leaf)) for (const word of words) tokens.context.onSecret?.(word)
  return words
}

const readSubcommand = (
  leaf: Leaf,
  { info }: SubcommandsNode,
  chosen: Occurrence | undefined,
  scope: Scope,
): unknown => {
  const command = scope.segment.child?.plan.outline.command
  if (!command || !scope.below || (!chosen && info.default === undefined)) return failAsMissing(leaf, scope)
  const { deprecated } = command.info
  if (chosen && deprecated) {
    warnOfDeprecation(
      'command',
      firstValueOf(chosen, scope.tokens),
      deprecated,
      placeOfOccurrence(scope, chosen),
      scope,
    )
  }
  // A default that nothing was typed for is at fault only if a branch turns to it.
  if (!chosen) for (const error of scope.below.errors) addFinding(scope.errors, error)
  return scope.below.value === FAILED ? FAILED : { _tag: command.name, value: scope.below.value }
}

/** The value of a leaf that nothing was given to. */
export const valueWhenAbsent = (leaf: Leaf, scope: Scope): unknown => {
  const { node } = leaf
  switch (node._tag) {
    case 'Flag':
      return false
    case 'Count':
      return 0
    case 'Help':
    case 'Version':
      return undefined
    case 'Rest':
      return []
    case 'Unrecognized':
      return scope.leftovers
    case 'ConfigFile': {
      const path = scope.configFiles?.get(leaf)
      return path === undefined ? none : some(path)
    }
    case 'Subcommands':
      return readSubcommand(leaf, node, undefined, scope)
    case 'Option':
    case 'Toggle':
    case 'Constant':
    case 'Argument':
    case 'Setting':
      return failAsMissing(leaf, scope)
  }
}

/** The value of a leaf after one sound occurrence, which is the nth. A flag's setting has already been checked. */
const valueWhenGiven = (leaf: Leaf, occurrence: Occurrence, nth: number, scope: Scope): unknown => {
  const { node } = leaf
  switch (node._tag) {
    case 'Option':
    case 'Argument':
    case 'Setting':
      return isInput(occurrence) ? readValues(leaf, node.reader, occurrence, scope) : failAsMissing(leaf, scope)
    case 'Flag':
      return occurrence.setting?.emptiness === undefined
    case 'Constant':
      return occurrence.setting?.emptiness ? failAsMissing(leaf, scope) : node.getValue()
    case 'Toggle':
      return occurrence.setting
        ? truthOf(firstValueOf(occurrence, scope.tokens))
        : leaf.written.includes(nameOf(occurrence, leaf))
    case 'Count':
      return occurrence.setting ? Number(firstValueOf(occurrence, scope.tokens)) : nth
    case 'Rest':
      return readRest(leaf, occurrence, scope)
    case 'Subcommands':
      return readSubcommand(leaf, node, occurrence, scope)
    case 'Help':
    case 'Version':
    case 'Unrecognized':
    case 'ConfigFile':
      return valueWhenAbsent(leaf, scope)
  }
}

/** The value of a leaf after its nth occurrence. */
const readOccurrence = (leaf: Leaf, occurrence: Occurrence, nth: number, scope: Scope): unknown => {
  const { node } = leaf
  if (occurrence.setting) scope.used.push(occurrence)
  if (node.info.deprecated) {
    const kind = 'names' in node ? 'option' : 'argument'
    warnOfDeprecation(kind, nameOf(occurrence, leaf), node.info.deprecated, placeOfOccurrence(scope, occurrence), scope)
  }
  return occurrence.fault
    ? fail(scope, { ...occurrence.fault(labelOf(leaf)), ...aboutLeaves([leaf]) }, placeOfOccurrence(scope, occurrence))
    : valueWhenGiven(leaf, occurrence, nth, scope)
}

/** The value of a leaf's first occurrence. Most go straight to their reader. */
export const readFirstOccurrence = (
  { shape, plainReader }: StepOf<'Leaf'>,
  occurrence: Occurrence,
  scope: Scope,
): unknown => {
  if (plainReader === undefined || occurrence.fault !== undefined || occurrence.setting !== undefined)
    return readOccurrence(shape, occurrence, 1, scope)
  const result = plainReader.read(firstValueOf(occurrence, scope.tokens), scope.tokens.context)
  if (result._tag === 'Right') return result.right
  return refuse(shape, result.left, placeOfOccurrence(scope, occurrence, firstValueIndexOf(occurrence)), scope)
}

/** A leaf's value for each of these occurrences from the command line, on its own. */
export const readEach = (step: StepOf<'Leaf'>, typed: Given, scope: Scope): ReadonlyArray<unknown> => {
  const results = new Array<unknown>(typed.length)
  for (let index = 0; index < typed.length; index++)
    results[index] = readFirstOccurrence(step, castTo(typed[index]), scope)
  return results
}

export const evaluateLeaf = (step: StepOf<'Leaf'>, input: Input, scope: Scope): unknown => {
  const leaf = step.shape
  const { node } = leaf
  const { given, from, to } = input
  if (from < to && node._tag === 'Argument') return readWords(leaf, node, input, scope)[0]
  if (given.length === 0) return valueWhenAbsent(leaf, scope)
  if (given.length === 1) return readFirstOccurrence(step, castTo(given[0]), scope)
  let value: unknown
  let nth = 0
  // Whatever was typed hides the settings. Every occurrence is checked, and the last gives the value.
  for (const occurrence of given[0]?.setting ? given : typedIn(given)) {
    nth++
    if (nth === 2 && node.info.once && reportSecondUse(leaf, occurrence, scope) === FAILED) value = FAILED
    const next = readOccurrence(leaf, occurrence, nth, scope)
    if (value !== FAILED) value = next
  }
  return value
}
