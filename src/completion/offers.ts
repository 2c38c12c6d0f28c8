// What each part of a command offers for the word being typed, before the parts are joined into one answer.

import { distinct } from '../support/collections.js'
import { settledWithin } from '../support/time-limit.js'
import type { Offer, Offered, Paths } from './shells/index.js'

/** Calls a user's function, which may throw, reject or never answer. */
type Pending = () => ReadonlyArray<Offer> | PromiseLike<ReadonlyArray<Offer>>

export interface Offers {
  readonly words: ReadonlyArray<Offer>
  readonly paths: ReadonlyArray<Paths>
  readonly lookUps: ReadonlyArray<Pending>
}

export const NO_OFFERS: Offers = { words: [], paths: [], lookUps: [] }

export const ANY_FILE: Offers = { ...NO_OFFERS, paths: [{ kind: 'files', prefix: '' }] }

export const wordOffers = (words: ReadonlyArray<Offer>): Offers => ({ ...NO_OFFERS, words })

export const joinOffers = (all: ReadonlyArray<Offers>): Offers => ({
  words: all.flatMap(({ words }) => words),
  paths: all.flatMap(({ paths }) => paths),
  lookUps: all.flatMap(({ lookUps }) => lookUps),
})

export const isEmpty = ({ words, paths, lookUps }: Offers): boolean =>
  words.length + paths.length + lookUps.length === 0

export const isPromiseLike = <A>(result: A | PromiseLike<A>): result is PromiseLike<A> =>
  typeof result === 'object' && result !== null && 'then' in result

/** A shell completes one path in a word. Files include folders, so they win. */
const offeredFrom = ({ words, paths }: Offers, found: ReadonlyArray<ReadonlyArray<Offer>>): Offered => ({
  words: distinct([...words, ...found.flat()], ({ value }) => value),
  paths: paths.find(({ kind }) => kind === 'files') ?? paths[0],
})

/** Starts every look-up. `found` has a place for each, which stays empty until it answers, and if it fails. */
const startLookUps = ({ lookUps }: Offers): { found: ReadonlyArray<Offer>[]; waiting: Promise<unknown>[] } => {
  const found = lookUps.map((): ReadonlyArray<Offer> => [])
  const waiting: Promise<unknown>[] = []
  for (const [index, lookUp] of lookUps.entries()) {
    const keep = (words: ReadonlyArray<Offer>): void => {
      found[index] = words
    }
    try {
      const result = lookUp()
      if (isPromiseLike(result)) waiting.push(Promise.resolve(result).then(keep, () => undefined))
      else keep(result)
    } catch {
      // The other candidates are still of use, and a Tab has nowhere to show an error.
    }
  }
  return { found, waiting }
}

/** What is on offer, with the look-ups that answer at once. */
export const offeredNow = (offers: Offers): Offered => offeredFrom(offers, startLookUps(offers).found)

/** What is on offer, with the look-ups that answer within this many milliseconds. */
export const offeredWithin = async (offers: Offers, limit: number): Promise<Offered> => {
  const { found, waiting } = startLookUps(offers)
  const all = Promise.all(waiting)
  await (waiting.length === 0 || limit === Infinity ? all : settledWithin(all, limit))
  return offeredFrom(offers, found)
}
