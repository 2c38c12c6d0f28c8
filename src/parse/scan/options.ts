// The part of the scan that gives an option its values. Each `take` function gives the index of the next token to scan.

import { takesFlagValue } from '../../outline/leaf-kinds.js'
import { namesCommand } from '../plan/index.js'
import type { OptionName } from '../plan/option-names.js'
import { countClusteredFlags } from './argument-files.js'
import { addUnknownOption, markPossiblyMeant, skipPossibleValues } from './faulty-tokens.js'
import { flagWithValue, saysFalse } from './flag-values.js'
import { warnIfLikeOption } from './look-alikes.js'
import { type Cluster, isKnownOption, isPlainWord, isValue, matchOf } from './match.js'
import { noteNonGreedyList } from './non-greedy-lists.js'
import { missingValue, type Occurrence } from './occurrence.js'
import type { Scan, Segment } from './segment.js'
import { isFileLine, tokenAt } from './tokens.js'

/** Files an occurrence under the command that owns the option. */
const record = (scan: Scan, segment: Segment, option: OptionName, occurrence: Occurrence): void => {
  let owner = segment
  while (owner.plan.outline !== option.owner && owner.parent) owner = owner.parent
  if (option.stops && occurrence.fault === undefined) scan.stop ??= { segment, by: option }
  else owner.given.push(occurrence)
  if (owner.branchTargets !== undefined && option.leaf.notes.branched && !saysFalse(occurrence))
    owner.branchTargets.add(option)
}

/** How much of its token a cluster's end takes up. */
const lengthOfEnd = (end: Cluster['end']): number =>
  typeof end === 'string'
    ? end.length - 1
    : end.option.name.length - 1 + Number(end.equals) + (end.attached?.length ?? 0)

export const recordFlags = (scan: Scan, segment: Segment, { flags, end }: Cluster, at: number): void => {
  const { expansion, list } = scan.tokens
  if (expansion && !countClusteredFlags(expansion, segment.plan.outline, at, flags.length)) return
  // The place is counted from the token's end, since a command above may have taken its first letters.
  let letterAt = flags.reduce((start, { name }) => start - name.length + 1, (list[at] ?? '').length - lengthOfEnd(end))
  for (const target of flags) {
    record(scan, segment, target, { target, at, values: 0, letterAt })
    letterAt += target.name.length - 1
  }
}

/** Whether an option that has taken `count` values also takes this token. */
const acceptsValue = (option: OptionName, count: number, token: string, { plan }: Segment): boolean => {
  if (option.allowDash && count < Math.max(option.min, 1)) return true
  if (!option.greedy && count >= option.min && namesCommand(token, plan)) return false
  return option.isVerbatim ? token !== '--' : isValue(token, plan)
}

/** The index after the last of an option's values, which start at `start`. */
const endOfValues = (scan: Scan, segment: Segment, option: OptionName, start: number): number => {
  const { plan } = segment
  const { tokens } = scan
  const { isVerbatim } = option
  let end = start
  for (; end - start < option.max; end++) {
    const token = tokenAt(tokens, end, isVerbatim ? undefined : plan.outline)
    if (token === undefined || option.equalsOnly) break
    if (isPlainWord(token, plan) && (end - start < option.min || option.greedy)) continue
    if (!acceptsValue(option, end - start, token, segment)) break
    if (!isVerbatim && !option.allowDash)
      warnIfLikeOption(scan, segment, end, end - start < option.min ? 'value' : 'word')
  }
  return end
}

const takeShortOfValues = (scan: Scan, segment: Segment, option: OptionName, at: number, end: number): number => {
  const next = scan.tokens.list[end]
  const match = next === undefined || next === '--' ? undefined : matchOf(next, segment.plan)
  const detached = next !== undefined && match && option.min === 1 ? ([option.name, next] as const) : undefined
  const occurrence = { target: option, at, values: end - at - 1, fault: missingValue(option.nargs, detached) }
  record(scan, segment, option, occurrence)
  if (next === undefined && !option.equalsOnly) segment.awaitingValue = occurrence
  const lacking = option.min - occurrence.values
  if (match === 'word') return skipPossibleValues(scan, segment, end, lacking)
  // An unknown option or a broken cluster here was surely meant as a value, so it is not a second fault.
  return next !== undefined && match && !isKnownOption(next, segment.plan)
    ? skipPossibleValues(scan, segment, end + 1, lacking - 1)
    : end
}

