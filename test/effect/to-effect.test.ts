// `toEffect`, in real processes, with each major version of Effect.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { projectWith } from '../support/compilers.js'
import { cleanEnv, node } from '../support/programs.js'

describe.each(['effect', 'effect3'])('with %s', (effect) => {
  const programOf = (body: string) => {
    const source = `import * as Context from 'effect/Context'
      import * as Effect from 'effect/Effect'
      import { dispatch, exit, failure, handle, lazily, main, P, stdout, usageError, V, write } from 'fp-argparse/cli'
      import { fromEffect, mainEffect, toEffect } from 'fp-argparse/effect'
      import { fakeHost, invoke, invokeAction } from 'fp-argparse/testing'
      const Db = (Context.Service ?? Context.GenericTag)('Db')
      const say = (text) => Effect.sync(() => console.log(text))
      const toolOf = (handlers, info) =>
        P.command('t', dispatch(Object.entries(handlers).map(([name, f]) => handle(P.command(name, P.Do), f)), info))
      ${body}`
    return join(projectWith({ 'main.mjs': source }, { effect }), 'main.mjs')
  }

  test('each kind of handler gets the services, and ends as it would under main', async () => {
    const script = programOf(`const query = () => Effect.flatMap(Db, say)
      const handlers = {
        effect: query,
        late: lazily(async () => ({ default: query })),
        plain: async (_, { db }) => console.log(db),
        reader: () => write(stdout, 'through the host'),
        typed: () => Effect.fail('typed'),
        exit: () => Effect.succeed(exit(5)),
        usage: () => Effect.withSpan(Effect.fail(usageError('no')), 'span'),
        thrown: async () => { throw usageError('no') },
        bug: () => { throw new Error('bug') },
      }
      const tool = toolOf(handlers, { globals: P.struct({ db: P.of('shop') }) })
      const edge = (action) => toEffect(action).pipe(
        Effect.provideService(Db, action.globals.db),
        Effect.mapError((error) => (error === 'typed' ? usageError('mapped') : error)))
      const results = {}
      for (const name of Object.keys(handlers)) {
        const { stdout, stderr, exitCode } = await invokeAction(handle(tool, (action) => fromEffect(edge(action))), name)
        results[name] = [stdout, stderr, exitCode]
      }
      console.log(JSON.stringify(results))`)
    const usage = (name, message) => ['', `usage: t ${name} [-h]\nt ${name}: error: ${message}\n`, 2]
    expect(JSON.parse((await node(script)).stdout)).toEqual({
      effect: ['shop\n', '', 0],
      late: ['shop\n', '', 0],
      plain: ['shop\n', '', 0],
      reader: ['through the host', '', 0],
      typed: usage('typed', 'mapped'),
      exit: ['', '', 5],
      usage: usage('usage', 'no'),
      thrown: usage('thrown', 'no'),
      bug: ['', expect.stringMatching(/^t: error: bug\n {4}at /), 1],
    })
  })

  test("a handler's host is the one given, or else the run's, or else the process's", async () => {
    const script = programOf(`const tool = toolOf({ go: (_, __, host) => say(host.env.WHO) })
      const hostOf = (WHO) => fakeHost('go', { env: { WHO } })
      await mainEffect(tool, (action) => toEffect(action, hostOf('given')), { host: hostOf('run') })
      await mainEffect(tool, (action) => toEffect(action), { host: hostOf('run') })
      Effect.runSync(toEffect(invoke(tool, 'go').value))`)
    expect((await node(script, [], { env: { WHO: 'process' } })).stdout).toBe('given\nrun\nprocess\n')
  })

  test('before runs first, with the services, and can end the program', async () => {
    const script =
      programOf(`const before = (_, [name]) => (name === 'no' ? Effect.succeed(exit(3)) : Effect.flatMap(Db, say))
      const tool = toolOf({ go: () => say('go'), no: () => say('no') }, { before })
      await mainEffect(tool, (action) => Effect.provideService(toEffect(action), Db, 'db'))`)
    expect(await node(script, ['go'])).toEqual({ stdout: 'db\ngo\n', stderr: '', exitCode: 0 })
    expect(await node(script, ['no'])).toEqual({ stdout: '', stderr: '', exitCode: 3 })
  })

  test('an Effect that reaches toReaderTaskEither is thrown, and says what to use', async () => {
    const script = programOf(`const { toReaderTaskEither } = await import('fp-argparse/cli')
      const action = invoke(toolOf({ go: () => say('go') }), 'go').value
      await toReaderTaskEither(action)(fakeHost())().catch(({ message }) => console.log(message))`)
    expect((await node(script)).stdout).toMatch(/^the handler gave an Effect.*toEffect/)
  })

  test.skipIf(process.platform === 'win32')(
    'Ctrl-C ends the handler, then what was provided, then the layers',
    async () => {
      const script = programOf(`const closing = (name) => Effect.sync(() => console.error(name))
      const resource = (name) => ({ [Symbol.asyncDispose]: async () => console.error(name) })
      const wait = () => Effect.ensuring(Effect.andThen(say('ready'), Effect.never), closing('handler'))
      const tool = toolOf({ wait }, { provide: async () => ({ a: resource('a'), b: resource('b') }) })
      await mainEffect(tool, (action) => Effect.ensuring(toEffect(action), closing('layer')))`)
      const child = spawn(process.execPath, [script, 'wait'], { env: cleanEnv })
      child.stdout.once('data', () => child.kill('SIGINT'))
      expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual([
        'handler\nb\na\nlayer\n',
        [null, 'SIGINT'],
      ])
    },
  )
})
