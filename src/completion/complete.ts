import { distinct } from '../description/collections.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { HELP_COMMAND, hasHelpCommand, spellingsOf } from '../description/naming.js'
import type { Outline } from '../description/outline.js'
import type { Leaf } from '../description/shape.js'
import type { Candidate, Value } from '../description/value.js'
import { withoutCodes } from '../help/cells.js'
import { readerOf } from '../help/metavars.js'
import { helpTextOf } from '../help/sections.js'
import { type Look, lookOf, type Style } from '../help/style.js'
import { expand } from '../help/template.js'
import { progOf } from '../help/usage.js'
import { paragraphsOf } from '../help/wrap.js'
import { type Line, valuesOf } from '../parse/line.js'
import { type Mention, matchOf, startsLikeOption } from '../parse/match.js'
import { nextInCluster } from '../parse/options.js'
import { type Plan, planOf, type Switch } from '../parse/plan.js'
import { scanArgv } from '../parse/scan.js'
import { commandWordsIn } from '../parse/tails.js'
import { type Tokens, tokensFrom } from '../parse/tokens.js'
import { openLeavesOf } from './open.js'

/** What may come next on a command line. */
export interface Completion {
  /** Whole words, each of which starts with what has been typed. */
  readonly candidates: ReadonlyArray<Candidate>
  /** The kind of path that the shell should offer too. */
  readonly files: 'files' | 'folders' | false
  /** What stands before the path in the word, such as `--output=`. */
  readonly filePrefix?: string
}

const NOTHING: Completion = { candidates: [], files: false }

const described = (value: string, text = ''): Candidate => {
  const description = withoutCodes(paragraphsOf(text)[0] ?? '')
    .replace(/\s+/g, ' ')
    .trim()
  return description === '' ? { value } : { value, description }
}

const merged = (completions: ReadonlyArray<Completion>): Completion => ({
  ...completions.find(({ filePrefix }) => filePrefix !== undefined),
  candidates: completions.flatMap(({ candidates }) => candidates),
  files: completions.some(({ files }) => files === 'files')
    ? 'files'
    : completions.some(({ files }) => files) && 'folders',
})

const completeValue = (reader: Value<unknown> | undefined, typed: string, prefix = ''): Completion => ({
  candidates: (reader?.candidates?.(typed) ?? reader?.choices ?? []).map(({ value, description }) =>
    described(prefix + value, description),
  ),
  files: reader?.files ?? false,
  ...(prefix !== '' && reader?.files && { filePrefix: prefix }),
})

const positionalsOf = (leaf: Leaf, outline: Outline, typed: string, { messages }: Look): Completion => {
  const { node } = leaf
  if (node._tag === 'Rest') return { candidates: [], files: 'files' }
  if (node._tag !== 'Subcommands') return node._tag === 'Argument' ? completeValue(node.reader, typed) : NOTHING
  const candidates = node.commands.flatMap((command) => {
    const { hidden, help, description } = command.info
    const text = expand(help ?? description ?? '', { prog: () => progOf(outline) })
    return hidden ? [] : spellingsOf(command).map((word) => described(word, text))
  })
  return {
    candidates: hasHelpCommand(node) ? [...candidates, described(HELP_COMMAND, messages.helpCommand)] : candidates,
    files: false,
  }
}

const lastInCluster = (line: Line, first: Mention): Mention | undefined => {
  let mention: Mention | string = first
  while (typeof mention !== 'string' && mention.option.max === 0 && mention.attached !== undefined && !mention.equals) {
    mention = nextInCluster(line, mention.option.name.charAt(0), mention.attached)
  }
  return typeof mention === 'string' ? undefined : mention
}

const linesUpFrom = (line: Line): ReadonlyArray<Line> => (line.parent ? [line, ...linesUpFrom(line.parent)] : [line])

