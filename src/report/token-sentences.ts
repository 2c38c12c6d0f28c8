import type { Nargs } from '../description/value.js'
import type { TokenFault, TokenWarning } from '../outcome/token-faults.js'
import { echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import type { Sentences } from './sentence-table.js'

/** The most characters of unrecognized words that one error shows. */
const LONGEST_LIST = 400

const wordsText = (words: ReadonlyArray<string>, messages: AllMessages): string => {
  const shown: string[] = []
  for (
    let length = 0;
    shown.length < words.length && length < LONGEST_LIST;
    length += (shown.at(-1)?.length ?? 0) + 1
  ) {
    shown.push(echoWord(words[shown.length] ?? ''))
  }
  return shown.length < words.length
    ? messages.moreWords(shown.join(' '), words.length - shown.length)
    : shown.join(' ')
}

const arityText = (nargs: Nargs | undefined, messages: AllMessages): string => {
  if (typeof nargs === 'number') return messages.expectedExactly(nargs)
  return nargs === '+' ? messages.expectedAtLeastOne : nargs === '?' ? messages.expectedAtMostOne : messages.expectedOne
}

const CAUSES = {
  blanks: 'optionWithBlanks',
  several: 'optionAmongSeveral',
  dash: 'optionWithTypographicDash',
  quotes: 'optionInQuotes',
} as const

export const tokenSentences: Sentences<TokenFault | TokenWarning> = {
  Unrecognized: ({ words }, messages) => messages.unrecognized(wordsText(words, messages), words.length),
  Ambiguous: ({ word, matches }, messages) => messages.ambiguous(echoWord(word), matches),
  MissingValue: ({ nargs }, messages) => arityText(nargs, messages),
  UnexpectedValue: ({ word }, messages) => messages.unexpectedValue(quote(word)),
  MissingTerminator: ({ terminator }, messages) => messages.missingTerminator(quote(terminator)),
  LooksLikeOption: ({ word, option, cause }, messages) => messages[CAUSES[cause]](quote(word), quote(option)),
  // The line is not shown, since people keep old passwords in comments.
  LooksLikeComment: (_, messages) => messages.commentAsArgument,
  StrayBlanks: ({ word }, messages) => messages.strayBlanks(quote(word)),
}
