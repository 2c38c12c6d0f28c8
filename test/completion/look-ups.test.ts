import * as P from 'fp-argparse'
import { answerShell, answerShellAsync, complete, completeAsync } from 'fp-argparse/completion'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { inBash, node, program } from '../support/programs.js'

const str = (name, info?) => P.option(name, V.string, info)
const arg = (name) => P.argument(name, V.string)
const valuesOf = ({ candidates }) => candidates.map(({ value }) => value)

/** What `given(part)` is when Tab is pressed at the end of the line. `make` puts the looked-up reader in a parser. */
const givenAt = (part, line, make = (probe) => P.tuple(part, P.option('--at', probe)), context?, info?) => {
  let found = 'the look-up was not called'
  const probe = V.completeWith((_, { given }) => {
    found = given(part)
    return []
  })(V.string)
  complete(P.command('t', make(probe), info), context)(line.split(' '))
  return found
}

describe('given', () => {
  const number = P.option('-n', V.int)
  const positive = P.validate((n) => (n > 0 ? E.right(n) : E.left('not positive')))(number)

  test.each([
    ['an option', number, '-n 1', O.some(1)],
    ['one that is missing', number, '', O.none],
    ['one that is wrong', P.withDefault(5)(number), '-n x', O.none],
    ['one that a rule refuses', positive, '-n 0', O.none],
    ['one that a rule accepts', positive, '-n 2', O.some(2)],
    ['a default', P.withDefault(5)(number), '', O.some(5)],
    ['optional', P.optional(number), '-n 1', O.some(O.some(1))],
    ['a map', P.map((n) => n * 2)(number), '-n2', O.some(4)],
    ['a flag', P.flag('-v'), '', O.some(false)],
    ['a count', P.count('-v'), '-vv', O.some(2)],
    ['a record', P.struct({ number, v: P.flag('-v') }), '-n 1', O.some({ number: 1, v: false })],
    ['half of a record', P.struct({ number, s: str('-s') }), '-n 1', O.none],
    ['partial', P.partial({ number, s: str('-s') }), '-n 1', O.some({ number: 1 })],
    ['a choice', P.tagged({ number, s: str('-s') }), '-s a', O.some({ _tag: 's', value: 'a' })],
    ['a repetition', P.many(number), '-n 1 -n 2', O.some([1, 2])],
    ['one with no rounds', P.many(number), '', O.some([])],
    ['one that needs a round', P.some(number), '', O.none],
    ['rounds, of which one is unfinished', P.many(P.tuple(number, str('-s'))), '-n 1 -s a -n 2', O.some([[1, 'a']])],
    ['positionals', P.many(arg('x')), 'a b', O.some(['a', 'b'])],
    ['last', P.last([P.flagAs('-v', 1), P.flagAs('-q', 0)]), '-v -q', O.some(0)],
    ['unless', P.unless(P.flagAs('--list', 'list'))(number), '--list', O.some('list')],
    ['unless, without its option', P.unless(P.flagAs('--list', 'list'))(number), '-n 1', O.some(1)],
    ['lazy', P.lazy(() => number), '-n 1', O.some(1)],
    ['a secret', str('--token', { secret: true }), '--token t0p', O.some('t0p')],
    ['a source', P.withSource(number), '-n 1', O.some({ value: 1, source: { _tag: 'Argv', spelling: '-n' } })],
  ])('gives %s', (_, part, line, expected) => expect(givenAt(part, `${line} --at `.trimStart())).toEqual(expected))

  test.each(['--nope -n 1', '-s -n 1', '-m x -n 1', 'a b c -n 1', '-h -n 1', '@missing -n 1'])(
    'is not put off by the rest of "%s"',
    (line) => {
      const make = (probe) => P.tuple(str('-s'), P.option('-m', V.int), number, P.option('--at', probe))
      expect(givenAt(number, `${line} --at `, make, {}, { argumentFiles: { prefix: '@' } })).toEqual(O.some(1))
    },
  )

  test('reads the commands above, variables and configs, in the order that a parse does', () => {
    const cluster = P.withDefault('home')(str('--cluster', { env: 'CLUSTER' }))
    const make = (probe) =>
      P.tuple(
        P.configFile('--config'),
        P.inherited(cluster),
        P.subcommands([P.command('logs', P.argument('pod', probe))]),
      )
    const readFile = () => E.right('{ "cluster": "file" }')
    const env = { CLUSTER: 'variable' }
    expect(
      [
        ['--cluster lab logs ', { env }],
        ['logs --cluster lab ', {}],
        ['--config c logs ', { env, readFile }],
        ['--config c logs ', { readFile }],
        ['logs ', { config: { cluster: 'config' } }],
        ['logs ', {}],
      ].map(([line, context]) => givenAt(cluster, line, make, context).value),
    ).toEqual(['lab', 'lab', 'variable', 'file', 'config', 'home'])
  })

  test.each(['--nope x -n 1 logs ', '-n 1 --nope x logs ', '-n 1 lgs logs ', '--nope x logs -n 1 '])(
    'is not put off by a word before the subcommand in "%s"',
    (line) => {
      const make = (probe) => P.tuple(P.inherited(number), P.subcommands([P.command('logs', P.argument('pod', probe))]))
      expect(givenAt(number, line, make)).toEqual(O.some(1))
    },
  )

  test.each(['-v -vvo ', '-v -vvo=', '-v -vvoa'])('counts the flags in the cluster of "%s"', (line) => {
    const count = P.count('-v')
    const make = (probe) => P.tuple(count, P.option('-o', probe))
    expect(givenAt(count, line, make)).toEqual(O.some(3))
  })

  test('gives a setting', () => {
    const token = P.setting(V.string, { env: 'TOKEN', secret: true })
    expect(givenAt(token, '--at ', undefined, { env: { TOKEN: 't0p' } })).toEqual(O.some('t0p'))
  })

  test('shares out the words as if the one being typed were there, and leaves that one out', () => {
    const space = P.optional(arg('space'))
    expect(givenAt(space, 'prod ', (probe) => P.tuple(space, P.argument('pod', probe)))).toEqual(O.some(O.some('prod')))
    const seen = []
    const pods = P.many(P.argument('pod', V.completeWith((_, { given }) => seen.splice(0, 0, given(pods)))(V.string)))
    complete(P.command('t', pods))(['a', 'b', 'c'])
    expect(seen).toEqual([O.some(['a', 'b'])])
  })

  test('leaves out the use of an option that is being typed', () => {
    const fresh = (_, { given }) => ['a', 'b'].filter((tag) => !given(tags).value.includes(tag))
    const tags = P.many(P.option('--tag', V.completeWith(fresh)(V.string)))
    expect(valuesOf(complete(P.command('t', tags))(['--tag', 'a', '--tag', '']))).toEqual(['b'])
  })

  test("gives the latest round's value for a part of a repetition", () => {
    const host = str('--host')
    const make = (probe) => P.many(P.tuple(host, P.option('--at', probe)))
    expect(givenAt(host, '--host a --at x --host b --at ', make)).toEqual(O.some('b'))
  })

  test('finds a part that two commands share wherever it was typed', () => {
    const shared = P.withDefault(0)(number)
    const make = (probe) => P.tuple(shared, P.subcommands([P.command('go', P.tuple(shared, P.argument('x', probe)))]))
    expect(['-n 1 go ', '-n 1 go -n 2 '].map((line) => givenAt(shared, line, make).value)).toEqual([1, 2])
  })

  test('gives nothing for a part of a command that is not on the line', () => {
    const make = (probe) => P.subcommands([P.command('a', number), P.command('b', P.argument('x', probe))])
    expect(givenAt(number, 'b ', make)).toEqual(O.none)
  })
})

