// A command's config file, or the data that `toArgv` takes, as JSON Schema.

import type { Command } from '../description/command.js'
import { itemAt } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'
import { defaultUsesOf, expandProse, hasSecretDefault, helpTextOf, progOf } from '../help/index.js'
import { bareValueGetterOf, kindOf } from '../outline/leaf-kinds.js'
import { type Outline, outlineOf, visibleCommands } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import { keysOf } from '../outline/setting-names.js'
import { type Leaf, leavesOf, repetitionsIn } from '../outline/shape.js'
import { groupBy } from '../support/collections.js'
import { passwordSpansOf } from '../support/mask.js'
import { withoutCodes } from '../text/cells.js'
import { resolveStyle } from '../text/style.js'
import { type DataKeys, dataKeysOf } from './names.js'
import { excusesIn, keyRulesOf } from './required-keys.js'
import { leafSchema } from './round-schemas.js'
import { anyOf, type JsonSchema } from './schema.js'
import { fittedToTools } from './tool-schema.js'
import { dataForUse } from './value-schemas.js'
import { literal, wordPatternOf } from './word-patterns.js'

/**
 * Which schema `jsonSchema` makes.
 *
 * @example
 * import { jsonSchema, type SchemaInfo } from 'fp-argparse/data'
 *
 * const info: SchemaInfo = { of: 'argv' }
 * jsonSchema(P.command('cat', P.argument('file', V.string)), info).required // => ['file']
 */
export interface SchemaInfo {
  /** `config` is the command's config file, and `argv` the data that `toArgv` takes. The default is `config`. */
  readonly of?: 'config' | 'argv' | undefined
  /** Whether a key that means nothing is refused. For a config file, the default is whether its `unknownKeys` is `'error'`. */
  readonly refuseUnknownKeys?: boolean | undefined
  /**
   * Fits the schema `of: 'argv'` to the APIs by which a language model calls tools: draft 2020-12, with no `$ref`, and no
   * `allOf`, `anyOf` or `oneOf` at its root. Which keys go together is said in descriptions, and `toArgv` still enforces
   * it. A key such as `db:push` becomes `db_push`, which `toArgv` takes too.
   */
  readonly forTools?: boolean | undefined
}

/** One thing that a table can hold, under any of its keys. The first key is the one that editors offer. */
interface Member {
  readonly keys: ReadonlyArray<string>
  readonly schema: JsonSchema
}

const notesOf = (text: string, deprecated: boolean | string | undefined): JsonSchema => {
  const advice =
    typeof deprecated === 'string' && deprecated !== '' ? resolveStyle().messages.deprecationIs(deprecated) : ''
  const description = withoutCodes(`${text} ${advice}`).trim()
  return { ...(description !== '' && { description }), ...(deprecated && { deprecated: true }) }
}

/** `withDefaultW` can give a default that no word stands for, such as `null` for a number. */
const couldBeTyped = (words: ReadonlyArray<string>, { node }: Leaf): boolean =>
  words.every((word, index) => {
    const reader = 'reader' in node ? itemAt(node.reader, index) : undefined
    const pattern = reader && wordPatternOf(reader)
    return pattern === undefined || new RegExp(`^${pattern}$`, 'u').test(word)
  })

const defaultDataOf = (leaf: Leaf): unknown => {
  const { node, notes } = leaf
  if (node._tag === 'ConfigFile') return node.info.default
  if (notes.fallback === undefined && notes.maxRounds === undefined) return kindOf(leaf).valueWhenOff
  const found = defaultUsesOf(leaf)
  const isAbsent = (notes.fallback?.getValue() ?? null) === null
  if (found === undefined || isAbsent || node._tag === 'Constant') return undefined
  // In data, false says that an option which may be bare is absent, and is not the word `false`.
  if (bareValueGetterOf(leaf) && notes.fallback?.getValue() === false) return false
  if (!found.uses.every((words) => couldBeTyped(words, leaf))) return undefined
  // A default with its password masked would be a wrong one.
  if (found.uses.flat().some((word) => passwordSpansOf(word).length > 0)) return undefined
  const data = found.uses.map((words) => dataForUse(words, leaf))
  return found.hasRounds ? data : data[0]
}

