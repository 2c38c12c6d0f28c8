// After `--`, a word names a subcommand only if no other reading can take it. So a line is first read with such a name as
// a word, and is read again only if that fails. Every other line is read once.

import type { Either } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { Stop } from '../outcome/stop.js'
import { memoized } from '../support/collections.js'
import { planOf } from './plan/index.js'
import { scanArgv } from './scan/index.js'
import type { NameReadAsWord, Scan } from './scan/segment.js'
import { reachesConfig } from './segments/index.js'

/** A line's first reading, and the way to others. `scanWith` takes the indexes of the names that start subcommands. */
export interface Readings {
  readonly first: Scan
  readonly scanWith?: (commandsAt: ReadonlyArray<number>) => Scan
}

export const isInvalid = (result: Either<Stop, unknown>): boolean =>
  result._tag === 'Left' && result.left._tag === 'Invalid'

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

/** The result of the first reading that has not failed, or else of the one whose errors are the most helpful. */
export const bestReadingOf = <B>(
  { first, scanWith }: Readings,
  read: (scan: Scan) => B,
  hasFailed: (result: B) => boolean,
): B => {
  let result = read(first)
  const { commandsAt, namesReadAsWords } = first
  if (!scanWith || !namesReadAsWords || !hasFailed(result)) return result
  const decidedUpTo = commandsAt.at(-1) ?? -1
  for (const { at, isCommandRequired } of namesToTry(namesReadAsWords.filter((name) => name.at > decidedUpTo))) {
    const next = bestReadingOf({ first: scanWith([...commandsAt, at]), scanWith }, read, hasFailed)
    if (!hasFailed(next)) return next
    // Where a subcommand must be named, the errors of a reading without one would mislead.
    if (isCommandRequired) result = next
  }
  return result
}

export const readingsOf = (command: Command<unknown>, argv: ReadonlyArray<string>, context: Context): Readings => {
  const plan = planOf(command)
  const mayReadTwice = plan.remainders.anySubcommand && (plan.outline.argumentFiles || argv.includes('--'))
  if (!mayReadTwice) return { first: scanArgv(plan, argv, context) }
  const shared = readingEachFileOnce(context)
  return { first: scanArgv(plan, argv, shared), scanWith: (commandsAt) => scanArgv(plan, argv, shared, commandsAt) }
}

/** Whether any reading of a line may come to a config. */
export const mayHaveConfig = ({ first }: Readings): boolean =>
  first.namesReadAsWords !== undefined || reachesConfig(first.segment, first.tokens)
