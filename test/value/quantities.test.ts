import * as P from 'fp-argparse'
import { invoke } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import { describe, expect, test } from 'vitest'
import { refusal, resultOf } from './words.js'

describe('duration', () => {
  test.each([
    ['90s', 90_000],
    ['1h30m', 5_400_000],
    [' 1h 30 min ', 5_400_000],
    ['1w2d', 777_600_000],
    ['2 hours', 7_200_000],
    ['1m1s1ms', 61_001],
    ['1.1s', 1100],
    ['.5ms', 0.5],
    ['1_000ms', 1000],
    ['0', 0],
  ])('reads %j', (word, value) => expect(resultOf(V.duration, word)).toBe(value))

  test.each(['', '90', '1h30', 's', '-5s', '1M', '1y', '30m1h', '1m1m', '1e3s', '1,5s', '1:30', '1.s'])(
    'refuses %j',
    (word) => expect(refusal(V.duration, word)).toContain('such as 90s or 1h30m'),
  )

  test('refuses what a number cannot hold', () =>
    expect(refusal(V.duration, '99999999999999w')).toContain('expected 0s to'))

  test('bounds and choices are shown with their units', () => {
    expect(refusal(V.range(1000, 90_000)(V.duration), '2m')).toBe("invalid duration value: '2m' (expected 1s to 1m30s)")
    expect(refusal(V.choiceOf(V.duration, [1000, 60_000]), '2s')).toBe("invalid choice: '2s' (choose from '1s', '1m')")
  })
})

describe('bytes', () => {
  test.each([
    ['512', 512],
    ['512B', 512],
    ['1kB', 1000],
    ['1KB', 1000],
    ['1KiB', 1024],
    ['10 MB', 10_000_000],
    ['10mb', 10_000_000],
    ['1.5GiB', 1_610_612_736],
    ['1.001kB', 1001],
    ['20Gi', 20 * 2 ** 30],
    ['0.5 ki', 512],
    ['1Ti', 2 ** 40],
    ['7PiB', 7 * 2 ** 50],
  ])('reads %j', (word, value) => expect(resultOf(V.bytes, word)).toBe(value))

  test.each(['', 'MB', '10M', '10i', '10Mb', '10Gib', '-1', '1e3', '1,000', '1MB2kB', '0.5', '1.1KiB'])(
    'refuses %j',
    (word) => expect(refusal(V.bytes, word)).toContain('such as 10MB or 1.5GiB'),
  )

  const stderrOf = (reader, word, info?) => invoke(P.command('run', P.option('-m', reader, info)), ['-m', word]).stderr

  test.each([
    [V.bytes, '512M', '512MB or 512MiB'],
    [V.bytes, '1_024 k', '1024kB or 1024KiB'],
    [V.bytes, '1.1G', '1.1GB'],
    [V.list(V.bytes), '1kB,2g', '2GB or 2GiB'],
    [V.oneOf([V.choice(['max']), V.bytes]), '2T', '2TB or 2TiB'],
  ])('offers the whole units that would do for half of one: %#', (reader, word, sizes) =>
    expect(stderrOf(reader, word)).toContain(`hint: the unit could count in 1000s or in 1024s; write ${sizes}\n`),
  )

  test('offers nothing of a secret', () => expect(stderrOf(V.bytes, '512M', { secret: true })).not.toContain('512'))

  test('refuses what a number cannot hold', () => expect(refusal(V.bytes, '8PiB')).toContain('0 to 9007199254740991'))
})

describe('port', () => {
  test.each([0, 80, 65535])('reads %i', (port) => expect(resultOf(V.port, String(port))).toBe(port))

  test.each(['', '-1', '65536', '80.0', '0x50', 'http', ':80'])('refuses %j', (word) =>
    expect(refusal(V.port, word)).toBe(`invalid port value: '${word}' (expected 0 to 65535, such as 8080)`),
  )
})
