// The options of `main` and `run`.
import { dispatch, exit, failure, handle, main, P, run, usageError, V } from 'fp-argparse/cli'
import { explain } from 'fp-argparse/data'
import { fakeHost, invokeAction } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { node, program } from '../support/programs.js'

const tool = P.command('t', P.option('-n', V.int, { env: 'N' }))

test("host takes the process's place, and the handler gets it", async () => {
  onTestFinished(() => {
    process.exitCode = undefined
  })
  const host = fakeHost([], { env: { N: '4' } })
  await main(tool, (n, { stdout }) => stdout.write(`${n}`).then(() => usageError('no')), { host })
  expect(host.written()).toMatchObject({ stdout: '4', stderr: 'usage: t [-h] -n N\nt: error: no\n' })
  expect(process.exitCode).toBe(2)
})

test('render changes what is printed for a stop or a usage error, and the code', async () => {
  const render = async (stop, { stdout, stderr }) => ({
    stdout: `${stop._tag} ${(stdout + stderr).slice(0, 5)}`,
    stderr: '',
    exitCode: 9,
  })
  const refusing = handle(tool, () => usageError('no'))
  for (const [line, stdout] of [
    ['-h', 'Help usage'],
    ['', 'Invalid usage'],
    ['-n1', 'Invalid usage'],
  ]) {
    expect(await invokeAction(refusing, line, { render })).toMatchObject({ stdout, stderr: '', exitCode: 9 })
  }
})

describe('prompt', () => {
  const asking = async (line, { stdin = true, stderr = true, env = {} }, answer) => {
    const fake = fakeHost(line, { env })
    const host = {
      ...fake,
      stdin: { ...fake.stdin, isTerminal: stdin },
      stderr: { ...fake.stderr, isTerminal: stderr },
    }
    const prompt = vi.fn(async () => ({ promptForMissing: () => async () => answer }))
    return {
      result: await run(tool, undefined, { prompt })(host)(),
      loads: prompt.mock.calls.length,
      ...fake.written(),
    }
  }

  test('on a terminal, the answers give the value, or Ctrl-C the exit', async () => {
    expect(await asking('', {}, E.right({ value: 3, warnings: [] }))).toMatchObject({ result: E.right(3), stderr: '' })
    const interrupted = E.left({ _tag: 'Exit', exitCode: 130 })
    expect(await asking('', {}, interrupted)).toMatchObject({ result: interrupted, stderr: '' })
  })

  test.each([
    ['', { stdin: false }],
    ['', { stderr: false }],
    ['', { env: { CI: 'true' } }],
    ['-h', {}],
    ['-n1', {}],
  ])('is not even loaded for %j with %j', async (line, world) => expect((await asking(line, world)).loads).toBe(0))
})

test('a variable that the host may not read is unset, and named', async () => {
  const env = new Proxy({}, { get: () => expect.unreachable(), getOwnPropertyDescriptor: () => expect.unreachable() })
  const stderrOf = async (command, line) => {
    const host = { ...fakeHost(line), env, mayReadVariable: () => false }
    await run(command)(host)()
    return host.written().stderr
  }
  expect(await stderrOf(tool, '-h')).toBe('')
  expect(await stderrOf(tool, '')).toMatch(/required: -n\n.*t: warning: .*--allow-env=N\n$/s)
  expect(await stderrOf(P.command('t', P.withDefault(1)(tool.parser)), '')).toMatch(/^t: warning: .*--allow-env=N\n$/)
})

describe("a shell's request ends with 0 and only the reply, when a look-up", () => {
  test.each([
    ['answers, and leaves a timer', "setInterval(() => {}, 99); return ['found']", 'found\n'],
    ['prints', "console.log('x'); console.error('x'); process.stdout.write('x'); return ['found']", 'found\n'],
    ['fails', "throw new Error('no')", ''],
    ['never answers', 'await new Promise(() => {})', ''],
    [
      'crashes elsewhere',
      'setTimeout(() => { throw 1 }); Promise.reject(2); await new Promise((r) => setTimeout(r, 50)); return []',
      '',
    ],
  ])('%s', async (_, body, found) => {
    const script = program(`import { main, P, V } from 'fp-argparse/cli'
      const reader = V.completeWith(async () => { ${body} })(V.choice(['fixed']))
      await main(P.command('t', P.argument('a', reader)), () => {}, { completion: () => import('fp-argparse/completion') })`)
    const { stdout, ...rest } = await node(script, ['--completion-request', 'fish', 'f'])
    expect(rest).toEqual({ stderr: '', exitCode: 0 })
    expect(stdout.split('\n').sort()).toEqual(`none\t\nfixed\n${found}`.split('\n').sort())
  })
})

