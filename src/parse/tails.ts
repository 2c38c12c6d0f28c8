// The part of the scan that finds where a line's tail starts: its subcommand, or its `rest`.
import { commandWordsOf, HELP_COMMAND, labelOf } from '../description/naming.js'
import { isCollected, type Line, lineOf, type Occurrence, odditiesOf, type Stray } from './line.js'
import { type Mention, matchOf } from './match.js'
import type { Subcommand, Tail } from './mounts.js'
import { type Plan, planOf } from './plan.js'
import { type Scan, scanLine } from './scan.js'
import { childHolding, type Key, owns, type Step } from './step.js'
import { tokenAt, tokensFrom } from './tokens.js'
import { addWords } from './words.js'

export const takeRest = ({ tokens }: Scan, line: Line, rest: Tail, index: number): void => {
  const at = !line.literal && tokenAt(tokens, index) === '--' ? index + 1 : index
  const words = tokensFrom(tokens, at)
  line.literal = true
  if (words.length > 0) line.given.push({ key: rest, at, values: words })
}

export const descend = (scan: Scan, line: Line, { command }: Subcommand, start: number, literal: boolean): void => {
  line.child = scanLine(scan, lineOf(planOf(command, line.plan), line, literal), start)
}

/** Whether a leaf's branches own every option of their choices that was given. */
const isOpen = (step: Step, leaf: number, keys: ReadonlyArray<Key>): boolean => {
  const child = childHolding(step, leaf)
  if (child === undefined) return true
  return (
    (step.tag !== 'Choice' || keys.every((key) => owns(child, key) || !owns(step, key))) && isOpen(child, leaf, keys)
  )
}

/** The default subcommand, unless the line so far has chosen a branch without it. */
export const openDefaultOf = (line: Line): Subcommand | undefined => {
  const { plan, words } = line
  const { defaultCommand } = plan.tails
  if (defaultCommand === undefined || words.length > defaultCommand.after[1]) return undefined
  return defaultCommand.leaves.some((leaf) => isOpen(plan.root, leaf, [...(line.branchKeys ?? [])]))
    ? defaultCommand
    : undefined
}

const takeDefault = (scan: Scan, line: Line, subcommand: Subcommand, index: number): void => {
  line.given.push({ key: subcommand, at: index, values: subcommand.command.name })
  descend(scan, line, subcommand, index, line.literal)
}

export const commandWordsIn = ({ outline }: Plan): ReadonlyArray<string> => [
  ...new Set(
    outline.leaves.flatMap(({ node, notes }) =>
      node._tag === 'Subcommands' && !notes.hidden ? commandWordsOf(node) : [],
    ),
  ),
]

/** In `tool --unknown x run`, `x` is no attempt at a subcommand. Gives that option, and takes it from the strays. */
const strayBefore = (line: Line, index: number, later: ReadonlyArray<string>): Stray | undefined => {
  const strays = line.oddities?.strays
  const last = strays?.at(-1)
  const couldOwnIt = last?.at === index - 1 && !last.word.includes('=') && !isCollected(line)
  return couldOwnIt && later.some((token) => line.plan.tails.subcommands.has(token)) ? strays?.pop() : undefined
}

/** Nobody can say what the tokens after an unknown subcommand mean. Help still wins, unless it is another command's. */
const refuseCommand = (scan: Scan, line: Line, mount: Tail, word: string, index: number): void => {
  const later = line.literal ? [] : tokensFrom(scan.tokens, index + 1)
  const stray = strayBefore(line, index, later)
  const refusal = { _tag: 'NotAChoice', word, choices: commandWordsIn(line.plan) } as const
  const fault: Occurrence['fault'] = (argument) =>
    stray ? { _tag: 'Unrecognized', words: [stray.word, word] } : { _tag: 'InvalidValue', argument, refusal }
  line.given.push({ key: mount, at: stray?.at ?? index, values: word, fault })
  for (const token of later) {
    if (token === '--' || line.plan.tails.subcommands.has(token)) break
    const match = matchOf(token, line.plan)
    for (const { option, attached } of match === 'word' ? [] : match) {
      if (option.stops && attached === undefined && match.length === 1) scan.stop ??= { line, by: option }
      odditiesOf(line).excused.add(labelOf(option.leaf))
    }
  }
}

/** Gives whether the word began the line's tail, and so ended its scan. */
export const takeWord = (scan: Scan, line: Line, word: string, index: number): boolean => {
  const { subcommands, mount, rest, hasHelpCommand } = line.plan.tails
  const taken = line.words.length
  const named = mount && subcommands.get(word)
  const full = taken >= line.plan.root.room
  const defaultCommand = full && !named ? openDefaultOf(line) : undefined
  if (named && taken >= named.after[0]) {
    line.given.push({ key: named, at: index, values: word })
    descend(scan, line, named, index + 1, false)
  } else if (mount && hasHelpCommand && word === HELP_COMMAND && taken >= mount.after[0]) {
    scan.stop ??= { line, by: { topicAt: index + 1 } }
  } else if (full && line.oddities?.doubtful.has(index)) return false
  else if (defaultCommand) takeDefault(scan, line, defaultCommand, index)
  else if (full && rest) takeRest(scan, line, rest, index)
  else if (full && mount && taken <= mount.after[1]) refuseCommand(scan, line, mount, word, index)
  else {
    addWords(line.words, index, index + 1)
    if (rest === undefined || mount !== undefined || taken + 1 < rest.after[1]) return false
    takeRest(scan, line, rest, index + 1)
  }
  return true
}

/** Gives whether an option that the command doesn't have began the line's tail. */
export const takeForeign = (scan: Scan, line: Line, token: string, index: number): boolean => {
  const { root, tails, takesDashedWords } = line.plan
  const { rest } = tails
  const defaultCommand = openDefaultOf(line)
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
  const { switches } = plan
  const { rest } = plan.tails
  const defaultCommand = openDefaultOf(line)
  if (!defaultCommand && !(rest && line.words.length >= rest.after[1])) return false
  const [name = ''] = token.split('=', 1)
  const theirs = defaultCommand && planOf(defaultCommand.command, plan).switches.get(name)
  if (theirs) return true
  const [mention] = mentions
  if (mention?.attached === undefined || mention.equals || mention.option.max > 0 || mentions.length > 1) return false
  const letters = Array.from(mention.attached, (letter) => switches.get(token.charAt(0) + letter))
  const last = letters.findIndex((option) => option === undefined || option.max > 0)
  return last >= 0 && letters[last] === undefined
}
