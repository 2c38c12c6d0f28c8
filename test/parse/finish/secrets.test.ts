import { inspect } from 'node:util'
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { complete } from 'fp-argparse/completion'
import { jsonSchema } from 'fp-argparse/data'
import { formatMan, formatMarkdown } from 'fp-argparse/manual'
import { main } from 'fp-argparse/node'
import { fakeHost } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test, vi } from 'vitest'
import { decisions, runs } from '../../support/grammars.js'
import { arg, commandOf, errors, hints, int, maybe, on, read, str } from '../../support/lines.js'

const MARK = 'Zq7Xj4Wk9Yb2'
const secret = true

/** Any four characters of the marker in a row, in any case. */
const TRACES = new RegExp(Array.from({ length: 9 }, (_, at) => MARK.slice(at, at + 4)).join('|'), 'i')

const contextOf = ({ env = {}, files = {}, config = undefined } = {}) => ({
  env,
  config,
  readFile: (path) => E.right(files[path]),
  stat: () => undefined,
})

/** All that a program could print or log of a parse, but for its value. */
const outputOf = (command, argv, world?) => {
  const result = P.parseWithWarnings(command, contextOf(world))(argv)
  const data = E.isLeft(result) ? result.left : result.right.warnings
  const { stdout = '', stderr } = E.isLeft(result) ? P.render(data) : { stderr: P.formatWarnings(command, data) }
  return [stdout, stderr, JSON.stringify(data), inspect(data, { depth: null })].join('\n')
}

/** What is printed when a handler fails with a message about its value. */
const failureOf = async (parser, argv, say) => {
  const host = fakeHost(argv)
  await main(commandOf(parser), (value) => E.left(say(value)), { host })
  return host.written().stderr
}

const token = str(['-t', '--token'], { secret })
const tool = P.tuple(P.flag(['-v', '--verbose']), maybe(int(['-n', '--number'])), maybe(str('--topic')), maybe(token))

describe("a secret's own error", () => {
  const refusing = (message) =>
    P.option(
      '-k',
      V.make('key', (word) => E.left(message(word))),
      { secret },
    )

  test('keeps all but the word', () => {
    const pin = int('--pin', { secret, env: 'PIN' })
    expect(errors(pin, '--pin x')).toEqual(["argument --pin: invalid int value: '***'"])
    expect(errors(pin, '', { env: { PIN: 'x' } })).toEqual([
      "argument --pin: invalid int value: '***' (from environment variable PIN)",
    ])
  })

  test.each([
    [(word) => `${word} is too short`, '*** is too short'],
    [(word) => `${word.slice(0, 6)}... is unknown`, '***... is unknown'],
    [(word) => `no ${word.toUpperCase()}`, 'no ***'],
    [() => 'must start with sk-', 'must start with sk-'],
  ])("is taken out of a reader's message: %#", (message, shown) => {
    expect(errors(refusing(message), ['-k', MARK])).toEqual([`argument -k: ${shown}`])
  })

  test('a short one is masked only as a whole word', () => {
    expect(
      errors(
        refusing((word) => `bad value ${word}`),
        '-k a',
      ),
    ).toEqual(['argument -k: bad value ***'])
  })

  test.each([V.choice([MARK]), V.list(V.choice([MARK])), V.oneOf([V.int, V.choice([MARK])])])(
    'lists no choices: %#',
    (reader) => expect(errors(P.option('-k', reader, { secret }), '-k x')).toEqual([expect.not.stringMatching(TRACES)]),
  )

  test('gets no guess, and no detail from a library', () => {
    expect(hints(P.option('-k', V.choice(['alpha']), { secret }), '-k alpah')).toEqual([])
    expect(hints(P.option('-k', V.json, { secret }), ['-k', MARK])).toEqual([])
  })
})

