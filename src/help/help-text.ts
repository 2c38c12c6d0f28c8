// The text that explains a leaf, with its fields filled in.

import { commandWordsOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import { MASK } from '../support/mask.js'
import type { ResolvedStyle } from '../text/style.js'
import { builtInDefaultOf, constantOf, declaredDefaultOf, hasSecretDefault, untypedDefaultOf } from './defaults.js'
import { allMetavarsOf, shownChoicesOf, typeNameOf } from './metavars.js'
import { expand, type Field } from './template.js'

/** Stands where a text asks for a secret's default, its constant or its choices. */
const MASKED: Field = { text: MASK }

const defaultField = (leaf: Leaf, outline: Outline, { messages }: ResolvedStyle): Field => {
  const declared = declaredDefaultOf(leaf) ?? untypedDefaultOf(leaf)
  if (declared) return hasSecretDefault(leaf, outline) ? MASKED : declared
  return builtInDefaultOf(leaf) ?? { text: messages.noDefault }
}

const choicesField = (leaf: Leaf): Field | string | undefined => {
  const { node } = leaf
  if (isSecret(leaf)) return MASKED
  return (node._tag === 'Subcommands' ? commandWordsOf(node) : shownChoicesOf(leaf)?.map(({ value }) => value))?.join(
    ', ',
  )
}

const stockTextOf = ({ node }: Leaf, { messages }: ResolvedStyle): string =>
  node._tag === 'Help' ? messages.helpOption : node._tag === 'Version' ? messages.versionOption : ''

/** A leaf's help, with its fields filled in. */
export const helpTextOf = (leaf: Leaf, outline: Outline, prog: string, style: ResolvedStyle): string => {
  const text = leaf.node.info.help ?? stockTextOf(leaf, style)
  if (!text.includes('%')) return text
  return expand(text, {
    prog: () => prog,
    default: () => defaultField(leaf, outline, style),
    const: () => (isSecret(leaf) ? MASKED : constantOf(leaf)),
    type: () => typeNameOf(leaf),
    choices: () => choicesField(leaf),
    metavar: () => allMetavarsOf(leaf, outline),
  })
}
