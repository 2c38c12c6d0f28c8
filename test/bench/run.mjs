// `npm run bench` prints the figures. With `--write` it puts them, and their chart, into docs/performance.md.
import { execSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { chartOf } from './chart.mjs'
import { duel, measure } from './measure.mjs'
import { bundleSizes, checkTimes } from './sizes.mjs'

const here = import.meta.dirname
const US = 'fp-argparse'
const BARE = ['arg', 'mri', 'cac', 'parseArgs']
const FULL = ['commander', 'yargs', 'argparse', 'cmd-ts', 'Stricli', 'Optique']
const PAIRS = 41
const ALL = [US, ...BARE, ...FULL]

const WORKLOADS = [
  {
    name: 'cold',
    title: 'cold start',
    entrants: [...ALL, `${US}+pipe`],
    rounds: 41,
    rivals: ['mri', 'cac', 'arg'],
    goal: 1.25,
  },
  { name: 'warm', title: 'warm parse', entrants: ALL, rounds: 7, rivals: ['arg'], goal: 1 },
  { name: 'files', title: '100,000 files', entrants: ALL, rounds: 15, rivals: ['mri'], goal: 1, grows: true },
  { name: 'tags', title: '100,000 `--tag=x`', entrants: ALL, rounds: 11, rivals: ['arg'], goal: 1, grows: true },
  {
    name: 'cloud',
    title: '300 subcommands',
    entrants: [US, ...FULL],
    rounds: 15,
    rivals: ['commander'],
    goal: 1,
    grows: true,
  },
  {
    name: 'help',
    title: 'help, 1,000 options',
    entrants: [US, ...FULL],
    rounds: 15,
    rivals: ['commander', 'argparse'],
    goal: 1,
    grows: true,
  },
]

const install = () => {
  const sh = (command) => execSync(command, { cwd: here, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
  sh('npm ci --ignore-scripts')
  const tarball = sh('npm pack --silent ../..').trim().split('\n').at(-1)
  sh(`npm install --no-save --ignore-scripts ./${tarball}`)
  rmSync(join(here, tarball))
}

const figure = (n) => Number(n.toPrecision(n < 10 ? 2 : 3)).toLocaleString('en')
const duration = (ms) => (ms < 1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`)
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

const race = (workload) => {
  const { name, entrants, rounds, grows } = workload
  console.error(`measuring ${name}`)
  const measured = measure(name, [...entrants.map((entrant) => [entrant, 1]), ...(grows ? [[US, 10]] : [])], rounds)
  const results = entrants.map((entrant, index) => ({
    entrant,
    ...measured[index],
    text: measured[index].fault ?? duration(measured[index].time),
  }))
  return { ...workload, results, tenfold: measured[entrants.length] }
}

const goalRow = ({ name, title, results, rivals, goal }) => {
  const against = (names) => {
    const [{ entrant }] = results
      .filter(({ entrant, time }) => names.includes(entrant) && time)
      .sort((a, b) => a.time - b.time)
    console.error(`measuring ${name} against ${entrant}`)
    const [low, ratio, high] = duel(name, US, entrant, PAIRS)
    return { ratio, text: `${ratio.toFixed(2)} × ${entrant} (${low.toFixed(2)} to ${high.toFixed(2)})` }
  }
  const { ratio, text } = against(rivals)
  return [title, text, `${goal} ×`, ratio <= goal ? 'met' : '**missed**', against(FULL).text]
}

const growthRow = ({ title, results: [ours], tenfold }) => [
  title,
  `${ours.text} → ${duration(tenfold.time)} (${figure(tenfold.time / ours.time)} ×)`,
  `${figure(ours.memory)} → ${figure(tenfold.memory)} MiB (${figure(tenfold.memory / ours.memory)} ×)`,
]

install()
const raced = WORKLOADS.map(race)
const textOf = (entrant, { results }) => results.find((result) => result.entrant === entrant)?.text ?? ''
const figures = [
  `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
  table(['Workload', 'Our time', 'Goal', '', 'Against the best peer with help and validation'], raced.map(goalRow)),
  table(
    ['', ...raced.map(({ title }) => title)],
    WORKLOADS[0].entrants.map((entrant) => [entrant, ...raced.map((workload) => textOf(entrant, workload))]),
  ),
  table(
    ['At ten times the size', 'Time', 'Peak memory of the process'],
    raced.filter(({ grows }) => grows).map(growthRow),
  ),
  table(
    ['A two-option program', 'Bundled, minified and gzipped'],
    (await bundleSizes()).map(([name, bytes]) => [name, `${(bytes / 1000).toFixed(1)} kB`]),
  ),
  table(
    ['A program with', '`tsc` takes'],
    checkTimes().map(([name, seconds]) => [name, `${figure(seconds)} s`]),
  ),
].join('\n\n')
console.log(figures)

if (process.argv.includes('--write')) {
  const page = join(here, '../../docs/performance.md')
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s, () => `${figures}\n`),
  )
  writeFileSync(join(here, '../../docs/images/performance.svg'), chartOf(raced))
}
