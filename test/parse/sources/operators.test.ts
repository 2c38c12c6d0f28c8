import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import { describe, expect, test } from 'vitest'
import { arg, errors, int, maybe, on, read, str, warnings } from '../../support/lines.js'

const app = (parser) => P.command('t', parser, { envPrefix: 'APP' })

describe('a setting', () => {
  const token = P.setting(V.string, { env: 'TOKEN', key: 'auth.token' })

  test('comes from its variable, or else its key', () => {
    const config = { auth: { token: 'c' } }
    expect([read(token, '', { env: { TOKEN: 'e' }, config }), read(token, '', { config })]).toEqual(['e', 'c'])
  })

  test("keeps its variable's name under envPrefix, and its key is in its command's table", () => {
    const tool = app(P.subcommands([P.command('push', token)]))
    expect(read(tool, 'push', { env: { TOKEN: 'e', APP_PUSH_TOKEN: 'x' } }).value).toBe('e')
    expect(read(tool, 'push', { config: { push: { auth: { token: 'c' } } } }).value).toBe('c')
  })

  test('may be repeated, or take several values', () => {
    const info = { env: 'PORTS', key: 'ports' }
    expect(read(P.many(P.setting(V.int, info)), '', { config: { ports: [1, 2] } })).toEqual([1, 2])
    expect(read(P.many(P.setting(V.int, info)), '', { env: { PORTS: '1' } })).toEqual([1])
    expect(read(P.setting(V.oneOrMore(V.int), info), '', { env: { PORTS: '1 2' } })).toEqual([1, 2])
  })

  test('in a repeated group goes to every round, and a list of them goes to one round each', () => {
    const logins = P.map((rounds) => rounds.map((round) => round.join('')))(P.many(P.tuple(str('--host'), token)))
    const [env, host, auth] = [{ TOKEN: '1' }, ['a', 'b'], { token: [1, 2] }]
    expect(read(logins, '--host a --host b', { env })).toEqual(['a1', 'b1'])
    expect(read(logins, '', { env, config: { host } })).toEqual(['a1', 'b1'])
    expect(read(logins, '--host a --host b', { config: { auth } })).toEqual(['a1', 'b2'])
    expect(read(logins, '', { config: { host, auth } })).toEqual(['a1', 'b2'])
  })
})

test('env: false and key: false each keep one source away from a leaf', () => {
  const parser = app(P.tuple(maybe(int('--aa', { env: false })), maybe(int('--bb', { key: false }))))
  expect(read(parser, '', { env: { APP_AA: '1', APP_BB: '2' } })).toEqual([null, 2])
  expect(read(parser, '', { config: { aa: 1, bb: 2 } })).toEqual([1, null])
  expect(warnings(parser, '', { config: { bb: 2 } })).toEqual(["unknown key 'bb' in the config"])
})

describe('under last', () => {
  const level = app(P.withSource(P.last([on('--verbose'), on('--quiet'), str('--log')])))

  test('the highest source wins', () => {
    const [env, config] = [{ APP_QUIET: '1' }, { log: 'info' }]
    expect(read(level, '--verbose', { env, config }).value).toBe('--verbose')
    expect(read(level, '', { env, config }).value).toBe('--quiet')
    expect(read(level, '', { env: { APP_QUIET: '0' }, config }).value).toBe('info')
  })

  test('of the keys in one table, the one written last wins', () => {
    expect(read(level, '', { config: { log: 'info', verbose: true, quiet: false } })).toEqual({
      value: '--verbose',
      source: { _tag: 'Config', key: 'verbose' },
    })
    expect(read(level, '', { config: { verbose: true, log: 'info' } }).value).toBe('info')
  })

  test('in a repeated group, the options that lose make no rounds of their own', () => {
    const jobs = P.many(P.tuple(str('--job'), P.last([on('--verbose'), on('--quiet')])))
    expect(read(jobs, '', { config: { job: ['a', 'b'], verbose: [true, true], quiet: [true] } })).toEqual([
      ['a', '--quiet'],
      ['b', '--verbose'],
    ])
  })

  test('an array is one value, not rounds', () => {
    const only = P.last([P.option('--only', V.list(V.string)), on('--all')])
    expect(read(only, '', { config: { only: ['a', 'b'] } })).toEqual(['a', 'b'])
    expect(errors(level, '', { config: { log: ['a', 'b'] } })[0]).toContain("can't take a list here")
  })
})

