import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import { expect, test } from 'vitest'
import { arg, commandOf, read, str } from '../support/lines.js'

const status = P.command('status', P.of(0))
const opening = (parser, others = [status]) =>
  commandOf(P.subcommands([P.command('open', parser), ...others], { default: 'open' }))

test('a default subcommand that takes a word takes a typo too', () => {
  expect(read(opening(arg('file')), 'stauts')).toEqual({ _tag: 'open', value: 'stauts' })
  expect(P.lint(opening(arg('file')))).toEqual([
    {
      _tag: 'DefaultTakesTypos',
      path: ['t'],
      name: 'open',
      message:
        "a mistyped 'status' runs the default command 'open', which takes it as 'file'; make that an option, or drop the default",
    },
  ])
})

test.each([
  [true, P.many(P.argument('file', V.path()))],
  [true, P.argument('file', V.map(String)(V.list(V.string)))],
  [true, P.argument('name', V.matching(/^\w+$/))],
  [true, P.rest('args')],
  [true, P.subcommands([P.command('file', arg('file'))], { default: 'file' })],
  [false, P.subcommands([P.command('file', arg('file'))])],
  [false, P.rest('args', { afterDashes: true })],
  [false, P.argument('id', V.oneOf([V.int, V.url, V.choice(['last'])]))],
  [false, P.argument('file', V.matching(/\.txt$/))],
  [false, str('--file')],
])('there is advice only if a typo would be taken: %s, %#', (isTaken, parser) => {
  expect(read(opening(parser), 'stauts').stopped === undefined).toBe(isTaken)
  expect(P.lint(opening(parser)).map(({ _tag }) => _tag)).toEqual(isTaken ? ['DefaultTakesTypos'] : [])
})

test('with no other subcommand, there is no name to mistype', () =>
  expect(P.lint(opening(arg('file'), []))).toEqual([]))

test('one section is spelled one way', () => {
  const commands = ['Admin', 'admin:', 'Admin', 'other'].map((section, index) =>
    P.command(`c${index}`, P.of(0), { section }),
  )
  expect(P.lint(commandOf(P.subcommands(commands))).map(({ message }) => message)).toEqual([
    "'Admin' and 'admin:' are two sections in help; spell them alike",
  ])
})