const leafMembersOf = (
  outline: Outline,
  keysFor: (leaf: Leaf) => ReadonlyArray<string>,
  isConfig: boolean,
): ReadonlyArray<Member> => {
  const repetitions = repetitionsIn(outline.shape)
  const prog = progOf(outline)
  const style = resolveStyle()
  return outline.leaves.flatMap((leaf) => {
    const keys = keysFor(leaf)
    if (keys.length === 0 || leaf.notes.hidden) return []
    const values = leafSchema(leaf, repetitions.get(leaf) ?? [], isConfig)
    const data = hasSecretDefault(leaf, outline) ? undefined : defaultDataOf(leaf)
    const schema = {
      ...(isConfig ? anyOf([values, { type: 'null' }]) : values),
      ...notesOf(helpTextOf(leaf, outline, prog, style), leaf.node.info.deprecated),
      ...(data !== undefined && { default: data }),
      ...(isSecret(leaf) && { writeOnly: true }),
    }
    return [{ keys, schema }]
  })
}

/** Leaves in different branches may share a key. It then takes what any of them takes, and has the first help. */
const sharedKeySchema = (schemas: ReadonlyArray<JsonSchema>): JsonSchema => {
  const description = schemas.find((schema) => schema.description !== undefined)?.description
  return { ...anyOf(schemas), ...(description !== undefined && { description }) }
}

const recordOf = (entries: ReadonlyArray<readonly [string, JsonSchema]>): Readonly<Record<string, JsonSchema>> =>
  Object.fromEntries(
    Array.from(
      groupBy(entries, ([key]) => key),
      ([key, same]) => [key, sharedKeySchema(same.map(([, schema]) => schema))],
    ),
  )

/** Two spellings of one key are an error, unless one is `null`. */
const spellingRulesOf = ({ keys }: Member): ReadonlyArray<readonly [string, JsonSchema]> =>
  keys.slice(1).map((key, index) => {
    const earlier = keys.slice(0, index + 1).map((other) => [other, { type: 'null' }])
    return [key, anyOf([{ properties: { [key]: { type: 'null' } } }, { properties: Object.fromEntries(earlier) }])]
  })

/** In a config file, `remote.url` may also be `url` in a table called `remote`. That is the form that editors offer. */
const withNestedTables = (
  members: ReadonlyArray<Member>,
  isClosed: boolean,
): ReadonlyArray<Member & { isOffered: boolean }> => {
  const dotted = members.flatMap(({ keys, schema }) =>
    keys.filter((key) => key.includes('.')).map((key) => ({ path: key.split('.'), schema })),
  )
  const tables = Array.from(
    groupBy(dotted, ({ path }) => path[0] ?? ''),
    ([name, inside]) => {
      const inner = inside.map(({ path, schema }) => ({ keys: [path.slice(1).join('.')], schema }))
      return { keys: [name], schema: configTable(inner, isClosed), isOffered: true }
    },
  )
  return [...members.map((member) => ({ ...member, isOffered: !member.keys[0]?.includes('.') })), ...tables]
}

/** Editors offer what is in `properties`, so a key's other spellings are patterns. */
const configTable = (own: ReadonlyArray<Member>, isClosed: boolean): JsonSchema => {
  const members = withNestedTables(own, isClosed)
  const offered = new Set(members.flatMap(({ keys, isOffered }) => (isOffered ? keys.slice(0, 1) : [])))
  const entries = members.flatMap(({ keys, schema }) => keys.map((key) => [key, schema] as const))
  const patterns = entries.flatMap(([key, schema]) =>
    offered.has(key) ? [] : [[`^${literal(key)}$`, schema] as const],
  )
  const spellingRules = members.flatMap(spellingRulesOf)
  return {
    type: 'object',
    properties: recordOf(entries.filter(([key]) => offered.has(key))),
    ...(patterns.length > 0 && { patternProperties: recordOf(patterns) }),
    ...(spellingRules.length > 0 && { dependencies: Object.fromEntries(spellingRules) }),
    ...(isClosed && { additionalProperties: false }),
  }
}

const commandNotesOf = (outline: Outline): JsonSchema => {
  const { help, description, deprecated } = outline.command.info
  return notesOf(expandProse(description ?? help ?? '', progOf(outline)), deprecated)
}

