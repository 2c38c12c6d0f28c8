// Turns the data for one use of a leaf into the words that would have been typed for it.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { Context } from '../../description/context.js'
import { itemAt, type Value, type Values } from '../../description/value.js'
import type { ShapeFault } from '../../outcome/source-faults.js'
import type { Leaf } from '../../outline/shape.js'
import type { Content } from '../sources/content.js'
import { flagContent, valuesContent } from '../sources/index.js'
import type { Data, List, Table } from './data.js'

/** Flags and `rest` have no reader. */
type Reader = Value<unknown> | undefined

/** The readers that might take a word: those of a `oneOf`, or else the reader itself. */
const alternativesOf = (reader: Value<unknown>): ReadonlyArray<Value<unknown>> =>
  reader.form?._tag === 'OneOf' ? reader.form.readers.flatMap(alternativesOf) : [reader]

const listDepthOfReader = ({ form, fromData }: Value<unknown>): number => {
  if (form?._tag === 'OneOf') return Math.max(...form.readers.map(listDepthOfReader))
  if (form?._tag === 'List') return 1 + listDepthOfReader(form.item)
  return fromData ? Infinity : 0
}

/** How many levels of lists one use of a leaf can take. */
export const listDepthOf = ({ node }: Leaf): number => {
  if (!('reader' in node)) return node._tag === 'Rest' ? 1 : 0
  return node.reader._tag === 'Value'
    ? listDepthOfReader(node.reader)
    : 1 + Math.max(0, ...node.reader.items.map(listDepthOfReader))
}

const misfit = ({ _tag }: Data): Either<ShapeFault, never> =>
  left({ _tag: 'BadSetting', found: _tag === 'List' ? 'list' : _tag === 'Table' ? 'table' : 'null' })

/** The digits of a numeral without its point, its exponent and the zeros at either end. */
const significantDigitsOf = (numeral: string): string =>
  /[1-9](\d*[1-9])?/.exec(numeral.replace(/\.|e.*/gi, ''))?.[0] ?? ''

/** The plain spelling of a numeral such as `80.0` or `1e3`, if that is exactly an integer. */
const integerSpellingOf = (numeral: string): string | undefined => {
  const number = /[.e]/i.test(numeral) ? Number(numeral) : Number.NaN
  const isExact = Number.isSafeInteger(number) && significantDigitsOf(String(number)) === significantDigitsOf(numeral)
  return isExact ? String(number) : undefined
}

/** A number goes on as it was written. But programs write `80.0` for 80, so a reader that takes only `80` gets that. */
const wordOfNumeral = (numeral: string, reader: Reader, context: Context): string => {
  const integer = integerSpellingOf(numeral)
  if (integer === undefined || reader === undefined) return numeral
  const accepts = (word: string): boolean => reader.read(word, context)._tag === 'Right'
  return !accepts(numeral) && accepts(integer) ? integer : numeral
}

/** A float is rounded anyway, so it loses nothing to a decoder that has rounded it already. */
const readsFloats = (reader: Reader): boolean => reader?.form?._tag === 'Number' && !reader.form.isInteger

const wordsOfItems = (
  list: List,
  readerAt: (index: number) => Reader,
  context: Context,
): Either<ShapeFault, ReadonlyArray<string>> => {
  const words: string[] = []
  for (const item of list.items()) {
    const word = wordOfData(item, readerAt(words.length), context)
    if (word._tag === 'Left') return word
    words.push(word.right)
  }
  return right(words)
}

/** The word by which a list or a table reaches `alternative`, which is the reader itself or one of its alternatives. */
const wordForAlternative = (
  data: List | Table,
  alternative: Value<unknown>,
  reader: Value<unknown>,
  context: Context,
): Either<ShapeFault, string> => {
  const { form, fromData } = alternative
  const found = (word: string | undefined) => (word === undefined ? misfit(data) : right(word))
  if (form?._tag === 'List') {
    const words = data._tag === 'List' ? wordsOfItems(data, () => form.item, context) : misfit(data)
    return words._tag === 'Left' ? words : found(reader.fromData?.(words.right))
  }
  if (fromData === undefined) return misfit(data)
  // Making the JSON also checks the depth and the numbers, for any reader.
  const json = data.toJson()
  return json._tag === 'Left' || form?._tag === 'Json' ? json : found(fromData(data.toObject()))
}

const wordOfContainer = (data: List | Table, reader: Reader, context: Context): Either<ShapeFault, string> => {
  let word: Either<ShapeFault, string> = misfit(data)
  if (reader === undefined) return word
  for (const alternative of alternativesOf(reader)) {
    word = wordForAlternative(data, alternative, reader, context)
    if (word._tag === 'Right' || word.left._tag !== 'BadSetting') break
  }
  return word
}

const wordOfData = (data: Data, reader: Reader, context: Context): Either<ShapeFault, string> => {
  switch (data._tag) {
    case 'Word':
    case 'Boolean':
      return right(data.word)
    case 'Numeral':
      return right(wordOfNumeral(data.word, reader, context))
    case 'Rounded':
      return readsFloats(reader) ? right(data.word) : left({ _tag: 'UnsafeInteger' })
    case 'List':
    case 'Table':
      return wordOfContainer(data, reader, context)
    default:
      return misfit(data)
  }
}

const faultyContent = (fault: ShapeFault): Content => ({ fault: (argument) => ({ ...fault, argument }) })

const namesBoolean = (reader: Value<unknown>, word: string): boolean =>
  alternativesOf(reader).some(
    ({ form, choices }) =>
      form?._tag === 'Boolean' || form?._tag === 'Json' || choices?.some(({ value }) => value === word),
  )

/** To an option that may be bare, a boolean says whether it is given, unless it is one of the reader's own words. */
const isSwitch = (word: string, reader: Value<unknown> | Values<unknown> | undefined): boolean =>
  reader?._tag === 'Values' &&
  reader.getBareValue !== undefined &&
  !reader.items.some((item) => namesBoolean(item, word))

export const contentOfData = (data: Data, leaf: Leaf, context: Context): Content => {
  const { node } = leaf
  const reader = 'reader' in node ? node.reader : undefined
  if (data._tag === 'Boolean' && isSwitch(data.word, reader)) return data.word === 'true' ? {} : { emptiness: 'off' }
  const isFlag = reader === undefined && node._tag !== 'Rest'
  if (data._tag === 'List' && !isFlag && reader?._tag !== 'Value') {
    const words = wordsOfItems(data, (index) => reader && itemAt(reader, index), context)
    return words._tag === 'Left' ? faultyContent(words.left) : valuesContent(reader, words.right)
  }
  const word = wordOfData(data, reader && itemAt(reader, 0), context)
  if (word._tag === 'Left') return faultyContent(word.left)
  if (!isFlag) return valuesContent(reader, [word.right])
  return flagContent(leaf, (data._tag === 'Numeral' && integerSpellingOf(word.right)) || word.right)
}
