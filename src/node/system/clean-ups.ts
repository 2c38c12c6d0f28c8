// Work with a clean-up that runs however the run ends.

import { left } from 'fp-ts/lib/Either.js'
import { failureOfAll } from '../exits/failures.js'
import { asEither, type WorkOutcome } from '../exits/outcomes.js'
import type { Host } from './host.js'
import { hearSignals } from './signals.js'

/**
 * Runs `work`, and `cleanUp` exactly once: with the outcome after the work has returned or thrown, or with none when the
 * host cuts the run short, as for a signal. What the clean-up throws is thrown on, together with the work's own failure.
 */
export const withCleanUp = async <A>(
  host: Pick<Host, 'onCutShort'>,
  work: () => Promise<A>,
  cleanUp: (outcome: WorkOutcome | undefined) => unknown,
): Promise<A> => {
  let cleaning: Promise<unknown> | undefined
  const cleanOnce = (outcome?: WorkOutcome): Promise<unknown> => (cleaning ??= Promise.resolve(outcome).then(cleanUp))
  const cancel = host.onCutShort?.(() => cleanOnce())
  const working = (async () => work())()
  const outcome = await working.then(asEither, left)
  try {
    await cleanOnce(outcome)
  } catch (error) {
    throw failureOfAll(outcome._tag === 'Left' ? [outcome.left, error] : [error])
  } finally {
    // A signal that has not been heard by the time that its listener goes is lost.
    await hearSignals()
    cancel?.()
  }
  return working
}
