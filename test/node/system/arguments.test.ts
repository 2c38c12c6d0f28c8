// Where the arguments are found, for each way of starting a program.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { execute, folderWith, node, program } from '../../support/programs.js'

const BODY = "N.main(N.P.command('t', N.P.rest('r')), (words) => console.log(N.programName(), ...words))"
const CODE = `const N = require('fp-argparse/cli'); ${BODY}; 'printed'`
const MODULE = `import * as N from 'fp-argparse/cli'; ${BODY}`

const linesOf = async (running) => (await running).stdout.split('\n')

test.each([
  [['-e', CODE]],
  [['--eval', CODE]],
  [[`--eval=${CODE}`]],
  [['-p', CODE]],
  [['--print', CODE]],
  [['-pe', CODE]],
  [['-p', '-e', CODE]],
  [['--no-warnings', '-e', CODE, '--']],
  [['--input-type=module', '-e', MODULE]],
  [['-']],
  [['-p', '-']],
])('code with no script keeps its first argument: %#', async (flags) => {
  expect(await linesOf(execute(process.execPath, [...flags, 'a', 'b'], { input: CODE }))).toContain('node a b')
})

test("a script's own -e is an argument, and a bare -p is no code", async () => {
  expect(await linesOf(node(program(MODULE), ['a', '-e']))).toContain('main.mjs a -e')
  expect(await linesOf(execute(process.execPath, ['-p', '--', program(MODULE), 'a']))).toContain('main.mjs a')
})

test.skipIf(process.platform === 'win32')('a program is named after the link that started it', async () => {
  const link = join(folderWith(), 'tool')
  symlinkSync(program(MODULE), link)
  expect(await linesOf(node(link, ['a']))).toContain('tool a')
})

const SEVERAL = { other: 'other.js', foo: './dist/cli.js', bar: 'dist/cli.js' }

test.each([
  ['the only command', 'node_modules/@x/tool', 'dist/cli.js', {}, 'tool'],
  ['the command that the shell ran', 'node_modules/@x/tool', SEVERAL, { _: 'node_modules/.bin/bar' }, 'bar'],
  ["the command in a package's script", 'node_modules/@x/tool', SEVERAL, { npm_lifecycle_script: 'A=1 bar x' }, 'bar'],
  ['the first of several', 'node_modules/@x/tool', SEVERAL, { _: '/bin/other' }, 'foo'],
  ['the command of a linked package', 'tool', SEVERAL, { _: '/bin/bar' }, 'bar'],
  ['the script, in a package that is being written', 'tool', SEVERAL, { _: '/bin/node' }, 'cli.js'],
])('under a shim, a program is named after %s', async (_, folder, bin, env, name) => {
  const entry = JSON.stringify(pathToFileURL(program(MODULE)))
  const project = folderWith({
    [`${folder}/package.json`]: JSON.stringify({ name: '@x/tool', bin }),
    [`${folder}/dist/package.json`]: '{}',
    [`${folder}/dist/cli.js`]: `import(${entry})`,
  })
  expect(await linesOf(node(join(project, folder, 'dist/cli.js'), ['a'], { env }))).toContain(`${name} a`)
})

test.each([
  ['a packaged Electron app', ['/opt/app', 'a'], false, {}, 'app a'],
  ['an app that Electron was given', ['/opt/electron', 'main.js', 'a'], true, {}, 'main.js a'],
  ["one after Electron's switches", ['/opt/electron', '--no-sandbox', 'main.js', 'a'], true, {}, 'main.js a'],
  ['Electron run as Node', ['/opt/app', '/x/cli.js', 'a'], false, { ELECTRON_RUN_AS_NODE: '1' }, 'cli.js a'],
])('%s', async (_, argv, defaultApp, env, printed) => {
  const source = `import * as N from 'fp-argparse/cli'
    process.versions.electron = '30.0.0'
    Object.assign(process, ${JSON.stringify({ argv, defaultApp: defaultApp || undefined })})
    ${BODY}`
  expect(await linesOf(node(program(source), [], { env }))).toContain(printed)
})
