// Collects a repetition's rounds, whichever source makes them.

import { type Attempt, addLog, FAILED, type Tally } from './attempt.js'
import { withoutRepeatedLacks } from './blame.js'

/** The value of each round, or `FAILED` in its place. */
export type RoundValues = Attempt<ReadonlyArray<unknown>>

export interface RoundsSoFar {
  readonly values: unknown[]
  tally: Tally | undefined
}

export const noRounds = (): RoundsSoFar => ({ values: [], tally: undefined })

export const addRound = (rounds: RoundsSoFar, round: Attempt): void => {
  const { value, log } = round.value === FAILED ? withoutRepeatedLacks(round, rounds.tally?.errors ?? []) : round
  rounds.values.push(value)
  rounds.tally = addLog(rounds.tally, log)
}
