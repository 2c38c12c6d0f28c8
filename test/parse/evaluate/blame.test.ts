// An error blames the input that was really at fault, says so once, and follows from no other.
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { arg, commandOf, errors, int, maybe, on, read, required, str } from '../../support/lines.js'

const is = (name, word, info?) => P.option(name, V.choice([word]), info)

const dataOf = (parser, argv, context?) => P.parse(commandOf(parser), context)(argv).left.errors

const fromVariable = (argument, variable) => ({ argument, origin: { _tag: 'Env', variable } })

describe('a rule or a bound blames the source that was used', () => {
  const small = P.validate((n) => (n < 10 ? E.right(n) : E.left('too many')))
  const env = { JOBS: '99' }

  test.each([
    [int('--jobs', { env: 'JOBS' }), '--jobs 99'],
    [P.withDefault(1)(int('--jobs', { env: 'JOBS' })), '--jobs 99'],
    [P.argument('jobs', V.int, { env: 'JOBS' }), '99'],
    [P.last([int('--jobs', { env: 'JOBS' }), P.flagAs('--all', 99)]), '--all'],
  ])('%#', (jobs, line) => {
    expect(errors(small(jobs), line, { env })).toEqual(['too many'])
    expect(errors(small(jobs), '', { env })).toEqual(['too many (from environment variable JOBS)'])
  })

  test('a rule across values names the settings that it saw', () => {
    const rule = P.validate(() => E.left('no'))(P.tuple(int('--min', { env: 'MIN' }), int('--max', { env: 'MAX' })))
    expect(dataOf(rule, ['--max=1'], { env: { MIN: '2', MAX: '3' } })[0].alongside).toEqual([
      fromVariable('--min', 'MIN'),
    ])
  })

  test('too few words are not blamed on a variable', () => {
    expect(errors(P.between(2, 2)(arg('a', { env: 'A' })), 'x', { env: { A: 'y' } })).toEqual([required('a')])
  })
})

describe('half of a group from a setting', () => {
  const login = P.tuple(str('--user', { env: 'USER' }), str('--password'))
  const context = { env: { USER: 'u' } }

  test.each([maybe, P.many, (group) => P.oneOf([on('--anonymous'), group])])('names that setting: %#', (relax) => {
    expect(dataOf(relax(login), [], context)).toEqual([
      { _tag: 'Missing', arguments: ['--password'], alongside: [fromVariable('--user', 'USER')], path: ['t'] },
    ])
    expect(read(relax(login), '', context).stopped).toMatch(/hint: .*USER/)
  })

  test('unless the line shows it, or it is hidden', () => {
    expect(dataOf(maybe(login), ['--user=u'], context)[0].alongside).toBeUndefined()
    expect(dataOf(maybe(P.hidden(login)), [], context)[0].alongside).toBeUndefined()
  })

  test('its branch is the nearest, though it lacks a word', () => {
    const parser = P.oneOf([on('--list'), P.tuple(arg('package'), int('--token', { env: 'TOKEN' }))])
    expect(errors(parser, '', { env: { TOKEN: '1' } })).toEqual([required('package')])
    expect(errors(parser, '', { config: { token: 1 } })).toEqual([required('package')])
    expect(errors(parser, '', { env: { TOKEN: 'x' } })).toEqual([
      "argument --token: invalid int value: 'x' (from environment variable TOKEN)",
      required('package'),
    ])
  })
})

describe('branches that one value tells apart', () => {
  const auth = (word) => is('--auth', word, { env: 'AUTH' })
  const parser = P.oneOf([
    P.tuple(auth('token'), str('--token'), str('--scope')),
    P.tuple(auth('file'), arg('path')),
    auth('none'),
  ])

  test('a value of a branch that the line rules out is one conflict', () => {
    const conflict = 'argument --token: not allowed with argument --auth none'
    expect(errors(parser, '--auth none --token x')).toEqual([conflict])
    expect(errors(parser, '--token x --auth none')).toEqual([conflict])
    expect(errors(parser, '--token x', { env: { AUTH: 'none' } })).toEqual([
      `${conflict} (from environment variable AUTH)`,
    ])
    expect(errors(P.many(parser), 'a --auth none')).toEqual(['argument path: not allowed with argument --auth none'])
  })

  test('a positional can be that value', () => {
    const mode = (word) => P.argument('mode', V.choice([word]))
    expect(errors(P.oneOf([P.tuple(mode('add'), P.flag('-p')), mode('list')]), 'list -p')).toEqual([
      'argument -p: not allowed with argument mode list',
    ])
  })

  test('a value of no branch is an invalid choice', () => {
    expect(errors(parser, '--auth tokn --token x --scope y')).toEqual([
      "argument --auth: invalid choice: 'tokn' (choose from 'token')",
    ])
  })

  test('with nothing given, what every branch needs is required', () => {
    expect(errors(P.tuple(parser, str('--host')), '')).toEqual([required('--auth', '--host')])
  })

  test("a hidden branch's choices are not listed", () => {
    const modes = P.oneOf([P.hidden(is('--mode', 'secret')), is('--mode', 'fast')])
    expect(errors(modes, '--mode secrt')).toEqual(["argument --mode: invalid choice: 'secrt' (choose from 'fast')"])
    expect(read(modes, '--mode secrt').stopped).not.toContain('secret')
  })
})

