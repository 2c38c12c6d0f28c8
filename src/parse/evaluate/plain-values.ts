// The short way to a value. Most parts of a product are one option, with or without a default, and get nothing or are
// typed once. There is nothing to log for those, so no attempt is made. Whatever else comes here is `NOT_PLAIN`, and is
// evaluated like any step.

import { right } from 'fp-ts/lib/Either.js'
import type { Value } from '../../description/value.js'
import { castTo } from '../../support/cast.js'
import type { Step } from '../plan/step.js'
import { fileOfValue, firstValueOf } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import type { Tokens } from '../scan/tokens.js'

export const NOT_PLAIN: unique symbol = Symbol()

/** This is much cheaper than comparing with values of every type. A value that is a symbol just takes the long way. */
export const isPlainValue = (value: unknown): boolean => typeof value !== 'symbol'

/** Whether a reader gives every word as it is, as `V.string` does, so that it needn't be called. */
export const keepsWords = ({ read }: Value<unknown>): boolean => read === right

/** The value of a leaf for one occurrence that was typed, and is good. */
export const plainValueOfUse = ({ plainFlag, plainReader }: Step, use: Occurrence, tokens: Tokens): unknown => {
  if (use.fault !== undefined || use.setting !== undefined) return NOT_PLAIN
  if (plainFlag?.valueWhenOn && use.values === 0) return plainFlag.valueWhenOn
  if (plainReader && keepsWords(plainReader)) return firstValueOf(use, tokens)
  const result = plainReader?.read(
    firstValueOf(use, tokens),
    tokens.context,
    tokens.expansion && fileOfValue(use, 0, tokens),
  )
  return result?._tag === 'Right' ? result.right : NOT_PLAIN
}

/** The value of a part of a product that has no words. */
export const plainValueOfPart = (part: Step, given: Given | undefined, tokens: Tokens): unknown => {
  if (given === undefined) {
    if (part.tag === 'Fallback') return part.shape.getValue()
    return part.plainFlag === undefined ? NOT_PLAIN : part.plainFlag.valueWhenOff
  }
  if (given.length !== 1) return NOT_PLAIN
  return plainValueOfUse(part.tag === 'Fallback' ? part.inner : part, castTo(given[0]), tokens)
}
