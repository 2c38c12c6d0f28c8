import fc from 'fast-check'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test, vi } from 'vitest'
import { decisions, runs, situations } from '../support/grammars.js'
import { arg, commandOf, errors, hints, int, maybe, on, str, warnings } from '../support/lines.js'

const push = P.command('push', P.tuple(P.flag('--force'), P.hidden(P.flag('--danger')), P.many(arg('ref'))))
const tool = P.tuple(
  P.flag(['-v', '--verbose']),
  P.hidden(P.flag('--secret')),
  maybe(str('--name')),
  maybe(P.option('--color', V.choice(['always', 'never']))),
  maybe(P.subcommands([push, P.command('status', P.of(0)), P.command('sneak', P.flag('--quietly'), { hidden: true })])),
)

test.each([
  ['--verbos3', "did you mean '--verbose' instead of '--verbos3'?"],
  ['--nmae=x', "did you mean '--name' instead of '--nmae'?"],
  ['--VERBOSE', "did you mean '--verbose' instead of '--VERBOSE'?"],
  ['-V', "did you mean '-v' instead of '-V'?"],
  ['-name', "did you mean '--name' instead of '-name'?"],
  ['psuh', "did you mean 'push' instead of 'psuh'?"],
  ['stat', "did you mean 'status' instead of 'stat'?"],
  ['--color Never', "did you mean 'never' instead of 'Never'?"],
  ['--force push', "'--force' is an option of 't push'"],
  ['status --force', "'--force' is an option of 't push'"],
  ['push --name', "'--name' is an option of 't'; put it before 'push'"],
  ['--name -x', "to pass '-x' as the value, write '--name=-x'"],
  ['push -x', "to pass '-x' as an argument, put '--' before it"],
  ['—verbose', "'—verbose' has a typographic dash; type '--verbose'"],
  ['status –v', "'–v' has a typographic dash; type '-v'"],
])('%s', (line, hint) => expect(hints(tool, line)).toEqual([hint]))

test.each(['--secrte', '--danger', '--quietly', 'snaek', '--zzzzzz', '-q'])('%s gets no hint', (line) => {
  expect(errors(tool, line)).toHaveLength(1)
  expect(hints(tool, line)).toEqual([])
})

test('control characters are escaped wherever they are echoed', () => {
  const evil = '\x1b[2J\n\u202e'
  const echoing = V.make('x', (word) => E.left(`no ${word}`))
  const parser = P.tuple(int('-n'), P.option('-x', echoing), P.flag('--ab'), P.flag('--ac'))
  expect(errors(parser, ['-n', evil, '-x', evil, `--a=${evil}`, `--ab=${evil}`, evil, ''])).toEqual(
    [
      "argument -n: invalid int value: '@'",
      'argument -x: no @',
      'ambiguous option: --a=@ could match --ab, --ac',
      "argument --ab: ignored explicit argument '@'",
      "unrecognized arguments: @ ''",
    ].map((text) => text.replace('@', String.raw`\x1b[2J\n\u202e`)),
  )
})

test('a value is quoted as Python quotes it', () => {
  const quoted = (word) => errors(int('-n'), ['-n', word])[0].replace('argument -n: invalid int value: ', '')
  expect(["it's", `'"`, 'a\\b', 'é\u00a0'].map(quoted)).toEqual([
    `"it's"`,
    String.raw`'\'"'`,
    String.raw`'a\\b'`,
    String.raw`'é\xa0'`,
  ])
})

test("a default subcommand's strays may be typos of its parent's words", () => {
  const parser = P.tuple(P.flag('--verbose'), P.subcommands([P.command('run', P.of(0)), push], { default: 'run' }))
  expect(hints(parser, 'psuh --verbsoe')).toEqual([
    "did you mean 'push' instead of 'psuh'?",
    "did you mean '--verbose' instead of '--verbsoe'?",
  ])
})

test('a cluster is placed by its first letter', () => {
  expect(hints(tool, 'status -vv')).toEqual(["'-v' is an option of 't'; put it before 'status'"])
})

