import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { invoke } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { quoteForDisplay } from '../../src/text/escape-shell.js'
import { runs } from '../support/grammars.js'
import { testWith } from '../support/programs.js'

test.each([
  ['', []],
  [' \t\n', []],
  [`a 'b c' "d e" f\\ g`, ['a', 'b c', 'd e', 'f g']],
  [`'' ""`, ['', '']],
  [`a'b'"c"d`, ['abcd']],
  [String.raw`"\" \$ \n \\" '\n'`, ['" $ \\n \\', '\\n']],
  [String.raw`$'a\tb\'\xc3\xa9'`, ["a\tb'é"]],
  ['a\\\nb \\\n c', ['ab', 'c']],
  ['"a\nb"', ['a\nb']],
  ["# it's\na # b\nc#d '#e' \\#f ''#g", ['a', 'c#d', '#e', '#f', '#g']],
  ['a \\\n# b', ['a']],
  ['a\\', ['a\\']],
  ['$HOME ~ * $(a b) c|d 2>e;', ['$HOME', '~', '*', '$(a', 'b)', 'c|d', '2>e;']],
  ['\\😀 a\u00a0b', ['😀', 'a\u00a0b']],
])('splitLine(%j)', (text, words) => expect(P.splitLine(text)).toEqual(E.right(words)))

test.each([
  ["it's", "'", 1],
  ["a\n'b\nc'\"d\ne", '"', 3],
  ["\n$'a\\'", "'", 2],
])('%j leaves a quote open', (text, quote, line) =>
  expect(P.splitLine(text)).toEqual(E.left({ _tag: 'OpenQuote', quote, line })),
)

test('it reads back any words that the library quotes', () => {
  const words = fc.array(fc.string({ unit: 'binary' }))
  fc.assert(
    fc.property(words, (all) => {
      expect(P.splitLine(all.map(quoteForDisplay).join(' '))).toEqual(E.right(all))
    }),
    runs(200),
  )
})

testWith('bash')('it makes the words that bash makes', () => {
  const unit = fc.constantFrom('a', 'n', 'é', ' ', '\t', "'", '"', '\\', '#', '=', '\\\n', "$'\\t'")
  const texts = fc
    .sample(fc.string({ unit, maxLength: 12 }), runs(500))
    // A line break that is not escaped would end bash's command, and a last backslash would take the one that is added.
    .filter((text) => !/\\\\\n|#.*\n|\\$/.test(text) && E.isRight(P.splitLine(text)))
  const input = texts.map((text) => `printf '%s\\0' . ${text}\nprintf '\\1'\n`).join('')
  const made = execFileSync('bash', { input, encoding: 'utf8' }).split('\x01').slice(0, -1)
  expect(texts.length).toBeGreaterThan(0)
  expect(texts.map((text) => [text, P.splitLine(text).right])).toEqual(
    made.map((words, index) => [texts[index], words.split('\0').slice(1, -1)]),
  )
})

test("a test's line has no comments, so a value may start with #", () => {
  expect(invoke(P.command('paint', P.rest('words')), 'wall #fff').value).toEqual(['wall', '#fff'])
})
