import fc from 'fast-check'
import * as P from 'fp-argparse'
import { handle, stdout, write } from 'fp-argparse/cli'
import { commandLines, invoke, invokeAction } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { arg, commandOf, int, maybe, on, str } from '../support/lines.js'

const take = (count, lines) => {
  const taken = []
  for (const line of lines) if (taken.push(line) === count) break
  return taken
}

describe('invoke', () => {
  const echo = commandOf(P.many(arg('word')))

  test("reads a string with a shell's quotes, and expands nothing", () => {
    expect(invoke(echo, String.raw` a\ b 'c "d' "e \" \n $f"'' '' * `).value).toEqual([
      'a b',
      'c "d',
      'e " \\n $f',
      '',
      '*',
    ])
    expect(() => invoke(echo, "a 'b")).toThrow("no closing '")
  })

  test('gives what a program would print', () => {
    expect(invoke(echo, ['-h'], { columns: 30 })).toEqual({
      value: undefined,
      stdout: P.formatHelp(echo, { columns: 30 }),
      stderr: '',
      exitCode: 0,
    })
    expect(invoke(echo, '-x')).toMatchObject({ value: undefined, stdout: '', exitCode: 2 })
  })
})

describe('invokeAction', () => {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 5))
  const chatty = handle(commandOf(arg('word')), async (word, _, host) => {
    console.log('%s!', word)
    await pause()
    process.stdout.write(word)
    await host.stdout.write('.')
    console.error({ word })
  })

  test("keeps each run's output apart, in order, and then leaves the console as it was", async () => {
    const [{ log }, { write }] = [console, process.stdout]
    expect(await Promise.all(['a', 'b'].map((word) => invokeAction(chatty, word)))).toMatchObject([
      { value: { value: 'a' }, stdout: 'a!\na.', stderr: "{ word: 'a' }\n", exitCode: 0 },
      { value: { value: 'b' }, stdout: 'b!\nb.', stderr: "{ word: 'b' }\n", exitCode: 0 },
    ])
    expect([console.log, process.stdout.write]).toEqual([log, write])
  })

  test('gives what invoke gives for a stop', async () => {
    for (const line of ['-h', ''])
      expect(await invokeAction(chatty, line, { columns: 30 })).toEqual({
        ...invoke(chatty, line, { columns: 30 }),
        files: {},
      })
  })

  test('gives the files that were written, and no others', async () => {
    const saving = handle(commandOf(P.of(0)), () => write({ ...stdout, path: 'a', append: true }, '2'))
    expect((await invokeAction(saving, [], { files: { a: '1', b: '1' } })).files).toEqual({ a: '12' })
  })

  test('gives the exitCode that a handler set, and keeps it from the test', async () => {
    const setting = handle(commandOf(P.of(0)), () => Object.assign(process, { exitCode: 7 }))
    expect([(await invokeAction(setting)).exitCode, process.exitCode]).toEqual([7, undefined])
  })
})

describe('commandLines', () => {
  const even = V.withSamples(['2', '3', '4'])(
    V.make('even', (word) => (word % 2 === 0 ? E.right(Number(word)) : E.left('odd'))),
  )
  const ordered = P.validate(([a, b]) => (a < b ? E.right('ordered') : E.left('no')))(
    P.tuple(int('--min'), int('--max')),
  )
  const command = commandOf(
    P.tuple(
      maybe(P.oneOf([on('-a'), P.tuple(on('-b'), maybe(P.oneOf([on('-c'), ordered])))])),
      P.subcommands([
        P.command(
          'one',
          P.tuple(
            P.option('-e', even),
            P.option('-m', V.oneOrMore(V.choice(['x', 'y', 'z']))),
            P.some(P.argument('u', V.url)),
          ),
        ),
        P.command('two', P.tuple(P.many(P.tuple(str('--name'), maybe(P.toggle('--tls')))), P.rest('r'))),
      ]),
    ),
  )

  test('are valid, and cover every branch', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const values = take(100, commandLines(command, { seed })).map((line) => P.parse(command)(line).right)
        expect(values).not.toContain(undefined)
        for (const part of [
          '[null,',
          '"-a"',
          '"-b",null',
          '"-c"',
          'ordered',
          '[2,',
          '[4,',
          '"x"',
          '"y"',
          '"z"',
          'true',
          'false',
          '"-h"',
        ]) {
          expect(JSON.stringify(values)).toContain(part)
        }
      }),
      // A hundred lines cover every branch for nearly every seed, so these seeds are fixed.
      { seed: 1, numRuns: 20 },
    )
  })

  test('include dashed words, and a default subcommand left out', () => {
    const go = P.command('go', P.argument('word', V.choice(['-x', 'y'])))
    const lines = take(30, commandLines(commandOf(P.subcommands([go], { default: 'go' })))).map((line) =>
      line.join(' '),
    )
    expect(lines).toEqual(expect.arrayContaining(['go -- -x', 'y']))
  })

  test('depend on the seed alone', () => {
    const lines = commandLines(command, { seed: 7 })
    expect(take(20, lines)).toEqual(take(20, lines))
    expect(take(20, lines)).not.toEqual(take(20, commandLines(command, { seed: 8 })))
  })

  test('say so when there are none to be had', () => {
    expect(() => take(1, commandLines(commandOf(P.option('-x', V.make('x', E.left)))))).toThrow(
      'the reader of -x accepts none of its samples',
    )
    expect(() => take(1, commandLines(commandOf(P.zero())))).toThrow('found no valid line')
  })
})

test('command lines take both sides of unless', () => {
  const [...sides] = new Set(
    Array.from({ length: 20 }, (_, seed) => {
      const [line] = commandLines(commandOf(P.unless(on('--list'))(int('-n'))), { seed })
      return line[0].slice(0, 2)
    }),
  )
  expect(sides.sort()).toEqual(['--', '-n'])
})
