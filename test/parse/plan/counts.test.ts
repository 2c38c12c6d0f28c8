import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  atLeast,
  greatestShare,
  has,
  NO_WORDS,
  ONE_WORD,
  plus,
  totalsOfRounds,
  union,
} from '../../../src/parse/plan/counts.js'
import { runs } from '../../support/grammars.js'

const LIMIT = 40
const numbers = Array.from({ length: LIMIT + 1 }, (_, n) => n)
const sums = (a, b) => numbers.filter((n) => a.some((x) => b.includes(n - x)))

/** Counts, each with the plain list of its members up to the limit. */
const sets = (depth) => {
  const exactly = fc.nat(7).map((n) => ({ counts: n === 0 ? NO_WORDS : totalsOfRounds(ONE_WORD, n, n), list: [n] }))
  if (depth === 0) return exactly
  const inner = sets(depth - 1)
  const repetition = ([{ counts, list }, min, extra]) => {
    const totals = [[0]]
    for (let k = 0; k < Math.min(min + extra, LIMIT); k++) totals.push(sums(totals[k], list.filter(Boolean)))
    return { counts: totalsOfRounds(counts, min, min + extra), list: totals.slice(min).flat() }
  }
  return fc.oneof(
    exactly,
    fc.tuple(inner, inner).map(([a, b]) => ({ counts: plus(a.counts, b.counts), list: sums(a.list, b.list) })),
    fc.tuple(inner, inner).map(([a, b]) => ({ counts: union([a.counts, b.counts]), list: [...a.list, ...b.list] })),
    fc.tuple(inner, fc.nat(3), fc.constantFrom(0, 1, 4, Infinity)).map(repetition),
  )
}

test('spans hold the same counts as plain lists', () => {
  const property = fc.property(sets(3), sets(2), fc.nat(LIMIT), (a, b, n) => {
    expect(numbers.filter((count) => has(a.counts, count))).toEqual(numbers.filter((count) => a.list.includes(count)))
    expect(greatestShare(a.counts, b.counts, n)).toBe(
      Math.max(-1, ...a.list.filter((share) => b.list.includes(n - share))),
    )
    expect(Math.min(atLeast(a.counts, n), LIMIT + 1)).toBe(Math.min(LIMIT + 1, ...a.list.filter((count) => count >= n)))
  })
  fc.assert(property, runs(1500))
})
