// The sentences that depend on what a leaf is. A setting is no argument: it is a variable or a key. And the modern look
// doesn't call a subcommand by the list of all their names.

import { commandMetavarOf } from '../help/index.js'
import type { ParseError } from '../outcome/errors.js'
import { labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import { located, sentenceOf } from './sentences.js'

/** The names that some leaves have in place of their labels. */
type Names = ReadonlyMap<string, string>

const namesByLabel = ({ leaves }: Outline, nameOf: (leaf: Leaf) => string | undefined): Names =>
  new Map(
    leaves.flatMap((leaf) => {
      const name = nameOf(leaf)
      return name === undefined ? [] : [[labelOf(leaf), name] as const]
    }),
  )

const settingNameOf = (leaf: Leaf, messages: AllMessages): string | undefined => {
  if (leaf.node._tag !== 'Setting') return undefined
  const label = labelOf(leaf)
  return leaf.node.info.env ? messages.variableNamed(echoWord(label)) : messages.keyNamed(quote(label))
}

/** An error's sentence, and one more for each setting that it lacks. */
export const sentencesOf = (error: ParseError, outline: Outline, messages: AllMessages): ReadonlyArray<string> => {
  const settings = namesByLabel(outline, (leaf) => settingNameOf(leaf, messages))
  const commands = namesByLabel(outline, (leaf) => commandMetavarOf(leaf, outline, messages))
  const named = (label: string): string => settings.get(label) ?? commands.get(label) ?? label
  if (error._tag === 'Missing') {
    const others = error.arguments.filter((label) => !settings.has(label)).map(named)
    const unset = error.arguments.flatMap((label) => settings.get(label) ?? [])
    return [
      ...(others.length > 0 ? [sentenceOf({ ...error, arguments: others }, messages)] : []),
      ...unset.map((name) => messages.anyIsRequired([[name]])),
    ]
  }
  if (error._tag === 'MissingChoice') {
    const branches = error.branches.map((needs) => needs.map(named))
    const hasSetting = error.branches.flat().some((label) => settings.has(label))
    return [hasSetting ? messages.anyIsRequired(branches) : sentenceOf({ ...error, branches }, messages)]
  }
  if (error._tag === 'InvalidValue' && commands.has(error.argument)) {
    return [located(messages.unknownCommand(quote(error.refusal.word)), error.origin, messages)]
  }
  if (error._tag !== 'Conflict') return [sentenceOf(error, messages)]
  const { argument, other } = error
  return [
    sentenceOf(
      { ...error, argument: commands.get(argument) ?? argument, other: commands.get(other) ?? other },
      messages,
    ),
  ]
}
