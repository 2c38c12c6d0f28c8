// The public API, as the declarations that are shipped state it. `npm test -- -u` accepts an addition.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { compile } from './support/compiler.js'
import { root } from './support/programs.js'

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const entries = Object.entries(exports).flatMap(([name, { import: esm }]) =>
  esm ? [[name, join(root, esm.types)]] : [],
)
const program = compile(entries.map(([, file]) => file))
const checker = program.getTypeChecker()
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

const exported = entries.flatMap(([entry, file]) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => ({ name: `${entry} ${symbol.name}`, symbol: resolved(symbol) })),
)

/** The exports, and the types of ours that they mention. The syntax tree is private. */
const reached = new Set(exported.map(({ symbol }) => symbol))
const visit = (node) => {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
  const target = symbol && resolved(symbol)
  const isOurType =
    target &&
    target.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface) &&
    target.declarations[0].getSourceFile().fileName.startsWith(join(root, 'dist'))
  if (isOurType && target.name !== 'Node') reached.add(target)
  ts.forEachChild(node, visit)
}
for (const symbol of reached) symbol.declarations.forEach(visit)

const printer = ts.createPrinter({ removeComments: true })
const textOf = (symbol) =>
  symbol.declarations.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())).join('\n')
const declarations = [...reached].map(textOf).sort().join('\n')

test('no export has gone, or changed its type', async () => {
  await expect(
    `${exported
      .map(({ name }) => name)
      .sort()
      .join('\n')}\n\n${declarations}\n`,
  ).toMatchFileSnapshot('api.snapshot.txt')
})

test('nothing public is `any`', () => expect(declarations).not.toMatch(/\bany\b/))

test('every export has a doc comment', () => {
  expect(
    exported.filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0).map(({ name }) => name),
  ).toEqual([])
})
