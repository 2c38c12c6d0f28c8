import { stripVTControlCharacters } from 'node:util'
import * as P from 'fp-argparse'
import { formatMan, formatMarkdown } from 'fp-argparse/manual'
import * as V from 'fp-argparse/Value'
import { pipe } from 'fp-ts/lib/function.js'
import { describe, expect, test } from 'vitest'
import { arg, commandOf, int, maybe, on, read, str, usage } from '../support/lines.js'

const layout = { modern: true }
const modern = (parser, info?) => commandOf(parser, { layout, ...info })
const helpOf = (command, ...path) => P.formatHelp(command, { columns: 120 }, { path: [command.name, ...path] })
const empty = (name, info?) => P.command(name, P.of(0), info)

const globals = P.tuple(
  P.withDefault('sites')(
    str('--root', { metavar: 'FOLDER', help: 'the folder that is deployed to', env: 'SHIP_ROOT' }),
  ),
  P.withDefault('staging')(
    P.option(['-s', '--stage'], V.choice(['staging', 'production']), { help: 'which site', env: 'SHIP_STAGE' }),
  ),
)
const deployment = P.tuple(
  arg('service', { help: 'the name of the service' }),
  arg('folder', { help: 'the built files' }),
  str(['-r', '--release'], { help: 'a name for this release' }),
  P.setting(V.string, { env: 'SHIP_KEY', secret: true, help: 'the key that signs releases' }),
)
const commands = [
  P.command('deploy', deployment, { help: 'make a folder the live release' }),
  empty('release', { help: 'manage releases', section: 'management' }),
  empty('status', { help: 'show what is live' }),
]
const shipWith = (info) =>
  P.command('ship', P.tuple(P.inherited(globals), P.subcommands(commands, { default: 'status' })), {
    description: 'Deploy folders as signed releases.',
    ...info,
  })
const ship = shipWith({ layout })

test('the help of a program', () =>
  expect(helpOf(ship)).toBe(`Deploy folders as signed releases.

usage: ship [options] COMMAND ...

commands:
  deploy   make a folder the live release
  status   show what is live (default)

management:
  release  manage releases

options:
      --root FOLDER  the folder that is deployed to (default: sites; env: SHIP_ROOT)
  -s, --stage STAGE  which site (one of: staging, production; default: staging; env: SHIP_STAGE)
  -h, --help         show this help message and exit

Run 'ship COMMAND --help' for more on a command.
`))

test('the help of a subcommand', () =>
  expect(helpOf(ship, 'deploy')).toBe(`make a folder the live release

usage: ship deploy [options] -r RELEASE service folder

arguments:
  service                the name of the service
  folder                 the built files

options:
  -r, --release RELEASE  a name for this release (required)
  -h, --help             show this help message and exit

global options:
      --root FOLDER      the folder that is deployed to (default: sites; env: SHIP_ROOT)
  -s, --stage STAGE      which site (one of: staging, production; default: staging; env: SHIP_STAGE)

settings:
  SHIP_KEY               the key that signs releases (required)
`))

