// Whether a value that some work has given says that it failed.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { outcomeOfEffect } from './effect-results.js'
import { isEarlyExit } from './exits.js'

/** It reads an `exit` and its like, an `Either` of fp-ts, and the results of Effect. Any other value is a success. */
export const asEither = (value: unknown): Either<unknown, unknown> => {
  if (typeof value !== 'object' || value === null) return right(value)
  if (isEarlyExit(value)) return left(value)
  if ('_tag' in value && value._tag === 'Left' && 'left' in value) return left(value.left)
  if ('_tag' in value && value._tag === 'Right' && 'right' in value) return right(value.right)
  return outcomeOfEffect(value) ?? right(value)
}
