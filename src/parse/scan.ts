// Step 1: one pass sorts the tokens into occurrences and words, and hands the rest of the line to a subcommand.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { labelOf } from '../description/naming.js'
import { least } from './counts.js'
import { type Line, lineOf, odditiesOf } from './line.js'
import { attachedIn, looseMatchOf, type Mention, namedIn, startsLikeOption } from './match.js'
import { NO_TAILS } from './mounts.js'
import { takeMention, takeOption } from './options.js'
import type { Switch } from './plan.js'
import { planOf } from './plan.js'
import { belongsToTail, descend, openDefaultOf, takeForeign, takeRest, takeWord } from './tails.js'
import { placeOf, type Tokens, tokenAt, tokensOf } from './tokens.js'
import { addWords, noWords, tokensOfWords } from './words.js'

export interface Scan {
  readonly tokens: Tokens
  /** The first thing on the line that stops the parse, and the command that it stands in. */
  stop: { readonly line: Line; readonly by: Switch | 'empty' | { readonly topicAt: number } } | undefined
}

const takeAmbiguous = (
  { tokens }: Scan,
  line: Line,
  word: string,
  index: number,
  mentions: ReadonlyArray<Mention>,
): void => {
  const { errors, excused, doubtful } = odditiesOf(line)
  const matches = mentions.map(({ option }) => option.name)
  errors.push({ _tag: 'Ambiguous', word, matches, ...placeOf(tokens, line.plan.outline, index) })
  for (const { option, attached } of mentions) {
    excused.add(labelOf(option.leaf))
    const wanted = attached === undefined ? Math.min(option.max, Math.max(option.min, 1)) : 0
    for (let offset = 1; offset <= wanted; offset++) doubtful.add(index + offset)
  }
}

/** Stands for the index of the next token, once the line's tail has taken them all. */
const END = -1

/** Takes a word and the plain ones after it, in a loop that is small enough to be optimised early. */
const takeWords = ({ list, expansion }: Tokens, { words, plan }: Line, first: number): number => {
  const { lastSpecialCode } = plan
  const limit = expansion ? 0 : list.length
  let end = first + 1
  while (end < limit && (list[end] ?? '').charCodeAt(0) > lastSpecialCode) end++
  addWords(words, first, end)
  return end
}

const takePlain = (scan: Scan, line: Line, word: string, index: number): number => {
  if (line.plan.tails === NO_TAILS) return takeWords(scan.tokens, line, index)
  return takeWord(scan, line, word, index) ? END : index + 1
}

const takeSeparator = (scan: Scan, line: Line, index: number): number => {
  const { rest } = line.plan.tails
  const startsRest = rest !== undefined && line.words.length >= rest.after[0]
  if (startsRest) takeRest(scan, line, rest, index)
  line.literal = true
  return startsRest ? END : index + 1
}

/** A prefix, a cluster, a negative number, or an option that the command doesn't have. */
const takeLoose = (scan: Scan, line: Line, token: string, index: number): number => {
  const match = looseMatchOf(token, line.plan)
  if (match === 'word') return takePlain(scan, line, token, index)
  if (match[0] === undefined || belongsToTail(line, token, match)) {
    return takeForeign(scan, line, token, index) ? END : index + 1
  }
  if (match.length === 1) return takeMention(scan, line, match[0], index)
  takeAmbiguous(scan, line, token, index, match)
  return index + 1
}

/** Gives the index of the next token to scan. */
const takeToken = (scan: Scan, line: Line, token: string, index: number): number => {
  if (line.literal) return takePlain(scan, line, token, index)
  const dashed = startsLikeOption(token, line.plan)
  const named = dashed ? namedIn(token, line.plan) : undefined
  if (named) return takeOption(scan, line, named, attachedIn(token, named), index)
  if (token === '--') return takeSeparator(scan, line, index)
  return dashed ? takeLoose(scan, line, token, index) : takePlain(scan, line, token, index)
}

const scanTokens = (scan: Scan, line: Line, start: number): void => {
  const { outline } = line.plan
  for (let index = start; index !== END; ) {
    const token = tokenAt(scan.tokens, index, line.literal ? undefined : outline)
    if (token === undefined) {
      if (index === start && outline.command.info.helpOnEmpty) scan.stop ??= { line, by: 'empty' }
      const subcommand = openDefaultOf(line)
      if (subcommand) descend(scan, line, subcommand, index, line.literal)
      return
    }
    index = takeToken(scan, line, token, index)
  }
}

/** A doubtful word counts only if the positionals can't do without it. */
const dropDoubtful = (line: Line, doubtful: ReadonlySet<number>): void => {
  const all = tokensOfWords(line.words, 0)
  let spare = all.length - least(line.plan.root.counts)
  line.words = noWords()
  for (const at of all) if (!doubtful.has(at) || spare-- <= 0) addWords(line.words, at, at + 1)
}

export const scanLine = (scan: Scan, line: Line, start: number): Line => {
  if (line.plan.problems.length > 0) return line
  scanTokens(scan, line, start)
  if (line.oddities?.doubtful.size) dropDoubtful(line, line.oddities.doubtful)
  return line
}

/** Scans a whole command line. `line` is the root command's. */
export const scanArgv = (
  command: Command<unknown>,
  argv: ReadonlyArray<string>,
  context: Context,
): Scan & { readonly line: Line } => {
  const scan = { tokens: tokensOf(argv, context), stop: undefined, line: lineOf(planOf(command), undefined, false) }
  scanLine(scan, scan.line, 0)
  return scan
}