describe('an error', () => {
  const stderrOf = (command, line, world?) => read(command, line, world).stopped

  test('is followed by one usage line', () =>
    expect(stderrOf(ship, 'deploy web -s prod')).toBe(`\
ship deploy: error: argument -s/--stage: invalid choice: 'prod' (choose from 'staging', 'production')
ship deploy: error: the following arguments are required: folder, -r/--release
ship deploy: error: the variable SHIP_KEY is required
ship deploy: hint: did you mean 'production' instead of 'prod'?

usage: ship deploy [options] -r RELEASE service folder
Run 'ship deploy --help' for more.
`))

  test('of a global option has the usage of the deepest command', () =>
    expect(stderrOf(ship, '-s prod release')).toMatch(/^ship release: error: .*\n\nusage: ship release \[options\]\n/s))

  test('never lists all the commands as the name of an argument', () => {
    const tool = modern(P.subcommands([empty('start'), empty('stop')]))
    expect(stderrOf(tool, 'strat')).toMatch(/^t: error: unknown command 'strat'\nt: hint: did you mean 'start'/)
    expect(stderrOf(tool, '')).toMatch(
      /^t: error: .* required: COMMAND\nt: hint: for COMMAND, choose from 'start', 'stop'\n/,
    )
  })

  test('points only to help that there is', () => {
    const error = 't: error: the following arguments are required: a\n'
    expect(stderrOf(modern(arg('a'), { addHelp: false }), '')).toBe(`${error}\nusage: t a\n`)
    expect(stderrOf(modern(arg('a'), { addHelp: false, usage: false }), '')).toBe(error)
    expect(stderrOf(modern(P.tuple(P.help('-?'), arg('a')), { addHelp: false }), '')).toMatch(/Run 't -\?' for more/)
    const withHelp = modern(arg('a'), { helpOnError: true })
    expect(stderrOf(withHelp, '')).toBe(`${P.formatHelp(withHelp)}\n${error}`)
  })
})

const format = (name) => P.option('--format', V.choice([name]))

test.each([
  ['[options] -o O file', P.tuple(P.flag('-v'), arg('file'), str('-o'), P.many(str('-i')))],
  [
    '[options] [-a | -b] [-c C -k K]',
    P.tuple(maybe(P.oneOf([on('-a'), on('-b')])), maybe(P.tuple(str('-c'), str('-k')))),
  ],
  ['[options] --[no-]color file', P.tuple(P.toggle(['-c', '--color']), arg('file'))],
  ['[options] (--format {zip} [-l] | --format {tar})', P.oneOf([P.tuple(format('zip'), P.flag('-l')), format('tar')])],
  ['[options] (--format FORMAT | -x)', P.oneOf([format('zip'), on('-x')])],
  ['[options] ({up} | -x X file)', P.oneOf([P.argument('way', V.choice(['up'])), P.tuple(str('-x'), arg('file'))])],
  ['[options] image [args ...]', P.tuple(arg('image'), P.rest('args'))],
  [
    '[options] (-x {a} ... | {b} ...)',
    P.oneOf([P.tuple(on('-x'), P.subcommands([empty('a')])), P.subcommands([empty('b')])]),
  ],
  ['[options] [COMMAND ...]', maybe(P.subcommands([empty('go')]))],
])('the usage line %s', (shown, parser) => expect(usage(modern(parser))).toBe(`usage: t ${shown}`))

test("a subcommand's usage has what the commands above it require", () => {
  const quiet = P.inherited(maybe(P.oneOf([on('-q'), on('-v')])))
  const tool = modern(
    P.tuple(P.inherited(str('--zone')), str('-u'), P.flag('-x'), quiet, arg('db'), P.subcommands([empty('go')])),
  )
  expect(helpOf(tool, 'go')).toMatch(/^usage: t --zone ZONE -u U db go \[options\] \[-q \| -v\]\n/)
})

const described = V.describeChoices({ a: 'the first' })(V.choice(['a', 'b']))

test.each([
  ['  -c, --[no-]color  (default: true)', P.withDefault(true)(P.toggle(['--color', '-c']))],
  ['  -v          (repeatable)', P.count('-v')],
  ['  -i I        (required; repeatable)', P.some(str('-i'))],
  ['  -i I        (repeatable)', P.withDefault([])(P.many(str('-i')))],
  ["  -s S        (default: '')", P.withDefault('')(str('-s'))],
  ['  -l L        (required; any of: a, b)', P.option('-l', V.list(V.choice(['a', 'b'])))],
  ['  -m M        (required)\n        a     the first\n        b', P.option('-m', described)],
  ['  -k K', P.withDefault('a')(P.option('-k', V.choice(['a', 'b']), { secret: true }))],
  ['  -n N        is 3', P.withDefault(3)(int('-n', { help: 'is %(default)s' }))],
  ['  -q\n  -v          (default)', P.withDefault('-v')(P.last([on('-q'), on('-v')]))],
  ['  -o          (deprecated)', P.flag('-o', { deprecated: true })],
  ['  -p P        (required; env: P, P_FILE)', str('-p', { env: 'P', fromFile: true })],
  ['  -c FILE     (looks for a.json in this folder)', P.configFile('-c', { search: { names: ['a.json'] } })],
])('the row %j', (row, parser) => expect(helpOf(modern(parser))).toContain(`options:\n${row}\n  -h, --help`))

