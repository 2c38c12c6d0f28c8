import * as P from 'fp-argparse'
import { askForMissing } from 'fp-argparse/prompt'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { arg, commandOf, int, maybe, on, str } from '../support/lines.js'

/** Runs the questions against a script. When the script runs out, the input ends. */
const run = async (subject, line, script, context?) => {
  const questions = []
  const replies = [...script]
  const ask = (question) => {
    questions.push(question)
    return replies.shift() ?? { _tag: 'EndOfInput' }
  }
  const result = await askForMissing(commandOf(subject), ask, context)(P.splitLine(line).right)
  return {
    questions,
    names: questions.map(({ name }) => name),
    errors: questions.map(({ error }) => error).filter(Boolean),
    unused: replies,
    ...(E.isRight(result) ? result.right : { stop: result.left }),
  }
}

/** The script completes the line, and the closing line gives the same value with no questions. */
const expectLine = async (subject, line, script, value, commandLine, context?) => {
  const outcome = await run(subject, line, script, context)
  expect(outcome).toMatchObject({ value, commandLine, unused: [], errors: [] })
  expect(P.parse(commandOf(subject), context)(P.splitLine(commandLine).right.slice(1))).toEqual(E.right(value))
  return outcome
}

const sub = (name, parser = P.of(0), info?) => P.command(name, parser, info)
const labels = ({ items }) => items.map(({ value }) => value)

describe('when to ask', () => {
  const parser = P.tuple(int('--port'), str('--host'), P.flag('-v'))

  test.each(['--port x', '--bad', '--port', '--port 1 extra', '-h'])(
    'not for %s, which has another fault',
    async (line) => {
      const { questions, stop } = await run(parser, line, ['a'])
      expect([questions, stop]).toEqual([[], P.parse(stop.command)(line.split(' ')).left])
    },
  )

  test('not for a whole line', async () => {
    expect(await run(parser, '--port 1 --host a', [])).toMatchObject({ questions: [], value: [1, 'a', false] })
  })

  test('not for what a variable, a config or a default gives', async () => {
    const all = P.tuple(str('--a', { env: 'A' }), str('--b'), maybe(str('--c')), str('--d'))
    const context = { env: { A: 'a' }, config: { b: 'b' } }
    expect((await expectLine(all, '', ['d'], ['a', 'b', null, 'd'], 't --d d', context)).names).toEqual(['--d'])
  })

  test('not for what unless excuses', async () => {
    expect(await run(P.unless(on('--list'))(str('--a')), '--list', [])).toMatchObject({
      questions: [],
      value: '--list',
    })
    await expectLine(P.unless(on('--list'))(str('--a')), '', ['x'], 'x', 't --a x')
  })

  test('for the other half of an optional group', () =>
    expectLine(maybe(P.tuple(str('--user'), str('--key'))), '--user u', ['k'], ['u', 'k'], 't --user u --key k'))
})

describe('questions', () => {
  test('come in written order, each with its name, its help and its kind', async () => {
    const mode = V.describeChoices({ a: 'the first' })(V.choice(['a', 'b']))
    const parser = P.tuple(
      str(['-n', '--name'], { help: 'who runs\n  %(prog)s\n\nMore.' }),
      P.argument('mode', mode),
      P.toggle('--color'),
      str('--key', { secret: true }),
    )
    const { questions, value } = await run(parser, '', ['x', 'b', false, 'k'])
    expect(value).toEqual(['x', 'b', false, 'k'])
    expect(questions).toEqual([
      { _tag: 'Text', name: '--name', help: 'who runs t', error: '', isSecret: false },
      {
        _tag: 'Menu',
        name: 'mode',
        help: '',
        error: '',
        items: [{ value: 'a', description: 'the first' }, { value: 'b' }],
      },
      { _tag: 'YesNo', name: '--color', help: '', error: '' },
      { _tag: 'Text', name: '--key', help: '', error: '', isSecret: true },
    ])
  })

  test('show the usual error for a bad answer, and come again', async () => {
    expect(await run(int(['-p', '--port']), '', ['x', '', '80'])).toMatchObject({
      value: 80,
      errors: [
        "t: error: argument -p/--port: invalid int value: 'x'",
        "t: error: argument -p/--port: invalid int value: ''",
      ],
    })
  })

  test('hold no control characters', async () => {
    const parser = P.tuple(P.option('--a', V.choice(['\x1b[2J', '']), { help: 'x\x07' }), int('--n'))
    const { questions, value, commandLine } = await run(parser, '', ['\\x1b[2J', '\x1b]0;', '1'])
    expect([value, commandLine]).toEqual([['\x1b[2J', 1], String.raw`t --a $'\x1b[2J' --n 1`])
    expect(JSON.stringify(questions)).not.toContain('\\u00')
  })

  test('a required flag is a yes or a no, and no leaves the usual error', async () => {
    await expectLine(on('--yes'), '', [true], '--yes', 't --yes')
    expect((await run(on('--yes'), '', [false])).stop.errors).toMatchObject([{ _tag: 'Missing' }])
  })

  test('an answer of the wrong kind is a bug in the asker', async () => {
    await expect(run(P.toggle('--a'), '', ['yes'])).rejects.toThrow("the answer to '--a' has to be a boolean")
    await expect(run(P.option('--a', V.choice(['x', 'y'])), '', ['z'])).rejects.toThrow('one of x, y')
  })
})