describe('a look-up', () => {
  const toolWith = (...lookUps) =>
    P.command('t', P.argument('x', V.oneOf([V.choice(['all']), ...lookUps.map((f) => V.completeWith(f)(V.string))])))
  const throwing = () => {
    throw new Error('down')
  }
  const request = ['--completion-request', 'fish-2', 't ']

  test('is waited for only by completeAsync', async () => {
    const tool = toolWith(
      async () => ['later'],
      () => [{ value: 'now', description: 'at once' }],
    )
    expect(complete(tool)(['']).candidates).toEqual([{ value: 'all' }, { value: 'now', description: 'at once' }])
    expect(answerShell(tool)(request).stdout).not.toContain('later')
    expect(valuesOf(await completeAsync(tool)(['']))).toEqual(['all', 'later', 'now'])
  })

  test('gets its own part of the word, and its candidates are held to that', async () => {
    const item = V.completeWith(async (typed) => [`${typed}1`, 'other'])(V.string)
    const tool = P.command('t', P.option('--set', V.list(V.pair(V.string, item))))
    expect(valuesOf(await completeAsync(tool)(['--set=a=b,c=d']))).toEqual(['--set=a=b,c=d1'])
  })

  test('that fails leaves the other candidates', async () => {
    const tool = toolWith(
      throwing,
      async () => throwing(),
      () => undefined,
      async () => [1],
    )
    expect([complete(tool)(['']), await completeAsync(tool)([''])].map(valuesOf)).toEqual([['all'], ['all']])
  })

  test('is given two seconds when a shell asks', async () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const slowly = (time, word) => () => new Promise((resolve) => setTimeout(resolve, time, [word]))
    const answer = answerShellAsync(toolWith(slowly(2100, 'late'), slowly(1900, 'slow')))(request)
    await vi.advanceTimersByTimeAsync(2000)
    expect((await answer).stdout).toBe('none\n\n\nall\nslow\n')
  })

  test('is not called for another word, nor for a secret', () => {
    const lookUp = vi.fn(() => [])
    const reader = V.completeWith(lookUp)(V.string)
    const tool = P.command('t', P.tuple(P.option('--pod', reader), P.option('--key', reader, { secret: true })))
    for (const words of [['--'], ['--pod', 'a', ''], ['--key', '']]) complete(tool)(words)
    complete(P.command('t', P.argument('pod', reader)))(['--'])
    expect(lookUp).not.toHaveBeenCalled()
  })

  test('can neither print, nor fail the process, nor keep it alive', async () => {
    const script = program(`import { main, P, V } from 'fp-argparse/cli'
const leaving = V.completeWith(async () => process.exit(3))(V.string)
const stuck = () => {
  console.log('noise')
  console.error('noise')
  setInterval(() => { throw new Error('late') }, 50)
  return new Promise(() => {})
}
const tool = P.command('t', P.argument('x', V.oneOf([V.completeWith(stuck)(V.choice(['all'])), leaving])))
await main(tool, () => {}, { completion: () => import('fp-argparse/completion') })`)
    expect(await node(script, request)).toEqual({ stdout: 'none\n\n\nall\n', stderr: '', exitCode: 0 })
  })

  test("can't spoil a marked reply, even a long one into a slow pipe", async () => {
    const source = `import { execFileSync } from 'node:child_process'
import { main, P, V } from 'fp-argparse/cli'
process.stdout.write('banner')
const find = () => {
  execFileSync('echo', ['child'], { stdio: 'inherit' })
  process.stdout.write('own')
  return Array.from({ length: 30000 }, (_, n) => 'word' + n)
}
await main(P.command('t', P.argument('x', V.completeWith(find)(V.string))), () => {}, { completion: () => import('fp-argparse/completion') })`
    const { stdout } = await inBash("t --completion-request fish-3 't w' | (sleep 1; cat)", source)
    const words = Array.from({ length: 30000 }, (_, n) => `word${n}`)
    const [, reply] = stdout.split(/\n--completion-reply-(?:starts|ends)\n/)
    expect(reply).toBe(['none', '', '', ...words].join('\n'))
  })
})
