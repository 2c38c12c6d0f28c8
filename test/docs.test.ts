// Compiles and runs every code block of the README, the docs and the doc comments. docs/contributing.md has the forms.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { beforeAll, expect, test } from 'vitest'
import { picture } from '../.config/picture.mjs'
import { compile, hoversIn } from './support/compiler.js'
import { cleanEnv, example, execute, folderWith, node, root } from './support/programs.js'

const read = (path: string) => readFileSync(join(root, path), 'utf8')
const filesIn = (folder: string, extension: string) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((path) => path.endsWith(extension))
    .map((path) => join(folder, path))

const pages = ['README.md', ...filesIn('docs', '.md')]
const fencesOf = (page: string) => new MarkdownIt().parse(read(page), {}).filter(({ type }) => type === 'fence')
const commentsOf = (file: string) =>
  [...read(file).matchAll(/@example\n(.*?) \*\//gs)].map(([, text]) => ({
    info: 'ts',
    content: text.replace(/^ \* ?/gm, ''),
  }))

const out = join(root, '.examples/docs')

const blocks = [
  ...pages.map((page) => [page, fencesOf(page)]),
  ...filesIn('src', '.ts').map((file) => [file, commentsOf(file)]),
].flatMap(([page, fences]) =>
  fences.map(({ info, content }, index) => ({
    page,
    language: info,
    content,
    program: /^\/\/ (\w+)\.ts\n/.exec(content)?.[1],
    path: join(out, `${page.replace(/\W/g, '-')}-${index + 1}`),
  })),
)

const PRELUDE = {
  '* as P': 'fp-argparse',
  '* as V': 'fp-argparse/Value',
  '* as E': 'fp-ts/lib/Either.js',
  '* as O': 'fp-ts/lib/Option.js',
  '{ pipe }': 'fp-ts/lib/function.js',
  '{ commandLines, invoke }': 'fp-argparse/testing',
  '{ complete, completionScript }': 'fp-argparse/completion',
  '{ formatMan, formatMarkdown }': 'fp-argparse/manual',
  '{ deepStrictEqual }': 'node:assert',
}

const sourceOf = ({ content, program }) => {
  if (program) return content
  const imports = Object.entries(PRELUDE).map(([names, from]) => `import ${names} from '${from}'\n`)
  return imports.join('') + content.replace(/^(\S.*?)\s+\/\/ => (.*)$/gm, 'deepStrictEqual($1, $2)')
}

const code = blocks.filter(({ language }) => language === 'ts')
let program: ReturnType<typeof compile>

beforeAll(() => {
  rmSync(out, { recursive: true, force: true })
  mkdirSync(out, { recursive: true })
  for (const block of code) writeFileSync(`${block.path}.ts`, sourceOf(block))
  program = compile(
    code.map(({ path }) => `${path}.ts`),
    { rootDir: out },
  )
  program.emit()
})

test('snippets give what they say', async () => {
  const snippets = code.filter((block) => !block.program)
  expect(
    snippets.filter((block) => !/\/\/ (=>|\^\?)/.test(block.content) || sourceOf(block).includes('// =>')),
  ).toEqual([])
  writeFileSync(join(out, 'all.js'), snippets.map(({ path }) => `await import('./${basename(path)}.js')`).join('\n'))
  expect(await node(join(out, 'all.js'))).toEqual({ stdout: '', stderr: '', exitCode: 0 })
})

test('types are as shown', () => {
  const hovers = code.flatMap(({ path }) => hoversIn(program, `${path}.ts`))
  expect(hovers.length).toBeGreaterThan(0)
  expect(hovers.map(({ shown }) => shown)).toEqual(hovers.map(({ written }) => written))
})

test.each(pages.filter((page) => fencesOf(page).some(({ info }) => info === 'console')))(
  'the transcripts of %s are real',
  async (page) => {
    const cwd = folderWith()
    const bin = folderWith()
    const install = (name, script) =>
      writeFileSync(join(bin, name), `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n`, { mode: 0o755 })
    for (const name of ['vcs', 'calc']) install(name, example(name))
    for (const { language, content, program, path } of blocks.filter((block) => block.page === page)) {
      if (program) install(program, `${path}.js`)
      if (language !== 'console') continue
      let transcript = ''
      for (const [, line] of content.matchAll(/^\$ (.*)$/gm)) {
        const { stdout } = await execute('sh', ['-c', `exec 2>&1; ${line}`], {
          cwd,
          env: { PATH: `${bin}:${cleanEnv.PATH}` },
        })
        transcript += `$ ${line}\n${stdout}`
      }
      expect.soft(transcript).toBe(content)
    }
  },
)

test('every program has a transcript, and every other block is one that CI runs', () => {
  expect(code.filter((block) => block.program && blocks[blocks.indexOf(block) + 1]?.language !== 'console')).toEqual([])
  expect(blocks.filter(({ language }) => !['ts', 'console', 'sh', 'mermaid'].includes(language))).toEqual([])
  const commands = blocks
    .filter(({ language }) => language === 'sh')
    .flatMap(({ content }) => content.trim().split('\n'))
  expect(read('.ci/run').split('\n')).toEqual(expect.arrayContaining(commands))
})

test('links lead somewhere', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(root, dirname(page), target)),
  )
  expect(links.filter((path) => !existsSync(path))).toEqual([])
})

test("the README's picture is of today's output", () => expect(read('docs/images/help.svg')).toBe(picture()))
