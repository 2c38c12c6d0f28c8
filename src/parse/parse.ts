import { type Either, right } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { Stop } from '../outcome/stop.js'
import { configOf } from './config/index.js'
import { finished } from './finished.js'
import { outcomeOfLine, type Parsed } from './outcome.js'
import { mayHaveConfig, readingsOf } from './readings.js'

export type { Parsed }

/**
 * Like `parse`, with the warnings beside the value.
 *
 * @example
 * const result = P.parseWithWarnings(P.command('tool', P.flag('--old', { deprecated: true })))(['--old'])
 * E.isRight(result) && result.right.warnings.map((w) => P.formatWarning(w)) // => ["option '--old' is deprecated"]
 */
export const parseWithWarnings =
  <A>(command: Command<A>, context: Context = {}) =>
  (argv: ReadonlyArray<string>): Either<Stop, Parsed<A>> => {
    const line = readingsOf(command, argv, context)
    return finished(outcomeOfLine(command, line, mayHaveConfig(line) ? configOf : undefined))
  }

/**
 * Reads a command line. No argv makes it throw, print or exit, and the world reaches it only through `context`.
 *
 * @example
 * const sleep = P.command('sleep', P.argument('seconds', V.int))
 * P.parse(sleep)(['5']) // => E.right(5)
 * E.isLeft(P.parse(sleep)(['soon'])) // => true
 */
export const parse = <A>(
  command: Command<A>,
  context?: Context,
): ((argv: ReadonlyArray<string>) => Either<Stop, A>) => {
  const read = parseWithWarnings(command, context)
  return (argv) => {
    const result = read(argv)
    return result._tag === 'Left' ? result : right(result.right.value)
  }
}
