import type { Of } from './sentence.js'

/** What is said while asking for missing arguments. */
export interface PromptMessages {
  /** The names of the menus of a choice's branches, and of subcommands. */
  readonly askBranch?: string
  readonly askCommand?: Of<[prog: string]>
  readonly askAnother?: Of<[name: string]>
  readonly askAnyValue?: Of<[name: string]>
  readonly answerYes?: string
  readonly answerNo?: string
  /** The instructions under a menu, and under a question of yes or no. */
  readonly menuKeys?: string
  readonly yesNoKeys?: Of<[yes: string, no: string]>
  readonly answerNotOffered?: Of<[typed: string]>
  readonly answerUnclosedQuote?: string
  /** No command line can hold the answer, as when the second word of an option looks like another option. */
  readonly answerMisread?: Of<[name: string]>
  readonly sameLine?: string
  readonly secretsLeftOut?: Of<[names: ReadonlyArray<string>]>
  readonly alsoInConfig?: Of<[key: string, json: string]>
}

export const promptMessages: Required<PromptMessages> = {
  askBranch: 'choose one',
  askCommand: (prog) => `${prog}: choose a command`,
  askAnother: (name) => `another ${name}?`,
  askAnyValue: (name) => `give ${name} a value?`,
  answerYes: 'yes',
  answerNo: 'no',
  menuKeys: 'use the arrows or type a name, then press Enter',
  yesNoKeys: (yes, no) => `type ${yes} or ${no}, then press Enter`,
  answerNotOffered: (typed) => `${typed} is not one of the choices`,
  answerUnclosedQuote: 'a quote is not closed',
  answerMisread: (name) => `that answer for ${name} would be read as something else`,
  sameLine: 'the same as:',
  secretsLeftOut: (names) => `left out as secret: ${names.join(', ')}`,
  alsoInConfig: (key, json) => `and in the config: ${key} = ${json}`,
}
