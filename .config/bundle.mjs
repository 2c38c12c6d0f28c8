// Bundles each entry of package.json. The entries share chunks, so each line of the source is shipped once in a format.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { rolldown } from 'rolldown'

const locate = createRequire(import.meta.url).resolve

/** `./cli` is built from src/cli/index.ts into dist/cli.js, and so on. */
const entriesOf = ({ exports }) =>
  Object.fromEntries(
    Object.keys(exports)
      .filter((path) => path !== './package.json')
      .map((path) => [path.slice(2) || 'index', join('src', path.toLowerCase(), 'index.ts')]),
  )

/** Loading one of fp-ts's modules takes as long as a whole start, so the few functions that we call are inlined. */
const inlineFpTs = {
  name: 'inline-fp-ts',
  resolveId(source) {
    if (source === 'fp-ts/lib/function.js') return locate('fp-ts/es6/function.js')
    // Its public modules re-export these same functions, but also build instances that no bundler can shake off.
    if (source.startsWith('fp-ts/lib/')) return locate('fp-ts/es6/internal.js')
  },
}

/** The source files that importing this one loads at once. `chunks` is the bundler's own division, which is very fine. */
const loadedBy = (file, chunks) => {
  const reached = new Set(chunks.filter(({ moduleIds }) => moduleIds.includes(file)))
  for (const { imports } of reached) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) reached.add(chunk)
  }
  return new Set([...reached].flatMap(({ moduleIds }) => moduleIds))
}

/** Each file that a program loads adds to its start, so what is loaded together is kept together. */
const groupsOf = (root, chunks) => {
  const [pure, program, printer] = ['index.ts', 'cli/index.ts', 'node/printer.ts'].map((file) =>
    loadedBy(join(root, 'src', file), chunks),
  )
  const isShared = (id) => chunks.some(({ isEntry, moduleIds }) => !isEntry && moduleIds.includes(id))
  const runsPrograms = (id) => id.startsWith(join(root, 'src/node'))
  return [
    { name: 'parser', test: (id) => program.has(id) && isShared(id) && !runsPrograms(id) },
    { name: 'running', test: (id) => program.has(id) && isShared(id) },
    { name: 'printing', test: (id) => printer.has(id) && pure.has(id) },
  ]
}

const NAMED = { function: true, class: true }

export const bundle = async (root, dir) => {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
    (name) => name !== 'fp-ts',
  )
  const build = await rolldown({
    cwd: root,
    input: entriesOf(manifest),
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    external: (id) => id.startsWith('node:') || installed.some((name) => id === name || id.startsWith(`${name}/`)),
    plugins: [inlineFpTs],
    transform: { target: 'es2023' },
    treeshake: { moduleSideEffects: false },
  })
  const groups = groupsOf(root, (await build.generate()).output)
  for (const [format, extension] of [
    ['esm', '.js'],
    ['cjs', '.cjs'],
  ]) {
    await build.write({
      dir,
      format,
      entryFileNames: `[name]${extension}`,
      chunkFileNames: `chunks/[name]${extension}`,
      // Functions keep their names, so that a stack says where it is.
      minify: { compress: { keepNames: NAMED }, mangle: { keepNames: NAMED }, codegen: { removeWhitespace: false } },
      comments: { jsdoc: false },
      codeSplitting: { groups },
      postBanner:
        '/*! fp-argparse, MIT licence. LICENSE has the notices for the parts of other packages that are inlined. */',
    })
  }
}
