// How to give what is missing: by a variable, by a config key, or by the name of a subcommand.

import { commandMetavarOf, configReaderOf, fullKeyOf } from '../help/index.js'
import type { ParseError, Warning } from '../outcome/errors.js'
import type { SetArgument } from '../outcome/grammar-faults.js'
import { commandWordsOf, labelOf } from '../outline/naming.js'
import { keysOf, variablesOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'
import { nearest } from '../support/nearest.js'
import { echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import type { Hint, HintContext } from './hint-context.js'
import { leavesNamedBy, requirementsNamedBy } from './subjects.js'

const MOST_COMMANDS = 20

/** Only so many unknown keys get a hint. */
const MOST_KEYS = 5

/** Every long option has a key, but that is worth telling only where the program reads a config. */
const keyOf = (leaf: Leaf, { outline, clues }: HintContext): string | undefined => {
  const isRead =
    configReaderOf(outline) !== undefined ||
    leaf.node.info.key !== undefined ||
    clues.some(({ _tag }) => _tag === 'HasConfig')
  return isRead ? fullKeyOf(leaf, outline) : undefined
}

/** A round that one source began can't be completed by another. */
const canComeFrom = (source: 'Env' | 'Config', leaf: Leaf, { outline, clues }: HintContext): boolean =>
  !clues.some(
    (clue) =>
      clue._tag === 'Rounds' &&
      clue.source !== source &&
      clue.path.length === outline.path.length &&
      leavesNamedBy(clue, clue.arguments, outline).includes(leaf),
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

/** Someone who misspelt a key knows that it can be set, and is told its spelling by the warning. */
const hasMisspeltKey = (leaf: Leaf, warnings: ReadonlyArray<Warning>, { outline }: HintContext): boolean =>
  warnings
    .slice(0, MOST_KEYS)
    .some((each) => each._tag === 'UnknownKey' && keysOf(leaf, outline).includes(nearest(each.key, each.known) ?? ''))

/** Nothing on the line shows that a setting began a group or broke a rule, so a hint has to say it. */
const wasSetHint = (set: SetArgument, { outline, messages }: HintContext): Hint => {
  const { argument, origin } = set
  const [leaf] = leavesNamedBy(set, [argument], outline)
  const source =
    origin._tag === 'Env'
      ? messages.theVariable(origin.variable)
      : messages.theKey(quote(origin.key), origin.file && echoWord(origin.file))
  // A `setting` has no name but that of its source.
  return leaf && (leaf.node._tag === 'Setting' ? messages.isSet(source) : messages.wasSetBy(argument, source))
}

/** Which settings had a part in an error, and which could give what it lacks. */
export const sourceHints = (
  error: ParseError,
  warnings: ReadonlyArray<Warning>,
  context: HintContext,
): ReadonlyArray<Hint> => {
  const alongside = ('alongside' in error && error.alongside) || []
  const missing = requirementsNamedBy(error, context.outline)
    .flat()
    // A list that is shorter than the others is both set and missing, and its owner knows how to set it.
    .flatMap(({ label, leaves }) => (alongside.some(({ argument }) => argument === label) ? [] : leaves))
    .filter((leaf) => !leaf.notes.hidden && !hasMisspeltKey(leaf, warnings, context))
  return [...alongside.map((set) => wasSetHint(set, context)), ...missing.map((leaf) => hintFor(leaf, context))]
}
