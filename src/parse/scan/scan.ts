// One pass sorts the tokens into occurrences and words, command by command. Each `take` function gives the index of the
// next token to scan, or `END`.

import type { Context } from '../../description/context.js'
import { NO_REMAINDERS } from '../plan/index.js'
import type { Plan } from '../plan/plan.js'
import { dropUncertainWords, firstPossibleValueFor, refuseAmbiguous } from './faulty-tokens.js'
import { setFalseFlagsApart } from './flag-values.js'
import { warnIfLikeOption, warnOfStrayBlanks } from './look-alikes.js'
import {
  attachedIn,
  clusterOf,
  inexactMatchOf,
  isPlainWord,
  isReadable,
  namedBeforeValueIn,
  startsLikeOption,
} from './match.js'
import { takeCluster, takeOption, takeRepeats } from './options.js'
import { EMPTY, END, type Scan, type Segment, segmentOf } from './segment.js'
import {
  defaultInPlay,
  hasRemainderInReach,
  isDefaultsOption,
  startChild,
  takeDashes,
  takeStartAfterDashes,
  takeUnknownOption,
  takeUnreadableCluster,
  takeWordOrRemainder,
} from './start-remainder.js'
import { type Tokens, tokenAt, tokensOf } from './tokens.js'
import { addWords } from './words.js'

/** Takes a word and the plain ones after it, in a loop that is small enough to be optimised early. */
const takePlainWords = ({ list, expansion }: Tokens, { words, plan }: Segment, first: number): number => {
  const limit = expansion ? 0 : list.length
  let end = first + 1
  while (end < limit && isPlainWord(list[end] ?? '', plan)) end++
  addWords(words, first, end)
  return end
}

const takeWord = (scan: Scan, segment: Segment, word: string, index: number): number => {
  const { plan, afterDashes } = segment
  if (!afterDashes && (scan.tokens.expansion || !isPlainWord(word, plan)))
    warnIfLikeOption(scan, segment, index, 'word')
  return plan.remainders === NO_REMAINDERS
    ? takePlainWords(scan.tokens, segment, index)
    : takeWordOrRemainder(scan, segment, word, index)
}

/** A token that starts like an option, and names none in full: a prefix, a cluster, a number or an unknown option. */
const takeInexact = (scan: Scan, segment: Segment, token: string, index: number): number => {
  const match = inexactMatchOf(token, segment.plan)
  if (match === 'word') return takeWord(scan, segment, token, index)
  if (match[0] === undefined || isDefaultsOption(segment, token)) return takeUnknownOption(scan, segment, token, index)
  if (match.length > 1) return refuseAmbiguous(scan, segment, token, match, index)
  const cluster = clusterOf(match[0], segment.plan)
  return !isReadable(cluster) && hasRemainderInReach(segment)
    ? takeUnreadableCluster(scan, segment, token, cluster, index)
    : takeCluster(scan, segment, cluster, index)
}

const takeToken = (scan: Scan, segment: Segment, token: string, index: number): number => {
  if (segment.afterDashes) return takeWord(scan, segment, token, index)
  const isDashed = startsLikeOption(token, segment.plan)
  const alone = isDashed ? segment.plan.optionNames.get(token) : undefined
  if (alone !== undefined) return takeOption(scan, segment, alone, undefined, index)
  if (token === '--') return takeDashes(scan, segment, index)
  if (!isDashed) return takeWord(scan, segment, token, index)
  const named = namedBeforeValueIn(token, segment.plan)
  if (named === undefined) return takeInexact(scan, segment, token, index)
  return takeRepeats(scan, segment, named, takeOption(scan, segment, named, attachedIn(token, named), index))
}

/** The line has ended with no subcommand named. After a help option the default is not needed, so it is not built. */
const takeEnd = (scan: Scan, segment: Segment, index: number): number => {
  const subcommand = scan.stop ? undefined : defaultInPlay(segment)
  if (index === segment.start && segment.plan.outline.command.info.helpOnEmpty) scan.stop ??= { segment, by: 'empty' }
  return subcommand ? startChild(segment, subcommand, index, true) : END
}

/** What a default subcommand has from its parent's last token: an option that the parent lacks, or a `--` that has been passed. */
const takeStart = (scan: Scan, segment: Segment): number => {
  const token = scan.optionForDefault
  scan.optionForDefault = undefined
  if (token !== undefined) return takeToken(scan, segment, token, segment.start)
  return segment.afterDashes ? takeStartAfterDashes(scan, segment) : segment.start
}

const scanSegment = (scan: Scan, segment: Segment): void => {
  const { outline } = segment.plan
  for (let index = segment.isDefault ? takeStart(scan, segment) : segment.start; index !== END; ) {
    const token = tokenAt(scan.tokens, index, segment.afterDashes ? undefined : outline)
    index = token === undefined ? takeEnd(scan, segment, index) : takeToken(scan, segment, token, index)
  }
  if (scan.tokens.expansion) warnOfStrayBlanks(scan, segment)
  const firstPossibleValue = firstPossibleValueFor(segment)
  if (firstPossibleValue !== undefined) dropUncertainWords(segment, firstPossibleValue)
}

/** Scans argv as the tokens of `first`, which is `root` or a segment below it. A command with problems is not scanned. */
export const scanFrom = (root: Segment, first: Segment, tokens: Tokens, commandsAt: ReadonlyArray<number>): Scan => {
  const scan: Scan = {
    tokens,
    segment: root,
    stop: undefined,
    optionForDefault: undefined,
    commandsAt,
    namesReadAsWords: undefined,
    warnedAt: undefined,
  }
  for (let segment: Segment | undefined = first; segment?.plan.problems.length === 0; segment = segment.child) {
    scanSegment(scan, segment)
  }
  // An inherited flag may stand in any later segment.
  for (let segment: Segment | undefined = root; segment; segment = segment.child) {
    if (segment.plan.outline.flagValues) setFalseFlagsApart(segment)
  }
  return scan
}

/** Scans a whole command line. `commandsAt` has the indexes of the tokens after `--` that are to name subcommands. */
export const scanArgv = (
  plan: Plan,
  argv: ReadonlyArray<string>,
  context: Context,
  commandsAt: ReadonlyArray<number> = EMPTY,
): Scan => {
  const root = segmentOf(plan, undefined, 0, false)
  return scanFrom(root, root, tokensOf(argv, context), commandsAt)
}
