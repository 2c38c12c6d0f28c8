// The normal form that every interpreter walks. Nested products are one product, nested choices are one choice, and
// annotations have sunk to the leaves.

import type { Either } from 'fp-ts/lib/Either.js'
import type { Building, Default, Group, LeafNode, Node, Repetition } from '../description/tree.js'

export type Shape =
  | Leaf
  | { readonly _tag: 'Product'; readonly parts: ReadonlyArray<Shape>; readonly joins: ReadonlyArray<Join> }
  | { readonly _tag: 'Choice'; readonly branches: ReadonlyArray<Shape>; readonly id: number }
  | ({ readonly _tag: 'Fallback'; readonly inner: Shape } & Default)
  | ({ readonly _tag: 'Repeat'; readonly inner: Shape } & Repetition)
  /** Its `inner` is a product, whose first part is the eager parser under a `Fallback`. The rest is the main parser. */
  | { readonly _tag: 'Unless'; readonly inner: Shape }
  | { readonly _tag: 'Map'; readonly inner: Shape; readonly f: (a: unknown) => unknown }
  | { readonly _tag: 'Validate'; readonly inner: Shape; readonly f: (a: unknown) => Either<string, unknown> }
  | { readonly _tag: 'Sourced'; readonly inner: Shape }

export type Choice = Extract<Shape, { _tag: 'Choice' }>

export type Repeat = Extract<Shape, { _tag: 'Repeat' }>

export interface Leaf {
  readonly _tag: 'Leaf'
  readonly node: LeafNode
  /** The names that it was given. A positional has none. */
  readonly written: ReadonlyArray<string>
  /** The names that it answers to: with a toggle's negatives, and without those that another option has taken. */
  readonly names: ReadonlyArray<string>
  readonly notes: Notes
}

/** What the nodes above a leaf say about it. */
export interface Notes {
  readonly group: Group | undefined
  readonly hidden: boolean
  readonly inherited: boolean
  /** The upper bound of the nearest repetition around it, if there is one. */
  readonly maxRounds: number | undefined
  /** It is one of the options of a `last`, so it may be typed many times, yet stands for one value. */
  readonly lastWins: boolean
  /** A command line can do without it: it is in a choice, a fallback, or a repetition that may be empty. */
  readonly relaxed: boolean
  /** It is in a branch of a choice. */
  readonly branched: boolean
  /** A secret in another branch has one of its names. `isSecret` is the one to ask. */
  readonly sharesSecretName: boolean
  /** The fallback around it, unless a product or a choice comes between. Its default is then this leaf's own. */
  readonly fallback: Extract<Node, { _tag: 'Fallback' }> | undefined
  /** The prefixes that it stands under, the outermost first. Its node has them in its names already. */
  readonly prefixes: ReadonlyArray<string>
  /** How many `lazy` parsers it stands in. */
  readonly lazies: number
}

/** One of the written products, in postfix order: once `after` parts are in, it replaces the last `arity` results. */
export interface Join extends Building {
  readonly after: number
  readonly arity: number
}

export const childrenOf = (shape: Shape): ReadonlyArray<Shape> => {
  if (shape._tag === 'Leaf') return []
  return shape._tag === 'Product' ? shape.parts : shape._tag === 'Choice' ? shape.branches : [shape.inner]
}

/** The same shape, with `f` applied to each of its children. */
export const mapChildren = (shape: Shape, f: (child: Shape) => Shape): Shape => {
  if (shape._tag === 'Leaf') return shape
  if (shape._tag === 'Product') return { ...shape, parts: shape.parts.map(f) }
  return shape._tag === 'Choice' ? { ...shape, branches: shape.branches.map(f) } : { ...shape, inner: f(shape.inner) }
}

/** A shape's leaves, in written order. */
export const leavesOf = (root: Shape): ReadonlyArray<Leaf> => {
  const leaves: Leaf[] = []
  const visit = (shape: Shape): void => {
    if (shape._tag === 'Leaf') leaves.push(shape)
    else for (const child of childrenOf(shape)) visit(child)
  }
  visit(root)
  return leaves
}

/** The repetitions around each leaf, the outermost first. A `last` is among them. */
export const repetitionsIn = (root: Shape): ReadonlyMap<Leaf, ReadonlyArray<Repeat>> => {
  const byLeaf = new Map<Leaf, ReadonlyArray<Repeat>>()
  const visit = (shape: Shape, around: ReadonlyArray<Repeat>): void => {
    if (shape._tag === 'Leaf') byLeaf.set(shape, around)
    for (const child of childrenOf(shape)) visit(child, shape._tag === 'Repeat' ? [...around, shape] : around)
  }
  visit(root, [])
  return byLeaf
}
