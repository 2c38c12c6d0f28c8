// Which keys the data of `toArgv` must have, and which can't stand together, as rules of JSON Schema.

import { isRequired } from '../outline/leaf-kinds.js'
import {
  type Choice,
  childrenOf,
  type Leaf,
  leavesOf,
  type Repeat,
  repetitionsIn,
  type Shape,
} from '../outline/shape.js'
import type { DataKeys } from './names.js'
import { nothingFor } from './round-schemas.js'
import { anyOf, type JsonSchema } from './schema.js'

/** All of these must hold. No rule at all accepts any data. */
type Rules = ReadonlyArray<JsonSchema>

const asOneSchema = (rules: Rules): JsonSchema => (rules.length > 1 ? { allOf: rules } : (rules[0] ?? {}))

const hasKey = (key: string, value: JsonSchema = {}): JsonSchema => ({ required: [key], properties: { [key]: value } })

/** A command's keys, and for each leaf the repetitions around it. */
interface Table {
  readonly keys: DataKeys
  readonly repetitions: ReadonlyMap<Leaf, ReadonlyArray<Repeat>>
}

const tableOf = (root: Shape, keys: DataKeys): Table => ({ keys, repetitions: repetitionsIn(root) })

/** The ways in which data can give a leaf something, by key. */
const waysToGive = (leaf: Leaf, { keys, repetitions }: Table): ReadonlyArray<readonly [string, JsonSchema]> => {
  const { node } = leaf
  if (node._tag === 'Subcommands')
    return node.commands.filter(({ info }) => !info.hidden).map(({ name }) => [name, hasKey(name)])
  const key = keys.get(leaf)?.[0]
  if (key === undefined) return []
  const nothing = nothingFor(leaf, repetitions.get(leaf) ?? [])
  return [[key, hasKey(key, nothing && { not: nothing })]]
}

const waysIn = (shape: Shape, table: Table): ReadonlyMap<string, JsonSchema> =>
  new Map(leavesOf(shape).flatMap((leaf) => (leaf.notes.hidden ? [] : waysToGive(leaf, table))))

/** The keys by which data can give a shape something, but for hidden ones. */
export const keysGiving = (shape: Shape, keys: DataKeys): ReadonlyArray<string> => [
  ...waysIn(shape, tableOf(shape, keys)).keys(),
]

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
const unlessAbsent = (inner: Shape, rules: Rules, table: Table): Rules => {
  const ways = waysIn(inner, table)
  return ways.size > 1 ? anyOfRules([rules, noneOf(ways.values())]) : []
}

const leafRules = (leaf: Leaf, table: Table, mayMix: boolean): Rules => {
  const ways = [...waysIn(leaf, table).values()]
  const { node } = leaf
  if (node._tag !== 'Subcommands' || mayMix) return isRequired(leaf) ? ways : []
  const mayBeAbsent = node.info.default !== undefined
  return ways.length > 0 ? [{ oneOf: [...ways, ...(mayBeAbsent ? noneOf(ways) : [])] }] : []
}

/** A branch's own rules hold, and no key is given that only other branches have. */
const choiceRules = (choice: Choice, table: Table, mayMix: boolean): Rules => {
  const all = waysIn(choice, table)
  const branchRules = (branch: Shape): Rules => {
    const own = waysIn(branch, table)
    const foreign = mayMix ? [] : [...all].flatMap(([key, way]) => (own.has(key) ? [] : [way]))
    return [...rulesOf(branch, table, mayMix), ...noneOf(foreign)]
  }
  return anyOfRules(choice.branches.filter(isOffered).map(branchRules))
}

/** `mayMix` is true inside a repetition, where different rounds can take different branches. */
const rulesOf = (shape: Shape, table: Table, mayMix: boolean): Rules => {
  switch (shape._tag) {
    case 'Leaf':
      return leafRules(shape, table, mayMix)
    case 'Product':
      return shape.parts.flatMap((part) => rulesOf(part, table, mayMix))
    case 'Choice':
      return choiceRules(shape, table, mayMix)
    case 'Fallback':
      return unlessAbsent(shape, rulesOf(shape.inner, table, mayMix), table)
    case 'Repeat': {
      const rules = rulesOf(shape.inner, table, mayMix || shape.max > 1)
      return shape.min > 0 ? rules : unlessAbsent(shape, rules, table)
    }
    case 'Unless': {
      const [eager] = shape.inner._tag === 'Product' ? shape.inner.parts : []
      const excuses = eager ? [...waysIn(eager, table).values()] : []
      return anyOfRules([rulesOf(shape.inner, table, mayMix), ...excuses.map((way) => [way])])
    }
    default:
      return rulesOf(shape.inner, table, mayMix)
  }
}

/** The keys that are always needed are listed plainly, since that is all that many forms and tools look at. */
export const keyRulesOf = (shape: Shape, keys: DataKeys): Pick<JsonSchema, 'required' | 'allOf'> => {
  const rules = rulesOf(shape, tableOf(shape, keys), false)
  const required = [...new Set(rules.flatMap((rule) => rule.required ?? []))]
  const others = rules.filter(({ required: [key] = [], properties }) => key === undefined || properties?.[key]?.not)
  return { ...(required.length > 0 && { required }), ...(others.length > 0 && { allOf: others }) }
}

/** The rules that hold while an `unless` has its eager parser given, for each leaf that its main one may then lack. */
export const excusesIn = (root: Shape, keys: DataKeys): ReadonlyMap<Leaf, Rules> => {
  const table = tableOf(root, keys)
  const byLeaf = new Map<Leaf, Rules>()
  const visit = (shape: Shape, excuses: Rules): void => {
    if (shape._tag === 'Leaf' && excuses.length > 0) byLeaf.set(shape, excuses)
    const [eager, ...main] = shape._tag === 'Unless' ? childrenOf(shape.inner) : []
    if (eager) visit(eager, excuses)
    const below = eager ? [...excuses, ...waysIn(eager, table).values()] : excuses
    for (const child of eager ? main : childrenOf(shape)) visit(child, below)
  }
  visit(root, [])
  return byLeaf
}
