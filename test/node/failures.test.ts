// What is printed for each thing that a handler can fail with.
import { runInNewContext } from 'node:vm'
import { Data, Effect, Result } from 'effect'
import { Config as Config3, Effect as Effect3, Option as Option3 } from 'effect3'
import { failure, handle, P, usageError, V } from 'fp-argparse/cli'
import { invokeAction } from 'fp-argparse/testing'
import { expect, test } from 'vitest'

const running = (handler, options?) => invokeAction(handle(P.command('t', P.of(0)), handler), [], options)

/** What is printed, with each stack as one line that says `at`. */
const textFor = async (error, options?) => {
  const { stderr, exitCode } = await running(() => Promise.reject(error), options)
  expect(exitCode).toBe(1)
  return stderr.replace(/( {4}at .*\n)+/g, 'at\n')
}

const circular = new Error('round')
circular.cause = new Error('and round', { cause: circular })
const refused = () => new AggregateError([new Error('refused on ::1'), new Error('refused on 127.0.0.1')])

test.each([
  ['an ordinary error', new Error('disk full'), 'disk full\n'],
  ['a bug', new TypeError('x is no function'), 'TypeError: x is no function\nat\n'],
  ['a bug from another realm', runInNewContext('new RangeError("far")'), 'RangeError: far\nat\n'],
  [
    'a chain of causes',
    new Error('a', { cause: new Error('b', { cause: 'c' }) }),
    'a\n  caused by: b\n  caused by: c\n',
  ],
  ['a bug as a cause', new Error('a', { cause: new ReferenceError('b') }), 'a\n  caused by: ReferenceError: b\nat\n'],
  ['causes in a circle', circular, 'round\n  caused by: and round\n'],
  ['several errors', refused(), 'refused on ::1\nt: error: refused on 127.0.0.1\n'],
  [
    'several under a message',
    new AggregateError(['a', new Error('b', { cause: 'c' })], 'all failed'),
    'all failed\n  - a\n  - b\n    caused by: c\n',
  ],
  ['none of several', new AggregateError([]), 'AggregateError\n'],
  [
    'a failed fetch',
    new TypeError('fetch failed', { cause: refused() }),
    'fetch failed\n  caused by: refused on ::1\n  caused by: refused on 127.0.0.1\n',
  ],
  ['several lines', new Error('one\n\x1b[2Jtwo\x07'), 'one\n\\x1b[2Jtwo\\x07\n'],
  ['several lines in a failure', failure('one\ntwo'), 'one\ntwo\n'],
  ['an object with no prototype', Object.assign(Object.create(null), { n: 1n }), '{"n":"1"}\n'],
  ['one that JSON cannot hold', Object.assign(Object.create(null), { toJSON: () => null.a }), '[object Object]\n'],
  ['a tagged error with no message', Object.assign(new Error(), { _tag: 'Gone', id: 3 }), 'Gone: {"id":3}\n'],
  [
    'a password in a URL',
    new Error('no', { cause: "can't reach postgres://ada:hunter2@db/x" }),
    "no\n  caused by: can't reach postgres://ada:***@db/x\n",
  ],
])('%s', async (_, error, text) => expect(await textFor(error)).toBe(`t: error: ${text}`))

test.each([
  [(token) => Promise.reject(new Error('no', { cause: `curl -H ${token}` })), 'no\n  caused by: curl -H ***\n'],
  [(token) => Promise.reject({ token }), '{"token":"***"}\n'],
  [(token) => failure(`GET /?key=${encodeURIComponent(token)}`), 'GET /?key=***\n'],
  [(token) => usageError(`${token} has expired`), '*** has expired\n'],
])("a secret is masked in a handler's failure: %#", async (handler, text) => {
  const tool = handle(P.command('t', P.option('--token', V.string, { env: 'TOKEN', secret: true })), handler)
  const token = 'a"b c/d'
  for (const [line, env] of [[['--token', token]], [[], { TOKEN: token }]]) {
    expect((await invokeAction(tool, line, { env })).stderr.split('t: error: ')[1]).toBe(text)
  }
})

test('so is the piece of one that JSON.parse quotes', async () => {
  const tool = handle(P.command('t', P.argument('key', V.string, { secret: true })), (key) => JSON.parse(key))
  const { stderr } = await invokeAction(tool, 'Zq7Xj4Wk9Yb2'.repeat(4))
  expect(stderr).toMatch(/SyntaxError.*\*\*\*.*\n {4}at /)
  expect(stderr).not.toContain('Zq7X')
})

test.each([
  [{ _tag: 'Db', error: new Error('locked'), rows: 1n }, '{"_tag":"Db","error":"locked","rows":"1"}'],
  [[new Error('a'), new Error('b')], '["a","b"]'],
  [Object.assign(new Error('both'), { name: 'SuppressedError', suppressed: 'a', error: 'b' }), 'both\n  - a\n  - b'],
])('errors inside a failure are not lost: %#', async (error, text) => {
  expect(await textFor(error)).toBe(`t: error: ${text}\n`)
})

test('trace gives every error its stack', async () => {
  expect(await textFor(new Error('a', { cause: new Error('b') }), { trace: true })).toBe(
    't: error: a\nat\n  caused by: b\nat\n',
  )
})

test("a bug's stack starts in the handler", async () => {
  expect((await running((zero) => zero.a.b)).stderr).toMatch(/^t: error: TypeError: .*\n {4}at .*failures\.test\.ts/)
})

test.each([Effect, Effect3])(
  'an Effect that nothing ran is no success, but one that was run is: %#',
  async (Effect) => {
    const effect = Effect.sync(() => 1)
    expect(await running(() => effect)).toMatchObject({ stderr: expect.stringContaining('fromEffect'), exitCode: 1 })
    for (const run of [Effect.runPromiseExit, Effect.runFork]) {
      expect(await running(() => run(effect))).toMatchObject({ stderr: '', exitCode: 0 })
    }
  },
)

test.each([
  ['a failed Effect 4', Effect.fail('no'), 't: error: no\n', 1],
  ['a failed Exit 3', Effect3.runSyncExit(Effect3.fail(failure('no', 4))), 't: error: no\n', 4],
  ['a failed Result', Result.fail('no'), 't: error: no\n', 1],
  ['an interrupted Exit 4', Effect.runSyncExit(Effect.interrupt), '', 130],
  ['an interrupted Exit 3', Effect3.runSyncExit(Effect3.interrupt), '', 130],
  ['an error that can be yielded', new (Data.TaggedError('Busy'))(), 't: error: Busy\n', 1],
  ['an effect with a tag', Config3.string('A'), expect.stringContaining('fromEffect'), 1],
  ['an Effect in a Right', { _tag: 'Right', right: Effect.sync(() => 1) }, expect.stringContaining('fromEffect'), 1],
  ['a good Result', Result.succeed(1), '', 0],
  ['an Option', Option3.none(), '', 0],
])("Effect's values are judged: %s", async (_, value, stderr, exitCode) => {
  expect(await running(() => value)).toMatchObject({ stderr, exitCode })
})
