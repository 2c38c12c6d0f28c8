// What a row of help says to type.

import { isLong, labelOf } from '../outline/naming.js'
import type { Inherited, Outline } from '../outline/outline.js'
import { variablesOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'
import { paint, type ResolvedStyle } from '../text/style.js'
import { fullKeyOf } from './config-keys.js'
import { allMetavarsOf, commandMetavarOf, operandOf } from './metavars.js'
import type { RowContext } from './rows.js'

/** An option's names, with a toggle's `--color` and `--no-color` as `--[no-]color`. */
export const foldedNamesOf = ({ names, written }: Leaf): ReadonlyArray<string> => {
  const negatives = names.filter((name) => !written.includes(name))
  const positiveOf = (negative: string): string => negative.replace('no-', '')
  return names.flatMap((name) => {
    if (negatives.includes(name)) return names.includes(positiveOf(name)) ? [] : name
    return negatives.find((negative) => positiveOf(negative) === name)?.replace('no-', '[no-]') ?? name
  })
}

const shortFirst = (names: ReadonlyArray<string>): ReadonlyArray<string> =>
  names.filter((name) => !isLong(name)).concat(names.filter(isLong))

const optionTerm = (leaf: Leaf, outline: Outline, style: ResolvedStyle): string => {
  const { modern, repeatMetavars } = outline.layout
  const operand = operandOf(leaf, outline)
  const suffix = operand ? operand.joint + paint(style, 'value', operand.values) : ''
  const plain = modern ? shortFirst(foldedNamesOf(leaf)) : leaf.names
  const names = style.color ? plain.map((name) => paint(style, isLong(name) ? 'long' : 'short', name)) : plain
  return (names.length === 1 ? names[0] : names.join(repeatMetavars ? `${suffix}, ` : ', ')) + suffix
}

/** The room that `-x, ` takes. The modern look leaves it before a long name, so that long names line up. */
export const SHORT_NAME_ROOM = '    '

/** A setting is listed by its variable. If it has none, it is listed by its key. */
export const termOf = ({ leaf, original, owner }: Inherited, { outline, style }: RowContext): string => {
  const { node, names } = leaf
  if (node._tag === 'Setting') {
    return paint(style, 'long', variablesOf(original, owner).join(', ') || fullKeyOf(original, owner) || labelOf(leaf))
  }
  if (names.length === 0) {
    return paint(style, 'short', commandMetavarOf(leaf, outline, style.messages) ?? allMetavarsOf(leaf, outline))
  }
  return (outline.layout.modern && names.every(isLong) ? SHORT_NAME_ROOM : '') + optionTerm(leaf, outline, style)
}
