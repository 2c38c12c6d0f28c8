// Random small grammars whose names collide, and input that is right or nearly right for them: a command line, and
// with `situations` also variables, a config and an argument file.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'

/** A `settable` leaf has a variable and a key: `-x` has `X` and `x`. `info` is passed to the leaf as it is. */
type LeafGrammar = { name: string; int?: boolean; settable?: boolean; info?: P.LeafInfo }

export type Grammar =
  /** A `list` is an option with one or more values and `greedy: false`. A `setting` is always settable. */
  | ({ kind: 'option' | 'list' | 'argument' | 'setting' | 'flag' | 'flagAs' | 'count' | 'toggle' } & LeafGrammar)
  /** An `until` is an option that ends at `;`, and a `rest` has `afterDashes`. */
  | ({ kind: 'until' | 'rest' } & LeafGrammar)
  | ({ kind: 'subcommand'; child: Grammar } & LeafGrammar)
  /** The items of an `unless` are its eager parser and its main one. */
  | { kind: 'all' | 'any' | 'last' | 'partial' | 'unless'; items: Grammar[] }
  | { kind: 'optional' | 'lazy'; inner: Grammar }
  | { kind: 'repeat'; inner: Grammar; min: number; max: number }

/**
 * An option with its value, a flag, or a word. A `list` has its further values in `more`. An `until`, and a `rest` with
 * the name `--`, have their tokens in `passed`. A subcommand has its own line in `below`.
 */
export type Item = { name?: string; word?: string; more?: string[]; passed?: string[]; below?: Item[] }

/** What a grammar may hold beyond plain leaves, products, choices, defaults and repetition. */
export interface Features {
  /** `last`, `unless`, `partial`, `lazy` and toggles. */
  operators?: boolean
  /** Leaves with a variable and a key, and `setting`. */
  sources?: boolean
  /** Options with several values and `greedy: false`. */
  lists?: boolean
  /** Leaves that are `secret`, `deprecated` or `once`. */
  marks?: boolean
  /** What takes tokens untouched: `V.until`, `rest` with `afterDashes`, and subcommands. */
  passing?: boolean
}

export const EVERYTHING: Features = { operators: true, sources: true, lists: true, marks: true, passing: true }

const FLAGS = ['-a', '-b', '-c', '-d']
const OPTIONS = ['-w', '-x', '-y', '-z']
const WORDS = ['1', '2', '3', 'p']
const PASSED = ['1', 'p', '-a', '-x', '--', '@args']
const MARKS = [{ secret: true }, { deprecated: 'use another' }, { once: true }, { once: 'warn' }]

const BOUNDS = [
  [0, Infinity],
  [0, Infinity],
  [1, Infinity],
  [0, 2],
  [2, 2],
  [1, 3],
]

const oneOf = (...values) => fc.constantFrom(...values)

/** Picks among pairs of a weight and an arbitrary. A weight that is not a number above 0 leaves its arbitrary out. */
const weighted = (...pairs) =>
  fc.oneof(...pairs.filter(([weight]) => weight > 0).map(([weight, arbitrary]) => ({ weight, arbitrary })))

const leafOf = (kinds: string[], names: string[], { sources, marks }: Features) =>
  fc.record({
    kind: oneOf(...kinds),
    name: oneOf(...names),
    int: fc.boolean(),
    ...(sources && { settable: fc.boolean() }),
    ...(marks && { info: weighted([3, fc.constant({})], [1, oneOf(...MARKS)]) }),
  })

/** A subcommand has no settings, since its variables would be its parent's. */
const subcommandOf = (features: Features) =>
  fc.record({
    kind: oneOf('subcommand'),
    name: oneOf('go', 'run'),
    child: grammars(1, { ...features, sources: false, passing: false }),
  })

