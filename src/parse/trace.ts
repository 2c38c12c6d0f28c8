// A parse's result, together with what became of each leaf.

import type { Either } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { Stop } from '../outcome/stop.js'
import type { TraceEntry } from '../outcome/trace.js'
import { configOf } from './config/index.js'
import { finished } from './finished.js'
import { outcomeOf, type Parsed } from './outcome.js'
import { bestReadingOf, isInvalid, readingsOf } from './readings.js'
import type { Scan } from './scan/segment.js'
import { tracedEvaluationOf } from './segments/index.js'
import { entriesOf } from './trace-entries.js'

export interface Trace<A> {
  /** What `parseWithWarnings` gives. */
  readonly result: Either<Stop, Parsed<A>>
  /**
   * The reading that won, or the one that the errors are about. Entries are in written order, a repetition's round by
   * round, and a subcommand's follow its `subcommands` leaf. The branches that lost have none.
   */
  readonly entries: ReadonlyArray<TraceEntry>
}

/** Parses a line, and tells what became of each leaf. A line that is wrong, or asks for help, has entries too. */
export const trace = <A>(command: Command<A>, argv: ReadonlyArray<string>, context: Context = {}): Trace<A> => {
  const read = (scan: Scan) => {
    const evaluation = tracedEvaluationOf(scan)
    return { evaluation, result: finished(outcomeOf(command, scan, configOf, evaluation)) }
  }
  const { result, evaluation } = bestReadingOf(readingsOf(command, argv, context), read, (each) =>
    isInvalid(each.result),
  )
  return { result, entries: entriesOf(evaluation) }
}
