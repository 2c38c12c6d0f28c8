import type { Of } from './sentence.js'

/** Hints, which follow an error. */
export interface HintMessages {
  readonly didYouMean: Of<[nearest: string, word: string]>
  readonly belongsAfter: Of<[option: string, commands: ReadonlyArray<string>]>
  readonly belongsBefore: Of<[option: string, owner: string, subcommand: string]>
  readonly otherBranch: Of<[word: string, argument: string]>
  readonly attachValue: Of<[word: string, attached: string]>
  readonly separateWord: Of<[word: string]>
  readonly typographicDash: Of<[word: string, plain: string]>
  /** The word names subcommands further down. Each is given with the words that lead to it. */
  readonly commandsBelow?: Of<[commands: ReadonlyArray<string>, word: string]>
  readonly dropDashes?: Of<[option: string]>
  readonly lineIsOneArgument?: string
  readonly takenByList?: Of<[word: string, option: string]>
  readonly quoteTerminator?: Of<[terminator: string]>
  readonly commandsAre?: Of<[argument: string, commands: string]>
  /** These two name a source, for the three messages after them. */
  readonly theVariable?: Of<[variable: string]>
  readonly theKey?: Of<[key: string, file: string | undefined]>
  readonly canBeSetBy?: Of<[argument: string, sources: ReadonlyArray<string>]>
  readonly onlySetBy?: Of<[sources: ReadonlyArray<string>]>
  readonly wasSetBy?: Of<[argument: string, source: string]>
  readonly isSet?: Of<[source: string]>
}

export const hintMessages: Required<HintMessages> = {
  didYouMean: (nearest, word) => `did you mean ${nearest} instead of ${word}?`,
  belongsAfter: (option, commands) => `${option} is an option of ${commands.join(' and of ')}`,
  belongsBefore: (option, owner, subcommand) => `${option} is an option of ${owner}; put it before ${subcommand}`,
  otherBranch: (word, argument) =>
    `${word} is a choice of ${argument}, but not together with the other arguments given`,
  attachValue: (word, attached) => `to pass ${word} as the value, write ${attached}`,
  separateWord: (word) => `to pass ${word} as an argument, put '--' before it`,
  typographicDash: (word, plain) => `${word} has a typographic dash; type ${plain}`,
  commandsBelow: (commands, word) => `did you mean ${commands.join(' or ')} instead of ${word}?`,
  dropDashes: (option) => `${option} is not read as an option after '--'; leave the '--' out`,
  lineIsOneArgument: 'each line of an argument file is one argument; put each on a line of its own',
  takenByList: (word, option) => `${option} took ${word} as a value; to end its values, put '--' before ${word}`,
  quoteTerminator: (terminator) => `a shell takes a bare ${terminator} for itself; put it in quotes`,
  commandsAre: (argument, commands) => `for ${argument}, choose from ${commands}`,
  theVariable: (variable) => `environment variable ${variable}`,
  theKey: (key, file) => `key ${key} in ${file ?? 'the config'}`,
  canBeSetBy: (argument, sources) => `${argument} can also be set by ${sources.join(', or by ')}`,
  onlySetBy: (sources) => `set ${sources.join(', or ')}; it can't be given on the command line`,
  wasSetBy: (argument, source) => `${argument} was set by ${source}`,
  isSet: (source) => `${source} is set`,
}
