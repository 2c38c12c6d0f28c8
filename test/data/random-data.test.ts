// `toArgv`, its schema and `parse` agree over random grammars.
import Ajv from 'ajv'
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { jsonSchema, toArgv } from 'fp-argparse/data'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { commandOf, deciderOf, decisions, parserOf, runs, soundGrammars } from '../support/grammars.js'

const WORDS = ['1', 'p', '', '--', '-a', '@x']

/** Data of the right type for some of a schema's keys. */
const dataFor = (schema, decider) => {
  const { below, pick } = decider
  if (schema.anyOf) return dataFor(schema.anyOf[0], decider)
  if (schema.type === 'array') {
    const length = schema.minItems ? 1 + below(2) : below(3)
    return Array.from({ length }, () => dataFor(schema.items, decider))
  }
  if (schema.type !== 'object')
    return { string: pick(WORDS), integer: 1 + below(2), boolean: below(4) > 0 }[schema.type]
  const keys = Object.keys(schema.properties).filter((key) => schema.required?.includes(key) || below(2) === 0)
  return Object.fromEntries(keys.map((key) => [key, dataFor(schema.properties[key], decider)]))
}

test('a line that `toArgv` gives is accepted, and so is its data by the schema', () => {
  const ajv = new Ajv({ code: { optimize: false } })
  let lines = 0
  const property = fc.property(soundGrammars(2, { operators: true, lists: true }), decisions, (grammar, numbers) => {
    const command = commandOf(parserOf(grammar), { argumentFiles: { prefix: '@' } })
    const schema = jsonSchema(command, { of: 'argv' })
    const data = dataFor(schema, deciderOf(numbers))
    const result = toArgv(command)(data)
    if (E.isLeft(result)) return
    lines++
    expect(P.parse(command)(result.right)._tag).toBe('Right')
    // Where branches share a key, `toArgv` also takes one branch's form of it for the other.
    if (Object.values(schema.properties).some(({ anyOf }) => anyOf)) return
    expect({ data, isValid: ajv.validate(schema, data) }).toEqual({ data, isValid: true })
  })
  fc.assert(property, runs(150))
  expect(lines).toBeGreaterThan(50)
})
