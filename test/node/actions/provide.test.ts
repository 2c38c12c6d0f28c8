import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { dispatch, exit, failure, handle, P, V } from 'fp-argparse/cli'
import { invoke, invokeAction } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { expect, test, vi } from 'vitest'
import { cleanEnv, program } from '../../support/programs.js'

const resource = (name) => ({ name, [Symbol.dispose]: () => console.log(`closed ${name}`) })
const slowResource = (name) => ({
  name,
  async [Symbol.asyncDispose]() {
    await new Promise(setImmediate)
    console.log(`closed ${this.name}`)
  },
})
const toolWith = (info, handler = () => console.log('ran')) =>
  P.command('t', dispatch([handle(P.command('go', P.Do), handler)], info))

test.each([
  ['a record', (record) => record],
  ['a promise', async (record) => record],
  ['an Either', E.right],
  ['a TaskEither', TE.right],
])('provide may give %s, whose fields join the globals', async (_, lift) => {
  const globals = P.struct({ db: P.option('--db', V.string), dry: P.flag('-n') })
  const provide = ({ db }, path, host) => lift({ db: { url: db }, seen: [path, host.argv.length] })
  const tool = toolWith({ globals, provide }, (_, all) => console.log(JSON.stringify(all)))
  const { stdout, value } = await invokeAction(tool, 'go --db x')
  expect(JSON.parse(stdout)).toEqual({ db: { url: 'x' }, dry: false, seen: [['go'], 3] })
  expect(value.globals).toEqual({ db: 'x', dry: false })
})

test('each level runs its before and then its provide, and all is disposed of in reverse', async () => {
  const level = (name) => ({
    before: () => console.log(`before ${name}`),
    provide: () => {
      console.log(`provide ${name}`)
      return { [`${name}1`]: resource(`${name}1`), plain: name, [`${name}2`]: slowResource(`${name}2`) }
    },
  })
  const inner = toolWith(level('b'), (_, { a1, plain }) => console.log(a1.name, plain))
  const { stdout } = await invokeAction(P.command('top', dispatch([inner], level('a'))), 't go')
  expect(stdout.trim().split('\n')).toEqual([
    ...['before a', 'provide a', 'before b', 'provide b', 'a1 b'],
    ...['closed b2', 'closed b1', 'closed a2', 'closed a1'],
  ])
})

test("an inner level's global hides what an outer one provides, which is still disposed of", async () => {
  const inner = toolWith({ globals: P.struct({ db: P.of('inner') }) }, (_, { db }) => console.log(db))
  const tool = P.command('top', dispatch([inner], { provide: () => ({ db: resource('outer') }) }))
  expect((await invokeAction(tool, 't go')).stdout).toBe('inner\nclosed outer\n')
})

test.each([
  [() => exit(3), '', 3],
  [() => TE.left('no'), 't: error: no\n', 1],
  [() => Promise.reject(failure('no', 4)), 't: error: no\n', 4],
])('it is disposed of however the handler ends: %s', async (handler, stderr, exitCode) => {
  const tool = toolWith({ provide: () => ({ db: slowResource('db') }) }, handler)
  expect(await invokeAction(tool, 'go')).toMatchObject({ stdout: 'closed db\n', stderr, exitCode })
})

test('if an inner level fails, the handler does not run, and the outer one is disposed of', async () => {
  const tool = P.command(
    'top',
    dispatch([toolWith({ provide: () => E.left(failure('down', 5)) })], { provide: () => ({ log: resource('log') }) }),
  )
  expect(await invokeAction(tool, 't go')).toMatchObject({ stdout: 'closed log\n', exitCode: 5 })
})

test.each([
  [() => {}, 't: error: stuck\n'],
  [() => exit(0), 't: error: stuck\n'],
  [() => failure('no'), 't: error: no\nt: error: stuck\n'],
])('a disposal that fails is a failure, and the others still run: %s', async (handler, stderr) => {
  const stuck = { [Symbol.asyncDispose]: () => Promise.reject(new Error('stuck')) }
  const tool = toolWith({ provide: () => ({ log: resource('log'), stuck }) }, handler)
  expect(await invokeAction(tool, 'go')).toMatchObject({ stdout: 'closed log\n', stderr, exitCode: 1 })
})

test('an instance keeps its methods, and each thing is disposed of once', async () => {
  class Services {
    #name = 'services'
    db = resource('db')
    alias = this.db
    greet() {
      console.log(this.#name)
    }
    [Symbol.dispose]() {
      console.log(`closed ${this.#name}`)
    }
  }
  const tool = toolWith({ globals: P.struct({ v: P.flag('-v') }), provide: () => new Services() }, (_, all) =>
    all.greet(),
  )
  expect((await invokeAction(tool, 'go')).stdout).toBe('services\nclosed services\nclosed db\n')
})

test('it is not run by a parse, for help or for an error', async () => {
  const provide = vi.fn()
  invoke(toolWith({ provide }), 'go')
  for (const line of ['go -h', 'go x']) await invokeAction(toolWith({ provide }), line)
  expect(provide).not.toHaveBeenCalled()
})

test('a slip in JavaScript is named', async () => {
  expect(() => toolWith({ provide: {} })).toThrow("'provide' of dispatch() needs a function")
  const { stdout, stderr } = await invokeAction(toolWith({ provide: () => {} }), 'go')
  expect([stdout, stderr]).toEqual(['', expect.stringContaining('needs a record from its function, but got undefined')])
})

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  'at %s it is disposed of, and the process dies of the signal',
  async (signal) => {
    const script = program(`import { dispatch, handle, main, P } from 'fp-argparse/cli'
      const wait = handle(P.command('wait', P.Do), () => new Promise(() => setInterval(console.log, 10, 'ready')))
      const db = { [Symbol.asyncDispose]: () => new Promise(setImmediate).then(() => console.error('closed')) }
      await main(P.command('t', dispatch([wait], { provide: () => ({ db }) })))`)
    const child = spawn(process.execPath, [script, 'wait'], { env: cleanEnv })
    child.stdout.once('data', () => child.kill(signal))
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['closed\n', [null, signal]])
  },
)
