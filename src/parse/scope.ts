// What evaluation may look at, and what it writes down on its way.

import type { Leaf } from '../description/shape.js'
import type { Fault, ParseError, Place, Warning } from '../outcome/errors.js'
import type { Line, Occurrence } from './line.js'
import { NO_VALUES } from './line.js'
import { placeOf, type Tokens } from './tokens.js'

/** Stands for a value that could not be had. The errors that say why are in the scope. */
export const FAILED: unique symbol = Symbol()

export interface Scope {
  readonly line: Line
  readonly tokens: Tokens
  /** The config file that each `configFile` leaf has read. */
  readonly configFiles: ReadonlyMap<Leaf, string> | undefined
  /** The subcommand's result, which is read once, whatever number of branches want it. */
  readonly below: Result | undefined
  /** What `unrecognized` gives. */
  leftovers: ReadonlyArray<string>
  readonly errors: ParseError[]
  readonly warnings: Warning[]
  /** The settings that have been read. */
  readonly used: Occurrence[]
}

export interface Result {
  readonly value: unknown
  readonly errors: ReadonlyArray<ParseError>
  readonly warnings: ReadonlyArray<Warning>
}

export const scopeOf = (line: Line, tokens: Tokens, configFiles?: Scope['configFiles'], below?: Result): Scope => ({
  line,
  tokens,
  configFiles,
  below,
  leftovers: NO_VALUES,
  errors: [],
  warnings: [],
  used: [],
})

/** A scope for trying something out. */
export const draftOf = (scope: Scope): Scope => ({ ...scope, errors: [], warnings: [], used: [] })

/** Keeps what a draft wrote down. */
export const adopt = (scope: Scope, draft: Scope): void => {
  for (const error of draft.errors) scope.errors.push(error)
  for (const warning of draft.warnings) scope.warnings.push(warning)
  for (const setting of draft.used) scope.used.push(setting)
}

export const placeOfToken = ({ tokens, line }: Scope, index: number): Place => placeOf(tokens, line.plan.outline, index)

export const placeOfOccurrence = (scope: Scope, { at, setting }: Occurrence, index: number = at): Place =>
  setting ? { path: scope.line.plan.outline.path, origin: setting.origin } : placeOfToken(scope, index)

export const fail = (
  scope: Scope,
  fault: Fault,
  place: Place = { path: scope.line.plan.outline.path },
): typeof FAILED => {
  scope.errors.push({ ...fault, ...place })
  return FAILED
}

/** Whether an error is about input that is absent, rather than bad. */
export const isAbsence = ({ _tag }: ParseError): boolean =>
  _tag === 'Missing' || _tag === 'MissingChoice' || _tag === 'TooFew' || _tag === 'Unsatisfiable'
