// The part of JSON Schema that `jsonSchema` writes.

/**
 * A JSON Schema of draft 7, or for tools of draft 2020-12, as plain data for `JSON.stringify` or a validator.
 *
 * @example
 * import { type JsonSchema, jsonSchema } from 'fp-argparse/data'
 *
 * const schema: JsonSchema = jsonSchema(P.command('ls', P.flag('--all')), { of: 'argv' })
 * schema.properties?.['all'] // => { type: 'boolean', default: false }
 */
export type JsonSchema = {
  readonly $schema?: string
  readonly title?: string
  readonly description?: string
  readonly default?: unknown
  readonly deprecated?: boolean
  readonly writeOnly?: boolean
  readonly type?: 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object'
  readonly const?: unknown
  readonly enum?: ReadonlyArray<unknown>
  readonly minimum?: number
  readonly maximum?: number
  readonly pattern?: string
  readonly items?: JsonSchema | ReadonlyArray<JsonSchema>
  readonly prefixItems?: ReadonlyArray<JsonSchema>
  readonly minItems?: number
  readonly maxItems?: number
  readonly properties?: Readonly<Record<string, JsonSchema>>
  readonly patternProperties?: Readonly<Record<string, JsonSchema>>
  readonly additionalProperties?: boolean
  readonly required?: ReadonlyArray<string>
  readonly dependencies?: Readonly<Record<string, JsonSchema>>
  readonly allOf?: ReadonlyArray<JsonSchema>
  readonly anyOf?: ReadonlyArray<JsonSchema>
  readonly oneOf?: ReadonlyArray<JsonSchema>
  readonly not?: JsonSchema
}

const isOnlyAnyOf = (schema: JsonSchema): boolean => schema.anyOf !== undefined && Object.keys(schema).length === 1

/** What any of these accepts, said with no nesting and no repeats. */
export const anyOf = (schemas: ReadonlyArray<JsonSchema>): JsonSchema => {
  const flat = schemas.flatMap((schema) => (isOnlyAnyOf(schema) ? (schema.anyOf ?? []) : [schema]))
  const byText = new Map(flat.map((schema) => [JSON.stringify(schema), schema]))
  if (byText.has('{}')) return {}
  const [first, ...others] = byText.values()
  return first === undefined ? { not: {} } : others.length === 0 ? first : { anyOf: [first, ...others] }
}

export const arrayOf = (items: JsonSchema, min: number, max: number): JsonSchema => ({
  type: 'array',
  items,
  ...(min > 0 && { minItems: min }),
  ...(max < Infinity && { maxItems: max }),
})
