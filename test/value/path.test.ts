import * as P from 'fp-argparse'
import { explain } from 'fp-argparse/data'
import { inputFile, outputFile } from 'fp-argparse/node'
import { fakeHost } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import { describe, expect, test } from 'vitest'
import { commandOf, errors, read } from '../support/lines.js'

const fromSource = V.path({ relativeTo: 'source' })
const toolOf = (parser) =>
  commandOf(P.map(([, value]) => value)(P.tuple(P.configFile('--config'), parser)), { argumentFiles: { prefix: '@' } })
const out = (reader = fromSource) => P.option('--out', reader, { env: 'OUT' })
const inConfig = (parser, file, data, world?) =>
  read(toolOf(parser), ['--config', file], { ...world, files: { [file]: JSON.stringify(data), ...world?.files } })

describe("relativeTo: 'source'", () => {
  test.each([
    ['/p/t.json', 'dist', '/p/dist'],
    ['/p/q/t.json', './../dist/', '/p/dist/'],
    ['/p/t.json', '.', '/p'],
    ['/t.json', '../dist', '/dist'],
    ['conf/t.json', '..', '.'],
    ['../t.json', '../dist', '../../dist'],
    ['t.json', './dist', './dist'],
    ['/p/t.json', '/dist', '/dist'],
    ['/p/t.json', '~/dist', '/h/dist'],
    ['/p/t.json', '~dist', '/p/~dist'],
    ['/p/t.json', 'a\\b', '/p/a\\b'],
    ['/p/t.json', '-', '-'],
    ['/dev/fd/63', 'dist', 'dist'],
    ['/dev/stdin', 'dist', 'dist'],
  ])('in %s, %s is %s', (file, word, path) => expect(inConfig(out(), file, { out: word }, { home: '/h' })).toBe(path))

  test.each([
    ['C:\\p\\t.json', '../a/b', 'C:\\a\\b'],
    ['conf\\t.json', 'a', 'conf\\a'],
    ['C:\\p\\t.json', 'D:/a', 'D:/a'],
    ['\\\\server\\share\\t.json', '..\\a', '\\\\server\\share\\a'],
  ])('on Windows in %s, %s is %s', (file, word, path) =>
    expect(inConfig(out(), file, { out: word }, { platform: 'win32' })).toBe(path),
  )

  test('a file under ~/ is in the home folder', () =>
    expect(read(toolOf(out()), '--config=~/t.json', { home: '/h', files: { '/h/t.json': '{"out":"a"}' } })).toBe(
      '/h/a',
    ))

  test('the line, a variable, a decoded config and a default start from the working folder', () => {
    const tool = toolOf(P.withDefault('a')(out()))
    const files = { 'p/t.json': '{}' }
    for (const [line, world] of [['--out a'], ['', { env: { OUT: 'a' } }], ['', { config: { out: 'a' } }], ['']])
      expect(read(tool, `--config p/t.json ${line}`, { ...world, files })).toBe('a')
  })

  test('a path without it stays as it was written', () =>
    expect(inConfig(out(V.path()), '/p/t.json', { out: 'a' })).toBe('a'))

  test('each word of an argument file starts from its own file', () => {
    const pair = P.option('--two', V.tuple(fromSource, fromSource))
    const tool = toolOf(P.tuple(P.many(out()), pair, P.many(P.argument('file', fromSource))))
    const files = { 'p/args': '--out=a\nb\n@q/args\n--two\nc\n', 'q/args': 'd\n--out\ne\n' }
    expect(read(tool, 'f @p/args g --out h', { files })).toEqual([
      ['p/a', 'q/e', 'h'],
      ['p/c', 'g'],
      ['f', 'p/b', 'q/d'],
    ])
  })

  const WRAPPED = [
    [V.map((path) => ({ path }))(fromSource), 'a', { path: '/p/a' }],
    [V.list(fromSource), ['a', 'b'], ['/p/a', '/p/b']],
    [V.list(V.pair(fromSource, V.string, ':')), 'a:b', [['/p/a', 'b']]],
    [V.oneOf([V.choice(['none']), fromSource]), 'none', 'none'],
    [V.oneOf([V.choice(['none']), fromSource]), 'a', '/p/a'],
    [V.oneOrMore(fromSource), ['a', 'b'], ['/p/a', '/p/b']],
  ]

  test.each(WRAPPED)('holds inside other readers: %#', (reader, data, value) =>
    expect(inConfig(out(reader), '/p/t.json', { out: data })).toEqual(value),
  )

  test.each(WRAPPED)("explain's line gives the same paths with no file: %#", (reader, data, value) => {
    const tool = toolOf(out(reader))
    const host = fakeHost([], { files: { '/p/t.json': JSON.stringify({ out: data }) } })
    expect(read(tool, explain(tool, host)(['--config', '/p/t.json']).right.argv)).toEqual(value)
  })

  test("explain's line resolves the words of an argument file, and no others", () => {
    const tool = toolOf(P.option('--two', V.tuple(fromSource, fromSource)))
    const host = fakeHost([], { files: { 'p/args': '--two\na\n' } })
    expect(explain(tool, host)(['@p/args', 'b']).right.argv).toEqual(['--two', 'p/a', 'b'])
  })

  test('explain owns up to a path that its word has no room for', () => {
    const tool = toolOf(out(V.pair(fromSource, V.string, ':')))
    const host = fakeHost([], { files: { '/p:q/t.json': '{ "out": "a:b" }' } })
    const { value, omitted } = explain(tool, host)(['--config', '/p:q/t.json']).right
    expect(value).toEqual(['/p:q/a', 'b'])
    expect(omitted).toContainEqual({ path: ['t'], name: '--out', reason: 'unspellable' })
  })

  test('mustBe checks the resolved path, and its error names that', () => {
    const checked = out(V.path({ relativeTo: 'source', mustBe: 'file' }))
    expect(inConfig(checked, 'p/t.json', { out: 'a' }, { files: { 'p/a': '' } })).toBe('p/a')
    const files = { 'p/t.json': '{ "out": "a" }', a: '' }
    expect(errors(toolOf(checked), '--config p/t.json', { files })[0]).toContain("'p/a' does not exist")
  })

  test.each([inputFile, outputFile])('a file to read or write takes it too, and `explain` replays it: %#', (fileOf) => {
    const tool = toolOf(P.many(out(fileOf({ relativeTo: 'source' }))))
    const files = { 'p/t.json': '{ "out": ["a", "-"] }', 'p/a': '', a: '' }
    const { value, argv } = explain(tool, fakeHost([], { files }))(['--config', 'p/t.json']).right
    expect(value.map(({ path }) => path)).toEqual(['p/a', '-'])
    expect(argv).toEqual(['--out=p/a', '--out=-'])
    expect(inConfig(out(fileOf()), 'p/t.json', { out: 'a' }, { files: { a: '' } }).path).toBe('a')
  })

  test.each([V.path, inputFile, outputFile])('anything else is refused as it is written: %#', (readerOf) =>
    expect(() => readerOf({ relativeTo: 'config' })).toThrow("needs 'source' as relativeTo"),
  )
})
