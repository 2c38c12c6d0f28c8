import type { Of } from './sentence.js'

/** What is said about a program while it runs. */
export interface RunningMessages {
  readonly cannotWrite: Of<[file: string, reason: string]>
  readonly replaceAtomically?: string
  readonly markedEncoding?: Of<[encoding: string]>
  readonly causedBy?: Of<[cause: string]>
  readonly withheldVariables?: Of<[variables: ReadonlyArray<string>]>
}

export const runningMessages: Required<RunningMessages> = {
  cannotWrite: (file, reason) => `can't write ${file}: ${reason}`,
  replaceAtomically: 'write to another file; to replace its input, the program needs outputFile({ atomic: true })',
  markedEncoding: (encoding) => `its byte-order mark says that the file is in ${encoding}: convert it first`,
  causedBy: (cause) => `caused by: ${cause}`,
  withheldVariables: (variables) =>
    `no permission to read the environment, so it was not used: run with --allow-env=${variables.join(',')}`,
}
