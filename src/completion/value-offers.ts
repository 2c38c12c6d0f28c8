// What a reader offers for a value that is partly typed.

import type { Candidate, LineSoFar, LookUp, Value } from '../description/value.js'
import { type Part, partsBeingTyped } from '../value/parts.js'
import { offerOf } from './described-offer.js'
import { isPromiseLike, joinOffers, type Offers } from './offers.js'
import type { Offer } from './shells/index.js'

type Found = ReadonlyArray<string | Candidate>

/** The candidates that start with what has been typed of the part, as whole words. */
const matchingOffers = (found: Found, { reader, typed, isKey, finish }: Part, prefix: string): ReadonlyArray<Offer> => {
  const fold = (text: string): string => (reader.form?._tag === 'AnyCase' ? text.toLowerCase() : text)
  return found
    .map((candidate): Candidate => (typeof candidate === 'string' ? { value: candidate } : candidate))
    .filter(({ value }) => fold(value).startsWith(fold(typed)))
    .map(({ value, description }) => offerOf(prefix + finish(value), description))
    .map((offer) => ({ ...offer, isUnfinished: isKey || offer.isUnfinished, keepsPlace: true }))
}

const partOffers = (part: Part, prefix: string, line: LineSoFar): Offers => {
  const { candidates, choices, files, lookUp } = part.reader
  const offersIn = (found: Found): ReadonlyArray<Offer> => matchingOffers(found, part, prefix)
  const pending = (find: LookUp) => () => {
    const found = find(part.typed, line)
    return isPromiseLike(found) ? Promise.resolve(found).then(offersIn) : offersIn(found)
  }
  return {
    words: offersIn(candidates?.(part.typed) ?? choices ?? []),
    paths: files ? [{ kind: files, prefix: prefix + part.before }] : [],
    lookUps: lookUp ? [pending(lookUp)] : [],
  }
}

/** The prefix is what stands before the value in its word, such as `--tags=`. */
export const valueOffers = (reader: Value<unknown>, prefix: string, typed: string, line: LineSoFar): Offers =>
  joinOffers(partsBeingTyped(reader, typed).map((part) => partOffers(part, prefix, line)))
