// Which keys the data of `toArgv` must have, and which can't stand together, as rules of JSON Schema.

import { isRequired, kindOf, takesNoValue } from '../outline/leaf-kinds.js'
import { type Choice, type Leaf, leavesOf, type Shape } from '../outline/shape.js'
import type { DataKeys } from './names.js'
import { anyOf, type JsonSchema } from './schema.js'

/** All of these must hold. No rule at all accepts any data. */
type Rules = ReadonlyArray<JsonSchema>

const asOneSchema = (rules: Rules): JsonSchema => (rules.length > 1 ? { allOf: rules } : (rules[0] ?? {}))

const hasKey = (key: string, value: JsonSchema = {}): JsonSchema => ({ required: [key], properties: { [key]: value } })

/** The ways in which data can give a leaf something, by key. A flag that is false gives nothing. */
const waysToGive = (leaf: Leaf, keys: DataKeys): ReadonlyArray<readonly [string, JsonSchema]> => {
  const { node } = leaf
  if (node._tag === 'Subcommands')
    return node.commands.filter(({ info }) => !info.hidden).map(({ name }) => [name, hasKey(name)])
  const key = keys.get(leaf)?.[0]
  if (key === undefined) return []
  return [[key, hasKey(key, takesNoValue(leaf) && !kindOf(leaf).hasNegatives ? { not: { enum: [false, 0] } } : {})]]
}

const waysIn = (shape: Shape, keys: DataKeys): ReadonlyMap<string, JsonSchema> =>
  new Map(leavesOf(shape).flatMap((leaf) => (leaf.notes.hidden ? [] : waysToGive(leaf, keys))))

/** The keys by which data can give a shape something, but for hidden ones. */
export const keysGiving = (shape: Shape, keys: DataKeys): ReadonlyArray<string> => [...waysIn(shape, keys).keys()]

/** A branch that needs something hidden is hidden itself. */
export const isOffered = (branch: Shape): boolean =>
  !leavesOf(branch).some((leaf) => leaf.notes.hidden && isRequired(leaf))

const noneOf = (ways: Iterable<JsonSchema>): Rules => {
  const all = [...ways]
  return all.length > 0 ? [{ not: anyOf(all) }] : []
}

const anyOfRules = (alternatives: ReadonlyArray<Rules>): Rules =>
  alternatives.some((rules) => rules.length === 0) ? [] : [anyOf(alternatives.map(asOneSchema))]

/** The rules of a part that may be left out as a whole. */
const unlessAbsent = (inner: Shape, rules: Rules, keys: DataKeys): Rules => {
  const ways = waysIn(inner, keys)
  return ways.size > 1 ? anyOfRules([rules, noneOf(ways.values())]) : []
}

const leafRules = (leaf: Leaf, keys: DataKeys, mayMix: boolean): Rules => {
  const ways = [...waysIn(leaf, keys).values()]
  const { node } = leaf
  if (node._tag !== 'Subcommands' || mayMix) return isRequired(leaf) ? ways : []
  const mayBeAbsent = node.info.default !== undefined
  return ways.length > 0 ? [{ oneOf: [...ways, ...(mayBeAbsent ? noneOf(ways) : [])] }] : []
}

/** A branch's own rules hold, and no key is given that only other branches have. */
const choiceRules = (choice: Choice, keys: DataKeys, mayMix: boolean): Rules => {
  const all = waysIn(choice, keys)
  const branchRules = (branch: Shape): Rules => {
    const own = waysIn(branch, keys)
    const foreign = mayMix ? [] : [...all].flatMap(([key, way]) => (own.has(key) ? [] : [way]))
    return [...rulesOf(branch, keys, mayMix), ...noneOf(foreign)]
  }
  return anyOfRules(choice.branches.filter(isOffered).map(branchRules))
}

/** `mayMix` is true inside a repetition, where different rounds can take different branches. */
const rulesOf = (shape: Shape, keys: DataKeys, mayMix: boolean): Rules => {
  switch (shape._tag) {
    case 'Leaf':
      return leafRules(shape, keys, mayMix)
    case 'Product':
      return shape.parts.flatMap((part) => rulesOf(part, keys, mayMix))
    case 'Choice':
      return choiceRules(shape, keys, mayMix)
    case 'Fallback':
      return unlessAbsent(shape, rulesOf(shape.inner, keys, mayMix), keys)
    case 'Repeat': {
      const rules = rulesOf(shape.inner, keys, mayMix || shape.max > 1)
      return shape.min > 0 ? rules : unlessAbsent(shape, rules, keys)
    }
    case 'Unless': {
      const [eager] = shape.inner._tag === 'Product' ? shape.inner.parts : []
      const excuses = eager ? [...waysIn(eager, keys).values()] : []
      return anyOfRules([rulesOf(shape.inner, keys, mayMix), ...excuses.map((way) => [way])])
    }
    default:
      return rulesOf(shape.inner, keys, mayMix)
  }
}

/** The keys that are always needed are listed plainly, since that is all that many forms and tools look at. */
export const keyRulesOf = (shape: Shape, keys: DataKeys): Pick<JsonSchema, 'required' | 'allOf'> => {
  const rules = rulesOf(shape, keys, false)
  const required = [...new Set(rules.flatMap((rule) => rule.required ?? []))]
  const others = rules.filter(({ required: [key] = [], properties }) => key === undefined || properties?.[key]?.not)
  return { ...(required.length > 0 && { required }), ...(others.length > 0 && { allOf: others }) }
}
