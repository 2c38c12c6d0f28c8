// An interpreter that has nothing but the JSON of `describe` writes lines, and the parser has to accept every one.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { invoke } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import { expect, test } from 'vitest'
import { runs } from '../support/grammars.js'

const world = { files: { 'site/index.html': '' } }

const nothing = fc.constant([])
const joined = (parts) => fc.tuple(...parts).map((lists) => lists.flat())
const integers = ({ min = -1e6, max = BigInt(min) + 2_000_000n }) => fc.bigInt({ min: BigInt(min), max: BigInt(max) })

const wordsOf = (reader) => {
  const { type, base = type, choices, samples, pattern, item, separator = ',', escape: escaper } = reader
  if (choices) return fc.constantFrom(...choices.map(({ value }) => value))
  if (samples) return fc.constantFrom(...samples)
  if (pattern) return fc.stringMatching(new RegExp(pattern.source, pattern.flags))
  if (reader.alternatives) return fc.oneof(...reader.alternatives.map(wordsOf))
  if (reader.key) return fc.tuple(wordsOf(reader.key), wordsOf(reader.value)).map((sides) => sides.join(separator))
  if (item) {
    const escaped = (word) => (escaper ? word.replaceAll(separator, escaper + separator) : word)
    return fc.array(wordsOf(item).map(escaped), { minLength: 1, maxLength: 3 }).map((items) => items.join(separator))
  }
  if (['int', 'bigint', 'port', 'size'].includes(base)) return integers(reader).map(String)
  if (base === 'duration') return integers(reader).map((milliseconds) => `${milliseconds}ms`)
  if (base === 'float') return fc.double({ min: reader.min ?? -1, max: reader.max ?? 1, noNaN: true }).map(String)
  if (base === 'path') return fc.constant({ file: 'site/index.html', folder: 'site' }[reader.mustBe] ?? 'new')
  return fc.constantFrom('a', '@b', 'two words')
}

const namesOf = (leaf, command) => {
  const isLong = (name) => command.prefixChars.includes(name[1])
  const spellings = (name) => (isLong(name) && command.allowAbbrev !== false ? [name, name.slice(0, -1)] : [name])
  return fc.constantFrom(...leaf.names.flatMap(spellings))
}

const optionOf = (leaf, command) => {
  const names = namesOf(leaf, command)
  if (leaf.nargs > 1) return fc.tuple(names, ...leaf.values.map(wordsOf))
  const separators = fc.constantFrom('=', command.valueSeparator ?? '=')
  return fc.tuple(names, separators, wordsOf(leaf.values[0])).map((parts) => [parts.join('')])
}

const tokensOf = (grammar, command) => {
  const inside = (inner) => tokensOf(inner, command)
  switch (grammar.kind) {
    case 'product':
      return joined(grammar.parts.map(inside))
    case 'choice':
      return fc.oneof(...grammar.branches.map(inside))
    case 'optional':
      return fc.oneof(nothing, inside(grammar.inner))
    case 'repetition':
      return fc
        .array(inside(grammar.inner), { minLength: grammar.min, maxLength: grammar.max ?? 3 })
        .map((all) => all.flat())
    case 'flag':
    case 'flagAs':
    case 'toggle':
    case 'count':
      return fc.tuple(namesOf(grammar, command))
    case 'option':
      return optionOf(grammar, command)
    case 'argument':
      return fc.tuple(wordsOf(grammar.values[0]).filter((word) => !command.argumentFiles?.prefix.includes(word[0])))
    case 'subcommands':
      return fc.oneof(
        ...grammar.commands.map((below) => {
          const words = [[below.name], ...(below.name === grammar.defaultCommand ? [[]] : [])]
          return joined([fc.constantFrom(...words), linesOf(below)])
        }),
      )
    default:
      return nothing
  }
}

const linesOf = (command) =>
  tokensOf(command.grammar, command).filter((line) => line.length > 0 || !command.helpOnEmpty)

const hex = V.withSamples(['ff', '0a'])(V.tryCatch('int', (word) => BigInt(`0x${/^[\da-f]{2}$/.exec(word)[0]}`)))

const serve = P.command(
  'serve',
  P.struct({
    port: P.option('--port', V.range(1024, 2000)(V.port)),
    ratio: P.optional(P.option('--ratio', V.range(0.25, 0.5)(V.float))),
    wait: P.option('--wait', V.range(1000, 5000)(V.duration)),
    limit: P.option('--limit', V.oneOf([V.choice(['none']), V.range(1, 4096)(V.bytes)])),
    size: P.option('--size', V.tuple(V.range(1, 9)(V.int), V.range(2n ** 70n, 2n ** 70n + 1n)(V.bigint))),
    root: P.argument('root', V.path({ mustBe: 'folder' })),
    title: P.argument('title', V.string),
  }),
)

const tag = P.command(
  'tag',
  P.struct({
    release: P.option('/release', V.matching(/^v\d\.\d{1,2}$/, { name: 'release' })),
    ids: P.option('//ids', V.list(V.range(1, 3)(V.int), '+')),
    notes: P.option('//notes', V.list(V.choice(['a;b', 'c']), { separator: ';', escape: '\\' })),
    weights: P.many(P.option('//weight', V.pair(V.choice(['x']), V.range(0, 1)(V.int), '~'))),
    colour: P.oneOf([P.option('//colour', hex), P.toggle('//plain')]),
  }),
  { prefixChars: '/', valueSeparator: ':', allowAbbrev: false },
)

const list = P.command('list', P.optional(P.flagAs('--long', true)), { helpOnEmpty: true })

const tool = P.command('tool', P.tuple(P.count('-v'), P.subcommands([serve, tag, list], { default: 'serve' })), {
  argumentFiles: { prefix: '@' },
})

const isAccepted = (line) => invoke(tool, line, world).value !== undefined
const jsonWithout = (field?) =>
  JSON.parse(JSON.stringify(P.describe(tool), (key, value) => (key === field ? undefined : value)))

test('every line that is written from the JSON alone is valid', () => {
  fc.assert(fc.property(linesOf(jsonWithout()), isAccepted), runs(300))
})

test.each([
  ...['min', 'max', 'pattern', 'mustBe', 'item', 'separator', 'escape', 'alternatives', 'samples'],
  ...['allowAbbrev', 'argumentFiles', 'helpOnEmpty'],
])('without `%s`, some are not', (field) => {
  expect(fc.sample(linesOf(jsonWithout(field)), { seed: 1, numRuns: 100 }).every(isAccepted)).toBe(false)
})
