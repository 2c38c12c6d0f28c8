// The sentences that only manuals have.

import type { AllMessages } from '../text/messages/index.js'
import { withReplacements } from '../text/style.js'

/**
 * The headings and sentences that only manuals have.
 *
 * @example
 * import { formatMan, type ManualMessages } from 'fp-argparse/manual'
 *
 * const messages: Partial<ManualMessages> = { nameHeading: 'NOM' }
 * formatMan(P.command('ls', P.flag('-l')), { messages }).includes('.SH "NOM"') // => true
 */
export interface ManualMessages {
  readonly nameHeading: string
  readonly synopsisHeading: string
  readonly descriptionHeading: string
  readonly optionsHeading: string
  readonly commandsHeading: string
  readonly environmentHeading: string
  readonly exitStatusHeading: string
  readonly notesHeading: string
  readonly examplesHeading?: string
  readonly seeAlsoHeading?: string
  readonly aliasesAre: (aliases: ReadonlyArray<string>) => string
  /** What a variable does that stands for an option or a positional. */
  readonly variableSets: (argument: string, command: string) => string
  /** What a variable does that is a `setting` with no help. */
  readonly variableIsReadBy?: (command: string) => string
  /** What the variable does that `fromFile` adds. */
  readonly variableNamesFile?: (variable: string) => string
  /** The note on a command that sets `flagValues`. */
  readonly flagsTakeValues?: string
  readonly exitSuccess: string
  readonly exitFailure: string
  readonly exitUsage: string
}

/**
 * Sentences to use in a manual in place of the English ones: any of those of help, and any of `ManualMessages`.
 *
 * @example
 * import { formatMarkdown, type ManualWording } from 'fp-argparse/manual'
 *
 * const messages: ManualWording = { options: 'Optionen' }
 * formatMarkdown(P.command('ls', P.flag('-l')), { messages }).includes('**Optionen**') // => true
 */
export type ManualWording = {
  readonly [K in keyof (AllMessages & ManualMessages)]?: (AllMessages & ManualMessages)[K] | undefined
}

const ENGLISH: Required<ManualMessages> = {
  nameHeading: 'NAME',
  synopsisHeading: 'SYNOPSIS',
  descriptionHeading: 'DESCRIPTION',
  optionsHeading: 'OPTIONS',
  commandsHeading: 'COMMANDS',
  environmentHeading: 'ENVIRONMENT',
  exitStatusHeading: 'EXIT STATUS',
  notesHeading: 'NOTES',
  examplesHeading: 'EXAMPLES',
  seeAlsoHeading: 'SEE ALSO',
  aliasesAre: (aliases) => `${aliases.length === 1 ? 'Alias' : 'Aliases'}: ${aliases.join(', ')}`,
  variableSets: (argument, command) => `Sets ${argument} of ${command}.`,
  variableIsReadBy: (command) => `A setting of ${command}.`,
  variableNamesFile: (variable) => `Names a file that holds the value of ${variable}.`,
  flagsTakeValues: 'The long name of a flag may be followed by =true or =false.',
  exitSuccess: 'Success, or help was shown.',
  exitFailure: 'The program failed.',
  exitUsage: 'The command line or a setting was wrong.',
}

export const manualMessagesOf = (wording: ManualWording | undefined): Required<ManualMessages> =>
  withReplacements(ENGLISH, wording)