describe('choices', () => {
  const kind = (word) => P.option('--auth', V.choice([word]), { help: `by ${word}` })
  const auth = P.oneOf([
    P.struct({ kind: kind('none') }),
    P.struct({ kind: kind('token'), token: str('--token'), ttl: maybe(int('--ttl')) }),
    P.hidden(P.struct({ kind: kind('debug') })),
  ])

  test('a menu has the visible branches, and then only the chosen one is asked for', async () => {
    const value = { kind: 'token', token: 'k', ttl: null }
    const { questions } = await expectLine(
      auth,
      '',
      ['--auth token --token TOKEN', 'k'],
      value,
      't --auth token --token k',
    )
    expect(questions[0].items).toEqual([
      { value: '--auth none', description: 'by none' },
      { value: '--auth token --token TOKEN', description: 'by token' },
    ])
  })

  test('a branch that the line has begun needs no menu', async () => {
    const { names } = await run(auth, '--auth token', ['k'])
    expect(names).toEqual(['--token'])
  })

  test('options that fit several branches leave a menu of those', async () => {
    const parser = P.oneOf([
      P.tuple(str('--name'), int('--id')),
      P.tuple(str('--name'), str('--url'), on('-f')),
      on('--all'),
    ])
    const script = ['--name NAME --url URL -f', 'u']
    const { questions } = await expectLine(parser, '--name x', script, ['x', 'u', '-f'], 't --name x --url u -f')
    expect(labels(questions[0])).toEqual(['--name NAME --id ID', '--name NAME --url URL -f'])
  })

  test('a flag that was picked needs no second question', () =>
    expectLine(P.oneOf([on('--up'), on('--down')]), '', ['--down'], '--down', 't --down'))

  test('a branch of positionals is asked for whole', () =>
    expectLine(P.oneOf([arg('a'), P.tuple(arg('b'), arg('c'))]), '', ['b c', '1', '2'], ['1', '2'], 't 1 2'))

  test('an answer that another branch would take is asked again', async () => {
    const parser = P.oneOf([P.argument('id', V.int), arg('name')])
    const { value, errors } = await run(parser, '', ['name', '7', 'name', 'x'])
    expect([value, errors]).toEqual(['x', ['t: error: that answer for name would be read as something else']])
  })

  test('but not without end', async () => {
    const script = ['name', '1', 'name', '2', 'name', '3', 'name']
    const { stop, unused } = await run(P.oneOf([P.argument('id', V.int), arg('name')]), '', script)
    expect([stop._tag, unused]).toEqual(['Invalid', ['name']])
  })

  test('last is asked for once', () =>
    expectLine(P.last([on('-q'), int('--level')]), '', ['--level LEVEL', '2'], 2, 't --level 2'))

  test('a choice with nothing to offer is the usual error', async () => {
    expect(await run(P.hidden(P.oneOf([on('-a'), on('-b')])), '', [])).toMatchObject({
      questions: [],
      stop: { _tag: 'Invalid' },
    })
  })
})

