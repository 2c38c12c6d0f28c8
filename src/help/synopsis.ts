// The grammar that a usage line shows: a shape without what is hidden, or makes no difference to the user.

import { isRequired, isSettingLeaf } from '../outline/leaf-kinds.js'
import { isNameless } from '../outline/naming.js'
import { type Leaf, leavesOf, type Repeat, type Shape } from '../outline/shape.js'
import { isUniform } from '../outline/uniform.js'

/** `All` is shown as `a b`, `Any` as `(a | b)`, `Maybe` as `[a]`, and `Many` as `(a)...`. */
export type Synopsis =
  | Leaf
  | ({ readonly hasPositional: boolean } & (
      | { readonly _tag: 'All' | 'Any'; readonly items: ReadonlyArray<Synopsis> }
      | { readonly _tag: 'Maybe'; readonly inner: Synopsis }
      | ({ readonly _tag: 'Many'; readonly inner: Synopsis } & Rounds)
    ))

type Rounds = Pick<Repeat, 'min' | 'max' | 'lastWins'>

const NOTHING: Synopsis = { _tag: 'All', items: [], hasPositional: false }

/** Whether it is or holds a positional. */
export const hasPositional = (synopsis: Synopsis): boolean =>
  synopsis._tag === 'Leaf' ? synopsis.written.length === 0 : synopsis.hasPositional

export const sequenceOf = (synopsis: Synopsis): ReadonlyArray<Synopsis> =>
  synopsis._tag === 'All' ? synopsis.items : [synopsis]

/** Options come first, as they do in argparse, unless it `keepsOrder`. */
export const combined = (_tag: 'All' | 'Any', members: ReadonlyArray<Synopsis>, keepsOrder = false): Synopsis => {
  const first: Synopsis[] = []
  const last: Synopsis[] = []
  const add = (member: Synopsis): void => {
    if (member._tag === _tag && 'items' in member) member.items.forEach(add)
    else if (member !== NOTHING) (hasPositional(member) && !keepsOrder ? last : first).push(member)
  }
  members.forEach(add)
  const items = first.concat(last)
  return items.length > 1 ? { _tag, items, hasPositional: items.some(hasPositional) } : (items[0] ?? NOTHING)
}

export const isOptional = (synopsis: Synopsis): boolean =>
  synopsis._tag === 'Maybe' || (synopsis._tag === 'All' && synopsis.items.every(isOptional))

export const maybe = (inner: Synopsis): Synopsis => {
  if (isOptional(inner)) return inner
  // Any of the options of a `last` may be given, so argparse's `[-v] [-q]` says it all.
  if (inner._tag === 'Many' && inner.lastWins && inner.inner._tag === 'Any' && !inner.hasPositional) {
    return combined('All', inner.inner.items.map(maybe))
  }
  return { _tag: 'Maybe', inner, hasPositional: hasPositional(inner) }
}

const required = (synopsis: Synopsis): Synopsis => (synopsis._tag === 'Maybe' ? synopsis.inner : synopsis)

/** Whether it allows a line with nothing, which it may do without brackets around the whole, as in `([a] [b] | c)`. */
const mayBeEmpty = (synopsis: Synopsis): boolean => {
  if (synopsis._tag === 'All') return synopsis.items.every(mayBeEmpty)
  if (synopsis._tag === 'Any') return synopsis.items.some(mayBeEmpty)
  return synopsis._tag === 'Many' ? mayBeEmpty(synopsis.inner) : synopsis._tag === 'Maybe'
}

/** A use that counts toward a minimum has something in it, so of `[a] [b]` it has `a` or `b`. */
const nonEmpty = (round: Synopsis): Synopsis => {
  const inner = required(round)
  if (inner._tag === 'Leaf' || (inner._tag !== 'Any' && !mayBeEmpty(inner))) return inner
  return 'items' in inner ? combined('Any', inner.items.map(nonEmpty)) : { ...inner, inner: nonEmpty(inner.inner) }
}

const repetitionOf = (round: Synopsis, { min, max, lastWins }: Rounds): Synopsis => {
  if (round === NOTHING || !(max >= 1)) return NOTHING
  const inner = min > 0 ? nonEmpty(round) : required(round)
  // argparse shows an option that may be repeated as it shows any other.
  const looksSingle = max === 1 || (min <= 1 && inner._tag === 'Leaf' && !hasPositional(inner))
  const repeated: Synopsis = looksSingle
    ? inner
    : { _tag: 'Many', inner, min: Math.max(min, 1), max, lastWins, hasPositional: hasPositional(inner) }
  // The default of a `last` can also come from a branch that takes nothing.
  return min === 0 || (lastWins && isOptional(round)) ? maybe(repeated) : repeated
}

/** Whether help lists a leaf. */
export const isShown = (leaf: Leaf): boolean =>
  !leaf.notes.hidden && leaf.node._tag !== 'Unrecognized' && !isNameless(leaf)

/** The leaf, if a usage line shows it. */
export const leafInUsage = (leaf: Leaf): Leaf | undefined =>
  isShown(leaf) && leaf.node._tag !== 'Setting' ? leaf : undefined

/** Whether a branch that shows nothing needs nothing on the line. A hidden option leaves its choice required. */
const needsNoTokens = (shape: Shape): boolean => {
  if (shape._tag === 'Leaf') return isSettingLeaf(shape)
  if (shape._tag === 'Product') return shape.parts.every(needsNoTokens)
  // An empty use of a repeated parser doesn't count, and only a setting makes one with no tokens.
  if (shape._tag === 'Repeat' && shape.min > 0 && !shape.lastWins) return leavesOf(shape).every(isSettingLeaf)
  return shape._tag === 'Fallback' || ('inner' in shape && needsNoTokens(shape.inner))
}

/** Gives the leaf to show in a leaf's place, if any. */
type ShowLeaf = (leaf: Leaf) => Leaf | undefined

const synopsisOfChoice = (shapes: ReadonlyArray<Shape>, branches: ReadonlyArray<Synopsis>): Synopsis => {
  const choice = combined('Any', branches.map(required))
  return branches.some(({ _tag }) => _tag === 'Maybe') || shapes.some(needsNoTokens) ? maybe(choice) : choice
}

/** Where the uses of a repeated group may differ, the written order says which word an option goes with, so it is kept. */
export const synopsisOf = (shape: Shape, show: ShowLeaf, keepsOrder = false): Synopsis => {
  const ofChild = (child: Shape): Synopsis => synopsisOf(child, show, keepsOrder)
  switch (shape._tag) {
    case 'Leaf': {
      const leaf = show(shape)
      if (leaf === undefined) return NOTHING
      return isRequired(leaf) || hasPositional(leaf) ? leaf : maybe(leaf)
    }
    case 'Fallback':
      return maybe(ofChild(shape.inner))
    case 'Product':
      return combined('All', shape.parts.map(ofChild), keepsOrder)
    case 'Choice':
      return synopsisOfChoice(shape.branches, shape.branches.map(ofChild))
    case 'Repeat':
      return repetitionOf(
        synopsisOf(shape.inner, show, keepsOrder || (shape.max > 1 && !isUniform(shape.inner))),
        shape,
      )
    default:
      return ofChild(shape.inner)
  }
}
