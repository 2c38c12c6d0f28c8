// Work with a clean-up that runs however the run ends.

import { failureOfAll, isEarlyExit } from './exits.js'
import type { Host } from './host.js'

/** Lets Node hear of a signal that came during synchronous work. It polls for those between two immediates. */
export const hearSignals = (): Promise<void> => new Promise((resolve) => setImmediate(() => setImmediate(resolve)))

/** What the work failed with, if it gave that as its result. */
const failuresGiven = (result: unknown): ReadonlyArray<unknown> => {
  if (isEarlyExit(result)) return [result]
  const isLeft = typeof result === 'object' && result !== null && '_tag' in result && result._tag === 'Left'
  return isLeft && 'left' in result ? [result.left] : []
}

/**
 * Runs `work`, and `cleanUp` exactly once: after the work has returned or thrown, or when the host cuts the run short, as
 * for a signal. What the clean-up throws is thrown on, together with the work's own failure.
 */
export const withCleanUp = async <A>(
  host: Pick<Host, 'onCutShort' | 'cutShort'>,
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
      if (host.cutShort) await hearSignals()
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
  await cleanAfter(failuresGiven(result))
  return result
}