describe('subcommands', () => {
  const remote = sub('remote', P.subcommands([sub('add', P.tuple(arg('name'), int('--port'))), sub('list')]), {
    help: 'remotes',
  })
  const git = P.tuple(
    P.subcommands([remote, sub('gc', P.of(0), { hidden: true }), sub('log')]),
    P.inherited(str('--repo')),
  )
  const added = [{ _tag: 'remote', value: { _tag: 'add', value: ['o', 22] } }, 'r']

  test('are menus at any depth, without the hidden ones', async () => {
    const { questions } = await expectLine(
      git,
      '',
      ['remote', 'add', 'o', '22', 'r'],
      added,
      't --repo r remote add o --port 22',
    )
    expect(questions.slice(0, 2).map(labels)).toEqual([
      ['remote', 'log'],
      ['add', 'list'],
    ])
  })

  test("each answer goes in its own command's part of the line", () =>
    expectLine(git, 'remote add o', ['22', 'r'], added, 't --repo r remote add o --port 22'))

  test('a default subcommand is not asked for, but what it lacks is', () => {
    const parser = P.tuple(
      str('--a'),
      P.subcommands([sub('run', P.tuple(P.flag('-f'), arg('file')))], { default: 'run' }),
    )
    return Promise.all([
      expectLine(parser, '', ['1', 'x'], ['1', { _tag: 'run', value: [false, 'x'] }], 't --a 1 x'),
      expectLine(parser, '-f', ['1', 'x'], ['1', { _tag: 'run', value: [true, 'x'] }], 't --a 1 -f x'),
    ])
  })

  test('a lazy one is built only once it is chosen', async () => {
    const built = []
    const lazy = (name) =>
      sub(
        name,
        P.lazy(() => built.push(name) && arg('x')),
      )
    expect((await run(P.subcommands([lazy('a'), lazy('b')]), '', ['b', '1'])).value).toEqual({ _tag: 'b', value: '1' })
    expect(built).toEqual(['b'])
  })

  test("an answer that is a subcommand's name stays a word", () =>
    expectLine(P.oneOf([arg('note'), P.subcommands([sub('stop')])]), '', ['note', 'stop'], 'stop', 't -- stop'))

  test('one that shows help when it is empty can be chosen', () =>
    expectLine(
      P.subcommands([sub('a', arg('x'), { helpOnEmpty: true })]),
      '',
      ['a', '1'],
      { _tag: 'a', value: '1' },
      't a 1',
    ))
})

describe('repetition', () => {
  test('offers another round until the user declines', () =>
    expectLine(P.some(str('--tag')), '', ['a', true, 'b', false], ['a', 'b'], 't --tag a --tag b'))

  test('asks for the fewest rounds, and offers no more than the most', async () => {
    await expectLine(P.between(2, 3)(arg('x')), '', ['a', 'b', true, 'c'], ['a', 'b', 'c'], 't a b c')
    await expectLine(P.between(3, 5)(str('-x')), '-x a', ['b', 'c'], ['a', 'b', 'c'], 't -x a -x b -x c')
  })

  test('words that were typed count towards the fewest, and a bad one is the usual error', async () => {
    const numbers = P.between(2, 3)(P.argument('n', V.int))
    await expectLine(numbers, '1', ['2'], [1, 2], 't 1 2')
    expect((await run(numbers, 'x', ['2'])).questions).toEqual([])
  })

  test('a list before another positional keeps its words', () =>
    expectLine(P.tuple(P.some(arg('from')), arg('to')), '', ['a', true, 'b', false, 'c'], [['a', 'b'], 'c'], 't a b c'))

  test('an answer joins the round that lacks it', () =>
    expectLine(
      P.many(P.tuple(str('-i'), str('-o'))),
      '-i a -i b -o y -i c',
      ['x', 'z'],
      [
        ['a', 'x'],
        ['b', 'y'],
        ['c', 'z'],
      ],
      't -i a -o x -i b -o y -i c -o z',
    ))

  test('a round is never empty', () =>
    expectLine(
      P.oneOf([P.some(P.flag('--up')), P.some(P.flag('--down'))]),
      '',
      ['--down', true, false],
      [true, true],
      't --down --down',
    ))

  test('a round that a variable or a config began is typed whole, since an answer would hide what they gave', async () => {
    const servers = P.some(P.struct({ host: str('--host', { env: 'HOST' }), port: int('--port') }))
    await expectLine(servers, '', ['1'], [{ host: 'h', port: 1 }], 't --host h --port 1', { env: { HOST: 'h' } })
    const both = [
      { host: 'a', port: 1 },
      { host: 'b', port: 2 },
    ]
    await expectLine(servers, '', ['1', '2'], both, 't --host a --port 1 --host b --port 2', {
      config: { host: ['a', 'b'] },
    })
  })

  test("and a path in it still starts from its file's folder", async () => {
    const sites = P.some(P.tuple(P.option('--root', V.path({ relativeTo: 'source' })), int('--port')))
    const context = { readFile: () => E.right('{ "root": "www" }') }
    const { value, commandLine } = await run(
      P.tuple(P.configFile('--config'), sites),
      '--config etc/t.json',
      ['1'],
      context,
    )
    expect([value[1], commandLine]).toEqual([[['etc/www', 1]], 't --config etc/t.json --root etc/www --port 1'])
  })

  test('rounds are not added to those of a variable', async () => {
    const { questions, stop } = await run(P.between(2, 2)(str('-x', { env: 'X' })), '', ['b'], { env: { X: 'a' } })
    expect([questions, stop._tag]).toEqual([[], 'Invalid'])
  })
})