const completeLine = (line: Line, tokens: Tokens, typed: string, look: Look): Completion => {
  const { plan, hungry } = line
  const { outline } = plan
  const open = new Map(linesUpFrom(line).map((each) => [each.plan.outline, new Set(openLeavesOf(each, tokens))]))
  const leavesOf = ({ owner, leaves }: Switch): ReadonlyArray<Leaf> =>
    leaves.flatMap((index) => owner.leaves[index] ?? []).filter((leaf) => open.get(owner)?.has(leaf))
  const valuesFor = (option: Switch, index: number, word: string, prefix?: string): Completion =>
    merged(leavesOf(option).map((leaf) => completeValue(readerOf(leaf, index), word, prefix)))
  const prog = progOf(outline)
  const options = (): Completion => ({
    candidates: [...plan.switches.values()].flatMap((option) => {
      const word = option.equalsOnly && option.min > 0 ? `${option.name}=` : option.name
      return leavesOf(option).map((leaf) => described(word, helpTextOf(leaf, outline, prog, look)))
    }),
    files: false,
  })

  const dashed = !line.literal && startsLikeOption(typed, plan)
  const waiting = [...plan.switches.values()].find((option) => option === hungry?.key)
  if (waiting && hungry && (!dashed || hungry.fault || waiting.allowDash || waiting.nargs === '...')) {
    return valuesFor(waiting, valuesOf(hungry, tokens).length, typed)
  }
  const match = dashed ? matchOf(typed, plan) : 'word'
  const mention = match !== 'word' && match.length === 1 && match[0] ? lastInCluster(line, match[0]) : undefined
  if (mention?.attached !== undefined && mention.option.max > 0) {
    return valuesFor(mention.option, 0, mention.attached, typed.slice(0, typed.length - mention.attached.length))
  }
  const words = merged([...(open.get(outline) ?? [])].map((leaf) => positionalsOf(leaf, outline, typed, look)))
  if (dashed) return merged([options(), { candidates: words.candidates, files: false }])
  return line.literal || words.files || words.candidates.length > 0 ? words : options()
}

const completeTopic = (start: Plan, topic: ReadonlyArray<string>, look: Look): Completion => {
  const outline = topic.reduce<Plan | undefined>((plan, word) => {
    const named = plan?.tails.subcommands.get(word)
    return named && planOf(named.command, plan)
  }, start)?.outline
  const mounts = outline?.leaves.filter(({ node, notes }) => node._tag === 'Subcommands' && !notes.hidden) ?? []
  const { candidates } = merged(mounts.map((leaf) => positionalsOf(leaf, outline ?? start.outline, '', look)))
  return { candidates: candidates.filter(({ value }) => value !== HELP_COMMAND), files: false }
}

/** The line that the next word will be in, and any default subcommand that it could start. */
const currentLines = (line: Line): ReadonlyArray<Line> => {
  const { child, given, plan } = line
  if (plan.problems.length > 0 || given.some(({ key }) => key === plan.tails.mount)) return []
  if (child === undefined || line.hungry) return [line]
  if (given.some(({ key }) => 'command' in key)) return currentLines(child)
  return commandWordsIn(plan).includes(child.plan.outline.command.name) ? [line, ...currentLines(child)] : [line]
}

/**
 * What may come next. The words are those after the program's name, and the last is the one being typed.
 *
 * @example
 * const sort = P.command('sort', P.option('--by', V.choice(['name', 'size'])))
 * complete(sort)(['--by', 's']) // => { candidates: [{ value: 'size' }], files: false }
 */
export const complete =
  (command: Command<unknown>, context: Context = {}, style?: Style) =>
  (words: ReadonlyArray<string>): Completion => {
    const typed = words.at(-1) ?? ''
    const look = lookOf(style)
    const { tokens, stop, line: root } = scanArgv(command, words.slice(0, -1), context)
    const { line, by } = stop ?? {}
    const all =
      line && typeof by === 'object' && 'topicAt' in by
        ? completeTopic(line.plan, tokensFrom(tokens, by.topicAt), look)
        : merged(currentLines(root).map((each) => completeLine(each, tokens, typed, look)))
    const matching = all.candidates.filter(({ value }) => value.startsWith(typed))
    return { ...all, candidates: distinct(matching, ({ value }) => value) }
  }
