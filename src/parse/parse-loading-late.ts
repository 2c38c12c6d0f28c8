import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { type Outcome, outcomeOfLine } from './outcome.js'
import { mayHaveConfig, readingsOf } from './readings.js'

/**
 * `parseWithWarnings` for a program, whose start must be quick. It loads the reader of configs only for a line that has
 * one, and leaves `finished` to whoever prints.
 */
export const parseLoadingLate = async <A>(
  command: Command<A>,
  argv: ReadonlyArray<string>,
  context: Context,
): Promise<Outcome<A>> => {
  const line = readingsOf(command, argv, context)
  const configs = mayHaveConfig(line) ? await import('./config-reader.js') : undefined
  return outcomeOfLine(command, line, configs?.configOf)
}
