import * as P from 'fp-argparse'
import { complete } from 'fp-argparse/completion'
import { explain, jsonSchema } from 'fp-argparse/data'
import { formatMan, formatMarkdown } from 'fp-argparse/manual'
import { fakeHost } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { commandOf, errors, int, maybe, read, warnings } from '../../support/lines.js'

const SEARCH = { names: ['t.json', '.config/t.json'], up: true, user: 't/config.json' }
const configOf = (info) => P.map(O.toUndefined)(P.configFile('--config', info))
const toolOf = (info = {}) =>
  P.struct({ file: configOf({ search: SEARCH, ...info }), a: maybe(int('--aa')), b: maybe(int('--bb')) })
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '{}']))
const found = (world, info?) => {
  const value = read(toolOf(info), '', world)
  return value.stopped ?? value.file
}

describe("the project's file", () => {
  test.each([
    ['the first name here', ['/h/p/s/.config/t.json', '/h/p/s/t.json', '/h/p/t.json'], '/h/p/s/t.json'],
    ['any name here before one above', ['/h/p/s/.config/t.json', '/h/p/t.json'], '/h/p/s/.config/t.json'],
    ['beside .git', ['/h/p/.git/HEAD', '/h/p/t.json'], '/h/p/t.json'],
    ['not above .git', ['/h/p/.git/HEAD', '/h/t.json'], undefined],
    ['not above a .git that is a file', ['/h/p/s/.git', '/h/p/t.json'], undefined],
    ['in the home folder', ['/h/t.json'], '/h/t.json'],
    ['not above the home folder', ['/t.json'], undefined],
    ['not a folder of that name', ['/h/p/s/t.json/x', '/h/t.json'], '/h/t.json'],
  ])('is %s', (_, paths, path) => expect(found({ cwd: '/h/p/s', home: '/h/', files: empty(...paths) })).toBe(path))

  test('may be at the root, outside the home folder', () =>
    expect(found({ cwd: '/srv/p', home: '/h', files: empty('/t.json') })).toBe('/t.json'))

  test('is only here without up', () =>
    expect(found({ cwd: '/p/s', files: empty('/p/t.json') }, { search: { names: ['t.json'] } })).toBeUndefined())

  test('is a relative path in a context with no working folder', () =>
    expect(found({ files: empty('t.json') })).toBe('t.json'))

  test('is found by a context that can only read', () => {
    const readFile = (path) => (path === '/p/.git' ? E.left('a folder') : E.right(empty('/t.json', '/q/t.json')[path]))
    const fileFrom = (cwd) => P.parse(commandOf(toolOf()), { cwd, readFile })([]).right.file
    expect([fileFrom('/q/s'), fileFrom('/p/s')]).toEqual(['/q/t.json', undefined])
  })

  test.each([
    ['C:\\p\\s', 'C:\\t.json'],
    ['\\\\server\\share\\p', '\\\\server\\share\\t.json'],
  ])('is found on Windows from %s', (cwd, path) => expect(found({ cwd, files: empty(path) })).toBe(path))

  test.each(['/', '//a//', '/a/../..', 'C:\\', 'C:/a', '\\\\server\\share', '\\\\?\\C:\\a', 'relative', ''])(
    'is not looked for without end from %j',
    (cwd) => expect(found({ cwd })).toBeUndefined(),
  )

  test("stops at Windows' home folder in any letter case", () =>
    expect(found({ cwd: 'c:\\users\\a\\p', home: 'C:\\Users\\A', files: empty('c:\\t.json') })).toBeUndefined())

  test('is an error if it is bad, and the search does not go on', () => {
    const files = { '/p/s/t.json': '{', '/p/t.json': '{}' }
    expect(errors(toolOf(), '', { cwd: '/p/s', files })).toEqual([expect.stringContaining("can't read '/p/s/t.json'")])
  })
})

