import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { arg, errors, maybe, read, str, usage } from '../../support/lines.js'

const is = (name, word) => P.option(name, V.choice([word]))

/** Each round on one line, so that a table of them can be read. */
const rounds = (parser, line, world?) =>
  read(parser, line, world).map((round) => JSON.stringify(round).replaceAll('"', ''))

describe('a line that can be read with every round in written order is read that way', () => {
  const forced = P.tuple(P.flag('--force'), arg('file'))
  const lists = P.tuple(P.many(str('-i')), str('-o'))

  test.each([
    [forced, 'a --force b', ['[false,a]', '[true,b]']],
    [forced, '--force a b --force c', ['[true,a]', '[false,b]', '[true,c]']],
    [P.tuple(arg('file'), P.flag('--force')), 'a --force b', ['[a,true]', '[b,false]']],
    [P.tuple(maybe(str('-f')), str('-i')), '-i a -f x -i b', ['[null,a]', '[x,b]']],
    [lists, '-i a -i b -o x -i c -o y', ['[[a,b],x]', '[[c],y]']],
    [P.tuple(P.count('-v'), arg('file')), '-v a -vv b c', ['[1,a]', '[2,b]', '[0,c]']],
    [P.tuple(P.some(arg('source')), str('--to')), 'a b --to x c --to y', ['[[a,b],x]', '[[c],y]']],
    [P.tuple(P.flag('-a'), P.flag('-b')), '-b -a', ['[false,true]', '[true,false]']],
  ])('%#', (round, line, expected) => expect(rounds(P.many(round), line)).toEqual(expected))

  test('even if only a later item shows where a round began', () => {
    const round = P.tuple(arg('name'), str('-x'), maybe(arg('note')))
    expect(rounds(P.many(round), 'a -x1 b -x2')).toEqual(['[a,1,null]', '[b,2,null]'])
    expect(rounds(P.many(round), 'a -x1 b c -x2')).toEqual(['[a,1,b]', '[c,2,null]'])
  })

  test('at every level', () => {
    const parser = P.many(P.tuple(P.many(forced), str('--to')))
    expect(rounds(parser, 'a --force b --to x --force c --to y')).toEqual([
      '[[[false,a],[true,b]],x]',
      '[[[true,c]],y]',
    ])
  })

  test('within the bounds', () => {
    const flags = P.tuple(P.flag('-a'), P.flag('-b'))
    expect(rounds(P.between(2, 2)(flags), '-a -b')).toEqual(['[true,false]', '[false,true]'])
    expect(rounds(P.between(1, 1)(flags), '-b -a')).toEqual(['[true,true]'])
  })

  test('with the values that tell branches apart', () => {
    const round = P.oneOf([P.tuple(is('-k', 'a'), P.flag('-x')), P.tuple(P.flag('-x'), is('-k', 'b'))])
    expect(rounds(P.many(round), '-k b -x -k b')).toEqual(['[false,b]', '[true,b]'])
  })

  test('with the readers that tell positionals apart', () => {
    const counted = P.tuple(P.flagAs('-x', 'x'), maybe(P.argument('n', V.int)))
    const named = P.tuple(maybe(arg('name')), P.flagAs('-y', 'y'))
    expect(rounds(P.many(P.oneOf([counted, named])), '-x bob -y')).toEqual(['[x,null]', '[bob,y]'])
  })

  test('beside other positionals', () => {
    const tagged = P.many(P.tuple(P.some(str('-t')), arg('file')))
    expect(rounds(P.tuple(tagged, P.many(arg('more'))), '-t1 a -t2 b c')).toEqual(['[[[1],a],[[2],b]]', '[c]'])
    expect(rounds(P.tuple(P.some(forced), arg('to')), 'a --force b c')).toEqual(['[[false,a],[true,b]]', 'c'])
  })

  test('from an argument file, and after a subcommand', () => {
    const command = P.command('t', P.many(forced), { argumentFiles: { prefix: '@' } })
    expect(rounds(command, 'a @f', { files: { f: '--force\nb\n' } })).toEqual(['[false,a]', '[true,b]'])
    const parser = P.tuple(P.inherited(P.many(lists)), P.subcommands([P.command('go', P.of(0))]))
    expect(rounds(parser, '-i a -o x go -i b -o y')[0]).toBe('[[[a],x],[[b],y]]')
  })

  test('and no rule that refuses a round moves an option to another', () => {
    const careful = P.validate(([force, file]) => (force && file === 'b' ? E.left('b is kept') : E.right(file)))
    expect(errors(P.many(careful(forced)), 'a --force b')).toEqual(['b is kept'])
  })

  test('and a bad value is its only error', () => {
    const parser = P.many(P.tuple(P.some(P.option('-i', V.int)), str('-o')))
    expect(errors(parser, '-i 1 -o x -i z -o y')).toEqual(["argument -i: invalid int value: 'z'"])
  })
})

