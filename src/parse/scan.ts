// Step 1: one pass sorts the tokens into occurrences and words, and hands the rest of the line to a subcommand.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { labelOf } from '../description/naming.js'
import { least } from './counts.js'
import { type Line, lineOf, odditiesOf } from './line.js'
import { looseMatchOf, type Mention, startsLikeOption } from './match.js'
import { takeMention, takeSwitch } from './options.js'
import type { Switch } from './plan.js'
import { planOf } from './plan.js'
import { belongsToTail, descend, openDefaultOf, takeForeign, takeRest, takeWord } from './tails.js'
import { placeOf, type Tokens, tokenAt, tokensOf } from './tokens.js'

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

/** Takes a word and the plain ones after it, in a loop that is small enough to be optimised early. Gives the last. */
const takeWords = ({ list, expansion }: Tokens, { words, plan }: Line, first: number): number => {
  const { lastSpecialCode } = plan
  const end = expansion ? 0 : list.length
  let index = first
  do words.push(index++)
  while (index < end && (list[index] ?? '').charCodeAt(0) > lastSpecialCode)
  return index - 1
}

const scanTokens = (scan: Scan, line: Line, start: number): void => {
  const { tokens } = scan
  const { plan } = line
  const { outline, rest } = plan
  const hasTail = rest !== undefined || plan.mount !== undefined
  for (let index = start; ; ) {
    const token = tokenAt(tokens, index, line.literal ? undefined : outline)
    if (token === undefined) {
      if (index === start && outline.command.info.helpOnEmpty) scan.stop ??= { line, by: 'empty' }
      const subcommand = openDefaultOf(line)
      if (subcommand) descend(scan, line, subcommand, index, line.literal)
      return
    }
    const dashed = !line.literal && startsLikeOption(token, plan)
    const exact = dashed ? plan.switches.get(token) : undefined
    if (exact) {
      index = takeSwitch(scan, line, exact, token, index)
      continue
    }
    if (token === '--' && !line.literal) {
      if (rest && line.words.length >= rest.after[0]) {
        takeRest(scan, line, rest, index)
        return
      }
      line.literal = true
    } else {
      const match = dashed ? looseMatchOf(token, plan) : 'word'
      if (match === 'word') {
        if (!hasTail) index = takeWords(tokens, line, index)
        else if (takeWord(scan, line, token, index)) return
      } else if (match[0] === undefined || (hasTail && belongsToTail(line, token, match))) {
        if (takeForeign(scan, line, token, index)) return
      } else if (match.length > 1) takeAmbiguous(scan, line, token, index, match)
      else {
        index = takeMention(scan, line, match[0], index)
        continue
      }
    }
    index++
  }
}

/** A doubtful word counts only if the positionals can't do without it. */
const dropDoubtful = (line: Line, doubtful: ReadonlySet<number>): void => {
  let spare = line.words.length - least(line.plan.root.counts)
  line.words = line.words.filter((index) => !doubtful.has(index) || spare-- <= 0)
}

export const scanLine = (scan: Scan, line: Line, start: number): Line => {
  if (line.plan.problems.length > 0) return line
  scanTokens(scan, line, start)
  if (line.oddities) dropDoubtful(line, line.oddities.doubtful)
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
