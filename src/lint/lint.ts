import type { Command } from '../description/command.js'
import { outlinesFrom } from '../outline/command-tree.js'
import { commandsOf, outlineOf } from '../outline/outline.js'
import { distinct } from '../support/collections.js'
import type { Advice } from './advice.js'
import { adviceOnFields } from './fields.js'
import { adviceOnGrammar } from './grammar.js'
import { adviceOnNames } from './notation.js'
import { adviceOnSources } from './sources.js'
import { adviceOnSubcommands } from './subcommands.js'
import { adviceOnLeaves } from './unreachable-values.js'

/**
 * Finds what parses, yet is almost surely a slip, in a command and in all its subcommands. Each piece of advice says how
 * to mend it. Call it in a test, beside `check`, which finds what can't work at all.
 *
 * @example
 * const serve = P.command('serve', P.option('-p, --port <n>', V.int))
 * P.lint(serve).map(({ _tag }) => _tag) // => ['PackedName']
 * P.lint(P.command('serve', P.option(['-p', '--port'], V.int))) // => []
 */
export const lint = (command: Command<unknown>): ReadonlyArray<Advice> => {
  const outlines = outlinesFrom([outlineOf(command)], ({ leaves }) => commandsOf(leaves))
  const byCommand = outlines.flatMap((outline) =>
    [adviceOnNames, adviceOnLeaves, adviceOnFields, adviceOnGrammar, adviceOnSubcommands].flatMap((adviceOn) =>
      adviceOn(outline),
    ),
  )
  // A leaf that stands in several branches would get the same advice in each.
  return distinct([...byCommand, ...adviceOnSources(outlines)], (advice) => JSON.stringify(advice))
}
