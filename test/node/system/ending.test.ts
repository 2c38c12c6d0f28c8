// Every way in which a real process can be cut short. Those that come of its output are in watch-output.test.ts.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { cleanEnv, inBash, node, program, testWith } from '../../support/programs.js'

const sourceOf = (body: string, before = '') => `import * as N from 'fp-argparse/cli'
import * as fs from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
${before}
const token = N.P.withDefault('')(N.P.option('--token', N.V.string, { secret: true }))
const say = (text) => fs.writeSync(2, text + '\\n')
const ready = () => fs.writeSync(1, 'ready\\n')
const idle = () => pause(1e9)
const throwLater = (error) => setImmediate(() => { throw error })
N.main(N.P.command('t', token), async (token, host) => {
  const cleanUp = (name) => host.onCutShort(() => pause(20).then(() => say(name)))
  ${body}
})`

const ended = async (body: string, before?: string) => {
  const { stderr, exitCode } = await node(program(sourceOf(body, before)), ['--token', 'hunter22'])
  return [stderr, exitCode]
}

/** Sends the signal each time that the program says that it is ready. Gives stderr, and the signal or code that ended it. */
const signalled = async (body: string, signal = 'SIGINT', before?: string) => {
  const child = spawn(process.execPath, [program(sourceOf(body, before))], { env: cleanEnv })
  child.stdout.on('data', () => child.kill(signal))
  const [stderr, [code, diedOf]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  return [stderr, diedOf ?? code]
}

describe('a promise that never settles', () => {
  const UNFINISHED = expect.stringMatching(
    /^t: error: the work was left unfinished.*\nclosed\n$|^closed\nt: error: .*\n$/,
  )

  test('is said to be so, after which the clean-ups run', async () => {
    expect(await ended("cleanUp('closed'); await new Promise(() => {})")).toEqual([UNFINISHED, 13])
  })

  test('also if a clean-up never settles either', async () => {
    const body = "cleanUp('closed'); host.onCutShort(() => new Promise(() => {})); await new Promise(() => {})"
    expect(await ended(body)).toEqual([UNFINISHED, 13])
  })

  test("may yet be settled by the program's own listener", async () => {
    expect(await ended("await new Promise((go) => process.once('beforeExit', () => setTimeout(go, 20)))")).toEqual([
      '',
      0,
    ])
  })
})

describe('an error in a callback ends the program as it would from the handler', () => {
  test.each([
    ["setTimeout(() => { throw new Error(token + ' was refused') })", 't: error: *** was refused\n', 1],
    ["Promise.reject(new Error(token + ' was refused')); await idle()", 't: error: *** was refused\n', 1],
    ['setInterval(() => { throw N.failure(token, 4) }); await idle()', 't: error: ***\n', 4],
    ["Promise.reject(N.failure('x', 4))", 't: error: x\n', 4],
    ["cleanUp('closed'); setTimeout(() => { throw N.exit(3) }); await idle()", 'closed\n', 3],
    ['setTimeout(() => { throw N.exit(0) }); await idle()', '', 0],
    [
      "host.onCutShort(() => Promise.reject('no commit')); throwLater(N.exit(0)); await idle()",
      't: error: no commit\n',
      1,
    ],
    ["process.on('uncaughtExceptionMonitor', say); Promise.reject('no')", 'no\nt: error: no\n', 1],
    // The process exits before the printer can be loaded.
    ['throwLater(N.failure(token, 4)); setImmediate(() => process.exit(0))', 't: error: ***\n', 4],
    ["process.on('exit', () => { throw N.failure(token, 4) })", 't: error: ***\n', 4],
    ["process.on('exit', () => { throw N.exit(3) })", '', 3],
    ["process.on('exit', () => { throw 'no' }); setImmediate(() => process.exit())", 't: error: no\n', 1],
  ])('%s', async (body, stderr, code) => expect(await ended(body)).toEqual([stderr, code]))

  test.each(['uncaughtException', 'unhandledRejection'])('unless the program listens for %s', async (event) => {
    const listen = `process.on('${event}', (error) => say(error.message))`
    const reject = "Promise.reject(new Error('mine')); await pause(20); say('on')"
    expect(await ended(reject, listen)).toEqual(['mine\non\n', 0])
    expect(await ended(`${listen}; ${reject}`)).toEqual(['mine\non\n', 0])
  })
})

test.each([
  ['calls of main', "N.main(N.P.command('u', N.P.of(0)), () => pause(20), { host: { ...host, argv: [] } })"],
  ['atomic files', "N.write({ ...N.stdout, path: process.argv[1] + n, atomic: true }, 'x')(host)()"],
])('Node has no listeners to warn of after many %s at once', async (_, start) => {
  expect(await ended(`await Promise.all(Array.from({ length: 20 }, (_, n) => ${start}))`)).toEqual(['', 0])
})

testWith('bash')('with no descriptors left, a failure keeps its code and its secret', async () => {
  const body =
    "try { for (;;) fs.openSync('/dev/null') } catch {} return N.failure('token ' + token + ' was refused', 4)"
  expect(await inBash('ulimit -n 100; t --token hunter22', sourceOf(body))).toEqual({
    stdout: '',
    stderr: 't: error: token *** was refused\n',
    exitCode: 4,
  })
})

testWith('bash')('so does a bad line', async () => {
  const source = sourceOf('', "try { for (;;) fs.openSync('/dev/null') } catch {}")
  expect(await inBash('ulimit -n 100; t --nope', source)).toEqual({
    stdout: '',
    stderr: expect.stringMatching(/^t: error: the command line is not valid.*\n$/),
    exitCode: 2,
  })
})

describe.skipIf(process.platform === 'win32')('a signal', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    '%s runs the clean-ups, the last first, and then kills',
    async (signal) => {
      expect(await signalled("cleanUp('a'); cleanUp('b'); ready(); await idle()", signal)).toEqual(['b\na\n', signal])
    },
  )

  test('a clean-up that fails is reported, and the others still run', async () => {
    const body =
      "host.onCutShort(() => Promise.reject('b')); host.onCutShort(() => { throw 'a' }); ready(); await idle()"
    expect(await signalled(body)).toEqual(['t: error: a\nt: error: b\n', 'SIGINT'])
  })

  test.each([
    ['with nothing to clean up', ''],
    ['once a clean-up is cancelled', "cleanUp('a')()"],
    ['once a file is closed', "await N.write({ ...N.stdout, path: '/dev/null' }, 'x')(host)()"],
    ['after the host was only copied', 'const copy = { ...host }'],
  ])('ends a busy loop %s', async (_, body) => {
    expect(await signalled(`${body}; ready(); for (;;);`)).toEqual(['', 'SIGINT'])
  })

  test('is not lost if it comes during the last synchronous step', async () => {
    const body =
      "return N.withOutput({ ...N.stdout, path: '/dev/null' }, async () => { process.kill(process.pid, 'SIGINT') })"
    expect(await signalled(body)).toEqual(['', 'SIGINT'])
  })

  test('reaches a loop that awaits only writes', async () => {
    const body = "cleanUp('a'); process.kill(process.pid, 'SIGINT'); for (;;) await host.stderr.write('')"
    expect(await signalled(body)).toEqual(['a\n', 'SIGINT'])
  })

  test.each([
    ['and reads it later', "const { signal } = host; ready(); while (await pause(300), !signal.aborted); say('saved')"],
    [
      'and fails of it',
      "const { signal } = host; ready(); try { await pause(1e9, 0, { signal }) } finally { await pause(1300); say('saved') }",
    ],
    [
      'through a copy',
      "const idling = pause(1e9, 0, { ...host }); ready(); await idling.catch(() => pause(50)); say('saved')",
    ],
    [
      'through AbortSignal.any',
      "const signal = AbortSignal.any([host.signal]); ready(); await pause(1e9, 0, { signal }).catch(() => pause(50)); say('saved')",
    ],
  ])('waits for a handler that has asked for host.signal %s', async (_, body) => {
    expect(await signalled(`cleanUp('closed'); ${body}`)).toEqual(['saved\nclosed\n', 'SIGINT'])
  })

  test('aborts what the handler has left running', async () => {
    const body =
      "pause(1e9, 0, { signal: host.signal }).catch(() => pause(20)).then(() => say('closed')); setTimeout(ready, 50)"
    expect(await signalled(body)).toEqual(['closed\n', 'SIGINT'])
  })

  test('a second one kills at once', async () => {
    expect(await signalled('host.signal.onabort = ready; ready(); await idle()')).toEqual(['', 'SIGINT'])
    expect(await signalled('host.onCutShort(() => (ready(), idle())); ready(); await idle()')).toEqual(['', 'SIGINT'])
  })

  test('is left to a program that listens for it, early or late', async () => {
    const listen = "const heard = new Promise((go) => process.once('SIGINT', go))"
    const rest = "const idling = setInterval(() => {}, 999); ready(); await heard; clearInterval(idling); say('mine')"
    expect(await signalled(`cleanUp('a'); ${rest}`, 'SIGINT', listen)).toEqual(['mine\n', 0])
    expect(await signalled(`cleanUp('a'); ${listen}; ${rest}`)).toEqual(['mine\n', 0])
  })

  test('comes back from a library that raises it again if it listens alone', async () => {
    const body = `cleanUp('ours')
      process.on('SIGINT', function theirs() {
        if (process.listenerCount('SIGINT') > 1) return
        say('theirs'); process.off('SIGINT', theirs); process.kill(process.pid, 'SIGINT')
      })
      ready(); await idle()`
    expect(await signalled(body)).toEqual(['theirs\nours\n', 'SIGINT'])
  })

  test('kills though the reader of the output has stalled', async () => {
    const body = "cleanUp('a'); process.stdout.write('x'.repeat(1e7)); process.kill(process.pid); await idle()"
    const child = spawn(process.execPath, [program(sourceOf(body))], { env: cleanEnv })
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM'])
  })
})