const leaves = (features: Features) =>
  weighted(
    [6, leafOf(['argument'], ['word'], { ...features, sources: false })],
    [features.sources && 1, leafOf(['argument'], ['place', 'thing'], features)],
    [4, leafOf(['option'], OPTIONS, features)],
    [4, leafOf(['flag', 'flagAs', 'flagAs', 'count'], FLAGS, features)],
    [features.operators && 1, leafOf(['toggle'], ['--on', '--up'], features)],
    [features.sources && 1, leafOf(['setting'], ['salt', 'token'], features)],
    [features.lists && 1, leafOf(['list'], ['-l', '-m'], features)],
    [features.passing && 1, leafOf(['until'], ['-e', '-f'], { ...features, sources: false })],
    [features.passing && 2, leafOf(['rest'], ['--'], {})],
    [features.passing && 2, features.passing && subcommandOf(features)],
  )

const requiredOptions = (features: Features) =>
  fc.oneof(leafOf(['option'], OPTIONS, features), leafOf(['flagAs'], FLAGS, features))

const repeatOf = (inner) =>
  fc.tuple(inner, oneOf(...BOUNDS)).map(([inner, [min, max]]) => ({ kind: 'repeat', inner, min, max }))

/** Some of these have faults, such as one name twice in a product. `soundGrammars` leaves those out. */
export const grammars = (depth = 3, features: Features = {}): fc.Arbitrary<Grammar> => {
  if (depth === 0) return leaves(features)
  const inner = grammars(depth - 1, features)
  const items = weighted([12, fc.array(inner, { minLength: 2, maxLength: 3 })], [1, fc.array(inner, { maxLength: 1 })])
  const options = fc.array(requiredOptions(features), { minLength: 1, maxLength: 3 })
  const eager = weighted([4, requiredOptions(features)], [1, inner])
  return weighted(
    [6, leaves(features)],
    [12, fc.record({ kind: oneOf('all', 'any'), items })],
    [3, fc.record({ kind: oneOf('optional'), inner })],
    [3, repeatOf(inner)],
    [features.operators && 2, fc.record({ kind: oneOf('last'), items: options })],
    [features.operators && 2, fc.record({ kind: oneOf('unless'), items: fc.tuple(eager, inner) })],
    [features.operators && 1, fc.record({ kind: oneOf('partial'), items })],
    [features.operators && 1, fc.record({ kind: oneOf('lazy'), inner })],
  )
}

export const keyOf = (name: string) => name.replace(/^-+/, '')
export const variableOf = (name: string) => keyOf(name).toUpperCase()
export const isSettable = (g: Grammar) => g.kind === 'setting' || ('settable' in g && g.settable === true)

export const leavesIn = (g: Grammar) =>
  'items' in g ? g.items.flatMap(leavesIn) : 'inner' in g ? leavesIn(g.inner) : [g]

const leafParserOf = (g): P.Parser<unknown> => {
  const info = { ...g.info, ...(isSettable(g) && { env: variableOf(g.name), key: keyOf(g.name) }) }
  const reader = g.int ? V.int : V.string
  if (g.kind === 'option') return P.option(g.name, reader, info)
  if (g.kind === 'argument') return P.argument(g.name, reader, info)
  if (g.kind === 'list') return P.option(g.name, V.oneOrMore(reader), { ...info, greedy: false })
  if (g.kind === 'until') return P.option(g.name, V.until(';'), info)
  if (g.kind === 'rest') return P.rest('args', { afterDashes: true })
  if (g.kind === 'subcommand') return P.subcommands([P.command(g.name, parserOf(g.child), { addHelp: false })])
  if (g.kind === 'setting') return P.setting(reader, info)
  if (g.kind === 'flagAs') return P.flagAs(g.name, g.name, info)
  return { flag: P.flag, count: P.count, toggle: P.toggle }[g.kind](g.name, info)
}

const branchOf = (item: Grammar, branch: number) => P.map((value) => ({ branch, value }))(parserOf(item))

/** Its result shows which branch won, and which leaf got which token. */
export const parserOf = (g: Grammar): P.Parser<unknown> => {
  switch (g.kind) {
    case 'all':
      return P.tuple(...g.items.map(parserOf))
    case 'any':
      return P.oneOf(g.items.map(branchOf))
    case 'last':
      return P.last(g.items.map(branchOf))
    case 'unless':
      return P.unless(branchOf(g.items[0], 0))(branchOf(g.items[1], 1))
    case 'partial':
      return P.partial(Object.fromEntries(g.items.map((item, index) => [`field${index}`, parserOf(item)])))
    case 'optional':
      return P.withDefaultW(null)(parserOf(g.inner))
    case 'lazy':
      return P.lazy(() => parserOf(g.inner))
    case 'repeat':
      return P.between(g.min, g.max)(parserOf(g.inner))
    default:
      return leafParserOf(g)
  }
}

