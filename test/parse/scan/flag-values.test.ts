import fc from 'fast-check'
import * as P from 'fp-argparse'
import { complete } from 'fp-argparse/completion'
import { explain, toArgv } from 'fp-argparse/data'
import { formatMan, formatMarkdown } from 'fp-argparse/manual'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { runs } from '../../support/grammars.js'
import { arg, commandOf, errors, int, maybe, on, read, str, warnings } from '../../support/lines.js'

const valued = (parser, info?) => commandOf(parser, { flagValues: true, ...info })
const rm = P.flag(['-r', '--rm'], { env: 'RM' })

test.each([
  ['--rm', true],
  ['--rm=true', true],
  ['--rm=false', false],
  ['--rm=No', false],
  ['--r=0', false],
  ['-r --rm=false', false],
  ['--rm=false -r', true],
  ['--rm=false --rm --rm=off', false],
])('a flag takes an attached boolean, and its last use counts: %s', (line, value) => {
  expect(read(valued(rm), line)).toBe(value)
  expect(read(valued(P.withDefault(!value)(rm)), line, { env: { RM: String(!value) } })).toBe(value)
})

test('only a long name takes one, only attached, and only where the command says so', () => {
  const run = valued(P.tuple(P.flag(['-i', '--interactive']), P.flag(['-t', '--tty']), maybe(arg('image'))))
  expect(read(run, '-it false')).toEqual([true, true, 'false'])
  expect(read(run, '--tty false')).toEqual([false, true, 'false'])
  expect(errors(run, '-t=false')).toEqual(["argument -t/--tty: ignored explicit argument 'false'"])
  expect(errors(run, '--help=false')).toEqual(["argument -h/--help: ignored explicit argument 'false'"])
  expect(errors(rm, '--rm=false')).toEqual(["argument -r/--rm: ignored explicit argument 'false'"])
})

