// Bundles each entry of package.json. The entries share chunks, so the library is shipped once in each format.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { rolldown } from 'rolldown'
import { withShortLines } from './short-lines.mjs'
import { tuned } from './tune.mjs'

const locate = createRequire(import.meta.url).resolve

/** `./cli` is built from src/cli/index.ts into dist/cli.js, and so on. */
const entriesOf = ({ exports }) =>
  Object.fromEntries(
    Object.keys(exports)
      .filter((path) => path !== './package.json')
      .map((path) => [path.slice(2) || 'index', join('src', path.toLowerCase(), 'index.ts')]),
  )

/** Whether users have this module themselves. What the source takes from any other package is inlined. */
const isInstalled =
  ({ dependencies, peerDependencies }) =>
  (id) => {
    const packages = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => name !== 'fp-ts')
    return id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`))
  }

/** Loading one of fp-ts's modules takes as long as a whole start, so the few functions that we call are inlined. */
const inlineFpTs = {
  name: 'inline-fp-ts',
  resolveId(source) {
    if (source === 'fp-ts/lib/function.js') return locate('fp-ts/es6/function.js')
    // Its public modules re-export these same functions, but also build instances that no bundler can shake off.
    if (source.startsWith('fp-ts/lib/')) return locate('fp-ts/es6/internal.js')
  },
}

const tuneForV8 = { name: 'tune-for-v8', transform: { filter: { id: /\.ts$/ }, handler: tuned } }

const shortenLines = {
  name: 'shorten-lines',
  generateBundle(_, chunks) {
    for (const chunk of Object.values(chunks)) chunk.code = withShortLines(chunk.code)
  },
}

/** The source files that are loaded at once with this one. An entry, or a file that is loaded late, stays a file apart. */
const loadedWith = (file, chunks) => {
  const reached = new Set(chunks.filter(({ facadeModuleId }) => facadeModuleId?.replaceAll('\\', '/').endsWith(file)))
  for (const { imports } of reached) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) reached.add(chunk)
  }
  return new Set(
    [...reached].flatMap(({ isEntry, moduleIds, facadeModuleId }) =>
      isEntry ? [] : moduleIds.filter((id) => id !== facadeModuleId),
    ),
  )
}

/** Each chunk has what its file loads, less what the chunks before it have. */
const CHUNKS = {
  core: 'src/cli/index.ts',
  config: 'src/parse/config-reader.ts',
  help: 'src/node/help-printer.ts',
  errors: 'src/node/printer.ts',
  pure: 'src/index.ts',
}

/** The bundler's own chunks are many and small, and each file adds to a start. So what loads together is put together. */
const groupsOf = (chunks) =>
  Object.entries(CHUNKS).map(([name, file]) => {
    const loaded = loadedWith(file, chunks)
    return { name, test: (id) => loaded.has(id) }
  })

const KEEP_NAMES = { keepNames: { function: true, class: true } }
const NOTICE =
  '/*! fp-argparse, MIT licence. LICENSE has the notices for the parts of other packages that are inlined. */'

export const bundle = async (root, dir) => {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const build = await rolldown({
    cwd: root,
    input: entriesOf(manifest),
    external: isInstalled(manifest),
    plugins: [inlineFpTs, tuneForV8, shortenLines],
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    transform: { target: 'es2023' },
    treeshake: { moduleSideEffects: false },
    checks: { pluginTimings: false },
  })
  const groups = groupsOf((await build.generate()).output)
  for (const [format, extension] of Object.entries({ esm: '.js', cjs: '.cjs' })) {
    await build.write({
      dir,
      format,
      entryFileNames: `[name]${extension}`,
      chunkFileNames: `chunks/[name]${extension}`,
      codeSplitting: { groups },
      topLevelVar: true,
      // Functions keep their names, so that a stack can go into a bug report.
      minify: { compress: KEEP_NAMES, mangle: KEEP_NAMES },
      comments: { jsdoc: false, annotation: true },
      postBanner: NOTICE,
    })
  }
}
