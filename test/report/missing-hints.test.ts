import * as P from 'fp-argparse'
import { invoke } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import { describe, expect, test } from 'vitest'
import { arg, commandOf, hints, maybe, on, str } from '../support/lines.js'

const commands = (...names) => names.map((name) => P.command(name, P.of(0)))

describe('a missing option names its other sources', () => {
  const byVariable = '--token can also be set by environment variable T_TOKEN'

  test('a variable, written or derived', () => {
    expect(hints(str('--token', { env: 'T_TOKEN' }), '')).toEqual([byVariable])
    expect(hints(commandOf(str('--token'), { envPrefix: 'T' }), '')).toEqual([byVariable])
    expect(hints(P.oneOf([on('--list'), str('--token', { env: 'T_TOKEN' })]), '')).toEqual([byVariable])
  })

  test('a key, where the program reads a config', () => {
    const byKey = (key) => [`--token can also be set by key '${key}' in the config`]
    expect(hints(str('--token'), '')).toEqual([])
    expect(hints(str('--token'), '', { config: {} })).toEqual(byKey('token'))
    expect(hints(str('--token', { key: 'auth.token' }), '')).toEqual(byKey('auth.token'))
    const login = P.subcommands([P.command('login', str('--token'))])
    expect(hints(P.tuple(P.configFile('-c'), login), 'login')).toEqual(byKey('login.token'))
  })

  test("a key in a subcommand's table, where its config file is also its parent's", () => {
    const keyWith = (outer, inner) => {
      const serve = P.command('serve', P.tuple(inner, str('--port')))
      return /'(.*)'/.exec(hints(P.tuple(outer, P.subcommands([serve])), 'serve')[0])[1]
    }
    const file = (name, path?) => P.configFile(name, { default: path })
    expect(keyWith(file('--config', 'a'), file('--config', 'a'))).toBe('serve.port')
    expect(keyWith(file('--config'), file('--config'))).toBe('serve.port')
    expect(keyWith(file('--config', 'a'), file('--own', 'a'))).toBe('serve.port')
    expect(keyWith(file('--config', 'a'), file('--own', 'b'))).toBe('port')
  })

  test('a setting has nothing else', () => {
    expect(hints(P.setting(V.string, { env: 'TOKEN', key: 'token' }), '')).toEqual([
      "set environment variable TOKEN, or key 'token' in the config; it can't be given on the command line",
    ])
  })

  test('only the source that a repeated group has its rounds from', () => {
    const logins = P.some(P.tuple(str('--user', { env: 'USER' }), str('--pin', { env: 'PIN' })))
    const offered = (line, world) => hints(logins, line, world).filter((hint) => hint.startsWith('--pin can'))
    expect(offered('', {})).toEqual(['--pin can also be set by environment variable PIN'])
    expect(offered('--user a', { env: { PIN: '1' }, config: {} })).toEqual([])
    expect(offered('', { config: { user: ['a'] } })).toEqual(["--pin can also be set by key 'pin' in the config"])
    expect(offered('', { config: { user: ['a', 'b'], pin: [1] } })).toEqual([])
    expect(offered('', { env: { USER: 'a' }, config: {} })).toEqual([
      '--pin can also be set by environment variable PIN',
    ])
  })

  test('unless it is hidden', () => expect(hints(P.hidden(str('--token', { env: 'T' })), '')).toEqual([]))
})

test('half of a group says which source gave the other half', () => {
  const login = maybe(P.tuple(str('--user', { env: 'USER' }), str('--password', { key: false })))
  expect(hints(login, '', { env: { USER: 'ada' } })).toEqual(['--user was set by environment variable USER'])
  expect(hints(login, '', { config: { user: 'ada' } })).toEqual(["--user was set by key 'user' in the config"])
})

test('a metavar is followed by the commands behind it', () => {
  const hidden = P.command('sneak', P.of(0), { hidden: true })
  const many = commands(...Array.from({ length: 300 }, (_, n) => `c${n}`))
  expect(hints(P.subcommands([...commands('add', 'rm'), hidden], { metavar: 'COMMAND' }), '')).toEqual([
    "for COMMAND, choose from 'add', 'rm'",
  ])
  expect(hints(P.subcommands(many, { metavar: 'COMMAND' }), '')[0]).toMatch(/'c19' and 280 more$/)
  expect(hints(P.subcommands(commands('add')), '')).toEqual([])
})

