// What the scan does at a token that is wrong. It goes on, so that every independent fault is found, yet it keeps the
// tokens that follow from being blamed for the same mistake.

import { addFinding } from '../../outcome/findings.js'
import { commandWordsOf } from '../../outline/naming.js'
import type { Leaf } from '../../outline/shape.js'
import { namePartOf } from '../../outline/token-looks.js'
import { nearest } from '../../support/nearest.js'
import { childHolding, least, leavesIn, namesCommand, stepsDownTo } from '../plan/index.js'
import type { OptionName } from '../plan/option-names.js'
import type { Plan } from '../plan/plan.js'
import type { Remainder } from '../plan/remainders.js'
import type { Step } from '../plan/step.js'
import { isValue, type Mention, matchOf, namedIn } from './match.js'
import type { Occurrence } from './occurrence.js'
import { hasLeftoversKept, irregularitiesOf, type Leftover, type Scan, type Segment } from './segment.js'
import { isFileLine, placeOf, tokenAt, tokensFrom } from './tokens.js'
import { tokenIndexesFrom, wordsAt } from './words.js'

/** Keeps these leaves from being reported as missing. */
export const markPossiblyMeant = (segment: Segment, leaves: ReadonlyArray<Leaf>): void => {
  for (const leaf of leaves) irregularitiesOf(segment).possiblyMeant.add(leaf)
}

/** An option has a leaf in each branch that it stands in. */
const leavesOfOption = (option: OptionName | undefined): ReadonlyArray<Leaf> =>
  option?.leaves.flatMap((index) => option.owner.leaves[index] ?? []) ?? []

/** The index after a run of up to `most` values. The run ends at a subcommand's name, if `stopsAtCommand`. */
const endOfRun = (
  { tokens }: Scan,
  { plan }: Segment,
  start: number,
  most: number,
  stopsAtCommand: boolean,
): number => {
  let end = start
  for (; end - start < most; end++) {
    const token = tokenAt(tokens, end, plan.outline)
    if (token === undefined || !isValue(token, plan) || (stopsAtCommand && namesCommand(token, plan))) break
  }
  return end
}

/** Passes over up to `most` tokens that may be either words or the values of a faulty option. Gives the next index. */
export const skipPossibleValues = (scan: Scan, segment: Segment, start: number, most: number): number => {
  const end = endOfRun(scan, segment, start, most, true)
  if (end > start) irregularitiesOf(segment).firstPossibleValue ??= start
  segment.spareWords += end - start
  return end
}

export const firstPossibleValueFor = ({ irregularities, isDefault, parent }: Segment): number | undefined =>
  (isDefault && parent ? firstPossibleValueFor(parent) : undefined) ?? irregularities?.firstPossibleValue

/**
 * After tokens that may or may not be words, nobody knows which positional gets which word. So none is reported missing,
 * and only the words whose positional is certain are read.
 */
export const dropUncertainWords = (segment: Segment, firstPossibleValue: number): void => {
  const { root, outline } = segment.plan
  const positionals = outline.leaves.filter(({ node }) => node._tag === 'Argument')
  markPossiblyMeant(segment, positionals)
  if (positionals.length <= 1) return
  const hasFixedPlaces = least(root.counts) === root.maxWords
  segment.words = wordsAt(
    hasFixedPlaces ? tokenIndexesFrom(segment.words, 0).filter((at) => at < firstPossibleValue) : [],
  )
}

/** As in argparse, a hidden option counts as a match. It is named only if the error would make no sense without it. */
const namesToShow = (mentions: ReadonlyArray<Mention>): ReadonlyArray<string> => {
  const visible = mentions.filter(({ option }) => !option.leaf.notes.hidden)
  return (visible.length > 1 ? visible : mentions).map(({ option }) => option.name)
}

/** Whether giving a leaf can excuse a step's others: the step is a choice, or an `unless` whose eager parser has the leaf. */
const isDecidedBy = (step: Step, leaf: number): boolean =>
  step.tag === 'Choice' || (step.tag === 'Unless' && childHolding(step.inner, leaf) === step.inner.children[0])

/** The leaves that the line might not lack if it had this option. With help, it would lack nothing. */
const leavesExcusedBy = (option: OptionName, segment: Segment): ReadonlyArray<Leaf> => {
  const { outline, root } = segment.plan
  const { parent } = segment
  if (option.stops) return parent ? [...outline.leaves, ...leavesExcusedBy(option, parent)] : outline.leaves
  if (option.owner !== outline && parent) return leavesExcusedBy(option, parent)
  const [leaf = -1] = option.leaves
  const decided = stepsDownTo(root, leaf).find((step) => isDecidedBy(step, leaf))
  return decided ? leavesIn(decided) : [option.leaf]
}

/** A prefix of several options. Gives the index of the next token to scan. */
export const refuseAmbiguous = (
  scan: Scan,
  segment: Segment,
  word: string,
  mentions: ReadonlyArray<Mention>,
  at: number,
): number => {
  const place = placeOf(scan.tokens, segment.plan.outline, at)
  addFinding(irregularitiesOf(segment).errors, { _tag: 'Ambiguous', word, matches: namesToShow(mentions), ...place })
  markPossiblyMeant(
    segment,
    mentions.flatMap(({ option }) => leavesExcusedBy(option, segment)),
  )
  const counts = mentions.flatMap(({ option, attached }) =>
    attached !== undefined || option.equalsOnly ? [0] : [option.min, option.max],
  )
  const fewest = counts.reduce((a, b) => Math.min(a, b))
  const most = counts.reduce((a, b) => Math.max(a, b))
  // Whichever option was meant, the first `fewest` are its values.
  const end = endOfRun(scan, segment, at + 1, fewest, false)
  const takesOptions = mentions.some(({ option }) => option.isVerbatim || option.terminator !== undefined)
  if (most === 0 || !takesOptions) return skipPossibleValues(scan, segment, end, most - fewest)
  // One of them takes options as values too, so nothing more can be said about this line.
  markPossiblyMeant(segment, segment.plan.outline.leaves)
  irregularitiesOf(segment).firstPossibleValue ??= end
  return end + tokensFrom(scan.tokens, end).length
}