test('under unless, a setting stands in for the eager option only if the main parser was not typed', () => {
  const make = app(P.unless(on('--list'))(arg('target')))
  expect(['', 'all'].map((line) => read(make, line, { env: { APP_LIST: '1' } }))).toEqual(['--list', 'all'])
  expect(errors(make, '', { env: { APP_LIST: '0' } })).toHaveLength(1)
})

test('partial has a key for each field that some source gives', () => {
  const patch = app(P.partial({ name: str('--name'), age: int('--age'), admin: P.toggle('--admin'), x: str('--xx') }))
  expect(read(patch, '--name a', { env: { APP_AGE: '3' }, config: { admin: false, xx: null } })).toStrictEqual({
    name: 'a',
    age: 3,
    admin: false,
  })
})

test('until needs no terminator in a setting, and drops one at the end', () => {
  const exec = app(P.option('--exec', V.until(';')))
  const worlds = [{ env: { APP_EXEC: 'rm -f' } }, { env: { APP_EXEC: 'rm -f ;' } }, { config: { exec: ['rm', '-f'] } }]
  expect(worlds.map((world) => read(exec, '', world))).toEqual(worlds.map(() => ['rm', '-f']))
})

test('the name of a config file does not outrank the eager option that the file sets', () => {
  const parser = P.unless(P.flagAs('--list', 'list'))(P.tuple(P.configFile('-c', { env: 'C' }), str('--name')))
  const files = { f: '{ "list": true }' }
  expect(read(parser, '-c f', { files })).toBe('list')
  expect(read(parser, '', { files, env: { C: 'f' } })).toBe('list')
  expect(read(parser, '-c f --name a', { files })[1]).toBe('a')
})

describe('a setting alone starts no round of a group', () => {
  const token = P.setting(V.string, { env: 'TOKEN', key: 'token' })
  const server = P.struct({ host: str('--host', { env: 'HOST' }), token })
  const world = { env: { TOKEN: 't' } }

  test.each([
    ['many', P.many(server), []],
    ['a default', P.withDefaultW('none')(P.some(server)), 'none'],
    ['a choice', P.oneOf([P.withDefault('first')(str('-x')), P.many(server)]), 'first'],
    ['an inner repetition', P.many(P.tuple(str('--host'), P.many(token))), []],
    ['a group of flags', P.many(P.tuple(P.flag('-v'), token)), []],
  ])('under %s', (_, parser, value) => expect(read(parser, '', world)).toEqual(value))

  test('nor does a list of them, nor one in a round of an outer repetition', () => {
    expect(read(P.many(server), '', { config: { token: ['a', 'b'] } })).toEqual([])
    const groups = P.many(P.tuple(str('--group'), maybe(P.some(server))))
    expect(read(groups, '--group a --group b --host h', world)).toEqual([
      ['a', null],
      ['b', [{ host: 'h', token: 't' }]],
    ])
  })

  test('but joins the rounds that anything else starts', () => {
    expect(read(P.many(server), '--host a', world)).toEqual([{ host: 'a', token: 't' }])
    expect(read(P.many(server), '', { env: { HOST: 'h', TOKEN: 't' } })).toEqual([{ host: 'h', token: 't' }])
  })

  test('and then puts its branch before one that only a config has set', () => {
    const parser = P.oneOf([P.tuple(str('--host'), str('--user')), P.many(server)])
    expect(read(parser, '--host a', { ...world, config: { user: 'u' } })).toEqual([{ host: 'a', token: 't' }])
  })

  test('and is not called missing', () => {
    expect(errors(P.some(server), '', world)).toEqual(['the following arguments are required: --host'])
    expect(errors(P.some(P.tuple(P.flag('-v'), token)), '', world)).toEqual([
      'the following arguments are required: -v',
    ])
  })

  test('unless there is nothing to type beside it', () => {
    expect(read(P.many(token), '', world)).toEqual(['t'])
    expect(read(P.many(P.tuple(P.oneOf([str('--host'), token]))), '', world)).toEqual([['t']])
    expect(read(P.many(P.tuple(token, maybe(P.setting(V.string, { env: 'B' })))), '', world)).toEqual([['t', null]])
  })
})
