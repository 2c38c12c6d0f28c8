// The part of the scan that finds where a command's own tokens end, and its subcommand or its `rest` starts. Each `take`
// function gives the index of the next token to scan, or `END`.

import { HELP_COMMAND } from '../../outline/naming.js'
import { defaultPlansOf, isInPlay, planOf } from '../plan/index.js'
import type { Plan } from '../plan/plan.js'
import type { Remainder, Subcommand } from '../plan/remainders.js'
import { abandonLine, addUnknownOption, mayBeUnknownCommand, refuseCommand } from './faulty-tokens.js'
import { warnIfLikeOption } from './look-alikes.js'
import { type Cluster, clustersIn, isKnownOption, namedIn } from './match.js'
import { recordFlags } from './options.js'
import { END, irregularitiesOf, type Scan, type Segment, segmentOf } from './segment.js'
import { tokenAt, tokensFrom } from './tokens.js'
import { addWords } from './words.js'

/** The default subcommand, unless the line so far has chosen a branch without it. */
export const defaultInPlay = ({ plan, words, branchTargets }: Segment): Subcommand | undefined => {
  const { defaultCommand } = plan.remainders
  if (defaultCommand === undefined || words.length > defaultCommand.after[1]) return undefined
  const typed = Array.from(branchTargets ?? [], (target) => ({ target }))
  return defaultCommand.leaves.some((leaf) => isInPlay(plan.root, leaf, typed)) ? defaultCommand : undefined
}

export const startChild = (segment: Segment, { command }: Subcommand, start: number, isDefault: boolean): number => {
  segment.child = segmentOf(planOf(command, segment.plan), segment, start, isDefault)
  return END
}

const takeDefault = (scan: Scan, segment: Segment, subcommand: Subcommand, index: number, option?: string): number => {
  scan.optionForDefault = option
  segment.given.push({ target: subcommand, at: index, values: subcommand.command.name })
  return startChild(segment, subcommand, index, true)
}

/** A `--` right at the start of `rest` is the command's own, and is not forwarded. */
const takeRest = ({ tokens }: Scan, segment: Segment, rest: Remainder, index: number): number => {
  const at = !segment.afterDashes && tokenAt(tokens, index) === '--' ? index + 1 : index
  const values = tokensFrom(tokens, at)
  segment.afterDashes = true
  if (values.length > 0) segment.given.push({ target: rest, at, values })
  return END
}

/** Whether the positionals before `rest` are full, or would be with the values that options can spare for required ones. */
const restCanStart = ({ words, spareWords }: Segment, { after: [fewest, most] }: Remainder): boolean =>
  Math.max(words.length, Math.min(fewest, words.length + spareWords)) >= most

/** Whether a `rest` with `afterDashes` is in play. That one starts at `--` even if positionals still lack words. */
const waitsForDashes = ({ plan, words, given }: Segment, rest: Remainder): boolean => {
  const { root, remainders } = plan
  if (rest === remainders.bareRest || (words.length > rest.after[1] && words.length < root.maxWords)) return false
  return rest.leaves.some((leaf) => !remainders.bareRest?.leaves.includes(leaf) && isInPlay(root, leaf, given))
}

/** `--`, which ends the command's options and may start its `rest`. */
export const takeDashes = (scan: Scan, segment: Segment, index: number): number => {
  const { rest, bareRest } = segment.plan.remainders
  segment.afterDashes = true
  segment.dashesAt = index
  const startsRest = rest && ((bareRest && segment.words.length >= bareRest.after[0]) || waitsForDashes(segment, rest))
  return startsRest ? takeRest(scan, segment, rest, index + 1) : index + 1
}

/** The start of a default subcommand whose parent has passed `--`. */
export const takeStartAfterDashes = (scan: Scan, segment: Segment): number => {
  const { rest } = segment.plan.remainders
  return rest && waitsForDashes(segment, rest) ? takeRest(scan, segment, rest, segment.start) : segment.start
}

/** Whether a positional, a `rest` or the default subcommand might take one more word. */
const hasRoomForWord = (segment: Segment): boolean => {
  const { plan, words } = segment
  if (words.length < plan.root.maxWords || plan.remainders.bareRest) return true
  return (
    defaultInPlay(segment) !== undefined &&
    defaultPlansOf(plan).some(({ root, remainders }) => root.maxWords > 0 || remainders.rest)
  )
}

/**
 * Whether a subcommand's name starts that subcommand here. After `--` it is first read as a word, if there is room for
 * one. Should that reading fail, the line is scanned again with the name's index in `commandsAt`.
 */
const startsCommand = (scan: Scan, segment: Segment, { after, leaves }: Remainder, at: number): boolean => {
  const { words, spareWords, plan } = segment
  // After more words than the subcommand can follow, the line is in another branch, which may still want this one.
  if (words.length + spareWords < after[0] || (words.length > after[1] && words.length < plan.root.maxWords))
    return false
  if (!segment.afterDashes || scan.commandsAt.includes(at) || !hasRoomForWord(segment)) return true
  const { outline, remainders } = plan
  const isCommandRequired = !remainders.defaultCommand && leaves.some((leaf) => !outline.leaves[leaf]?.notes.relaxed)
  scan.tokens.hasOtherReading = true
  scan.namesReadAsWords ??= []
  scan.namesReadAsWords.push({ at, isCommandRequired })
  return false
}

