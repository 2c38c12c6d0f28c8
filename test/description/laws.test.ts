import fc from 'fast-check'
import * as P from 'fp-argparse'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import { flow, identity, pipe } from 'fp-ts/lib/function.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import { describe, expect, test } from 'vitest'
import { argvOf, commandOf, decisions, grammars, itemsFor, parserOf, runs } from '../support/grammars.js'
import { arg, int, maybe, on, read } from '../support/lines.js'

const { map, ap, of, alt, zero } = P.Alternative
const or = (a, b) => alt(a, () => b)
const f = (x) => ['f', x]
const g = (x) => ['g', x]
const functions = (parser) => map(parser, (a) => (x) => [a, x])

const outcome = (parser, argv) => {
  const result = P.parse(commandOf(parser))(argv)
  return result._tag === 'Right' ? result.right : result.left._tag
}

/** Both sides give the same value, or stop in the same way, on lines written for all or any of the three parsers. */
const law = (name, sides, kind = 'all') =>
  test(name, () => {
    const property = fc.property(fc.array(grammars(2), { minLength: 3, maxLength: 3 }), decisions, (three, numbers) => {
      const [left, right] = sides(...three.map(parserOf))
      const argv = argvOf(itemsFor({ kind, items: three.slice(0, sides.length) }, numbers))
      expect(outcome(left, argv)).toEqual(outcome(right, argv))
      expect(P.formatUsage(commandOf(left))).toBe(P.formatUsage(commandOf(right)))
    })
    fc.assert(property, runs(400))
  })

describe('Functor', () => {
  law('identity', (a) => [map(a, identity), a])
  law('composition', (a) => [map(a, flow(f, g)), map(map(a, f), g)])
})

describe('Applicative', () => {
  law('identity', (a) => [ap(of(identity), a), a])
  law('homomorphism', () => [ap(of(f), of(1)), of(f(1))])
  law('interchange', (a) => [
    ap(functions(a), of(1)),
    ap(
      of((h) => h(1)),
      functions(a),
    ),
  ])
  law('composition', (a, b, c) => [
    ap(
      ap(
        map(functions(a), (h) => (k) => flow(k, h)),
        functions(b),
      ),
      c,
    ),
    ap(functions(a), ap(functions(b), c)),
  ])
  law('map is ap of a pure function', (a) => [ap(of(f), a), map(a, f)])
})

describe('Alt and Zero', () => {
  law('associativity', (a, b, c) => [or(or(a, b), c), or(a, or(b, c))], 'any')
  law('map distributes', (a, b) => [map(or(a, b), f), or(map(a, f), map(b, f))], 'any')
  law('left identity', (a) => [or(zero(), a), a])
  law('right identity', (a) => [or(a, zero()), a])

  test('zero annihilates, up to the errors', () => {
    const property = fc.property(grammars(2), decisions, (grammar, numbers) => {
      expect(P.parse(commandOf(ap(zero(), parserOf(grammar))))(argvOf(itemsFor(grammar, numbers)))._tag).toBe('Left')
    })
    fc.assert(property, runs(400))
  })
})

describe("laws that don't hold", () => {
  test('distributivity: a product deals the words before a choice reads them', () => {
    const [one, two, others] = [P.tuple(arg('a')), P.tuple(arg('a'), arg('b')), P.many(arg('c'))]
    expect(read(P.tuple(or(one, two), others), 'x y')).toEqual([['x', 'y'], []])
    expect(read(or(P.tuple(one, others), P.tuple(two, others)), 'x y')).toEqual([['x'], ['y']])
  })

  test('left catch: a branch that would ignore input never wins', () => {
    expect(read(or(of('none'), on('-a')), '-a')).toBe('-a')
  })
})

test("fp-ts's own functions work on parsers", () => {
  expect(read(sequenceS(P.Apply)({ n: int('-n'), a: arg('a') }), 'x -n1')).toEqual({ n: 1, a: 'x' })
  expect(read(RA.traverse(P.Applicative)(arg)(['a', 'b']), 'x y')).toEqual(['x', 'y'])
  const record = pipe(
    int('-n'),
    P.bindTo('n'),
    P.apS('a', maybe(P.as(1)(on('-a')))),
    P.let('twice', ({ n }) => 2 * n),
  )
  expect(read(record, '-a -n2')).toEqual({ n: 2, a: 1, twice: 4 })
})
