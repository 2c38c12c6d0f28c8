// How a line is read, by brute force: list every deal and every division into rounds, take the best, then evaluate.
// Settings must be valid, true and single. What it leaves to other tests, it answers with `UNDECIDED`.
import type { Item } from '../support/grammars.js'
import { asTyped, type Form, leavesOf, optionalOf, partsOf } from './reference-form.js'

export const FAIL = Symbol('fail')
export const UNDECIDED = Symbol('undecided')

const giveUp = (): never => {
  throw UNDECIDED
}

const isOption = (item: Item) => item.name !== undefined
const optionsIn = (items: Item[]) => items.filter(isOption)
const wordsIn = (items: Item[]) => items.filter((item) => !isOption(item))
const upTo = (n: number) => Array.from({ length: n + 1 }, (_, index) => index)
const all = (values: unknown[]) => (values.includes(FAIL) ? FAIL : values)

const owns = (g: Form, item: Item) => leavesOf(g).some(({ name }) => name === item.name?.replace('--no-', '--'))
const own = (g: Form, items: Item[]) => optionsIn(items).filter((item) => owns(g, item))

const branches = (choice: Form[], items: Item[]) =>
  choice.filter((branch) => optionsIn(items).every((item) => owns(branch, item)))

/** The rank of its highest setting. */
const rankOf = (g: Form) => Math.min(...leavesOf(g).map(({ setting }) => setting?.rank ?? Infinity))
const isSet = (g: Form) => rankOf(g) < Infinity

type Takes = (n: number) => boolean

/** Every way to share `n` words among parts, the greediest first. */
const deals = (parts: Takes[], n: number): number[][] => {
  if (parts.length === 0) return n === 0 ? [[]] : []
  const shares = upTo(n).reverse().filter(parts[0])
  return shares.flatMap((share) => deals(parts.slice(1), n - share).map((others) => [share, ...others]))
}

const canDeal = (parts: Takes[], n: number) => deals(parts, n).length > 0

/** The same for `min` to `max` rounds of words alone, none of them empty. */
const roundDeals = (g: Form, min: number, max: number, n: number): number[][] => {
  if (n === 0) return min <= 0 ? [[]] : []
  const shares = upTo(n)
    .reverse()
    .filter((share) => max > 0 && share > 0 && takes(g, [], share))
  return shares.flatMap((share) => roundDeals(g, min - 1, max - 1, n - share).map((others) => [share, ...others]))
}

const isValid = (g, word: string) => !g.int || /^\d+$/.test(word)

// Rounds in written order.

/** Every way to divide items into `min` to `max` rounds in written order. Those with longer early rounds come first. */
const orderedDivisions = (g: Form, min: number, max: number, items: Item[], readsWords = false): Item[][][] => {
  if (items.length === 0) return min <= 0 ? [[]] : []
  return upTo(items.length)
    .reverse()
    .filter((length) => max > 0 && length > 0 && isInOrder(g, items.slice(0, length), readsWords))
    .flatMap((length) =>
      orderedDivisions(g, min - 1, max - 1, items.slice(length), readsWords).map((others) => [
        items.slice(0, length),
        ...others,
      ]),
    )
}

const partsAreInOrder = ([first, ...others]: Form[], items: Item[], readsWords: boolean): boolean =>
  first === undefined
    ? items.length === 0
    : upTo(items.length).some(
        (cut) =>
          isInOrder(first, items.slice(0, cut), readsWords) && partsAreInOrder(others, items.slice(cut), readsWords),
      )

/** Whether these items are just what the usage of a form shows. With `readsWords`, each word must be valid there too. */
const isInOrder = (g: Form, items: Item[], readsWords: boolean): boolean => {
  if (g.kind === 'all') return partsAreInOrder(g.items, items, readsWords)
  if (g.kind === 'any') return g.items.some((branch) => isInOrder(branch, items, readsWords))
  if (g.kind === 'optional') return items.length === 0 || isInOrder(g.inner, items, readsWords)
  if (g.kind === 'repeat') return orderedDivisions(g.inner, g.min, g.max, items, readsWords).length > 0
  if (g.kind === 'unless') {
    const [eager, main] = g.items
    return (
      (items.length > 0 && isInOrder(eager, items, readsWords)) ||
      partsAreInOrder([optionalOf(eager), main], items, readsWords)
    )
  }
  if (items.length === 0) return ['flag', 'count', 'setting'].includes(g.kind)
  if (g.kind === 'argument')
    return items.length === 1 && !isOption(items[0]) && (!readsWords || isValid(g, items[0].word))
  const suits = (item: Item) => owns(g, item) && (!g.shared || item.word === undefined || isValid(g, item.word))
  return (items.length === 1 || g.kind === 'count') && items.every(suits)
}