/** An option that the command doesn't have, or the end of a cluster from a letter that it doesn't have. */
export const addUnknownOption = ({ tokens }: Scan, segment: Segment, word: string, at: number): void => {
  const token = tokens.list[at] ?? ''
  // The line `-v --port 80` is several arguments, not a cluster. It is echoed whole, and its options are not missing.
  const isSeveral = word !== token && isFileLine(tokens, at) && /\s/.test(token) && !hasLeftoversKept(segment)
  irregularitiesOf(segment).unknownOptions.push({ at, word: isSeveral ? token : word })
  if (isSeveral)
    markPossiblyMeant(
      segment,
      token.split(/\s+/).flatMap((piece) => leavesOfOption(namedIn(piece, segment.plan))),
    )
}

/** The words that name a command's subcommands, but for hidden ones. */
export const commandWordsIn = ({ outline }: Plan): ReadonlyArray<string> => [
  ...new Set(
    outline.leaves.flatMap(({ node, notes }) =>
      node._tag === 'Subcommands' && !notes.hidden ? commandWordsOf(node) : [],
    ),
  ),
]

/** Whether the word after an unknown option was meant as its value. That is likely if it is a typo of one that takes a value. */
export const chanceOfValue = ({ word }: Leftover, segment: Segment): 'none' | 'possible' | 'likely' => {
  const { optionNames, outline } = segment.plan
  if (namePartOf(word, outline) !== word || hasLeftoversKept(segment)) return 'none'
  const meant = optionNames.get(nearest(word, [...optionNames.keys()]) ?? '')
  return meant === undefined ? 'possible' : meant.max > 0 ? 'likely' : 'none'
}

/**
 * In `tool --unknown x run` and `tool --unknown x file run`, the word too many is that option's value, and no attempt at a
 * subcommand. Removes and gives the option, and leaves the positionals the other words.
 */
const popOptionWithValue = (segment: Segment, index: number, later: ReadonlyArray<string>): Leftover | undefined => {
  const { irregularities, plan } = segment
  const last = irregularities?.unknownOptions.at(-1)
  const chance = last ? chanceOfValue(last, segment) : 'none'
  if (last === undefined || chance === 'none') return undefined
  const words = [...tokenIndexesFrom(segment.words, 0), index]
  const commandAt = later.findIndex((token) => plan.remainders.subcommands.has(token))
  const isValueOfLast =
    last.at === index - 1 ? commandAt >= 0 || chance === 'likely' : commandAt === 0 && words.includes(last.at + 1)
  if (!isValueOfLast) return undefined
  segment.words = wordsAt(words.filter((at) => at !== last.at + 1))
  return irregularities?.unknownOptions.pop()
}

/** Help still wins after an unknown subcommand, unless it may be another command's. Options there are not missing. */
const noteLaterOptions = (scan: Scan, segment: Segment, later: ReadonlyArray<string>): void => {
  for (const token of later) {
    if (token === '--' || segment.plan.remainders.subcommands.has(token)) return
    const match = matchOf(token, segment.plan)
    for (const { option, attached } of match === 'word' ? [] : match) {
      if (option.stops && attached === undefined && match.length === 1) scan.stop ??= { segment, by: option }
      markPossiblyMeant(segment, leavesOfOption(option))
    }
  }
}

/** A word where only a subcommand can stand. Nobody can say what the tokens after it mean, so it ends the scan. */
export const refuseCommand = (scan: Scan, segment: Segment, target: Remainder, word: string, index: number): void => {
  const later = segment.afterDashes ? [] : tokensFrom(scan.tokens, index + 1)
  const option = popOptionWithValue(segment, index, later)
  const refusal = { _tag: 'NotAChoice', word, choices: commandWordsIn(segment.plan) } as const
  const fault: Occurrence['fault'] = (argument) =>
    option
      ? { _tag: 'Unrecognized', words: [option.word, scan.tokens.list[option.at + 1] ?? word] }
      : { _tag: 'InvalidValue', argument, refusal }
  segment.given.push({ target, at: option?.at ?? index, values: word, fault })
  noteLaterOptions(scan, segment, later)
}

/** Whether a word is an unknown subcommand if the possible values before it are words, and a positional's if they aren't. */
export const mayBeUnknownCommand = ({ plan, words, spareWords, irregularities }: Segment): boolean =>
  irregularities?.firstPossibleValue !== undefined &&
  plan.remainders.anySubcommand !== undefined &&
  words.length + spareWords >= plan.root.maxWords

/** Ends the scan as an unknown subcommand does, but blames nothing. */
export const abandonLine = (scan: Scan, segment: Segment, index: number): void => {
  markPossiblyMeant(segment, segment.plan.outline.leaves)
  noteLaterOptions(scan, segment, segment.afterDashes ? [] : tokensFrom(scan.tokens, index + 1))
}