describe('options of several values', () => {
  test('a tuple is asked for word by word', async () => {
    const size = P.option('--size', V.tuple(V.int, V.int), { metavar: ['W', 'H'] })
    const { names } = await expectLine(size, '', ['4', '-3'], [4, -3], 't --size 4 -3')
    expect(names).toEqual(['--size W (1/2)', '--size H (2/2)'])
  })

  test.each([
    [V.oneOrMore(V.string), ['a', true, 'b', false], ['a', 'b'], 't f --x a b'],
    [V.oneOrMore(V.string), ['-a', false], ['-a'], 't f --x=-a'],
    [V.zeroOrMore(V.string), [false], [], 't f --x'],
    [V.zeroOrOne(V.int), [true, '1'], O.some(1), 't f --x 1'],
    [V.rest, ["ls -l 'a b'"], ['ls', '-l', 'a b'], "t f --x ls -l 'a b'"],
    [V.until(';'), ['rm -- {}'], ['rm', '--', '{}'], "t f --x rm -- '{}' ';'"],
  ])('%#', (reader, script, value, line) =>
    expectLine(P.tuple(arg('file'), P.option('--x', reader)), 'f', script, ['f', value], line),
  )

  test('an open quote is asked again', async () => {
    expect(await run(P.option('--x', V.rest), '', ["a 'b", 'a'])).toMatchObject({
      value: ['a'],
      errors: ['t: error: a quote is not closed'],
    })
  })

  test('a list on the line does not swallow an answer', async () => {
    const tags = P.option('--tags', V.oneOrMore(V.string))
    await expectLine(P.tuple(tags, arg('file')), '--tags a b', ['f'], [['a', 'b'], 'f'], 't f --tags a b')
    await expectLine(
      P.tuple(tags, P.subcommands([sub('go')])),
      '--tags a',
      ['go'],
      [['a'], { _tag: 'go', value: 0 }],
      't --tags a -- go',
    )
  })

  test('words that no line can hold go through the config', async () => {
    expect(await run(P.option('--pair', V.tuple(V.string, V.string)), '', ['-h', '--'])).toMatchObject({
      value: ['-h', '--'],
      commandLine: 't',
      notes: ['and in the config: pair = ["-h","--"]'],
    })
  })
})

describe('an answer stays a value', () => {
  const words = ['', '-', '--', '-h', '--help', '--name=x', '-1', '@file', 'a b', "it's", '$(x)', '=', ' x ', 'go']
  const opened = []
  const context = { readFile: (path) => opened.push(path) && E.right('--help') }
  const parser = P.tuple(arg('a'), str(['-n', '--name']), arg('b'), str('-s'), P.subcommands([sub('go', arg('c'))]))
  const command = P.command('t', parser, { argumentFiles: { prefix: '@' } })

  test.each(words)('%j', async (word) => {
    const { value, commandLine, errors } = await run(command, '', [word, word, word, word, 'go', word], context)
    expect([value, errors, opened]).toEqual([[word, word, word, word, { _tag: 'go', value: word }], [], []])
    expect(P.parse(command)(P.splitLine(commandLine).right.slice(1))).toEqual(E.right(value))
  })

  test('before a `--` or a rest that was typed', async () => {
    await expectLine(P.tuple(str('--a'), arg('x')), '-- -x', ['1'], ['1', '-x'], 't --a 1 -- -x')
    await expectLine(P.tuple(str('--a'), arg('x'), P.rest('r')), 'ls -l', ['1'], ['1', 'ls', ['-l']], 't --a 1 ls -l')
  })

  test('beside an argument file, which is read once', async () => {
    let reads = 0
    const readFile = () => E.right(reads++ === 0 ? '--a\n1\n' : '')
    const tool = P.command('t', P.tuple(str('--a'), str('--b')), { argumentFiles: { prefix: '@' } })
    expect(await run(tool, '@args', ['2'], { readFile })).toMatchObject({
      value: ['1', '2'],
      commandLine: 't @args --b 2',
    })
  })
})

