// The words that a reader accepts. Those of a built-in reader cover its range, and any other has its samples.

import { type BuiltIn, builtInOf } from '../description/built-in.js'
import type { Context } from '../description/context.js'
import type { Value } from '../description/value.js'
import { escapeItem } from '../value/list-words.js'
import { samplesOf } from '../value/samples.js'
import { type Draw, drawAll, drawAny, drawList, integerIn, itemOf, mapDraw } from './draw.js'
import { samplerOf } from './sample.js'

const MOST_SAFE = BigInt(Number.MAX_SAFE_INTEGER)

const clamp = (n: bigint, min: bigint, max: bigint): bigint => (n < min ? min : n > max ? max : n)

/** Nearly all of a wide range is huge numbers, so windows around its simplest number are drawn as often as the whole. */
const integersIn = (min: bigint, max: bigint): Draw<bigint> | undefined => {
  const simplest = clamp(0n, min, max)
  const reaches = [10n, 1000n, 1_000_000n].filter((reach) => reach < max - min)
  const windows = reaches.map((reach) =>
    integerIn(clamp(simplest - reach, min, max), clamp(simplest + reach, min, max)),
  )
  return min <= max ? drawAny([...windows, integerIn(min, max)]) : undefined
}

/** The multiples of `1 / scale` within a reader's bounds, as whole numbers. A side with no bound goes `reach` beyond zero or the other. */
const stepsWithin = ({ min, max }: BuiltIn, reach: bigint, scale = 1): Draw<bigint> | undefined => {
  const stepAt = (bound: number | bigint | undefined, round: (n: number) => number): bigint | undefined => {
    if (typeof bound !== 'number') return bound === undefined ? undefined : bound * BigInt(scale)
    return Number.isFinite(bound * scale) ? BigInt(round(bound * scale)) : undefined
  }
  const [low, high] = [stepAt(min, Math.ceil), stepAt(max, Math.floor)]
  return integersIn(
    low ?? (high !== undefined && high < -reach ? high * 2n : -reach),
    high ?? (low !== undefined && low > reach ? low * 2n : reach),
  )
}

const spelledBy = <A>(draw: Draw<A> | undefined, spell: (a: A) => string): Draw<string> | undefined =>
  draw && mapDraw(draw, spell)

/** With three decimals, or as many more as it takes to have a thousand steps within the bounds. */
const decimalsWithin = (bounds: BuiltIn): Draw<string> | undefined => {
  const width = Number(bounds.max ?? Infinity) - Number(bounds.min ?? -Infinity)
  const decimals = Math.min(300, Math.max(3, Math.ceil(3 - Math.log10(width))))
  return spelledBy(stepsWithin(bounds, MOST_SAFE, 10 ** decimals), (steps) => String(Number(`${steps}e-${decimals}`)))
}

const drawText = (characters: string, min: number): Draw<string> =>
  mapDraw(drawList(itemOf([...characters]), min, 8), (drawn) => drawn.join(''))

/** Letters, and the characters that mean something on a line, in a shell or in a list. */
const AWKWARD_TEXT = 'abz019 -=@,./\\\'"$*é🙂'

const DAY = 86_400_000

/** From the year 1 to 9999, around the start of 2000. */
const dates = (): Draw<string> => {
  const days = drawAny([integerIn(-20_000n, 20_000n), integerIn(-730_119n, 2_921_939n)])
  return mapDraw(drawAll([days, drawAny([integerIn(0n, 0n), integerIn(0n, BigInt(DAY - 1))])]), ([day, time]) =>
    new Date(Date.UTC(2000, 0) + Number(day) * DAY + Number(time)).toISOString().replace('T00:00:00.000Z', ''),
  )
}

/** What the kind of a built-in reader says about its words. A wrapper may still refuse some of them. */
const wordsOfKind = ({ form }: Value<unknown>, facts: BuiltIn, context: Context): Draw<string> | undefined => {
  const wordsOfPart = (part: Value<unknown>): Draw<string> | undefined => drawWords(part, context)
  switch (form?._tag) {
    case 'Number':
      if (!form.isInteger) return decimalsWithin(facts)
      return spelledBy(stepsWithin(facts, facts.kind === 'BigInt' ? MOST_SAFE ** 2n : MOST_SAFE), String)
    case 'Quantity':
      return spelledBy(stepsWithin(facts, MOST_SAFE), (amount) => form.spell(Number(amount)))
    case 'List': {
      const item = wordsOfPart(form.item)
      return spelledBy(item && drawList(item, 0, 3), (items) =>
        items.map((each) => escapeItem(each, form)).join(form.separator),
      )
    }
    case 'Pair': {
      const [key, value] = [form.key, form.value].map(wordsOfPart)
      return spelledBy(key && value && drawAll([key, value]), (parts) => parts.join(form.separator))
    }
    case 'OneOf': {
      const alternatives = form.readers.flatMap((each) => wordsOfPart(each) ?? [])
      return alternatives.length > 0 ? drawAny(alternatives) : undefined
    }
    default:
      if (facts.kind === 'Url') return mapDraw(drawText('ab1/-', 0), (path) => `https://example.com/${path}`)
      return facts.kind === 'String'
        ? drawAny([drawText('abz', 1), drawText(AWKWARD_TEXT, 0)])
        : facts.kind === 'Date'
          ? dates()
          : undefined
  }
}

/** How many words are drawn in search of one that a check accepts, where it accepts no sample. */
const MOST_DRAWS = 200

/** It is `undefined` if no word can be found that the reader accepts. */
export const drawWords = (reader: Value<unknown>, context: Context): Draw<string> | undefined => {
  const accepts = (word: string): boolean => reader.read(word, context)._tag === 'Right'
  const samples = samplesOf(reader).filter(accepts)
  const facts = builtInOf(reader)
  const words = facts && !facts.hasOwnSamples && !reader.choices ? wordsOfKind(reader, facts, context) : undefined
  if (words === undefined) return samples.length > 0 ? itemOf(samples) : undefined
  const spare = samples[0] ?? Array.from({ length: MOST_DRAWS }, samplerOf(words, 1)).find(accepts)
  return spare === undefined ? undefined : mapDraw(words, (word) => (accepts(word) ? word : spare))
}
