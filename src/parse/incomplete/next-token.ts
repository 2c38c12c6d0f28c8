// Where the scan would put the token that is being typed.

import { takesFlagValue } from '../../outline/leaf-kinds.js'
import type { OptionName } from '../plan/option-names.js'
import { clustersIn, commandWordsIn } from '../scan/index.js'
import type { Cluster } from '../scan/match.js'
import type { Segment } from '../scan/segment.js'

/** The segment that the next token will be in, and that of any default subcommand which it could start. */
export const currentSegments = (segment: Segment): ReadonlyArray<Segment> => {
  const { child, given, plan } = segment
  const hasUnknownSubcommand = given.some(({ target }) => target === plan.remainders.anySubcommand)
  if (plan.problems.length > 0 || hasUnknownSubcommand) return []
  if (child === undefined || segment.awaitingValue) return [segment]
  if (given.some(({ target }) => 'command' in target)) return currentSegments(child)
  const isDefaultVisible = commandWordsIn(plan).includes(child.plan.outline.command.name)
  return isDefaultVisible ? [segment, ...currentSegments(child)] : [segment]
}

/** A token as options, unless it is an ambiguous prefix. */
const onlyClusterIn = (token: string, { plan }: Segment): Cluster | undefined => {
  const clusters = clustersIn(token, plan)
  return clusters.length === 1 ? clusters[0] : undefined
}

/** The names of the flags before a token's last option: `-v` in `-vo`. */
export const flagsIn = (token: string, segment: Segment): ReadonlyArray<string> =>
  onlyClusterIn(token, segment)?.flags.map(({ name }) => name) ?? []

/** The option that a token gives a value to, and what stands before that value: `-vo` in `-vofile`. */
export const attachedValueIn = (
  token: string,
  segment: Segment,
): { readonly option: OptionName; readonly prefix: string } | undefined => {
  const end = onlyClusterIn(token, segment)?.end
  if (typeof end !== 'object' || end.attached === undefined) return undefined
  const { option } = end
  if (option.max === 0 && !takesFlagValue(option.leaf, option.name, option.owner)) return undefined
  return { option, prefix: token.slice(0, token.length - end.attached.length) }
}
