// Scans a line past the words that would otherwise hide its subcommand.

import type { Command } from '../../description/command.js'
import type { Context } from '../../description/context.js'
import { namePartOf } from '../../outline/token-looks.js'
import { planOf } from '../plan/index.js'
import { lastSegmentOf, scanArgv } from '../scan/index.js'
import type { Scan } from '../scan/segment.js'

/** Each costs one more scan, so the time stays linear. */
const MOST_STRAY_WORDS = 16

/** The index of a word that was refused as a subcommand, yet follows an unknown option or stands before a real one. */
const strayWordAt = ({ segment, tokens: { list } }: Scan): number | undefined => {
  const { given, plan, irregularities } = lastSegmentOf(segment)
  const { anySubcommand, subcommands } = plan.remainders
  const refused = given.find(({ target }) => target === anySubcommand)
  if (refused === undefined) return undefined
  const at = list.indexOf(String(refused.values), refused.at)
  const option = irregularities?.unknownOptions.at(-1)
  const mayBeValue = option?.at === at - 1 && namePartOf(option.word, plan.outline) === option.word
  return mayBeValue || list.slice(at + 1).some((token) => subcommands.has(token)) ? at : undefined
}

/** A parse ends at `x` in `tool --unknown x run`. This leaves `x` out, so that the scan reaches `run`. */
export const scanPastStrayWords = (command: Command<unknown>, argv: ReadonlyArray<string>, context: Context): Scan => {
  let scan = scanArgv(planOf(command), argv, context)
  for (let count = 0; count < MOST_STRAY_WORDS; count++) {
    const at = strayWordAt(scan)
    if (at === undefined) break
    const others = scan.tokens.list.filter((_, index) => index !== at)
    scan = scanArgv(planOf(command), others, context)
  }
  return scan
}
