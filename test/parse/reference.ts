// How a line is read, by brute force: list every deal by count, take the greediest, then evaluate.
import type { Grammar, Item } from '../support/grammars.js'

export const FAIL = Symbol('fail')

const isOption = (item: Item) => item.name !== undefined
const optionsIn = (items: Item[]) => items.filter(isOption)
const wordsIn = (items: Item[]) => items.filter((item) => !isOption(item))
const upTo = (n: number) => Array.from({ length: n + 1 }, (_, index) => index)
const all = (values: unknown[]) => (values.includes(FAIL) ? FAIL : values)

const owns = (g: Grammar, item: Item): boolean =>
  'items' in g ? g.items.some((part) => owns(part, item)) : 'inner' in g ? owns(g.inner, item) : g.name === item.name

const own = (g: Grammar, items: Item[]) => optionsIn(items).filter((item) => owns(g, item))

const branches = (choice: Grammar[], items: Item[]) =>
  choice.filter((branch) => optionsIn(items).every((item) => owns(branch, item)))

/** Every way to share `n` words among parts, the greediest first. */
const deals = (parts: Array<(n: number) => boolean>, n: number): number[][] => {
  if (parts.length === 0) return n === 0 ? [[]] : []
  const shares = upTo(n).reverse().filter(parts[0])
  return shares.flatMap((share) => deals(parts.slice(1), n - share).map((others) => [share, ...others]))
}

/** The same for `min` to `max` rounds of words alone, none of them empty. */
const roundDeals = (g: Grammar, min: number, max: number, n: number): number[][] => {
  if (n === 0) return min <= 0 ? [[]] : []
  const shares = upTo(n)
    .reverse()
    .filter((share) => max > 0 && share > 0 && takes(g, [], share))
  return shares.flatMap((share) => roundDeals(g, min - 1, max - 1, n - share).map((others) => [share, ...others]))
}

/** Whether one round has a place for all of these: one branch of each choice, and each leaf once. */
const holds = (g: Grammar, options: Item[], n: number): boolean => {
  if (options.length === 0 && n === 0) return true
  if (g.kind === 'all') {
    return (
      deals(
        g.items.map((part) => (share) => holds(part, own(part, options), share)),
        n,
      ).length > 0
    )
  }
  if (g.kind === 'any') return branches(g.items, options).some((branch) => holds(branch, options, n))
  if (g.kind === 'optional') return holds(g.inner, options, n)
  if (g.kind === 'repeat') {
    return (
      roundsOf(g.inner, options).length <= g.max &&
      (n === 0 ||
        upTo(Math.min(n, g.max)).some(
          (k) =>
            deals(
              upTo(k)
                .slice(1)
                .map(() => (share) => holds(g.inner, [], share)),
              n,
            ).length > 0,
        ))
    )
  }
  return g.kind === 'argument' ? n === 1 : n === 0 && (g.kind === 'count' || options.length === 1)
}

const roundsOf = (g: Grammar, items: Item[]): Item[][] =>
  items.reduce((rounds, item) => {
    const joined = [...(rounds.at(-1) ?? []), item]
    return rounds.length > 0 && holds(g, optionsIn(joined), wordsIn(joined).length)
      ? rounds.with(-1, joined)
      : rounds.concat([[item]])
  }, [])

/**
 * Whether it has its required options and no invalid one, and can take `n` words. A repetition goes by the rounds that
 * its options make alone. With `regrouped`, words may have parted them otherwise, so any number will do.
 */
const takes = (g: Grammar, options: Item[], n: number, regrouped = false): boolean => {
  if (g.kind === 'all') {
    return (
      deals(
        g.items.map((part) => (share) => takes(part, own(part, options), share, regrouped)),
        n,
      ).length > 0
    )
  }
  if (g.kind === 'any') return branches(g.items, options).some((branch) => takes(branch, options, n, regrouped))
  if (g.kind === 'optional') return (options.length === 0 && n === 0) || takes(g.inner, options, n, regrouped)
  if (g.kind !== 'repeat') return g.kind === 'argument' ? n === 1 : n === 0 && read(g, options) !== FAIL
  if (regrouped && options.length > 0 && holds(g, [], 1)) return holds(g, [], n)
  const rounds = roundsOf(g.inner, options)
  const bare = (share: number) => roundDeals(g.inner, g.min - rounds.length, g.max - rounds.length, share).length > 0
  return (
    rounds.length <= g.max &&
    deals([...rounds.map((round) => (share) => takes(g.inner, round, share)), bare], n).length > 0
  )
}

/** Gives each part its options, and its share of the words, in the order typed. */
const readParts = (parts: Grammar[], shares: number[] | undefined, items: Item[]) => {
  const words = wordsIn(items)
  return (shares ?? [])
    .map((share, index) => {
      const mine = [...words.splice(0, share), ...own(parts[index], items)]
      return read(
        parts[index],
        items.filter((item) => mine.includes(item)),
      )
    })
    .concat(shares ? [] : [FAIL])
}

const readWords = (g: Grammar, min: number, max: number, words: Item[]) => {
  const [shares] = roundDeals(g, min, max, words.length)
  return readParts(
    words.map(() => g),
    shares,
    words,
  )
}

const readRounds = ({ inner, min, max }, items: Item[]) => {
  if (!items.some(isOption)) return readWords(inner, min, max, items)
  const runs = roundsOf(inner, items).reduce((runs, round) => {
    const continues = runs.length > 0 && ![...runs.at(-1), ...round].some(isOption)
    return continues ? runs.with(-1, [...runs.at(-1), ...round]) : runs.concat([round])
  }, [])
  const values = runs.flatMap((run) => (run.some(isOption) ? [read(inner, run)] : readWords(inner, 0, Infinity, run)))
  return values.length >= min && values.length <= max ? values : [FAIL]
}

const convert = (int: boolean, { word }: Item) => (!int ? word : /^\d+$/.test(word) ? Number(word) : FAIL)

const read = (g: Grammar, items: Item[]): unknown => {
  switch (g.kind) {
    case 'flag':
      return items.length > 0
    case 'count':
      return items.length
    case 'flagAs':
      return items.length > 0 ? g.name : FAIL
    case 'option':
    case 'argument': {
      const values = all(items.map((item) => convert(g.int, item)))
      return values === FAIL || values.length === 0 ? FAIL : values.at(-1)
    }
    case 'optional':
      return items.length === 0 ? null : read(g.inner, items)
    case 'repeat':
      return all(readRounds(g, items))
    case 'all': {
      const [greediest] = [false, true].flatMap((regrouped) =>
        deals(
          g.items.map((part) => (share) => takes(part, own(part, items), share, regrouped)),
          wordsIn(items).length,
        ),
      )
      return all(readParts(g.items, greediest, items))
    }
    case 'any': {
      const values = g.items.map((branch) => readLine(branch, items))
      const branch = values.findIndex((value) => value !== FAIL)
      return branch < 0 ? FAIL : { branch, value: values[branch] }
    }
  }
}

export const readLine = (g: Grammar, items: Item[]) =>
  optionsIn(items).every((item) => owns(g, item)) && takes(g, optionsIn(items), wordsIn(items).length, true)
    ? read(g, items)
    : FAIL