test.each([
  ['typed', ['--password', MARK], {}],
  ['from a variable', [], { env: { PASSWORD: MARK } }],
  ['from a config', [], { config: { password: MARK } }],
  ['a default', [], {}],
])("a rule's message has no secret that is %s", (kind, argv, world) => {
  const password = P.withDefault(kind === 'a default' ? MARK : 'none')(str('--password', { secret, env: 'PASSWORD' }))
  const login = P.validate((pair) => E.left(`refused ${pair.join(':')}`))(P.tuple(arg('user'), password))
  expect(errors(login, ['ada', ...argv], world)).toEqual(['refused ada:***'])
})

describe('near misses', () => {
  test.each([
    ['--tokne @', '--tokne ***'],
    ['--tokne=@', '--tokne=***'],
    ['--tkn @', '--tkn ***'],
    ['--api-token @', '--api-token ***'],
    ['--password @', '--password ***'],
    ['--token@', '--token***'],
    ['--token:@', '--token:***'],
    ['--token= @', '***'],
    ['--token = @', '***'],
    ['--token half @', '***'],
    ['-token @', '***'],
    ['—token @', '—token ***'],
    ['token=@', 'token=***'],
    ['TOKEN=@', 'TOKEN=***'],
    ['-T @', '-T ***'],
    ['-T@', '-T***'],
    ['-vT@', '-T***'],
    ['-- --token @', '--token ***'],
  ])('%s', (line, shown) => {
    expect(errors(tool, line.replace('@', MARK))).toEqual([`unrecognized arguments: ${shown}`])
  })

  test('still get their hints', () => {
    expect(hints(tool, `--tokne=${MARK}`)).toEqual(["did you mean '--token' instead of '--tokne'?"])
    expect(hints(tool, `--token${MARK}`)).toEqual(["did you mean '--token' instead of '--token***'?"])
    expect(hints(tool, `--token -${MARK}`)).toEqual(["to pass '***' as the value, write '--token=***'"])
  })

  test.each([
    '--to=@',
    '--to @',
    '--token -v@',
    '--token -n@',
    '--token --number=@',
    'token @',
    '--token -v @',
    '--token --token=abcd -n@',
    '--tokne --token=abcd --pin=@',
    '--token -- @',
    '--topic --token=@',
    '-n token @',
    '-n=token @',
    '-n token -@',
    '--topic token @',
    '-n5--token @',
    '-nt @',
    '-nt@',
    '-vn5t @',
    '--number=5--token=@',
    '--number=TOKEN=@',
  ])('%s shows nothing', (line) =>
    expect(outputOf(commandOf(tool), line.replace('@', MARK).split(' '))).not.toMatch(TRACES),
  )

  test.each([
    ['--numbr 80', 'unrecognized arguments: --numbr 80'],
    ['--bogus 80', 'unrecognized arguments: --bogus 80'],
    ['--token abcd -n ten', "argument -n/--number: invalid int value: 'ten'"],
    [
      '--topic token --bogus -n ten',
      "argument -n/--number: invalid int value: 'ten'",
      'unrecognized arguments: --bogus',
    ],
    ['extra --token abcd', 'unrecognized arguments: extra'],
  ])('what is no secret is shown: %s', (line, ...all) => expect(errors(tool, line)).toEqual(all))

  test.each([maybe, P.many])('an option that lost its value may have taken a secret positional: %#', (held) => {
    const login = P.tuple(int('-n'), arg('user'), held(arg('token', { secret })))
    expect(errors(login, `ada -n ${MARK}`)).toEqual(["argument -n: invalid int value: '***'"])
    const commands = P.subcommands([P.command('login', login)])
    expect(errors(commands, `-n ${MARK} login`)).toEqual(['unrecognized arguments: -n ***'])
  })

  test("a passphrase with a secret's name in it is masked from its start", () => {
    const login = P.tuple(P.argument('count', V.int), arg('password', { secret }))
    expect(outputOf(commandOf(login), [`${MARK} password`])).not.toMatch(TRACES)
  })

  test("a prefix of a public name may have been meant as a secret's", () => {
    const parser = P.tuple(maybe(int('--topic')), maybe(P.setting(V.string, { env: 'TOKEN', secret })))
    expect(errors(parser, `--to ${MARK}`)).toEqual(["argument --topic: invalid int value: '***'"])
    expect(errors(parser, '--topic ten')).toEqual(["argument --topic: invalid int value: 'ten'"])
  })

  test("a setting's value is masked when it is typed as an option", () => {
    const setting = P.setting(V.string, { env: 'SHIP_API_KEY', secret })
    expect(errors(maybe(setting), `--api-key ${MARK}`)).toEqual(['unrecognized arguments: --api-key ***'])
  })

  test('a name and a value are parted where the command parts them', () => {
    const command = commandOf(str('/token', { secret }), { prefixChars: '/', valueSeparator: ':' })
    expect(errors(command, `/tokne:${MARK}`).at(-1)).toBe('unrecognized arguments: /tokne:***')
  })
})

