// The schema of what one leaf takes. A config file may spell a value in many ways, such as `80` and `"80"`, and a
// `lenient` schema accepts them all. The other kind has only the plainest, so that a form knows what to ask for.

import { builtInOf } from '../description/built-in.js'
import { arityOf, type Candidate, type Form, itemAt, type Value, type Values } from '../description/value.js'
import { kindOf } from '../outline/leaf-kinds.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import { truthOf } from '../support/conversions.js'
import { itemsIn } from '../value/list-words.js'
import { anyOf, arrayOf, type JsonSchema } from './schema.js'
import { BOOLEAN_WORDS, wordPatternOf } from './word-patterns.js'

const stringOf = (pattern: string | undefined): JsonSchema => ({
  type: 'string',
  ...(pattern !== undefined && { pattern: `^${pattern}$` }),
})

/** The number or the boolean that a word is the spelling of, if there is one. */
const scalarsFor = (word: string): ReadonlyArray<unknown> => {
  if (word === 'true' || word === 'false') return [word === 'true']
  return Number.isFinite(Number(word)) && String(Number(word)) === word ? [Number(word)] : []
}

/** The plainest data that gives a reader this word. */
const dataForWord = (word: string, reader: Value<unknown> | undefined): unknown => {
  const form = reader?.form
  if (form?._tag === 'List') return itemsIn(word, form).map((item) => dataForWord(item, form.item))
  if (form?._tag === 'Boolean') return truthOf(word) ?? word
  if (form?._tag === 'Number') return scalarsFor(word)[0] ?? word
  if (form?._tag === 'OneOf')
    return dataForWord(
      word,
      form.readers.find((each) => each.read(word, {})._tag === 'Right'),
    )
  const parsed = form?._tag === 'Json' ? reader?.read(word, {}) : undefined
  // In data, a string stands for JSON text, and `null` for nothing.
  return parsed?._tag === 'Right' && parsed.right !== null && typeof parsed.right !== 'string' ? JSON.parse(word) : word
}

const choicesSchema = (reader: Value<unknown>, choices: ReadonlyArray<Candidate>, lenient: boolean): JsonSchema => {
  if (choices.length === 0) return anyOf([])
  const plainest = choices.map(({ value }) => dataForWord(value, reader))
  const types = new Set(plainest.map((data) => typeof data))
  const type = types.size > 1 ? undefined : (['string', 'number', 'boolean'] as const).find((each) => types.has(each))
  const listed = choices.some(({ description }) => description !== undefined)
    ? {
        anyOf: choices.map(({ description }, index) => ({
          const: plainest[index],
          ...(description && { description }),
        })),
      }
    : { enum: [...new Set(plainest)] }
  const plain = { ...(type && { type }), ...listed }
  if (!lenient) return plain
  const others = [...new Set(choices.flatMap(({ value }) => [value, ...scalarsFor(value)]))].filter(
    (data) => !plainest.includes(data),
  )
  const inAnyCase = reader.form?._tag === 'AnyCase' ? [stringOf(wordPatternOf(reader))] : []
  return anyOf([plain, ...(others.length > 0 ? [{ enum: others }] : []), ...inAnyCase])
}

const numberSchema = ({ isInteger, min, max }: Extract<Form, { _tag: 'Number' }>): JsonSchema => ({
  type: isInteger ? 'integer' : 'number',
  ...(min !== undefined && { minimum: min }),
  ...(max !== undefined && { maximum: max }),
})

/** JSON Schema's patterns have no flags, but act as if they had `u`. */
const portableSourceOf = ({ source, flags }: RegExp): string | undefined => {
  try {
    return /[imsy]/.test(flags) ? undefined : new RegExp(source, 'u').source
  } catch {
    return undefined
  }
}

const NUMERALS = ['0', '1', '12', '123', '1234', '12345', '123456', '20240229', '1234567890', '-1', '1.5', '1.23']

/** Numbers and booleans are words too. These are the ones that might match a pattern. */
const scalarsMatching = (pattern: string | undefined): ReadonlyArray<JsonSchema> => {
  const matches = (word: string): boolean => pattern === undefined || new RegExp(pattern, 'u').test(word)
  return [
    ...(NUMERALS.some(matches) ? [{ type: 'number' } as const] : []),
    ...(['true', 'false'].some(matches) ? [{ type: 'boolean' } as const] : []),
  ]
}

const booleanSchema = (lenient: boolean): JsonSchema =>
  lenient ? anyOf([{ type: 'boolean' }, { enum: [0, 1] }, stringOf(BOOLEAN_WORDS)]) : { type: 'boolean' }

const isScalarSchema = ({ type }: JsonSchema): boolean => type !== 'string' && type !== 'array' && type !== 'object'

