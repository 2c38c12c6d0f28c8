// The writer's law: what it writes parses back to the same intents, or it says that it can't.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { intentOf, intentsIn, isValued, writeArgv } from '../../src/line/index.js'
import { trace } from '../../src/parse/index.js'
import { argvOf, commandOf, decisions, itemsFor, parserOf, runs, soundGrammars } from '../support/grammars.js'
import { arg, maybe, str } from '../support/lines.js'

const AWKWARD = ['', '-', '--', '-a', '-x', '--help', '@x', 'a b', '=', '-5', ';', 'go', '—a']

/** A context with no files, which notes each path that it is asked for. */
const contextNoting = (opened: string[]) => ({
  readFile: (path) => {
    opened.push(path)
    return E.right(undefined)
  },
})

/** A command, with the value and the intents of a good line. In both, `word` stands in the place of `p`. */
const parses = (words: string[]) =>
  fc
    .tuple(soundGrammars(3, { operators: true, lists: true, passing: true }), decisions, fc.constantFrom(...words))
    .map(([grammar, numbers, word]) => {
      const command = commandOf(parserOf(grammar), { argumentFiles: { prefix: '@' } })
      const argv = argvOf(itemsFor(grammar, numbers))
      const { result, entries } = trace(command, argv)
      const replaced = (data) => JSON.parse(JSON.stringify(data), (_, item) => (item === 'p' ? word : item))
      const intents = entries
        .filter(isValued)
        .map(intentOf)
        .map((intent) => ({ ...intent, words: replaced(intent.words) }))
      const shown = { [fc.toStringMethod]: () => fc.stringify({ grammar, argv, word }) }
      return result._tag === 'Right' && { command, intents, value: replaced(result.right.value), ...shown }
    })
    .filter(Boolean)

test('a line gives the intended value, or the writer says what is wrong with it', () => {
  const counts = { said: 0, refused: 0 }
  const property = fc.property(parses(AWKWARD), fc.boolean(), ({ command, intents, value }, keepsOrder) => {
    const opened = []
    const context = contextNoting(opened)
    const { argv, lost, gained } = writeArgv({ command, context, intents, keepsOrder })
    expect(opened).toEqual([])
    if (lost.length + gained.length > 0) return void counts.refused++
    counts.said++
    expect(P.parse(command)(argv).right).toEqual(value)
  })
  fc.assert(property, runs(300))
  expect(counts.refused).toBeLessThan(counts.said / 10)
})

test('what a line has said can be said again', () => {
  const property = fc.property(parses(['p']), ({ command, intents }) => {
    expect(writeArgv({ command, context: {}, intents })).toMatchObject({ lost: [], gained: [], isSound: true })
  })
  fc.assert(property, runs(300))
})

test('it names the intent that is lost, and the leaf that got its word', () => {
  const command = commandOf(P.tuple(maybe(arg('a')), maybe(arg('b'))))
  const [, second] = intentsIn(trace(command, ['1', '2']).entries)
  const { lost, gained } = writeArgv({ command, context: {}, intents: [second] })
  expect([lost, gained].map(([{ leaf, words }]) => [leaf.node.name, words])).toEqual([
    ['b', ['2']],
    ['a', ['2']],
  ])
})

test('it adds to a line whose tokens stay as they were typed, and keep their meaning', () => {
  const command = commandOf(P.tuple(P.option('--tags', V.oneOrMore(V.string)), str('--name'), arg('file')))
  const file = intentsIn(trace(command, ['f']).entries)
  const argv = ['--na=x', '--ta', 'a', 'b']
  const line = writeArgv({ command, context: {}, intents: file, start: { argv, ...trace(command, argv) } })
  expect([line.argv, line.lost]).toEqual([['--na=x', 'f', '--ta', 'a', 'b'], []])
})

test('a word that looks like an argument file is never opened, in whatever arrangement it is tried', () => {
  const parser = P.tuple(P.configFile('-c'), maybe(arg('a')), maybe(arg('b')), P.rest('args', { afterDashes: true }))
  const command = commandOf(parser, { argumentFiles: { prefix: '@' } })
  const all = intentsIn(trace(command, ['1', '2', '--', '@notes']).entries)
  // No line gives `b` a word without `a`, so every arrangement is tried.
  const intents = all.filter(({ leaf }) => leaf.node.name !== 'a')
  const opened = []
  const argv = ['@mine', '-c', 'app.json']
  writeArgv({ command, context: contextNoting(opened), intents, start: { argv, entries: [] } })
  expect(new Set(opened)).toEqual(new Set(['mine', 'app.json']))
})

test('a use that is overridden is written only if the line needs it', () => {
  const rewritten = (parser, argv) => {
    const command = commandOf(parser)
    return writeArgv({ command, context: {}, intents: intentsIn(trace(command, argv).entries) }).argv
  }
  expect(rewritten(str('-w'), ['-w', 'p', '-w', '1'])).toEqual(['-w=1'])
  const numbersOrText = P.oneOf([P.some(P.option('-w', V.int)), str('-w')])
  expect(rewritten(numbersOrText, ['-w', 'p', '-w', '1'])).toEqual(['-w=p', '-w=1'])
})

test('the only value of a list that gives up values is detached, if its round needs that', () => {
  const list = P.option('-l', V.oneOrMore(V.string), { greedy: false })
  const command = commandOf(P.some(P.tuple(list, arg('a'), arg('b'))))
  const argv = '-l 1 2 3 a b -l 4 c d -l 5 6 e f'.split(' ')
  expect(writeArgv({ command, context: {}, intents: intentsIn(trace(command, argv).entries) }).argv).toEqual(argv)
})