describe('a lazy command that the line does not reach stays unbuilt, so its secrets are unknown', () => {
  const build = vi.fn(() => str(['-p', '--pin'], { secret }))
  const parser = P.subcommands([P.command('login', P.lazy(build)), P.command('status', maybe(int('--number')))])

  test.each([
    ['--pin @', '--pin ***'],
    ['--pin=@', '--pin=***'],
    ['--pin@', '--pin***'],
    ['--pin -@', '--pin ***'],
    ['-p@', '-p***'],
    ['--bogus', '--bogus'],
    ['--numbr 80', '--numbr 80'],
    ['one two', 'one two'],
  ])('status %s', (line, shown) => {
    expect(errors(parser, `status ${line.replace('@', MARK)}`)).toEqual([`unrecognized arguments: ${shown}`])
    expect(build).not.toHaveBeenCalled()
  })

  test.each(['status --num=ten', 'status --number -1.5'])('a value of its own option is shown: %s', (line) =>
    expect(errors(parser, line).join()).toMatch(/invalid int value: '(ten|-1.5)'/),
  )

  test('an unknown command is shown', () => expect(errors(parser, 'nosuch')[0]).toContain("'nosuch'"))

  test("a decoder's message is withheld", () => {
    const decode = (text) => JSON.parse(text)
    const command = commandOf(P.tuple(P.configFile('-c', { decode }), parser))
    expect(outputOf(command, ['-c', 'a', 'status'], { files: { a: MARK } })).not.toMatch(TRACES)
    expect(build).not.toHaveBeenCalled()
  })
})

test('a secret flag has no value, so what follows it is shown', () => {
  expect(errors(P.flag('--unsafe', { secret }), '--unsafe extra')).toEqual(['unrecognized arguments: extra'])
})

describe('a hint sees a masked word as its mask', () => {
  const commands = P.subcommands([P.command('deploy', P.of(0))])

  test.each([
    [P.tuple(maybe(P.toggle('--cache')), maybe(token)), '--token --cache false'],
    [P.tuple(P.option('--keys', V.oneOrMore(V.string), { secret }), commands), '--keys a deploy'],
    [P.tuple(maybe(token), maybe(arg('folder')), commands), '--token half deplyo'],
    [P.tuple(P.flag('-v'), P.many(P.argument('pin', V.int, { secret }))), '-- -v'],
  ])('%#', (parser, line) => expect(hints(parser, line).filter((hint) => !hint.startsWith('to pass'))).toEqual([]))

  test('and a warning names no option that it is like', () => {
    const parser = P.tuple(P.flag('--force'), arg('phrase', { secret }))
    expect(outputOf(commandOf(parser), [`--force ${MARK}`])).not.toMatch(TRACES)
    expect(outputOf(commandOf(P.tuple(P.flag('--force'), token)), ['--token', '—force'])).not.toContain('force')
  })
})

