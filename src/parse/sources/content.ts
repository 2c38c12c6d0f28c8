// What a variable or a config key gives a leaf. Both become words, so that they pass through the leaf's own reader.

import { arityOf, nargsOf, type Value, type Values } from '../../description/value.js'
import { kindOf } from '../../outline/leaf-kinds.js'
import type { Leaf } from '../../outline/shape.js'
import { truthOf } from '../../support/conversions.js'
import type { Target } from '../plan/step.js'
import { EMPTY, missingValue } from '../scan/index.js'
import type { Occurrence, Setting } from '../scan/occurrence.js'

/** The parts of an occurrence that depend on what was written, rather than on where. */
export interface Content extends Pick<Occurrence, 'fault'>, Partial<Pick<Setting, 'emptiness' | 'rounds'>> {
  readonly values?: ReadonlyArray<string>
}

export const settingFrom = (origin: Setting['origin'], rank: number): Setting => ({
  id: JSON.stringify(origin),
  origin,
  rank,
  emptiness: undefined,
})

export const occurrenceOf = (target: Target, at: number, setting: Setting, content: Content): Occurrence => {
  const { values = EMPTY, fault, emptiness, rounds } = content
  // The items of a long list share one `Setting` where they can.
  const own = emptiness || rounds ? { ...setting, emptiness, rounds } : setting
  return { target, at, values, fault, setting: own }
}

/** A leaf that takes no value on the command line reads a boolean, and a count also reads a number. */
export const flagContent = (leaf: Leaf, word: string): Content => {
  const { addsUp, hasNegatives } = kindOf(leaf)
  const amount = Number(addsUp && /^\d{1,15}$/.test(word) ? word : truthOf(word))
  if (!Number.isNaN(amount)) {
    return { values: [String(amount)], emptiness: amount === 0 && !hasNegatives ? 'off' : undefined }
  }
  const syntax = addsUp ? 'count' : 'boolean'
  const refusal = { _tag: 'Malformed', word, type: syntax, syntax } as const
  return { fault: (argument) => ({ _tag: 'InvalidValue', argument, refusal }) }
}

/** Holds words to the number that a reader takes. `rest` has no reader, and takes any number. */
export const valuesContent = (
  reader: Value<unknown> | Values<unknown> | undefined,
  words: ReadonlyArray<string>,
): Content => {
  if (reader?._tag !== 'Values') return { values: words }
  // A setting ends by itself, but one that was copied from a command line still has the terminator of `until`.
  const values = reader.terminator !== undefined && words.at(-1) === reader.terminator ? words.slice(0, -1) : words
  const [min, max] = arityOf(reader)
  return values.length >= min && values.length <= max ? { values } : { fault: missingValue(nargsOf(reader)) }
}
