// Leaves that can't give one of the values that they seem to offer.

import { plainKindOf } from '../description/built-in.js'
import { itemReadersOf } from '../description/value.js'
import { hasNegatives } from '../outline/leaf-kinds.js'
import { labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import { variableOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'
import { quote } from '../text/escape-terminal.js'
import { type Advice, type AdviceKind, adviceOf } from './advice.js'

const readsConfigFile = (outline: Outline | undefined): boolean =>
  outline !== undefined &&
  (outline.leaves.some(({ node }) => node._tag === 'ConfigFile') || readsConfigFile(outline.parent))

const hasSetting = (leaf: Leaf, outline: Outline): boolean =>
  variableOf(leaf, outline) !== undefined || typeof leaf.node.info.key === 'string' || readsConfigFile(outline)

const isOneWayToggle = (leaf: Leaf): boolean =>
  hasNegatives(leaf.node) && leaf.names.length > 0 && leaf.names.every((name) => leaf.written.includes(name))

/** A map between the flag and its default may turn its value round, so only the written tree can tell. */
const isTrueByDefault = ({ notes: { fallback } }: Leaf): boolean =>
  fallback?.inner._tag === 'Flag' && fallback.getValue() === true

const hasNoChoices = ({ node }: Leaf): boolean => {
  if (node._tag === 'Subcommands') return node.commands.length === 0
  if (!('reader' in node)) return false
  return itemReadersOf(node.reader).some(({ choices }) => choices?.length === 0)
}

/** Nothing but the programmer keeps a `schema`'s choices in step with its schema. */
const refusedChoiceOf = ({ node }: Leaf): string | undefined =>
  ('reader' in node ? itemReadersOf(node.reader) : [])
    .filter((reader) => plainKindOf(reader) === 'Schema')
    .flatMap(({ choices = [], read }) => choices.filter(({ value }) => read(value, {})._tag === 'Left'))[0]?.value

const slipIn = (leaf: Leaf, outline: Outline): readonly [AdviceKind, string] | undefined => {
  const name = quote(labelOf(leaf))
  if (isOneWayToggle(leaf)) {
    const mend = 'give it a long name whose negative no other option has, or use a flagAs for each way'
    return ['OneWayToggle', `no name turns the toggle ${name} off; ${mend}`]
  }
  if (isTrueByDefault(leaf) && !hasSetting(leaf, outline)) {
    return [
      'AlwaysTrueFlag',
      `the flag ${name} is true whether it is given or not; use toggle, which adds a negative name`,
    ]
  }
  const refused = refusedChoiceOf(leaf)
  if (refused !== undefined) {
    const choice = isSecret(leaf) ? 'a choice' : quote(refused)
    return ['RefusedChoice', `${name} offers ${choice}, which its schema refuses; take it out of the choices`]
  }
  return hasNoChoices(leaf)
    ? ['NoChoices', `${name} has nothing to choose from; list its choices, or remove it`]
    : undefined
}

export const adviceOnLeaves = (outline: Outline): ReadonlyArray<Advice> =>
  outline.leaves.flatMap((leaf) => {
    const slip = slipIn(leaf, outline)
    return slip ? [adviceOf(slip[0], outline, labelOf(leaf), slip[1])] : []
  })