test('a long run of words after a secret is masked to its end, and one after a public option is not', () => {
  const words = Array.from({ length: 20_000 }, (_, n) => `w${n}`)
  const strays = (...start) => new Set(P.parse(commandOf(tool))([...start, ...words]).left.errors[0].words)
  expect(strays('--token', 'abcd')).toEqual(new Set(['***']))
  expect(strays('--token', 'abcd', '-v')).toEqual(new Set(words))
})

test('a line of very many unknown options is masked rather than studied', () => {
  const argv = [...Array.from({ length: 6000 }, (_, n) => `--x${n}`), '--tokne', MARK]
  expect(outputOf(commandOf(tool), argv)).not.toMatch(TRACES)
})

describe('files', () => {
  const decode = (text) => {
    throw new Error(`at line 2, column 3: ${text}`)
  }

  test.each([
    ['JSON', {}, `{ "token": ${MARK} }`],
    ['another format', { decode }, `token: ${MARK}`],
    ['a mistyped key', {}, `{ "tokne": "${MARK}" }`],
    ['a key that runs on into its value', {}, `{ "token: ${MARK}": null, "token=${MARK}": 1 }`],
    ['a key that is set twice', {}, `{ "token": "${MARK}", "token": "${MARK}" }`],
  ])('a config: %s', (_, info, text) => {
    const command = commandOf(P.tuple(P.configFile('-c', info), token))
    expect(outputOf(command, ['-c', 'a'], { files: { a: text } })).not.toMatch(TRACES)
  })

  test.each([`--token ${MARK}`, `-v -t ${MARK}`, `--token \n${MARK}`, `  "token": "${MARK}",`, `--token\n@${MARK}`])(
    'an argument file: %j',
    (text) => {
      const command = commandOf(tool, { argumentFiles: { prefix: '@' } })
      expect(outputOf(command, ['@a'], { files: { a: text } })).not.toMatch(TRACES)
    },
  )
})

