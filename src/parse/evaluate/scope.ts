// What evaluation may look at, and the places that it can blame.

import type { Fault, Place } from '../../outcome/errors.js'
import type { Leaf } from '../../outline/shape.js'
import { EMPTY, placeOf, tokenIndexOf } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { type Attempt, attemptOf, FAILED, logOf } from './attempt.js'

export interface Scope {
  readonly segment: Segment
  readonly tokens: Tokens
  /** The files that each `configFile` leaf has read, the lowest first. */
  readonly configFiles: ReadonlyMap<Leaf, ReadonlyArray<string>> | undefined
  /** What the subcommand's part of the line came to. It is made once, however many branches want it. */
  readonly below: Evaluation | undefined
  /** What `unrecognized` gives. */
  readonly leftovers: ReadonlyArray<string>
  /** Attempts list their visits. */
  readonly isTraced: boolean
  /** The deal by count has failed, so words go by their places among the options of repetitions. */
  readonly dealsByPlace?: true
  /** For the main parser of an `unless` whose eager parser won. A lack is no error there, so every word is read. */
  readonly excusesLacks?: true
  /** For a line that is still being typed. A repetition gives the rounds that are good, and leaves out the others. */
  readonly dropsBadRounds?: true
}

/** What one command's part of a line came to, and the scope in which it did. */
export interface Evaluation extends Attempt {
  readonly scope: Scope
}

export const scopeOf = (
  segment: Segment,
  tokens: Tokens,
  configFiles?: Scope['configFiles'],
  below?: Evaluation,
  isTraced = false,
): Scope => ({ segment, tokens, configFiles, below, leftovers: EMPTY, isTraced })

export const placeOfToken = ({ tokens, segment }: Scope, index: number): Place =>
  placeOf(tokens, segment.plan.outline, index)

export const placeOfWord = (scope: Scope, nth: number): Place =>
  placeOfToken(scope, tokenIndexOf(scope.segment.words, nth))

export const placeOfOccurrence = (scope: Scope, { at, setting }: Occurrence, index: number = at): Place =>
  setting?.origin ? { path: scope.segment.plan.outline.path, origin: setting.origin } : placeOfToken(scope, index)

/** An attempt that failed with one error. Without a place, that is the command's as a whole. */
export const failWith = (
  scope: Scope,
  fault: Fault,
  place: Place = { path: scope.segment.plan.outline.path },
): Attempt =>
  // Spreading objects of so many shapes is several times slower, and a file can hold millions of faults.
  attemptOf(FAILED, logOf({ errors: [Object.assign({}, fault, place)] }))