/** A word that no positional has room for. Gives `undefined` if no remainder takes it either. */
const takeExtraWord = (scan: Scan, segment: Segment, word: string, index: number): number | undefined => {
  const { anySubcommand, bareRest } = segment.plan.remainders
  const defaultCommand = defaultInPlay(segment)
  if (defaultCommand) return takeDefault(scan, segment, defaultCommand, index)
  if (bareRest) return takeRest(scan, segment, bareRest, index)
  if (anySubcommand === undefined || segment.words.length > anySubcommand.after[1]) return undefined
  refuseCommand(scan, segment, anySubcommand, word, index)
  return END
}

/** A word, in a command that has subcommands or a `rest`. */
export const takeWordOrRemainder = (scan: Scan, segment: Segment, word: string, index: number): number => {
  const { root, remainders } = segment.plan
  const { subcommands, anySubcommand, bareRest, hasHelpCommand } = remainders
  const named = anySubcommand && subcommands.get(word)
  if (named && startsCommand(scan, segment, named, index)) {
    segment.given.push({ target: named, at: index, values: word })
    return startChild(segment, named, index + 1, false)
  }
  if (anySubcommand && hasHelpCommand && word === HELP_COMMAND && startsCommand(scan, segment, anySubcommand, index)) {
    scan.stop ??= { segment, by: { topicAt: index + 1 } }
    return END
  }
  const next = segment.words.length >= root.maxWords ? takeExtraWord(scan, segment, word, index) : undefined
  if (next !== undefined) return next
  if (mayBeUnknownCommand(segment) && !remainders.defaultCommand && !bareRest) {
    abandonLine(scan, segment, index)
    return END
  }
  addWords(segment.words, index, index + 1)
  const { length } = segment.words
  const mayNameCommandNext = anySubcommand !== undefined && length <= anySubcommand.after[1]
  const startsRest = bareRest && !mayNameCommandNext && length >= bareRest.after[1]
  return startsRest ? takeRest(scan, segment, bareRest, index + 1) : index + 1
}

/** Whether a positional with `allowDash` may still take a word. */
const takesDashedWord = ({ plan, words }: Segment): boolean =>
  plan.takesDashedWords && words.length < plan.root.maxWords

/** An option that the command doesn't have. */
export const takeUnknownOption = (scan: Scan, segment: Segment, token: string, index: number): number => {
  if (takesDashedWord(segment)) {
    irregularitiesOf(segment).dashed.add(index)
    return takeWordOrRemainder(scan, segment, token, index)
  }
  const defaultCommand = defaultInPlay(segment)
  if (defaultCommand) return takeDefault(scan, segment, defaultCommand, index, token)
  warnIfLikeOption(scan, segment, index, 'word')
  const { bareRest } = segment.plan.remainders
  if (bareRest && restCanStart(segment, bareRest)) return takeRest(scan, segment, bareRest, index)
  addUnknownOption(scan, segment, token, index)
  return index + 1
}

/** Whether the default subcommand has an option of exactly this name, which beats a prefix of the parent's. */
export const isDefaultsOption = (segment: Segment, token: string): boolean => {
  const defaultCommand = defaultInPlay(segment)
  return defaultCommand !== undefined && namedIn(token, planOf(defaultCommand.command, segment.plan)) !== undefined
}

/** Whether a default subcommand or `rest` would take an option that the command doesn't have. */
export const hasRemainderInReach = (segment: Segment): boolean => {
  const { bareRest } = segment.plan.remainders
  return defaultInPlay(segment) !== undefined || (bareRest !== undefined && restCanStart(segment, bareRest))
}

/** Whether a chain of default subcommands reads all of a token, each taking the letters that it has and handing on the rest. */
const defaultsRead = (token: string, [plan, ...below]: ReadonlyArray<Plan>): boolean => {
  if (plan === undefined) return false
  if (isKnownOption(token, plan)) return true
  const end = clustersIn(token, plan)[0]?.end
  return !plan.takesDashedWords && defaultsRead(typeof end === 'string' ? end : token, below)
}

/** A cluster that the command can't read. `-vf` is `-v -f` if `-f` is the default subcommand's. Any other is handed on whole. */
export const takeUnreadableCluster = (
  scan: Scan,
  segment: Segment,
  token: string,
  cluster: Cluster,
  index: number,
): number => {
  const { end } = cluster
  const defaults = defaultInPlay(segment) && !takesDashedWord(segment) ? defaultPlansOf(segment.plan) : []
  const isShared = typeof end === 'string' && defaultsRead(end, defaults) && !defaultsRead(token, defaults)
  if (!isShared) return takeUnknownOption(scan, segment, token, index)
  recordFlags(scan, segment, cluster, index)
  // One of those flags may have chosen a branch without the default.
  const defaultCommand = defaultInPlay(segment)
  if (defaultCommand) return takeDefault(scan, segment, defaultCommand, index, end)
  addUnknownOption(scan, segment, end, index)
  return index + 1
}
