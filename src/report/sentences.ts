// The whole sentence for an error or a warning: what is wrong, with which argument, and where that came from.

import type { Origin, ParseError, Warning } from '../outcome/errors.js'
import { castTo } from '../support/cast.js'
import { echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import { grammarSentences } from './grammar-sentences.js'
import type { Sentences } from './sentence-table.js'
import { namesItsOrigin, sourceSentences } from './source-sentences.js'
import { tokenSentences } from './token-sentences.js'

const SENTENCES: Sentences<ParseError | Warning> = { ...tokenSentences, ...grammarSentences, ...sourceSentences }

export const located = (text: string, origin: Origin | undefined, messages: AllMessages): string => {
  if (origin === undefined) return text
  if (origin._tag === 'Env') return messages.fromVariable(text, origin.variable)
  if (origin._tag === 'ArgumentFile') return messages.fromArgumentFile(text, echoWord(origin.file), origin.line)
  return messages.fromConfig(
    text,
    origin.key === '' ? undefined : quote(origin.key),
    origin.file && echoWord(origin.file),
  )
}

export const sentenceOf = (finding: ParseError | Warning, messages: AllMessages): string => {
  const fault = castTo<typeof sentenceOf>(SENTENCES[finding._tag])(finding, messages)
  const text = 'argument' in finding ? messages.ofArgument(finding.argument, fault) : fault
  return namesItsOrigin(finding) ? text : located(text, finding.origin, messages)
}