export const commandOf = (parser: P.Parser<unknown>, info?: P.CommandInfo) =>
  P.command('t', parser, { addHelp: false, ...info })

const isSound = (grammar: Grammar) => P.check(commandOf(parserOf(grammar)))._tag === 'Right'

/** Grammars in which `check` finds no fault. */
export const soundGrammars = (depth = 3, features: Features = {}) => grammars(depth, features).filter(isSound)

/** Sound products in which repeated groups and other positionals compete for words. `grammars` seldom draws those. */
export const crowdedGrammars = (): fc.Arbitrary<Grammar> => {
  const word = leafOf(['argument'], ['word'], {})
  const optional = (inner) => fc.record({ kind: oneOf('optional'), inner })
  const group = (inner, kind = oneOf('all', 'all', 'any')) =>
    fc.record({ kind, items: fc.array(inner, { minLength: 2, maxLength: 3 }) })
  const small = fc.oneof(word, optional(word), repeatOf(word), leaves({}), leaves({}))
  const rounds = repeatOf(group(small))
  const nested = group(fc.oneof(small, rounds))
  return group(fc.oneof(small, optional(word), rounds, rounds, nested, optional(nested)), oneOf('all')).filter(isSound)
}

export const argvOf = (items: Item[]): string[] =>
  items.flatMap(({ name, word, more = [], passed, below = [] }) => {
    const terminator = passed && name !== '--' ? ';' : undefined
    return [name, word, ...more, ...(passed ?? []), terminator, ...argvOf(below)].filter((token) => token !== undefined)
  })

/** Whether an item takes all the tokens after it. */
const isRemainder = ({ name, below }: Item) => name === '--' || below !== undefined

/** Numbers that decide how a line is written. */
export const decisions = fc.noShrink(fc.array(fc.noBias(fc.nat(59)), { minLength: 24, maxLength: 24 }))

/** Takes decisions one at a time: a number below `n`, or one of some values. */
export const deciderOf = (numbers: number[]) => {
  let used = 0
  const below = (n: number) => numbers[used++ % numbers.length] % n
  return { below, pick: (values) => values[below(values.length)] }
}

const leafItems = (g, { below, pick }): Item[] => {
  if (g.kind === 'setting') return []
  if (g.kind === 'argument') return [{ word: pick(WORDS) }]
  if (g.kind === 'option') return [{ name: g.name, word: pick(WORDS) }]
  if (g.kind === 'list') return [{ name: g.name, word: pick(WORDS), more: WORDS.slice(0, below(3)) }]
  if (g.kind === 'until' || g.kind === 'rest')
    return [{ name: g.name, passed: Array.from({ length: below(3) }, () => pick(PASSED)) }]
  if (g.kind === 'toggle') return [{ name: pick([g.name, `--no-${keyOf(g.name)}`]) }]
  return g.kind === 'flagAs' || below(2) ? [{ name: g.name }] : []
}