test.each(['biuld', 'biuld web', 'biuld --fast'])('a positional took a mistyped command: %s', (line) => {
  expect(hints(P.tuple(maybe(arg('folder')), P.subcommands(commands('build'))), line)[0]).toBe(
    "did you mean 'build' instead of 'biuld'?",
  )
})

describe('a list took what is missing', () => {
  const tags = P.option('--tags', V.oneOrMore(V.string))
  const took = (word) => [`'--tags' took '${word}' as a value; to end its values, put '--' before '${word}'`]

  test.each([
    [arg('file'), '--tags a b file', took('file')],
    [P.tuple(arg('from'), arg('to')), '--tags a x y', took('x')],
    [P.subcommands(commands('build')), '--tags a build now', took('build')],
    [P.subcommands(commands('build')), '--tags a b', []],
    [P.subcommands(commands('build')), '--tags a biuld', ["did you mean 'build' instead of 'biuld'?"]],
    [P.subcommands([P.command('go', arg('file'))], { default: 'go' }), '--tags a file', took('file')],
    [P.subcommands([P.command('go', arg('file'))]), '--tags a b -- go', []],
    [arg('file'), '--tags a', []],
    [str('--name'), '--tags a b', []],
  ])('%#', (parser, line, expected) => expect(hints(P.tuple(tags, parser), line)).toEqual(expected))

  test('when it is inherited', () => {
    const parser = P.tuple(P.inherited(tags), P.subcommands([P.command('go', arg('file'))]))
    expect(hints(parser, 'go --tags a file')).toEqual(took('file'))
  })
})

test('a `setting` that began a group is named once', () => {
  const login = maybe(P.tuple(str('--user'), P.setting(V.string, { env: 'PASSWORD', key: 'password' })))
  expect(hints(login, '', { env: { PASSWORD: 'x' } })).toEqual(['environment variable PASSWORD is set'])
  expect(hints(login, '', { config: { password: 'x' } })[0]).toBe("key 'password' in the config is set")
})

test.each([false, true])("a subcommand's help gives the key that the hint does, and that works: %#", (modern) => {
  const keys = P.tuple(P.setting(V.string, { env: 'A', key: 'a' }), P.setting(V.string, { key: 'b' }))
  const parser = P.tuple(P.configFile('-c'), P.subcommands([P.command('copy', P.prefixed('db')(keys))]))
  const tool = commandOf(parser, { layout: { modern } })
  const { stdout } = invoke(tool, 'copy -h')
  expect(stdout).toContain('key: copy.db.a)')
  expect(stdout).toContain('\n  copy.db.b ')
  expect(invoke(tool, 'copy').stderr).toContain("key 'copy.db.a'")
  expect(invoke(tool, '-c f copy', { files: { f: '{ "copy": { "db": { "a": 1, "b": 2 } } }' } }).exitCode).toBe(0)
})

describe('a hint is about the leaf that is missing, and no other of its name', () => {
  test('in another branch', () => {
    const host = (env) => str('--host', { env })
    const parser = P.oneOf([P.tuple(on('--from'), host('FROM')), P.tuple(on('--to'), host('TO'))])
    const by = (variable) => `--host can also be set by environment variable ${variable}`
    expect(hints(parser, '--to')).toEqual([by('TO')])
    expect(hints(parser, '')).toEqual([by('FROM'), by('TO')])
  })

  test('in a repetition that the line has begun', () => {
    const parser = P.tuple(P.some(arg('file')), arg('file', { env: 'LAST' }))
    expect(hints(parser, 'a')).toEqual(['file can also be set by environment variable LAST'])
  })

  test('an error that a program has copied has only its labels, and keeps its hints', () => {
    const login = maybe(P.tuple(str('--user', { env: 'USER' }), P.setting(V.string, { env: 'PIN' })))
    const { left } = P.parse(commandOf(login), { env: { USER: 'ada' } })([])
    const { stderr } = P.render({ ...left, errors: JSON.parse(JSON.stringify(left.errors)) })
    expect(stderr).toBe(P.render(left).stderr)
    expect(stderr).toMatch(/the variable PIN is required.*--user was set by.*set environment variable PIN/s)
  })
})
