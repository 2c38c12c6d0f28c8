// What a program costs besides time: its bundle, and the work of its type checker.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { median } from './measure.mjs'

const here = import.meta.dirname
const IMPORTS = "import * as P from 'fp-argparse'\nimport * as V from 'fp-argparse/Value'\n"
const TOOL = `${IMPORTS}const tool = P.command('tool', P.struct({ verbose: P.flag('-v'), port: P.option('--port', V.int) }))\n`

const PROGRAMS = {
  'fp-argparse, with `main`': `${TOOL}import { main } from 'fp-argparse/node'\nmain(tool, console.log)`,
  'fp-argparse, `parse` alone': `${TOOL}console.log(P.parse(tool)(process.argv.slice(2)))`,
  commander:
    "import { Command } from 'commander'\nconsole.log(new Command().option('-v').option('--port <n>', '', Number).parse().opts())",
  Optique: `import { integer, object, option, runParser } from '@optique/core'
console.log(runParser(object({ verbose: option('-v'), port: option('--port', integer()) }), 'tool', process.argv.slice(2), { help: { option: true } }))`,
}

/** In bytes, minified and gzipped. */
export const bundleSizes = async () => {
  const { buildSync } = await import('esbuild')
  const sizeOf = (contents) =>
    gzipSync(
      buildSync({
        stdin: { contents, resolveDir: here },
        bundle: true,
        minify: true,
        platform: 'node',
        format: 'esm',
        write: false,
      }).outputFiles[0].contents,
    ).length
  return Object.entries(PROGRAMS).map(([name, source]) => [name, sizeOf(source)])
}

const times = (length, make) => Array.from({ length }, (_, index) => make(index)).join(',\n')
const record = (length) =>
  `P.struct({ ${times(length, (n) => `o${n}: P.withDefault(${n})(P.option('--o${n}', V.int))`)} })`
const using = (parser, use) =>
  `${IMPORTS}const result = P.parse(P.command('t', ${parser}))([])\nexport const n: number = result._tag === 'Left' ? 0 : ${use}`

const TYPED = {
  'one option': using(record(1), 'result.right.o0'),
  'a `struct` of 500 options': using(record(500), 'result.right.o499'),
  '100 subcommands of 5 options': using(
    `P.subcommands([${times(100, (n) => `P.command('c${n}', ${record(5)})`)}])`,
    "result.right._tag === 'c99' ? result.right.value.o4 : 0",
  ),
}

/** In seconds. It throws if a program doesn't compile. */
export const checkTimes = () => {
  const tsc = createRequire(join(here, '../../package.json')).resolve('typescript/bin/tsc')
  const folder = join(here, 'node_modules')
  return Object.entries(TYPED).map(([name, source]) => {
    writeFileSync(join(folder, 'typed.mts'), source)
    const once = () => {
      const start = performance.now()
      execFileSync(
        process.execPath,
        [tsc, 'typed.mts', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'],
        { cwd: folder, stdio: 'inherit' },
      )
      return (performance.now() - start) / 1000
    }
    return [name, median([once(), once(), once()])]
  })
}
