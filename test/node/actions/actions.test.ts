import * as P from 'fp-argparse'
import {
  dispatch,
  exit,
  failure,
  handle,
  lazily,
  run,
  stdout,
  toReaderTaskEither,
  usageError,
  V,
  write,
} from 'fp-argparse/cli'
import { fakeHost, invoke, invokeAction } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { describe, expect, test, vi } from 'vitest'

const none = P.struct({})
const doing = (handler) => handle(P.command('t', none), handler)

const treeWith = (handler) => {
  const add = handle(P.command('add', P.argument('name', V.string), { aliases: ['a'] }), handler)
  const inner = P.struct({ dry: P.flag('--dry'), level: P.of('inner') })
  const remote = P.command('remote', dispatch([add], { globals: inner }))
  const outer = P.struct({
    config: P.configFile('--config'),
    region: P.withDefault('eu')(P.option('--region', V.string, { env: 'REGION' })),
    level: P.of('outer'),
  })
  return P.command('t', dispatch([remote], { globals: outer }))
}

describe('an action', () => {
  test('is data, and parsing runs nothing', () => {
    const handler = vi.fn()
    expect(invoke(treeWith(handler), 'remote a x').value).toEqual({
      _tag: 'Action',
      command: expect.objectContaining({ name: 'add' }),
      path: ['remote', 'add'],
      value: 'x',
      globals: { config: { _tag: 'None' }, region: 'eu', dry: false, level: 'inner' },
      handler,
    })
    expect(handler).not.toHaveBeenCalled()
  })

  test.each([
    ['--region us remote --dry add x', {}],
    ['remote add x --dry --region us', {}],
    ['remote --region us add --dry x', {}],
    ['remote add x --dry', { env: { REGION: 'us' } }],
    ['remote add x --dry', { config: { region: 'us' } }],
    ['remote add x --dry --config c', { files: { c: '{ "region": "us" }' } }],
  ])('gets the globals of every level: %s %j', async (line, world) => {
    const tool = treeWith((name, { region, dry }) => console.log(name, region, dry))
    expect(await invokeAction(tool, line, world)).toMatchObject({ stdout: 'x us true\n', stderr: '', exitCode: 0 })
  })

  test('may be a default subcommand', async () => {
    const tool = P.command('top', dispatch([doing(() => exit(4))], { default: 't' }))
    expect(await invokeAction(tool)).toMatchObject({ value: { path: ['t'] }, exitCode: 4 })
  })
})

test("dispatch's title heads the commands, and not the globals", () => {
  const tool = P.command('top', dispatch([doing(() => {})], { title: 'verbs', globals: P.struct({ v: P.flag('-v') }) }))
  expect(P.formatHelp(tool)).toMatch(/options:\n.*\n {2}-v\n\nverbs:\n {2}\{t\}\n$/)
})

test.each([
  ['a value', () => 1, '', '', 0],
  ['a promise', async () => failure('no', 3), '', 't: error: no\n', 3],
  ['a Right', () => E.right(1), '', '', 0],
  ['a Left', () => E.left('no'), '', 't: error: no\n', 1],
  ['a TaskEither', () => TE.left('no'), '', 't: error: no\n', 1],
  ['a promise of one', async () => TE.fromIO(() => console.log('ran')), 'ran\n', '', 0],
  ['one that succeeds with an exit', () => TE.right(exit(5)), '', '', 5],
  ['a ReaderTaskEither', () => write(stdout, 'out'), 'out', '', 0],
  ['a function that is no task', () => (_request, _response) => expect.unreachable(), '', '', 0],
])('a handler may give %s', async (_, handler, stdout, stderr, exitCode) => {
  expect(await invokeAction(doing(handler))).toMatchObject({ stdout, stderr, exitCode })
})

