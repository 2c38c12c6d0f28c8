import fc from 'fast-check'
import * as P from 'fp-argparse'
import { arbitraryLine } from 'fp-argparse/fast-check'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { commandOf as bareCommandOf, parserOf, runs, soundGrammars } from '../support/grammars.js'
import { arg, commandOf, int, maybe, on, str } from '../support/lines.js'

const resultOf = (command, line) => P.parse(command)(line).right
const linesOf = (subject, count = 200, options?) =>
  fc.sample(arbitraryLine(commandOf(subject), options), { seed: 1, numRuns: count })

const drawn = (reader) => {
  const command = commandOf(P.option('--x', reader))
  return linesOf(command).map((line) => resultOf(command, line))
}

/** The smallest line whose value breaks a property. Every line that is tried on the way has to be valid. */
const smallest = (subject, holds, seed) => {
  const command = commandOf(subject)
  const results = []
  const property = fc.property(arbitraryLine(command), (line) => {
    results.push(P.parse(command)(line))
    return holds(results.at(-1).right)
  })
  const [line] = fc.check(property, { seed, numRuns: 500 }).counterexample
  expect(results.filter(E.isLeft)).toEqual([])
  return line.join(' ')
}

describe.each([1, 2, 3, 4, 5])('shrinking, with seed %i', (seed) => {
  test('"--n is below 500" fails with `--n 500`, and nothing else on the line', () => {
    const parser = P.struct({
      verbose: P.count(['-v', '--verbose']),
      tags: P.many(str('--tag')),
      n: P.withDefault(1)(int(['-n', '--n'])),
      format: maybe(P.oneOf([on('--json'), P.tuple(on('--csv'), str('--separator'))])),
      files: P.many(arg('file')),
    })
    expect(smallest(parser, ({ n }) => n < 500, seed)).toBe('--n 500')
  })

  test('keeps what is required, and what a rule needs', () => {
    const span = P.validate(([from, to]) => (from < to ? E.right(to) : E.left('no')))(
      P.tuple(P.option('--from', V.range(5, 20)(V.int)), P.option('--to', V.range(0, 9999)(V.int))),
    )
    const parser = P.subcommands([P.command('stop', P.flag('-f')), P.command('go', span, { aliases: ['g'] })])
    expect(smallest(parser, ({ value }) => !(value >= 100), seed)).toBe('go --from 5 --to 100')
  })

  test('reaches into lists and units', () => {
    const parser = P.option('--wait', V.list(V.duration))
    expect(smallest(parser, (waits) => waits.every((wait) => wait < 90_000), seed)).toBe('--wait 1m30s')
  })
})

describe('values', () => {
  test.each([
    [V.int, -1e12, 1e12],
    [V.port, 5, 60_000],
    [V.range(1000, 2000)(V.int), 1005, 1900],
    [V.range(-Infinity, -1e6)(V.int), -1e12, -1e6 - 5],
    [V.range(1e-6, 1e-5)(V.float), 2e-6, 9e-6],
    [V.range(2n ** 200n, Infinity)(V.bigint), 2n ** 200n + 5n, 2n ** 200n + 2n ** 190n],
    [V.range(1000, 60_000)(V.duration), 1100, 50_000],
    [V.bytes, 5, 1e12],
    [V.map(Number)(V.date), Date.UTC(1900, 0), Date.UTC(3000, 0)],
  ])('cover their range: %#', (reader, low, high) => {
    const values = drawn(reader)
    expect([values.some((n) => n <= low), values.some((n) => n >= high)]).toEqual([true, true])
    expect(new Set(values).size).toBeGreaterThan(50)
  })

  test('strings may be empty, or look like options, and still stay values', () => {
    const command = commandOf(P.tuple(str('--a'), P.some(arg('b'))), { argumentFiles: { prefix: '@' } })
    const words = linesOf(command).flatMap((line) => resultOf(command, line).flat())
    for (const pattern of [/^$/, /^-./, /^@/, / /]) expect(words).toContainEqual(expect.stringMatching(pattern))
  })

  test('keep to the samples that a program gave', () => {
    expect(new Set(drawn(V.range(0, 99)(V.withSamples(['3'])(V.int))))).toEqual(new Set([0, 3, 99]))
    expect(new Set(drawn(V.list(V.withSamples(['x'])(V.string))).flat())).toEqual(new Set(['x']))
  })

  test('pass a check that no sample passes', () => {
    expect(new Set(drawn(V.ensure((n) => n > 100 && n % 2 === 1, 'no')(V.int))).size).toBeGreaterThan(10)
  })

  test('come from those readers of a oneOf that have any', () => {
    expect(new Set(drawn(V.oneOf([V.path({ mustBe: 'file' }), V.choice(['-'])])))).toEqual(new Set(['-']))
  })
})

describe('spellings', () => {
  const tool = P.tuple(P.inherited(P.flag('--verbose')), P.flag('--verify'), P.subcommands([P.command('go', P.of(0))]))
  const textsOf = (...args) => new Set(linesOf(...args).map((line) => line.join(' ')))

  test('an inherited option stands on either side of the subcommand', () => {
    expect([...textsOf(tool)]).toEqual(expect.arrayContaining(['--verbose go', 'go --verbose']))
  })

  test('a flag may say false, where its command has `flagValues`', () => {
    expect(textsOf(commandOf(P.flag('--rm'), { flagValues: true }))).toEqual(new Set(['', '--rm', '--rm=false']))
  })

  test('names are cut short only on request, and where the command allows it', () => {
    const namesIn = (...args) => new Set(linesOf(...args).flat())
    const whole = new Set(['--verbose', '--verify', 'go'])
    expect(namesIn(tool)).toEqual(whole)
    expect(namesIn(commandOf(tool, { allowAbbrev: false }), 200, { abbreviations: true })).toEqual(whole)
    expect(namesIn(tool, 200, { abbreviations: true })).toEqual(
      new Set([...whole, '--verb', '--verbo', '--verbos', '--veri', '--verif']),
    )
  })
})

test('lazy subcommands are built only as far as lines go', () => {
  const level = (n) =>
    P.command(
      `l${n}`,
      P.lazy(() => P.optional(P.subcommands([level(n + 1)]))),
    )
  expect(linesOf(level(0), 30)).toContainEqual(['l1', 'l2'])
})

test('it says so when there is no valid line', () => {
  expect(() => arbitraryLine(commandOf(P.zero()))).toThrow('found no valid line')
  expect(() => arbitraryLine(commandOf(P.option('-x', V.make('x', E.left))))).toThrow('accepts none of its samples')
})

test('any grammar that has lines gets valid ones', () => {
  let sampled = 0
  const property = fc.property(
    soundGrammars(3, { operators: true, lists: true, marks: true, passing: true }),
    (grammar) => {
      // A choice with no branches, and a required round with nothing in it, have no line.
      fc.pre(!JSON.stringify(grammar).includes('"items":[]'))
      const command = bareCommandOf(parserOf(grammar))
      const lines = E.tryCatch(() => linesOf(command, 5), String)
      if (E.isLeft(lines)) return void expect(lines.left).toContain('found no valid line')
      sampled++
      for (const line of lines.right) expect(P.parse(command)(line)._tag).toBe('Right')
    },
  )
  const parameters = runs(60)
  fc.assert(property, parameters)
  expect(sampled).toBeGreaterThan(parameters.numRuns * 0.9)
})
