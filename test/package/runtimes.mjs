// How a program meets its process under Bun and Deno: its arguments, its pipes and its permissions.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'

const PROGRAM = `import { exit, failure, inputFile, main, P, V } from 'fp-argparse/cli'
const options = P.struct({
  port: P.withDefault(80)(P.option('--port', V.int, { env: 'PORT' })),
  file: P.optional(P.option('--file', inputFile())),
  word: P.argument('word', V.string),
})
await main(P.command('t', options), ({ port, word }, host) => {
  if (word === 'stuck') return new Promise(() => {})
  if (word === 'stray') return void setTimeout(() => { throw failure('late', 4) })
  if (word === 'rejected') return void Promise.reject(failure('late', 4))
  if (word.endsWith('signal')) {
    host.onCutShort(async () => console.error('closed'))
    if (word === 'own-signal') process.on('SIGTERM', () => process.exit(9))
    console.log(process.pid)
    return new Promise(() => setInterval(() => {}, 999))
  }
  if (word === 'timer') setInterval(() => console.log('y'), 5)
  else if (word === 'loop') for (;;) console.log('y')
  else if (word === 'info') for (;;) console.info('y')
  else console.log(word, port)
  return exit(0)
})`

/** `project` has the package installed, and `tool` gives the path of a runtime. */
export const checkRuntimes = (project, tool) => {
  writeFileSync(join(project, 'runtime.mjs'), PROGRAM)
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', PORT: '81', PROGRAM }
  const inBash = (runtime, script) => {
    const line = `${runtime}() { timeout 30 "$0" "$@"; }; ${script}`
    const { stdout, stderr, status } = spawnSync('bash', ['-c', line, tool(runtime)], {
      cwd: project,
      env,
      encoding: 'utf8',
    })
    return [stdout, stderr, status]
  }
  const DENO = 'deno run --node-modules-dir=manual'

  for (const [runtime, start, evaluate] of [
    ['bun', 'bun run --no-install runtime.mjs', 'bun --no-install -e "$PROGRAM"'],
    ['deno', `${DENO} --allow-env runtime.mjs`, 'deno eval --node-modules-dir=manual "$PROGRAM"'],
  ]) {
    test(`${runtime} gives the first argument to a script and to evaluated code`, () => {
      assert.deepEqual(inBash(runtime, `${start} a; ${evaluate} b`), ['a 81\nb 81\n', '', 0])
    })

    test(`under ${runtime}, a program ends when its reader has gone`, () => {
      for (const word of ['timer', 'loop', 'info']) {
        assert.deepEqual(inBash(runtime, `${start} ${word} | head -1; echo $PIPESTATUS`), ['y\n141\n', '', 0])
      }
    })

    test(`under ${runtime}, unfinished work is no success`, () => {
      // Deno reports a top-level `await` that is stuck before we can.
      const stuck = runtime === 'deno' ? /never resolved.*\|1$/s : /^\|t: error: the work was left unfinished.*\|13$/s
      assert.match(inBash(runtime, `${start} stuck`).join('|'), stuck)
      for (const word of ['stray', 'rejected']) {
        assert.deepEqual(inBash(runtime, `${start} ${word}`), ['', 't: error: late\n', 4])
      }
    })

    test(`under ${runtime}, a signal runs the clean-ups, unless the program listens for it`, () => {
      const signalled = (word) =>
        inBash(runtime, `${start} ${word} 2> log | { read pid; kill $pid; }; echo $PIPESTATUS; head -1 log`)[0]
      assert.equal(signalled('signal'), '143\nclosed\n')
      assert.equal(signalled('own-signal'), '9\n')
    })

    test(`under ${runtime}, lost output is a failure`, () => {
      const [, stderr, status] = inBash(runtime, `${start} a > /dev/full`)
      assert.match(stderr, /^t: error: can't write '-': no space left/i)
      assert.equal(status, 1)
    })
  }

  test('under Deno, help and errors need no permission, and a missing one is named', () => {
    const run = (line) => inBash('deno', `${DENO} runtime.mjs ${line}`).join('|')
    assert.match(run('-h'), /^usage: t .*\|\|0$/s)
    assert.match(run('--port 1'), /^\|usage: t .*required: word\n.*\|2$/s)
    assert.match(run('a'), /^a 80\n\|t: warning: .*--allow-env=PORT\n\|0$/)
    assert.match(run('a --file runtime.mjs'), /'runtime.mjs': Requires read access.*\|2$/s)
  })
}
