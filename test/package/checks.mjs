// The package as its users get it. These need the registry and Chromium, so they are not part of `npm test`.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { after, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { brokenLinksIn } from '../support/links.mjs'
import { checkLoading } from './loading.mjs'
import { checkRuntimes } from './runtimes.mjs'
import { checkSingleExecutable } from './single-executable.mjs'

const here = import.meta.dirname
const root = resolve(here, '../..')
const scratch = mkdtempSync(join(tmpdir(), 'fp-argparse-'))
after(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }))

// What `npm run` sets would point a nested npm back at this folder.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
)

const run = (cwd, file, ...args) =>
  execFileSync(file, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', timeout: 600_000 })
const tool = (name) => join(here, 'node_modules/.bin', name)
const COMPILERS = {
  5.4: join(root, 'node_modules/typescript54/bin/tsc'),
  5.9: join(root, 'node_modules/typescript/bin/tsc'),
  7: join(root, 'node_modules/typescript7/bin/tsc'),
}

run(root, 'npm', 'pack', '--pack-destination', scratch)
const tarball = join(
  scratch,
  readdirSync(scratch).find((name) => name.endsWith('.tgz')),
)

/** `npm` is version 12 here, since this folder's own comes first on the `PATH`. */
const projectWith = (name, ...install) => {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  run(folder, ...install, '@types/node@20')
  for (const extension of ['mts', 'cts']) copyFileSync(join(here, 'program.ts'), join(folder, `program.${extension}`))
  return folder
}

const compile = (folder, version, ...args) =>
  run(folder, process.execPath, COMPILERS[version], '--strict', '--target', 'es2022', '--types', 'node', ...args)

const expectBothFormats = (folder) => {
  compile(folder, 5.9, '--module', 'node16', '--skipLibCheck', 'program.mts', 'program.cts')
  for (const program of ['program.mjs', 'program.cjs']) {
    assert.equal(
      run(folder, process.execPath, program, '-n2', 'a'),
      '[[2,"a"],2,{"n":1,"word":"b"},2,".TH",["-n=3","a"],"function",1]\n',
    )
  }
}

const packed = projectWith('packed', 'npm', 'install', tarball)

const installed = join(packed, 'node_modules/fp-argparse')

test('only the built files and the manual are shipped', () => {
  assert.deepEqual(readdirSync(installed).sort(), ['LICENSE', 'README.md', 'dist', 'docs', 'package.json'])
})

test('every link of the shipped manual works', () => {
  const pagesIn = (folder) =>
    readdirSync(join(folder, 'docs'), { recursive: true })
      .filter((path) => path.endsWith('.md'))
      .sort()
  assert.deepEqual(pagesIn(installed), pagesIn(root))
  assert.deepEqual(brokenLinksIn(installed, ['README.md', ...pagesIn(installed).map((page) => `docs/${page}`)]), [])
})

test('publint', () => void run(root, tool('publint'), 'run', tarball, '--strict'))

test('are the types wrong', () => void run(scratch, tool('attw'), tarball))

test('from a tarball, it runs under import and under require', () => expectBothFormats(packed))

for (const [name, ...install] of [
  ['the npm that came with Node', process.execPath, process.env.npm_execpath, 'install', tarball],
  ['pnpm', 'pnpm', 'add', tarball, 'fp-ts'],
  ['Bun', 'bun', 'add', tarball],
  ['npm, from git', 'npm', 'install', '--allow-git=root', `git+${pathToFileURL(root)}`],
]) {
  test(`it installs with ${name}`, () => expectBothFormats(projectWith(name.replace(/\W+/g, '-'), ...install)))
}

for (const version of Object.keys(COMPILERS)) {
  for (const [module, resolution, file] of [
    ['node16', 'node16', 'program.mts'],
    ['node16', 'node16', 'program.cts'],
    ['esnext', 'bundler', 'program.mts'],
  ]) {
    test(`TypeScript ${version} checks ${file} under ${resolution}`, () => {
      compile(packed, version, '--noEmit', '--module', module, '--moduleResolution', resolution, file)
    })
  }
}

for (const [runtime, ...args] of [
  ['bun', 'run', '--no-install'],
  ['deno', 'run', '--allow-env', '--allow-read', '--node-modules-dir=manual'],
]) {
  test(`an example runs under ${runtime}`, () => {
    copyFileSync(join(root, 'docs/examples/ls.ts'), join(packed, 'ls.mts'))
    const ls = (...argv) =>
      spawnSync(tool(runtime), [...args, 'ls.mts', ...argv], {
        cwd: packed,
        encoding: 'utf8',
        env: { ...env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
      })
    assert.equal(ls('-r', 'node_modules/fp-argparse').stdout, 'package.json\ndocs\ndist\nREADME.md\nLICENSE\n')
    const { stderr, status } = ls('--sort', 'sixe')
    assert.match(stderr, /^usage: ls .*hint: did you mean 'size'/s)
    assert.equal(status, 2)
  })
}

checkRuntimes(packed, tool)
checkLoading(packed, tool, scratch)
checkSingleExecutable(packed, tool, scratch)

test('the page on shipping works word for word', () => {
  const project = projectWith('shipping', 'npm', 'install', tarball)
  run(project, 'npm', 'pkg', 'set', 'name=hello', 'version=1.0.0', 'type=module')
  // `npm link` writes to npm's global folder, so that is one of the test's own.
  const prefix = join(scratch, 'global')
  mkdirSync(join(prefix, 'lib'), { recursive: true })
  const sh = (line) =>
    execFileSync('sh', ['-c', line], {
      cwd: project,
      encoding: 'utf8',
      env: {
        ...env,
        npm_config_prefix: prefix,
        PATH: `${prefix}/bin:${env.PATH}`,
        DENO_NO_UPDATE_CHECK: '1',
        DO_NOT_TRACK: '1',
      },
    })
  const blocks = [
    ...readFileSync(join(root, 'docs/shipping.md'), 'utf8').matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm),
  ]
  assert.ok(blocks.length > 5)
  for (const [, language, file, content] of blocks) {
    if (file) {
      mkdirSync(dirname(join(project, file)), { recursive: true })
      writeFileSync(join(project, file), content)
    } else if (language === 'sh') sh(`set -e\n${content}`)
    else
      assert.equal(
        [...content.matchAll(/^\$ (.*)$/gm)].map(([typed, line]) => `${typed}\n${sh(line)}`).join(''),
        content,
      )
  }
})

test('the testing entry bundles for a browser, and runs where there is no process', async () => {
  const contents = `import { handle, P, V } from 'fp-argparse/cli'
import { invokeAction } from 'fp-argparse/testing'
const echo = handle(P.command('echo', P.argument('word', V.string)), (word, _, host) => host.stdout.write(word))
globalThis.result = invokeAction(echo, 'hi')`
  const stdin = { contents, resolveDir: packed }
  const [{ text }] = buildSync({ stdin, bundle: true, platform: 'browser', write: false }).outputFiles
  const browser = { TextEncoder, TextDecoder, AbortController, URL }
  runInNewContext(text, browser)
  assert.equal((await browser.result).stdout, 'hi')
})

test('the pure entry runs in a browser', () => {
  const contents = `import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
const tool = P.command('tool', P.tuple(P.option('-n', V.int), P.argument('u', V.url, { help: '漢字' })), { argumentFiles: { prefix: '@' } })
const readFile = () => ({ _tag: 'Right', right: new TextEncoder().encode('-n2') })
document.body.textContent = P.parse(tool, { readFile })(['@f', 'a:b']).right + P.formatHelp(tool)`
  buildSync({
    stdin: { contents, resolveDir: packed },
    bundle: true,
    platform: 'browser',
    outfile: join(packed, 'bundle.js'),
  })
  assert.doesNotMatch(readFileSync(join(packed, 'bundle.js'), 'utf8'), /["'`]node:|\bprocess\./)
  writeFileSync(
    join(packed, 'page.html'),
    '<!doctype html><meta charset="utf-8"><body><script src="bundle.js"></script>',
  )
  const offline = [
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ]
  // Chromium's sandbox refuses to run as root.
  const sandbox = process.getuid() === 0 ? ['--no-sandbox'] : []
  const flags = ['--headless', '--disable-gpu', ...offline, ...sandbox, `--user-data-dir=${join(scratch, 'profile')}`]
  assert.match(
    run(packed, 'chromium', ...flags, '--dump-dom', String(pathToFileURL(join(packed, 'page.html')))),
    /<body>2,a:busage: tool \[-h\] -n N u\n.* u +漢字\n/s,
  )
})
