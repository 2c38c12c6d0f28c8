// The ways in which one command's tokens might stand on a line, the most natural first. How a line is read depends on the
// whole grammar, so none of the scan's rules is repeated here: `write.ts` asks the parser which way works.

import type { TraceEntry } from '../outcome/trace.js'
import type { Intent } from './intents.js'
import { needsProtection, tokensFor } from './tokens.js'

/** Tokens that stay together. `--`, and the tokens of a line that was there already, have no intent. */
export interface Piece {
  readonly intent?: Intent | undefined
  readonly tokens: ReadonlyArray<string>
}

interface Said extends Piece {
  readonly intent: Intent
  readonly kind: 'option' | 'word' | 'leftover' | 'rest' | 'command'
}

/** A line that is added to. Its tokens stay as they are. */
export interface Start {
  readonly argv: ReadonlyArray<string>
  readonly entries: ReadonlyArray<TraceEntry>
}

/** One command's tokens. They go before the token of the start at `place`, but for leftovers that have to be `last`. */
export interface Arrangement {
  readonly place: number
  readonly pieces: ReadonlyArray<Piece>
  readonly last: ReadonlyArray<Piece>
}

type Order = ReadonlyArray<Said>

const saidBy = (intent: Intent): ReadonlyArray<Said> => {
  const tokens = tokensFor(intent)
  if (!tokens?.length) return []
  const { node } = intent.leaf
  if ('names' in node) return [{ intent, tokens, kind: 'option' }]
  if (node._tag === 'Unrecognized') return [{ intent, tokens, kind: 'leftover' }]
  return [{ intent, tokens, kind: node._tag === 'Rest' ? 'rest' : node._tag === 'Subcommands' ? 'command' : 'word' }]
}

/** An option that takes every token up to `--` has to be the last one. */
const takesTheRest = ({ intent: { leaf }, tokens }: Said): boolean =>
  'reader' in leaf.node &&
  leaf.node.reader._tag === 'Values' &&
  leaf.node.reader.nargs === '...' &&
  !tokens[0]?.includes('=')

/** The orders in which options and words might stand: as in the usage, options first, words first, as given, and as typed. */
function* ordersOf(given: Order, keepsOrder: boolean): Iterable<Order> {
  const sortedBy = (rank: (said: Said) => number): Order => given.toSorted((a, b) => rank(a) - rank(b))
  const isWord = ({ kind }: Said): boolean => kind === 'word'
  const isInRounds = ({ intent }: Said): boolean => intent.rounds.length > 0
  // Rounds that have both options and words are told apart by their order.
  const hasWordRounds = given.some((said) => isWord(said) && isInRounds(said))
  if (keepsOrder) yield given
  yield sortedBy((said) => Number(isWord(said) || (hasWordRounds && isInRounds(said))))
  yield sortedBy((said) => (isWord(said) ? 2 : Number(takesTheRest(said))))
  yield sortedBy((said) => (isWord(said) ? -1 : Number(takesTheRest(said))))
  yield given
  yield sortedBy(({ intent }) => intent.spelling?.at ?? -1)
}

/** A word such as `—force` or ` -f` is read rightly without `--`, but with a warning. */
const looksLikeOption = (word: string): boolean => /^(?:\s|[\u2010-\u2015\u2212]|[-+]\D)/.test(word)

const isExposed = ({ kind, tokens: [word = ''], intent }: Said): boolean =>
  kind === 'word' && needsProtection(word, intent.outline)

/** Where `--` might stand in an order, the best place first. `undefined` is for a line without it. */
const placesForDashes = (order: Order, hasRest: boolean): ReadonlyArray<number | undefined> => {
  const afterOptions = order.findLastIndex(({ kind }) => kind === 'option') + 1
  const hasLookAlike = order.some(({ kind, tokens }) => kind === 'word' && tokens.some(looksLikeOption))
  // A `--` before all the words may start a `rest`, where one among them doesn't.
  const atLatest = Math.max(afterOptions, order.findIndex(isExposed))
  if (hasLookAlike) return [afterOptions, order.length, undefined, atLatest]
  return hasRest ? [order.length, afterOptions, undefined, atLatest] : [undefined, afterOptions, order.length, atLatest]
}

/** Each place costs a parse, so a very long line has only its last ones tried. */
const MOST_PLACES = 40

interface Gap {
  readonly place: number
  readonly isAfterDashes: boolean
}

/** Where in a line more tokens could go for the command at this depth, from the end of its part backwards. */
const gapsIn = ({ argv, entries }: Start, depth: number): ReadonlyArray<Gap> => {
  const uses = entries
    .flatMap((entry) => (entry._tag === 'Read' ? entry.uses : []))
    .flatMap(({ leaf, path, at, source }) => (source._tag === 'Argv' && at !== undefined ? [{ leaf, path, at }] : []))
  const commandAt = (itsDepth: number): number | undefined =>
    uses.find(({ leaf, path }) => leaf.node._tag === 'Subcommands' && path.length === itsDepth)?.at
  // A default subcommand has no word of its own, so the part may start at that index rather than after it.
  const first = commandAt(depth) ?? 0
  const end = commandAt(depth + 1) ?? argv.length
  const dashes = argv.indexOf('--', first)
  const inner = [...uses.map(({ at }) => at), dashes].filter((at) => at >= first && at < end).sort((a, b) => b - a)
  return [...new Set([end, ...inner.slice(0, MOST_PLACES), dashes, first + 1, first])]
    .filter((place) => place >= 0 && place <= end)
    .map((place) => ({ place, isAfterDashes: dashes >= 0 && dashes < place }))
}

const DASHES: Piece = { tokens: ['--'] }

/** Every arrangement in which no word could be taken for an option or for a file of arguments. There is always one. */
export function* arrangementsOf(
  intents: ReadonlyArray<Intent>,
  depth: number,
  start: Start,
  keepsOrder: boolean,
): Iterable<Arrangement> {
  const said = intents.flatMap(saidBy)
  const ofKind = (...kinds: ReadonlyArray<Said['kind']>): Order => said.filter(({ kind }) => kinds.includes(kind))
  const leftovers = ofKind('leftover')
  const end = ofKind('rest', 'command')
  const gaps = gapsIn(start, depth)
  for (const order of ordersOf(ofKind('option', 'word'), keepsOrder)) {
    for (const dashes of placesForDashes(order, ofKind('rest').length > 0)) {
      const body = dashes === undefined ? order : [...order.slice(0, dashes), DASHES, ...order.slice(dashes)]
      const isSafe = !order.slice(0, dashes).some(isExposed)
      for (const { place } of gaps.filter(({ isAfterDashes }) => isSafe || isAfterDashes)) {
        yield { place, pieces: [...body, ...end], last: leftovers }
        if (leftovers.length === 0) continue
        yield { place, pieces: [...body, ...leftovers, ...end], last: [] }
        yield { place, pieces: [...leftovers, ...body, ...end], last: [] }
      }
    }
  }
}

/** The whole line, from an arrangement for each command on the way. A command's leftovers follow its subcommand's. */
export const joinArrangements = (arrangements: ReadonlyArray<Arrangement>, { argv }: Start): ReadonlyArray<Piece> => {
  const inPlace = arrangements.toSorted((a, b) => a.place - b.place)
  const keptBefore = (nth: number): Piece => ({ tokens: argv.slice(inPlace[nth - 1]?.place ?? 0, inPlace[nth]?.place) })
  return [
    ...inPlace.flatMap(({ pieces }, nth) => [keptBefore(nth), ...pieces]),
    keptBefore(inPlace.length),
    ...arrangements.toReversed().flatMap(({ last }) => last),
  ]
}
