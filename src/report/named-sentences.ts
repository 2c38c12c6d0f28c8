// The sentences that depend on what a leaf is. A setting is no argument: it is a variable or a key. And the modern look
// doesn't call a subcommand by the list of all their names.

import { commandMetavarOf } from '../help/index.js'
import type { ParseError } from '../outcome/errors.js'
import type { Requirement } from '../outcome/subject.js'
import type { Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import { located, sentenceOf } from './sentences.js'
import { leavesNamedBy, requirementsNamedBy } from './subjects.js'

const isSetting = ({ leaves }: Requirement): boolean => leaves[0]?.node._tag === 'Setting'

type Lack = Extract<ParseError, { _tag: 'Missing' | 'MissingChoice' }>

/** Each setting that is missing has a sentence of its own, unless it is one way among several. */
const lackSentences = (error: Lack, outline: Outline, messages: AllMessages): ReadonlyArray<string> => {
  const nameOf = ({ label, leaves: [leaf] }: Requirement): string => {
    if (leaf?.node._tag !== 'Setting') return (leaf && commandMetavarOf(leaf, outline, messages)) ?? label
    return leaf.node.info.env ? messages.variableNamed(echoWord(label)) : messages.keyNamed(quote(label))
  }
  const required = requirementsNamedBy(error, outline)
  const settings = required.flat().filter(isSetting)
  if (error._tag === 'MissingChoice') {
    const branches = required.map((branch) => branch.map(nameOf))
    return [settings.length > 0 ? messages.anyIsRequired(branches) : sentenceOf({ ...error, branches }, messages)]
  }
  const others = required
    .flat()
    .filter((each) => !isSetting(each))
    .map(nameOf)
  // Several leaves may read one setting, which has to be set only once.
  const unset = [...new Set(settings.map(nameOf))].map((name) => messages.anyIsRequired([[name]]))
  return others.length > 0 ? [sentenceOf({ ...error, arguments: others }, messages), ...unset] : unset
}

export const sentencesOf = (error: ParseError, outline: Outline, messages: AllMessages): ReadonlyArray<string> => {
  if (error._tag === 'Missing' || error._tag === 'MissingChoice') return lackSentences(error, outline, messages)
  const metavarOf = (leaf: Leaf | undefined): string | undefined => leaf && commandMetavarOf(leaf, outline, messages)
  if (error._tag === 'Conflict') {
    const names = leavesNamedBy(error, [error.argument, error.other], outline).map(metavarOf)
    const [argument = error.argument, other = error.other] = names
    return [sentenceOf({ ...error, argument, other }, messages)]
  }
  if (error._tag === 'InvalidValue' && metavarOf(leavesNamedBy(error, [error.argument], outline)[0]) !== undefined) {
    return [located(messages.unknownCommand(quote(error.refusal.word)), error.origin, messages)]
  }
  return [sentenceOf(error, messages)]
}
