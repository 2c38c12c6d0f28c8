import { spawnSync } from 'node:child_process'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { arg, errors, int, maybe, read, str } from '../../support/lines.js'
import { root } from '../../support/programs.js'

const withFiles = (parser, argumentFiles = { prefix: '@+' }) => P.command('t', parser, { argumentFiles })
const words = withFiles(P.tuple(maybe(int('-n')), P.many(arg('w'))))

describe("argument files with syntax: 'shell'", () => {
  const shell = withFiles(words.parser, { prefix: '@', syntax: 'shell' })

  test.each(['\n', '\r\n', '\r'])('have quotes, comments and continued lines that end in %j', (end) => {
    const lines = ["# it's a comment", '-n \\', '  1 "a', 'b" @b # why', '', "'' $HOME"]
    const files = { a: `\ufeff${lines.join(end)}`, b: "'c d'" }
    expect(read(shell, '@a', { files })).toEqual([1, ['a\nb', 'c d', '', '$HOME']])
  })

  test('an error has the line on which its argument starts', () => {
    expect(errors(shell, '@a', { files: { a: '"x\ny" -n \\\n bad' } })).toEqual([
      "argument -n: invalid int value: 'bad' (from a, line 3)",
    ])
  })

  test('an open quote is an error with its line', () => {
    expect(errors(shell, '@a', { files: { a: 'x "y\r\nz"it\'s\r\nmore' } })).toEqual([
      "can't read 'a': syntax error: line 2: the quote (') is never closed; close it, or put a backslash before it",
    ])
  })

  test('have the limit on arguments', () => {
    expect(errors(shell, '@a', { files: { a: 'x '.repeat(2_000_001) } })).toEqual([
      "can't read 'a': over the limit of 2,000,000 arguments from files",
    ])
  })
})