/** Writes a line for a grammar, and then moves, drops or adds an item or two. */
export const itemsFor = (grammar: Grammar, numbers: number[]): Item[] => {
  const decider = deciderOf(numbers)
  const { below, pick } = decider
  const times = (n: number, g: Grammar) => Array.from({ length: n }, () => write(g)).flat()
  const write = (g: Grammar): Item[] => {
    if (g.kind === 'all') return g.items.flatMap(write)
    if (g.kind === 'any') return g.items.length > 0 ? write(pick(g.items)) : []
    if (g.kind === 'last') return times(1 + below(3), { kind: 'any', items: g.items })
    if (g.kind === 'unless') return pick([[0], [1], [1], [1, 0]]).flatMap((index) => write(g.items[index]))
    if (g.kind === 'partial') return g.items.flatMap((item) => times(below(2), item))
    if (g.kind === 'optional') return times(below(2), g.inner)
    if (g.kind === 'lazy') return write(g.inner)
    if (g.kind === 'repeat') return times(Math.min(g.max, g.min + below(3)), g.inner)
    if (g.kind === 'subcommand') return [{ name: g.name, below: itemsFor(g.child, numbers.toReversed()) }]
    return leafItems(g, decider)
  }
  const items = write(grammar).slice(0, 8)
  for (let changes = below(3); changes > 0; changes--) {
    const taken = items.splice(below(items.length + 1), below(2))
    const added = pick([taken, taken, [], [{ word: pick(WORDS) }], write(grammar).slice(0, 1)])
    items.splice(below(items.length + 1), 0, ...added)
  }
  return [...items.filter((item) => !isRemainder(item)), ...items.filter(isRemainder).slice(0, 1)]
}

/** Variables and config entries for some of a grammar's settable leaves. */
export const settingsFor = (grammar: Grammar, numbers: number[]) => {
  const { below, pick } = deciderOf(numbers)
  const env: Record<string, string> = {}
  const config: Record<string, unknown> = {}
  for (const { kind, name } of leavesIn(grammar).filter(isSettable)) {
    const takesWords = ['option', 'list', 'argument', 'setting'].includes(kind)
    const odds = kind === 'setting' ? 2 : 3
    if (below(odds) === 0) env[variableOf(name)] = pick(takesWords ? WORDS : ['1', '1', '0'])
    if (below(odds) === 0) config[keyOf(name)] = pick(takesWords ? [...WORDS, 4, ['5', '6']] : [true, true, false])
  }
  return { env, config }
}

/** A command, and all that a parse of it reads: `P.parse(command, context)(argv)`. */
export interface Situation {
  grammar: Grammar
  command: P.Command<unknown>
  /** The whole line. `argv` may have moved some of it to the argument file `args`. */
  items: Item[]
  argv: string[]
  env: Record<string, string>
  /** It is either `context.config`, or the file `t.json`, which the command reads by default. */
  config: Record<string, unknown>
  /** The text of each file that `context.readFile` has. */
  files: Record<string, string>
  context: P.Context
}

const situationOf = (grammar: Grammar, forLine: number[], forSources: number[]): Situation => {
  const { below } = deciderOf(forSources.toReversed())
  const items = itemsFor(grammar, forLine)
  const { env, config } = settingsFor(grammar, forSources)
  const argv = argvOf(items)
  const files: Record<string, string> = {}
  if (below(3) === 0) {
    // Among tokens that are passed on, the file's name would be a plain word.
    const passing = items.findIndex(({ passed }) => passed)
    const latest = argvOf(passing < 0 ? items : items.slice(0, passing)).length
    const moved = argv.splice(below(latest + 1), below(4), '@args')
    files.args = moved.map((token) => `${token}\n`).join('')
  }
  const inFile = below(2) === 0
  if (inFile) files['t.json'] = JSON.stringify(config)
  const configFile = inFile ? P.configFile('--config', { default: 't.json' }) : P.of(null)
  const parser = P.map(([value]) => value)(P.tuple(parserOf(grammar), configFile))
  const readFile = (path: string) => E.right(Object.hasOwn(files, path) ? files[path] : undefined)
  const context = { env, readFile, ...(!inFile && { config }) }
  const command = commandOf(parser, { argumentFiles: { prefix: '@' } })
  // A counterexample is printed without the command, which is long and says no more than the grammar.
  const shown = { [fc.toStringMethod]: () => fc.stringify({ grammar, argv, env, config, files }) }
  return { grammar, command, items, argv, env, config, files, context, ...shown }
}

/** Sound grammars, each with a line, variables, a config and sometimes an argument file. About half of them parse. */
export const situations = (depth = 3, features: Features = EVERYTHING): fc.Arbitrary<Situation> =>
  fc.tuple(soundGrammars(depth, features), decisions, decisions).map((drawn) => situationOf(...drawn))

/** `PROPERTY_RUNS` and `PROPERTY_SEED` make a longer or another run. */
export const runs = (numRuns: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns),
})
