// Step 5: a repetition takes its input in command-line order, and starts a round when the next item can't join this one.
import type { Leaf } from '../description/shape.js'
import type { Given, Occurrence } from './line.js'
import type { Scope } from './scope.js'
import { holdersOf, type Key, owns, type Step } from './step.js'

export interface Round {
  readonly given: Occurrence[]
  /** Its words, as a range of the line's. */
  readonly from: number
  to: number
}

/** How often each key has been given. */
export type Tally = ReadonlyArray<{ readonly key: Key; times: number }>

/** The fewest rounds of a step that could hold a tally, and the most words that one such round could hold. */
interface Load {
  readonly rounds: number
  readonly room: number
}

/** A count adds its occurrences up, and `once` has to see the second in order to refuse it. */
export const keepsItsRound = ({ node }: Leaf): boolean => node._tag === 'Count' || node.info.once === true

const byHolder = (step: Step, tally: Tally): ReadonlyArray<readonly [Step, Tally]> => {
  const groups = new Map<Step, Tally[number][]>()
  for (const entry of tally) {
    const [holder = step] = holdersOf(step, entry.key)
    if (!groups.get(holder)?.push(entry)) groups.set(holder, [entry])
  }
  return [...groups]
}

const loadOfChoice = (choice: Step, first: Key, tally: Tally): Load => {
  const owners = holdersOf(choice, first).filter((branch) => tally.every(({ key }) => owns(branch, key)))
  if (owners.length === 0) {
    return { rounds: byHolder(choice, tally).reduce((n, [branch, own]) => n + loadOf(branch, own).rounds, 0), room: 0 }
  }
  return owners
    .map((branch) => loadOf(branch, tally))
    .reduce((best, next) =>
      next.rounds < best.rounds || (next.rounds === best.rounds && next.room > best.room) ? next : best,
    )
}

const loadOf = (step: Step, tally: Tally): Load => {
  if (tally[0] === undefined) return { rounds: 0, room: step.room }
  switch (step.tag) {
    case 'Leaf':
      return { rounds: keepsItsRound(step.shape) ? 1 : tally.reduce((n, { times }) => n + times, 0), room: 0 }
    case 'Product': {
      const loads = new Map(byHolder(step, tally).map(([part, own]) => [part, loadOf(part, own)]))
      const room = step.room === 0 ? 0 : step.children.reduce((n, part) => n + (loads.get(part) ?? part).room, 0)
      return { rounds: [...loads.values()].reduce((n, { rounds }) => Math.max(n, rounds), 0), room }
    }
    case 'Choice':
      return loadOfChoice(step, tally[0].key, tally)
    case 'Repeat':
      return { rounds: Math.max(1, Math.ceil(loadOf(step.inner, tally).rounds / step.shape.max)), room: step.room }
    default:
      return loadOf(step.inner, tally)
  }
}

/** Parts occurrences, and the words from `from` up to `to`, into rounds of a step. */
export const roundsOf = (step: Step, typed: Given, from: number, to: number, { line }: Scope): ReadonlyArray<Round> => {
  const rounds: Round[] = []
  let tally: Tally[number][] = []
  let room = 0
  let word = from
  const begin = (): Round => {
    const round = { given: [], from: word, to: word }
    rounds.push(round)
    return round
  }
  const takeWordsBefore = (at: number): void => {
    for (; word < to && (line.words[word] ?? at) < at; word++) {
      let round = rounds.at(-1)
      if (round === undefined || round.to - round.from >= room) {
        round = begin()
        tally = []
        room = step.room
      }
      round.to++
    }
  }
  for (const each of typed) {
    takeWordsBefore(each.at)
    const entry = tally.find(({ key }) => key === each.key)
    if (entry) entry.times++
    else tally.push({ key: each.key, times: 1 })
    let round = rounds.at(-1)
    let load = loadOf(step, tally)
    if (round === undefined || load.rounds > 1 || round.to - round.from > load.room) {
      round = begin()
      tally = [{ key: each.key, times: 1 }]
      load = loadOf(step, tally)
    }
    room = load.room
    round.given.push(each)
  }
  takeWordsBefore(Infinity)
  return rounds
}
