// What a hint needs to know about a bad line, and its errors don't say.

import type { Clue } from '../../outcome/clues.js'
import type { ParseError } from '../../outcome/errors.js'
import { aboutLeaves, aboutTokens, leavesBlamedBy, needsIn } from '../../outcome/subject.js'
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
import { commandWordsIn, givenTo, isOptionName, rankOf, tokenIndexOf, valuesOf } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { helpfulMendsOf, type Mend, type Trial, withDashesBefore } from './mends.js'

/** Only the first few of a long line's words are looked at, since only a few hints are shown. */
const MOST_WORDS = 20

/** The tokens that hold a secret. Guessing at what one was meant to be would tell what it is like. */
type SecretTokens = Pick<ReadonlySet<string>, 'has'>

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

/** A positional may have taken a mistyped subcommand and, if one is missing, so may a list. */
const mistypedCommands = (
  segment: Segment,
  { list }: Tokens,
  errors: ReadonlyArray<ParseError>,
  secret: SecretTokens,
): ReadonlyArray<Clue> => {
  const { plan, child, words } = segment
  const commands = child ? [] : commandWordsIn(plan)
  const indexes = Array.from({ length: Math.min(words.length, MOST_WORDS) }, (_, nth) => tokenIndexOf(words, nth))
  const lacksCommand = missingPositionalsOf(segment, errors).some(({ node }) => node._tag === 'Subcommands')
  const last = lacksCommand ? lastListFor(segment) : undefined
  if (last)
    for (let nth = last.target.min; nth < Math.min(last.values, MOST_WORDS); nth++) indexes.push(last.at + 1 + nth)
  return indexes.flatMap((index) => {
    const word = list[index] ?? ''
    const command = secret.has(word) || commands.includes(word) ? undefined : nearest(word, commands)
    return command === undefined ? [] : [{ _tag: 'MistypedCommand', word, command, path: plan.outline.path }]
  })
}

const missingPositionalsOf = (
  { plan: { outline } }: Segment,
  errors: ReadonlyArray<ParseError>,
): ReadonlyArray<Leaf> => {
  const missing = new Set(errors.filter((error) => needsIn(error).length > 0).flatMap(leavesBlamedBy))
  return outline.leaves.filter(
    (leaf) => (leaf.node._tag === 'Argument' || leaf.node._tag === 'Subcommands') && missing.has(leaf),
  )
}

/** In `--tags a b file`, the list took `file`. The clue is the word before which `--` would mend the line. */
const takenByList = (
  segment: Segment,
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
): ReadonlyArray<Mend> => {
  const missing = missingPositionalsOf(segment, errors)
  const list = missing.length > 0 ? lastListFor(segment) : undefined
  if (list === undefined || list.target.leaf.notes.hidden) return []
  const { name: option, min } = list.target
  const spare = valuesOf(list, tokens).slice(min)
  const positionals = missing.filter(({ node }) => node._tag === 'Argument').length
  const commands = commandWordsIn(segment.plan)
  const end = positionals < missing.length ? spare.findIndex((value) => commands.includes(value)) : spare.length
  const nth = Math.max(0, end - positionals)
  const word = end < 0 ? undefined : spare[nth]
  if (word === undefined) return []
  const clue: Clue = { _tag: 'TakenByList', word, option, path: segment.plan.outline.path }
  return withDashesBefore(list.at + 1 + min + nth, segments, tokens.list).map((line) => ({ line, clue }))
}

const clusters = ({ plan, irregularities }: Segment, { list }: Tokens): ReadonlyArray<Clue> =>
  (irregularities?.unknownOptions ?? []).slice(0, MOST_WORDS).flatMap(({ at, word }) => {
    const token = list[at] ?? word
    return token === word ? [] : [{ _tag: 'Cluster', word, token, path: plan.outline.path, ...aboutTokens([at]) }]
  })

const reached = ({ plan: { outline }, parent }: Segment, hasUnrecognized: boolean): ReadonlyArray<Clue> =>
  parent && (outline.layout.modern || (hasUnrecognized && isLazy(outline.command)))
    ? [{ _tag: 'Reached', path: outline.path }]
    : []

const configInContext = ({ plan, parent }: Segment, { context }: Tokens): ReadonlyArray<Clue> =>
  parent === undefined && context.config !== undefined ? [{ _tag: 'HasConfig', path: plan.outline.path }] : []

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
    return [{ _tag: 'Rounds', source, arguments: leaves.map(labelOf), path: plan.outline.path, ...aboutLeaves(leaves) }]
  })

export const cluesOf = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
  secret: SecretTokens,
  trial: Trial,
): ReadonlyArray<Clue> => {
  const hasUnrecognized = errors.some(({ _tag }) => _tag === 'Unrecognized')
  const lacksAny = errors.some((error) => needsIn(error).length > 0)
  const lists = segments.flatMap((segment) => takenByList(segment, segments, tokens, errors))
  const facts = segments.flatMap((segment) => [
    ...(lacksAny ? [...configInContext(segment, tokens), ...roundSources(segment)] : []),
    ...mistypedCommands(segment, tokens, errors, secret),
    ...(hasUnrecognized ? clusters(segment, tokens) : []),
    ...reached(segment, hasUnrecognized),
  ])
  return [...facts, ...helpfulMendsOf(segments, tokens, errors, lists, trial)]
}
