// How to give what is missing: by a variable, by a config key, or by the name of a subcommand.

import { commandMetavarOf } from '../help/index.js'
import type { Origin, Warning } from '../outcome/errors.js'
import { commandWordsOf, labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { keysOf, variablesOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'
import { nearest } from '../support/nearest.js'
import { echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import type { Hint, HintContext } from './hint-context.js'

const MOST_COMMANDS = 20

/** Only so many unknown keys get a hint. */
const MOST_KEYS = 5

/** The names and the default files of a command's options for a config file. */
const configMarksOf = ({ leaves }: Outline): ReadonlyArray<string> =>
  leaves.flatMap(({ node, notes, written }) =>
    node._tag === 'ConfigFile' && !notes.hidden
      ? written.concat(node.info.default ?? [], node.info.search?.names ?? [])
      : [],
  )

/** The nearest command, from this one up, that has a config file. One that commands share is the outermost's. */
const configReaderOf = (start: Outline): Outline | undefined => {
  let reader: Outline | undefined
  for (let outline: Outline | undefined = start; outline; outline = outline.parent) {
    const wanted = reader && configMarksOf(reader)
    if (configMarksOf(outline).some((mark) => wanted?.includes(mark) ?? true)) reader = outline
  }
  return reader
}

/** Every long option has a key, but that is worth telling only where the program reads a config. */
const keyOf = (leaf: Leaf, { outline, clues }: HintContext): string | undefined => {
  const [key] = keysOf(leaf, outline)
  const reader = configReaderOf(outline)
  const isRead =
    reader !== undefined || leaf.node.info.key !== undefined || clues.some(({ _tag }) => _tag === 'HasConfig')
  const tables = outline.path.slice(reader?.path.length ?? 1)
  return key !== undefined && isRead ? [...tables, key].join('.') : undefined
}

/** A round that one source began can't be completed by another. */
const canComeFrom = (source: 'Env' | 'Config', leaf: Leaf, { outline, clues }: HintContext): boolean =>
  !clues.some(
    (clue) =>
      clue._tag === 'Rounds' &&
      clue.source !== source &&
      clue.path.length === outline.path.length &&
      clue.arguments.includes(labelOf(leaf)),
  )

const sourcesHint = (leaf: Leaf, context: HintContext): Hint => {
  const { outline, messages } = context
  const variables = canComeFrom('Env', leaf, context) ? variablesOf(leaf, outline) : []
  const key = canComeFrom('Config', leaf, context) ? keyOf(leaf, context) : undefined
  const sources = [
    ...variables.map((variable) => messages.theVariable(variable)),
    ...(key === undefined ? [] : [messages.theKey(quote(key), undefined)]),
  ]
  if (sources.length === 0) return undefined
  if (leaf.node._tag !== 'Setting') return messages.canBeSetBy(labelOf(leaf), sources)
  // The error has named one variable already, and the modern look doesn't repeat it.
  return outline.layout.modern && sources.length === 1 && key === undefined ? undefined : messages.onlySetBy(sources)
}

const commandsHint = (label: string, commands: ReadonlyArray<string>, messages: AllMessages): Hint => {
  const shown = commands.slice(0, MOST_COMMANDS).map(quote).join(', ')
  const list = commands.length > MOST_COMMANDS ? messages.moreWords(shown, commands.length - MOST_COMMANDS) : shown
  return commands.length > 0 ? messages.commandsAre(label, list) : undefined
}

const hintFor = (leaf: Leaf, context: HintContext): Hint => {
  const { node } = leaf
  if (node._tag !== 'Subcommands') return sourcesHint(leaf, context)
  const name = commandMetavarOf(leaf, context.outline, context.messages) ?? node.info.metavar
  // Without a metavar, the error itself lists the commands.
  return name === undefined ? undefined : commandsHint(name, commandWordsOf(node), context.messages)
}

/** `labels` are the names that an error gives as missing. */
export const missingHints = (
  labels: ReadonlyArray<string>,
  warnings: ReadonlyArray<Warning>,
  context: HintContext,
): ReadonlyArray<Hint> => {
  const { outline } = context
  const missing = new Set(labels)
  // Someone who misspelt a key knows that it can be set, and is told its spelling by the warning.
  const misspelt = new Set(
    warnings
      .slice(0, MOST_KEYS)
      .map((each) => (each._tag === 'UnknownKey' ? nearest(each.key, each.known) : undefined)),
  )
  return outline.leaves
    .filter((leaf) => !leaf.notes.hidden && missing.has(labelOf(leaf)))
    .filter((leaf) => !keysOf(leaf, outline).some((key) => misspelt.has(key)))
    .map((leaf) => hintFor(leaf, context))
}

/** Nothing on the line shows that a setting began a group or broke a rule, so a hint has to say it. */
export const wasSetHint = (argument: string, origin: Origin, { outline, messages }: HintContext): Hint => {
  const isVisible = outline.leaves.some((leaf) => !leaf.notes.hidden && labelOf(leaf) === argument)
  if (!isVisible || origin._tag === 'ArgumentFile') return undefined
  const source =
    origin._tag === 'Env'
      ? messages.theVariable(origin.variable)
      : messages.theKey(quote(origin.key), origin.file && echoWord(origin.file))
  return messages.wasSetBy(argument, source)
}
