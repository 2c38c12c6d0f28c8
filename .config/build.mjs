// A program's start-up time goes mostly on loading files, so each entry is one file, with the few functions of fp-ts
// and get-east-asian-width that it calls inlined.
import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { build } from 'tsdown'

const cwd = resolve(import.meta.dirname, '..')
const locate = createRequire(import.meta.url).resolve

const entries = {
  index: 'src/index.ts',
  Value: 'src/value/index.ts',
  node: 'src/node/index.ts',
  completion: 'src/completion/index.ts',
  manual: 'src/manual/index.ts',
  testing: 'src/testing/index.ts',
}

/** An entry that imports another entry loads that one's file, rather than a copy of it. */
const siblings = { '../index.js': 'index', '../completion/index.js': 'completion' }

const linking = (extension) => ({
  name: 'linking',
  resolveId(source) {
    if (Object.hasOwn(siblings, source)) return { id: `./${siblings[source]}${extension}`, external: true }
    // Only fp-ts's ES modules can be tree-shaken.
    if (source.startsWith('fp-ts/lib/'))
      return { id: locate(source.replace('/lib/', '/es6/')), moduleSideEffects: false }
  },
})

const bundle = (format, extension, name, file) =>
  build({
    config: false,
    cwd,
    entry: { [name]: file },
    format,
    platform: name === 'node' ? 'node' : 'neutral',
    target: 'es2023',
    outExtensions: () => ({ js: extension }),
    deps: { alwaysBundle: [/^fp-ts/, 'get-east-asian-width'], onlyBundle: false },
    plugins: [linking(extension)],
    treeshake: { moduleSideEffects: false },
    minify: true,
    outputOptions: { comments: { annotation: true, jsdoc: false }, codeSplitting: false },
    banner:
      '/*! fp-argparse, MIT licence. LICENSE has the notices for the parts of other packages that are inlined. */',
    clean: false,
    dts: false,
    report: false,
    logLevel: 'warn',
  })

/** They are written twice, since TypeScript takes a .d.ts to be ESM or CommonJS by the nearest package.json. */
const declare = () => {
  const types = resolve(cwd, 'dist/types')
  const options = ['--noEmit', 'false', '--emitDeclarationOnly', '--noCheck', '--outDir', `${types}/esm`]
  execFileSync(process.execPath, [locate('typescript/bin/tsc'), ...options], { cwd, stdio: 'inherit' })
  cpSync(`${types}/esm`, `${types}/cjs`, { recursive: true })
  writeFileSync(`${types}/cjs/package.json`, '{ "type": "commonjs" }\n')
}

rmSync(resolve(cwd, 'dist'), { recursive: true, force: true })
for (const [name, file] of Object.entries(entries)) {
  await Promise.all([bundle('esm', '.js', name, file), bundle('cjs', '.cjs', name, file)])
}
declare()
