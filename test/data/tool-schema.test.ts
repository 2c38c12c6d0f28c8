import { Ajv2020 } from 'ajv/dist/2020.js'
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { jsonSchema, toArgv } from 'fp-argparse/data'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { EVERYTHING, parserOf, runs, soundGrammars } from '../support/grammars.js'
import { arg, commandOf, int, maybe, on, str } from '../support/lines.js'

const ajv = new Ajv2020({ strict: true, strictRequired: false })
const schemaOf = (subject) => jsonSchema(commandOf(subject), { of: 'argv', forTools: true })
const patternsOf = (subject) => /as follows: (.*?)\. Square/.exec(schemaOf(subject).description ?? '')?.[1]
const sub = (name, parser = P.of(0), info?) => P.command(name, parser, info)

test('any command has a valid schema of draft 2020-12, with no rule at its root and no reference', () => {
  const property = fc.property(soundGrammars(3, EVERYTHING), (grammar) => {
    const schema = schemaOf(parserOf(grammar))
    expect([schema.$schema, schema.type, ajv.validateSchema(schema)]).toEqual([ajv.defaultMeta(), 'object', true])
    expect(Object.keys(schema).filter((key) => /Of$|^not$/.test(key))).toEqual([])
    expect(JSON.stringify(schema)).not.toMatch(/"(\$ref|allOf|oneOf)"|\[\]\.|\(\)|\| [\])]/)
  })
  fc.assert(property, runs(200))
})

test('a tuple has `prefixItems`, however deep it is', () => {
  const point = P.option('--at', V.tuple(V.string, V.int))
  const accepts = ajv.compile(schemaOf(P.subcommands([sub('go', P.many(P.tuple(point, maybe(int('--n')))))])))
  expect([[['a', 1]], [[1, 'a']], [['a', 1, 1]]].map((at) => accepts({ go: { at } }))).toEqual([true, false, false])
})

test.each([
  [P.tuple(str('--a'), P.flag('--b'), maybe(int('--c')), P.many(arg('d'))), undefined],
  [P.oneOf([on('--json'), P.tuple(on('--csv'), maybe(str('--sep')))]), '(json | csv [sep])'],
  [P.tuple(str('--a'), maybe(P.oneOf([on('-x'), on('-y')])), maybe(P.tuple(str('--u'), str('--p')))), '[x | y] [u p]'],
  [P.oneOf([on('--a'), P.tuple(on('--b'), P.oneOf([on('--c'), on('--d')])), P.hidden(on('--e'))]), '(a | b (c | d))'],
  [P.many(P.tuple(str('--name'), maybe(int('--port')))), '[{name [port]}]'],
  [P.unless(on('--list'))(P.tuple(arg('from'), P.flag('-f'))), '(list | from [f])'],
  [P.subcommands([sub('add'), sub('rm'), sub('gc', P.of(0), { hidden: true })]), '(add | rm)'],
  [P.subcommands([sub('add'), sub('rm')], { default: 'add' }), '[add | rm]'],
  [P.oneOf([P.setting(V.string, { env: 'KEY' }), on('--a'), on('--b')]), '[a | b]'],
])('rules that it cannot hold are said in words: %#', (parser, patterns) => {
  expect(patternsOf(parser)).toBe(patterns)
})

test("they follow the command's own description, in each table, and `toArgv` still enforces them", () => {
  const show = sub('show', P.tuple(arg('id'), P.oneOf([on('--json'), on('--csv')])), { help: 'Shows one.' })
  const tool = commandOf(P.subcommands([show]))
  const schema = schemaOf(tool)
  expect(schema.properties.show).toMatchObject({
    required: ['id'],
    description: expect.stringMatching(/^Shows one\.\n\n.*\(json \| csv\)/),
  })
  const data = { show: { id: 'a', json: true, csv: true } }
  expect([ajv.validate(schema, data), toArgv(tool)(data).left.errors[0]._tag]).toEqual([true, 'Conflict'])
})

test('a key that such APIs refuse gets a plain spelling, which `toArgv` takes', () => {
  const push = sub('db:push', P.tuple(arg('KEY=VALUE'), arg('n'.repeat(70))))
  const tool = commandOf(P.tuple(P.flag('--db_push'), P.subcommands([push, sub('ls')])))
  const { properties } = schemaOf(tool)
  expect([Object.keys(properties), patternsOf(tool)]).toEqual([['db_push', 'db_push2', 'ls'], '(db_push2 | ls)'])
  expect(properties.db_push2.required).toEqual(['KEY_VALUE', 'n'.repeat(60)])
  expect(toArgv(tool)({ db_push2: { KEY_VALUE: 'a=b', ['n'.repeat(60)]: 'c' } })).toEqual(
    E.right(['db:push', 'a=b', 'c']),
  )
})

test('it is for the data of `toArgv`, and not for a config', () => {
  const tool = commandOf(arg('file'))
  expect(jsonSchema(tool, { forTools: true })).toEqual(schemaOf(tool))
  expect(() => jsonSchema(tool, { of: 'config', forTools: true })).toThrow("of: 'argv'")
})
