// Compiles and runs every code block of the README, the docs and the doc comments. docs/contributing.md has the forms.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { picture } from '../.config/picture.mjs'
import { compile, errorsIn, hoversIn, programOf } from './support/compiler.js'
import { blocks, pages, read } from './support/doc-blocks.js'
import { brokenLinksIn } from './support/links.mjs'
import { cleanEnv, example, execute, folderWith, node, root } from './support/programs.js'

const out = join(root, '.examples/docs')
const folderOf = ({ page, stage }) => join(out, page.replace(/\W/g, '-'), String(stage))

const PRELUDE = {
  '* as E': 'fp-ts/lib/Either.js',
  '* as O': 'fp-ts/lib/Option.js',
  '{ commandLines }': 'fp-argparse/testing',
  '{ invoke }': 'fp-argparse/testing',
  '{ complete }': 'fp-argparse/completion',
  '{ completionScript }': 'fp-argparse/completion',
  '{ formatMan }': 'fp-argparse/manual',
  '{ formatMarkdown }': 'fp-argparse/manual',
  '{ deepStrictEqual }': 'node:assert',
}

const GUIDE_PRELUDE = {
  '{ P }': 'fp-argparse/cli',
  '{ V }': 'fp-argparse/cli',
  '{ pipe }': 'fp-argparse/cli',
  '{ parse }': 'fp-argparse',
  '{ formatUsage }': 'fp-argparse',
  '{ formatHelp }': 'fp-argparse',
}

const REFERENCE_PRELUDE = { '* as P': 'fp-argparse', '* as V': 'fp-argparse/Value', '{ pipe }': 'fp-argparse' }

/** A snippet gets each of the usual imports that it doesn't write itself. */
const sourceOf = ({ page, content }) => {
  const written = (content.match(/^import [^']*/gm) ?? []).join(' ').split(/\W+/)
  const imports = Object.entries({ ...PRELUDE, ...(page.endsWith('.md') ? GUIDE_PRELUDE : REFERENCE_PRELUDE) })
    .filter(([names]) => !written.includes(names.match(/\w+/g).at(-1)))
    .map(([names, from]) => `import ${names} from '${from}'\n`)
  return imports.join('') + content.replace(/^(\S.*?)\s+\/\/ => (.*)$/gm, 'deepStrictEqual($1, $2)')
}

const COMPILE_ERROR = /^ *\/\/ error: (.*)$/gm

const unnamed = blocks
  .filter(({ language, sourceFile }) => language === 'ts' && !sourceFile)
  .map((block) => ({ ...block, path: join(folderOf(block), `snippet-${block.index + 1}`) }))
const mistakes = unnamed.filter(({ content }) => content.match(COMPILE_ERROR))
const snippets = unnamed.filter((block) => !mistakes.includes(block))
const transcripts = blocks.filter(({ language }) => language === 'console')
const sourceFiles = blocks.filter(({ sourceFile }) => sourceFile)

/** The files of a page as they stand at each stage that changes one, so that they can import each other. */
const stagedFiles = new Map(
  sourceFiles.flatMap((changed) =>
    sourceFiles
      .filter(({ page, stage }) => page === changed.page && stage <= changed.stage)
      .map(({ sourceFile, content }) => [join(folderOf(changed), `${sourceFile}.ts`), content]),
  ),
)

const save = (path: string, text: string) => {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

let program: ReturnType<typeof compile>

beforeAll(() => {
  rmSync(out, { recursive: true, force: true })
  for (const block of unnamed) save(`${block.path}.ts`, sourceOf(block))
  for (const [path, content] of stagedFiles) save(path, content)
  program = compile([...snippets.map(({ path }) => `${path}.ts`), ...stagedFiles.keys()], { rootDir: out })
  program.emit()
})

test('snippets give what they say', async () => {
  expect(
    snippets.filter((block) => !/\/\/ (=>|\^\?)/.test(block.content) || sourceOf(block).includes('// =>')),
  ).toEqual([])
  save(join(out, 'all.js'), snippets.map(({ path }) => `await import('${pathToFileURL(path)}.js')`).join('\n'))
  expect(await node(join(out, 'all.js'))).toEqual({ stdout: '', stderr: '', exitCode: 0 })
})

test('types are as shown', () => {
  const files = sourceFiles.map((block) => ({ ...block, path: join(folderOf(block), block.sourceFile) }))
  const hovers = [...snippets, ...files].flatMap(({ path }) => hoversIn(program, `${path}.ts`))
  expect(hovers.length).toBe(
    [...snippets, ...files].flatMap(({ content }) => content.match(/\/\/ +\^\?/g) ?? []).length,
  )
  expect(hovers.map(({ shown }) => shown)).toEqual(hovers.map(({ written }) => written))
})

test('compile errors are as shown', () => {
  const failing = programOf(mistakes.map(({ path }) => `${path}.ts`))
  for (const { path, content } of mistakes) {
    const shown = [...content.matchAll(COMPILE_ERROR)].map(([, text]) => expect.stringContaining(text))
    expect.soft(errorsIn(failing, `${path}.ts`)).toEqual(shown)
  }
})

const exampleNames = readdirSync(join(root, 'docs/examples')).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? [])

test.each([...new Set(transcripts.map(({ page }) => page))])('the transcripts of %s are real', async (page) => {
  const cwd = folderWith()
  const bin = folderWith()
  const install = (name, script) =>
    writeFileSync(join(bin, name), `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n`, { mode: 0o755 })
  // An example never stands in for a program of the system, such as `head`.
  for (const name of exampleNames.filter((each) => !['head', 'ls'].includes(each))) install(name, example(name))
  // `npx tsx [OPTION] NAME.ts` runs the file as it was compiled.
  const npx =
    '#!/bin/sh\nshift\ncase $1 in -*) option=$1; shift;; esac\nNODE_OPTIONS=$option exec "$(basename "$1" .ts)"\n'
  writeFileSync(join(bin, 'npx'), npx, { mode: 0o755 })
  const installed = new Set()
  for (const block of blocks.filter((each) => each.page === page)) {
    if (block.dataFile) save(join(cwd, block.dataFile), block.content)
    if (block.sourceFile) {
      for (const name of installed.add(block.sourceFile)) install(name, join(folderOf(block), `${name}.js`))
    }
    if (block.language !== 'console') continue
    let transcript = ''
    for (const [, line] of block.content.matchAll(/^\$ (.*)$/gm)) {
      const env = { PATH: `${bin}:${cleanEnv.PATH}` }
      const { stdout } = await execute('sh', ['-c', `exec 2>&1; ${line}`], { cwd, env })
      transcript += `$ ${line}\n${stdout}`
    }
    expect.soft(transcript).toBe(block.content)
  }
})

test('every file has a transcript, and every other block is one that a test or CI runs', () => {
  const hasTranscript = (block) => transcripts.some(({ page, stage }) => page === block.page && stage === block.stage)
  expect(blocks.filter((block) => (block.sourceFile || block.dataFile) && !hasTranscript(block))).toEqual([])
  const forms = ['ts', 'console', 'sh', 'mermaid', 'text']
  expect(blocks.filter(({ language, dataFile }) => !dataFile && !forms.includes(language))).toEqual([])
  const commands = blocks
    .filter(({ language }) => language === 'sh')
    .flatMap(({ content }) => content.trim().split('\n'))
  expect(read('.ci/run').split('\n')).toEqual(expect.arrayContaining(commands))
})

test('links lead to a file, and to a heading in it', () => expect(brokenLinksIn(root, pages)).toEqual([]))

test("the README's picture is of today's output", () => expect(read('docs/images/help.svg')).toBe(picture()))
