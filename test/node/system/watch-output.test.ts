// What becomes of a real process whose output can't be written.
import { existsSync } from 'node:fs'
import { describe, expect } from 'vitest'
import { inBash, testWith } from '../../support/programs.js'

const test = testWith('bash', 'timeout', 'mkfifo')

const programOf = (body: string, before = '') => `import * as N from 'fp-argparse/cli'
const { P } = N
${before}
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const file = (path) => ({ ...N.stdout, path })
await N.main(P.command('t', P.of(0)), async (_, host) => { ${body} })`

const HEAD = 't | head -1; echo $PIPESTATUS'
const quiet = (stdout: string) => ({ stdout, stderr: '', exitCode: 0 })

describe('when its reader has gone, a program is cut short quietly, with 141', () => {
  for (const [name, body, before] of [
    ['on a timer', "setInterval(() => console.log('y'), 5)"],
    ['in a loop that waits', "for (;;) { console.log('y'); await pause(1) }"],
    ['in a loop that never waits', "for (;;) console.log('y')"],
    ['in a loop of promises', "for (;;) { console.log('y'); await null }"],
    ['in a loop inside a timer', "setTimeout(() => { for (;;) process.stdout.write('y\\n') })"],
    ['in a loop that catches everything', "for (;;) try { console.log('y') } catch {}"],
    ['with a stream taken before main', "for (;;) out.write('y\\n')", 'const out = process.stdout'],
    ['with a console used before main', "for (;;) console.log('y')", "console.log('y')"],
    ['if it then only idles', "console.log('y'); await pause(300); console.log('y'); setInterval(() => {}, 99)"],
    [
      'if it waits for the pipe to drain',
      "for (;;) if (!process.stdout.write('y\\n')) await new Promise((go) => process.stdout.once('drain', go))",
    ],
    ['if it ignores what write gives', "for (;;) await host.stdout.write('y\\n')"],
    [
      'through /dev/stdout',
      "return N.withOutput(file('/dev/stdout'), async (o) => { for (;;) await o.write('y\\n') })",
    ],
    [
      'through a pipeline',
      "await pipeline(function* () { for (;;) yield 'y\\n' }, process.stdout)",
      "import { pipeline } from 'node:stream/promises'",
    ],
  ]) {
    test(name, async () => expect(await inBash(HEAD, programOf(body, before))).toEqual(quiet('y\n141\n')))
  }

  test('after the pipe has filled', async () => {
    const script = 't | (sleep 1; head -1); echo $PIPESTATUS'
    expect(await inBash(script, programOf("for (;;) console.log('y')"))).toEqual(quiet('y\n141\n'))
  })

  test('while it keeps writing to a file of its own', async () => {
    const body = `host.onCutShort(() => pause(100))
      return N.withOutput(file('out'), async (o) => { for (;;) { await o.write('x'); console.log('y') } })`
    expect(await inBash(HEAD, programOf(body))).toEqual(quiet('y\n141\n'))
  })

  test('of a named pipe too', async () => {
    const body = "return N.withOutput(file('p'), async (o) => { for (;;) await o.write('y\\n') })"
    expect(await inBash('mkfifo p; head -1 p & t; echo $?', programOf(body))).toEqual(quiet('y\n141\n'))
  })

  for (const loop of ["for (;;) console.log('y')", "for (;;) { console.log('y'); await pause(1) }"]) {
    test(`with its files and stderr complete: ${loop}`, async () => {
      const body = `return N.withOutput(file('out'), async ({ write }) => {
        for (let n = 0; n < 1000; n++) write('x')
        process.stderr.write('e'.repeat(1e6))
        ${loop}
      })`
      const script = '{ t | head -1 >&3; } 3>&1 2> >(sleep 1; wc -c > size); wait $!; wc -c < out; cat size'
      expect((await inBash(script, programOf(body))).stdout.split(/\s+/)).toEqual(['y', '1000', '1000000', ''])
    })
  }

  test('between two of its steps, so that its finally runs, and may print', async () => {
    const body = `host.onCutShort(async () => console.error('closed')); setInterval(() => {}, 99)
      try { for (;;) { await pause(20); console.log('y') } } finally { console.log('y'); await pause(20); console.error('finally') }`
    expect(await inBash(HEAD, programOf(body))).toEqual({
      ...quiet('y\n141\n'),
      stderr: 'finally\nclosed\n',
    })
  })

  test('even if it catches that, and says that all is well', async () => {
    const body = "try { for (;;) console.log('y') } catch {} return N.exit(0)"
    expect(await inBash(HEAD, programOf(body))).toEqual(quiet('y\n141\n'))
  })

  test('but a failure of its own is still told', async () => {
    const body = "try { for (;;) console.log('y') } catch {} return N.failure('no rollback', 4)"
    expect(await inBash(HEAD, programOf(body))).toEqual({ ...quiet('y\n4\n'), stderr: 't: error: no rollback\n' })
  })

  for (const [name, body, code] of [
    ['ends a loop by it', "while (!signal.aborted) console.log('y')", 0],
    ['throws its reason', "for (;;) { signal.throwIfAborted(); console.log('y') }", 141],
    [
      'finishes its work',
      "while (!signal.aborted) console.log('y'); for (const _ of 'ab') { await pause(800); console.log('y') } return N.exit(3)",
      3,
    ],
  ]) {
    test(`unless it has asked for host.signal, and ${name}`, async () => {
      expect(await inBash(HEAD, programOf(`const { signal } = host; ${body}`))).toEqual(quiet(`y\n${code}\n`))
    })
  }

  test('and a handler that was told may take its time, and keeps its code', async () => {
    const body = "while (await host.stdout.write('y\\n')); await pause(600); return N.exit(3)"
    expect(await inBash(HEAD, programOf(body))).toEqual(quiet('y\n3\n'))
  })

  test('also if only the reader of stderr has gone', async () => {
    const script = 't 2>&1 > /dev/null | head -1; echo $PIPESTATUS'
    expect(await inBash(script, programOf("for (;;) console.error('y')"))).toEqual(quiet('y\n141\n'))
  })
})

