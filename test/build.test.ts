// What the built files are like.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { programOf } from './support/compiler.js'
import { node, program, root } from './support/programs.js'

test('no built line has 2,000 characters', () => {
  const files = readdirSync(join(root, 'dist'), { recursive: true }).filter((name) => /\.c?js$/.test(name))
  const hasLongLine = (name) =>
    readFileSync(join(root, 'dist', name), 'utf8')
      .split('\n')
      .some((line) => line.length >= 2000)
  expect(files.length).toBeGreaterThanOrEqual(20)
  expect(files.filter(hasLongLine)).toEqual([])
})

test('an uncaught error inside the library is short, and its stack has the names of the source', async () => {
  const { stderr } = await node(program("import * as P from 'fp-argparse'\nP.struct({ count: undefined })"))
  expect(stderr).toMatch(/at notAParser .*at nodesOfFields .*at (Module\.)?struct /s)
  expect(stderr.length).toBeLessThan(3000)
})

test("no entry's types need those of Node", () => {
  const entries = ['.', 'value', 'node', 'cli', 'testing', 'prompt', 'completion', 'manual', 'data']
  const declarations = entries.map((entry) => join(root, 'dist/types/esm', entry, 'index.d.ts'))
  const reached = programOf(declarations, { types: [], noLib: true }).getSourceFiles()
  expect(reached.length).toBeGreaterThan(entries.length)
  expect(reached.filter(({ text }) => /^import .* from 'node:/m.test(text)).map(({ fileName }) => fileName)).toEqual([])
})
