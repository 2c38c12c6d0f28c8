import * as P from 'fp-argparse'
import * as N from 'fp-argparse/node'
import { fakeHost } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import { describe, expect, test } from 'vitest'
import { int } from '../support/lines.js'

const tool = P.command('t', P.withDefault(1)(int('-n', { deprecated: true, help: 'word '.repeat(30) })))

const outcome = async (effect, host) => {
  const result = await effect(host)()
  return { ...host.written(), exitCode: E.isLeft(result) ? result.left.exitCode : 0 }
}

describe('run', () => {
  test('gives the value, and composes', async () => {
    const host = fakeHost('-n 2')
    expect(
      await pipe(
        N.run(tool),
        RTE.map((n) => n * 2),
      )(host)(),
    ).toEqual(E.right(4))
    expect(host.written()).toMatchObject({ stdout: '', stderr: "t: warning: option '-n' is deprecated\n" })
  })

  test('prints a stop, and never reaches the handler', async () => {
    const run = N.run(tool, () => expect.unreachable())
    expect(await outcome(run, fakeHost('-h'))).toMatchObject({ stdout: P.formatHelp(tool), stderr: '', exitCode: 0 })
    expect(await outcome(run, fakeHost('x'))).toMatchObject({
      stdout: '',
      stderr: 'usage: t [-h] [-n N]\nt: error: unrecognized arguments: x\n',
      exitCode: 2,
    })
  })

  test.each([
    ['disk full', 't: error: disk full\n', 1],
    [new Error('two\nlines'), 't: error: two\nlines\n', 1],
    [{ _tag: 'NotFound', id: 3 }, 't: error: {"_tag":"NotFound","id":3}\n', 1],
    [undefined, 't: error: undefined\n', 1],
    [N.failure('gone', 3), 't: error: gone\n', 3],
    [N.failure('gone', 256), 't: error: gone\n', 1],
    [N.usageError('not today'), 'usage: t [-h] [-n N]\nt: error: not today\n', 2],
    [N.exit(5), '', 5],
  ])('a failure, as a Left or thrown, is one line and a code: %#', async (error, stderr, exitCode) => {
    for (const handler of [() => RTE.left(error), () => () => () => Promise.reject(error)]) {
      expect(await outcome(N.run(tool, handler), fakeHost())).toMatchObject({ stdout: '', stderr, exitCode })
    }
  })
})

describe('the terminal', () => {
  const on = (stream, line, env, columns?) => {
    const host = fakeHost(line, { env })
    return outcome(N.run(tool), { ...host, [stream]: { ...host[stream], isTerminal: true, columns } })
  }

  test('COLUMNS comes before its width', async () => {
    for (const [COLUMNS, columns] of [
      ['50', 50],
      ['', 60],
      ['wide', 60],
      ['0', 60],
    ]) {
      expect((await on('stdout', '-h', { COLUMNS, NO_COLOR: '1' }, 60)).stdout).toBe(P.formatHelp(tool, { columns }))
    }
  })

  test.each([
    ['stdout', '-h', {}, true],
    ['stderr', '-h', {}, false],
    ['stderr', 'x', {}, true],
    ['stdout', 'x', {}, false],
    ['stdout', '-h', { NO_COLOR: '1', FORCE_COLOR: '1' }, false],
    ['stdout', '-h', { NO_COLOR: '' }, true],
    ['stdout', '-h', { TERM: 'dumb' }, false],
    ['stdout', '-h', { FORCE_COLOR: '0' }, false],
    ['stderr', '-h', { FORCE_COLOR: '1', TERM: 'dumb' }, true],
    ['stdout', '-h', { CLICOLOR: '0' }, false],
    ['stderr', '-h', { CLICOLOR: '1' }, false],
    ['stderr', '-h', { CLICOLOR_FORCE: '1', CLICOLOR: '0' }, true],
    ['stderr', '-h', { CLICOLOR_FORCE: '0' }, false],
    ['stdout', '-h', { CLICOLOR_FORCE: '0' }, true],
    ['stdout', '-h', { CLICOLOR_FORCE: '1', NO_COLOR: '1' }, false],
  ])('on %s, with %s and %j, colour is %s', async (stream, line, env, coloured) => {
    const { stdout, stderr } = await on(stream, line, env)
    expect((stdout + stderr).includes('\x1b[')).toBe(coloured)
  })
})

describe('files', () => {
  const cat = (input?, output?) =>
    P.command(
      't',
      P.tuple(
        P.withDefault(N.stdin)(P.argument('in', N.inputFile(input))),
        P.withDefault(N.stdout)(P.option('-o', N.outputFile(output))),
      ),
    )
  const copying =
    (read) =>
    ([from, to]) =>
      RTE.flatMap(read(from), (contents) => N.write(to, contents))
  const files = { a: 'é', b: 'old', latin: Uint8Array.of(0xe9, 0x80) }

  test('`-` and the defaults are the streams', async () => {
    for (const line of ['', '- -o -']) {
      expect((await outcome(N.run(cat(), copying(N.readText)), fakeHost(line, { stdin: 'in' }))).stdout).toBe('in')
    }
  })

  test('are written, or appended to', async () => {
    expect((await outcome(N.run(cat(), copying(N.readBytes)), fakeHost('a -o b', { files }))).files).toEqual({ b: 'é' })
    expect(
      (await outcome(N.run(cat({}, { append: true }), copying(N.readText)), fakeHost('a -o b', { files }))).files,
    ).toEqual({ b: 'oldé' })
  })

  test('have encodings, and refuse what is not in them', async () => {
    const host = fakeHost('latin -o b', { files })
    await N.run(cat({ encoding: 'latin1' }, { encoding: 'utf-16be' }), copying(N.readText))(host)()
    expect(host.readFile('b').right).toEqual(Uint8Array.of(0, 0xe9, 0, 0x80))
    expect((await outcome(N.run(cat(), copying(N.readText)), fakeHost('latin', { files }))).stderr).toMatch(
      /^t: error: can't read 'latin': .*utf-8\n$/,
    )
    const narrow = N.run(cat({}, { encoding: 'latin1' }), copying(N.readText))
    expect((await outcome(narrow, fakeHost('-o b', { stdin: '東' }))).stderr).toMatch(
      /^t: error: can't write 'b': .*latin1\n$/,
    )
  })

  test('are not touched until the handler asks', async () => {
    expect(await outcome(N.run(cat()), fakeHost('a -o b', { files }))).toEqual({
      stdout: '',
      stderr: '',
      files: {},
      exitCode: 0,
    })
    expect(await outcome(N.run(cat(), copying(N.readText)), fakeHost('nope -o b', { files }))).toMatchObject({
      files: {},
      exitCode: 2,
    })
  })

  test('are closed on failure, after the writes that nobody awaited', async () => {
    const host = fakeHost('a -o b', { files })
    const failing = ([from, to]) =>
      N.withInput(from, () =>
        N.withOutput(to, async ({ write }) => {
          write('1')
          write('2')
          throw new Error(`open: ${host.open()}`)
        })(host)(),
      )
    expect(await outcome(N.run(cat(), failing), host)).toMatchObject({
      stderr: 't: error: open: a,b\n',
      files: { b: '12' },
      exitCode: 1,
    })
    expect(host.open()).toEqual([])
  })
})
