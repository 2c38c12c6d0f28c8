// What the built files are like.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { withShortLines } from '../.config/short-lines.mjs'
import { tuned } from '../.config/tune.mjs'
import { programOf } from './support/compiler.js'
import { node, program, root } from './support/programs.js'

const load = (code: string) => import(`data:text/javascript,${encodeURIComponent(code)}`)
const builtFiles = (pattern) =>
  readdirSync(join(root, 'dist'), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: readFileSync(join(root, 'dist', name), 'utf8') }))

test('a tuned file gives what it gave before', async () => {
  const source = String.raw`
    export const point = (x, { y = 2 } = {}) => // a comment
      ({ x, y })
    export const points = async (...xs) => { return xs.map((x) => point(x)) }
    export const isLetter = (text) => /^\p{L}"\/$/iu.test(text)`
  const observe = async ({ point, points, isLetter }) => [point(1), await points(3, 4), ['é"/', '1"/'].map(isLetter)]
  expect(await observe(await load(tuned(source)))).toEqual(await observe(await load(source)))
  expect(tuned(source)).toMatch(/export function point\(.*export async function points\(.*\(x\) => point.*new RegExp/s)
})

test('code that is broken into lines means the same', async () => {
  const numbers = Array.from({ length: 1000 }, (_, index) => index)
  const text = 'a,😀;'.repeat(100)
  const code = withShortLines(
    `export const a=()=>{let n=0;${numbers.map((n) => `n+=${n};`).join('')}return[\`${text}\${n}${text}\`,[${numbers}]]}`,
  )
  expect((await load(code)).a()).toEqual([`${text}499500${text}`, numbers])
  expect(code).not.toMatch(/.{2000}/)
})

test('no built line has 2,000 characters', () => {
  const files = builtFiles(/\.c?js$/)
  expect(files.length).toBeGreaterThanOrEqual(20)
  expect(files.filter(({ text }) => text.split('\n').some((line) => line.length >= 2000))).toEqual([])
})

test('the library is shipped once in each format, in at most 650 kB of ES modules', () => {
  const holding = (pattern) => builtFiles(pattern).filter(({ text }) => text.includes('function notAParser('))
  expect([holding(/\.js$/).length, holding(/\.cjs$/).length]).toEqual([1, 1])
  expect(
    Buffer.byteLength(
      builtFiles(/\.js$/)
        .map(({ text }) => text)
        .join(''),
    ),
  ).toBeLessThanOrEqual(650_000)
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