describe('a setting', () => {
  test('is given as its variable', async () => {
    const { value, commandLine, names } = await run(P.setting(V.string, { env: 'REGION' }), '', ['eu west'])
    expect([value, commandLine, names]).toEqual(['eu west', "REGION='eu west' t", ['REGION']])
  })

  test("or as its key, in its command's table and beside what is there", async () => {
    const parser = P.subcommands([
      sub('db', P.tuple(P.setting(V.int, { key: 'pool.size' }), P.setting(V.int, { key: 'pool.idle' }))),
    ])
    expect(await run(parser, 'db', ['5'], { config: { db: { pool: { idle: 1 } } } })).toMatchObject({
      value: { _tag: 'db', value: [5, 1] },
      notes: ['and in the config: db.pool.size = "5"'],
    })
  })

  test('can be empty only through a key, since an empty variable is unset', async () => {
    expect((await run(P.setting(V.string, { env: 'A', key: 'a' }), '', [''])).value).toBe('')
    expect(await run(P.setting(V.string, { env: 'A' }), '', ['', 'x'])).toMatchObject({
      value: 'x',
      errors: [expect.any(String)],
    })
  })
})

describe('rules across values', () => {
  const span = P.validate(([from, to]) => (from <= to ? E.right(to - from) : E.left('from is after to')))(
    P.tuple(int('--from'), int('--to')),
  )

  test('the last question comes again', async () => {
    expect(await run(span, '', ['5', '1', '9'])).toMatchObject({
      value: 4,
      names: ['--from', '--to', '--to'],
      errors: ['t: error: from is after to'],
    })
  })

  test('and then every question that a rule sees', async () => {
    const { value, names } = await run(P.tuple(str('--a'), span), '', ['a', '5', '1', '2', '0', '2'])
    expect([value, names]).toEqual([
      ['a', 2],
      ['--a', '--from', '--to', '--to', '--from', '--to'],
    ])
  })

  test('one that the line breaks already is the usual error', async () => {
    expect(await run(P.tuple(str('--a'), span), '--from 2 --to 1', ['a'])).toMatchObject({
      questions: [],
      stop: { _tag: 'Invalid' },
    })
  })
})

