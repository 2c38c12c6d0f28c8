import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import { expect, test } from 'vitest'
import { arg, errors, required, str } from '../support/lines.js'

const variable = P.setting(V.string, { env: 'TOKEN' })
const key = P.setting(V.string, { key: 'db.salt' })

test.each([
  [variable, ['the variable TOKEN is required']],
  [P.tuple(variable, variable), ['the variable TOKEN is required']],
  [
    P.tuple(key, arg('file'), variable),
    [required('file'), "the key 'db.salt' is required", 'the variable TOKEN is required'],
  ],
  [P.oneOf([str('--file'), variable]), ['--file or the variable TOKEN is required']],
  [
    P.oneOf([P.tuple(str('--user'), variable), key]),
    ["(--user and the variable TOKEN) or the key 'db.salt' is required"],
  ],
])('a missing setting is a variable or a key: %#', (parser, sentences) => expect(errors(parser, '')).toEqual(sentences))

test('a pattern is shown only if it lacks a name or an example', () => {
  const errorWith = (info) => errors(P.argument('tag', V.matching(/^v\d$/, info)), 'x')[0]
  expect(errorWith({ name: 'tag', example: 'v1' })).toBe(
    "argument tag: invalid tag value: 'x' (expected a tag, such as 'v1')",
  )
  expect(errorWith({ name: 'tag' })).toContain('/^v\\d$/')
  expect(errorWith({ example: 'v1' })).toContain('/^v\\d$/')
})

test("an argument with a setting's label is still an argument", () => {
  expect(errors(P.tuple(arg('TOKEN'), variable), '')).toEqual([required('TOKEN'), 'the variable TOKEN is required'])
})
