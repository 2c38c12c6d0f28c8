// Runs the probes: each in a fresh process, interleaved, with a time limit.
import { spawnSync } from 'node:child_process'

export const LIMIT_SECONDS = 10

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

const probe = (entrant, workload, scale) => {
  const { stdout, stderr, error, status } = spawnSync(process.execPath, ['probe.mjs', entrant, workload, scale], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    timeout: LIMIT_SECONDS * 1000,
    killSignal: 'SIGKILL',
  })
  if (error) return { fault: `over ${LIMIT_SECONDS} s` }
  return status === 0 ? JSON.parse(stdout) : { fault: stderr.includes('wrong answer') ? 'wrong answer' : 'fails' }
}

/** For each `[entrant, scale]`, the medians, or the fault that it was not tried again after. */
export const measure = (workload, runs, rounds) => {
  const samples = runs.map(() => [])
  for (let round = 0; round < rounds; round++) {
    runs.forEach(([entrant, scale], index) => {
      const [first] = samples[index]
      const isSettled = first?.fault || (first?.time > 1000 && round >= 3)
      if (!isSettled) samples[index].push(probe(entrant, workload, scale))
    })
  }
  return samples.map(
    (taken) =>
      taken.find(({ fault }) => fault) ?? {
        time: median(taken.map(({ time }) => time)),
        memory: median(taken.map(({ memory }) => memory)),
      },
  )
}

/**
 * The quartiles of one entrant's time over another's. A shared machine changes speed from second to second, so each ratio
 * is of two processes that ran back to back, and they take turns to go first.
 */
export const duel = (workload, ours, theirs, pairs) => {
  const ratios = Array.from({ length: pairs }, (_, pair) => {
    const order = pair % 2 === 0 ? [ours, theirs] : [theirs, ours]
    const times = Object.fromEntries(order.map((entrant) => [entrant, probe(entrant, workload, 1).time]))
    return times[ours] / times[theirs]
  }).sort((a, b) => a - b)
  return [1, 2, 3].map((quarter) => ratios[(pairs * quarter) >> 2])
}
