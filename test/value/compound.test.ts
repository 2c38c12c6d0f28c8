import fc from 'fast-check'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { wordsAsTyped } from '../../src/value/as-typed.js'
import { samplesOf, wordsMatching } from '../../src/value/samples.js'
import { runs } from '../support/grammars.js'
import { errors, hints, read } from '../support/lines.js'
import { refusal, resultOf } from './words.js'

const fromConfig = (reader, data) => read(P.option('--x', reader), '', { config: { x: data } })
const escaped = V.list(V.string, { escape: '\\' })
const jobs = V.oneOf([V.choice(['auto', 'none']), V.int])

describe('list', () => {
  test('has no escape unless it is given one', () => {
    expect(resultOf(V.list(V.string), 'a\\,"b,c"')).toEqual(['a\\', '"b', 'c"'])
  })

  test.each([
    ['a\\,b,c', ['a,b', 'c']],
    ['a\\\\,b', ['a\\', 'b']],
    ['C:\\a,D:\\', ['C:\\a', 'D:\\']],
    [',', ['', '']],
  ])('with an escape, reads %j', (word, items) => expect(resultOf(escaped, word)).toEqual(items))

  const items = fc.array(fc.string({ unit: fc.constantFrom('a', ',', ':', '\\', '\0', '"') }))

  test("an array's items are the list's items, whatever they hold", () => {
    const wrapped = { ...escaped, read: (word, context) => escaped.read(word, context) }
    const readers = [V.list(V.string), V.list(V.string, '::'), V.map((all) => all)(V.list(V.string)), wrapped]
    const holds = (data) => {
      for (const reader of readers) expect(fromConfig(reader, data)).toEqual(data)
    }
    fc.assert(fc.property(items, holds), runs(100))
  })

  test('has the candidates and the samples of its items, for a reader that wraps it', () => {
    const { candidates, samples } = V.list(V.choice(['a', 'b']))
    expect([candidates('b,'), samples]).toEqual([
      [{ value: 'b,a' }, { value: 'b,b' }],
      ['a', 'b', 'a,b'],
    ])
  })

  test('arrays in an array keep their items too, and each item is checked', () => {
    expect(fromConfig(V.list(V.list(V.string)), [['a,b', 'c'], [], ['']])).toEqual([['a,b', 'c'], [], ['']])
    expect(fromConfig(V.list(V.json), [{ a: 1, b: 2 }])).toEqual([{ a: 1, b: 2 }])
    expect(fromConfig(V.list(V.int), ['1,2']).stopped).toContain("invalid int value: '1,2'")
  })
})

describe('oneOf', () => {
  test('gives what the first to succeed reads', () => {
    expect(['auto', '4'].map((word) => resultOf(jobs, word))).toEqual(['auto', 4])
    expect(resultOf(V.oneOf([V.string, V.int]), '4')).toBe('4')
  })

  test.each([
    [jobs, 'x', "invalid value: 'x' (expected 'auto', 'none'; or an int, such as 42)"],
    [V.oneOf([V.choice(['a']), V.choice(['b'])]), 'x', "invalid choice: 'x' (choose from 'a', 'b')"],
    [V.oneOf([V.range(1, 9)(V.int), V.port]), '-1', '(expected 1 to 9; or 0 to 65535, such as 8080)'],
    [V.oneOf([V.choice(['all']), V.list(V.int)]), '1,x', "(expected 'all'; or a list [invalid int value: 'x'])"],
    [V.oneOf([V.url, V.path({ mustBe: 'file' })]), 'x', "or a path ['x' does not exist])"],
  ])('says what each reader expected: %#', (reader, word, text) => expect(refusal(reader, word)).toContain(text))

  test('hints at a choice that was mistyped', () =>
    expect(hints(P.argument('j', jobs), 'auot').join()).toContain("'auto'"))

  test('an array goes to the reader of lists', () => {
    const reader = V.oneOf([V.choice(['all']), V.list(V.string)])
    expect(['all', ['all'], ['a,b']].map((data) => fromConfig(reader, data))).toEqual(['all', ['all'], ['a,b']])
  })

  test('keeps a secret out of every refusal', () => {
    const reader = V.oneOf([V.list(V.int), V.json, V.make('key', (word) => E.left(`bad ${word}`)), V.url])
    const { left } = P.parse(P.command('t', P.option('--key', reader, { secret: true })))([
      '--key',
      'hunter2:80,hunter3',
    ])
    expect(JSON.stringify(left.errors) + P.render(left).stderr).not.toContain('hunter')
  })
})