describe("the user's file", () => {
  const FOLDERS = ['/x', '/h/.config', '/h/Library/Application Support', '/d2', '/etc/xdg', '/p/rel']
  const files = empty(...FOLDERS.map((folder) => `${folder}/t/config.json`))

  test.each([
    [{ env: { XDG_CONFIG_HOME: '/x' } }, '/x'],
    [{}, '/h/.config'],
    [{ env: { XDG_CONFIG_HOME: '' } }, '/h/.config'],
    [{ env: { XDG_CONFIG_HOME: 'rel' } }, '/h/.config'],
    [{ env: { XDG_CONFIG_HOME: '/none' } }, '/etc/xdg'],
    [{ home: undefined, env: { XDG_CONFIG_DIRS: 'rel:/d1:/d2' } }, '/d2'],
    [{ platform: 'darwin' }, '/h/Library/Application Support'],
    [{ platform: 'darwin', env: { XDG_CONFIG_HOME: '/x/' } }, '/x'],
  ])('with %j is under %s', (world, folder) =>
    expect(found({ cwd: '/p', home: '/h', files, ...world })).toBe(`${folder}/t/config.json`),
  )

  test.each([
    [{ APPDATA: 'D:\\data' }, 'D:\\data\\t\\config.json'],
    [{}, 'C:\\h\\AppData\\Roaming\\t\\config.json'],
  ])('on Windows with %j is %s', (env, path) =>
    expect(found({ platform: 'win32', cwd: 'C:\\p', home: 'C:\\h', env, files: empty(path) })).toBe(path),
  )
})

describe('found files as sources', () => {
  const files = {
    '/p/t.json': '{ "aa": 1 }',
    '/h/.config/t/config.json': '{ "aa": 2, "bb": 2 }',
    '/etc/t.json': '{ "bb": 3 }',
    '/p/other.json': '{ "aa": 4 }',
  }
  const world = { cwd: '/p', home: '/h', files }

  test("the project's is above the user's, and that above the default", () =>
    expect(read(toolOf({ default: '/etc/t.json' }), '', world)).toEqual({ file: '/p/t.json', a: 1, b: 2 }))

  test('a named file replaces them all', () =>
    expect(read(toolOf(), '--config other.json', world)).toEqual({ file: 'other.json', a: 4, b: null }))

  test('a file that is both found and the default is read once', () =>
    expect(warnings(toolOf({ default: 't.json' }), '', { cwd: '/p', files: { 't.json': '{"x":1}' } })).toHaveLength(1))

  test('an option that commands share searches once, for the outer one', () => {
    const config = configOf({ search: SEARCH })
    const tool = P.tuple(config, P.subcommands([P.command('s', P.tuple(config, int('--aa')))]))
    const nested = { cwd: '/p/q', files: { '/p/t.json': '{ "s": { "aa": 1 } }', 'o.json': '{ "s": { "aa": 2 } }' } }
    expect(read(tool, 's', nested)).toEqual(['/p/t.json', { _tag: 's', value: ['/p/t.json', 1] }])
    expect(warnings(tool, 's', nested)).toEqual([])
    expect(read(tool, 's --config o.json', nested)[1].value).toEqual(['o.json', 2])
    expect(read(tool, '--config o.json s', nested)[1].value).toEqual(['o.json', 2])
  })

  test("another user's file is skipped unread, with a warning, unless it is named", () => {
    const host = fakeHost([], { cwd: '/p/s', files: { '/p/s/t.json': '{ "aa": 6 }', '/p/t.json': '{ "aa": 1 }' } })
    const paths = []
    const readFile = (path) => paths.push(path) && host.readFile(path)
    const parse = P.parseWithWarnings(commandOf(toolOf()), { ...host, readFile, isForeign: (p) => p === '/p/s/t.json' })
    const { value, warnings } = parse([]).right
    expect([value.a, paths]).toEqual([1, ['/p/t.json']])
    expect(warnings.map((warning) => P.formatWarning(warning))).toEqual([
      "skipped '/p/s/t.json', which belongs to another user; if you trust it, name it with --config",
    ])
    expect(parse(['--config', '/p/s/t.json']).right).toMatchObject({ value: { a: 6 }, warnings: [] })
  })

  test('explain lists those that were read, the lowest first', () => {
    const { settings, argv } = explain(commandOf(toolOf({ default: 'none.json' })), fakeHost([], world))([]).right
    expect(settings[0]).toMatchObject({ name: '--config', words: ['/h/.config/t/config.json', '/p/t.json'] })
    expect(argv).toEqual(['--aa=1', '--bb=2'])
  })

  test('completion sees them', () => {
    const a = int('--aa')
    const next = V.completeWith((_, { given }) => [`n${O.toUndefined(given(a))}`])(V.string)
    const tool = commandOf(P.tuple(configOf({ search: SEARCH }), a, P.argument('x', next)))
    expect(complete(tool, fakeHost([], world))(['n']).candidates).toEqual([{ value: 'n1' }])
  })
})