describe('secrets', () => {
  const token = str(['-t', '--token'], { secret: true })

  test.each([
    ['', ['hunter2', 'x'], 't --a x'],
    ['--token hunter2', ['x'], 't --a x'],
    ['--tok=hunter2 -v', ['x'], 't -v --a x'],
    ['-vthunter2', ['x'], 't -v --a x'],
    ['-vt hunter2 -t=hunter2', ['x'], 't -v --a x'],
  ])('the closing line of %j leaves the option out', async (line, script, commandLine) => {
    const outcome = await run(P.tuple(token, str('--a'), P.flag('-v')), line, script)
    expect(outcome).toMatchObject({ commandLine, notes: ['left out as secret: --token'] })
    expect(outcome.value[0]).toBe('hunter2')
  })

  test.each([
    ['--pw:hunter22 a.txt b.txt', 't a.txt b.txt --a x'],
    ['a.txt -vp:hunter22 b.txt', 't a.txt -v b.txt --a x'],
    ['-sv --pw=hunter22 -e=hunter22 hunter22 ; a.txt', 't -v a.txt --a x'],
  ])('no other token goes with the secrets of %j', async (line, commandLine) => {
    const secret = { secret: true }
    const secrets = P.tuple(
      str(['-p', '--pw'], secret),
      P.flag('-s', secret),
      maybe(P.option('-e', V.until(';'), secret)),
    )
    const tool = P.command('t', P.tuple(secrets, P.flag('-v'), P.many(arg('file')), str('--a')), {
      valueSeparator: ':',
    })
    expect((await run(tool, line, ['x'])).commandLine).toBe(commandLine)
  })

  test('one that `unless` or `last` made needless is not shown', async () => {
    const unless = P.unless(on('--list'))(P.tuple(token, arg('pin', { secret: true }), str('--a')))
    expect((await run(unless, '-t hunter2 --list hunter2', [])).commandLine).toBe("t --list '<pin>'")
    expect((await run(P.last([token, on('--open')]), '-t hunter2 --open', [])).commandLine).toBe('t --open')
  })

  test('a secret word never moves to a public positional of the same name', async () => {
    const parser = P.tuple(P.some(arg('word')), P.some(arg('word', { secret: true })))
    const { commandLine = '', errors } = await run(parser, 'a', ['hunter2', true, 'hunter3', false])
    expect([commandLine, errors]).toEqual([
      expect.not.stringContaining('hunter'),
      [expect.stringContaining('something else')],
    ])
  })

  test('a name that is secret in another branch is left out too', async () => {
    const parser = P.oneOf([P.tuple(on('--login'), token), P.tuple(on('--look'), str('--token'))])
    const { questions, commandLine } = await run(parser, '--look', ['hunter2'])
    expect([questions[0].isSecret, commandLine]).toEqual([true, 't --look'])
  })

  test("a variable's secret that had to be typed is not shown", async () => {
    const logins = P.some(P.tuple(str('--pw', { env: 'PW', secret: true }), str('--user')))
    expect(await run(logins, '', ['ada'], { env: { PW: 'hunter2' } })).toMatchObject({
      value: [['hunter2', 'ada']],
      commandLine: 't --user ada',
    })
  })

  test('an option that ends a list keeps its place', async () => {
    const parser = P.tuple(P.option('--tags', V.oneOrMore(V.string)), token, P.many(arg('file')), str('--a'))
    expect((await run(parser, '--tags a -t hunter2 f', ['x'])).commandLine).toBe("t --tags a '-t=<TOKEN>' f --a x")
  })

  test('one whose name ends an argument file is not shown', async () => {
    const tool = P.command('t', P.tuple(token, str('--a')), { argumentFiles: { prefix: '@' } })
    const { commandLine } = await run(tool, '@f hunter2', ['x'], { readFile: () => E.right('--token') })
    expect(commandLine).toBe("t @f '<TOKEN>' --a x")
  })

  test('a positional, a rest and a setting are not shown either', async () => {
    const parser = P.tuple(
      P.setting(V.string, { env: 'KEY', secret: true }),
      arg('pin', { secret: true }),
      P.rest('more', { secret: true }),
    )
    expect(await run(parser, '1234 -- a b', ['k'])).toMatchObject({
      commandLine: "t '<pin>' -- '<more>' '<more>'",
      notes: ['left out as secret: pin, more, KEY'],
    })
  })

  test('a bad one is in no error, and its choices are in no menu', async () => {
    const echo = V.make('key', (word) => (word === 'ok' ? E.right(word) : E.left(`${word} is wrong`)))
    const parser = P.tuple(
      P.option('--key', echo, { secret: true }),
      P.option('--pin', V.choice(['1', '2']), { secret: true }),
    )
    const { questions, errors } = await run(parser, '', ['hunter2', 'ok', '1'])
    expect([errors.length, questions.at(-1)._tag]).toEqual([1, 'Text'])
    expect(JSON.stringify(questions)).not.toContain('hunter2')
  })

  test("nor in a rule's own message", async () => {
    const { errors } = await run(P.validate((word) => E.left(`${word} is weak`))(token), '', ['hunter2'])
    expect([errors.length, errors.join()]).toEqual([1, expect.not.stringContaining('hunter2')])
  })

  test("a URL's password is masked", async () => {
    expect((await run(P.option('--db', V.url), '', ['pg://u:hunter2@h/db'])).commandLine).toBe(
      "t --db 'pg://u:***@h/db'",
    )
  })
})

describe('giving up', () => {
  const parser = P.command('t', P.tuple(str('--a'), str('--b')))

  test('Ctrl-C is code 130', async () => {
    expect((await run(parser, '', ['x', { _tag: 'Interrupted' }])).stop).toEqual({ _tag: 'Exit', exitCode: 130 })
  })

  test('the end of input is the error of the line as it was typed', async () => {
    expect((await run(parser, '', ['x'])).stop).toEqual(P.parse(parser)([]).left)
  })
})

test('the note on an answered key spells it for the file that reads it', async () => {
  const key = P.setting(V.string, { key: 'k' })
  const notesOf = async (parser) => (await askForMissing(P.command('t', parser), () => 'v')(['go'])).right.notes
  const go = (parser) => P.subcommands([P.command('go', parser)])
  expect(await notesOf(P.tuple(P.configFile('-c'), go(key)))).toEqual(['and in the config: go.k = "v"'])
  expect(await notesOf(go(P.tuple(P.configFile('-c'), key)))).toEqual(['and in the config: k = "v"'])
})
