// The part of the scan that finds where a line's tail starts: its subcommand, or its `rest`.
import { commandWordsOf, HELP_COMMAND, labelOf } from '../description/naming.js'
import { type Line, lineOf, NO_VALUES, occurrence, odditiesOf } from './line.js'
import { type Mention, matchOf } from './match.js'
import { type Plan, planOf, type Subcommand, type Tail } from './plan.js'
import { type Scan, scanLine } from './scan.js'
import { tokenAt, tokensFrom } from './tokens.js'

export const takeRest = ({ tokens }: Scan, line: Line, rest: Tail, index: number): void => {
  const at = !line.literal && tokenAt(tokens, index) === '--' ? index + 1 : index
  const words = tokensFrom(tokens, at)
  line.literal = true
  if (words[0] !== undefined) line.given.push(occurrence(rest, words[0], at, words, at))
}

export const descend = (scan: Scan, line: Line, { command }: Subcommand, start: number, literal: boolean): void => {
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
export const takeWord = (scan: Scan, line: Line, word: string, index: number): boolean => {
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
export const takeForeign = (scan: Scan, line: Line, token: string, index: number): boolean => {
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
export const belongsToTail = (line: Line, token: string, mentions: ReadonlyArray<Mention>): boolean => {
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
