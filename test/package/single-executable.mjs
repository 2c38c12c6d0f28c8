// A single executable with a code cache can't `import()` anything, not even one of Node's own modules.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { test } from 'node:test'
import { buildSync } from 'esbuild'

const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'

const PROGRAM = `import { inputFile, main, outputFile, P, programName, readText, write } from 'fp-argparse/cli'
const files = P.tuple(P.argument('from', inputFile()), P.argument('to', outputFile()))
main(P.command(programName(), files), async ([from, to], host) => write(to, (await readText(from)(host)()).right), {
  completion: () => import('fp-argparse/completion'),
  prompt: () => import('fp-argparse/prompt'),
})`

/** A Node that is only a front for a shared library, as conda-forge's is, can't be made into one. */
const wholeNode = () =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'node'))
    .find((file) => existsSync(file) && readFileSync(file).includes(FUSE))

/** `project` has the package installed, and `tool` gives the path of a tool. `elsewhere` has no packages. */
export const checkSingleExecutable = (project, tool, elsewhere) => {
  const node = wholeNode()
  test('it runs as a single executable with a code cache', { skip: !node && 'no Node here can become one' }, () => {
    const cwd = join(elsewhere, 'single')
    mkdirSync(cwd)
    const stdin = { contents: PROGRAM, resolveDir: project }
    buildSync({ stdin, bundle: true, platform: 'node', format: 'cjs', outfile: join(cwd, 'copy.cjs') })
    const config = { main: 'copy.cjs', output: 'copy.blob', useCodeCache: true, disableExperimentalSEAWarning: true }
    writeFileSync(join(cwd, 'sea.json'), JSON.stringify(config))
    execFileSync(node, ['--experimental-sea-config', 'sea.json'], { cwd, stdio: 'pipe' })
    copyFileSync(node, join(cwd, 'copy'))
    execFileSync(tool('postject'), ['copy', 'NODE_SEA_BLOB', 'copy.blob', '--sentinel-fuse', FUSE], {
      cwd,
      stdio: 'pipe',
    })

    const copy = (...argv) => {
      const { status, stdout, stderr } = spawnSync('./copy', argv, { cwd, encoding: 'utf8' })
      return `${status}|${stdout}|${stderr}`
    }
    assert.equal(copy('sea.json', 'second.json'), '0||')
    assert.equal(copy('second.json', '-'), `0|${JSON.stringify(config)}|`)
    assert.match(copy('-h'), /^0\|usage: copy \[-h\] from to\n/)
    assert.match(copy('sea.json'), /^2\|\|usage: .*required: to\n$/s)
    assert.match(copy('--completion-script', 'bash'), /^0\|.*complete /s)
  })
}
