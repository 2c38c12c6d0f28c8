import * as P from 'fp-argparse'
import { formatMan, formatManPages } from 'fp-argparse/manual'
import { expect, test } from 'vitest'
import { arg, str } from '../support/lines.js'
import { execute, testWith } from '../support/programs.js'

const LONG = `Some words, e.g. these .dotted and 'quoted' ones (as here) go on. ${'They go on and .on '.repeat(12)}to the end.`
const empty = (name, info?) => P.command(name, P.of(0), info)
const many = Array.from({ length: 12 }, (_, index) => str(`--option-${index}`, { help: LONG }))

const use = P.command('use', P.tuple(arg('name'), str('--key', { env: 'KEY' }), ...many), {
  help: LONG,
  aliases: ['u'],
})
const release = P.command('release', P.subcommands([use, empty('list'), empty('old', { hidden: true })]), {
  help: 'manage releases',
  section: 'management',
})
const shipWith = (layout) =>
  P.command(
    'ship',
    P.tuple(
      P.inherited(P.flag('--loud', { help: 'say more', env: 'LOUD' })),
      P.subcommands([release, empty('status')]),
    ),
    { description: LONG, epilog: LONG, layout },
  )

const info = { date: '2024-02-29', source: 'ship 1.0' }
const ship = shipWith({})
const pages = formatManPages(ship, info)

test('there is a page for each command that is not hidden, and `path` gives the same one', () => {
  expect(Object.keys(pages)).toEqual([
    'ship.1',
    'ship-release.1',
    'ship-release-use.1',
    'ship-release-list.1',
    'ship-status.1',
  ])
  expect(formatMan(ship, { ...info, path: ['ship', 'release', 'use'] })).toBe(pages['ship-release-use.1'])
  expect(formatMan(ship, { ...info, path: ['ship'] })).toBe(pages['ship.1'])
})

test('a page has its own command and what that inherits, and refers to its neighbours', () => {
  expect(pages['ship-release-use.1']).toMatch(/^\.TH "SHIP\\-RELEASE\\-USE" .*Alias: u\n.*say more.*fBLOUD.*fBKEY/s)
  expect(pages['ship.1']).not.toContain('option\\-0')
  expect(formatManPages(ship, { section: 8, messages: { seeAlsoHeading: 'VOIR' } })['ship-release.8']).toContain(
    '.SH "VOIR"\n\\fBship\\fR(8), \\fBship\\-release\\-use\\fR(8), \\fBship\\-release\\-list\\fR(8)\n',
  )
})

test.each([[['ship', 'nope']], [['release']], [['release', 'status']], [[]]])('the path %j is refused', (path) =>
  expect(() => formatMan(ship, { path })).toThrow(/no command has the path/),
)

test("a file's name stays in its folder, and no page replaces another", () => {
  expect(Object.keys(formatManPages(P.command('@a/b', P.subcommands([empty('../c')]))))).toEqual([
    '@a_b.1',
    '@a_b-.._c.1',
  ])
  const clash = P.command('t', P.subcommands([empty('a-b'), P.command('a', P.subcommands([empty('b')]))]))
  expect(() => formatManPages(clash)).toThrow("two commands would have the page 't-a-b.1'")
})

testWith('mandoc')('mandoc has nothing to say, even of style', async () => {
  for (const input of [{}, { modern: true }].flatMap((layout) =>
    Object.values(formatManPages(shipWith(layout), info)),
  )) {
    expect(await execute('mandoc', ['-Tlint'], { input })).toEqual({ stdout: '', stderr: '', exitCode: 0 })
  }
})

testWith('groff')('a long text comes out as it was written', async () => {
  const { stdout, stderr } = await execute('groff', ['-man', '-ww', '-Tutf8', '-P-cbou', '-rLL=500n'], {
    input: pages['ship.1'],
  })
  expect(stderr).toBe('')
  expect(stdout.split(LONG)).toHaveLength(4)
})
