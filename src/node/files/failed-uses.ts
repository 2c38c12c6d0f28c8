// Only a `FileFailure` fits the `Left` of `withInput` and `withOutput`, so any other failure that a `use` gives stays inside
// their `Right`, where it is easily lost. It fails the run if the handler ends with it, or if nothing ever looks at it.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isSuccessfulExit } from '../exits/exits.js'
import { failureOfAll } from '../exits/failures.js'
import { asEither, type WorkOutcome } from '../exits/outcomes.js'
import type { Host } from '../system/host.js'

/** The results of a `use` that hold a failure, however deep, with that failure. */
const failedUses = new WeakMap<object, WorkOutcome>()

interface Run {
  /** A run is known by this, which every copy of its host shares. */
  readonly stderr: Host['stderr']
  readonly unseen: Set<{ readonly failure: unknown }>
}

/** The runs that have not ended, the latest last. */
const runs = new Set<Run>()

/** A success is none if it holds the result of a `use` that has failed. */
export const withInnerFailure = (outcome: WorkOutcome): WorkOutcome =>
  (outcome._tag === 'Right' && failedUses.get(Object(outcome.right))) || outcome

/** The result of a `use`, which is no longer unseen once one of its fields is read. */
const watched = <Result extends object>(host: Host, result: Result, failure: unknown): Result => {
  const run = [...runs].filter(({ stderr }) => stderr === host.stderr).pop()
  if (run === undefined || isSuccessfulExit(failure)) return result
  const entry = { failure }
  run.unseen.add(entry)
  return new Proxy(result, {
    get: (target, key) => {
      // An `await` reads `then`.
      if (key !== 'then') run.unseen.delete(entry)
      return Reflect.get(target, key)
    },
  })
}

/** The `Right` to give for a `use` whose result holds this failure. */
export const failedUse = <A>(host: Host, result: A, failure: unknown): Either<never, A> => {
  // The failure of an inner use is being watched already.
  const given: A & object = asEither(result)._tag === 'Left' ? watched(host, Object(result), failure) : Object(result)
  failedUses.set(given, left(failure))
  return right(given)
}

/** Does a run's work, and fails where that would succeed with a failed `use` behind it. */
export const watchingUses = async ({ stderr }: Host, work: () => Promise<WorkOutcome>): Promise<WorkOutcome> => {
  const run: Run = { stderr, unseen: new Set() }
  runs.add(run)
  const outcome = await work().finally(() => runs.delete(run))
  if (outcome._tag === 'Left' || run.unseen.size === 0) return withInnerFailure(outcome)
  return left(failureOfAll([...run.unseen].map(({ failure }) => failure)))
}
