// The grammar that a usage line shows: a shape without what is hidden, or makes no difference to the user.
import { isNameless, isRequired } from '../description/naming.js'
import type { Leaf, Shape } from '../description/shape.js'

export type Synopsis =
  | Leaf
  | { readonly _tag: 'All' | 'Any'; readonly items: ReadonlyArray<Synopsis> }
  | { readonly _tag: 'Maybe'; readonly inner: Synopsis }
  | { readonly _tag: 'Many'; readonly inner: Synopsis; readonly min: number; readonly max: number }

const NOTHING: Synopsis = { _tag: 'All', items: [] }

const isNothing = (synopsis: Synopsis): boolean => synopsis._tag === 'All' && synopsis.items.length === 0

export const isPositional = (synopsis: Synopsis): boolean =>
  synopsis._tag === 'Leaf'
    ? !('names' in synopsis.node)
    : 'items' in synopsis
      ? synopsis.items.some(isPositional)
      : isPositional(synopsis.inner)

export const membersOf = (synopsis: Synopsis): ReadonlyArray<Synopsis> =>
  synopsis._tag === 'All' ? synopsis.items : [synopsis]

/** Options come first, as they do in argparse. */
export const joined = (_tag: 'All' | 'Any', members: ReadonlyArray<Synopsis>): Synopsis => {
  const options: Synopsis[] = []
  const positionals: Synopsis[] = []
  const add = (member: Synopsis): void => {
    if ('items' in member && member._tag === _tag) member.items.forEach(add)
    else if (!isNothing(member)) (isPositional(member) ? positionals : options).push(member)
  }
  members.forEach(add)
  const items = options.concat(positionals)
  return items.length > 1 ? { _tag, items } : (items[0] ?? NOTHING)
}

const isOptional = (synopsis: Synopsis): boolean =>
  synopsis._tag === 'Maybe' || (synopsis._tag === 'All' && synopsis.items.every(isOptional))

export const maybe = (inner: Synopsis): Synopsis => (isOptional(inner) ? inner : { _tag: 'Maybe', inner })

const required = (synopsis: Synopsis): Synopsis => (synopsis._tag === 'Maybe' ? synopsis.inner : synopsis)

const many = (round: Synopsis, min: number, max: number): Synopsis => {
  if (isNothing(round) || !(max >= 1)) return NOTHING
  const inner = required(round)
  // argparse shows `append` as it shows `store`.
  const once = max === 1 || (inner._tag === 'Leaf' && !isPositional(inner))
  const repeated: Synopsis = once ? inner : { _tag: 'Many', inner, min: Math.max(min, 1), max }
  return min > 0 ? repeated : maybe(repeated)
}

export const isShown = (leaf: Leaf): boolean =>
  !leaf.notes.hidden && leaf.node._tag !== 'Unrecognized' && !isNameless(leaf)

export const shownAs = (leaf: Leaf): Leaf | undefined => (isShown(leaf) ? leaf : undefined)

/** Whether a shape that shows nothing would accept an empty line. A hidden branch leaves its choice required. */
const isEmpty = (shape: Shape): boolean =>
  shape._tag === 'Product'
    ? shape.parts.every(isEmpty)
    : shape._tag === 'Fallback' || ('inner' in shape && isEmpty(shape.inner))

export const synopsisOf = (shape: Shape, keep: (leaf: Leaf) => Leaf | undefined = shownAs): Synopsis => {
  switch (shape._tag) {
    case 'Leaf': {
      const leaf = keep(shape)
      return !leaf ? NOTHING : isRequired(leaf) || isPositional(leaf) ? leaf : maybe(leaf)
    }
    case 'Product':
      return joined(
        'All',
        shape.parts.map((each) => synopsisOf(each, keep)),
      )
    case 'Choice': {
      const branches = shape.branches.map((each) => synopsisOf(each, keep))
      const choice = joined('Any', branches.map(required))
      return branches.some(({ _tag }) => _tag === 'Maybe') || shape.branches.some(isEmpty) ? maybe(choice) : choice
    }
    case 'Fallback':
      return maybe(synopsisOf(shape.inner, keep))
    case 'Repeat':
      return many(synopsisOf(shape.inner, keep), shape.min, shape.max)
    default:
      return synopsisOf(shape.inner, keep)
  }
}
