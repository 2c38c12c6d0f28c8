// Whether a value that some work has given says that it failed. The values of Effect 3 and 4 are read as plain data, so
// that they can be judged without loading Effect.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { castTo } from '../../support/cast.js'
import { exit, fieldOf, isEarlyExit, isTagged, SIGNAL_CODES } from './exits.js'
import { type Defect, failureOfAll } from './failures.js'

/** What some work has come to. */
export type WorkOutcome = Either<unknown, unknown>

/** Effect 4 keeps a list of reasons, and Effect 3 a tree of them. */
export interface Cause {
  readonly _tag?: string
  readonly reasons?: ReadonlyArray<Cause>
  readonly left?: Cause
  readonly right?: Cause
  readonly error?: unknown
  readonly defect?: unknown
  readonly annotations?: ReadonlyMap<string, unknown>
}

/** Gives the stack of one reason, as Effect would print it. */
type StackOf = (reason: Cause) => string | undefined

const reasonsIn = (cause: Cause | undefined): ReadonlyArray<Cause> => {
  if (cause === undefined) return []
  const parts = cause.reasons ?? (cause.left ? [cause.left, cause.right] : undefined)
  return parts ? parts.flatMap(reasonsIn) : [cause]
}

/** The typed failures and the defects, in order. An interruption is neither. */
export const failuresIn = (cause: Cause, stackOf?: StackOf): ReadonlyArray<unknown> =>
  reasonsIn(cause).flatMap((reason) => {
    const { _tag, error, defect } = reason
    if (_tag !== 'Die') return _tag === 'Fail' ? [error] : []
    // `exit` and its like may be thrown, and are no defects then.
    return [isEarlyExit(defect) ? defect : ({ _tag: 'Defect', defect, stack: stackOf?.(reason) } satisfies Defect)]
  })

const interruptedCode = (cause: Cause): number => {
  const codes = reasonsIn(cause).map(({ annotations }) => annotations?.get('effect/Runtime/InterruptExitCode'))
  const given = codes.filter((code) => typeof code === 'number')
  return given.length > 0 && given.length === codes.length ? Math.max(...given) : SIGNAL_CODES.SIGINT
}

/** What a handler fails with. There are several failures when effects fail side by side, or a finalizer fails too. */
export const failureOfCause = (cause: Cause, stackOf?: StackOf): unknown => {
  const failures = failuresIn(cause, stackOf)
  return failures.length > 0 ? failureOfAll(failures) : exit(interruptedCode(cause))
}

const isOfEffect = (value: unknown, module: string): value is object =>
  typeof value === 'object' &&
  value !== null &&
  (Symbol.for(`effect/${module}`) in value || `~effect/${module}` in value)

/** The outcome that an `Exit`, a `Result` or an error that can be yielded stands for. */
const outcomeOfEffect = (value: unknown): WorkOutcome | undefined => {
  if (!isOfEffect(value, 'Effect') && !isOfEffect(value, 'Result')) return undefined
  if (value instanceof Error) return left(value)
  const tag = fieldOf(value, '_tag')
  if (tag === 'Success') return right(fieldOf(value, 'success' in value ? 'success' : 'value'))
  if (tag !== 'Failure') return undefined
  return left('failure' in value ? value.failure : failureOfCause(castTo(fieldOf(value, 'cause'))))
}

/** These count as effects too, though they need no running. */
const DATA_MODULES = ['Fiber', 'Option', 'Either']

export const isUnrunEffect = (value: unknown): boolean =>
  isOfEffect(value, 'Effect') && !outcomeOfEffect(value) && !DATA_MODULES.some((module) => isOfEffect(value, module))

/** It reads an `exit` and its like, an `Either` of fp-ts, and the results of Effect. Any other value is a success. */
export const asEither = (value: unknown): WorkOutcome => {
  if (typeof value !== 'object') return right(value)
  if (isEarlyExit(value)) return left(value)
  if (isTagged(value, 'Left', 'left')) return left(fieldOf(value, 'left'))
  if (isTagged(value, 'Right', 'right')) return right(fieldOf(value, 'right'))
  return outcomeOfEffect(value) ?? right(value)
}
