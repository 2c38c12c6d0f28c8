import { counted, type Of } from './sentence.js'

/** Faults in which arguments were given, and warnings about them. */
export interface GrammarMessages {
  readonly required: Of<[names: ReadonlyArray<string>]>
  readonly oneRequired: Of<[branches: ReadonlyArray<string>]>
  /** These two name a missing `setting`, for the message after them. */
  readonly variableNamed?: Of<[variable: string]>
  readonly keyNamed?: Of<[key: string]>
  /** Says that a setting is missing. Each alternative is a list of what it needs. Most often there is one of each. */
  readonly anyIsRequired?: Of<[alternatives: ReadonlyArray<ReadonlyArray<string>>]>
  readonly conflict: Of<[other: string]>
  readonly tooFew: Of<[limit: number]>
  readonly tooMany: Of<[limit: number]>
  readonly unsatisfiable: string
  readonly deprecatedOption: Of<[name: string]>
  readonly deprecatedArgument: Of<[name: string]>
  readonly deprecatedCommand: Of<[name: string]>
  /** Joins a warning that something is deprecated to the program's advice. */
  readonly withAdvice?: Of<[warning: string, advice: string]>
  /** The warning for `once: 'warn'`. */
  readonly givenAgain?: string
}

export const grammarMessages: Required<GrammarMessages> = {
  required: (names) => `the following arguments are required: ${names.join(', ')}`,
  oneRequired: (branches) => `one of the arguments ${branches.join(' ')} is required`,
  variableNamed: (variable) => `the variable ${variable}`,
  keyNamed: (key) => `the key ${key}`,
  anyIsRequired: (alternatives) =>
    `${alternatives.map((needs) => (needs.length > 1 ? `(${needs.join(' and ')})` : needs.join(''))).join(' or ')} is required`,
  conflict: (other) => `not allowed with argument ${other}`,
  tooFew: (limit) => `expected at least ${counted(limit, 'time')}`,
  tooMany: (limit) => `allowed at most ${limit === 1 ? 'once' : counted(limit, 'time')}`,
  unsatisfiable: 'no arguments can satisfy this command',
  deprecatedOption: (name) => `option ${name} is deprecated`,
  deprecatedArgument: (name) => `argument ${name} is deprecated`,
  deprecatedCommand: (name) => `command ${name} is deprecated`,
  withAdvice: (warning, advice) => `${warning}: ${advice}`,
  givenAgain: 'given more than once',
}
