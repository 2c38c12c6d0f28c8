// Random small grammars whose names collide, and command lines that are right or nearly right for them.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'

export type Grammar =
  | { kind: 'option' | 'argument'; name: string; int: boolean }
  | { kind: 'flag' | 'flagAs' | 'count'; name: string }
  | { kind: 'all' | 'any'; items: Grammar[] }
  | { kind: 'optional'; inner: Grammar }
  | { kind: 'repeat'; inner: Grammar; min: number; max: number }

/** An option with its value, a flag, or a word. */
export type Item = { name?: string; word?: string }

const FLAGS = ['-a', '-b', '-c', '-d']
const OPTIONS = ['-w', '-x', '-y', '-z']
const WORDS = ['1', '2', '3', 'p']

const BOUNDS = [
  [0, Infinity],
  [0, Infinity],
  [1, Infinity],
  [0, 2],
  [2, 2],
  [1, 3],
]

const kind = (...kinds) => fc.constantFrom(...kinds)

const leaves = fc.oneof(
  { weight: 3, arbitrary: fc.record({ kind: kind('argument'), name: kind('word'), int: fc.boolean() }) },
  { weight: 2, arbitrary: fc.record({ kind: kind('option'), name: kind(...OPTIONS), int: fc.boolean() }) },
  { weight: 2, arbitrary: fc.record({ kind: kind('flag', 'flagAs', 'flagAs', 'count'), name: kind(...FLAGS) }) },
)

export const grammars = (depth = 3): fc.Arbitrary<Grammar> => {
  if (depth === 0) return leaves
  const inner = grammars(depth - 1)
  const items = fc.oneof(
    { weight: 12, arbitrary: fc.array(inner, { minLength: 2, maxLength: 3 }) },
    { weight: 1, arbitrary: fc.array(inner, { maxLength: 1 }) },
  )
  return fc.oneof(
    { weight: 2, arbitrary: leaves },
    { weight: 4, arbitrary: fc.record({ kind: kind('all', 'any'), items }) },
    { weight: 1, arbitrary: fc.record({ kind: kind('optional'), inner }) },
    {
      weight: 1,
      arbitrary: fc.tuple(inner, kind(...BOUNDS)).map(([inner, [min, max]]) => ({ kind: 'repeat', inner, min, max })),
    },
  )
}

/** Its result shows which branch won, and which leaf got which token. */
export const parserOf = (g: Grammar): P.Parser<unknown> => {
  switch (g.kind) {
    case 'option':
    case 'argument':
      return (g.kind === 'option' ? P.option : P.argument)(g.name, g.int ? V.int : V.string)
    case 'flag':
    case 'count':
      return (g.kind === 'flag' ? P.flag : P.count)(g.name)
    case 'flagAs':
      return P.flagAs(g.name, g.name)
    case 'all':
      return P.tuple(...g.items.map(parserOf))
    case 'any':
      return P.oneOf(g.items.map((item, branch) => P.map((value) => ({ branch, value }))(parserOf(item))))
    case 'optional':
      return P.withDefaultW(null)(parserOf(g.inner))
    case 'repeat':
      return P.between(g.min, g.max)(parserOf(g.inner))
  }
}

export const commandOf = (parser: P.Parser<unknown>) => P.command('t', parser, { addHelp: false })

export const argvOf = (items: Item[]) =>
  items.flatMap(({ name, word }) => [name, word].filter((token) => token !== undefined))

/** Numbers that decide how a line is written. */
export const decisions = fc.noShrink(fc.array(fc.noBias(fc.nat(59)), { minLength: 24, maxLength: 24 }))

/** Writes a line for a grammar, and then moves, drops or adds an item or two. */
export const itemsFor = (grammar: Grammar, numbers: number[]): Item[] => {
  let used = 0
  const below = (n: number) => numbers[used++ % numbers.length] % n
  const pick = (items) => items[below(items.length)]
  const times = (n: number, g: Grammar) => Array.from({ length: n }, () => write(g)).flat()
  const write = (g: Grammar): Item[] => {
    if (g.kind === 'all') return g.items.flatMap(write)
    if (g.kind === 'any') return g.items.length > 0 ? write(pick(g.items)) : []
    if (g.kind === 'optional') return times(below(2), g.inner)
    if (g.kind === 'repeat') return times(Math.min(g.max, g.min + below(3)), g.inner)
    if (g.kind === 'argument') return [{ word: pick(WORDS) }]
    if (g.kind === 'option') return [{ name: g.name, word: pick(WORDS) }]
    return g.kind === 'flagAs' || below(2) ? [{ name: g.name }] : []
  }
  const items = write(grammar).slice(0, 8)
  for (let changes = below(3); changes > 0; changes--) {
    const taken = items.splice(below(items.length + 1), below(2))
    const added = pick([taken, taken, [], [{ word: pick(WORDS) }], write(grammar).slice(0, 1)])
    items.splice(below(items.length + 1), 0, ...added)
  }
  return items
}

/** `PROPERTY_RUNS` and `PROPERTY_SEED` make a longer or another run. */
export const runs = (numRuns: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns),
})
