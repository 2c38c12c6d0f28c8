// Builds `dist`: the code as ES modules and as CommonJS, and its types. docs/architecture.md gives the reasons.
import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { bundle } from './bundle.mjs'

const root = resolve(import.meta.dirname, '..')
const dist = join(root, 'dist')

/** They are written twice, since TypeScript takes a .d.ts to be ESM or CommonJS by the nearest package.json. */
const declareTypes = () => {
  const types = join(dist, 'types')
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const options = ['--noEmit', 'false', '--emitDeclarationOnly', '--noCheck', '--outDir', `${types}/esm`]
  execFileSync(process.execPath, [tsc, ...options], { cwd: root, stdio: 'inherit' })
  cpSync(`${types}/esm`, `${types}/cjs`, { recursive: true })
  writeFileSync(`${types}/cjs/package.json`, '{ "type": "commonjs" }\n')
}

rmSync(dist, { recursive: true, force: true })
await bundle(root, dist)
declareTypes()
