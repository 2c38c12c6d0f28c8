// A hint that tells the user how to rewrite a line is given only if that helps. So the changed line is parsed.

import type { ParseError } from '../../outcome/errors.js'
import { isLack } from '../evaluate/index.js'

type Line = ReadonlyArray<string>

/** The errors of a changed line, or `undefined` if it can't be judged. */
export type Trial = (line: Line) => ReadonlyArray<ParseError> | undefined

/**
 * The path of the first error that a change mends, if it brings no new error that does harm. Unless `isHarm` says
 * otherwise, each does but for showing that more is missing.
 */
export type Judge = (
  change: (line: Line) => Line,
  isHarm?: (error: ParseError) => boolean,
) => ParseError['path'] | undefined

/** Each trial costs a parse, so only a few are made, and only of a line that somebody may have typed. */
const [MOST_TRIALS, LONGEST_LINE] = [10, 1000]

/** What an error says, one fault to an item, in a form that is the same wherever its tokens stand. */
const faultsIn = (error: ParseError): ReadonlyArray<string> => {
  if (error._tag === 'Unrecognized') return error.words.map((word) => `unrecognized ${word}`)
  if (error._tag === 'Missing') return error.arguments.map((name) => `missing ${error.path.length} ${name}`)
  return [JSON.stringify({ ...error, at: undefined, origin: undefined, detached: undefined, alongside: undefined })]
}

/** `-v -v` has one fault twice, so it helps to move either. */
const countOf = (fault: string, faults: ReadonlyArray<string>): number => faults.filter((each) => each === fault).length

const mendedError = (
  before: ReadonlyArray<ParseError>,
  after: ReadonlyArray<ParseError>,
  isHarm = (error: ParseError): boolean => !isLack(error),
): ParseError | undefined => {
  const [old, remaining] = [before.flatMap(faultsIn), after.flatMap(faultsIn)]
  if (
    after
      .filter(isHarm)
      .flatMap(faultsIn)
      .some((fault) => !old.includes(fault))
  )
    return undefined
  return before.find((error) => faultsIn(error).some((fault) => countOf(fault, remaining) < countOf(fault, old)))
}

/** `depth` is how many commands the line reached. */
export const judgeOf = (before: ReadonlyArray<ParseError>, line: Line, depth: number, trial: Trial): Judge => {
  let trials = 0
  return (change, isHarm) => {
    const after = line.length > LONGEST_LINE || ++trials > MOST_TRIALS ? undefined : trial(change(line))
    // The faults of a subcommand that only the changed line reaches were there before, unseen.
    return (
      after &&
      mendedError(
        before,
        after.filter(({ path }) => path.length <= depth),
        isHarm,
      )?.path
    )
  }
}
