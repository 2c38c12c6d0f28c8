// After `--`, a word names a subcommand only if no other reading can take it. So a line is first read with such a name as
// a word, and is read again only if that fails. Every other line is read once.

import type { Either } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { Stop } from '../outcome/stop.js'
import { memoized } from '../support/collections.js'
import { planOf } from './plan/index.js'
import { EMPTY, scanArgv } from './scan/index.js'
import type { NameReadAsWord, Scan } from './scan/segment.js'

const isInvalid = (result: Either<Stop, unknown>): boolean => result._tag === 'Left' && result.left._tag === 'Invalid'

/** A pipe can be read only once, so a second reading must get what the first one got. */
const readingEachFileOnce = (context: Context): Context => {
  const { readFile } = context
  if (readFile === undefined) return context
  // Spreading the context would run its getters.
  return Object.create(context, { readFile: { value: memoized(readFile), enumerable: true } })
}

/** The last name leaves the positionals the most words. Only it and the first are tried, which keeps time linear. */
const namesToTry = (names: ReadonlyArray<NameReadAsWord>): ReadonlyArray<NameReadAsWord> =>
  names.filter((_, index) => index === 0 || index === names.length - 1).reverse()

/** The result of the first reading that is not invalid. `scanWith` takes the indexes of the names that start subcommands. */
export const firstReadingOf = <B>(
  scanWith: (commandsAt: ReadonlyArray<number>) => Scan,
  read: (scan: Scan) => Either<Stop, B>,
  commandsAt: ReadonlyArray<number> = EMPTY,
): Either<Stop, B> => {
  const scan = scanWith(commandsAt)
  let result = read(scan)
  if (scan.namesReadAsWords === undefined || !isInvalid(result)) return result
  const decidedUpTo = commandsAt.at(-1) ?? -1
  for (const { at, isCommandRequired } of namesToTry(scan.namesReadAsWords.filter((name) => name.at > decidedUpTo))) {
    const next = firstReadingOf(scanWith, read, [...commandsAt, at])
    if (!isInvalid(next)) return next
    // Where a subcommand must be named, the errors of a reading without one would mislead.
    if (isCommandRequired) result = next
  }
  return result
}

/** Scans a line and gives the scan to `read`, once for each reading that has to be tried. Gives one of the results. */
export const tryReadings = <B>(
  command: Command<unknown>,
  argv: ReadonlyArray<string>,
  context: Context,
  read: (scan: Scan) => Either<Stop, B>,
): Either<Stop, B> => {
  const plan = planOf(command)
  const mayReadTwice = plan.remainders.anySubcommand && (plan.outline.argumentFiles || argv.includes('--'))
  if (!mayReadTwice) return read(scanArgv(plan, argv, context))
  const shared = readingEachFileOnce(context)
  return firstReadingOf((commandsAt) => scanArgv(plan, argv, shared, commandsAt), read)
}
