// The words that a description itself offers: the names of options and of subcommands.

import type { SubcommandsNode } from '../description/tree.js'
import { expand, helpTextOf } from '../help/index.js'
import { HELP_COMMAND, hasHelpCommand, isLong, spellingsOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import type { OptionName } from '../parse/plan/option-names.js'
import type { ResolvedStyle } from '../text/style.js'
import { offerOf } from './described-offer.js'
import type { Offer } from './shells/index.js'

/** What `%(prog)s` stands for. Help adds the positionals between the names, which would load all of usage for a Tab. */
const pathTextOf = ({ path }: Outline): string => path.join(' ')

/** An option whose value may be left out is offered both ways, since only `=` shows that one can follow. */
export const optionOffers = (
  { name, min, max, equalsOnly }: OptionName,
  leaf: Leaf,
  outline: Outline,
  style: ResolvedStyle,
): ReadonlyArray<Offer> => {
  const bare = offerOf(name, helpTextOf(leaf, outline, pathTextOf(outline), style))
  const joined = { ...bare, value: name + (outline.valueSeparator ?? '='), isUnfinished: true }
  if (equalsOnly && min > 0) return [joined]
  const hasOptionalValue = min === 0 && (max === 1 || (equalsOnly && max > 1))
  return hasOptionalValue && isLong(name) ? [bare, joined] : [bare]
}

/** The subcommands that are not hidden and start with what has been typed, by name and by alias. */
export const commandOffers = ({ commands }: SubcommandsNode, outline: Outline, typed: string): ReadonlyArray<Offer> =>
  commands.flatMap((command) => {
    const { hidden, help, description } = command.info
    const words = hidden ? [] : spellingsOf(command).filter((word) => word.startsWith(typed))
    return words.map((word) => offerOf(word, expand(help ?? description ?? '', { prog: () => pathTextOf(outline) })))
  })

export const helpCommandOffers = (node: SubcommandsNode, { messages }: ResolvedStyle): ReadonlyArray<Offer> =>
  hasHelpCommand(node) ? [offerOf(HELP_COMMAND, messages.helpCommand)] : []
