// `npm run bench` prints the figures. With `--write` it puts them, and their chart, into docs/performance.md.
// With `--only TEXT` it measures just the ratios whose row holds that text.
import { execSync, spawnSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { chartOf } from './chart.mjs'
import { median, pairedRatio } from './measure.mjs'
import { bundleSizes, checkTimes } from './sizes.mjs'
import { GROWING, RIVALS, US, WORKLOADS } from './workloads.mjs'

const here = import.meta.dirname
const root = join(here, '../..')
const { write, only } = parseArgs({ options: { write: { type: 'boolean' }, only: { type: 'string' } } }).values

const install = () => {
  const sh = (command) => execSync(command, { cwd: here, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
  const tarball = sh('npm pack --silent ../..').trim().split('\n').at(-1)
  sh('npm ci --ignore-scripts')
  sh(`npm install --no-save --ignore-scripts ./${tarball}`)
  rmSync(join(here, tarball))
}

const figure = (n) => Number(n.toPrecision(n < 10 ? 2 : 3)).toLocaleString('en')
const duration = (ms) => (ms < 1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`)
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

const compared = ({ title, ours, probeOf, rivals, pairs }) => {
  const against = (rival) => {
    const result = pairedRatio(ours, probeOf(rival), pairs)
    const { fault, low, ratio, high } = result
    const spread = fault ?? `${figure(ratio)}, quartiles ${figure(low)} to ${figure(high)} of ${result.pairs} pairs`
    console.error(`${title}, against ${rival}: ${spread}`)
    return [rival, result]
  }
  return { title, ratios: Object.fromEntries(rivals.map(against)) }
}

/** A loss is in bold, and a ratio whose quartiles hold 1 between them is marked as a tie. */
const ratioCell = ({ fault = '', low, ratio, high } = {}) => {
  if (ratio === undefined) return fault
  const text = ratio < 0.005 ? '< 0.01' : ratio.toFixed(2)
  if (low > 1) return `**${text}**`
  return high < 1 ? text : `≈ ${text}`
}

const ratioTable = (rows) =>
  table(
    ['Our time over theirs', ...RIVALS],
    rows.map(({ title, ratios }) => [title, ...RIVALS.map((rival) => ratioCell(ratios[rival]))]),
  )

const growthRow = ([title, probeOf]) => {
  const samples = Array.from({ length: 5 }, () => [probeOf(US)(), probeOf(US, 10)()])
  const growthOf = (field) => `${figure(median(samples.map(([once, tenfold]) => tenfold[field] / once[field])))} ×`
  return [title, growthOf('time'), growthOf('memory')]
}

const limitCell = (input, fraction, heap) => {
  const args = [`--max-old-space-size=${heap}`, 'probe-limit.mjs', input, fraction]
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: here, encoding: 'utf8' })
  if (status !== 0) return '**fails**'
  const { time, memory } = JSON.parse(stdout)
  return `${duration(time)}, ${figure(memory)} MiB`
}

const limitRow = ([input, title]) => [title, limitCell(input, 1, 1024), limitCell(input, 1 / 8, 128)]

const allFigures = async (rows) =>
  [
    `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
    ratioTable(rows),
    table(['At ten times the size', 'Time', 'Peak memory of the process'], GROWING.map(growthRow)),
    table(
      ['Time and peak memory for', 'All of it, in a 1 GiB heap', 'An eighth, in a 128 MB heap'],
      Object.entries({
        config: 'a config with 3,000,000 numbers',
        lines: 'an argument file with 2,000,000 bad lines',
      }).map(limitRow),
    ),
    table(
      ['A two-option program, minified and gzipped', 'What a good line loads', 'As one file'],
      (await bundleSizes()).map(([name, ...sizes]) => [name, ...sizes.map(kilobytes)]),
    ),
    table(
      ['A program with', '`tsc` takes'],
      checkTimes().map(([name, seconds]) => [name, `${figure(seconds)} s`]),
    ),
  ].join('\n\n')

install()
if (only !== undefined) console.log(ratioTable(WORKLOADS.filter(({ title }) => title.includes(only)).map(compared)))
else {
  const rows = WORKLOADS.map(compared)
  const figures = await allFigures(rows)
  console.log(figures)
  if (write) {
    const page = join(root, 'docs/performance.md')
    const between = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace(between, () => `${figures}\n`),
    )
    writeFileSync(join(root, 'docs/images/performance.svg'), chartOf(rows))
  }
}