test('a choice that the other arguments rule out', () => {
  const auth = (word) => P.option('--auth', V.choice([word]))
  expect(hints(P.oneOf([P.tuple(auth('token'), str('--token')), auth('none')]), '--auth none --token x')).toEqual([
    "'none' is a choice of --auth, but not together with the other arguments given",
  ])
})

test('a command that is mounted everywhere is searched once', () => {
  const nested = Array.from({ length: 40 }).reduce(
    (inner) => P.subcommands([P.command('a', inner), P.command('b', inner)]),
    P.flag('--deep'),
  )
  expect(hints(nested, '--deep')).toHaveLength(1)
})

test('a hint quotes the token that was typed, not what a cluster left of it', () => {
  const windows = commandOf(P.tuple(P.flag('/v'), maybe(arg('path'))), { prefixChars: '/' })
  expect(hints(windows, '/var/log/x')).toEqual(["to pass '/var/log/x' as an argument, put '--' before it"])
  expect(hints(tool, '-vrebose')).toEqual(["did you mean '--verbose' instead of '-vrebose'?"])
})

test("a typo near a hidden branch's choice gets no hint", () => {
  const mode = (word) => P.option('--mode', V.choice([word]))
  for (const branches of [
    [mode('fast'), P.hidden(mode('debug'))],
    [P.hidden(mode('debug')), mode('fast')],
  ]) {
    expect(hints(P.oneOf(branches), '--mode debgu')).toEqual([])
  }
})

test.each(['-v --name x', '--name x'])('a line of an argument file is one argument: %s', (line) => {
  const command = commandOf(P.tuple(P.flag('-v'), maybe(str('--name'))), { argumentFiles: { prefix: '@' } })
  expect(hints(command, '@a', { files: { a: line } })).toEqual([
    'each line of an argument file is one argument; put each on a line of its own',
  ])
})

test('a hint looks into a lazy command only if the line reached it', () => {
  const never = P.command(
    'never',
    P.lazy(() => expect.unreachable()),
  )
  const parser = P.subcommands([
    never,
    P.command(
      'push',
      P.lazy(() => P.flag('--force')),
    ),
  ])
  expect(hints(parser, '--force push')).toEqual(["'--force' is an option of 't push'"])
})

