// Evaluates a leaf from what was given to it.

import { none, some } from 'fp-ts/lib/Option.js'
import type { ArgumentNode, SubcommandsNode } from '../../description/tree.js'
import { itemAt, type Refusal, type Value, type Values } from '../../description/value.js'
import type { Fault, Place } from '../../outcome/errors.js'
import { aboutLeaves, lackOfAll, requirementOf } from '../../outcome/subject.js'
import { kindOf } from '../../outline/leaf-kinds.js'
import { labelOf } from '../../outline/naming.js'
import { isSecret, secretWordsIn } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { castTo } from '../../support/cast.js'
import { truthOf } from '../../support/conversions.js'
import type { Input } from '../divide/input.js'
import type { StepOf } from '../plan/step.js'
import {
  fileOfToken,
  fileOfValue,
  firstValueIndexOf,
  firstValueOf,
  isInput,
  isOptionName,
  saysFalse,
  tokenIndexOf,
  typedIn,
  valuesOf,
  wordTextsOf,
} from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { type Attempt, addLog, afterLog, attemptOf, FAILED, type Log, logOf, type Tally } from './attempt.js'
import { isPlainValue, keepsWords, plainValueOfUse } from './plain-values.js'
import { failWith, placeOfOccurrence, placeOfWord, type Scope } from './scope.js'

const failAsMissing = (leaf: Leaf, scope: Scope): Attempt => failWith(scope, lackOfAll([requirementOf(leaf)]))

const deprecationOf = (
  kind: 'option' | 'argument' | 'command',
  name: string,
  deprecated: true | string,
  place: Place,
): Log =>
  logOf({
    warnings: [{ _tag: 'Deprecated', kind, name, ...(deprecated !== true && { advice: deprecated }), ...place }],
  })

/** What is logged when a leaf that is marked `once` is given again: an error, or a warning. */
export const logOfSecondUse = (leaf: Leaf, second: Occurrence, scope: Scope): Log => {
  const argument = labelOf(leaf)
  const place = placeOfOccurrence(scope, second)
  return leaf.node.info.once === 'warn'
    ? logOf({ warnings: [{ _tag: 'Repeated', argument, ...place }] })
    : failWith(scope, { _tag: 'TooMany', argument, limit: 1 }, place).log
}

const usedNameOf = ({ target }: Occurrence, leaf: Leaf): string =>
  isOptionName(target) ? target.name : 'name' in leaf.node ? leaf.node.name : (leaf.names.at(-1) ?? labelOf(leaf))

const failAt = (leaf: Leaf, fault: Fault, occurrence: Occurrence, scope: Scope): Attempt =>
  failWith(scope, { ...fault, ...aboutLeaves([leaf]) }, placeOfOccurrence(scope, occurrence))

const failWithRefusal = (leaf: Leaf, refusal: Refusal, place: Place, scope: Scope): Attempt =>
  failWith(scope, { _tag: 'InvalidValue', argument: labelOf(leaf), refusal, ...aboutLeaves([leaf]) }, place)

const reportSecret = (leaf: Leaf, word: string, { tokens: { context } }: Scope): void => {
  if (context.onSecret) for (const piece of secretWordsIn(word, leaf)) context.onSecret(piece)
}

const readValue = (
  leaf: Leaf,
  reader: Value<unknown>,
  word: string,
  occurrence: Occurrence,
  index: number,
  scope: Scope,
): Attempt => {
  const { context } = scope.tokens
  if (isSecret(leaf)) reportSecret(leaf, word, scope)
  const result = reader.read(word, context, fileOfValue(occurrence, index, scope.tokens))
  if (result._tag === 'Right') return attemptOf(result.right)
  const place = placeOfOccurrence(scope, occurrence, firstValueIndexOf(occurrence) + index)
  return failWithRefusal(leaf, result.left, place, scope)
}

const readValues = (
  leaf: Leaf,
  reader: Value<unknown> | Values<unknown>,
  occurrence: Occurrence,
  scope: Scope,
): Attempt => {
  if (reader._tag === 'Value')
    return readValue(leaf, reader, firstValueOf(occurrence, scope.tokens), occurrence, 0, scope)
  let tally: Tally | undefined
  const results = valuesOf(occurrence, scope.tokens).map((word, index) => {
    const item = itemAt(reader, index)
    if (item === undefined) return word
    const { value, log } = readValue(leaf, item, word, occurrence, index, scope)
    tally = addLog(tally, log)
    return value
  })
  return attemptOf(results.includes(FAILED) ? FAILED : reader.build(results), tally)
}

