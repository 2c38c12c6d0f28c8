// What evaluating a step gives. A step changes nothing, so a choice can try a branch and simply drop the attempt.

import type { ParseError, Warning } from '../../outcome/errors.js'
import { addFinding } from '../../outcome/findings.js'
import { MAX_FINDINGS } from '../../support/limits.js'
import type { Input } from '../divide/input.js'
import type { Step } from '../plan/step.js'
import { EMPTY } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'

/** Stands for a value that could not be had. */
export const FAILED: unique symbol = Symbol()

/** One evaluation of a step: what it was given, and what came of that. */
export interface Visit {
  readonly step: Step
  readonly input: Input
  readonly value: unknown
  readonly children: ReadonlyArray<Visit>
}

/** All that an attempt gives besides its value. */
export interface Log {
  /** Why the value is `FAILED`. There are none if the fault is a subcommand's, or has been reported by the scan. */
  readonly errors: ReadonlyArray<ParseError>
  readonly warnings: ReadonlyArray<Warning>
  /** The settings that were read. */
  readonly used: Given
  /** The steps that were evaluated, if a trace asks for them. */
  readonly visits: ReadonlyArray<Visit>
  /** The eager parser of an `unless` won, so the subcommand may lack anything. */
  readonly excusesSubcommand: boolean
}

export interface Attempt<A = unknown> {
  readonly value: A
  readonly log: Log
}

export const EMPTY_LOG: Log = { errors: EMPTY, warnings: EMPTY, used: EMPTY, visits: EMPTY, excusesSubcommand: false }

export const attemptOf = <A>(value: A, log: Log = EMPTY_LOG): Attempt<A> => ({ value, log })

export const logOf = (fields: Partial<Log>): Log => ({ ...EMPTY_LOG, ...fields })

/** The same attempt with other errors. */
export const withErrors = ({ value, log }: Attempt, errors: ReadonlyArray<ParseError>): Attempt =>
  attemptOf(value, { ...log, errors })

/** Whether an error is about input that is absent, rather than bad. */
export const isLack = ({ _tag }: ParseError): boolean =>
  _tag === 'Missing' || _tag === 'MissingChoice' || _tag === 'TooFew' || _tag === 'Unsatisfiable'

/** What an error says is lacking, as a key to compare it by. A description has only so many, whatever the input. */
const lackKeyOf = (error: ParseError): string | undefined => {
  if (error._tag === 'Missing') return error.arguments.join()
  if (error._tag === 'MissingChoice') return error.branches.join('|')
  return error._tag === 'Unsatisfiable' ? '' : undefined
}

/** Whether an error says only what one of some others does. */
export const repeatsLack = (error: ParseError, others: ReadonlyArray<ParseError>): boolean => {
  const lack = error.omitted === undefined ? lackKeyOf(error) : undefined
  return lack !== undefined && others.some((other) => lackKeyOf(other) === lack)
}

/** Once the list is full, bad input is only counted. What is lacking is still kept, each thing once. */
const addError = (errors: ParseError[], error: ParseError): void => {
  if (errors.length < MAX_FINDINGS || lackKeyOf(error) === undefined) addFinding(errors, error)
  else if (!repeatsLack(error, errors)) errors.push(error)
}

/** A warning about an argument or a setting is given once, however often that is read. */
const sayTheSame = (a: Warning, b: Warning): boolean => {
  if (a._tag === 'Deprecated') return b._tag === a._tag && b.kind === a.kind && b.name === a.name
  if (a._tag === 'Repeated') return b._tag === a._tag && b.argument === a.argument
  return a._tag === 'IgnoredFalse' && b._tag === a._tag && b.origin === a.origin && b.at === a.at
}

/** A log that a loop is still adding to. */
export interface Tally extends Log {
  readonly errors: ParseError[]
  readonly warnings: Warning[]
  readonly used: Occurrence[]
  readonly visits: Visit[]
  excusesSubcommand: boolean
}

/** Adds a log to a tally, and gives the tally. Most steps have nothing to log, so none is made until one does. */
export const addLog = (known: Tally | undefined, log: Log): Tally | undefined => {
  if (log === EMPTY_LOG) return known
  const tally: Tally = known ?? { errors: [], warnings: [], used: [], visits: [], excusesSubcommand: false }
  for (const error of log.errors) addError(tally.errors, error)
  for (const warning of log.warnings) {
    if (!tally.warnings.some((earlier) => sayTheSame(warning, earlier))) addFinding(tally.warnings, warning)
  }
  for (const setting of log.used) tally.used.push(setting)
  for (const visit of log.visits) tally.visits.push(visit)
  tally.excusesSubcommand ||= log.excusesSubcommand
  return tally
}

export const joinLogs = (logs: ReadonlyArray<Log>): Log => logs.reduce(addLog, undefined) ?? EMPTY_LOG

/** An attempt, after what was logged before it. */
export const afterLog = <A>(earlier: Log, attempt: Attempt<A>): Attempt<A> => {
  if (earlier === EMPTY_LOG) return attempt
  return attemptOf(attempt.value, attempt.log === EMPTY_LOG ? earlier : joinLogs([earlier, attempt.log]))
}
