import type { Of } from './sentence.js'

/** For each problem in a description, what it is and how to mend it. */
export interface ProblemMessages {
  readonly duplicateName: Of<[name: string]>
  readonly arityMismatch: Of<[name: string]>
  readonly badName: Of<[name: string]>
  readonly negatedToggle: Of<[name: string]>
  readonly noNamesLeft: Of<[name: string]>
  readonly positionalAfterTail: Of<[name: string]>
  readonly repeatedTail: Of<[name: string]>
  readonly conditionalUnrecognized: Of<[name: string]>
  readonly conditionalConfig: Of<[name: string]>
  readonly unreachableWords: Of<[name: string]>
  readonly duplicateCommand: Of<[name: string]>
  readonly unknownDefault: Of<[name: string]>
  readonly conflictingDefaults: Of<[name: string]>
  readonly badBounds: Of<[name: string]>
  readonly badArity: Of<[name: string]>
  readonly badMetavar: Of<[name: string]>
  readonly tooDeep: Of<[name: string]>
  readonly unsettableSetting?: Of<[name: string]>
  readonly badFromFile?: Of<[name: string]>
  readonly badPrefix?: Of<[prefix: string]>
  readonly noLongName?: Of<[name: string]>
  readonly badSearch?: Of<[name: string]>
  readonly badUnknownKeys?: Of<[name: string]>
  readonly badSeparator?: Of<[separator: string]>
  readonly badExample?: Of<[line: string]>
  readonly unclosedQuote?: Of<[line: string]>
}

export const problemMessages: Required<ProblemMessages> = {
  duplicateName: (name) => `${name} is used twice in one product; rename one, or set onConflict: 'resolve'`,
  arityMismatch: (name) =>
    `${name} takes its values differently in two branches; give both the same arity and switches, or rename one`,
  badName: (name) =>
    `${name} is not an option's name; start it with a prefix character, set prefixChars, or use argument`,
  negatedToggle: (name) => `the toggle ${name} is already negative; name it without --no-`,
  noNamesLeft: (name) =>
    `${name} is required, but has lost all its names to later options; rename it, or make it optional`,
  positionalAfterTail: (name) => `${name} comes after rest or subcommands, which leave it nothing; move it before them`,
  repeatedTail: (name) => `${name} takes the rest of the line, so it can't repeat; move it out of the repetition`,
  conditionalUnrecognized: () =>
    'unrecognized must stand once, and outside any choice, default or repetition; move it there',
  conditionalConfig: (name) =>
    `${name} is read before any branch or round is chosen; move it out of the choice or repetition`,
  unreachableWords: (name) =>
    `${name} would start before another branch has its positionals; move them before the choice`,
  duplicateCommand: (name) => `two subcommands answer to ${name}; rename one, or mount the same value in both places`,
  unknownDefault: (name) => `the default ${name} names no subcommand; use the name of one`,
  conflictingDefaults: (name) => `${name} is a second default subcommand; keep only one`,
  badBounds: (name) => `the repetition of ${name} has impossible bounds; use whole numbers with 0 <= min <= max`,
  badArity: (name) => `${name} can never get its values; use a flag for none, and no equalsOnly for several`,
  badMetavar: (name) => `${name} has the wrong number of metavars; give one string, or one for each value`,
  tooDeep: (name) => `${name} is nested over 1,000 levels deep; flatten it with struct or oneOf`,
  unsettableSetting: () => 'a setting has neither a variable nor a key, so nothing can set it; give it env or key',
  badFromFile: (name) => `${name} has no value that a file could hold; take its fromFile away`,
  badPrefix: (prefix) => `${prefix} can't be a prefix; use words with a dash between them, as in 'source' or 'old-db'`,
  noLongName: (name) => `${name} is prefixed, and only a long name can take a prefix; give it one`,
  badSearch: (name) =>
    `the search of ${name} needs an array of names, and they and user must be relative paths; use default for a fixed one`,
  badUnknownKeys: (name) => `${name} has no such unknownKeys; use 'warn', 'error' or 'ignore'`,
  badSeparator: (separator) => `${separator} can't be the valueSeparator; use one character that is not in prefixChars`,
  badExample: (line) => `the example ${line} is refused`,
  unclosedQuote: (line) => `the example ${line} leaves a quote open; close it, or put a backslash before it`,
}