test.each([
  [{ search: { names: [] } }, 'BadSearch'],
  [{ search: { names: 't.json' } }, 'BadSearch'],
  [{ search: 't.json' }, 'BadSearch'],
  [{ search: null }, 'BadSearch'],
  [{ search: { names: ['/etc/t.json'] } }, 'BadSearch'],
  [{ search: { names: [''] } }, 'BadSearch'],
  [{ search: { names: ['t.json'], user: '~/.config/t.json' } }, 'BadSearch'],
  [{ unknownKeys: 'fail' }, 'BadUnknownKeys'],
])('%j is a problem', (info, _tag) =>
  expect(P.check(commandOf(toolOf(info)))).toEqual(E.left([{ _tag, path: ['t'], name: '--config' }])),
)

test('lint finds a misspelt field of a search', () => {
  expect(P.lint(commandOf(toolOf()))).toEqual([])
  expect(P.lint(commandOf(toolOf({ search: { names: ['a'], usr: 'b' } })))[0].message).toContain("call it 'user'")
})

describe('unknownKeys', () => {
  const strictly = (unknownKeys) =>
    P.tuple(configOf({ default: 't.json', unknownKeys }), P.subcommands([P.command('s', int('--port'))]))
  const world = { files: { 't.json': '{ "$schema": "", "x": 1, "s": { "prot": 1 } }' } }
  const sentences = ["unknown key 'x' in t.json", "unknown key 's.prot' in t.json; did you mean 'port'?"]

  test('warns by default', () => expect(warnings(strictly(undefined), 's --port 1', world)).toEqual(sentences))

  test("refuses with 'error', and doesn't also call the misspelt option missing", () =>
    expect(errors(strictly('error'), 's', world)).toEqual(sentences))

  test("is silent with 'ignore'", () => expect(warnings(strictly('ignore'), 's --port 1', world)).toEqual([]))

  test("is the file's own, so context.config only warns", () =>
    expect(warnings(strictly('error'), 's --port 1', { config: { x: 1 } })).toHaveLength(1))

  test("closes the file's JSON Schema", () => {
    const closed = (mode) => jsonSchema(commandOf(strictly(mode))).additionalProperties
    expect([closed('error'), closed('warn')]).toEqual([false, undefined])
  })
})

test('help in both looks, and manuals, say where files are looked for', () => {
  const [classic, modern] = [false, true].map((modern) => commandOf(toolOf(), { layout: { modern } }))
  for (const tool of [classic, modern]) {
    expect(P.formatHelp(tool, { columns: 200 })).toContain(
      'looks for t.json or .config/t.json in this folder or above, and t/config.json in your settings folder',
    )
  }
  for (const page of [formatMan(classic), formatMarkdown(classic)]) expect(page).toContain('t/config.json')
})
