// Turns data into a command line, and parses that line to make sure that it says what the data says.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isNonEmpty } from 'fp-ts/lib/ReadonlyArray.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { falseTokenFor, type Intent, saidAsFalse, writeArgv } from '../line/index.js'
import type { ParseError } from '../outcome/errors.js'
import type { Invalid, Stop } from '../outcome/stop.js'
import { lackOfAll, type Requirement, requirementOf, requirementsIn, withSubjectHidden } from '../outcome/subject.js'
import { isSettingLeaf } from '../outline/leaf-kinds.js'
import { labelOf } from '../outline/naming.js'
import { outlineOf } from '../outline/outline.js'
import { dataOfDecoded, type Trace } from '../parse/index.js'
import { distinct, memoized } from '../support/collections.js'
import { type DataLevel, type Gathered, readTable } from './data-tables.js'
import { stillOn } from './left-out.js'
import { dataKeysOf } from './names.js'

/** An error that a context could mend is left to the run, unless the caller has given that part of a context. */
const isLeftToTheRun = (error: ParseError, context: Context): boolean => {
  const mayBeSetLater = ({ leaves }: Requirement): boolean =>
    context.env === undefined && context.config === undefined && leaves.some(isSettingLeaf)
  if (requirementsIn(error).some((needs) => needs.every(mayBeSetLater))) return true
  if (error._tag === 'BadFile') return error.fault._tag === 'NoReader'
  return error._tag === 'InvalidValue' && error.refusal._tag === 'BadPath' && context.stat === undefined
}

/** Where a positional has no data, the next word takes its place, and the parser would blame the wrong one. */
const positionalsWithoutData = ({ outline, inputs }: DataLevel): ReadonlyArray<ParseError> => {
  const given = new Set(inputs.flatMap(({ leaf, isLeftOut }) => (isLeftOut ? [] : leaf)))
  const missing = outline.leaves.filter(
    (leaf) => leaf.node._tag === 'Argument' && !leaf.notes.relaxed && !given.has(leaf),
  )
  return missing.length > 0 ? [withSubjectHidden({ ...lackOfAll(missing.map(requirementOf)), path: outline.path })] : []
}

/** The caller gave data and never saw the line, so a hint on how to rewrite it would only confuse. */
const withoutMends = ({ clues = [], ...stop }: Invalid): Invalid => {
  const facts = clues.filter(({ _tag }) => _tag !== 'Mend')
  return facts.length > 0 ? { ...stop, clues: facts } : stop
}

/** `turnedOff` has the flags that are to be written as false, rather than left out. */
const argvFor = (
  command: Command<unknown>,
  gathered: Gathered,
  turnedOff: ReadonlySet<Intent> = new Set(),
): Either<Stop, ReadonlyArray<string>> => {
  const { levels, context } = gathered
  const inputs = levels.flatMap((level) => level.inputs)
  const keysIn = memoized(dataKeysOf)
  const { argv, result, entries, lost, gained, isSound } = writeArgv({
    command,
    context,
    intents: inputs.flatMap((input) => (turnedOff.has(input) ? saidAsFalse(input) : input.isLeftOut ? [] : input)),
    // Leaves that share a key stand in different branches, and the data doesn't say which of them it means.
    identityOf: (leaf, outline) => keysIn(outline).get(leaf)?.[0],
    excuses: ({ result }: Trace<unknown>) =>
      result._tag === 'Left' &&
      result.left._tag === 'Invalid' &&
      result.left.errors.every((error) => isLeftToTheRun(error, context)),
  })
  const stop = result._tag === 'Left' && !isSound ? result.left : undefined
  if (stop?._tag === 'Misdefined') return left(stop)
  const leftOut = inputs.filter(({ isLeftOut }) => isLeftOut)
  const contradicted = stillOn(leftOut, entries)
  if (turnedOff.size === 0 && contradicted.length > 0 && contradicted.every(falseTokenFor))
    return argvFor(command, gathered, new Set(contradicted))
  if (stop?._tag === 'Invalid') {
    const depths = new Set([...lost, ...gained].map(({ outline }) => outline.path.length - 1))
    const missing = levels.filter((_, depth) => depths.has(depth)).flatMap(positionalsWithoutData)
    return left(isNonEmpty(missing) ? { _tag: 'Invalid', command, errors: missing } : withoutMends(stop))
  }
  const misread = [...(lost.length > 0 ? lost : gained), ...contradicted]
  const errors = distinct(
    misread.map(({ leaf, outline: { path } }): ParseError => ({ _tag: 'Unspellable', argument: labelOf(leaf), path })),
    (error) => JSON.stringify(error),
  )
  return isNonEmpty(errors) ? left({ _tag: 'Invalid', command, errors }) : stop ? left(stop) : right(argv)
}

/**
 * The command line that says what some data says. A value stays a value, whatever it looks like. Data that the command
 * would refuse, that has an unknown key, or that no line can say (see `Omission`) gives the usual errors.
 *
 * The data is keyed as a config file is. A positional goes by its name, an option with no config key by its name without
 * the dashes, and the subcommand is a table under its name. An inherited option stays in the table of the command that
 * declares it. Where two arguments would share a key, the option keeps it, and the positional gets a number: `file2`. A
 * `setting` can't be in the data. A secret option can, and is then on the line, but in no error.
 *
 * Without a `context`, what depends on the world is left to the run: a required `setting`, a config file, and whether a
 * path exists. With one, the line is checked as `parse` would check it there.
 *
 * @example
 * import { toArgv } from 'fp-argparse/data'
 *
 * const rm = P.command('rm', P.tuple(P.flag(['-f', '--force']), P.argument('file', V.string)))
 * toArgv(rm)({ force: true, file: '--help' }) // => E.right(['--force', '--', '--help'])
 */
export const toArgv =
  (command: Command<unknown>, context: Context = {}) =>
  (data: unknown): Either<Stop, ReadonlyArray<string>> => {
    const gathered: Gathered = { context, levels: [], errors: [], warnings: [] }
    readTable(dataOfDecoded(data), outlineOf(command), gathered)
    const { errors, warnings } = gathered
    return isNonEmpty(errors)
      ? left({ _tag: 'Invalid', command, errors, ...(warnings.length > 0 && { warnings }) })
      : argvFor(command, gathered)
  }
