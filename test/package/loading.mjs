// Help and errors are loaded with `import()`. That has to work however the program is loaded or bundled.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { buildSync } from 'esbuild'

// `Whole` is the main entry, whose values must work with those of `cli`.
const COMMAND = `const speed = P.optional(P.oneOf([P.flagAs('--fast', 'fast'), Whole.flagAs('--slow', 'slow')]))
const go = handle(P.command('go', P.tuple(speed, P.configFile('--config'), P.option('-n', V.int, { key: 'n' }))),
  ([speed, , n]) => write(stdout, speed.value + ' ' + n + '\\n'))
const plain = handle(P.command('plain', P.of(0)), () => write(stdout, Whole.formatUsage(tool)))
const tool = P.command('t', dispatch([go, plain]))`

const NAMES = '{ dispatch, handle, main, P, run, stdout, V, write }'
const IMPORTS = `import ${NAMES} from 'fp-argparse/cli'\nimport * as Whole from 'fp-argparse'\n`
const REQUIRES = `const ${NAMES} = require('fp-argparse/cli')\nconst Whole = require('fp-argparse')\n`

/** Each line, with what it prints on either stream. */
const LINES = [
  ['plain', 'usage: t [-h] {go,plain} ...\n'],
  ['go --slow -n1', 'slow 1\n'],
  ['go --fast --config tool.json', 'fast 2\n'],
  ['-h', 'show this help message and exit\n'],
  ['go -n1 --fsat', "hint: did you mean '--fast'"],
]

// A test starts with nothing loaded only if it has a file of its own.
const jestTestOf = (head, [line, printed]) => `${head}${COMMAND}
test('a line', async () => {
  const host = fakeHost(${JSON.stringify(line)}, { files: { 'tool.json': '{"n": 2}' } })
  await run(tool, (action) => action)(host)()
  expect(host.written().stdout + host.written().stderr).toContain(${JSON.stringify(printed)})
})`

/** `project` has the package installed, and `tool` gives the path of a runtime. `elsewhere` has no packages. */
export const checkLoading = (project, tool, elsewhere) => {
  const save = (folder, path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const start = (cwd, file, ...args) => spawnSync(file, args, { cwd, env, encoding: 'utf8' })
  const expectLines = (cwd, ...command) => {
    save(cwd, 'tool.json', '{"n": 2}')
    for (const [line, printed] of LINES) {
      const { stdout, stderr } = start(cwd, ...command, ...line.split(' '))
      assert.ok((stdout + stderr).includes(printed), `${line} printed: ${stdout}${stderr}`)
    }
  }
  save(project, 'tool.mjs', `${IMPORTS}${COMMAND}\nmain(tool)`)
  save(project, 'tool.cjs', `${REQUIRES}${COMMAND}\nmain(tool)`)

  for (const [name, ...command] of [
    ['Node', process.execPath],
    ['Bun', tool('bun'), 'run', '--no-install'],
    ['Deno', tool('deno'), 'run', '--allow-env', '--allow-read', '--node-modules-dir=manual'],
  ]) {
    test(`it prints under ${name}, by import and by require`, () => {
      for (const file of ['tool.mjs', 'tool.cjs']) expectLines(project, ...command, file)
    })
  }

  test('it prints under Deno with no permission', () => {
    const { stdout } = start(
      project,
      tool('deno'),
      'run',
      '--node-modules-dir=manual',
      'tool.mjs',
      'go',
      '--slow',
      '-n1',
    )
    assert.equal(stdout, 'slow 1\n')
  })

  for (const [source, format, extension, splitting] of [
    ['tool.mjs', 'esm', '.mjs', false],
    ['tool.mjs', 'cjs', '.cjs', false],
    ['tool.cjs', 'cjs', '.cjs', false],
    ['tool.mjs', 'esm', '.mjs', true],
  ]) {
    test(`it prints in ${splitting ? 'a split' : 'a single-file'} ${format} bundle of ${source}`, () => {
      const outdir = join(elsewhere, `bundle-${source}-${format}-${splitting}`)
      const options = { bundle: true, minify: true, platform: 'node', outExtension: { '.js': extension } }
      buildSync({ ...options, entryPoints: [join(project, source)], format, splitting, outdir })
      expectLines(outdir, process.execPath, `tool${extension}`)
    })
  }

  for (const [extension, head, flags] of [
    ['cjs', `${REQUIRES}const { fakeHost } = require('fp-argparse/testing')\n`, []],
    ['mjs', `${IMPORTS}import { fakeHost } from 'fp-argparse/testing'\n`, ['--experimental-vm-modules']],
  ]) {
    test(`it prints under Jest, in a .${extension} test`, () => {
      const folder = join(project, `jest-${extension}`)
      for (const [index, line] of LINES.entries()) save(folder, `${index}.test.${extension}`, jestTestOf(head, line))
      const config = JSON.stringify({ rootDir: folder, transform: {}, testRegex: String.raw`\.test\.` })
      const { stderr } = start(project, process.execPath, ...flags, tool('jest'), '--runInBand', '--config', config)
      assert.match(stderr, new RegExp(`Tests: +${LINES.length} passed, ${LINES.length} total`))
    })
  }
}