describe('a password in a URL needs no declaring', () => {
  test.each([
    ['postgres://ada:@@db/app', 'postgres://ada:***@db/app'],
    ['ada:@@db:5432/app', 'ada:***@db:5432/app'],
    ['https://ghp_0123456789@@example.com/a.git', 'https://***@example.com/a.git'],
    ['redis://:@@db', 'redis://:***@db'],
    ['https://ada:a/b@c#@@db/', 'https://ada:***@db/'],
    ['jdbc:mysql://db/app?user=ada&password=@&ssl=1', 'jdbc:mysql://db/app?user=ada&password=***&ssl=1'],
    ['postgres://db/app?sslpassword=@&ssl=1', 'postgres://db/app?sslpassword=***&ssl=1'],
    ['https://example.com/?access_token=@&a=1', 'https://example.com/?access_token=***&a=1'],
    ['host=db password=@ port=1', 'host=db password=*** port=1'],
    ['host=db password = a&b;@ port=1', 'host=db password = *** port=1'],
    ["host=db sslpassword='a\\' @' port=1", 'host=db sslpassword=*** port=1'],
    ['Server=db;Password=a @;User Id=ada', 'Server=db;Password=***;User Id=ada'],
    ['Driver=x;PWD={a;@};UID=ada', 'Driver=x;PWD=***;UID=ada'],
    ['password=@', 'password=***'],
  ])('%s', (url, shown) => {
    const word = url.replace(/@(?=[@&;'} ]|$)/, MARK)
    expect(errors(P.of(0), [word])).toEqual([`unrecognized arguments: ${shown}`])
    expect(P.formatFailure(commandOf(P.of(0)), `no ${word} here`)).toBe(`t: error: no ${shown} here\n`)
  })

  test.each([
    'https://db:443/@scope/pkg',
    'git@example.com:a/b',
    'https://ada@example.com/a.git',
    'http://[::1]:80/a@b',
    'file:///C:/a@b',
    'npm:a@1.2',
    'mailto:ada@example.com',
    'node:22@sha256:1a',
    '--ask-password=always',
    'host=db passfile=a',
    'https://db/?tokens=3',
  ])('%s has none', (word) => expect(errors(P.of(0), [word])).toEqual([`unrecognized arguments: ${word}`]))

  test('nor is it shown in a default', () => {
    const url = `postgres://ada:${MARK}@db/app`
    const help = 'is %(default)s, %(default)r'
    const parser = P.tuple(
      P.withDefault(new URL(url))(P.option('--url', V.url, { help: 'where' })),
      P.withDefault([url])(P.many(str('--replica', { help }))),
      P.withDefault(`host=db password=${MARK}`)(str('--dsn', { help })),
      maybe(P.option('--bare', V.whenBare(url)(V.string), { help: 'is %(const)s' })),
    )
    const command = commandOf(parser, { layout: { showDefaults: true } })
    expect(P.formatHelp(command)).toContain('where (default: postgres://ada:***@db/app)')
    const output = [
      P.formatHelp(command),
      formatMan(command),
      formatMarkdown(command),
      P.describe(command),
      jsonSchema(command),
    ]
    expect(inspect(output, { depth: null })).not.toMatch(TRACES)
  })

  test.each([
    ['a list that cuts it', V.list(V.url)],
    ["a library's detail", V.json],
    ['a message with the password alone', V.make('x', (word) => E.left(`weak: ${new URL(word).password}`))],
  ])('%s', (_, reader) => {
    const url = `pg://a:${MARK},${MARK}@h`
    const command = commandOf(P.option('--db', reader, { env: 'DB' }))
    expect(outputOf(command, ['--db', url]) + outputOf(command, [], { env: { DB: url } })).not.toMatch(TRACES)
  })
})

describe('a marker that is planted as a secret appears in no output', () => {
  const echo = V.make('key', (word) => E.left(`bad key ${word}, or ${word.toLowerCase()}`))
  const READERS = [V.string, V.int, V.json, V.url, V.choice(['a']), V.list(V.int), V.pair(V.string, V.int), echo]
  READERS.push(V.path({ mustBe: 'file' }), V.oneOf([V.int, V.json]), V.regex)
  const SPELLINGS = ['@', '@', '@', '-@', '--@', '-v@', '-n@', '@ @', '1,@', 'k=@', '{"@', '@==', '(@']

  /** A program with its secret in one of several places, and a line and a world that give the marker to it. */
  const plant = (pick) => {
    const value = pick(SPELLINGS).replaceAll('@', MARK)
    const reader = pick(READERS)
    const kind = pick(['option', 'option', 'option', 'several', 'positional', 'setting'])
    const info = { secret, env: 'T_TOKEN', key: 'token', help: 'is %(default)s', deprecated: pick([false, true]) }
    const leaf = {
      option: P.option(['-t', '--token'], reader, info),
      several: P.option(['-t', '--token'], V.oneOrMore(reader), info),
      positional: P.argument('token', reader, info),
      setting: P.setting(reader, info),
    }[kind]
    const held = pick([(p) => p, P.optional, P.many, P.withDefaultW(MARK)])(leaf)
    const others = [P.count('-v'), maybe(int(['-n', '--number'])), maybe(str('--topic'))]
    const rule = pick([E.right, (all) => E.left(`no: ${JSON.stringify(all)}`)])
    const own = P.validate(rule)(P.tuple(...others, pick([P.of(0), maybe(P.argument('count', V.int))]), held))
    const login = P.command('login', pick([own, P.lazy(() => own)]))
    const parser = P.tuple(P.configFile('--config'), P.subcommands([login, P.command('status', maybe(arg('what')))]))
    const command = P.command('t', parser, { argumentFiles: { prefix: '@' }, layout: { showDefaults: true } })

    const typed = pick([['--token', value], [`--token=${value}`], ['-t', value], [`-t${value}`], ['-vt', value]])
    const source = kind === 'setting' ? pick(['env', 'file', 'line']) : pick(['line', 'line', 'line', 'env', 'file'])
    const words =
      source !== 'line' ? [] : kind === 'positional' ? ['1', value] : kind === 'setting' ? ['--token', value] : typed
    const config = JSON.stringify({ login: { [pick(['token', 'tokne'])]: pick([value, [value], { a: value }]) } })
    const cut = pick([0, 0, 1, 3, 17, 18, 19, 20])
    const file = cut === 0 ? config : config.slice(0, cut) + config.slice(cut + 1)
    const argv = [...(source === 'file' ? ['--config', 'c'] : []), 'login', '-n', '1', ...words, '-v']
    return { command, argv, env: source === 'env' ? { T_TOKEN: value } : {}, files: { c: file } }
  }

  /** Each takes a line, and gives it back with one slip in it. */
  const slips = (pick, below) => {
    const rename = (change) => (argv) => argv.map((word) => word.replace(/^--token/, change))
    return [
      rename((name) => {
        const at = 2 + below(5)
        return name.slice(0, at) + pick(['', 'x', name[at] + name[at]]) + name.slice(at + 1)
      }),
      rename(() => pick(['--to', '--TOKEN', '-token', '—token', '--tokne', '--auth-token', '---token', 'token'])),
      (argv) => argv.map((word) => word.replace(/^(-v?)t/, `$1${pick(['T', 'y', 'yt'])}`)),
      (argv) => argv.map((word) => (word === 'login' ? pick(['status', 'logn', 'help']) : word)),
      (argv) => [...argv.filter((word) => word !== 'login'), ...pick([[], ['login']])],
      (argv) => argv.toSpliced(below(argv.length + 1), 0, pick(['--', '-v', '--bogus', '--verbose', '--help'])),
      (argv) => argv.filter((word) => word !== '1'),
      (argv) => [...argv, ...argv.slice(-3)],
    ]
  }

  test('though an unknown option with a stray blank stands between it and its name', () => {
    const command = commandOf(maybe(str('--token', { secret })), { argumentFiles: { prefix: '@' } })
    expect(outputOf(command, ['@a'], { files: { a: `--tokne\n--bogus \n-${MARK}\n` } })).not.toMatch(TRACES)
  })

  test('however the line is broken', () => {
    const property = fc.property(decisions, decisions, (first, second) => {
      const numbers = [...first, ...second]
      const below = (n) => (numbers.shift() ?? 0) % n
      const pick = (items) => items[below(items.length)]
      const { command, argv, env, files } = plant(pick)
      const broken = Array.from({ length: below(3) }).reduce((line) => pick(slips(pick, below))(line), argv)
      const inFile = pick([undefined, undefined, '\n', ' \n', ' '])
      const world = { env, files: { ...files, a: broken.join(inFile) } }
      const output = outputOf(command, inFile ? ['@a'] : broken, world)
      expect(
        output.match(new RegExp(`.*(${TRACES.source}).*`, 'i'))?.[0].slice(0, 300),
        JSON.stringify([broken, inFile]),
      ).toBeUndefined()
    })
    fc.assert(property, runs(300))
  })

  test('nor does a hint tell what it is like, if the errors do not', () => {
    const LIKENESSES = ['true', 'false', 'login', 'logn', 'list', 'alpah', '--cache', '-v']
    const mode = P.option('--mode', V.choice(['alpha']))
    const commands = P.subcommands([P.command('login', P.subcommands([P.command('list', P.of(0))]))])
    let compared = 0
    const property = fc.property(decisions, (decided) => {
      const numbers = [...decided]
      const pick = (items) => items[(numbers.shift() ?? 0) % items.length]
      const [leaf, ...typed] = pick([
        [P.argument('key', pick([V.string, V.int]), { secret }), '@'],
        [maybe(token), '--tokne', '@'],
        [maybe(token), '--token', 'half', '@'],
        [maybe(token), '--token', '--cache', '@'],
        [P.option('--keys', V.oneOrMore(V.string), { secret }), '--keys', 'half', '@'],
      ])
      const words = pick([P.of(0), maybe(arg('folder')), arg('folder')])
      const others = [P.flag('-v'), maybe(P.toggle('--cache')), maybe(mode), words]
      const command = commandOf(P.tuple(...others, leaf, pick([P.of(0), commands])))
      const around = () => pick([[], [], ['--cache'], ['--'], ['--mode'], ['extra'], ['login']])
      const argv = [...around(), ...typed, ...around()]
      const stopWith = (text) => P.parse(command)(argv.map((word) => (word === '@' ? text : word))).left
      const likeness = pick(LIKENESSES)
      const [marked, alike] = [stopWith(likeness.replace(/\w+/, MARK)), stopWith(likeness)]
      const findingsOf = (stop) => JSON.stringify([stop?.errors, stop?.warnings])
      if (!marked || findingsOf(marked) !== findingsOf(alike) || !findingsOf(marked).includes('***')) return
      // A typo of a name is shown, even beside a secret positional, unless that has refused it.
      if (typed.length === 1 && !marked.errors.some(({ argument, at }) => argument === 'key' && argv[at] === '@'))
        return
      // Whether it helps to drop the `--` before an option that is shown depends on all that follows, as any error does.
      const isAboutShown = ({ by, word }) => by === 'droppingDashes' && argv.includes(word)
      if ([marked, alike].some(({ clues }) => clues?.some(isAboutShown))) return
      compared++
      const hidden = (stop) => [P.render(stop).stderr, stop.clues].map((each) => JSON.stringify(each ?? []))
      expect(hidden(alike), JSON.stringify([argv, likeness])).toEqual(hidden(marked))
    })
    fc.assert(property, runs(1000))
    expect(compared).toBeGreaterThan(50)
  })

  test('nor in help, a manual, a description or completion', () => {
    const reader = V.withCandidates([MARK])(V.withSamples([MARK])(V.string))
    const hidden = (leaf) => P.withDefault(MARK)(leaf)
    const info = { secret, help: 'is %(default)s', env: 'KEY' }
    const leaves = [P.option('--key', reader, info), P.argument('word', reader, info), P.setting(reader, info)]
    const command = commandOf(P.tuple(...leaves.map(hidden)), { layout: { showDefaults: true } })
    const context = { env: { KEY: MARK } }
    const completions = [['--key', ''], ['--key='], ['']].map((words) => complete(command, context)(words))
    const output = [
      P.formatHelp(command),
      formatMan(command),
      formatMarkdown(command),
      P.describe(command),
      completions,
    ]
    expect(inspect(output, { depth: null })).not.toMatch(TRACES)
  })
})

describe('a name that is secret in one branch is secret in all', () => {
  const parser = P.oneOf([
    P.tuple(on('--login'), str('--key', { secret })),
    P.tuple(on('--lookup'), P.withDefault(MARK)(P.option(['-k', '--key'], V.choice([MARK]), { help: '%(default)s' }))),
  ])

  test('in an error, and in help', () => {
    expect(errors(parser, '--lookup -k x')).toEqual(["argument -k/--key: invalid choice: '***' (choose from '***')"])
    expect(P.formatHelp(commandOf(parser)) + JSON.stringify(P.describe(commandOf(parser)))).not.toMatch(TRACES)
  })

  test("in a handler's failure", async () => {
    expect(await failureOf(parser, ['--lookup', '--key', MARK], ([, key]) => `no ${key}`)).toBe('t: error: no ***\n')
  })
})

describe('a public positional beside a secret one', () => {
  const metavar = 'VALUE'
  const count = P.argument('count', V.int, { metavar, env: 'COUNT' })
  const password = arg('password', { metavar, secret })
  const refused = (word) => `argument VALUE: invalid int value: '${word}'`

  test('shows its bad word, though the two have one label', () => {
    expect(errors(P.tuple(count, password), `ten ${MARK}`)).toEqual([refused('ten')])
    expect(errors(P.tuple(password, count), `${MARK} ten`)).toEqual([refused('ten')])
    expect(errors(P.tuple(password, count), MARK, { env: { COUNT: 'ten' } })[0]).toContain(refused('ten'))
  })

  test.each([
    ['swapped', P.tuple(count, password), '@ 10'],
    ['repeated', P.tuple(count, password), '@ @'],
    ['short of a word', P.tuple(count, maybe(password)), '@'],
    ['a word too many', P.tuple(count, password), '@ a b'],
    ['in another branch', P.oneOf([count, P.argument('pin', V.matching(/^x/), { secret })]), '@'],
  ])('is masked where the secret may be out of its place: %s', (_, parser, line) => {
    expect(outputOf(commandOf(parser), line.replaceAll('@', MARK).split(' '))).not.toMatch(TRACES)
  })
})

test.each([
  [V.list(V.string), 'ab1,cd2', ([, item]) => item],
  [V.list(V.pair(V.string, V.int)), 'a=1,b=23', ([, [, value]]) => value],
  [V.oneOf([V.int, V.list(V.string)]), 'ab1,cd2', ([item]) => item],
])("one piece of a secret's word is masked as the whole is: %#", async (reader, word, pieceOf) => {
  const keys = P.option('--keys', reader, { secret })
  const say = (value) => `key ${pieceOf(value)} is unknown`
  expect(await failureOf(keys, ['--keys', word], say)).toBe('t: error: key *** is unknown\n')
  expect(errors(P.validate((value) => E.left(say(value)))(keys), ['--keys', word])).toEqual(['key *** is unknown'])
})

test("`withSource` gives a secret positional's name in the place of its word", () => {
  const spellingOf = (parser, line) => read(P.withSource(parser), line).source.spelling
  const password = arg('password', { secret })
  expect(spellingOf(password, MARK)).toBe('password')
  expect(spellingOf(P.rest('words', { secret }), MARK)).toBe('words')
  expect(spellingOf(P.tuple(maybe(arg('user')), password), MARK)).toBe('password')
  expect(spellingOf(P.tuple(maybe(arg('user')), password), `ada ${MARK}`)).toBe('ada')
  expect(spellingOf(P.oneOf([P.argument('id', V.int), password]), '7')).toBe('7')
  expect(spellingOf(token, `--tok ${MARK}`)).toBe('--tok')
})

test("a secret's choices are not pooled with those of another branch", () => {
  const parser = P.oneOf([P.argument('mode', V.choice(['a'])), P.argument('pin', V.choice([MARK]), { secret })])
  expect(errors(parser, 'b')).toEqual(["argument mode: invalid choice: '***' (choose from 'a')"])
})

test('a password as long as a file may be is masked too', () => {
  const [error] = P.parse(commandOf(P.of(0)))([`host=db password=${'x'.repeat(2 ** 24)}`]).left.errors
  expect(error.words).toEqual(['host=db password=***'])
})

test("a secret is masked after a subcommand's name that its option took", () => {
  const parser = P.tuple(token, P.subcommands([P.command('deploy', P.of(0))]))
  const withWord = P.tuple(P.argument('count', V.int), parser)
  for (const each of [parser, withWord])
    expect(outputOf(commandOf(each), ['--token', 'deploy', MARK])).not.toMatch(TRACES)
})

test('a secret is masked after a public option that `allowDash` let its option take', () => {
  const parser = P.tuple(P.argument('count', V.int), maybe(int('--ipv6')), str('--token', { secret, allowDash: true }))
  for (const taken of ['--ipv6', '--ipv6=1'])
    expect(outputOf(commandOf(parser), ['--token', taken, MARK])).not.toMatch(TRACES)
})

test.each([[['hunter22']], [['--token', 'my', 'hunter22']]])(
  "a config's key that repeats a secret of %j is masked",
  (argv) => {
    const command = P.command('t', P.option('--token', V.string, { secret: true }))
    const { stderr } = P.render(P.parse(command, { config: { hunter22: 1 } })(argv).left)
    expect(stderr).toContain("unknown key '***'")
    expect(stderr).not.toContain('hunter22')
  },
)
