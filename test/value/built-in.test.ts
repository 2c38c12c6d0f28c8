import * as P from 'fp-argparse'
import { complete } from 'fp-argparse/completion'
import { jsonSchema } from 'fp-argparse/data'
import { commandLines, invoke } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { builtInOf } from '../../src/description/built-in.js'

const toolOf = (reader) => P.command('tool', P.option('--x', reader))
const adviceOn = (command) => P.lint(command).map(({ _tag }) => _tag)
const adviceOnBranches = (...readers) =>
  adviceOn(P.command('tool', P.oneOf(readers.map((reader, index) => P.argument(`a${index}`, reader)))))

describe('a built-in reader is not known by its name', () => {
  const short = (word) => {
    if (word.length > 1) throw new Error('too long')
    return word
  }

  test.each(['str', 'float', 'int', 'bigint'])("a reader of one's own that is called %s shadows nothing", (name) => {
    expect(adviceOnBranches(V.tryCatch(name, short), V.int)).toEqual([])
  })

  test('a built-in one shadows under any name, until its read is replaced', () => {
    expect(adviceOnBranches({ ...V.string, name: 'text' }, V.int)).toEqual(['UnreachableBranch'])
    expect(adviceOnBranches({ ...V.string, read: V.tryCatch('str', short).read }, V.int)).toEqual([])
  })

  test('choices after a map are results, and other words may lead to them', () => {
    const lower = pipe(
      V.string,
      V.map((word) => word.toLowerCase()),
    )
    expect(adviceOnBranches(V.choice(['a', 'b']), V.choiceOf(lower, ['a']))).toEqual([])
    expect(adviceOnBranches(V.choice(['a', 'b']), V.choiceOf(V.string, ['a']))).toEqual(['UnreachableBranch'])
  })

  test.each([
    ['date', V.date],
    ['url', V.url],
  ])('%s keeps its pattern under every wrapper, and lends it to no namesake', (name, reader) => {
    const plain = jsonSchema(toolOf(reader))
    expect(JSON.stringify(plain)).toContain('"pattern"')
    const wrappers = [V.withSamples(['x']), V.withCandidates(['x']), V.map(String), V.ensure(Boolean, 'no')]
    for (const wrap of wrappers) expect(jsonSchema(toolOf(wrap(reader)))).toEqual(plain)
    const namesake = V.withSamples(reader.samples)(V.make(name, E.right))
    expect(jsonSchema(toolOf(namesake))).toEqual(jsonSchema(toolOf(V.string)))
  })
})

test.each([
  [V.range(1, Infinity)(V.int), { kind: 'Int', min: 1 }],
  [V.range(1024, 1e6)(V.port), { kind: 'Port', min: 1024, max: 65535 }],
  [V.range(-5, 60_000)(V.duration), { kind: 'Duration', min: 0, max: 60_000 }],
  [V.range(1n, 2n ** 70n + 1n)(V.bigint), { kind: 'BigInt', min: 1n, max: 2n ** 70n + 1n }],
  [V.range(1, 9)(V.map((n) => n / 2)(V.int)), { kind: 'Int' }],
  [V.map(String)(V.path({ mustBe: 'file' })), { kind: 'Path', mustBe: 'file' }],
])('the facts about a reader follow its wrappers: %#', (reader, facts) => {
  expect(builtInOf(reader)).toEqual({ ...facts, read: expect.any(Function) })
})

describe("a schema's choices", () => {
  const Level = z.enum(['low', 'high'])
  const tool = toolOf(V.schema(Level, { choices: ['low', { value: 'high', description: 'loud' }] }))

  test('are shown, completed and drawn', () => {
    expect(P.formatHelp(tool)).toMatch(/--x \{low,high\}.*loud/s)
    expect(complete(tool)(['--x', 'l']).candidates).toEqual([{ value: 'low' }])
    const drawn = new Set()
    for (const line of commandLines(tool)) {
      if (drawn.add(invoke(tool, line).value).size === 2) break
    }
    expect(drawn).toEqual(new Set(Level.options))
  })

  test('are listed when another word is refused', () => {
    expect(invoke(tool, '--x hihg').stderr).toContain("invalid choice: 'hihg' (choose from 'low', 'high')")
  })

  test("don't overrule the schema", () => {
    const anyCase = toolOf(V.schema(z.string().toLowerCase().pipe(Level), { choices: Level.options }))
    expect(invoke(anyCase, '--x LOW').value).toBe('low')
    const stale = toolOf(V.schema(Level, { name: 'level', choices: ['low', 'medium'] }))
    expect(invoke(stale, '--x medium').stderr).toContain("invalid level value: 'medium'")
    expect([adviceOn(stale), adviceOn(tool)]).toEqual([['RefusedChoice'], []])
  })

  test('are not taken for a name', () => {
    expect(() => V.schema(Level, Level.options)).toThrow("such as { choices: ['a', 'b'] }, but got an array")
  })
})