// Rounds in any order.

/** Whether one round has a place for all of these: one branch of each choice, and each leaf once. */
const holds = (g: Form, options: Item[], n: number): boolean => {
  if (options.length === 0 && n === 0) return true
  if (g.kind === 'all' || g.kind === 'unless') {
    const holding = (part: Form) => (share: number) => holds(part, own(part, options), share)
    return canDeal(g.items.map(holding), n)
  }
  if (g.kind === 'any') return branches(g.items, options).some((branch) => holds(branch, options, n))
  if (g.kind === 'optional') return holds(g.inner, options, n)
  if (g.kind === 'repeat') {
    const holdsWords = (share: number) => holds(g.inner, [], share)
    const rounds = Math.min(n, g.max)
    return fullestRounds(g.inner, options).length <= g.max && canDeal(Array(rounds).fill(holdsWords), n)
  }
  return g.kind === 'argument' ? n === 1 : n === 0 && (g.kind === 'count' || options.length === 1)
}

const fullestRounds = (g: Form, items: Item[]): Item[][] =>
  items.reduce((rounds, item) => {
    const joined = [...(rounds.at(-1) ?? []), item]
    return rounds.length > 0 && holds(g, optionsIn(joined), wordsIn(joined).length)
      ? rounds.with(-1, joined)
      : rounds.concat([[item]])
  }, [])

// Narrowing.

const repeatTakes = (g, options: Item[], n: number, regrouped: boolean): boolean => {
  if (options.length === 0 && n === 0 && isSet(g)) return g.isLast || giveUp()
  if (options.length > 0 && !holds(g, [], 1)) return n === 0 && read(g, options) !== FAIL
  if (regrouped && options.length > 0) return holds(g, [], n)
  const inner = asTyped(g.inner)
  const rounds = orderedDivisions(inner, g.min, g.max, options)[0] ?? fullestRounds(inner, options)
  const bare = (share: number) => roundDeals(inner, g.min - rounds.length, g.max - rounds.length, share).length > 0
  return rounds.length <= g.max && canDeal([...rounds.map((round) => (share) => takes(inner, round, share)), bare], n)
}

/** How many of `n` words the eager parser takes, if it is the one to give the value. */
const eagerShareOf = ({ items: [eager, main] }, options: Item[], n: number, regrouped = false) => {
  const [[share] = []] = deals([(k) => takes(eager, own(eager, options), k, regrouped), (k) => holds(main, [], k)], n)
  if (own(eager, options).length > 0) return share ?? FAIL
  if (n === 0 && options.length === 0 && isSet(eager) && rankOf(eager) <= rankOf(main)) return share ?? FAIL
  return share > 0 && !takes(main, own(main, options), n) ? share : undefined
}

/**
 * Whether it has its required options and no invalid one, and can take `n` words. A repetition goes by the rounds that
 * its options make alone. With `regrouped`, words may have divided them otherwise, so any number will do.
 */
const takes = (g: Form, options: Item[], n: number, regrouped = false): boolean => {
  switch (g.kind) {
    case 'all':
      return canDeal(
        g.items.map((part) => (share) => takes(part, own(part, options), share, regrouped)),
        n,
      )
    case 'any':
      return branches(g.items, options).some((branch) => takes(branch, options, n, regrouped))
    case 'optional':
      return (options.length === 0 && n === 0 && !isSet(g)) || takes(g.inner, options, n, regrouped)
    case 'repeat':
      return repeatTakes(g, options, n, regrouped)
    case 'unless': {
      const share = eagerShareOf(g, options, n, regrouped)
      return share === undefined ? takes(g.items[1], options, n, regrouped) : share !== FAIL
    }
    case 'argument':
      return n === 1 || (n === 0 && isSet(g))
    default:
      return n === 0 && read(g, options) !== FAIL
  }
}

// Evaluation.

/** A part's options, and these of the words, in the order typed. */
const itemsOfPart = (part: Form, words: Item[], items: Item[]) =>
  items.filter((item) => words.includes(item) || own(part, [item]).length > 0)

const repetitionIn = (g: Form) => (g.kind === 'optional' ? repetitionIn(g.inner) : g.kind === 'repeat' ? g : undefined)

/** Any number of rounds of one leaf have no order to prefer. */
const isOneLeaf = (g: Form): boolean =>
  g.kind === 'any' ? g.items.every(isOneLeaf) : g.kind === 'optional' ? isOneLeaf(g.inner) : !(g.items ?? g.inner)

