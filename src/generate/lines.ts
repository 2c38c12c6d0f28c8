// Writes what was drawn as a line. A rule across values can still refuse one, so the parser has the last word.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { type Written, writeArgv } from '../line/index.js'
import { outlineOf } from '../outline/outline.js'
import { render } from '../report/index.js'
import { type Draw, mapDraw } from './draw.js'
import { intentsFor } from './intents.js'
import { samplerOf } from './sample.js'

/**
 * Which lines `arbitraryLine` and `commandLines` make.
 *
 * @example
 * import fc from 'fast-check'
 * import { arbitraryLine, type ArbitraryLineOptions } from 'fp-argparse/fast-check'
 *
 * const options: ArbitraryLineOptions = { context: { env: { TOKEN: 'abc' } } }
 * fc.sample(arbitraryLine(P.command('push', P.setting(V.string, { env: 'TOKEN' })), options), 1) // => [[]]
 */
export interface ArbitraryLineOptions {
  /** The context in which they have to be valid. */
  readonly context?: Context | undefined
  /** Long names are also cut short, as in `--verb`, where the command allows that. The default is false. */
  readonly abbreviations?: boolean | undefined
}

const MOST_TRIES = 2000

export const drawLines = (
  command: Command<unknown>,
  { context = {}, abbreviations = false }: ArbitraryLineOptions,
): Draw<Written<unknown>> =>
  mapDraw(intentsFor({ outline: outlineOf(command), context, abbreviations }), (intents) =>
    writeArgv({ command, context, intents, keepsOrder: true }),
  )

/** Gives the next valid line at each call, or throws if it can't find one. */
export const validLinesFrom = (lines: Draw<Written<unknown>>, seed: number): (() => ReadonlyArray<string>) => {
  const next = samplerOf(lines, seed)
  return () => {
    for (let tries = 1; ; tries++) {
      const { argv, result } = next()
      if (result._tag === 'Right') return argv
      if (tries < MOST_TRIES && result.left._tag !== 'Misdefined') continue
      throw new Error(
        `fp-argparse: found no valid line; the last, ${JSON.stringify(argv)}, gave:\n${render(result.left).stderr}`,
      )
    }
  }
}
