// Parses a command's examples for `check`, which sees no variables and no files. An example is at fault only if it would
// be refused whatever those held.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isNonEmpty } from 'fp-ts/lib/ReadonlyArray.js'
import type { Refusal } from '../description/value.js'
import type { ParseError } from '../outcome/errors.js'
import type { Problem } from '../outcome/problems.js'
import type { Stop } from '../outcome/stop.js'
import { labelsOf, leavesBlamedBy, type Requirement, requirementsIn } from '../outcome/subject.js'
import type { Outline } from '../outline/outline.js'
import { keysOf, variableOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'
import type { Piece } from '../shell/pieces.js'
import { POSIX } from '../shell/syntaxes.js'
import { argumentsOfLine } from '../shell/words.js'
import { configOf } from './config/index.js'
import { finished } from './finished.js'
import { outcomeOf } from './outcome.js'
import { planOf } from './plan/index.js'
import type { Plan } from './plan/plan.js'
import { bestReadingOf, isInvalid } from './readings.js'
import { lastSegmentOf, scanFrom, segmentOf, tokensOf } from './scan/index.js'
import type { Scan, Segment } from './scan/segment.js'

/** A substitution stands for one unknown word. */
const withUnknownWord = ({ kind, variable, text }: Piece): string =>
  kind === 'expansion' && variable === undefined ? '$_' : text

/** Scans argv as what follows a path of commands. The commands above get nothing but the names on that path. */
const scanBelow = (
  root: Plan,
  path: ReadonlyArray<string>,
  argv: ReadonlyArray<string>,
  commandsAt: ReadonlyArray<number>,
): Scan => {
  const top = segmentOf(root, undefined, 0, false)
  let segment = top
  for (const name of path.slice(1)) {
    const target = segment.plan.remainders.subcommands.get(name)
    if (target === undefined) break
    segment.given.push({ target, at: 0, values: name })
    segment.child = segmentOf(planOf(target.command, segment.plan), segment, 0, false)
    segment = segment.child
  }
  return scanFrom(top, segment, tokensOf(argv, {}), commandsAt)
}

const readsConfig = (segment: Segment | undefined): boolean =>
  segment !== undefined && (segment.plan.hasConfigFile || readsConfig(segment.parent))

/** Whether a variable or a config could set a leaf. */
const hasSource = (leaf: Leaf, segment: Segment): boolean => {
  const { outline } = segment.plan
  const hasKey = Boolean(leaf.node.info.key) || (readsConfig(segment) && keysOf(leaf, outline).length > 0)
  return hasKey || Boolean(variableOf(leaf, outline))
}

/** Whether a word might be accepted once the shell has expanded it, or on a disk that has the path. */
const mightBeAccepted = (refusal: Refusal): boolean =>
  refusal._tag === 'BadPath' ||
  /\$[\w{(]/.test(refusal.word) ||
  (refusal._tag === 'Malformed' &&
    refusal.wanted?._tag === 'AnyOf' &&
    refusal.wanted.alternatives.some((each) => mightBeAccepted(each.refusal)))

/** What is left of an error if every variable, config and file is as it should be. */
const certainPartOf = (error: ParseError, segment: Segment): ReadonlyArray<ParseError> => {
  const settable = (leaf: Leaf): boolean => hasSource(leaf, segment)
  const mayBeMet = ({ leaves }: Requirement): boolean => leaves.some(settable)
  const unless = (isUncertain: boolean): ReadonlyArray<ParseError> => (isUncertain ? [] : [error])
  switch (error._tag) {
    case 'Missing': {
      const lacking = labelsOf(
        requirementsIn(error)
          .flat()
          .filter((need) => !mayBeMet(need)),
      )
      return lacking.length > 0 ? [{ ...error, arguments: lacking }] : []
    }
    case 'MissingChoice':
      return unless(requirementsIn(error).some((needs) => needs.every(mayBeMet)))
    case 'TooFew':
      return unless(leavesBlamedBy(error).every(settable))
    case 'Rejected':
      return unless(error.at === undefined && segment.plan.outline.leaves.some(settable))
    case 'InvalidValue':
      return unless(mightBeAccepted(error.refusal))
    default:
      return unless(error._tag === 'BadFile')
  }
}

/** A command above the example's own may lack anything, since its arguments would stand before the example's line. */
const certainErrorsOf = (errors: ReadonlyArray<ParseError>, scan: Scan, depth: number): ReadonlyArray<ParseError> =>
  errors.flatMap((error) => {
    if (error.path.length < depth && error.at === undefined) return []
    let segment = lastSegmentOf(scan.segment)
    while (segment.parent && segment.plan.outline.path.length > error.path.length) segment = segment.parent
    return certainPartOf(error, segment)
  })

const errorsOfExample = (root: Plan, { path }: Outline, argv: ReadonlyArray<string>): ReadonlyArray<ParseError> => {
  const read = (scan: Scan): Either<Stop, unknown> => {
    const outcome = finished(outcomeOf(root.outline.command, scan, configOf))
    if (outcome._tag === 'Right' || outcome.left._tag !== 'Invalid') return outcome
    const errors = certainErrorsOf(outcome.left.errors, scan, path.length)
    return isNonEmpty(errors) ? left({ ...outcome.left, errors }) : right(undefined)
  }
  const scanWith = (commandsAt: ReadonlyArray<number>): Scan => scanBelow(root, path, argv, commandsAt)
  const outcome = bestReadingOf({ first: scanWith([]), scanWith }, read, isInvalid)
  return outcome._tag === 'Left' && outcome.left._tag === 'Invalid' ? outcome.left.errors : []
}

/** The problems in one command's examples. An example that asks for help or the version is sound. */
export const exampleProblemsOf = (root: Plan, outline: Outline): ReadonlyArray<Problem> =>
  (outline.command.info.examples ?? []).flatMap(({ line }): ReadonlyArray<Problem> => {
    const { path } = outline
    const words = argumentsOfLine(line, POSIX, withUnknownWord)
    if (words._tag === 'Left') return [{ _tag: 'UnclosedQuote', path, name: line }]
    const errors = errorsOfExample(root, outline, words.right)
    return errors.length > 0 ? [{ _tag: 'BadExample', path, name: line, errors }] : []
  })
