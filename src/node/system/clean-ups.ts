// Work with a clean-up that runs however the run ends.

import { failureOfAll } from './failures.js'
import type { Host } from './host.js'
import { asEither } from './outcomes.js'
import { hearSignals } from './signals.js'

/**
 * Runs `work`, and `cleanUp` exactly once: after the work has returned or thrown, or when the host cuts the run short, as
 * for a signal. What the clean-up throws is thrown on, together with the work's own failure.
 */
export const withCleanUp = async <A>(
  host: Pick<Host, 'onCutShort'>,
  work: () => Promise<A>,
  cleanUp: () => unknown,
): Promise<A> => {
  let cleaning: Promise<unknown> | undefined
  const cleanOnce = (): Promise<unknown> => (cleaning ??= Promise.resolve().then(cleanUp))
  const cancel = host.onCutShort?.(cleanOnce)
  const cleanAfter = async (failures: ReadonlyArray<unknown>): Promise<void> => {
    try {
      await cleanOnce()
    } catch (error) {
      throw failureOfAll([...failures, error])
    } finally {
      // A signal that has not been heard by the time that its listener goes is lost.
      await hearSignals()
      cancel?.()
    }
  }

  let result: A
  try {
    result = await work()
  } catch (error) {
    await cleanAfter([error])
    throw error
  }
  const outcome = asEither(result)
  await cleanAfter(outcome._tag === 'Left' ? [outcome.left] : [])
  return result
}
