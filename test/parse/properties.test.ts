import fc from 'fast-check'
import * as P from 'fp-argparse'
import { complete } from 'fp-argparse/completion'
import * as V from 'fp-argparse/Value'
import { expect, test } from 'vitest'
import { argvOf, commandOf, decisions, type Grammar, grammars, itemsFor, parserOf, runs } from '../support/grammars.js'
import { arg, maybe, str } from '../support/lines.js'
import { FAIL, readLine } from './reference.js'

const sound = grammars().filter((grammar) => P.check(commandOf(parserOf(grammar)))._tag === 'Right')
const cases = fc.tuple(sound, decisions).map(([grammar, numbers]) => ({ grammar, items: itemsFor(grammar, numbers) }))

const resultOf = (grammar, items) => {
  const result = P.parse(commandOf(parserOf(grammar)))(argvOf(items))
  if (result._tag === 'Left') expect(result.left.errors.length).toBeGreaterThan(0)
  return result._tag === 'Right' ? result.right : FAIL
}

test('parse agrees with the brute-force reference', { timeout: 0 }, () => {
  let accepted = 0
  const property = fc.property(cases, ({ grammar, items }) => {
    const expected = readLine(grammar, items)
    if (expected !== FAIL) accepted++
    expect(resultOf(grammar, items)).toEqual(expected)
  })
  fc.assert(property, runs(5000))
  expect(accepted).toBeGreaterThan(runs(5000).numRuns / 2)
})

test('no token is ever dropped', () => {
  const property = fc.property(cases, ({ grammar, items }) => {
    const marked = items.map((item, index) => (item.word ? { ...item, word: String(100 + index) } : item))
    const result = resultOf(grammar, marked)
    fc.pre(result !== FAIL)
    // Only a later occurrence of the same option may replace a value.
    const kept = marked.filter(
      ({ name, word }, index) => word && !(name && marked.slice(index + 1).some((later) => later.name === name)),
    )
    for (const { word } of kept) expect(JSON.stringify(result)).toContain(word)
    expect(resultOf(grammar, [...marked, { name: '-q' }])).toBe(FAIL)
  })
  fc.assert(property, runs(1000))
})

const repeats = (g: Grammar, name: string, inside = false) =>
  'items' in g
    ? g.items.some((item) => repeats(item, name, inside))
    : 'inner' in g
      ? repeats(g.inner, name, inside || g.kind === 'repeat')
      : inside && g.name === name

test('outside repetition, an option can move and change nothing', () => {
  const property = fc.property(cases, fc.nat(), fc.nat(), ({ grammar, items }, from, to) => {
    const moved = items[from % items.length]
    fc.pre(
      moved?.name !== undefined &&
        !repeats(grammar, moved.name) &&
        items.filter(({ name }) => name === moved.name).length === 1,
    )
    const others = items.filter((item) => item !== moved)
    expect(resultOf(grammar, others.toSpliced(to % items.length, 0, moved))).toEqual(resultOf(grammar, items))
  })
  fc.assert(property, runs(1000))
})

test('no argv makes anything throw, or print a control character', () => {
  const go = P.command('go', P.tuple(maybe(P.option('--n', V.tuple(V.int, V.json))), arg('a'), P.rest('r')))
  const stay = P.command('stay', P.many(P.oneOf([P.option('-d', V.zeroOrMore(V.date)), P.argument('u', V.url)])))
  const mounts = [{ default: 'go' }, { helpCommand: true }].map((info) => P.subcommands([go, stay], info))
  const commands = mounts.map((mount) =>
    P.command('t', P.tuple(P.inherited(P.count('-v')), maybe(str(['--name', '--nap'])), P.configFile('-c'), mount), {
      argumentFiles: { prefix: '@' },
    }),
  )
  const pieces = fc.constantFrom(
    '-',
    '--',
    '=',
    'v',
    'c',
    'd',
    'n',
    'na',
    'go',
    'stay',
    'help',
    '@',
    '1',
    ' ',
    '\x1b[2J',
    '\r',
    '\0',
    '\ud800',
    '\x9b',
    '–',
  )
  const token = fc.oneof(
    fc.array(pieces, { maxLength: 3 }).map((some) => some.join('')),
    fc.string({ unit: 'binary', maxLength: 4 }),
  )
  const property = fc.property(fc.constantFrom(...commands), fc.array(token, { maxLength: 6 }), (command, argv) => {
    complete(command)(argv)
    const result = P.parse(command)(argv)
    if (result._tag === 'Right') return
    const { stdout, stderr, exitCode } = P.render(result.left)
    expect(stdout + stderr).toMatch(/^(?:\P{Cc}|\n)+$/u)
    expect(stderr.includes(': error: ')).toBe(exitCode === 2)
  })
  fc.assert(property, runs(3000))
})