test('output that comes after the program has ended stdout is a failure, if it is told so', async () => {
  const body = "await new Promise((go) => process.stdout.end(go)); return N.write(N.stdout, 'y')"
  expect(await inBash('t | cat; exit $PIPESTATUS', programOf(body))).toEqual({
    stdout: '',
    stderr: "t: error: can't write '-': the program has ended stdout\n",
    exitCode: 1,
  })
})

test('a slow reader gets everything, even if the program then exits at once', async () => {
  const body = 'for (let n = 0; n < 50_000; n++) console.log(n); process.exit()'
  expect(await inBash('t | (sleep 1; tail -1)', programOf(body))).toEqual(quiet('49999\n'))
})

describe.runIf(existsSync('/dev/full'))('lost output is a failure, said once', () => {
  const lost = "t: error: can't write '-': no space left on device\n"
  for (const [body, exitCode = 1] of [
    ["console.log('y')"],
    ["console.log('y'); return N.exit(0)"],
    ["console.log('y'); await pause(20); throw N.exit(0)"],
    ["console.log('y'); process.exitCode = 0"],
    ["setTimeout(() => console.log('y'), 20); return N.exit(0)"],
    ["for (;;) console.log('y')"],
    ["setInterval(() => console.log('y'), 5)"],
    ["await host.stdout.write('y')"],
    ["await host.stdout.write('y').catch(() => {})"],
    ["return N.write(N.stdout, 'y')"],
    ["return N.write(file('/dev/stdout'), 'y')"],
    ["console.log('y'); return N.write(N.stdout, 'y')"],
    ["for (;;) { await host.stdout.write('y').catch(() => {}); await pause(5) }"],
    ["console.log('y'); return N.exit(3)", 3],
    ["console.log('y'); process.exit(0)"],
    ["process.on('exit', () => console.log('y'))"],
  ]) {
    test(body, async () =>
      expect(await inBash('t > /dev/full', programOf(body))).toEqual({ stdout: '', stderr: lost, exitCode }),
    )
  }

  test('on stderr, where the work still gets done', async () => {
    const body = "console.error('a'); await pause(400); console.error('b'); console.log('done')"
    expect(await inBash('t 2> /dev/full', programOf(body))).toEqual({ stdout: 'done\n', stderr: '', exitCode: 1 })
  })
})
