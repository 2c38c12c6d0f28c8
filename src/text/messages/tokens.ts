import { counted, type Of } from './sentence.js'

/** Faults in how the tokens of a line are written. */
export interface TokenMessages {
  readonly unrecognized: Of<[words: string, count: number]>
  readonly ambiguous: Of<[word: string, matches: ReadonlyArray<string>]>
  readonly expectedOne: string
  readonly expectedAtMostOne: string
  readonly expectedAtLeastOne: string
  readonly expectedExactly: Of<[count: number]>
  readonly unexpectedValue: Of<[word: string]>
  readonly missingTerminator?: Of<[terminator: string]>
  readonly optionWithBlanks?: Of<[word: string, option: string]>
  readonly optionAmongSeveral?: Of<[word: string, option: string]>
  readonly optionWithTypographicDash?: Of<[word: string, option: string]>
  readonly optionInQuotes?: Of<[word: string, option: string]>
  readonly commentAsArgument?: string
  readonly strayBlanks?: Of<[word: string]>
}

export const tokenMessages: Required<TokenMessages> = {
  unrecognized: (words) => `unrecognized arguments: ${words}`,
  ambiguous: (word, matches) => `ambiguous option: ${word} could match ${matches.join(', ')}`,
  expectedOne: 'expected one argument',
  expectedAtMostOne: 'expected at most one argument',
  expectedAtLeastOne: 'expected at least one argument',
  expectedExactly: (count) => `expected ${counted(count, 'argument')}`,
  unexpectedValue: (word) => `ignored explicit argument ${word}`,
  missingTerminator: (terminator) => `expected ${terminator} after its arguments`,
  optionWithBlanks: (word, option) => `${word} is not read as ${option}, because of the blank in it`,
  optionAmongSeveral: (word, option) => `${word} is read as one argument; to use ${option}, give each part separately`,
  optionWithTypographicDash: (word, option) => `${word} is not read as ${option}, because it has a typographic dash`,
  optionInQuotes: (word, option) => `${word} is not read as ${option}, because its quotes are part of the argument`,
  commentAsArgument: "a line that starts with '#' is read as an argument, and not as a comment",
  strayBlanks: (word) => `${word} starts or ends with a blank, which is read as part of the argument`,
}
