// Finds what the word being typed could be: a value of the option before it, an option, a positional or a subcommand.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { itemAt, type LineSoFar } from '../description/value.js'
import type { Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import {
  allowedLeavesOf,
  attachedValueIn,
  currentSegments,
  flagsIn,
  lineSoFar,
  planOf,
  scanPastStrayWords,
  startsLikeOption,
  tokensFrom,
  valuesOf,
  WORD_TO_COME,
} from '../parse/index.js'
import type { OptionName } from '../parse/plan/option-names.js'
import type { Plan } from '../parse/plan/plan.js'
import type { Segment } from '../parse/scan/segment.js'
import type { Tokens } from '../parse/scan/tokens.js'
import { type ResolvedStyle, resolveStyle, type Style } from '../text/style.js'
import { offerOf } from './described-offer.js'
import { commandOffers, helpCommandOffers, optionOffers } from './name-offers.js'
import { ANY_FILE, isEmpty, joinOffers, NO_OFFERS, type Offers, wordOffers } from './offers.js'
import type { Offer } from './shells/index.js'
import { valueOffers } from './value-offers.js'
import { lineSeenBy } from './within-prefixes.js'

/** The word being typed, in one of the commands that could take it. */
interface Cursor {
  readonly typed: string
  readonly segment: Segment
  readonly tokens: Tokens
  readonly style: ResolvedStyle
  /** The leaves that the line still allows, in this command and in each above it. */
  readonly allowed: ReadonlyMap<Outline, ReadonlySet<Leaf>>
  /** What a look-up may know, if the line up to the cursor were these tokens. */
  readonly lineOf: (argv: ReadonlyArray<string>) => LineSoFar
}

const startingWith = (typed: string, offers: ReadonlyArray<Offer>): Offers =>
  wordOffers(offers.filter(({ value }) => value.startsWith(typed)))

const allowedLeavesFor = ({ owner, leaves }: OptionName, { allowed }: Cursor): ReadonlyArray<Leaf> =>
  leaves.flatMap((index) => owner.leaves[index] ?? []).filter((leaf) => allowed.get(owner)?.has(leaf))

/** What a leaf offers for its nth value, which stands after the prefix. A secret offers no words, only paths. */
const leafValues = (leaf: Leaf, nth: number, prefix: string, word: string, line: LineSoFar): Offers => {
  const { node } = leaf
  const reader = 'reader' in node ? itemAt(node.reader, nth) : undefined
  const offers = reader ? valueOffers(reader, prefix, word.slice(prefix.length), line) : NO_OFFERS
  return isSecret(leaf) ? { ...NO_OFFERS, paths: offers.paths } : offers
}

const optionValues = (option: OptionName, nth: number, prefix: string, line: LineSoFar, cursor: Cursor): Offers =>
  joinOffers(
    allowedLeavesFor(option, cursor).map((leaf) =>
      leafValues(leaf, nth, prefix, cursor.typed, lineSeenBy(leaf, option.owner, line)),
    ),
  )

const optionNames = (cursor: Cursor): Offers => {
  const { optionNames, outline } = cursor.segment.plan
  const offers = [...optionNames.values()].flatMap((option) =>
    allowedLeavesFor(option, cursor).flatMap((leaf) => optionOffers(option, leaf, outline, cursor.style)),
  )
  return startingWith(cursor.typed, offers)
}

const positionalOffers = (leaf: Leaf, { typed, segment, tokens, style, lineOf }: Cursor): Offers => {
  const { node } = leaf
  switch (node._tag) {
    case 'Argument':
      return leafValues(
        leaf,
        0,
        '',
        typed,
        lineSeenBy(leaf, segment.plan.outline, lineOf([...tokens.list, WORD_TO_COME])),
      )
    case 'Subcommands':
      return startingWith(typed, [
        ...commandOffers(node, segment.plan.outline, typed),
        ...helpCommandOffers(node, style),
      ])
    case 'Rest':
      return node.info.afterDashes && !segment.afterDashes ? NO_OFFERS : ANY_FILE
    default:
      return NO_OFFERS
  }
}

/** `--`, where a `rest` starts only there. */
const dashesOffers = (leaves: ReadonlyArray<Leaf>, typed: string): Offers =>
  startingWith(
    typed,
    leaves.flatMap(({ node }) => (node._tag === 'Rest' && node.info.afterDashes ? [offerOf('--')] : [])),
  )

/** For a word that no option is waiting for. Options are offered after a prefix character, or for lack of all else. */
const freeWordOffers = (cursor: Cursor): Offers => {
  const { typed, segment, tokens, allowed, lineOf } = cursor
  const isDashed = !segment.afterDashes && startsLikeOption(typed, segment.plan)
  const attached = isDashed ? attachedValueIn(typed, segment) : undefined
  if (attached?.option.max === 0) {
    const words = allowedLeavesFor(attached.option, cursor).length > 0 ? ['true', 'false'] : []
    return startingWith(
      typed,
      words.map((word) => offerOf(attached.prefix + word)),
    )
  }
  if (attached) {
    const line = lineOf([...tokens.list, ...flagsIn(typed, segment)])
    return optionValues(attached.option, 0, attached.prefix, line, cursor)
  }

  const leaves = [...(allowed.get(segment.plan.outline) ?? [])]
  const positionals = joinOffers(
    leaves.map((leaf) => {
      const offers = positionalOffers(leaf, cursor)
      // An option is far more likely, and a Tab after a dash should not wait for a positional's look-up.
      return isDashed && !leaf.node.info.allowDash ? wordOffers(offers.words) : offers
    }),
  )
  if (segment.afterDashes || !(isDashed || isEmpty(positionals))) return positionals
  return joinOffers([optionNames(cursor), dashesOffers(leaves, typed), positionals])
}

/** The character, such as `@`, that makes the word being typed the name of an argument file. */
const argumentFilePrefixOf = ({ typed, segment: { plan, afterDashes } }: Cursor): string | undefined =>
  afterDashes ? undefined : [...(plan.outline.argumentFiles?.prefix ?? '')].find((mark) => typed.startsWith(mark))

const segmentOffers = (cursor: Cursor): Offers => {
  const { typed, segment, tokens, lineOf } = cursor
  const { plan, awaitingValue } = segment
  const filePrefix = argumentFilePrefixOf(cursor)
  if (filePrefix) return { ...NO_OFFERS, paths: [{ kind: 'files', prefix: filePrefix }] }

  const option = [...plan.optionNames.values()].find((each) => each === awaitingValue?.target)
  if (!option || !awaitingValue) return freeWordOffers(cursor)

  const nth = valuesOf(awaitingValue, tokens).length
  const isShort = awaitingValue.fault !== undefined
  const takesAnyWord = isShort || option.allowDash || option.nargs === '...'
  if (startsLikeOption(typed, plan) && !segment.afterDashes && !takesAnyWord) return freeWordOffers(cursor)

  // An option that is still short of values would spoil what an earlier use of it, or a variable, gave.
  const { at } = awaitingValue
  const withoutOption = [...tokens.list.slice(0, at), ...flagsIn(tokens.list[at] ?? '', segment)]
  const line = lineOf(isShort || nth === 0 ? withoutOption : tokens.list)
  const values = optionValues(option, nth, '', line, cursor)
  const { terminator, greedy } = option
  if (terminator !== undefined) return joinOffers([values, ANY_FILE, startingWith(typed, [offerOf(terminator)])])
  return greedy || isShort ? values : joinOffers([values, freeWordOffers(cursor)])
}

const segmentsUpFrom = (segment: Segment): ReadonlyArray<Segment> =>
  segment.parent ? [segment, ...segmentsUpFrom(segment.parent)] : [segment]

/** After `tool help remote`, the subcommands of `remote`. */
const topicOffers = (start: Plan, topic: ReadonlyArray<string>, typed: string): ReadonlyArray<Offer> => {
  const outline = topic.reduce<Plan | undefined>((plan, word) => {
    const named = plan?.remainders.subcommands.get(word)
    return named && planOf(named.command, plan)
  }, start)?.outline
  return (
    outline?.leaves.flatMap(({ node, notes }) =>
      node._tag === 'Subcommands' && !notes.hidden ? commandOffers(node, outline, typed) : [],
    ) ?? []
  )
}

/** The words are those after the program's name, and the last is the one being typed. Only look-ups see later ones. */
export const lineOffers = (
  command: Command<unknown>,
  words: ReadonlyArray<string>,
  context: Context,
  givenStyle: Style | undefined,
  laterWords: ReadonlyArray<string> = [],
): Offers => {
  const typed = words.at(-1) ?? ''
  const { tokens, stop, segment: root } = scanPastStrayWords(command, words.slice(0, -1), context)
  if (typeof stop?.by === 'object' && 'topicAt' in stop.by) {
    return wordOffers(topicOffers(stop.segment.plan, tokensFrom(tokens, stop.by.topicAt), typed))
  }
  const style = resolveStyle(givenStyle)
  const lineOf = (argv: ReadonlyArray<string>): LineSoFar => lineSoFar(command, [...argv, ...laterWords], context)
  const offers = currentSegments(root).map((segment) => {
    const allowed = new Map(segmentsUpFrom(segment).map((each) => [each.plan.outline, allowedLeavesOf(each, tokens)]))
    return segmentOffers({ typed, segment, tokens, style, allowed, lineOf })
  })
  return joinOffers(offers)
}