test("the handler's host has the config that the parse went by", async () => {
  const serve = P.command('t', P.withDefault(1)(P.option('--port', V.int)))
  const explaining = (_) => (host) => async () => explain(serve, host)(host.argv)
  expect(await run(serve, explaining, { config: { port: 5 } })(fakeHost())()).toMatchObject(
    E.right({ value: 5, settings: [{ source: { _tag: 'Config' } }] }),
  )
})

describe('renderFailure', () => {
  const login = P.command('t', P.option('--token', V.string, { secret: true }))
  const failing = async (error, options) => {
    const host = fakeHost('--token hunter22')
    const result = await run(login, () => () => async () => E.left(error), options)(host)()
    return [host.written().stdout, host.written().stderr, result.left.exitCode]
  }
  const renderFailure = async (error, { stderr, exitCode }) => ({
    stdout: JSON.stringify([error.message, stderr.split('\n').at(-2)]),
    stderr: '',
    exitCode: exitCode + 10,
  })

  test.each([
    [failure('hunter22 is old', 4), 14],
    [usageError('hunter22 is old'), 12],
    [new Error('hunter22 is old'), 11],
  ])('changes the text and the code, and lets no secret out: %#', async (error, code) => {
    expect(await failing(error, { renderFailure })).toEqual(['["*** is old","t: error: *** is old"]', '', code])
  })

  test('gets a copy of its class with every text masked, and what it gives is left alone', async () => {
    class Refused extends Error {}
    const error = Object.assign(new Refused('db://ada:pw@db', { cause: ['hunter22'] }), { code: 'E' })
    const hook = (given, { message }) => ({
      stdout: JSON.stringify([given instanceof Refused, given.message, given.cause, given.code, message]),
      stderr: 'hunter22',
      exitCode: 1,
    })
    const [stdout, stderr] = await failing(error, { renderFailure: hook })
    expect(JSON.parse(stdout)).toEqual([true, 'db://ada:***@db', ['***'], 'E', 'db://ada:***@db\n  caused by: ["***"]'])
    expect([stderr, error.message]).toEqual(['hunter22', 'db://ada:pw@db'])
  })

  test("a disposal that fails too is a second failure, and the handler's keeps its code and its usage", async () => {
    const db = {
      [Symbol.dispose]: () => {
        throw new Error('stuck')
      },
    }
    const appOf = (error) =>
      P.command('t', dispatch([handle(P.command('a', P.Do), () => error)], { provide: () => ({ db }) }))
    expect(await invokeAction(appOf(usageError('no')), 'a')).toMatchObject({
      stderr: 'usage: t a [-h]\nt a: error: no\nt: error: stuck\n',
      exitCode: 2,
    })
    expect(await invokeAction(appOf(failure('no', 4)), 'a', { renderFailure })).toMatchObject({
      stdout: '["no","t: error: no"]["stuck","t: error: stuck"]',
      exitCode: 14,
    })
  })

  test('is not asked about an exit, nor about what render has rendered', async () => {
    const render = () => ({ stdout: 'stop', stderr: '', exitCode: 9 })
    expect(await failing(exit(3), { renderFailure })).toEqual(['', '', 3])
    expect(await failing(usageError('no'), { render, renderFailure })).toEqual(['stop', '', 9])
  })

  test('that throws loses neither the failure nor its code', async () => {
    const broken = () => Promise.reject(new Error('bug'))
    expect(await failing(failure('hunter22', 4), { renderFailure: broken })).toEqual([
      '',
      't: error: ***\nt: error: bug\n',
      4,
    ])
  })
})