const configSchema = (outline: Outline, isClosed: boolean): JsonSchema => {
  const forEditors = outline.parent ? [] : [{ keys: ['$schema'], schema: {} }]
  const tables = visibleCommands(outline).map((command) => {
    const below = outlineOf(command, outline)
    // An empty section of a YAML file is `null`.
    return {
      keys: [command.name],
      schema: { ...anyOf([configSchema(below, isClosed), { type: 'null' }]), ...commandNotesOf(below) },
    }
  })
  const members = leafMembersOf(outline, (leaf) => keysOf(leaf, outline), true)
  return configTable([...members, ...tables, ...(isClosed ? forEditors : [])], isClosed)
}

/**
 * The main parser of an `unless` may have too few rounds if the eager one is given. So there a list's own schema asks for
 * one item at most, and a rule asks for the others.
 */
const withBoundsExcused = (table: JsonSchema, outline: Outline, keys: DataKeys): JsonSchema => {
  const properties = { ...table.properties }
  const rules = [...(table.allOf ?? [])]
  const repetitions = repetitionsIn(outline.shape)
  for (const [leaf, excuses] of excusesIn(outline.shape, keys)) {
    const [key = ''] = keys.get(leaf) ?? []
    const strict = table.properties?.[key]
    const around = repetitions.get(leaf) ?? []
    if (!strict || leaf.notes.hidden || !around.some(({ min, inner }) => min > 1 && leavesOf(inner).length === 1))
      continue
    const short = leafSchema(
      leaf,
      around.map((each) => ({ ...each, min: Math.min(each.min, 1) })),
      false,
    )
    const { not: _tooShort, ...unbounded } = strict
    properties[key] = strict.anyOf ? sharedKeySchema([properties[key] ?? strict, short]) : { ...unbounded, ...short }
    rules.push(anyOf([{ properties: { [key]: strict } }, ...excuses]))
  }
  return { ...table, properties, ...(rules.length > 0 && { allOf: rules }) }
}

const argvSchema = (outline: Outline, isClosed: boolean, forTools: boolean): JsonSchema => {
  const keys = dataKeysOf(outline)
  const members = leafMembersOf(outline, (leaf) => keys.get(leaf) ?? [], false)
  const tables = visibleCommands(outline).map(
    (command) => [command.name, argvSchema(outlineOf(command, outline), isClosed, forTools)] as const,
  )
  const table: JsonSchema = {
    ...commandNotesOf(outline),
    type: 'object',
    properties: recordOf([...members.map(({ keys: [key = ''], schema }) => [key, schema] as const), ...tables]),
    ...keyRulesOf(outline.shape, keys),
    ...(isClosed && { additionalProperties: false }),
  }
  return forTools ? fittedToTools(table, outline, keys) : withBoundsExcused(table, outline, keys)
}

/**
 * JSON Schema for a command's config file, with which an editor completes and checks that file. With `of: 'argv'` it is
 * for the data that `toArgv` takes. It has no secret's default or choices, and nothing that is hidden.
 *
 * A config's schema accepts what `parse` does, such as `"80"` for a number and `dryRun` for `dry-run`, and requires no key,
 * since the line may give it. It also accepts some values that `parse` refuses: those that a reader of your own,
 * `validate` or a check of a path would refuse, a float in quotes that is out of bounds, a date such as 30 February, and
 * any word for a `matching` pattern that has flags. It refuses a numeral in the digits of another script.
 *
 * @example
 * import { jsonSchema } from 'fp-argparse/data'
 *
 * const serve = P.command('serve', P.option('--port', V.port, { help: 'where to listen' }))
 * const port = { type: 'integer', minimum: 0, maximum: 65535, description: 'where to listen' }
 * jsonSchema(serve, { of: 'argv' }).properties // => { port }
 */
export const jsonSchema = (command: Command<unknown>, info: SchemaInfo = {}): JsonSchema => {
  const outline = outlineOf(command)
  const isStrict = outline.leaves.some(({ node }) => node._tag === 'ConfigFile' && node.info.unknownKeys === 'error')
  const { forTools = false, of = forTools ? 'argv' : 'config', refuseUnknownKeys = of === 'argv' || isStrict } = info
  if (forTools && of !== 'argv') refuseType('jsonSchema() with forTools', "of: 'argv'", of)
  return {
    $schema: forTools ? 'https://json-schema.org/draft/2020-12/schema' : 'http://json-schema.org/draft-07/schema#',
    title: command.name,
    ...commandNotesOf(outline),
    ...(of === 'argv' ? argvSchema(outline, refuseUnknownKeys, forTools) : configSchema(outline, refuseUnknownKeys)),
  }
}
