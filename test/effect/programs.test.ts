// The effect entry, in real processes, with each major version of Effect.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { compile } from '../support/compiler.js'
import { cleanEnv, execute, folderWith, node, root, testWith } from '../support/programs.js'

describe.each(['effect', 'effect3'])('with %s', (installed) => {
  /** A project of its own, so that the package finds this version under the name `effect`. */
  const programOf = (body: string, name = 'main.mjs') => {
    const folder = folderWith({
      [name]: `import * as Effect from 'effect/Effect'
        import * as Data from 'effect/Data'
        import { dispatch, exit, failure, handle, lazily, main, P, usageError, V } from 'fp-argparse/cli'
        import { fromEffect, mainEffect, parseArgs } from 'fp-argparse/effect'
        import { invokeAction } from 'fp-argparse/testing'
        const tool = P.command('t', P.withDefault(1)(P.option('-n', V.int)))
        const say = (text = '') => Effect.sync(() => console.log(text))
        ${body}`,
    })
    for (const part of ['package.json', 'dist']) {
      cpSync(join(root, part), join(folder, 'node_modules/fp-argparse', part), { recursive: true })
    }
    symlinkSync(join(root, 'node_modules', installed), join(folder, 'node_modules/effect'), 'junction')
    symlinkSync(join(root, 'node_modules/fp-ts'), join(folder, 'node_modules/fp-ts'), 'junction')
    return join(folder, name)
  }

  describe.each([
    ['mainEffect', 'mainEffect(tool, handler)'],
    ['fromEffect', 'main(handle(tool, (n) => fromEffect(handler(n))))'],
  ])('under %s', (_, call) => {
    const startedBy = (body: string) => programOf(`const start = (handler) => ${call}\n${body}`)

    test('each way of ending has its text and its code', async () => {
      const script = startedBy(`class Gone extends Data.TaggedError('Gone') {}
      await start((n) => [
        say('fine'),
        Effect.fail('no'),
        Effect.fail(new Gone({ id: 3 })),
        Effect.fail(failure('no', 4)),
        Effect.succeed(exit(5)),
        Effect.fail(usageError('no')),
        Effect.sync(() => { throw new Error('bug') }),
        Effect.ensuring(Effect.fail('no'), Effect.die('nor this')),
      ][n])`)
      const expected = [
        ['fine\n', '', 0],
        ['', 't: error: no\n', 1],
        ['', 't: error: Gone: {"id":3}\n', 1],
        ['', 't: error: no\n', 4],
        ['', '', 5],
        ['', 'usage: t [-h] [-n N]\nt: error: no\n', 2],
        ['', expect.stringMatching(/^t: error: bug\n {4}at .*main\.mjs/), 1],
        ['', 't: error: no\nt: error: nor this\n', 1],
      ]
      for (const [n, [stdout, stderr, exitCode]] of expected.entries()) {
        expect.soft(await node(script, [`-n${n}`])).toEqual({ stdout, stderr, exitCode })
      }
    })

    test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
      '%s interrupts the fiber, finalizers run, and the process dies of it',
      async (signal) => {
        const script = startedBy(`setInterval(() => {}, 1000)
      const closing = Effect.andThen(Effect.sleep(400), Effect.sync(() => console.error('closed')))
      await start(() => Effect.ensuring(Effect.andThen(say('ready'), Effect.never), closing))`)
        const child = spawn(process.execPath, [script], { env: cleanEnv })
        await once(child.stdout, 'data')
        child.kill(signal)
        expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['closed\n', [null, signal]])
      },
    )

    testWith('bash')('finalizers also run when the reader has gone', async () => {
      const script = startedBy(`const loop = Effect.forever(Effect.andThen(say('y'), Effect.sleep(1)))
      await start(() => Effect.ensuring(loop, Effect.andThen(say('unheard'), Effect.sync(() => console.error('closed')))))`)
      expect(
        await execute('bash', ['--norc', '-c', '"$0" "$1" | head -1; echo $PIPESTATUS', process.execPath, script]),
      ).toEqual({
        stdout: 'y\n141\n',
        stderr: 'closed\n',
        exitCode: 0,
      })
    })

    test.skipIf(process.platform === 'win32').each([
      ['closes', "Effect.sync(() => console.error('closed'))", 'closed\n'],
      ['fails', "Effect.die('stuck')", 't: error: stuck\n'],
    ])('a fiber that only waits lives until Ctrl-C, and its finalizer %s', async (_, finalizer, stderr) => {
      // The timer that says "ready" doesn't hold the process open, so it fires only if something else does.
      const script =
        startedBy(`const wait = Effect.promise(() => new Promise(() => setTimeout(console.log, 50, 'ready').unref()))
        await start(() => Effect.ensuring(wait, ${finalizer}))`)
      const child = spawn(process.execPath, [script], { env: cleanEnv })
      child.stdout.once('data', () => child.kill('SIGINT'))
      expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual([stderr, [null, 'SIGINT']])
    })
  })

  describe.each([
    ['mainEffect', 'mainEffect(tool, handler)'],
    ['fromEffect', 'main(tool, () => fromEffect(handler()))'],
  ])("Effect's conventions hold under %s", (_, call) => {
    const ended = (effect: string) => node(programOf(`const handler = () => ${effect}\nawait ${call}`))

    test('a failure ends the process, though a timer is open', async () => {
      expect(await ended("(setInterval(() => {}, 1000), Effect.fail('no'))")).toEqual({
        stdout: '',
        stderr: 't: error: no\n',
        exitCode: 1,
      })
    })

    test('an error may give its code, and ask not to be printed', async () => {
      const failing = (fields: string) => ended(`Effect.fail(new (Data.TaggedError('Gone'))({ id: 3, ${fields} }))`)
      const code = "'~effect/Runtime/errorExitCode': 7"
      expect(await failing(code)).toEqual({ stdout: '', stderr: 't: error: Gone: {"id":3}\n', exitCode: 7 })
      expect(await failing(`${code}, '~effect/Runtime/errorReported': false`)).toMatchObject({
        stderr: '',
        exitCode: 7,
      })
    })

    test("a defect's stack has its spans", async () => {
      const dying = "Effect.sync(() => null.a).pipe(Effect.withSpan('inner'), Effect.withSpan('outer'))"
      expect((await ended(dying)).stderr).toMatch(
        /^t: error: TypeError: .*\n( {4}at .*\n)* {4}at inner .*\n {4}at outer /,
      )
    })
  })

  test("Config reads a test's variables, and not the process's", async () => {
    const script = programOf(`import * as Config from 'effect/Config'
      const read = (name) => Config.withDefault((Config.string ?? Config.String)(name), 'unset')
      const app = handle(tool, () => fromEffect(Effect.flatMap(Effect.all([read('DB_HOST'), read('REAL')]), say)))
      process.stdout.write((await invokeAction(app, [], { env: { DB_HOST: 'fake' } })).stdout)
      await main(app)`)
    const { stdout } = await node(script, [], { env: { DB_HOST: 'real', REAL: '1' } })
    expect(stdout).toBe("[ 'fake', 'unset' ]\n[ 'real', '1' ]\n")
  })

  test.runIf(installed === 'effect')(
    "under Effect's runMain, parseArgs exits with 0 or 2, and logs nothing",
    async () => {
      const script = programOf(`import { makeRunMain } from 'effect/Runtime'
      makeRunMain(({ fiber, teardown }) => fiber.addObserver((end) => teardown(end, process.exit)))(parseArgs(tool))`)
      expect(await node(script, ['-h'])).toEqual({ stdout: expect.stringMatching(/-n N\n$/), stderr: '', exitCode: 0 })
      expect(await node(script, ['x'])).toEqual({ stdout: '', stderr: expect.stringMatching(/: x\n$/), exitCode: 2 })
    },
  )

  test.runIf(installed === 'effect')("Effect's runMain heeds the codes of our failures", async () => {
    const script = programOf(`import { defaultTeardown } from 'effect/Runtime'
      for (const error of [exit(5), failure('no', 3), usageError('no')]) defaultTeardown(Effect.fail(error), console.log)`)
    expect((await node(script)).stdout).toBe('5\n3\n2\n')
  })

  test("a test's signal interrupts the fiber", async () => {
    const script = programOf(`const controller = new AbortController()
      const waiting = Effect.andThen(Effect.sync(() => setTimeout(() => controller.abort())), Effect.never)
      const app = handle(tool, () => fromEffect(Effect.ensuring(waiting, say('closed'))))
      const { stdout, exitCode } = await invokeAction(app, [], { signal: controller.signal })
      console.log(stdout + exitCode)`)
    expect((await node(script)).stdout).toBe('closed\n130\n')
  })

  test('a subcommand gets its globals, may be loaded lazily, and shows its own usage', async () => {
    const script = programOf(`const refuse = (_, { n }) => fromEffect(Effect.fail(usageError('not ' + n)))
      const get = handle(P.command('get', P.Do), lazily(async () => ({ default: refuse })))
      await main(P.command('t', dispatch([get], { globals: P.struct({ n: tool.parser }) })))`)
    expect(await node(script, ['get', '-n2'])).toEqual({
      stdout: '',
      stderr: 'usage: t get [-h] [-n N]\nt get: error: not 2\n',
      exitCode: 2,
    })
  })

  test("tests side by side each get their own output, and leave the process's signals alone", async () => {
    const script = programOf(`const signals = Effect.suspend(() => say(process.listenerCount('SIGINT')))
      const pause = Effect.andThen(Effect.sleep(1), Effect.forEach(Array(5000), () => Effect.void, { concurrency: 2 }))
      const app = handle(tool, (n) => fromEffect(Effect.all([say(n), pause, say(n), signals])))
      const results = await Promise.all(['-n1', '-n2'].map((line) => invokeAction(app, line)))
      console.log(JSON.stringify(results.map(({ stdout }) => stdout)))`)
    expect(JSON.parse((await node(script, [])).stdout)).toEqual(['1\n1\n0\n', '2\n2\n0\n'])
  })

  test('mainEffect with no handler says what to use', async () => {
    const { stderr, exitCode } = await node(programOf('await mainEffect(handle(tool, say))'), [])
    expect([stderr, exitCode]).toEqual([expect.stringContaining('use main and fromEffect'), 1])
  })

  test('parseArgs gives the value, or prints and fails with the exit', async () => {
    const script = programOf(
      'console.log(await Effect.runPromise(Effect.match(parseArgs(tool), { onFailure: JSON.stringify, onSuccess: String })))',
    )
    expect(await node(script, ['-n2'])).toMatchObject({ stdout: '2\n', stderr: '' })
    expect(await node(script, ['x'])).toMatchObject({
      stdout: '{"_tag":"Exit","exitCode":2}\n',
      stderr: expect.stringContaining('unrecognized'),
    })
  })

  test('the types agree', () => {
    const file = programOf(
      `export const parsed: Effect.Effect<number, { exitCode: number }> = parseArgs(tool)
      await mainEffect(tool, (n) => Effect.fail(n.toFixed()))
      declare const needy: Effect.Effect<void, never, { readonly service: 1 }>
      // @ts-expect-error: nothing provides the service
      await mainEffect(tool, () => needy)
      // @ts-expect-error: nor here
      fromEffect(needy)
      handle(tool, (n) => Effect.succeed(n).pipe(fromEffect))`,
      'main.mts',
    )
    expect(() => compile([file], { typeRoots: [join(root, 'node_modules/@types')] })).not.toThrow()
  })
})
