// The rules that docs/architecture.md gives for the source.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { root } from './support/programs.js'

/** A folder imports only those before it. `.` is the main entry. */
const ORDER = [
  ...['support', 'shell', 'description', 'value', 'outline', 'outcome'],
  ...[
    'parse/plan',
    'parse/scan',
    'parse/sources',
    'parse/config',
    'parse/divide',
    'parse/evaluate',
    'parse/segments',
    'parse/incomplete',
    'parse/finish',
    'parse',
  ],
  ...['text/messages', 'text', 'help', 'report', 'describe', 'lint', '.'],
  ...['completion/shells', 'completion', 'manual', 'line', 'generate', 'fast-check', 'data', 'prompt'],
  ...['node/exits', 'node/system', 'node/files', 'node/actions', 'node', 'effect', 'testing', 'cli'],
]

const INTERPRETER = /^(parse(\/\w+)?|help|report|describe|lint|completion|manual|line|generate|data|prompt)$/
const KNOWS_NO_PARSE = /^(text|help|report|describe|manual)\b/

const sourcesIn = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts'))

const files = sourcesIn('src').map((path) => {
  const text = readFileSync(join(root, 'src', path), 'utf8')
  const nodes = []
  const visit = (node) => {
    nodes.push(node)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))
  return { path, folder: posix.dirname(path), text, nodes }
})

const importIn = (node) => {
  if (ts.isImportDeclaration(node)) return [node.moduleSpecifier, node.importClause?.isTypeOnly]
  if (ts.isExportDeclaration(node)) return [node.moduleSpecifier, node.isTypeOnly]
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword ? [node.arguments[0]] : []
}

const imports = files.flatMap(({ path, folder, nodes }) =>
  nodes.flatMap((node) => {
    const [specifier, typesOnly = false] = importIn(node)
    return specifier ? [{ path, folder, name: specifier.text, typesOnly }] : []
  }),
)

const links = imports
  .filter(({ name }) => name.startsWith('.'))
  .map(({ path, folder, name, typesOnly }) => {
    const target = posix.join(folder, name).replace(/\.js$/, '.ts')
    return { path, target, from: folder, to: posix.dirname(target), typesOnly }
  })

const crossings = links.filter(({ from, to }) => from !== to)
const shown = (some) => some.map(({ path, target }) => `${path} -> ${target}`)
const filesWith = (predicate) => files.filter(({ nodes }) => nodes.some(predicate)).map(({ path }) => path)
const folders = [...new Set(files.map(({ folder }) => folder))]

test('every folder has its place', () => {
  expect(folders.filter((folder) => !ORDER.includes(folder))).toEqual([])
})

test('imports point one way, so no two folders import each other', () => {
  expect(crossings.length).toBeGreaterThan(100)
  expect(shown(crossings.filter(({ from, to }) => ORDER.indexOf(to) > ORDER.indexOf(from)))).toEqual([])
})

test('what makes text never imports the parser', () => {
  expect(shown(crossings.filter(({ from, to }) => KNOWS_NO_PARSE.test(from) && to.startsWith('parse')))).toEqual([])
})

test("an interpreter's values are imported through its index.ts, which says what the folder is for", () => {
  const doorFor = ({ from, to }) => `${from.startsWith('parse') ? to : to.replace(/^parse\/.*/, 'parse')}/index.ts`
  const entering = crossings.filter(({ to, typesOnly }) => INTERPRETER.test(to) && !typesOnly)
  expect(shown(entering.filter((link) => link.target !== doorFor(link)))).toEqual([])
  expect(files.filter(({ path, text }) => path.endsWith('index.ts') && !text.startsWith('// '))).toEqual([])
})

test('test mirrors src', () => {
  const tested = new Set(sourcesIn('test').flatMap((path) => (path.endsWith('.test.ts') ? [posix.dirname(path)] : [])))
  expect([...tested].filter((folder) => !folders.includes(folder) && !folder.includes('node_modules'))).toEqual([])
})

test('only the entries that run a program touch Node', () => {
  const importing = imports.filter(({ name }) => name.startsWith('node:')).map(({ path }) => path)
  const using = filesWith(
    (node) => ts.isIdentifier(node) && ['process', 'Buffer', 'require', 'console', 'globalThis'].includes(node.text),
  )
  expect(using.length).toBeGreaterThan(0)
  expect([...importing, ...using].filter((path) => !/^(node|cli|effect|prompt\/terminal)\b/.test(path))).toEqual([])
})

test('casts are in one file, and nothing is `any`', () => {
  expect(filesWith((node) => ts.isAsExpression(node) && node.type.getText() !== 'const')).toEqual(['support/cast.ts'])
  expect(filesWith((node) => node.kind === ts.SyntaxKind.AnyKeyword)).toEqual([])
})
