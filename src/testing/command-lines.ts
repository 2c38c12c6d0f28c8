import type { Command } from '../description/command.js'
import { type ArbitraryLineOptions, drawLines, validLinesFrom } from '../generate/index.js'

/**
 * Which command lines `commandLines` makes.
 *
 * @example
 * import type { LinesOptions } from 'fp-argparse/testing'
 *
 * const options: LinesOptions = { seed: 7, context: { env: { TOKEN: 'abc' } } }
 * const [line] = commandLines(P.command('push', P.setting(V.string, { env: 'TOKEN' })), options)
 * line // => []
 */
export interface LinesOptions extends ArbitraryLineOptions {
  /** The same seed gives the same lines. The default is 1. */
  readonly seed?: number | undefined
}

/**
 * An endless stream of the lines that `arbitraryLine` makes, with no need for fast-check, and no shrinking. Each choice
 * goes through all its branches before it repeats one. It throws if it can't find a valid line.
 *
 * @example
 * const [line] = commandLines(P.command('sleep', P.argument('unit', V.choice(['s']))), { seed: 7 })
 * line // => ['s']
 */
export const commandLines = (
  command: Command<unknown>,
  options: LinesOptions = {},
): Iterable<ReadonlyArray<string>> => ({
  *[Symbol.iterator]() {
    const next = validLinesFrom(drawLines(command, options), options.seed ?? 1)
    for (;;) yield next()
  },
})