test('every word that a hint quotes was typed or is declared', () => {
  const SLIPS = [
    (word) => word,
    (word) => word,
    (word) => `${word}q`,
    (word) => word.toUpperCase(),
    (word) => `-${word}`,
  ]
  let quotes = 0
  const property = fc.property(
    situations(),
    decisions,
    ({ command, argv, context, grammar, files, config }, numbers) => {
      const slip = (word, index) => SLIPS[numbers[index % numbers.length] % SLIPS.length](word)
      const typed = argv.map((word, index) => (word.startsWith('@') ? word : slip(word, index)))
      const result = P.parse(command, context)(typed)
      const stderr = E.isLeft(result) ? P.render(result.left).stderr : ''
      const written = `${typed.join(' ')} ${JSON.stringify([files, config, grammar]).replaceAll('\\n', ' ')} t -- ; -h --help --config ***`
      const known = new Set(written.split(/[\s"\\=]/))
      for (const [, quoted] of (stderr.match(/hint: .*/g) ?? []).join().matchAll(/(?<!\w)'([^']*)'/g)) {
        quotes++
        // A hint may join a name to a value, and a command to a key. A long name has a key, and may have a negative.
        for (const word of quoted.split(/[= .]/)) {
          const forms = [word, `-${word}`, `--${word}`, word.replace('--no-', '--')]
          expect(word.includes('***') || forms.some((form) => known.has(form)), `${quoted} in ${stderr}`).toBe(true)
        }
      }
    },
  )
  fc.assert(property, runs(500))
  expect(quotes).toBeGreaterThan(100)
})

test('a shell takes a bare terminator', () => {
  expect(hints(P.option('--exec', V.until(';')), '--exec rm x')).toEqual([
    "a shell takes a bare ';' for itself; put it in quotes",
  ])
})

test("an item of a list is guessed at among the visible branches' choices", () => {
  const modes = (word) => P.option('-m', V.list(V.choice([word])))
  const parser = P.oneOf([P.hidden(modes('debug')), modes('fast')])
  expect(hints(parser, '-m fsat')).toEqual(["did you mean 'fast' instead of 'fsat'?"])
  expect(hints(parser, '-m debgu')).toEqual([])
})

describe('a hint that rewrites the line is given only if that helps', () => {
  const copy = P.tuple(maybe(str('--output')), P.flag('-v'), arg('file'))
  const tags = P.option('--tags', V.oneOrMore(V.string))
  const go = P.subcommands([P.command('go', P.of(0))])

  test.each([
    [copy, '--zip=x', ["to pass '--zip=x' as an argument, put '--' before it"]],
    [copy, 'a.txt --output-file=x', []],
    [P.argument('n', V.int), '-x', []],
    [P.tuple(P.flag('-v'), P.many(arg('file'))), '-x -v', []],
    [int('-n'), '-n -x', []],
    [
      P.tuple(tags, arg('file')),
      '--tags a b',
      ["'--tags' took 'b' as a value; to end its values, put '--' before 'b'"],
    ],
    [P.tuple(tags, P.argument('n', V.int)), '--tags a b', []],
    [P.tuple(maybe(int('-n')), go), 'go -n 1', ["'-n' is an option of 't'; put it before 'go'"]],
    [P.tuple(P.count('-v'), go), 'go -v -v', ["'-v' is an option of 't'; put it before 'go'"]],
    [P.tuple(maybe(int('-n')), go), 'go -n=1 -n', ["'-n' is an option of 't'; put it before 'go'"]],
    [
      P.oneOf([arg('file'), P.argument('n', V.int, { allowDash: true })]),
      '-x',
      ["to pass '-x' as an argument, put '--' before it"],
    ],
    [P.tuple(P.flag('-1'), go), 'go -1', ["'-1' is an option of 't'; put it before 'go'"]],
    [
      P.tuple(arg('file'), P.rest('args', { afterDashes: true })),
      'a -5',
      ["to pass '-5' as an argument, put '--' before it"],
    ],
    [P.tuple(maybe(int('-n')), go), 'go -n ten', ["'-n' is an option of 't'; put it before 'go'"]],
    [P.tuple(P.flag('-v'), go), 'go -v=1', ["'-v' is an option of 't'; put it before 'go'"]],
    [P.tuple(maybe(int('-n', { once: true })), go), '-n 1 go -n 2', ["'-n' is an option of 't'"]],
    [P.oneOf([on('--list'), go]), 'go --list', ["'--list' is an option of 't'"]],
  ])('%#', (parser, line, expected) => expect(hints(parser, line)).toEqual(expected))

  test('the changed line has the same config, which is not read again', () => {
    const readFile = vi.fn(() => E.right('{ "port": 80 }'))
    const command = P.command('t', P.tuple(P.configFile('--config'), int('--port'), arg('file')))
    const { left } = P.parse(command, { readFile })(['--config', 'c.json', '-x'])
    expect([P.render(left).stderr, readFile.mock.calls]).toEqual([expect.stringContaining("put '--'"), [['c.json']]])
  })

  test.each(['--verbos3 a', 'a --output', 'a -v -v b'])(
    'no line is tried for a hint that would not be given: %s',
    (line) => {
      const read = vi.fn(E.right)
      const parser = P.tuple(P.flag(['-v', '--verbose']), maybe(str('--output')), P.argument('file', V.make('x', read)))
      P.parse(commandOf(parser))(line.split(' '))
      expect(read.mock.calls.map(([word]) => word)).toEqual(['a'])
    },
  )

  test('a function that throws at the changed line hides no error', () => {
    const throwing = P.map(() => expect.unreachable())(arg('file'))
    expect([errors(throwing, '-x').length, hints(throwing, '-x')]).toEqual([2, []])
  })
})

describe("options after a launcher's '--'", () => {
  const hint = (option) => [`'${option}' is not read as an option after '--'; leave the '--' out`]

  test.each([
    [P.flag('--dry-run'), '-- --dry-run', hint('--dry-run')],
    [P.flag('--dry-run'), '-- --help', hint('--help')],
    [P.tuple(str('--name'), P.many(arg('file'))), '-- a --name=x', hint('--name')],
    [P.tuple(P.flag('-v'), P.subcommands([push])), '-- -v push', hint('-v')],
    [P.tuple(P.flag('-v'), int('-n'), arg('file')), '-- -v', []],
    [P.hidden(P.flag('--dry-run')), '-- --dry-run', []],
    [P.flag('--dry-run'), '-- --', []],
  ])('%#', (parser, line, expected) => expect(hints(parser, line)).toEqual(expected))
})

test.each([
  ['--cache=false', '--no-cache'],
  ['--cache false', '--no-cache'],
  ['-c=0', '--no-cache'],
  ['--cache=yes', '--cache'],
  ['--no-cache=false', '--cache'],
  ['--force=true', '--force'],
  ['--force=false', undefined],
  ['--cache=maybe', undefined],
])('%s hints at %s', (line, option) =>
  expect(hints(P.tuple(maybe(P.toggle(['-c', '--cache'])), P.flag('--force')), line)).toEqual(
    option ? [`did you mean '${option}' instead of '${line}'?`] : [],
  ),
)

test('a letter or a digit that a positional has taken is not thought to say true or false', () => {
  const parser = P.tuple(P.toggle('--on'), arg('word'))
  expect(hints(parser, '--no-on 1 2')).toEqual([])
  expect(hints(parser, '--on n x')).toEqual([])
  expect(hints(parser, 'x --on 0')).toEqual(["did you mean '--no-on' instead of '--on 0'?"])
  expect(hints(parser, '--on false x')).toEqual(["did you mean '--no-on' instead of '--on false'?"])
})

describe('a comment in an argument file', () => {
  const withFiles = (parser) => commandOf(P.tuple(P.flag('-v'), parser), { argumentFiles: { prefix: '@' } })
  const sentence = "a line that starts with '#' is read as an argument, and not as a comment"

  test.each(['# the input', '# -v', '#-v', '#todo'])('that is refused gets a hint: %s', (comment) =>
    expect(hints(withFiles(P.of(0)), '@a', { files: { a: comment } })).toEqual([sentence]),
  )

  test('that took the place of a positional gets a hint', () => {
    const [hint] = hints(withFiles(arg('file')), '@a', { files: { a: '# the input\na.txt' } })
    expect(hint).toContain(sentence)
  })

  test('on a good line gets a warning, unless it is one word or a value', () => {
    const command = withFiles(P.tuple(maybe(str('--title')), P.many(arg('file'))))
    expect(warnings(command, '@a', { files: { a: '#general\n# inputs\n--title\n# News' } })).toEqual([
      `${sentence} (from a, line 2)`,
    ])
  })
})

describe('a command that exists further down', () => {
  const leaf = (name, info?) => P.command(name, P.of(0), info)
  const commands = [
    leaf('lint'),
    P.command(
      'release',
      P.subcommands([leaf('list', { aliases: ['ls'] }), leaf('prune'), leaf('wipe', { hidden: true })]),
    ),
    P.command('key', P.subcommands([leaf('prune')])),
    P.command(
      'never',
      P.lazy(() => expect.unreachable()),
    ),
  ]

  test.each([
    ['list', "'release list'"],
    ['ls', "'release ls'"],
    ['prnue', "'release prune' or 'key prune'"],
    ['lnit', "'lint'"],
    ['wipe', undefined],
  ])('%s hints at %s', (word, meant) => {
    for (const info of [{}, { default: 'lint' }]) {
      expect(hints(P.subcommands(commands, info), word)).toEqual(
        meant ? [`did you mean ${meant} instead of '${word}'?`] : [],
      )
    }
  })
})

test('a name with its parts in another order is not taken for its opposite', () => {
  const database = P.prefixed('source')(P.tuple(maybe(P.toggle('--tls')), P.flag('--dry-run')))
  expect(hints(database, '--source-no-tls')).toEqual(["did you mean '--no-source-tls' instead of '--source-no-tls'?"])
  expect(hints(database, '--dry-run-source')).toEqual([
    "did you mean '--source-dry-run' instead of '--dry-run-source'?",
  ])
})
