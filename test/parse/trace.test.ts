import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { labelOf } from '../../src/outline/naming.js'
import { trace } from '../../src/parse/index.js'
import { arg, commandOf, int, maybe, on, str } from '../support/lines.js'

const summaryOf = (entry) =>
  [
    entry._tag,
    entry.outline.path.slice(1).join(' '),
    entry.leaf && labelOf(entry.leaf),
    entry.rounds.map((round) => `#${round}`).join(''),
    entry.words?.join(','),
    entry.source?._tag,
    entry.isValid === false && 'invalid',
  ]
    .filter(Boolean)
    .join(' ')

const entriesOf = (parser, line, context?) =>
  trace(commandOf(parser, { addHelp: false }), line.split(' ').filter(Boolean), context).entries

const traced = (parser, line, context?) => entriesOf(parser, line, context).map(summaryOf)

test('each leaf is read, falls to a default or is missing, in written order', () => {
  const parser = P.tuple(int('-n'), P.flag('-f'), maybe(str('-d')), str('-e', { env: 'E' }), arg('a'), arg('b'))
  expect(traced(parser, 'x -n 1 -n 2', { env: { E: 'e' } })).toEqual([
    'Read -n 2 Argv',
    'Default -f',
    'Default -d',
    'Read -e e Env',
    'Read a x Argv',
    'Missing b',
  ])
  expect(entriesOf(int('-n'), '-n 1 -n 2')[0]).toMatchObject({ value: 2, uses: [{ at: 0 }, { at: 2 }] })
  expect(traced(int('-n'), '-n x')).toEqual(['Read -n x Argv invalid'])
})

test('only the branch that won, or came nearest, has entries', () => {
  const parser = P.oneOf([
    P.tuple(int('-n'), P.flag('-a')),
    P.tuple(str('-n'), P.flag('-b')),
    P.tuple(on('-c'), arg('w')),
  ])
  expect(traced(parser, '-n x')).toEqual(['Read -n x Argv', 'Default -b'])
  expect(traced(parser, '-c')).toEqual(['Read -c Argv', 'Missing w'])
  expect(traced(parser, '')).toEqual(['MissingChoice'])
})

test('an entry has its round in each repetition', () => {
  expect(traced(P.many(P.tuple(str('-h'), P.many(str('-t')))), '-h a -t 1 -t 2 -h b')).toEqual([
    'Read -h #0 a Argv',
    'Read -t #0#0 1 Argv',
    'Read -t #0#1 2 Argv',
    'Read -h #1 b Argv',
    'Default -t #1',
  ])
  expect(traced(P.some(arg('a')), 'x y')).toEqual(['Read a #0 x Argv', 'Read a #1 y Argv'])
  expect(traced(P.between(2, 3)(arg('a')), 'x')).toEqual(['Read a #0 x Argv', 'Missing a #1'])
  expect(traced(P.some(arg('a')), '')).toEqual(['Missing a #0'])
  expect(traced(P.between(2, 3)(str('-t')), '-t a')).toEqual(['Read -t #0 a Argv', 'MissingRounds'])
})

test("a subcommand's entries follow its leaf", () => {
  const go = P.command('go', arg('place'), { addHelp: false })
  const parser = (info?) => P.tuple(P.subcommands([go], { metavar: 'CMD', ...info }), P.inherited(P.count('-v')))
  expect(traced(parser(), 'go -v x')).toEqual(['Read CMD go Argv', 'Read go place x Argv', 'Read -v Argv'])
  expect(traced(parser(), '')).toEqual(['Missing CMD', 'Default -v'])
  expect(traced(parser({ default: 'go' }), '')).toEqual(['Default CMD', 'Missing go place', 'Default -v'])
})

test('what `unless` excuses is not missing', () => {
  const parser = P.unless(on('--list'))(P.tuple(int('-n'), arg('a')))
  expect(traced(parser, '--list x')).toEqual(['Read --list Argv', 'Read a x Argv'])
  expect(traced(parser, 'x')).toEqual(['Default --list', 'Missing -n', 'Read a x Argv'])
})

test('a line that asks for help has entries too', () => {
  const { result, entries } = trace(commandOf(int('-n')), ['-n', '1', '-h'])
  expect(result.left._tag).toBe('Help')
  expect(entries.map(summaryOf)).toContain('Read -n 1 Argv')
})

const spansIn = (command, argv, context?) =>
  trace(command, argv, context)
    .entries.flatMap(({ uses = [] }) => uses)
    .map(({ leaf, spans }) =>
      [
        labelOf(leaf),
        ...spans.map(({ role, at, start, end }) => `${role} ${argv[at]?.slice(start, end)} ${at}:${start}`),
      ].join(', '),
    )

test.each([
  ['-vpv', ['-v, name v 0:1', '-p/--pin, name p 0:2, value v 0:3']],
  ['-vv -p=x', ['-v, name v 0:1', '-v, name v 0:2', '-p/--pin, name -p 1:0, value x 1:3']],
  ['-vp x', ['-v, name v 0:1', '-p/--pin, name p 0:2, value x 1:0']],
  ['--pi:x a', ['-p/--pin, name --pi 0:0, value x 0:5', 'a, value a 1:0']],
  ['--exec=a b ;', ['--exec, name --exec 0:0, value a 0:7, value b 1:0, terminator ; 2:0']],
])('a use has its leaf, and its spans in the tokens: %s', (line, spans) => {
  const parser = P.tuple(
    P.count('-v'),
    maybe(str(['-p', '--pin'])),
    maybe(P.option('--exec', V.until(';'))),
    maybe(arg('a')),
  )
  expect(spansIn(commandOf(parser, { valueSeparator: ':' }), line.split(' '))).toEqual(spans)
})

test('a span knows its place in argv after an argument file, and in a cluster that two commands share', () => {
  const command = commandOf(str('-p'), { argumentFiles: { prefix: '@' } })
  expect(spansIn(command, ['@a', 'x'], { readFile: () => E.right('-p\n1\n-p') }).at(-1)).toBe(
    '-p, name undefined undefined:0, value x 1:0',
  )
  const below = P.subcommands([P.command('ls', P.tuple(P.flag('-a'), P.flag('-l')))], { default: 'ls' })
  expect(spansIn(commandOf(P.tuple(P.flag('-v'), below)), ['-val'])).toEqual([
    '-v, name v 0:1',
    '{ls}',
    '-a, name a 0:2',
    '-l, name l 0:3',
  ])
})
