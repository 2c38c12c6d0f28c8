import { searchedPlaces } from './help.js'
import type { Of } from './sentence.js'

/** The words that only the modern look has. */
export interface ModernMessages {
  /** The titles of three sections. */
  readonly arguments?: string
  readonly commands?: string
  readonly globalOptions?: string
  /** Stands in a usage line for the options that may be left out. */
  readonly anyOptions?: string
  /** Stands in a usage line for a subcommand's name. */
  readonly anyCommand?: string
  /** Joins the facts about an argument, which follow its help. A line may be broken after a `;`. */
  readonly facts?: Of<[facts: ReadonlyArray<string>]>
  readonly requiredFact?: string
  readonly repeatableFact?: string
  readonly oneOfFact?: Of<[choices: ReadonlyArray<string>]>
  /** For the items of a list. */
  readonly anyOfFact?: Of<[choices: ReadonlyArray<string>]>
  readonly defaultFact?: Of<[value: string]>
  /** For the subcommand or the flag that stands for the default. */
  readonly isDefaultFact?: string
  readonly variableFact?: Of<[variable: string]>
  /** For a setting that is listed by its variable. */
  readonly keyFact?: Of<[key: string]>
  /** For a setting that is listed by its key. */
  readonly isKeyFact?: string
  /** For a `configFile` that has a `search`, whose fields these are. */
  readonly searchFact?: Of<[names: ReadonlyArray<string>, up: boolean, user: string | undefined]>
  readonly deprecatedFact?: Of<[advice: string | undefined]>
  /** These two end help and an error. Each gets a command line. */
  readonly moreOnCommand?: Of<[line: string]>
  readonly moreOnError?: Of<[line: string]>
  readonly unknownCommand?: Of<[word: string]>
}

export const modernMessages: Required<ModernMessages> = {
  arguments: 'arguments',
  commands: 'commands',
  globalOptions: 'global options',
  anyOptions: '[options]',
  anyCommand: 'COMMAND',
  facts: (facts) => `(${facts.join('; ')})`,
  requiredFact: 'required',
  repeatableFact: 'repeatable',
  oneOfFact: (choices) => `one of: ${choices.join(', ')}`,
  anyOfFact: (choices) => `any of: ${choices.join(', ')}`,
  defaultFact: (value) => `default: ${value}`,
  isDefaultFact: 'default',
  variableFact: (variable) => `env: ${variable}`,
  keyFact: (key) => `key: ${key}`,
  isKeyFact: 'config key',
  searchFact: searchedPlaces,
  deprecatedFact: (advice) => (advice === undefined ? 'deprecated' : `deprecated: ${advice}`),
  moreOnCommand: (line) => `Run '${line}' for more on a command.`,
  moreOnError: (line) => `Run '${line}' for more.`,
  unknownCommand: (word) => `unknown command ${word}`,
}
