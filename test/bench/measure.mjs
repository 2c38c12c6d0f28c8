// Runs the probes, each in a fresh process with a time limit. A probe is a function that takes one measurement. It gives
// `{ time }`, with `memory` for a parser, or `{ fault }`.
import { spawnSync } from 'node:child_process'

const LIMIT_SECONDS = 5

/** A slow pair is far from a tie, so a few of them will do. */
const [FEWEST_PAIRS, SECONDS_OF_PAIRS] = [3, 8]

/** A row that asks for many pairs is near a tie, and gets the time for them. */
const PAIRS_PER_SECOND = 6

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

const spawn = (args, env) =>
  spawnSync(process.execPath, args, {
    cwd: import.meta.dirname,
    env: { PATH: process.env.PATH, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    timeout: LIMIT_SECONDS * 1000,
    killSignal: 'SIGKILL',
  })

export const parserProbe =
  (entrant, workload, scale = 1) =>
  () => {
    const { stdout, stderr, error, status } = spawn(['probe.mjs', entrant, workload, scale])
    if (error) return { fault: `over ${LIMIT_SECONDS} s` }
    return status === 0 ? JSON.parse(stdout) : { fault: stderr.includes('wrong answer') ? 'wrong answer' : 'fails' }
  }

/** `isRight` sees the exit status and the output. */
export const programProbe =
  (file, { argv, env, isRight }) =>
  () => {
    const result = spawn(['probe-program.mjs', `programs/${file}`, ...argv], env)
    if (!result.output[3]) return { fault: 'fails' }
    return isRight(result) ? JSON.parse(result.output[3]) : { fault: 'wrong answer' }
  }

/**
 * The quartiles of our time over a rival's, or the rival's fault. A shared machine changes speed from second to second, so
 * each ratio is of two processes that ran back to back, and they take turns to go first.
 */
export const pairedRatio = (ours, theirs, pairs) => {
  const ratios = []
  const deadline = performance.now() + Math.max(SECONDS_OF_PAIRS, pairs / PAIRS_PER_SECOND) * 1000
  while (ratios.length < pairs && (ratios.length < FEWEST_PAIRS || performance.now() < deadline)) {
    const [our, their] = ratios.length % 2 === 0 ? [ours(), theirs()] : [theirs(), ours()].reverse()
    if (our.fault) throw new Error(`our own probe gave no time: ${our.fault}`)
    if (their.fault) return their
    ratios.push(our.time / their.time)
  }
  ratios.sort((a, b) => a - b)
  const [low, ratio, high] = [1, 2, 3].map((quarter) => ratios[(ratios.length * quarter) >> 2])
  return { low, ratio, high, pairs: ratios.length }
}