/** The nth word was refused by its reader, or else looks like an option. */
const failWithWord = (leaf: Leaf, word: string, refusal: Refusal | undefined, nth: number, scope: Scope): Attempt =>
  refusal
    ? failWithRefusal(leaf, refusal, placeOfWord(scope, nth), scope)
    : failWith(scope, { _tag: 'Unrecognized', words: [word] }, placeOfWord(scope, nth))

/** A positional's result for each of its words. */
export const readWords = (
  leaf: Leaf,
  { name, reader, info }: ArgumentNode,
  { from, to }: Input,
  scope: Scope,
): Attempt<ReadonlyArray<unknown>> => {
  const { list, context, expansion } = scope.tokens
  const { words, irregularities } = scope.segment
  // A word that looks like an option is only for a positional that allows it.
  const refused = info.allowDash ? undefined : irregularities?.dashed
  const isSecretWord = isSecret(leaf)
  let tally = info.deprecated
    ? addLog(undefined, deprecationOf('argument', name, info.deprecated, placeOfWord(scope, from)))
    : undefined
  // Each word is replaced by its result.
  const results: unknown[] = wordTextsOf(words, list, from, to)
  if (keepsWords(reader) && !isSecretWord && !refused) return attemptOf(results, tally)
  for (let index = 0; index < results.length; index++) {
    const word = castTo<string>(results[index])
    if (isSecretWord) reportSecret(leaf, word, scope)
    // Most lines have no file and no dashed word, and then no token has to be found.
    const at = expansion || refused ? tokenIndexOf(words, from + index) : -1
    const result = refused?.has(at) ? undefined : reader.read(word, context, fileOfToken(scope.tokens, at))
    results[index] = result?._tag === 'Right' ? result.right : FAILED
    if (result?._tag !== 'Right') tally = addLog(tally, failWithWord(leaf, word, result?.left, from + index, scope).log)
  }
  return attemptOf(results, tally)
}

const readRest = (leaf: Leaf, occurrence: Occurrence, scope: Scope): ReadonlyArray<string> => {
  const words = valuesOf(occurrence, scope.tokens)
  if (isSecret(leaf)) for (const word of words) reportSecret(leaf, word, scope)
  return words
}

const readSubcommand = (
  leaf: Leaf,
  { info }: SubcommandsNode,
  chosen: Occurrence | undefined,
  scope: Scope,
): Attempt => {
  const { below } = scope
  if (!below || (!chosen && info.default === undefined)) return failAsMissing(leaf, scope)
  const { command } = below.scope.segment.plan.outline
  const value = below.value === FAILED ? FAILED : { _tag: command.name, value: below.value }
  // A default that nothing was typed for is at fault only if a branch turns to it.
  if (!chosen) return attemptOf(value, logOf({ errors: below.log.errors }))
  const { deprecated } = command.info
  if (!deprecated) return attemptOf(value)
  const word = firstValueOf(chosen, scope.tokens)
  return attemptOf(value, deprecationOf('command', word, deprecated, placeOfOccurrence(scope, chosen)))
}

/** Evaluates a leaf that nothing was given to. */
const evaluateAbsent = (leaf: Leaf, scope: Scope): Attempt => {
  const { node } = leaf
  switch (node._tag) {
    case 'Rest':
      return attemptOf([])
    case 'Unrecognized':
      return attemptOf(scope.leftovers)
    case 'ConfigFile': {
      const path = scope.configFiles?.get(leaf)?.at(-1)
      return attemptOf(path === undefined ? none : some(path))
    }
    case 'Subcommands':
      return readSubcommand(leaf, node, undefined, scope)
    default: {
      const { isRequired, valueWhenOff } = kindOf(leaf)
      return isRequired ? failAsMissing(leaf, scope) : attemptOf(valueWhenOff)
    }
  }
}

/** A false that has kept its place on the line. Only a flag has a value for that. */
const evaluateTypedFalse = (leaf: Leaf, occurrence: Occurrence, scope: Scope): Attempt => {
  const { hasNegatives, valueWhenOff } = kindOf(leaf)
  if (hasNegatives) return attemptOf(!leaf.written.includes(usedNameOf(occurrence, leaf)))
  if (valueWhenOff === false) return attemptOf(false)
  const word = firstValueOf(occurrence, scope.tokens)
  return failAt(leaf, { _tag: 'UnexpectedValue', argument: labelOf(leaf), word }, occurrence, scope)
}