/** Whether these words give a repetition rounds in written order, and leave no later word among its options. */
const putsInOrder = (part: Form, words: Item[], later: Item[], items: Item[]) => {
  const repeat = repetitionIn(part)
  const options = own(part, items)
  if (repeat === undefined || options.length === 0) return false
  if (repeat.min <= 1 && repeat.max === Infinity && isOneLeaf(repeat.inner)) return false
  if (later.length > 0 && items.indexOf(later[0]) < items.indexOf(options.at(-1))) return false
  return isInOrder(repeat, itemsOfPart(part, words, items), true)
}

/** Whether an option is one of a repetition that takes words. */
const hasPlace = (g: Form, item: Item): boolean =>
  g.kind === 'repeat' && g.max > 1
    ? owns(g, item) && holds(g, [], 1)
    : (g.items ?? (g.inner ? [g.inner] : [])).some((each) => hasPlace(each, item))

/** Where every round has each of its leaves once, the usage shows its options first. */
const inEitherOrder = (g: Form): Form => {
  if ('items' in g) return { ...g, items: g.items.map(inEitherOrder) }
  if (!('inner' in g)) return g
  const parts = partsOf(g.inner)
  if (
    g.kind !== 'repeat' ||
    !parts.every(({ kind }) => ['argument', 'option', 'flagAs', 'toggle', 'setting'].includes(kind))
  )
    return { ...g, inner: inEitherOrder(g.inner) }
  const optionsFirst = parts.toSorted((a, b) => Number(a.kind === 'argument') - Number(b.kind === 'argument'))
  return { ...g, inner: { ...g, kind: 'any', items: [g.inner, { ...g, kind: 'all', items: optionsFirst }] } }
}

/** Every way to cut items into parts that are in written order, the greediest first. The `others` may stand anywhere. */
const cutsByPlace = ([first, ...later]: Form[], items: Item[], others: Item[]): Item[][][] => {
  if (first === undefined) return items.length === 0 ? [[]] : []
  return upTo(items.length)
    .reverse()
    .filter((cut) => isInPlace(first, items.slice(0, cut), own(first, others)))
    .flatMap((cut) => cutsByPlace(later, items.slice(cut), others).map((cuts) => [items.slice(0, cut), ...cuts]))
}

const isInPlace = (g: Form, items: Item[], others: Item[]): boolean => {
  if (!items.some(isOption)) return takes(g, others, items.length)
  if (g.kind === 'all') return cutsByPlace(g.items, items, others).length > 0
  if (g.kind === 'any') return branches(g.items, others).some((branch) => isInPlace(branch, items, others))
  if (g.kind === 'optional') return isInPlace(g.inner, items, others)
  if (g.kind === 'repeat' && g.max === 1) return isInPlace(g.inner, items, others)
  if (g.kind !== 'unless') return isInOrder(inEitherOrder(g), items, true)
  const [eager, main] = g.items
  return isInPlace(eager, items, own(eager, others)) || cutsByPlace([optionalOf(eager), main], items, others).length > 0
}

/** Set while a command's line, which has failed, is read for the second time. */
let dealsByPlace = false

const readPartsByPlace = (parts: Form[], items: Item[]) => {
  const others = optionsIn(items).filter((item) => !parts.some((part) => hasPlace(part, item)))
  const placed = items.filter((item) => !others.includes(item))
  const [cuts] = placed.some(isOption) ? cutsByPlace(parts, placed, others) : []
  return cuts && all(parts.map((part, index) => read(part, itemsOfPart(part, wordsIn(cuts[index]), items))))
}

/** Each part takes the most words that leave the later parts an exact deal, and a repetition prefers written order. */
const readParts = (parts: Form[], items: Item[]) => {
  const byPlace = dealsByPlace ? readPartsByPlace(parts, items) : undefined
  if (byPlace !== undefined) return byPlace
  const taking = (regrouped: boolean) => parts.map((part) => (n) => takes(part, own(part, items), n, regrouped))
  const words = wordsIn(items)
  const takers = [taking(false), taking(true)].find((each) => canDeal(each, words.length))
  if (takers === undefined) return FAIL
  return all(
    parts.map((part, index) => {
      const exact = upTo(words.length)
        .reverse()
        .filter((n) => canDeal(takers.slice(index + 1), words.length - n))
      const share =
        exact.find((n) => putsInOrder(part, words.slice(0, n), words.slice(n), items)) ?? exact.find(takers[index])
      return read(part, itemsOfPart(part, words.splice(0, share), items))
    }),
  )
}