const wordSchema = (reader: Value<unknown>, lenient: boolean): JsonSchema => {
  const { form, choices } = reader
  if (choices) return choicesSchema(reader, choices, lenient)
  if (form?._tag === 'Json') return {}
  if (form?._tag === 'Boolean') return booleanSchema(lenient)
  if (form?._tag === 'OneOf') return anyOf(form.readers.map((each) => wordSchema(each, lenient)))
  const pattern = form?._tag === 'Pattern' ? portableSourceOf(form.pattern) : undefined
  const word: JsonSchema = pattern === undefined ? stringOf(wordPatternOf(reader)) : { type: 'string', pattern }
  if (form?._tag === 'Number') return lenient ? anyOf([numberSchema(form), word]) : numberSchema(form)
  if (form?._tag === 'Quantity') {
    return anyOf([
      word,
      ...(form.takesBareNumber ? [{ type: 'integer', minimum: 0 } as const] : lenient ? [{ const: 0 }] : []),
    ])
  }
  if (form?._tag === 'List') {
    const item = wordSchema(form.item, lenient)
    const list = arrayOf(item, 0, Infinity)
    return lenient ? anyOf([list, word, ...(item.anyOf ?? [item]).filter(isScalarSchema)]) : list
  }
  if (lenient && builtInOf(reader)?.kind === 'Date')
    return anyOf([word, { type: 'integer', minimum: 1000_01_01, maximum: 9999_12_31 }])
  const containers: ReadonlyArray<JsonSchema> = reader.fromData ? [{ type: 'array' }, { type: 'object' }] : []
  return lenient ? anyOf([word, ...scalarsMatching(word.pattern), ...containers]) : word
}

const wordsSchema = (
  reader: Values<unknown>,
  schemaOf: (item: Value<unknown>) => JsonSchema,
  lenient: boolean,
): JsonSchema => {
  const [min, max] = arityOf(reader)
  const items = reader.items.map(schemaOf)
  const [first = {}] = items
  const areAlike = new Set(items.map((item) => JSON.stringify(item))).size <= 1
  const list: JsonSchema = areAlike ? arrayOf(first, min, max) : { type: 'array', items, minItems: min, maxItems: max }
  if (reader.getBareValue) return anyOf([{ type: 'boolean' }, first, ...(lenient ? [list] : [])])
  return lenient && min <= 1 && max >= 1 ? anyOf([list, first]) : list
}

/** Any word: a reader that would give away nothing. */
const anyWordLike = ({ read, name, fromData }: Value<unknown>): Value<unknown> => ({
  _tag: 'Value',
  name,
  read,
  fromData,
})

/** A secret's choices and its pattern may say what it is, so only its being a number, a boolean or JSON is kept. */
const readerWithoutHints = (reader: Value<unknown>): Value<unknown> => {
  const { form } = reader
  if (form?._tag === 'List') return { ...anyWordLike(reader), form: { ...form, item: readerWithoutHints(form.item) } }
  if (form?._tag === 'Number') return { ...anyWordLike(reader), form: { _tag: 'Number', isInteger: form.isInteger } }
  return form?._tag === 'Boolean' || form?._tag === 'Json' ? { ...anyWordLike(reader), form } : anyWordLike(reader)
}

export const useSchema = (leaf: Leaf, lenient: boolean): JsonSchema => {
  const { node } = leaf
  if (node._tag === 'Rest') {
    const word = lenient ? anyOf([{ type: 'string' }, ...scalarsMatching(undefined)]) : ({ type: 'string' } as const)
    return anyOf([arrayOf(word, 0, Infinity), ...(lenient ? [word] : [])])
  }
  if (kindOf(leaf).addsUp) {
    return anyOf([{ type: 'integer', minimum: 0 }, ...(lenient ? [booleanSchema(true), stringOf('\\d{1,15}')] : [])])
  }
  if (!('reader' in node)) return booleanSchema(lenient)
  const schemaOf = (reader: Value<unknown>): JsonSchema =>
    wordSchema(isSecret(leaf) ? readerWithoutHints(reader) : reader, lenient)
  return node.reader._tag === 'Value' ? schemaOf(node.reader) : wordsSchema(node.reader, schemaOf, lenient)
}

/** The plainest data that gives a leaf these words in one use. */
export const dataForUse = (words: ReadonlyArray<string>, { node }: Leaf): unknown => {
  const [word = ''] = words
  if (!('reader' in node)) return node._tag === 'Rest' ? word : scalarsFor(word)[0]
  const { reader } = node
  return reader._tag === 'Value' || reader.getBareValue
    ? dataForWord(word, itemAt(reader, 0))
    : words.map((each, index) => dataForWord(each, itemAt(reader, index)))
}