/** An option with nothing attached, which takes its values from the tokens after it. */
const takeUnattached = (scan: Scan, segment: Segment, option: OptionName, at: number): number => {
  const end = option.max === 0 ? at + 1 : endOfValues(scan, segment, option, at + 1)
  const values = end - at - 1
  if (values < option.min) return takeShortOfValues(scan, segment, option, at, end)
  const occurrence = { target: option, at, values }
  record(scan, segment, option, occurrence)
  if (option.min === option.max) return end
  if (!option.greedy) noteNonGreedyList(scan.tokens, segment, occurrence)
  if (values < option.max && end === scan.tokens.list.length && !option.equalsOnly) segment.awaitingValue = occurrence
  return end
}

/** `V.until`: every token up to the terminator is a value, untouched. An attached value is the first of them. */
const takeUntil = (
  scan: Scan,
  segment: Segment,
  option: OptionName,
  terminator: string,
  attached: string | undefined,
  at: number,
): number => {
  let end = at + 1
  while ((tokenAt(scan.tokens, end) ?? terminator) !== terminator) end++
  const count = end - at - 1
  const values = attached === undefined ? count : [attached, ...scan.tokens.list.slice(at + 1, end)]
  if (end < scan.tokens.list.length) {
    const fault = attached === undefined && count < option.min ? missingValue(option.nargs) : undefined
    record(scan, segment, option, { target: option, at, values, fault })
    return end + 1
  }
  const fault: Occurrence['fault'] = (argument) => ({ _tag: 'MissingTerminator', argument, terminator })
  segment.awaitingValue = { target: option, at, values, fault }
  record(scan, segment, option, segment.awaitingValue)
  // Whatever the line lacks may be among the tokens that the option took.
  if (count > 0)
    markPossiblyMeant(segment, [
      ...segment.plan.outline.leaves,
      ...segment.plan.outline.inherited.map(({ original }) => original),
    ])
  return end
}

/** One attached value is too many for a flag, but for `flagValues`. Where it is too few, the next words may have been meant as the others. */
const takeMisattached = (scan: Scan, segment: Segment, option: OptionName, word: string, at: number): number => {
  if (takesFlagValue(option.leaf, option.name, option.owner)) {
    record(scan, segment, option, flagWithValue(option, word, at))
    return at + 1
  }
  const unexpected: Occurrence['fault'] = (argument) => ({ _tag: 'UnexpectedValue', argument, word })
  const fault = option.max === 0 ? unexpected : missingValue(option.nargs)
  record(scan, segment, option, { target: option, at, values: word, fault })
  return skipPossibleValues(scan, segment, at + 1, option.min - 1)
}

/** A long line mostly repeats one option. After `--tag=a`, this takes `--tag=b` and its like with no look-up. */
export const takeRepeats = (scan: Scan, segment: Segment, option: OptionName, first: number): number => {
  const { list, expansion } = scan.tokens
  const isPlain = option.min === 1 && option.terminator === undefined && option.owner === segment.plan.outline
  if (!isPlain || expansion || segment.plan.hasSeparatorInName) return first
  const { name } = option
  let at = first
  for (let token = list[at]; token?.[name.length] === '=' && token.startsWith(name); token = list[++at]) {
    segment.given.push({ target: option, at, values: token.slice(name.length + 1) })
  }
  return at
}

export const takeOption = (
  scan: Scan,
  segment: Segment,
  option: OptionName,
  attached: string | undefined,
  at: number,
): number => {
  if (option.terminator !== undefined) return takeUntil(scan, segment, option, option.terminator, attached, at)
  if (attached === undefined) return takeUnattached(scan, segment, option, at)
  if (option.max === 0 || option.min > 1) return takeMisattached(scan, segment, option, attached, at)
  if (scan.tokens.expansion !== undefined) warnIfLikeOption(scan, segment, at, 'option')
  record(scan, segment, option, { target: option, at, values: attached })
  return at + 1
}

/** The line `-o out` gives `-o` the value ` out`, and in `-v --port 80` the blank is an unknown letter. */
const endsAtBlank = ({ end }: Cluster): boolean =>
  typeof end === 'string' ? /^.\s/.test(end) : !end.equals && /^\s/.test(end.attached ?? '')

/** A token with several options in it, with a value attached to a letter, or with part of a name. */
export const takeCluster = (scan: Scan, segment: Segment, cluster: Cluster, at: number): number => {
  const { end } = cluster
  recordFlags(scan, segment, cluster, at)
  // On the command line such a blank was quoted on purpose, as in `cut -d' '`.
  if (isFileLine(scan.tokens, at) && endsAtBlank(cluster)) warnIfLikeOption(scan, segment, at, 'word')
  if (typeof end !== 'string') return takeOption(scan, segment, end.option, end.attached, at)
  addUnknownOption(scan, segment, end, at)
  return at + 1
}
