// `npm run soak` runs the property tests long, on fresh seeds. `-- --seeds 10 --runs 20000` makes it longer still.
import { spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'

const root = resolve(import.meta.dirname, '..')
const options = { seeds: { type: 'string', default: '2' }, runs: { type: 'string', default: '4000' } }
const { seeds, runs } = parseArgs({ options }).values
if (![seeds, runs].every((count) => /^[1-9]\d*$/.test(count))) throw new Error('--seeds and --runs each take a count')

const files = readdirSync(join(root, 'test'), { recursive: true })
  .map((path) => join('test', path))
  .filter((path) => path.endsWith('.test.ts') && !path.includes('node_modules'))
  .filter((path) => /\bruns\(/.test(readFileSync(join(root, path), 'utf8')))

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', '.config/vitest.config.mjs', '--testTimeout=0']

const failsOn = (seed) => {
  console.log(`PROPERTY_SEED=${seed} PROPERTY_RUNS=${runs}`)
  const env = { ...process.env, PROPERTY_SEED: seed, PROPERTY_RUNS: runs }
  return spawnSync(process.execPath, [...vitest, ...files], { cwd: root, env, stdio: 'inherit' }).status !== 0
}

const failed = Array.from({ length: Number(seeds) }, () => randomInt(2 ** 31)).filter(failsOn)
for (const seed of failed) console.error(`To see it fail again: PROPERTY_SEED=${seed} PROPERTY_RUNS=${runs} npm test`)
process.exitCode = failed.length > 0 ? 1 : 0