describe('argument files', () => {
  test('hold one argument a line, and may name files, the same one twice', () => {
    const files = { a: '-n\n1\n+b\n\n@b\n', b: 'two words' }
    expect(read(words, 'x @a y', { files })).toEqual([1, ['x', 'two words', 'two words', 'y']])
  })

  test('split makes several of a line', () => {
    const command = withFiles(words.parser, {
      prefix: '@',
      split: (line) => line.replace(/#.*/, '').split(' ').filter(Boolean),
    })
    expect(read(command, '@a', { files: { a: '# all\n-n 1 x # why' } })).toEqual([1, ['x']])
  })

  test('are plain words after `--` and in rest, and can name a subcommand', () => {
    const files = { a: 'go\n@b', b: 'x' }
    expect(read(words, '-- @a', { files })).toEqual([null, ['@a']])
    expect(read(withFiles(P.tuple(arg('p'), P.rest('r'))), '@a @a', { files })).toEqual(['go', ['@b', '@a']])
    expect(read(withFiles(P.subcommands([P.command('go', arg('w'))])), '@a', { files }).value).toBe('x')
  })

  test('are plain words in V.rest and V.until', () => {
    const files = { a: '--exec\nnpm\n@types/node', b: 'x' }
    const exec = (reader) => withFiles(P.tuple(P.option('--exec', reader), P.many(arg('w'))))
    expect(read(exec(V.rest), '--exec npm @types/node')).toEqual([['npm', '@types/node'], []])
    expect(read(exec(V.rest), '@b @a @b', { files })).toEqual([['npm', '@types/node', '@b'], ['x']])
    expect(read(exec(V.until('end')), '@a @b end @b', { files })).toEqual([['npm', '@types/node', '@b'], ['x']])
  })

  test('may be in the home folder, unless a file really has that name', () => {
    const readFile = (path) =>
      E.right({ '/home/u/a': '@~/b', '/home/u/b': 'home', '~/c': 'here', '/home/u/c': 'home' }[path])
    const stat = (path) => (path === '~/c' ? 'file' : undefined)
    expect(P.parse(words, { home: '/home/u', readFile, stat })(['@~/a', '@~/c']).right[1]).toEqual(['home', 'here'])
  })

  test('errors inside give the file and the line', () => {
    const files = { a: '\r\n-n\r\n@b\r\n-z', b: 'x' }
    expect(errors(words, '@a', { files })).toEqual([
      "argument -n: invalid int value: 'x' (from b, line 1)",
      'unrecognized arguments: -z (from a, line 4)',
    ])
  })

  test('a missing file or a cycle is one error that names it', () => {
    expect(errors(withFiles(int('-n')), '@a @a')).toEqual(["can't read 'a': no such file"])
    expect(errors(words, '@a', { files: { a: '@b\n@b', b: '@a\n@a' } })).toEqual([
      "can't read 'a': it includes itself, in a cycle (from b, line 1)",
    ])
    expect(P.parse(words)(['@a']).left.errors[0].fault).toEqual({ _tag: 'NoReader' })
  })
})

describe('limits', () => {
  const faultOf = (contents, argv = ['@1']) =>
    P.parse(words, { readFile: (path) => E.right(contents(Number(path))) })(argv).left?.errors.map(({ fault }) => fault)

  test('32 levels', () => {
    expect(faultOf((n) => (n < 32 ? `@${n + 1}` : 'x'))).toBeUndefined()
    expect(faultOf((n) => (n < 33 ? `@${n + 1}` : 'x'))).toEqual([{ _tag: 'TooDeep', limit: 32 }])
  })

  test('32 MiB', () => {
    expect(faultOf(() => 'x'.repeat(2 ** 24), ['@1', '@1'])).toBeUndefined()
    expect(faultOf(() => 'x'.repeat(2 ** 24), ['@1', '@1', '@1'])).toEqual([{ _tag: 'TooLarge', limit: 2 ** 25 }])
  })

  test('32 MiB of config files, after which no more are read', () => {
    const paths = []
    const readFile = (path) => E.right(paths.push(path) && ' '.repeat(2 ** 24))
    const { errors } = P.parse(P.command('t', P.configFile('-c')), { readFile })(['-c1', '-c2', '-c3', '-c4']).left
    expect([paths, errors.map(({ file }) => file)]).toEqual([['1', '2', '3'], ['3']])
  })

  test.each([
    ['unknown options', (n) => `--x${n}`],
    ['ambiguous prefixes', () => '--a'],
    ['missing files', (n) => `@missing${n}`],
    ['stray blanks', (n) => `${n} `],
  ])('past 1,000, %s are only counted', (_, lineAt) => {
    const text = Array.from({ length: 3000 }, (_, n) => lineAt(n)).join('\n')
    const command = withFiles(P.tuple(P.flag('--ab'), P.flag('--ac'), P.many(arg('w'))))
    const result = P.parseWithWarnings(command, { readFile: (path) => E.right(path === 'f' ? text : undefined) })([
      '@f',
    ])
    const findings = result.left?.errors ?? result.right.warnings
    expect([findings.length, findings.at(-1).omitted]).toEqual([1000, 2000])
  })

  test('2,000,000 further flags in clusters', () => {
    const faultsOf = (count) =>
      P.parse(withFiles(P.count('-v')), { readFile: () => E.right(`-${'v'.repeat(count)}`) })(['@f'])
    expect(faultsOf(2_000_002).left.errors.map(({ fault }) => fault)).toEqual([
      { _tag: 'TooManyArguments', limit: 2_000_000 },
    ])
  })

  test('2,000,000 arguments, also from files that multiply each other', () => {
    const tooMany = [{ _tag: 'TooManyArguments', limit: 2_000_000 }]
    expect(faultOf(() => 'x\n'.repeat(2_000_001))).toEqual(tooMany)
    expect(faultOf((n) => (n < 30 ? `@${n + 1}\n`.repeat(10) : ''))).toEqual(tooMany)
  })
})

describe('files as people save them', () => {
  const name = 'Zoë Ελλάδα 東京 😀'
  const command = withFiles(P.tuple(P.configFile('-c'), str('--name')))
  const utf16 = (text) => Buffer.from(text, 'utf16le')
  const encodings = {
    'UTF-8': Buffer.from,
    'UTF-16LE': utf16,
    'UTF-16BE': (text) => utf16(text).swap16(),
    'a string': (text) => text,
  }
  const samples = { '@f': ['', '--name', '', name], '-cf': ['', '{', `"name": "${name}"`, '', '}'] }

  test.each(Object.keys(encodings))('%s, with any mark and any line ends', (encoding) => {
    for (const [line, lines] of Object.entries(samples)) {
      for (const [mark, end] of ['', '\uFEFF'].flatMap((mark) => ['\n', '\r\n', '\r'].map((end) => [mark, end]))) {
        for (const text of [lines.join(end), lines.slice(1).join(end) + end]) {
          expect(read(command, line, { files: { f: encodings[encoding](mark + text) } })[1]).toBe(name)
        }
      }
    }
  })

  test.each([
    [Buffer.from('--name\nZoë', 'latin1'), 'line 2 is not valid UTF-8'],
    [utf16('привет'), 'line 1 is not valid UTF-8'],
    [Buffer.from('--name\0x'), 'line 1 is not valid UTF-8'],
    [utf16('\uFEFF--name\n\ud800x'), 'line 2 is not valid UTF-16LE'],
    [utf16('\uFEFFab').subarray(0, 5), 'line 1 is not valid UTF-16LE'],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'it looks like UTF-32'],
  ])('other bytes are an error that names the encoding: %#', (f, reason) => {
    for (const line of Object.keys(samples)) {
      expect(errors(command, line, { files: { f } })).toEqual([`can't read 'f': ${reason}; save it as UTF-8 or UTF-16`])
    }
  })
})

test('an eighth of the most arguments makes its rounds in a heap of 128 MB', () => {
  const program = `
    import * as P from 'fp-argparse'
    import * as V from 'fp-argparse/Value'
    const round = P.struct({ force: P.flag('-f'), tags: P.many(P.option('-t', V.string)), name: P.option('--name', V.string) })
    const command = P.command('t', P.many(round), { argumentFiles: { prefix: '@' } })
    const readFile = () => ({ _tag: 'Right', right: '--name=01234567\\n'.repeat(250000) })
    console.log(P.parse(command, { readFile })(['@f']).right.length)`
  const options = ['--max-old-space-size=128', '--input-type=module', '-e', program]
  expect(spawnSync(process.execPath, options, { cwd: root, encoding: 'utf8' }).stdout).toBe('250000\n')
})
