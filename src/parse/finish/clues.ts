// What a hint needs to know about a bad line, and its errors don't say.

import type { Clue } from '../../outcome/clues.js'
import type { ParseError } from '../../outcome/errors.js'
import {
  aboutLeaves,
  leavesBlamedBy,
  requirementsIn,
  tokenBlamedFor,
  withSubjectHidden,
} from '../../outcome/subject.js'
import { isLazy } from '../../outline/command-tree.js'
import { isSettingLeaf } from '../../outline/leaf-kinds.js'
import { labelOf } from '../../outline/naming.js'
import type { Leaf } from '../../outline/shape.js'
import { leastBy } from '../../support/collections.js'
import { nearest } from '../../support/nearest.js'
import { isOfSettingLeaf } from '../evaluate/index.js'
import { leavesIn, owns } from '../plan/index.js'
import type { OptionName } from '../plan/option-names.js'
import type { Step } from '../plan/step.js'
import { commandWordsIn, givenTo, isOptionName, rankOf, tokenIndexOf } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Segment } from '../scan/segment.js'
import { type BadLine, firstIndexesIn, MOST_WORDS } from './bad-line.js'
import { isFlag, mendsOfDashes, mendsOfError, mendsOfFlag, tryDashesBefore } from './mends.js'

/** An option that took some tokens after it as its values. */
type List = Occurrence & { readonly target: OptionName; readonly values: number }

const isListWithSpareValues = (occurrence: Occurrence): occurrence is List => {
  const { target, values } = occurrence
  return isOptionName(target) && target.terminator === undefined && typeof values === 'number' && values > target.min
}

/** The last list with values to spare whose end this command's words could follow. It may be an option of a command above. */
const lastListFor = (segment: Segment): List | undefined => {
  let first = segment
  while (first.isDefault && first.parent) first = first.parent
  let last: List | undefined
  for (let owner: Segment | undefined = segment; owner; owner = owner.parent) {
    const list = owner.given.findLast(isListWithSpareValues)
    if (list && list.at >= (last?.at ?? first.start)) last = list
  }
  return last
}

const spareIndexesOf = ({ at, target, values }: List): ReadonlyArray<number> =>
  firstIndexesIn(at + 1 + target.min, at + 1 + values)

/** A positional may have taken a mistyped subcommand and, if one is missing, so may a list. */
const mistypedCommands = (
  segment: Segment,
  missing: ReadonlyArray<Leaf>,
  { shownAt }: BadLine,
): ReadonlyArray<Clue> => {
  const { plan, words } = segment
  const commands = commandWordsIn(plan)
  const list = missing.some(({ node }) => node._tag === 'Subcommands') ? lastListFor(segment) : undefined
  const indexes = firstIndexesIn(0, words.length).map((nth) => tokenIndexOf(words, nth))
  return [...indexes, ...(list ? spareIndexesOf(list) : [])].map(shownAt).flatMap((word) => {
    const command = commands.includes(word) ? undefined : nearest(word, commands)
    return command === undefined ? [] : [{ _tag: 'MistypedCommand', word, command, path: plan.outline.path }]
  })
}

/** In `--tags a b file`, the list took `file`. The clue is the word before which `--` would mend the line. */
const takenByList = (segment: Segment, missing: ReadonlyArray<Leaf>, line: BadLine): ReadonlyArray<Clue> => {
  const positionals = missing.filter(({ node }) => node._tag === 'Argument').length
  const lacksCommand = missing.some(({ node }) => node._tag === 'Subcommands')
  const list = positionals > 0 || lacksCommand ? lastListFor(segment) : undefined
  if (list === undefined || list.target.leaf.notes.hidden) return []
  const commands = commandWordsIn(segment.plan)
  const end = lacksCommand
    ? spareIndexesOf(list).find((index) => commands.includes(line.shownAt(index)))
    : list.at + 1 + list.values
  if (end === undefined) return []
  const at = Math.max(list.at + 1 + list.target.min, end - positionals)
  const path = tryDashesBefore(at, line)
  return path ? [{ _tag: 'TakenByList', word: line.shownAt(at), option: list.target.name, path }] : []
}

const clusters = (error: Extract<ParseError, { _tag: 'Unrecognized' }>, { shownAt }: BadLine): ReadonlyArray<Clue> =>
  error.words.slice(0, MOST_WORDS).flatMap((word, nth) => {
    const token = shownAt(tokenBlamedFor(error, nth))
    return token === word ? [] : [{ _tag: 'Cluster', word, token, path: error.path }]
  })

const outermostRepetitionsIn = (step: Step): ReadonlyArray<Step> =>
  step.tag === 'Repeat' ? [step] : step.children.flatMap(outermostRepetitionsIn)

/** All rounds come from one source, so no other could give what one of them lacks. A `setting` joins from any source. */
const roundSources = (segment: Segment): ReadonlyArray<Clue> =>
  outermostRepetitionsIn(segment.plan.root).flatMap((step) => {
    const { plan, words } = segment
    const own = givenTo(segment).filter((each) => owns(step, each.target) && !isOfSettingLeaf(each, plan))
    const [highest] = leastBy(own, rankOf)
    const hasWords = step.maxWords > 0 && words.length > 0
    if (highest === undefined && !hasWords) return []
    const origin = hasWords ? undefined : highest?.setting?.origin
    const leaves = leavesIn(step).filter((leaf) => !isSettingLeaf(leaf))
    const source = origin?._tag ?? 'Argv'
    const clue: Clue = { _tag: 'Rounds', source, arguments: leaves.map(labelOf), path: plan.outline.path }
    return [withSubjectHidden(clue, aboutLeaves(leaves))]
  })

/** Each kind of clue is looked for only where it can be, so that a plain bad line runs little code. */
export const cluesOf = (line: BadLine): ReadonlyArray<Clue> => {
  const { segments, errors } = line
  const lacks = errors.filter((error) => requirementsIn(error).length > 0)
  const lackingLeaves = lacks.flatMap(leavesBlamedBy)
  const strays = errors.filter((error) => error._tag === 'Unrecognized')
  const clues: Clue[] = []
  for (const segment of segments) {
    const { plan, parent, child, dashesAt, given } = segment
    const { path, layout, command, leaves } = plan.outline
    const missing = lackingLeaves.filter((leaf) => leaves.includes(leaf))
    if (lacks.length > 0 && !parent && line.hasConfig) clues.push({ _tag: 'HasConfig', path })
    if (lacks.length > 0) clues.push(...roundSources(segment))
    if (!child && plan.remainders.anySubcommand) clues.push(...mistypedCommands(segment, missing, line))
    if (parent && (layout.modern || (strays.length > 0 && isLazy(command)))) clues.push({ _tag: 'Reached', path })
    if (missing.length > 0) clues.push(...takenByList(segment, missing, line))
    if (dashesAt !== undefined && parent?.dashesAt === undefined) clues.push(...mendsOfDashes(dashesAt, line))
    for (const flag of given.filter(isFlag).slice(0, MOST_WORDS)) clues.push(...mendsOfFlag(flag, line))
  }
  for (const error of strays) clues.push(...clusters(error, line))
  for (const error of errors)
    if (error._tag === 'Unrecognized' || error._tag === 'MissingValue') clues.push(...mendsOfError(error, line))
  return clues
}