describe('usageError', () => {
  const usageAfter = async (tool, line) => (await invokeAction(tool, line)).stderr.replace(/ \[.*\n(?=t)/s, '|')

  test('shows the usage of the command that ran, unless it names another', async () => {
    const failing = (path?) => treeWith(() => usageError('no', path))
    expect(await usageAfter(failing(), 'remote a x')).toBe('usage: t remote add|t remote add: error: no\n')
    expect(await usageAfter(failing(['t']), 'remote a x')).toBe('usage: t|t: error: no\n')
  })

  test('also below plain subcommands', async () => {
    const leaf = handle(P.command('leaf', none), () => usageError('no'))
    const plain = P.map(({ value }) => value)(P.subcommands([P.command('mid', dispatch([leaf]))]))
    expect(await usageAfter(P.command('t', plain), 'mid leaf')).toBe('usage: t mid leaf|t mid leaf: error: no\n')
  })

  test("shows the root's when there is no action", async () => {
    const host = fakeHost('go')
    await run(P.command('t', P.subcommands([P.command('go', none)])), () => RTE.left(usageError('no')))(host)()
    expect(host.written().stderr).toBe('usage: t [-h] {go} ...\nt: error: no\n')
  })
})

describe('lazily', () => {
  test('loads its module only when the command runs', async () => {
    const load = vi.fn(async () => ({ default: (name, { region }) => console.log(name, region) }))
    const tool = treeWith(lazily(load))
    for (const line of ['-h', 'remote add -h', 'remote add', 'remote add x y']) await invokeAction(tool, line)
    const completion = () => import('fp-argparse/completion')
    await run(tool, undefined, { completion })(fakeHost('--completion-request fish remote add x --'))()
    expect(load).not.toHaveBeenCalled()
    expect((await invokeAction(tool, 'remote add x')).stdout).toBe('x eu\n')
  })

  test('finds the default export of compiled CommonJS, and says so if there is none', async () => {
    expect((await invokeAction(doing(lazily(async () => ({ default: { default: () => exit(4) } }))))).exitCode).toBe(4)
    expect((await invokeAction(doing(lazily(async () => ({}))))).stderr).toContain('default export')
  })
})

test('a slip in JavaScript is named', async () => {
  expect(() => handle(P.command('t', none))).toThrow("the handler of 't' must be a function")
  const { stderr, exitCode } = await invokeAction(P.command('t', dispatch([P.command('go', none)])), 'go')
  expect([stderr, exitCode]).toEqual([expect.stringContaining('has no handler'), 1])
})

test("dispatch's description stands under its title", () => {
  const tool = P.command('top', dispatch([doing(() => {})], { title: 'verbs', description: 'Pick one.' }))
  expect(P.formatHelp(tool)).toMatch(/verbs:\n {2}Pick one\.\n\n {2}\{t\}\n$/)
  expect(P.lint(tool)).toEqual([])
})

test("globals that are not inherited stop at the subcommand's name, but for those that are marked", () => {
  const globals = P.struct({ dry: P.flag('--dry'), loud: P.inherited(P.flag('--loud')) })
  const tool = P.command('top', dispatch([doing(() => {})], { globals, inherited: false }))
  expect(invoke(tool, '--dry t --loud').value.globals).toEqual({ dry: true, loud: true })
  expect(invoke(tool, 't --dry').stderr).toContain(
    'usage: top t [-h] [--loud]\ntop t: error: unrecognized arguments: --dry\n',
  )
})

describe('before', () => {
  const toolWith = (outer, inner?) => {
    const level = (name) => P.struct({ level: P.of(name) })
    const mid = P.command(
      'mid',
      dispatch([doing(() => console.log('handler'))], { globals: level('inner'), before: inner }),
    )
    return P.command('top', dispatch([mid], { globals: level('outer'), before: outer }))
  }

  test("runs from the outside in, each with its level's globals, and is waited for", async () => {
    const log = async ({ level }, path) => console.log(await Promise.resolve(level), ...path)
    expect((await invokeAction(toolWith(log, log), 'mid t')).stdout).toBe('outer mid t\ninner mid t\nhandler\n')
  })

  test.each([
    [() => exit(0), '', 0],
    [() => TE.left('no'), 'top: error: no\n', 1],
    [() => Promise.reject(failure('no', 3)), 'top: error: no\n', 3],
    [() => usageError('no'), 'usage: top mid t [-h]\ntop mid t: error: no\n', 2],
  ])('can end the program before the handler: %s', async (before, stderr, exitCode) => {
    expect(await invokeAction(toolWith(before), 'mid t')).toMatchObject({ stdout: '', stderr, exitCode })
  })

  test('is not run by a parse, for help or for an error', async () => {
    const before = vi.fn()
    invoke(toolWith(before), 'mid t')
    for (const line of ['mid t -h', 'mid']) await invokeAction(toolWith(before), line)
    expect(before).not.toHaveBeenCalled()
  })
})

test('run runs an action that its handler gives', async () => {
  const host = fakeHost('remote add x')
  const tool = treeWith((name) => write(stdout, name))
  expect(E.isRight(await run(tool, (action) => action)(host)())).toBe(true)
  expect(host.written().stdout).toBe('x')
})

test.each([
  [() => dispatch([doing(() => {})], { globals: { v: P.flag('-v') } }), /'globals' of dispatch\(\).*Give it to struct/],
  [() => dispatch([doing(() => {})], { before: 'x' }), /'before' of dispatch\(\) needs a function/],
  [() => dispatch(doing(() => {})), /dispatch\(\) needs an array of commands/],
  [() => dispatch([none]), /item 1 of dispatch\(\) needs a command/],
  [() => handle(none, () => {}), /handle\(\) needs a command/],
])('a TypeError names the function that was called: %s', (slip, message) => {
  expect(() => P.check(P.command('top', slip()))).toThrow(message)
})

describe('toReaderTaskEither', () => {
  const readerOf = (handler) => toReaderTaskEither(invoke(treeWith(handler), 'remote add x').value)

  test('runs nothing until it has its environment, and then each time', async () => {
    const handler = vi.fn((name, { region }) => RTE.asks(({ mark }) => name + region + mark))
    const task = readerOf(handler)({ ...fakeHost(), mark: '!' })
    expect(handler).not.toHaveBeenCalled()
    expect([await task(), await task()]).toEqual([E.right('xeu!'), E.right('xeu!')])
    expect(handler).toHaveBeenCalledTimes(2)
  })

  test.each([
    [() => 1, E.right(1)],
    [async () => E.left('no'), E.left('no')],
    [() => TE.right(exit(3)), E.left(exit(3))],
    [() => usageError('no'), E.left(usageError('no'))],
  ])('lifts %s', async (handler, expected) => {
    expect(await readerOf(handler)(fakeHost())()).toStrictEqual(expected)
  })

  test('leaves what is thrown thrown', async () => {
    const thrown = usageError('no')
    await expect(readerOf(() => Promise.reject(thrown))(fakeHost())()).rejects.toBe(thrown)
  })

  test('runs before, with the services, and stops at its failure', async () => {
    const handler = vi.fn()
    const tool = P.command('top', dispatch([doing(handler)], { before: () => (host) => TE.left(host.why) }))
    expect(await toReaderTaskEither(invoke(tool, 't').value)({ ...fakeHost(), why: 'no' })()).toEqual(E.left('no'))
    expect(handler).not.toHaveBeenCalled()
  })

  const toUsageError = (action) => RTE.mapLeft(usageError)(toReaderTaskEither(action))
  const stderrOf = async (tool, edge) => {
    const host = fakeHost('remote add x')
    await run(tool, edge)(host)()
    return host.written().stderr
  }

  test.each([
    ['given', () => usageError('no'), toReaderTaskEither],
    ['thrown', () => Promise.reject(usageError('no')), toReaderTaskEither],
    ['made of its error', () => E.left('no'), toUsageError],
    ['made of the error of a copy', () => E.left('no'), (action) => toUsageError({ ...action })],
  ])("a usage error that is %s shows the subcommand's usage", async (_, handler, edge) => {
    const tool = treeWith(handler)
    expect(await stderrOf(tool, edge)).toMatch(/^usage: t remote add .*: no\n$/s)
    expect((await invokeAction(handle(tool, edge), 'remote add x')).stderr).toMatch(/^usage: t remote add /)
  })

  test("one from before the action has run shows the root's", async () => {
    expect(await stderrOf(treeWith(vi.fn()), () => RTE.left(usageError('no')))).toMatch(/^usage: t \[/)
  })

  test('one error may be given by two commands', async () => {
    const shared = usageError('no')
    const tool = P.command('t', dispatch(['a', 'b'].map((name) => handle(P.command(name, none), () => shared))))
    for (const name of ['a', 'b']) expect((await invokeAction(tool, name)).stderr).toContain(`usage: t ${name} `)
  })

  test('a secret stays masked', async () => {
    const login = handle(P.command('t', P.option('--key', V.string, { secret: true })), (key) => E.left(`bad ${key}`))
    expect((await invokeAction(handle(login, toReaderTaskEither), '--key hunter22')).stderr).toBe('t: error: bad ***\n')
  })

  test('says so if it gets no action', () => {
    expect(() => toReaderTaskEither(doing(() => {}))).toThrow(/toReaderTaskEither\(\) needs the action.*got a command/)
  })
})