test('it combines with the other switches, and a subcommand with its own keeps the look', () => {
  const child = P.command('go', P.withDefault(3)(int('-n')), { layout: { typeMetavars: true, showDefaults: false } })
  expect(helpOf(modern(P.subcommands([child])), 'go')).toMatch(/^usage: t go \[options\]\n\noptions:\n {2}-n int\n/)
  expect(helpOf(modern(P.subcommands([empty('go', { layout: { modern: false } })])), 'go')).toMatch(
    /^usage: t go \[-h\]/,
  )
})

test('a long term leaves the help of the others where it is', () => {
  const long = P.flag('--a-name-that-is-far-too-long-for-any-column', { help: 'long' })
  expect(P.formatHelp(modern(P.tuple(P.flag('-v', { help: 'short' }), long)))).toContain(
    '  -v          short\n      --a-name-that-is-far-too-long-for-any-column\n              long\n',
  )
})

test('at any width, the words are the same, colour moves none, and the lines fit', () => {
  const letters = (text) => text.replace(/\s/g, '')
  for (const path of [['ship'], ['ship', 'deploy']]) {
    const whole = P.formatHelp(ship, { columns: Infinity }, { path })
    for (let columns = 0; columns <= 100; columns++) {
      const help = P.formatHelp(ship, { columns }, { path })
      expect(letters(help)).toBe(letters(whole))
      expect(stripVTControlCharacters(P.formatHelp(ship, { columns, color: true }, { path }))).toBe(help)
      if (columns >= 32) expect(help.split('\n').filter((line) => line.length > columns)).toEqual([])
    }
  }
})

test('every word that it adds is a message', () => {
  const blank = (message) => (typeof message === 'string' ? '#' : () => '#')
  const messages = Object.fromEntries(Object.entries(P.english).map(([name, message]) => [name, blank(message)]))
  const tool = modern(
    P.tuple(P.inherited(P.count('-1')), P.subcommands([P.command('2', P.tuple(str('-3'), arg('4')))])),
  )
  const texts = [
    P.formatHelp(tool, { messages }, { show: 'all' }),
    P.render(P.parse(tool)(['2']).left, { messages }).stderr,
  ]
  expect(new Set(texts.join('').match(/[a-z]+/gi))).toEqual(new Set(['t', 'h', 'help']))
})

describe('a section', () => {
  test("follows the other commands in argparse's look", () =>
    expect(helpOf(shipWith({}))).toContain(`
positional arguments:
  {deploy,release,status}
    deploy              make a folder the live release
    status              show what is live

management:
  release               manage releases

options:
`))

  test('is in the manuals, and in `describe`', () => {
    expect(formatMarkdown(ship)).toContain('**management**\n\n- `release`: manage releases\n')
    expect(formatMan(shipWith({}))).toContain('.SS "management"\n.TP\n\\fBrelease\\fR\nmanage releases\n')
    expect(P.describe(empty('a', { section: 'common' })).section).toBe('common')
  })

  test('comes where its first command is, joins a group of its title, and is not there for hidden commands', () => {
    const listed = [
      empty('a', { section: 'common' }),
      empty('b'),
      empty('c', { section: 'all' }),
      empty('d', { section: 'old', hidden: true }),
    ]
    expect(helpOf(modern(pipe(P.subcommands(listed), P.group('all'))))).toContain(
      '\n\ncommon:\n  a\n\nall:\n  b\n  c\n\noptions:',
    )
  })
})
