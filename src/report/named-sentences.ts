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

/** An error's sentence, and one more for each setting that it lacks. */
export const sentencesOf = (error: ParseError, outline: Outline, messages: AllMessages): ReadonlyArray<string> => {
  const metavarOf = (leaf: Leaf | undefined): string | undefined => leaf && commandMetavarOf(leaf, outline, messages)
  const nameOf = (need: Requirement): string => {
    const { label, leaves } = need
    if (!isSetting(need)) return metavarOf(leaves[0]) ?? label
    return leaves[0]?.node.info.env ? messages.variableNamed(echoWord(label)) : messages.keyNamed(quote(label))
  }
  if (error._tag === 'Missing') {
    const needs = requirementsNamedBy(error, outline).flat()
    const others = needs.filter((need) => !isSetting(need)).map(nameOf)
    const settings = needs.filter(isSetting).map((need) => messages.anyIsRequired([[nameOf(need)]]))
    return others.length > 0 ? [sentenceOf({ ...error, arguments: others }, messages), ...settings] : settings
  }
  if (error._tag === 'MissingChoice') {
    const needs = requirementsNamedBy(error, outline)
    const branches = needs.map((branch) => branch.map(nameOf))
    return [
      needs.flat().some(isSetting) ? messages.anyIsRequired(branches) : sentenceOf({ ...error, branches }, messages),
    ]
  }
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
