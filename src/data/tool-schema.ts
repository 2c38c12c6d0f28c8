// Fits the schema of `toArgv`'s data to the APIs by which a language model calls tools. They take draft 2020-12, plain
// keys, and no rule that combines schemas at the root. So such rules are said in words.

import { isSettingLeaf } from '../outline/leaf-kinds.js'
import { needsInput } from '../outline/needs-input.js'
import type { Outline } from '../outline/outline.js'
import { childrenOf, type Shape } from '../outline/shape.js'
import { type DataKeys, toolKeysOf } from './names.js'
import { isOffered, keyRulesOf, keysGiving } from './required-keys.js'
import { anyOf, type JsonSchema } from './schema.js'

const isTuple = (items: JsonSchema['items']): items is ReadonlyArray<JsonSchema> => Array.isArray(items)

/** Draft 2020-12 has a tuple under `prefixItems`. Some APIs want `items` in every array, so that is there too. */
const withPrefixItems = (schema: JsonSchema): JsonSchema => {
  const { items } = schema
  if (schema.anyOf) return { ...schema, anyOf: schema.anyOf.map(withPrefixItems) }
  if (!isTuple(items)) return items ? { ...schema, items: withPrefixItems(items) } : schema
  const prefixItems = items.map(withPrefixItems)
  return { ...schema, prefixItems, items: anyOf(prefixItems) }
}

type KeysIn = (shape: Shape) => ReadonlyArray<string>

/** The keys of a shape that is given something, in the notation of a usage line. */
const patternOf = (shape: Shape, keysIn: KeysIn): string => {
  const keys = keysIn(shape)
  const children = childrenOf(shape).filter((child) => keysIn(child).length > 0)
  const either = (patterns: ReadonlyArray<string>): string => [...new Set(patterns)].join(' | ')
  if (shape._tag === 'Leaf' || keys.length <= 1) return either(keys)
  if (shape._tag === 'Choice') return either(children.filter(isOffered).map((branch) => patternOf(branch, keysIn)))
  if (shape._tag === 'Product') return children.map((part) => partOf(part, keysIn)).join(' ')
  if (shape._tag === 'Repeat' && !shape.lastWins) return `{${patternOf(shape.inner, keysIn)}}`
  if (shape._tag !== 'Unless') return patternOf(shape.inner, keysIn)
  const [eager, ...main] = childrenOf(shape.inner)
  const others = main.filter((part) => keysIn(part).length > 0).map((part) => partOf(part, keysIn))
  return either([eager ? patternOf(eager, keysIn) : '', others.join(' ')].filter((pattern) => pattern !== ''))
}

/** As a part among others: in brackets if it may be left out, and with any alternatives held together. */
const partOf = (shape: Shape, keysIn: KeysIn): string => {
  const pattern = patternOf(shape, keysIn)
  if (!needsInput(shape, isSettingLeaf)) return `[${pattern}]`
  return pattern.includes(' | ') ? `(${pattern})` : pattern
}

const hasRepeatedGroup = (shape: Shape, keysIn: KeysIn): boolean =>
  (shape._tag === 'Repeat' && !shape.lastWins && keysIn(shape).length > 1) ||
  childrenOf(shape).some((child) => hasRepeatedGroup(child, keysIn))

/** The parts of a command that are all read, whatever else is given. */
const independentPartsOf = (shape: Shape): ReadonlyArray<Shape> =>
  ['Product', 'Map', 'Validate', 'Sourced'].includes(shape._tag)
    ? childrenOf(shape).flatMap(independentPartsOf)
    : [shape]

const NOTATION = 'Square brackets hold what may be left out, and of the alternatives around a | only one may be given.'

const BRACES =
  'Braces hold what may be repeated: each key in them has an array, the nth items go together, and null leaves a key out of one repeat.'

/** What `required` can't say about which keys go together, if there is anything. */
const rulesInWords = (root: Shape, keys: DataKeys, keysIn: KeysIn): string | undefined => {
  const ruled = independentPartsOf(root).filter(
    (part) => keyRulesOf(part, keys).allOf || hasRepeatedGroup(part, keysIn),
  )
  if (ruled.length === 0) return undefined
  const patterns = ruled.map((part) => partOf(part, keysIn)).join(' ')
  return [
    `These keys go together as follows: ${patterns}.`,
    NOTATION,
    ...(patterns.includes('{') ? [BRACES] : []),
  ].join(' ')
}

/** One command's table. Those of its subcommands, which are among its properties, have been fitted already. */
export const fittedToTools = ({ allOf, ...table }: JsonSchema, outline: Outline, keys: DataKeys): JsonSchema => {
  const toolKeys = toolKeysOf(outline, keys)
  const plain = (key: string): string => toolKeys.get(key) ?? key
  const rules = rulesInWords(outline.shape, keys, (shape) => keysGiving(shape, keys).map(plain))
  const properties = Object.entries(table.properties ?? {}).map(([key, schema]) => [
    plain(key),
    withPrefixItems(schema),
  ])
  return {
    ...table,
    ...(rules && { description: [table.description ?? [], rules].flat().join('\n\n') }),
    properties: Object.fromEntries(properties),
    ...(table.required && { required: table.required.map(plain) }),
  }
}
