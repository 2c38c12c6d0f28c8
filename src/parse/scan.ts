// Step 1: one pass sorts the tokens into occurrences and words, and hands the rest of the line to a subcommand.
import { commandWordsOf, HELP_COMMAND, labelOf } from '../description/naming.js'
import { least } from './counts.js'
import { type Line, lineOf, NO_VALUES, occurrence, odditiesOf } from './line.js'
import { looseMatchOf, type Mention, matchOf, startsLikeOption } from './match.js'
import { takeMention, takeSwitch } from './options.js'
import { type Plan, planOf, type Subcommand, type Switch, type Tail } from './plan.js'
import { placeOf, type Tokens, tokenAt, tokensFrom } from './tokens.js'

export interface Scan {
  readonly tokens: Tokens
  /** The first thing on the line that stops the parse, and the command that it stands in. */
  stop: { readonly line: Line; readonly by: Switch | 'empty' | { readonly topicAt: number } } | undefined
}

const takeRest = ({ tokens }: Scan, line: Line, rest: Tail, index: number): void => {
  const at = !line.literal && tokenAt(tokens, index) === '--' ? index + 1 : index
  const words = tokensFrom(tokens, at)
  line.literal = true
  if (words[0] !== undefined) line.given.push(occurrence(rest, words[0], at, words, at))
}

const descend = (scan: Scan, line: Line, { command }: Subcommand, start: number, literal: boolean): void => {
  line.child = scanLine(scan, lineOf(planOf(command, line.plan), line, literal), start)
}

const takeDefault = (scan: Scan, line: Line, subcommand: Subcommand, index: number): void => {
  line.given.push(occurrence(subcommand, subcommand.command.name, index, NO_VALUES, index))
  descend(scan, line, subcommand, index, line.literal)
}

export const commandWordsIn = ({ outline }: Plan): ReadonlyArray<string> => [
  ...new Set(
    outline.leaves.flatMap(({ node, notes }) =>
      node._tag === 'Subcommands' && !notes.hidden ? commandWordsOf(node) : [],
    ),
  ),
]

/** Nobody can say what the tokens after an unknown subcommand mean. Help still wins, unless it is another command's. */
const refuseCommand = (scan: Scan, line: Line, mount: Tail, word: string, index: number): void => {
  const refusal = { _tag: 'NotAChoice', word, choices: commandWordsIn(line.plan) } as const
  line.given.push(
    occurrence(mount, word, index, NO_VALUES, index, (argument) => ({ _tag: 'InvalidValue', argument, refusal })),
  )
  for (const token of line.literal ? [] : tokensFrom(scan.tokens, index + 1)) {
    if (token === '--' || line.plan.subcommands.has(token)) break
    const match = matchOf(token, line.plan)
    for (const { option, attached } of match === 'word' ? [] : match) {
      if (option.stops && attached === undefined && match.length === 1) scan.stop ??= { line, by: option }
      odditiesOf(line).excused.add(labelOf(option.leaf))
    }
  }
}

/** Gives whether the word began the line's tail, and so ended its scan. */
const takeWord = (scan: Scan, line: Line, word: string, index: number): boolean => {
  const { subcommands, defaultCommand, mount, rest, root, hasHelpCommand } = line.plan
  const taken = line.words.length
  const named = mount && subcommands.get(word)
  const full = taken >= root.room
  if (named && taken >= named.after[0]) {
    line.given.push(occurrence(named, word, index, NO_VALUES, index))
    descend(scan, line, named, index + 1, false)
  } else if (mount && hasHelpCommand && word === HELP_COMMAND && taken >= mount.after[0]) {
    scan.stop ??= { line, by: { topicAt: index + 1 } }
  } else if (full && line.oddities?.doubtful.has(index)) return false
  else if (full && defaultCommand) takeDefault(scan, line, defaultCommand, index)
  else if (full && rest) takeRest(scan, line, rest, index)
  else if (full && mount && taken <= mount.after[1]) refuseCommand(scan, line, mount, word, index)
  else {
    line.words.push(index)
    if (rest === undefined || mount !== undefined || taken + 1 < rest.after[1]) return false
    takeRest(scan, line, rest, index + 1)
  }
  return true
}

/** Gives whether an option that the command doesn't have began the line's tail. */
const takeForeign = (scan: Scan, line: Line, token: string, index: number): boolean => {
  const { defaultCommand, rest, root, takesDashedWords } = line.plan
  if (takesDashedWords && line.words.length < root.room) {
    odditiesOf(line).dashed.add(index)
    return takeWord(scan, line, token, index)
  }
  if (defaultCommand) takeDefault(scan, line, defaultCommand, index)
  else if (rest && line.words.length >= rest.after[1]) takeRest(scan, line, rest, index)
  else {
    odditiesOf(line).strays.push({ at: index, word: token })
    return false
  }
  return true
}

/** Whether a token that this command could read in part, or as a prefix, is better left whole to its tail. */
const belongsToTail = (line: Line, token: string, mentions: ReadonlyArray<Mention>): boolean => {
  const { plan } = line
  const { defaultCommand, rest, switches } = plan
  if (!defaultCommand && !(rest && line.words.length >= rest.after[1])) return false
  const [name = ''] = token.split('=', 1)
  if (switches.has(name)) return false
  const theirs = defaultCommand && planOf(defaultCommand.command, plan).switches.get(name)
  if (theirs) return true
  const [mention] = mentions
  if (mention?.attached === undefined || mention.equals || mention.option.max > 0 || mentions.length > 1) return false
  const letters = Array.from(mention.attached, (letter) => switches.get(token.charAt(0) + letter))
  const last = letters.findIndex((option) => option === undefined || option.max > 0)
  return last >= 0 && letters[last] === undefined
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
      if (plan.defaultCommand) descend(scan, line, plan.defaultCommand, index, line.literal)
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
