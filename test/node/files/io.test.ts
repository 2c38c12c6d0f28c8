// No file is lost, and no failure is swallowed: on the real disk, and on a test's.
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import * as Exit from 'effect/Exit'
import * as N from 'fp-argparse/cli'
import { fakeHost } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import { describe, expect, test } from 'vitest'
import { folderWith, inBash, testWith } from '../../support/programs.js'

const tool = N.P.command('t', N.P.of(0))

const onDisk = (files) => {
  const folder = folderWith(files)
  const { openInput, openOutput, openAtomic } = N.nodeHost
  const host = { ...fakeHost(), openInput, openOutput, openAtomic }
  return { host, folder, at: (name) => join(folder, name), read: (name) => readFileSync(join(folder, name), 'utf8') }
}

const inMemory = (files) => {
  const host = fakeHost([], { files })
  return { host, at: (name) => name, read: (name) => Buffer.from(host.readFile(name).right).toString() }
}

const worldOf = (make, files = { a: 'old' }) => {
  const world = make(files)
  const input = (name, more?) => ({ ...N.stdin, path: world.at(name), ...more })
  const output = (name, more?) => ({ ...N.stdout, path: world.at(name), ...more })
  const ended = async (work) => {
    const result = await N.run(tool, () => work)(world.host)()
    return [E.isLeft(result) ? result.left.exitCode : 0, world.host.written().stderr.replaceAll(world.at('/'), '')]
  }
  const shout = (text, write) => async () => {
    for await (const chunk of text) await write(chunk.toUpperCase())
  }
  const copy = (from, to) =>
    N.withInput(from, ({ text }) => N.withOutput(to, ({ write }) => shout(text, write)())(world.host)())
  const copyInside = (from, to) =>
    N.withOutput(to, ({ write }) => N.withInput(from, ({ text }) => shout(text, write)())(world.host)())
  return { ...world, input, output, ended, copy, copyInside }
}

const BEING_READ = /^t: error: can't write '\w+': it is also being read\nt: hint: .*atomic.*\n$/

describe.each([
  ['on the disk', onDisk],
  ['in memory', inMemory],
])('%s', (_, make) => {
  test("the failure of an inner file is the outer one's Left", async () => {
    const { host, input, output, copyInside, read } = worldOf(make)
    expect(await copyInside(input('gone'), output('a'))(host)()).toMatchObject(E.left({ action: 'read' }))
    expect(read('a')).toBe('old')
  })

  test('any other Left of a use keeps its type, and fails the run', async () => {
    const { host, input, ended } = worldOf(make)
    const inner = N.withInput(input('a'), async () => E.left('no'))
    expect(await inner(host)()).toEqual(E.right(E.left('no')))
    expect(await ended(N.withInput(input('a'), inner(host)))).toEqual([1, 't: error: no\n'])
  })

  test.each([E.left('no'), N.failure('no'), Exit.fail('no')])(
    'so does a failure that is dropped: %#',
    async (given) => {
      const { host, input, output, ended } = worldOf(make)
      const failing = N.withInput(input('a'), async () => given)
      const nested = N.withOutput(output('b'), failing({ ...host }))
      expect(await ended(RTE.asUnit(failing))).toEqual([1, 't: error: no\n'])
      expect(await ended(RTE.asUnit(nested))).toEqual([1, 't: error: no\n'.repeat(2)])
    },
  )

  test('but not one that the handler deals with, even after a run of its own', async () => {
    const { input, ended } = worldOf(make)
    const recover = (given) => RTE.map(() => E.isLeft(given))(N.run(tool))
    const failing = N.withInput(input('a'), async () => E.left('no'))
    expect(await ended(RTE.flatMap(failing, recover))).toEqual([0, ''])
  })

  test('a write that a use gives, and nothing runs, fails the run', async () => {
    const { host, input, output, ended, read } = worldOf(make)
    const giving = (task) => N.withInput(input('a'), async () => task)
    const endedAction = (work) => ended(N.toReaderTaskEither({ _tag: 'Action', path: [], handler: () => work }))
    const writing = N.write(output('a'), 'new')
    expect(await endedAction(RTE.tap(giving(N.write(output('b'), 'x')), (task) => task))).toEqual([0, ''])
    for (const task of [writing, writing(host)]) {
      expect(await endedAction(giving(task))).toEqual([1, expect.stringContaining('was not run')])
    }
    expect([read('a'), read('b')]).toEqual(['old', 'x'])
  })

  test.each(['copy', 'copyInside'])('a file that is being read is not written: %s', async (order) => {
    const world = worldOf(make)
    const copying = world[order](world.input('a'), world.output('a'))
    expect(await world.ended(copying)).toEqual([1, expect.stringMatching(BEING_READ)])
    expect(world.read('a')).toBe('old')
  })

  test.each([
    [{ atomic: true }, 'OLD'],
    [{ atomic: true, append: true }, 'oldOLD'],
  ])('unless it is atomic: %j', async (fields, contents) => {
    const { input, output, ended, copy, read } = worldOf(make)
    expect(await ended(copy(input('a'), output('a', fields)))).toEqual([0, ''])
    expect(read('a')).toBe(contents)
  })

  test.each([
    ['throws', () => Promise.reject(new Error('no')), 'old'],
    ['gives a Left', async () => E.left('no'), 'old'],
    ['gives a failed Exit', async () => Exit.fail('no'), 'old'],
    ['gives a failure', async () => N.failure('no'), 'old'],
    ['leaves a failed write behind', async (write) => void write('€'), 'old'],
    ['exits with 0', () => Promise.reject(N.exit(0)), 'new'],
  ])('an atomic file whose use %s', async (_, end, contents) => {
    const { output, ended, read, folder } = worldOf(make)
    const file = output('a', { atomic: true, encoding: 'latin1' })
    const [code] = await ended(N.withOutput(file, ({ write }) => write('new').then(() => end(write))))
    expect([read('a'), code]).toEqual([contents, contents === 'old' ? 1 : 0])
    if (folder) expect(readdirSync(folder)).toEqual(['a'])
  })

  test('text that does not fit the encoding leaves the file as it was', async () => {
    const { host, output, read } = worldOf(make)
    const file = output('a', { encoding: 'latin1' })
    for (const writing of [N.write(file, '5 €'), N.withOutput(file, ({ write }) => write('5 €'))]) {
      expect(await writing(host)()).toMatchObject(E.left({ reason: expect.stringContaining('latin1') }))
      expect(read('a')).toBe('old')
    }
  })

  test('a file is emptied, however little is written', async () => {
    const { host, output, read } = worldOf(make)
    await N.write(output('a'), 'x')(host)()
    expect(read('a')).toBe('x')
    await N.withOutput(output('a'), async () => {})(host)()
    expect(read('a')).toBe('')
  })

  test.each([
    ['utf-8', [0xff, 0xfe, 65, 0], 'UTF-16LE'],
    ['utf-16le', [0xfe, 0xff, 0, 65], 'UTF-16BE'],
  ])('a byte-order mark that is not of %s gets a hint', async (encoding, bytes, name) => {
    const { input, ended } = worldOf(make, { a: Uint8Array.from(bytes) })
    const [code, stderr] = await ended(N.readText(input('a', { encoding })))
    expect([code, stderr]).toEqual([1, expect.stringMatching(`^t: error: can't read 'a'.*\nt: hint: .*${name}`)])
  })
})