test('a choice names the branches whose rounds need nothing', () => {
  const some = (...names) => P.some(P.tuple(...names.map((name) => P.flag(name))))
  expect(errors(P.oneOf([P.some(P.flag('--up')), P.some(P.count('--down'))]), '')).toEqual([
    'one of the arguments --up --down is required',
  ])
  expect(errors(P.oneOf([some('-a', '-b'), some('-c')]), '')).toEqual(['one of the arguments (-a | -b) -c is required'])
})

test('a choice with no need that it may name gives the errors of a branch', () => {
  const branch = (name) => P.tuple(P.flag('-v'), P.hidden(on(name)))
  expect(errors(P.oneOf([branch('-a'), branch('-b')]), '')).toEqual([required('-a')])
})

test('the same error is said once', () => {
  expect(errors(int('-n'), '-n -n')).toEqual(['argument -n: expected one argument'])
  expect(errors(P.many(int('-n')), '-n x -n y -n x')).toEqual([
    "argument -n: invalid int value: 'x'",
    "argument -n: invalid int value: 'y'",
  ])
})

test('neither a rule nor a bound finds wanting what an ambiguous prefix may have meant', () => {
  const ambiguous = ['ambiguous option: --ta could match --tag, --table']
  const either = P.validate((pair) => (pair.some(Boolean) ? E.right(pair) : E.left('give one')))
  expect(errors(either(P.tuple(maybe(str('--tag')), maybe(str('--table')))), '--ta x')).toEqual(ambiguous)
  expect(errors(P.tuple(P.between(2, 2)(str('--tag')), maybe(str('--table'))), '--tag a --ta b')).toEqual(ambiguous)
})

test('past a limit, errors are counted rather than kept', () => {
  const argv = Array.from({ length: 5000 }, (_, n) => `-nx${n}`)
  for (const round of [int('-n'), P.oneOf([int('-n'), on('-x')])]) {
    const found = dataOf(P.many(round), argv)
    expect([found.length, found.at(-1).omitted]).toEqual([1000, 4000])
  }
  const lacking = dataOf(P.many(P.tuple(int('-n'), str('-o'))), argv)
  expect(lacking.length + lacking.at(-1).omitted).toBe(5001)
})

describe('a word among the choices of one branch picks that branch', () => {
  const number = (name) => P.argument(name, V.int)
  const byMode = (named, numbered) =>
    P.oneOf([P.tuple(is('--mode', 'name'), named), P.tuple(is('--mode', 'id'), numbered)])
  const keyword = (word) => P.argument(word, V.choice([word]))

  test.each([
    [byMode(arg('X'), number('N')), '--mode id bob', ["argument N: invalid int value: 'bob'"]],
    [byMode(str('-v'), int('-v')), '--mode id -v bob', ["argument -v: invalid int value: 'bob'"]],
    [
      byMode(P.many(arg('X')), P.many(number('N'))),
      '--mode id a b',
      ["argument N: invalid int value: 'a'", "argument N: invalid int value: 'b'"],
    ],
    [
      P.oneOf([P.tuple(keyword('name'), arg('X')), P.tuple(keyword('id'), number('N'))]),
      'id bob',
      ["argument N: invalid int value: 'bob'"],
    ],
    [byMode(is('-v', 'x'), is('-v', 'y')), '--mode id -v z', ["argument -v: invalid choice: 'z' (choose from 'y')"]],
  ])('%#: %2$s', (parser, line, expected) => expect(errors(parser, line)).toEqual(expected))

  test('and a word that is in none is told the choices of all', () => {
    expect(errors(byMode(arg('X'), number('N')), '--mode 3 bob')).toEqual([
      "argument --mode: invalid choice: '3' (choose from 'name', 'id')",
    ])
  })
})

describe('a choice that got nothing', () => {
  test('does not call subcommands with a default required', () => {
    const commands = P.subcommands([P.command('ls', P.of(0)), P.command('clear', P.of(1))], { default: 'ls' })
    expect(errors(P.oneOf([P.tuple(str('--name'), commands), str('--id')]), '')).toEqual([
      'one of the arguments --name --id is required',
    ])
  })

  test('names its hidden branches where the line has made it required', () => {
    const tracing = P.hidden(P.tuple(P.flag('--trace'), P.oneOf([str('--file'), str('--port')])))
    const expected = ['one of the arguments --file --port is required']
    expect(errors(P.optional(tracing), '--trace')).toEqual(expected)
    expect(errors(P.many(tracing), '--trace')).toEqual(expected)
    expect(errors(P.oneOf([tracing, on('-q')]), '--trace')).toEqual(expected)
  })
})