/** Evaluates a leaf after one sound occurrence, which is the nth. A flag's setting has already been checked. */
const evaluateGiven = (leaf: Leaf, occurrence: Occurrence, nth: number, scope: Scope): Attempt => {
  const { node } = leaf
  const { setting } = occurrence
  if (!setting && saysFalse(occurrence)) return evaluateTypedFalse(leaf, occurrence, scope)
  switch (node._tag) {
    case 'Option':
    case 'Argument':
    case 'Setting':
      return isInput(occurrence) ? readValues(leaf, node.reader, occurrence, scope) : failAsMissing(leaf, scope)
    case 'Flag':
      return attemptOf(setting?.emptiness === undefined)
    case 'Constant':
      return setting?.emptiness ? failAsMissing(leaf, scope) : attemptOf(node.getValue())
    case 'Toggle':
      return attemptOf(
        setting ? truthOf(firstValueOf(occurrence, scope.tokens)) : leaf.written.includes(usedNameOf(occurrence, leaf)),
      )
    case 'Count':
      return attemptOf(setting?.emptiness ? 0 : setting ? Number(firstValueOf(occurrence, scope.tokens)) : nth)
    case 'Rest':
      return attemptOf(readRest(leaf, occurrence, scope))
    case 'Subcommands':
      return readSubcommand(leaf, node, occurrence, scope)
    case 'Help':
    case 'Version':
    case 'Unrecognized':
    case 'ConfigFile':
      return evaluateAbsent(leaf, scope)
  }
}

/** Evaluates a leaf after its nth occurrence. */
const readOccurrence = (leaf: Leaf, occurrence: Occurrence, nth: number, scope: Scope): Attempt => {
  const { node } = leaf
  const { setting } = occurrence
  const fault = setting?.load?.() ?? occurrence.fault
  const read = fault
    ? failAt(leaf, fault(labelOf(leaf)), occurrence, scope)
    : evaluateGiven(leaf, occurrence, nth, scope)
  const attempt = setting ? afterLog(logOf({ used: [occurrence] }), read) : read
  if (!node.info.deprecated) return attempt
  const kind = 'names' in node ? 'option' : 'argument'
  const place = placeOfOccurrence(scope, occurrence)
  return afterLog(deprecationOf(kind, usedNameOf(occurrence, leaf), node.info.deprecated, place), attempt)
}

/** A leaf's value for each of these occurrences from the command line, on its own. */
export const readEach = (step: StepOf<'Leaf'>, typed: Given, scope: Scope): Attempt<ReadonlyArray<unknown>> => {
  const results = new Array<unknown>(typed.length)
  let tally: Tally | undefined
  for (let index = 0; index < typed.length; index++) {
    const use = castTo<Occurrence>(typed[index])
    results[index] = plainValueOfUse(step, use, scope.tokens)
    if (isPlainValue(results[index])) continue
    const { value, log } = readOccurrence(step.shape, use, 1, scope)
    results[index] = value
    tally = addLog(tally, log)
  }
  return attemptOf(results, tally)
}

/** Every occurrence is checked, and the last gives the value. */
const readAll = (leaf: Leaf, occurrences: Given, scope: Scope): Attempt => {
  let tally: Tally | undefined
  let last: unknown
  for (const [index, occurrence] of occurrences.entries()) {
    if (index === 1 && leaf.node.info.once) tally = addLog(tally, logOfSecondUse(leaf, occurrence, scope))
    const { value, log } = readOccurrence(leaf, occurrence, index + 1, scope)
    tally = addLog(tally, log)
    last = value
  }
  return attemptOf(tally?.errors.length ? FAILED : last, tally)
}

export const evaluateLeaf = ({ shape: leaf }: StepOf<'Leaf'>, input: Input, scope: Scope): Attempt => {
  const { given, from, to } = input
  if (from < to && leaf.node._tag === 'Argument') {
    const { value, log } = readWords(leaf, leaf.node, input, scope)
    return attemptOf(value[0], log)
  }
  if (given.length === 0) return evaluateAbsent(leaf, scope)
  if (given.length === 1) return readOccurrence(leaf, castTo(given[0]), 1, scope)
  // Whatever was typed hides the settings.
  return readAll(leaf, given[0]?.setting ? given : typedIn(given), scope)
}
