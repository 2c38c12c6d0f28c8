import fc from 'fast-check'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { lineSoFar, WORD_TO_COME } from '../../../src/parse/index.js'
import { runs, situations } from '../../support/grammars.js'

test('on a good line, given gives what the parse gives', () => {
  const property = fc.property(situations(), ({ command, argv, context }) => {
    const parsed = P.parse(command, context)(argv)
    fc.pre(parsed._tag === 'Right')
    expect(lineSoFar(command, argv, context).given(command.parser)).toEqual(O.some(parsed.right))
  })
  fc.assert(property, runs(500))
})

test('given follows the parse into a branch that won with no input', () => {
  const login = P.optional(P.tuple(P.option('--user', V.string, { env: 'USER' }), P.option('--pin', V.string)))
  const parser = P.optional(P.oneOf([login, P.many(P.option('--tag', V.string))]))
  const { given } = lineSoFar(P.command('t', parser), [], { env: { USER: 'ada' } })
  expect(given(parser)).toEqual(O.some(O.some([])))
})

test('given spells a source as a parse does', () => {
  const parser = P.withSource(P.tuple(P.flag('-a'), P.flag('-b')))
  const command = P.command('t', parser)
  expect(lineSoFar(command, ['-ba'], {}).given(parser)).toEqual(O.some(P.parse(command)(['-ba']).right))
})

test('given reads an option for the branch that is asked about, while the line has yet to pick one', () => {
  const [forPods, forNodes] = [P.option('--cluster', V.string), P.option('--cluster', V.string)]
  const branches = [P.tuple(forPods, P.option('--pod', V.string)), P.tuple(forNodes, P.option('--node', V.string))]
  expect(lineSoFar(P.command('t', P.oneOf(branches)), ['--cluster', 'lab'], {}).given(forNodes)).toEqual(O.some('lab'))
})

test('given has nothing for a choice whose own options conflict', () => {
  const parser = P.optional(P.oneOf([P.flagAs('-a', 1), P.flagAs('-b', 2)]))
  expect(lineSoFar(P.command('t', parser), ['-a', '-b'], {}).given(parser)).toEqual(O.none)
})

test('given joins parts of different commands, and a list from a config', () => {
  const [tags, name] = [P.many(P.option('--tag', V.string)), P.argument('name', V.string)]
  const command = P.command('t', P.tuple(P.flag('-v'), tags, P.subcommands([P.command('go', name)])))
  const { given } = lineSoFar(command, ['go', 'x', '--nope'], { config: { tag: ['a', 'b'] } })
  expect(given(P.struct({ name, tags }))).toEqual(O.some({ name: 'x', tags: ['a', 'b'] }))
})

test('given never deals an earlier word to the positional that is being typed', () => {
  const parser = P.tuple(P.many(P.argument('source', V.string)), P.argument('target', V.string))
  expect(lineSoFar(P.command('t', parser), ['a', 'b', WORD_TO_COME], {}).given(parser)).toEqual(O.none)
})

test('given has a setting that waits for its first round', () => {
  const token = P.setting(V.string, { env: 'TOKEN' })
  const command = P.command('t', P.many(P.tuple(P.option('--host', V.string), token)))
  expect(lineSoFar(command, [], { env: { TOKEN: 't' } }).given(token)).toEqual(O.some('t'))
})
