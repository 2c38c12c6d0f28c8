// What is missing, by its right name. A setting is no argument: it is a variable or a key.

import type { ParseError } from '../outcome/errors.js'
import { labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import { sentenceOf } from './sentences.js'

/** What each of a command's settings is called, by its label. */
const settingNamesOf = ({ leaves }: Outline, messages: AllMessages): ReadonlyMap<string, string> =>
  new Map(
    leaves
      .filter(({ node }) => node._tag === 'Setting')
      .map((leaf) => {
        const label = labelOf(leaf)
        return [label, leaf.node.info.env ? messages.variableNamed(echoWord(label)) : messages.keyNamed(quote(label))]
      }),
  )

/** An error's sentence, and one more for each setting that it lacks. */
export const sentencesOf = (error: ParseError, outline: Outline, messages: AllMessages): ReadonlyArray<string> => {
  if (error._tag !== 'Missing' && error._tag !== 'MissingChoice') return [sentenceOf(error, messages)]
  const names = settingNamesOf(outline, messages)
  if (error._tag === 'MissingChoice') {
    if (!error.branches.flat().some((label) => names.has(label))) return [sentenceOf(error, messages)]
    return [messages.anyIsRequired(error.branches.map((needs) => needs.map((label) => names.get(label) ?? label)))]
  }
  const others = error.arguments.filter((label) => !names.has(label))
  const settings = error.arguments.flatMap((label) => names.get(label) ?? [])
  return [
    ...(others.length > 0 ? [sentenceOf({ ...error, arguments: others }, messages)] : []),
    ...settings.map((name) => messages.anyIsRequired([[name]])),
  ]
}
