// These assert results, not times. Anything quadratic or worse would not finish.
import * as P from 'fp-argparse'
import { complete } from 'fp-argparse/completion'
import { formatMan } from 'fp-argparse/manual'
import * as V from 'fp-argparse/Value'
import { expect, test } from 'vitest'
import { arg, commandOf, errors, int, maybe, on, read, str } from '../support/lines.js'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

const expectEveryWalk = (parser, text) => {
  const command = commandOf(parser)
  expect(P.formatHelp(command)).toContain(text)
  expect(JSON.stringify(P.describe(command))).toContain(text)
  expect(formatMan(command)).toContain(text)
  expect(complete(command)(['--h']).candidates).toHaveLength(1)
}

test('2,000 chained alts', () => {
  const parser = times(2000, (n) => on(`--o${n}x`)).reduce((left, right) => P.alt(() => right)(left))
  expect(read(parser, '--o1999x')).toBe('--o1999x')
  expect(errors(parser, '--o0x --o1999x')).toEqual(['argument --o1999x: not allowed with argument --o0x'])
  expect(errors(parser, '')).toHaveLength(1)
  expectEveryWalk(parser, 'o1999x')
})

test('2,000 chained apSs', () => {
  const parser = times(2000, (n) => n).reduce((record, n) => P.apS(`k${n}`, P.flag(`--o${n}x`))(record), P.Do)
  expect(read(parser, '--o7x')).toMatchObject({ k0: false, k7: true, k1999: false })
  expectEveryWalk(parser, 'o1999x')
})

test('1,000 options with defaults', () => {
  const parser = P.tuple(...times(1000, (n) => P.withDefault(n)(int(`--o${n}x`))))
  expect(read(parser, '--o5x 0')).toEqual(times(1000, (n) => (n === 5 ? 0 : n)))
  expectEveryWalk(parser, 'o999x')
})

test('a product of 200 choices that each hold positionals', () => {
  const parser = P.tuple(
    ...times(200, (n) =>
      P.oneOf([on(`--o${n}x`), arg('a'), P.tuple(arg('b'), arg('c'), arg('d')), P.between(7, 7)(arg('e'))]),
    ),
  )
  expect(read(parser, ['--o3x', ...times(401, String)]).flat()).toHaveLength(402)
  expect(errors(parser, times(1401, String))).toEqual(['unrecognized arguments: 1400'])
  expectEveryWalk(parser, 'o199x')
})

test('choices and products nested in turn', () => {
  const parser = times(150, (n) => n).reduce(
    (inner, n) => P.oneOf([P.tuple(P.flag(`--o${n}x`), maybe(arg('a')), inner), on(`--p${n}x`)]),
    int('-n'),
  )
  expect(read(parser, '-n 1 a b').flat(Infinity).slice(0, 4)).toEqual([false, 'a', false, 'b'])
  expect(errors(parser, '-n x a b')).toEqual(["argument -n: invalid int value: 'x'"])
  expectEveryWalk(parser, 'o149x')
})

test('300,000 occurrences', () => {
  const argv = times(300_000, (n) => (n % 2 ? '-bx' : '-ax'))
  expect(read(P.many(P.tuple(str('-a'), str('-b'))), argv)).toHaveLength(150_000)
  expect(read(P.many(P.oneOf([str('-a'), str('-b'), arg('w')])), [...argv, 'w'])).toHaveLength(300_001)
  expect(read(P.many(P.tuple(P.many(str('-a')), P.between(0, 200_000)(str('-b')))), argv)).toHaveLength(150_000)
  expect(read(P.count('-v'), [`-${'v'.repeat(300_000)}`])).toBe(300_000)
})

test('100,000 items whose rounds only the end of the line settles', () => {
  const round = P.tuple(arg('name'), str('-x'), maybe(arg('note')))
  const argv = times(100_000, (n) => (n % 2 ? '-x1' : 'w'))
  expect(read(P.many(round), argv)).toHaveLength(50_000)
})

test('a bad word under 30 nested repetitions', () => {
  const parser = times(30, (n) => n).reduce(
    (inner, n) => P.many(P.tuple(P.flag(`--o${n}x`), inner)),
    P.tuple(P.flag('-f'), P.argument('n', V.int)),
  )
  expect(errors(parser, '1 -f x')).toEqual(["argument n: invalid int value: 'x'"])
})

test('1,000,000 words', () => {
  const argv = times(1_000_000, String)
  expect(read(P.tuple(P.some(P.argument('n', V.int)), arg('last')), argv)[0]).toHaveLength(999_999)
  expect(read(P.between(2, 600_000)(P.oneOf([arg('one'), P.tuple(arg('k'), arg('v'))])), argv)).toHaveLength(500_000)
  expect(read(P.rest('r'), argv)).toHaveLength(1_000_000)
})

test('100,000 faults render as about a screenful, and a count of the rest', () => {
  const bad = read(
    P.many(P.argument('n', V.choice(['a']))),
    times(100_000, (n) => `w${n}`),
  ).stopped.split('\n')
  expect(bad.length).toBeLessThan(24)
  expect(bad).toContain('t: error: and 99988 more errors')
  const unknown = read(
    P.flag('--name'),
    times(100_000, (n) => `--nam${n}`),
  ).stopped
  expect(unknown.length).toBeLessThan(2000)
  expect(unknown).toMatch(/ and 99\d\d\d more\n/)
  expect(read(int('-n'), ['-n', 'x'.repeat(1e6)]).stopped.length).toBeLessThan(2000)
})

test('100,000 items that only the deal by place can read', () => {
  const parser = P.tuple(maybe(arg('from')), P.many(P.tuple(on('-a'), arg('name'))), P.many(arg('to')))
  const [from, rounds, to] = read(parser, [...times(50_000, (n) => ['-a', String(n)]).flat(), 'z'])
  expect([from, rounds.length, rounds.at(-1), to]).toEqual([null, 50_000, ['-a', '49999'], ['z']])
})
