// Makes docs/reference of the doc comments, as TypeScript gives them to an editor. `npm run reference` writes it.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import ts from 'typescript'
import { checker, entries, exportsOf, isNamespace, withMentionedTypes } from './public-api.mjs'

const root = resolve(import.meta.dirname, '..')

const PURPOSES = {
  '.': 'Describes a command line, parses it, and makes its help. It is pure. Import it as `P`.',
  './Value': 'Readers, which turn a word into a value. Import it as `V`.',
  './cli': 'One import for a whole program. It starts fastest.',
  './node': 'Runs a command as a program, and opens the files that it names.',
  './effect': 'Runs a command in a program that is written with Effect.',
  './testing': 'Runs a command in a test, with no process.',
  './fast-check': 'Valid command lines for property tests with fast-check.',
  './completion': 'Completion for bash, zsh, fish, PowerShell and Nushell.',
  './prompt': 'Asks for what a command line lacks.',
  './manual': 'Makes a man page or Markdown of a command.',
  './data': 'A command line as data: where each value came from, JSON Schema, and argv from JSON.',
}

const specifierOf = (entry) => `fp-argparse${entry.slice(1)}`
const fileOf = (entry) => `${entry === '.' ? 'fp-argparse' : entry.slice(2)}.md`
const exportedBy = (wanted) => entries.find(({ entry }) => entry === wanted).exported
const isType = ({ flags }) => !(flags & ts.SymbolFlags.Value)
const byName = (a, b) => a.name.localeCompare(b.name, 'en')

/** A heading for each export. A type gets a word before its name, since links ignore the case of `help` and `Help`. */
const headingOf = ({ name, symbol }) => (isType(symbol) ? `type \`${name}\`` : `\`${name}\``)
const slugOf = (item) => headingOf(item).replaceAll('`', '').replace(' ', '-').toLowerCase()

/** Where two headings differ only in case, as `alt` and `Alt` do, the anchor of the second ends in `-1`. */
const anchorOf = (item, home) => {
  const earlier = exportedBy(home).filter((other) => slugOf(other) === slugOf(item) && byName(other, item) < 0)
  return slugOf(item) + (earlier.length > 0 ? `-${earlier.length}` : '')
}

/** Several entries may export one thing. It is described under the first of these. */
const HOME_ORDER = Object.keys(PURPOSES).toSorted((a, b) => (a === './cli') - (b === './cli'))
const homeOf = (symbol) => HOME_ORDER.find((home) => exportedBy(home).some((each) => each.symbol === symbol))

const linkTo = (item, entry) => {
  const home = homeOf(item.symbol) ?? entry
  return `[\`${item.name}\`](${home === entry ? '' : fileOf(home)}#${anchorOf(item, home)})`
}

const declarationOf = (node, name, { name: declaredName }) => {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node
  return statement
    .getText()
    .replace(/^(export )?(declare )?/, '')
    .replace(declaredName, name)
}

const BETWEEN = '\n// ---\n'

/** Lays the declarations out as the source is. One call takes them all, since starting Biome is slow. */
const formatted = (texts) => {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome')
  // `let` is a fine name for an export, but not for a constant.
  const input = texts.join(BETWEEN).replace(/^const let:/m, 'const le_:')
  return execFileSync(process.execPath, [biome, 'format', '--stdin-file-path=reference.d.ts'], { cwd: root, input })
    .toString()
    .replace(/^const le_:/m, 'const let:')
    .trim()
    .split(BETWEEN)
}

const code = (text) => `\`\`\`ts\n${text}\n\`\`\``

/** The comments of a function's overloads are parted by a line break, and each becomes a paragraph. */
export const commentOf = (symbol) =>
  symbol
    .getDocumentationComment(checker)
    .map(({ kind, text }) => (kind === 'lineBreak' ? '\n\n' : text))
    .join('')

export const examplesOf = (symbol) => [
  ...new Set(
    symbol
      .getJsDocTags(checker)
      .flatMap(({ name, text }) => (name === 'example' ? [ts.displayPartsToString(text)] : [])),
  ),
]

const sectionsOf = (items) => {
  const signatures = formatted(
    items.map(({ name, symbol }) => symbol.declarations.map((node) => declarationOf(node, name, symbol)).join('\n')),
  )
  return items.flatMap((item, index) => [
    `### ${headingOf(item)}`,
    commentOf(item.symbol),
    code(signatures[index]),
    ...examplesOf(item.symbol).flatMap((example) => ['Example:', code(example)]),
  ])
}

/** The types that no entry exports are described on the first page that mentions them. */
const describedTypes = new Set()

const pageOf = (entry) => {
  const exported = exportedBy(entry)
  const linksTo = (items) => items.toSorted(byName).map((item) => linkTo(item, entry))
  const plain = exported.filter(({ symbol }) => !isNamespace(symbol))
  const own = plain.filter(({ symbol }) => homeOf(symbol) === entry).toSorted(byName)
  const mentioned = withMentionedTypes(own.map(({ symbol }) => symbol))
    .filter((symbol) => homeOf(symbol) === undefined && !describedTypes.has(symbol))
    .map((symbol) => ({ name: symbol.name, symbol }))
    .toSorted(byName)
  for (const { symbol } of mentioned) describedTypes.add(symbol)
  const list = (title, items) => (items.length > 0 ? [`${title} ${linksTo(items).join(', ')}.`] : [])
  const part = (title, items) => (items.length > 0 ? [`## ${title}`, ...sectionsOf(items)] : [])
  const [values, types] = [false, true].map(
    (wanted) => (items) => items.filter(({ symbol }) => isType(symbol) === wanted),
  )
  return [
    `# \`${specifierOf(entry)}\``,
    `${PURPOSES[entry]} [The reference's index](README.md) says how to read the examples.`,
    ...list('**Functions and values:**', values(plain)),
    ...list('**Types:**', types(plain)),
    ...exported
      .filter(({ symbol }) => isNamespace(symbol))
      .flatMap(({ name, symbol }) => list(`**In \`${name}\`:**`, exportsOf(symbol))),
    ...part('Functions and values', values(own)),
    ...part('Types', types(own)),
    ...part('Types that are mentioned above, and not exported', mentioned),
  ]
}

const indexPage = [
  '# Reference',
  'Every export of every entry, with its signature, what it does and an example. These pages are made of the doc comments,\nso an editor shows the same text.',
  ['| Entry | Is for |', '| --- | --- |']
    .concat(
      Object.entries(PURPOSES).map(([entry, text]) => `| [\`${specifierOf(entry)}\`](${fileOf(entry)}) | ${text} |`),
    )
    .join('\n'),
  'The tests run every example. In one, `x // => y` says that `x` gives `y`, and `// ^?` shows the type of the line above.\nExamples leave out [the usual imports](../README.md#how-to-read-the-examples).',
]

const textOf = (paragraphs) => `${paragraphs.filter(Boolean).join('\n\n')}\n`

/** The text of each page, by its file's name. */
export const pages = new Map([
  ['README.md', textOf(indexPage)],
  ...HOME_ORDER.map((home) => [fileOf(home), textOf(pageOf(home))]),
])

if (process.argv[1] === import.meta.filename) {
  const folder = join(root, 'docs/reference')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  for (const [file, text] of pages) writeFileSync(join(folder, file), text)
}