test('until names the terminator that is missing', () => {
  expect(errors(P.option('--exec', V.until(';')), '--exec ls -l').join()).toContain("';'")
})

describe('a default as it would be typed', () => {
  test.each([
    [V.list(V.string), ['main', 'next'], ['main,next']],
    [V.list(V.string), [], ['']],
    [escaped, ['a,b', 'c'], ['a\\,b,c']],
    [V.list(V.pair(V.lookup({ a: 1 }), V.duration), ';'), [[1, 90_000]], ['a=1m30s']],
    [V.map((all) => new Set(all))(V.list(V.int)), new Set([1, 2]), ['1,2']],
    [V.map(Object.fromEntries)(V.list(V.pair(V.string, V.int))), { a: 1 }, ['a=1']],
    [V.json, { a: ['b'] }, ['{"a":["b"]}']],
    [V.json, 'a', ['"a"']],
    [V.regex, /^a+$/, ['^a+$']],
    [V.duration, 2_592_000_000, ['30d']],
    [V.bytes, 10_000_000, ['10MB']],
    [V.bytes, 1.5 * 2 ** 30, ['1.5GiB']],
    [V.bytes, 1023, ['1023B']],
    [V.oneOf([V.lookup({ never: 0 }), V.duration]), 0, ['never']],
    [V.oneOf([V.lookup({ never: 0 }), V.duration]), 5000, ['5s']],
    [V.tuple(V.int, V.bytes), [1, 1024], ['1', '1KiB']],
    [V.zeroOrOne(V.duration), O.some(1000), ['1s']],
  ])('%#', (reader, value, words) => expect(wordsAsTyped(reader, value)).toEqual(words))

  test('is never a word that would give something else', () => {
    expect(wordsAsTyped(V.list(V.string), ['a,b'])).toBeUndefined()
    expect(wordsAsTyped(V.map((ms) => ms / 1000)(V.duration), 30)).toEqual(['30'])
  })

  test.each([V.duration, V.bytes])('every amount of $name is read back', (reader) => {
    const holds = (n) => reader.read(reader.form.spell(n), {}).right === n
    fc.assert(
      fc.property(
        fc.oneof(
          fc.nat(),
          fc.maxSafeNat(),
          fc.nat().map((n) => n * 512),
        ),
        holds,
      ),
      runs(100),
    )
  })
})

describe('samples', () => {
  const { duration, bytes, port, regex, date, url, json, boolean } = V

  test.each([
    duration,
    bytes,
    port,
    regex,
    date,
    url,
    json,
    boolean,
    jobs,
    escaped,
    V.list(V.pair(V.matching(/^[A-Z]+$/), bytes)),
  ])('those of $name are all accepted', (reader) => {
    expect(samplesOf(reader).length).toBeGreaterThan(1)
    expect(samplesOf(reader).filter((word) => E.isLeft(reader.read(word, {})))).toEqual([])
  })

  test.each([
    /^v\d+\.\d+\.\d+(?:-(alpha|beta)\.\d+)?$/,
    /^#[0-9a-f]{6}$/i,
    /^[^@\s]+@[^@\s]+\.[a-z]{2,}$/,
    /^(?<quote>['"])\w+\k<quote>$/,
    /^(ab)\1$/,
    /^\p{Script=Greek}+$/u,
    /^(?!-)[a-z-]{3,63}(?<!-)$/,
    /^\x41\u00e9[\]]\/$/,
  ])('are made from %s', (pattern) => {
    expect(wordsMatching(pattern)).toContainEqual(expect.stringMatching(pattern))
  })
})