const readWords = (g: Form, min: number, max: number, items: Item[]) => {
  const words = [...items]
  return roundDeals(g, min, max, words.length)[0]?.map((share) => read(g, words.splice(0, share))) ?? [FAIL]
}

const readFullestRounds = (inner: Form, items: Item[]) => {
  const runs = fullestRounds(inner, items).reduce((runs, round) => {
    const continues = runs.length > 0 && ![...runs.at(-1), ...round].some(isOption)
    return continues ? runs.with(-1, [...runs.at(-1), ...round]) : runs.concat([round])
  }, [])
  return runs.flatMap((run) => (run.some(isOption) ? [read(inner, run)] : readWords(inner, 0, Infinity, run)))
}

/** Of the options of a `last`, the one with the highest source gives the value. */
const readSetRounds = ({ inner, isLast }) => {
  const highest = inner.items?.filter((branch) => rankOf(branch) === rankOf(inner))
  return isLast && highest.length === 1 ? [read(highest[0], [])] : giveUp()
}

const readRounds = (g, items: Item[]) => {
  if (items.length === 0 && isSet(g)) return readSetRounds(g)
  const inner = asTyped(g.inner)
  if (!items.some(isOption)) return readWords(inner, g.min, g.max, items)
  const readOrdered = (readsWords: boolean) =>
    orderedDivisions(inner, g.min, g.max, items, readsWords)[0]?.map((round) => read(inner, round))
  const succeeds = (values?: unknown[]) => values?.length >= g.min && values.length <= g.max && !values.includes(FAIL)
  return [readOrdered(false), readOrdered(true), readFullestRounds(inner, items)].find(succeeds) ?? [FAIL]
}

/** Branches are tried by their highest source. With anything typed, only those that have settings change places. */
const readChoice = (choice: Form[], items: Item[]) => {
  const candidates = branches(choice, items).filter((branch) => holds(branch, [], wordsIn(items).length))
  const moves = (branch: Form) => items.length === 0 || isSet(branch)
  const moving = candidates.filter(moves).sort((a, b) => rankOf(a) - rankOf(b) || 0)
  for (const branch of candidates.map((each) => (moves(each) ? moving.shift() : each))) {
    const value = readAll(branch, items)
    if (value !== FAIL) return value
  }
  return FAIL
}

/** Beside the eager parser, the main one may lack anything. Whether half of its input is good is left to other tests. */
const readUnless = (g, items: Item[]) => {
  const [eager, main] = g.items
  const words = wordsIn(items)
  const share = eagerShareOf(g, optionsIn(items), words.length)
  if (share === undefined) return readAll(main, items)
  if (share === FAIL) return eagerShareOf(g, optionsIn(items), words.length, true) === FAIL ? FAIL : giveUp()
  const value = read(eager, itemsOfPart(eager, words.slice(0, share), items))
  const forMain = itemsOfPart(main, words.slice(share), items)
  const isMainGood = (forMain.length === 0 && !isSet(main)) || readAll(main, forMain) !== FAIL
  return value === FAIL || isMainGood ? value : giveUp()
}

const readLeaf = (g, items: Item[]) => {
  const isGiven = items.length > 0 || isSet(g)
  if (g.kind === 'flag') return isGiven
  if (g.kind === 'count') return items.length || Number(isGiven)
  if (g.kind === 'rest') return items[0]?.passed ?? []
  if (!isGiven) return FAIL
  if (g.kind === 'until') return items.at(-1).passed
  if (g.kind === 'subcommand') {
    const value = readSettled(g.child, items[0].below)
    return value === FAIL ? FAIL : { _tag: g.name, value }
  }
  if (g.kind === 'flagAs') return g.name
  if (g.kind === 'toggle') return !items.at(-1)?.name.startsWith('--no-')
  const convert = (word: string) => (!isValid(g, word) ? FAIL : g.int ? Number(word) : word)
  const readUse = ({ word, more = [] }: Item) => (g.kind === 'list' ? all([word, ...more].map(convert)) : convert(word))
  const values = all((items.length > 0 ? items : [g.setting]).map(readUse))
  return values === FAIL ? FAIL : values.at(-1)
}

const readOwnValue = (g: Form, items: Item[]) => {
  switch (g.kind) {
    case 'all':
      return readParts(partsOf(g), items)
    case 'any':
      return readChoice(g.items, items)
    case 'optional':
      return items.length === 0 && !isSet(g) ? null : read(g.inner, items)
    case 'repeat':
      return all(readRounds(g, items))
    case 'unless':
      return readUnless(g, items)
    default:
      return readLeaf(g, items)
  }
}

const read = (g: Form, items: Item[]): unknown => {
  const value = readOwnValue(g, items)
  return value === FAIL ? FAIL : g.finish(value)
}