describe('in any other line, a round takes items for as long as it has a place for them', () => {
  test('so options may follow their word', () => {
    const parser = P.many(P.tuple(P.flag('--force'), arg('file')))
    expect(rounds(parser, 'a --force')).toEqual(['[true,a]'])
    expect(rounds(parser, 'a --force b --force')).toEqual(['[true,a]', '[true,b]'])
  })

  test('as when written order would give a word to a positional that refuses it', () => {
    const round = P.oneOf([P.tuple(P.flagAs('-a', 'a'), P.argument('n', V.int)), arg('name')])
    expect(rounds(P.many(round), '1 -a bob')).toEqual(['[a,1]', 'bob'])
  })

  test('and an option marked `once` meets its second occurrence', () => {
    const parser = P.many(P.tuple(str('-a', { once: true }), P.flag('-b')))
    expect(errors(parser, '-a1 -b -a2')).toEqual(['argument -a: allowed at most once'])
  })
})

describe('a `setting` joins the rounds that are typed', () => {
  const token = P.setting(V.string, { env: 'TOKEN' })
  const world = { env: { TOKEN: 't' } }

  test('of options, or of words', () => {
    expect(rounds(P.many(P.tuple(token, str('--host'))), '--host a --host b', world)).toEqual(['[t,a]', '[t,b]'])
    expect(rounds(P.many(P.tuple(arg('host'), token)), 'a b', world)).toEqual(['[a,t]', '[b,t]'])
  })

  test('but while it is unset, no round can count on it to be complete', () => {
    const parser = P.many(P.tuple(P.flag('-a'), P.oneOf([str('-w'), token])))
    expect(rounds(parser, '-w 3 -a -w 1 -a')).toEqual(['[true,3]', '[true,1]'])
    const words = P.many(
      P.oneOf([arg('a'), P.tuple(arg('b'), arg('c'), token), P.tuple(arg('d'), arg('e'), str('-w'))]),
    )
    expect(rounds(words, '1 2 -w 3 4 5')).toEqual(['[1,2,3]', '4', '5'])
  })

  test('and is missing once', () => {
    expect(errors(P.many(P.tuple(token, str('--host'))), '--host a --host b')).toEqual([
      'the variable TOKEN is required',
    ])
    expect(errors(P.many(P.tuple(token, arg('host'))), 'a b')).toEqual(['the variable TOKEN is required'])
  })
})

describe('a line that fails when its words are dealt by count is dealt by their places', () => {
  const switches = P.many(P.tuple(P.toggle('--on'), arg('name')))
  const shown = (parser, line) => JSON.stringify(read(parser, line)).replaceAll('"', '')

  test('so that a positional takes no word from the midst of a repetition', () => {
    const parser = P.tuple(maybe(arg('from')), switches, maybe(arg('to')))
    expect(shown(parser, '--on a --no-on b c')).toBe('[null,[[true,a],[false,b]],c]')
    expect(shown(parser, 'z --on a --no-on b c')).toBe('[z,[[true,a],[false,b]],c]')
  })

  test('also where the usage shows an option before the word that it is written after', () => {
    const parser = P.tuple(maybe(arg('from')), P.many(P.tuple(arg('name'), str('-w'))), maybe(arg('to')))
    expect(usage(parser)).toBe('[from] [-w W name]... [to]')
    expect(shown(parser, '-w 1 a -w 2 b c')).toBe('[null,[[a,1],[b,2]],c]')
  })

  test('wherever the repetition stands, and wherever the other options do', () => {
    const parser = P.tuple(maybe(arg('from')), P.oneOf([P.tuple(str('-x'), switches), str('-y')]), P.many(arg('to')))
    for (const line of ['-x1 --on a --on b c', '--on a -x1 --on b c', '--on a --on b c -x1'])
      expect(shown(parser, line)).toBe('[null,[1,[[true,a],[true,b]]],[c]]')
  })

  test('so that a repetition stops at a word that it refuses, with or without a bound', () => {
    const round = P.oneOf([P.argument('n', V.int), P.flagAs('-a', 'a')])
    for (const repeat of [P.many, P.between(0, 9)])
      expect(shown(P.tuple(repeat(round), P.many(arg('name'))), '-a 1 3 p')).toBe('[[a,1,3],[p]]')
  })

  test('but a line that the counts can read keeps that reading', () => {
    const parser = P.tuple(maybe(arg('from')), switches, maybe(arg('to')))
    expect(shown(parser, '--on a b')).toBe('[a,[[true,b]],null]')
    const plain = P.tuple(P.map((all) => all.length)(P.many(P.toggle('--on'))), P.many(arg('word')))
    expect(shown(P.oneOf([parser, plain]), '--on a --on b c')).toBe('[2,[a,b,c]]')
    const withCommand = P.tuple(parser, maybe(P.subcommands([P.command('go', P.of(1))])))
    expect(read(withCommand, '--on a --on b -- go')[1]).toEqual({ _tag: 'go', value: 1 })
  })

  test('and one that fails either way has the errors of the deal by count', () => {
    const parser = P.tuple(P.many(P.argument('n', V.int)), switches)
    expect(errors(parser, 'x --on a')).toEqual(["argument n: invalid int value: 'x'"])
  })
})
