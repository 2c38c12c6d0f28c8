// Writes the command line that would have done the same with no questions, without its secrets.

import type { Command } from '../description/command.js'
import { fullKeyOf } from '../help/index.js'
import { isSecret } from '../outline/secrecy.js'
import { maskSpans, passwordSpansOf } from '../support/mask.js'
import { quoteForDisplay } from '../text/escape-shell.js'
import { escapeControls } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import type { Conversation } from './conversation.js'
import { readsIn } from './needs.js'
import { dataOf, type SettingAnswer, type TracedLine } from './traced-line.js'
import { argvWithoutSecrets } from './without-secrets.js'
import { questionNameOf } from './wording.js'

const withoutPassword = (word: string): string => maskSpans(word, passwordSpansOf(word))

const shellWord = (word: string): string => quoteForDisplay(withoutPassword(word))

const assignmentOf = ({ answer, place }: SettingAnswer): ReadonlyArray<string> =>
  'variable' in place ? [`${escapeControls(place.variable)}=${shellWord(answer.words.join(' '))}`] : []

const configNoteOf = ({ answer, place }: SettingAnswer, messages: AllMessages): ReadonlyArray<string> => {
  const key = fullKeyOf(answer.leaf, answer.outline)
  if (!('keys' in place) || key === undefined) return []
  const json = JSON.stringify(dataOf({ ...answer, words: answer.words.map(withoutPassword) }))
  return [escapeControls(messages.alsoInConfig(key, json))]
}

/** The line to type next time, and notes on what it leaves out. */
export const closingOf = (
  line: TracedLine<unknown>,
  command: Command<unknown>,
  { context, plain: { messages } }: Conversation,
): { readonly commandLine: string; readonly notes: ReadonlyArray<string> } => {
  const publicSettings = line.settings.filter(({ answer }) => !isSecret(answer.leaf))
  // A secret that a variable, a config or an argument file gave will be given again, so nothing of it is left out.
  const secrets = [
    ...readsIn(line.entries).filter(({ uses }) => uses.some(({ spans }) => spans.some(({ at }) => at !== undefined))),
    ...line.settings.map(({ answer }) => answer),
  ].filter(({ leaf }) => isSecret(leaf))
  const names = [...new Set(secrets.map(({ leaf, outline }) => escapeControls(questionNameOf(leaf, outline))))]
  return {
    // A program's name may be several words, as `npm run deploy` is.
    commandLine: [
      ...publicSettings.flatMap(assignmentOf),
      ...[...command.name.split(' '), ...argvWithoutSecrets(line, command, context)].map(shellWord),
    ].join(' '),
    notes: [
      ...publicSettings.flatMap((setting) => configNoteOf(setting, messages)),
      ...(names.length > 0 ? [messages.secretsLeftOut(names)] : []),
    ],
  }
}