describe.skipIf(process.platform === 'win32')('links', () => {
  test.each([symlinkSync, linkSync])('do not hide that a file is being read: %#', async (link) => {
    const { at, input, output, ended, copy, read } = worldOf(onDisk)
    link(at('a'), at('b'))
    expect(await ended(copy(input('a'), output('b')))).toEqual([1, expect.stringMatching(BEING_READ)])
    expect(read('a')).toBe('old')
  })

  test('are followed by an atomic file, even to nowhere, and its mode is kept', async () => {
    const { host, at, output, read } = worldOf(onDisk)
    chmodSync(at('a'), 0o640)
    for (const target of ['a', 'new']) {
      symlinkSync(target, at(`to-${target}`))
      await N.write(output(`to-${target}`, { atomic: true }), 'x')(host)()
      expect([read(target), lstatSync(at(`to-${target}`)).isSymbolicLink()]).toEqual(['x', true])
    }
    expect(statSync(at('a')).mode & 0o777).toBe(0o640)
  })
})

const programOf = (body: string) => `import * as N from 'fp-argparse/cli'
await N.main(N.P.command('t', N.P.argument('to', N.outputFile({ atomic: !!process.env.ATOMIC }))), (to, host) => ${body})`

testWith('bash')('a file that is standard input is being read too', async () => {
  const source = programOf("N.withInput(N.stdin, N.write(to, 'new')(host))")
  expect(await inBash('echo old > a; t a < a; cat a', source)).toMatchObject({
    stdout: 'old\n',
    stderr: expect.stringMatching(BEING_READ),
  })
})

for (const [action, body] of [
  ['write', "N.withOutput(to, async ({ write }) => void setTimeout(write, 200, 'late'))"],
  [
    'read',
    "N.withInput({ ...N.stdin, path: 'a' }, async ({ text }) => text)(host)().then(({ right }) => right.next())",
  ],
]) {
  testWith('bash')(`a ${action} that begins after its use has ended fails the run`, async () => {
    expect(await inBash('echo old > a; t a', programOf(body))).toMatchObject({
      stderr: `t: error: can't ${action} 'a': file closed\n`,
      exitCode: 1,
    })
  })
}

const killedBy = (signal: string) => `process.kill(process.pid, '${signal}'); setInterval(() => {}, 999)`

for (const end of [killedBy('SIGTERM'), killedBy('SIGHUP'), 'process.exit(3)', '']) {
  testWith('bash')(`an atomic file that is left unfinished leaves nothing behind: ${end}`, async () => {
    const source = programOf(
      `N.withOutput(to, async (o) => { await o.write('new'); ${end}; await new Promise(() => {}) })`,
    )
    expect((await inBash('echo old > a; ATOMIC=1 t a || { ls -A; cat a; }', source)).stdout).toBe('a\nold\n')
  })
}