/** Reads items only if the form has a place for them all. */
const readAll = (g: Form, items: Item[]) =>
  optionsIn(items).every((item) => owns(g, item)) && takes(g, optionsIn(items), wordsIn(items).length, true)
    ? read(g, items)
    : FAIL

const isRepeated = (g: Form, item: Item): boolean =>
  owns(g, item) &&
  (g.kind === 'repeat' || (g.items ?? (g.inner ? [g.inner] : [])).some((each) => isRepeated(each, item)))

/** A list with `greedy: false` takes the words behind it, and gives back as few as the positionals can't do without. */
const withListSettled = (g: Form, items: Item[]): Item[] => {
  const [list, another] = items.filter(({ more }) => more)
  if (list === undefined) return items
  if (another || isRepeated(g, list)) giveUp()
  const start = items.indexOf(list)
  const end = start + 1 + [...items.slice(start + 1), list].findIndex(isOption)
  const spare = [...list.more, ...items.slice(start + 1, end).map(({ word }) => word)]
  if (leavesOf(g).some((leaf) => leaf.name === list.name && !spare.every((word) => isValid(leaf, word)))) giveUp()
  const keeping = (kept: number) => {
    const words = spare.slice(kept).map((word) => ({ word }))
    return items.toSpliced(start, end - start, { ...list, more: spare.slice(0, kept) }, ...words)
  }
  const lines = upTo(spare.length).reverse().map(keeping)
  return lines.find((line) => takes(g, optionsIn(line), wordsIn(line).length)) ?? lines[0]
}

/** `--` starts the `rest` if a branch that has one has a place for all that came before. If not, words follow it. */
const withDashesSettled = (g: Form, items: Item[]): Item[] => {
  const dashes = items.at(-1)
  if (dashes?.name !== '--') return items
  const before = items.slice(0, -1)
  if (dashes.passed.length === 0) return before
  const names = [...new Set(optionsIn(items).map(({ name }) => name.replace('--no-', '--')))].map((name) => ({ name }))
  if (holds(g, names, wordsIn(before).length)) return items
  return before.some(({ more }) => more) ? giveUp() : [...before, ...dashes.passed.map((word) => ({ word }))]
}

/** A subcommand's name is a word for as long as the positionals before it must have more. */
const checkSubcommandStarts = (g: Form, items: Item[]) => {
  const subcommand = items.find(({ below }) => below)
  const fewestBefore = (form: Form): number => {
    const children = 'items' in form ? form.items : 'inner' in form ? [form.inner] : []
    const index = children.findIndex((child) => owns(child, subcommand))
    const earlier = form.kind === 'all' ? children.slice(0, index) : []
    return index < 0 ? 0 : earlier.reduce((sum, part) => sum + fewestWords(part), fewestBefore(children[index]))
  }
  if (subcommand && wordsIn(items).length < fewestBefore(g)) giveUp()
}

const fewestWords = (g: Form): number => {
  if (g.kind === 'all') return g.items.reduce((sum, part) => sum + fewestWords(part), 0)
  if (g.kind === 'any') return Math.min(...g.items.map(fewestWords))
  return g.kind === 'repeat' ? g.min && g.min * fewestWords(g.inner) : Number(g.kind === 'argument')
}

/** After more words than a subcommand can follow, its name is a word, if another branch has room for one more. */
const withLateNameAsWord = (g: Form, items: Item[]): Item[] => {
  const subcommand = items.find(({ below }) => below)
  const count = wordsIn(items).length
  if (!subcommand || holds(g, [subcommand], count) || !holds(g, [], count + 1)) return items
  // What follows the name is then scanned for this command, which may read an option or a list in another way.
  if ([...items, ...subcommand.below].some(({ more }) => more) || subcommand.below.some(isOption)) giveUp()
  return [...items.slice(0, -1), { word: subcommand.name }, ...subcommand.below]
}

const readSettled = (g: Form, items: Item[]) => {
  const settled = withListSettled(g, withDashesSettled(g, withLateNameAsWord(g, items)))
  checkSubcommandStarts(g, settled)
  const outer = dealsByPlace
  try {
    dealsByPlace = false
    const byCount = readAll(g, settled)
    dealsByPlace = true
    return byCount === FAIL ? readAll(g, settled) : byCount
  } finally {
    dealsByPlace = outer
  }
}

export const readLine = (g: Form, items: Item[]) => {
  try {
    return readSettled(g, items)
  } catch (thrown) {
    if (thrown === UNDECIDED) return UNDECIDED
    throw thrown
  }
}
