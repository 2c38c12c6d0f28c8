// Data can say false, 0 or an empty list, and a line can only leave the leaf out. That says the same unless a default or
// a setting then steps in with another value.

import { type Intent, intentOf, type Valued, valuedIn } from '../line/index.js'
import type { TraceEntry } from '../outcome/trace.js'
import { bareValueGetterOf, kindOf } from '../outline/leaf-kinds.js'
import type { Shape } from '../outline/shape.js'
import { groupBy } from '../support/collections.js'
import { looksSame } from '../support/looks-same.js'

/** What a shape gives when a config turns it off. It is `undefined` where that is no value, but just a lack of input. */
const offValueOf = (shape: Shape): { readonly value: unknown } | undefined => {
  if (shape._tag === 'Product' || shape._tag === 'Choice') return undefined
  if (shape._tag === 'Repeat') return shape.min === 0 && !shape.lastWins ? { value: [] } : undefined
  if (shape._tag === 'Leaf') {
    const value = shape.node._tag === 'Rest' ? [] : kindOf(shape).valueWhenOff
    return value === undefined ? undefined : { value }
  }
  const off = offValueOf(shape.inner)
  if (off && shape._tag === 'Map') return { value: shape.f(off.value) }
  const checked = off && shape._tag === 'Validate' ? shape.f(off.value) : undefined
  return checked?._tag === 'Right' ? { value: checked.right } : off
}

const contradictsOff = (entry: Valued): boolean => {
  if (entry._tag === 'Read') return entry.source._tag !== 'Argv' && !intentOf(entry).absence && entry.words[0] !== '0'
  const { leaf, by, value } = entry
  if (by._tag !== 'Fallback' || by.getValue !== leaf.notes.fallback?.getValue) return false
  const off = offValueOf(by)
  if (off) return !looksSame(off.value, value)
  return bareValueGetterOf(leaf)
    ? by.shown && Boolean(value)
    : value === true || (Array.isArray(value) && value.length > 0)
}

/** A parse has outlines of its own, with the same leaves in the same order. */
const positionOf = ({ outline, leaf, rounds }: Intent | Valued): string =>
  `${outline.path.length} ${outline.leaves.indexOf(leaf)} ${rounds}`

/** The leaves that the data turns off, and to which a parse gave another value. */
export const stillOn = (leftOut: ReadonlyArray<Intent>, entries: ReadonlyArray<TraceEntry>): ReadonlyArray<Intent> => {
  const byPosition = groupBy(valuedIn(entries), positionOf)
  return leftOut.filter((off) => byPosition.get(positionOf(off))?.some(contradictsOff))
}
