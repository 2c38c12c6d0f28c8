// `npm run example -- NAME ARGS...` runs docs/examples/NAME.ts against the build.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'

const folder = resolve(import.meta.dirname, '../docs/examples')
const names = readdirSync(folder).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []))
const [name, ...args] = process.argv.slice(2)

if (names.includes(name)) {
  const { status } = spawnSync(process.execPath, [resolve(import.meta.dirname, `../.examples/${name}.js`), ...args], {
    stdio: 'inherit',
  })
  process.exitCode = status ?? 1
} else {
  console.error(`usage: npm run example -- {${names.join(',')}} ...`)
  process.exitCode = 2
}
