import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { root } from './support/programs.js'

const CORE = ['description', 'outcome']

/** What each folder may import besides itself. `index.ts` is the public entry. */
const ALLOWED = {
  description: [],
  value: ['description'],
  outcome: ['description'],
  parse: CORE,
  help: CORE,
  'index.ts': [...CORE, 'parse', 'help'],
  manual: [...CORE, 'help'],
  completion: [...CORE, 'parse', 'help'],
  node: [...CORE, 'index.js', 'completion'],
  testing: [...CORE, 'index.js', 'completion', 'node'],
}

const files = readdirSync(join(root, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ path: path.replaceAll('\\', '/'), text: readFileSync(join(root, 'src', path), 'utf8') }))

const folderOf = (path: string) => path.split('/')[0]

const importsOf = ({ text }) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName)

const nodesOf = ({ path, text }) => {
  const below = (node) => [node, ...node.getChildren().flatMap(below)]
  return below(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))
}

const filesWith = (predicate) => files.filter((file) => nodesOf(file).some(predicate)).map(({ path }) => path)

test('each folder imports only what it may', () => {
  const crossings = files.flatMap((file) =>
    importsOf(file)
      .filter((name) => name.startsWith('.'))
      .map((name) => [folderOf(file.path), folderOf(posix.join(posix.dirname(file.path), name)), file.path]),
  )
  expect(crossings.length).toBeGreaterThan(100)
  expect(crossings.filter(([from, to]) => from !== to && !ALLOWED[from].includes(to))).toEqual([])
})

test('only node/ touches Node', () => {
  const importing = files
    .filter((file) => importsOf(file).some((name) => !/^(\.|fp-ts\/|get-east-asian-width$)/.test(name)))
    .map(({ path }) => path)
  const using = filesWith(
    (node) => ts.isIdentifier(node) && ['process', 'Buffer', 'require', 'console', 'globalThis'].includes(node.text),
  )
  expect(new Set([...importing, ...using].map(folderOf))).toEqual(new Set(['node']))
})

test('casts are in one file, and nothing is `any`', () => {
  expect(filesWith((node) => ts.isAsExpression(node) && node.type.getText() !== 'const')).toEqual([
    'description/cast.ts',
  ])
  expect(filesWith((node) => node.kind === ts.SyntaxKind.AnyKeyword)).toEqual([])
})