test.each(['--rm=maybe', '--rm=', '--rm=maybe --rm=false'])('any other word is refused: %s', (line) => {
  expect(errors(valued(rm), line)).toEqual([expect.stringMatching(/^argument -r\/--rm: invalid boolean value: '/)])
})

test('a toggle is turned round, and a count starts again', () => {
  const color = valued(P.toggle('--color'))
  const lines = ['--color=true', '--color=false', '--no-color=true', '--no-color=false']
  expect(lines.map((line) => read(color, line))).toEqual([true, false, false, true])
  const verbose = valued(P.count(['-v', '--verbose']))
  expect(['-v --verbose=yes', '-vv --verbose=no', '-vv --verbose=no -v'].map((line) => read(verbose, line))).toEqual([
    2, 0, 1,
  ])
})

test('subcommands inherit it, and an inherited flag is turned off from below', () => {
  const below = (info?) => P.subcommands([P.command('go', P.flag('--fast'), info)])
  expect(read(valued(P.tuple(P.inherited(rm), below())), '--rm go --fast=1 --rm=0')).toEqual([
    false,
    { _tag: 'go', value: true },
  ])
  expect(errors(valued(below({ flagValues: false })), 'go --fast=1')).toHaveLength(1)
})

test('in a repetition, false belongs to its round', () => {
  const hosts = valued(P.many(P.tuple(str('--host'), P.withDefault(true)(P.flag('--tls')))))
  expect(read(hosts, '--host a --tls=false --host b')).toEqual([
    ['a', false],
    ['b', true],
  ])
  expect(errors(valued(P.many(on('--up'))), '--up=false')).toEqual(["argument --up: ignored explicit argument 'false'"])
})

test('`once`, `deprecated` and `withSource` see a false as they do any use', () => {
  expect(errors(valued(P.flag('--rm', { once: true })), '--rm=false --rm')).toHaveLength(1)
  expect(warnings(valued(P.flag('--rm', { deprecated: true })), '--rm=false')).toEqual(["option '--rm' is deprecated"])
  expect(read(valued(P.withSource(rm)), '--rm=false')).toEqual({
    value: false,
    source: { _tag: 'Argv', spelling: '--rm' },
  })
})

describe('false means what it does in a config', () => {
  const cache = P.oneOf([P.flagAs('--cache', 'on'), P.flagAs('--no-cache', 'off')])

  test('it chooses no branch but its opposite, and warns of a default that says otherwise', () => {
    expect(read(valued(P.oneOf([on('--all'), int('--id')])), '--all=false --id 1')).toBe(1)
    expect(read(valued(P.optional(on('--all'))), '--all=false')).toEqual(O.none)
    expect(read(valued(cache), '--cache=false')).toBe('off')
    expect(warnings(valued(P.withDefault(true)(P.flagAs('--all', true))), '--all=false')).toEqual([
      'argument --all: false chooses nothing here, so the default is used',
    ])
  })

  test('it rules out no default subcommand', () => {
    const parser = P.oneOf([on('--all'), P.subcommands([P.command('ls', P.of(0))], { default: 'ls' })])
    expect(read(valued(parser), '--all=false')).toEqual({ _tag: 'ls', value: 0 })
  })

  test('in any parser', () => {
    const { parser } = fc.letrec((tie) => ({
      parser: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          P.flag('--aa'),
          on('--aa'),
          on('--no-aa'),
          P.count('--aa'),
          on('--bb'),
          P.flag('--cc'),
          int('--nn'),
        ),
        fc.tuple(tie('parser'), tie('parser')).map((parts) => P.tuple(...parts)),
        fc.tuple(tie('parser'), tie('parser')).map(P.oneOf),
        fc
          .tuple(tie('parser'), fc.constantFrom(P.optional, P.withDefaultW('--aa')))
          .map(([inner, wrap]) => wrap(inner)),
      ),
    }))
    const property = fc.property(parser, fc.subarray(['--bb', '--cc', '--nn=1']), (inner, others) => {
      const command = valued(inner)
      fc.pre(P.formatUsage(command).includes('--aa'))
      const outcomeOf = ({ left, right }) =>
        left?.errors?.map(({ _tag }) => _tag) ?? [right?.value, right?.warnings.length]
      expect(outcomeOf(P.parseWithWarnings(command)([...others, '--aa=false']))).toEqual(
        outcomeOf(P.parseWithWarnings(command, { config: { aa: false } })(others)),
      )
    })
    fc.assert(property, runs(300))
  })
})

test('completion offers both words after the equals sign', () => {
  const offered = (command, word) => complete(command)([word]).candidates.map(({ value }) => value)
  expect(offered(valued(rm), '--rm=')).toEqual(['--rm=true', '--rm=false'])
  expect(offered(valued(rm), '--rm=f')).toEqual(['--rm=false'])
  expect(offered(valued(rm), '--r')).toEqual(['--rm'])
  expect(offered(commandOf(rm), '--rm=')).toEqual([])
})

test('a line says false where leaving the flag out would say something else', () => {
  const command = valued(P.struct({ rm: P.withDefault(true)(rm), tty: P.flag('--tty'), color: P.toggle('--color') }))
  const argv = ['--rm=false', '--no-color']
  expect(toArgv(command)({ rm: false, tty: false, color: false })).toEqual(E.right(argv))
  const { settings, ...line } = explain(command)(['--rm=no', '--tty=no', '--color=no']).right
  expect(line).toMatchObject({ argv, omitted: [] })
  expect(settings.map(({ words, source }) => [words, source._tag])).toEqual(Array(3).fill([['false'], 'Argv']))
})

test('a manual says so once, and help is as it would be without', () => {
  const parser = P.subcommands([P.command('run', rm)])
  for (const format of [formatMan, formatMarkdown]) {
    expect(format(valued(parser)).match(/may be followed by \\?=true or \\?=false/g)).toHaveLength(1)
    expect(format(commandOf(parser))).not.toContain('may be followed')
  }
  expect(P.formatHelp(valued(rm))).toBe(P.formatHelp(commandOf(rm)))
})
