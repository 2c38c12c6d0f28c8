// The normal form that every interpreter walks. Nested products are one product, nested choices are one choice, and
// annotations have sunk to the leaves. Chains are unrolled in loops, so their length never meets the stack.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Build, Group, LeafNode, Node } from './tree.js'

export type Shape =
  | Leaf
  | { readonly _tag: 'Product'; readonly parts: ReadonlyArray<Shape>; readonly joins: ReadonlyArray<Join> }
  | { readonly _tag: 'Choice'; readonly branches: ReadonlyArray<Shape>; readonly id: number }
  | { readonly _tag: 'Fallback'; readonly inner: Shape; readonly value: unknown; readonly shown: boolean }
  | { readonly _tag: 'Repeat'; readonly inner: Shape; readonly min: number; readonly max: number }
  | { readonly _tag: 'Map'; readonly inner: Shape; readonly f: (a: unknown) => unknown }
  | { readonly _tag: 'Validate'; readonly inner: Shape; readonly f: (a: unknown) => Either<string, unknown> }
  | { readonly _tag: 'Sourced'; readonly inner: Shape }

export interface Leaf {
  readonly _tag: 'Leaf'
  readonly node: LeafNode
  /** The names that it answers to. A positional has none. */
  readonly names: ReadonlyArray<string>
  readonly notes: Notes
}

/** What the nodes above a leaf say about it. */
export interface Notes {
  readonly group?: Group | undefined
  readonly hidden?: boolean
  readonly inherited?: boolean
  /** The most rounds of the nearest repetition around it. */
  readonly rounds?: number
  /** A command line can do without it: it is in a choice, a fallback, or a repetition that may be empty. */
  readonly relaxed?: boolean
  /** It is in a branch of a choice. */
  readonly branched?: boolean
  /** The fallback that stands for this leaf alone. */
  readonly fallback?: { readonly value: unknown; readonly shown: boolean } | undefined
}

/** One of the written products, in postfix order: once `after` parts are in, it replaces the last `arity` results. */
export interface Join {
  readonly after: number
  readonly arity: number
  readonly build: Build
}

export interface NormalForm {
  readonly shape: Shape
  readonly groups: ReadonlyArray<Group>
  /** Whether something was cut off at `MAX_DEPTH`. */
  readonly tooDeep: boolean
}

/** Interpreters recurse once for each level that flattening leaves, so this bounds their use of the stack. */
const MAX_DEPTH = 1000

/** The functions still to apply to a result, innermost first. */
type Maps = { readonly f: (a: unknown) => unknown; readonly outer: Maps } | undefined

/** A node with its maps and annotations peeled off. */
interface Core {
  readonly node: Exclude<Node, { _tag: 'Map' | 'Annotated' }>
  readonly notes: Notes
  readonly maps: Maps
}

const applyAll = (maps: Maps, start: unknown): unknown => {
  let value = start
  for (let next = maps; next; next = next.outer) value = next.f(value)
  return value
}

const mapped = (inner: Shape, maps: Maps): Shape =>
  maps ? { _tag: 'Map', inner, f: maps.outer ? (value) => applyAll(maps, value) : maps.f } : inner

const namesOf = (node: LeafNode): ReadonlyArray<string> => {
  if (node._tag !== 'Toggle') return 'names' in node ? node.names : []
  return node.names.flatMap((name) => (name.startsWith('--') ? [name, `--no-${name.slice(2)}`] : [name]))
}

export const normalise = (root: Node): NormalForm => {
  const groups = new Set<Group>()
  let choices = 0
  let tooDeep = false

  const peel = (start: Node, outerNotes: Notes, outerMaps?: Maps): Core => {
    let node = start
    let notes = outerNotes
    let maps = outerMaps
    for (; node._tag === 'Map' || node._tag === 'Annotated'; node = node.inner) {
      if (node._tag === 'Map') maps = { f: node.f, outer: maps }
      else notes = typeof node.note === 'string' ? { ...notes, [node.note]: true } : { ...notes, group: node.note }
      if (notes.group && !notes.hidden && node._tag === 'Annotated') groups.add(notes.group)
    }
    return { node, notes, maps }
  }

  const product = (start: Core, depth: number): Shape => {
    const parts: Shape[] = []
    const joins: Join[] = []
    const todo: Array<() => void> = []
    const visit = (core: Core): void => {
      const { node, notes, maps } = core
      if (node._tag !== 'Product') return void parts.push(shapeOf(core, depth))
      const build: Build = maps ? (results, from) => applyAll(maps, node.build(results, from)) : node.build
      const inner = notes.fallback ? { ...notes, fallback: undefined } : notes
      todo.push(() => joins.push({ after: parts.length, arity: node.parts.length, build }))
      for (const part of node.parts.toReversed()) todo.push(() => visit(peel(part, inner)))
    }
    visit(start)
    while (todo.length > 0) todo.pop()?.()
    return { _tag: 'Product', parts, joins }
  }

  const choice = (start: Core, depth: number): Shape => {
    const id = choices++
    const branches: Shape[] = []
    const todo: Array<() => void> = []
    let hadZero = false
    const visit = (core: Core): void => {
      const { node, notes, maps } = core
      if (node._tag !== 'Choice') return void branches.push(shapeOf(core, depth))
      hadZero ||= node.branches.length === 0
      const inner = { ...notes, relaxed: true, branched: true, fallback: undefined }
      for (const branch of node.branches.toReversed()) todo.push(() => visit(peel(branch, inner, maps)))
    }
    visit(start)
    while (todo.length > 0) todo.pop()?.()
    // `zero` leaves no trace, but a choice written with one branch keeps argparse's wording for such a group.
    return (hadZero && branches.length === 1 && branches[0]) || { _tag: 'Choice', branches, id }
  }

  const wrapper = (node: Extract<Core['node'], { inner: Node }>, notes: Notes, depth: number): Shape => {
    const inner =
      node._tag === 'Fallback'
        ? { ...notes, relaxed: true, fallback: notes.fallback ?? node }
        : node._tag === 'Repeat'
          ? { ...notes, rounds: node.max, relaxed: notes.relaxed || node.min === 0 }
          : notes
    return { ...node, inner: shapeOf(peel(node.inner, inner), depth) }
  }

  const shapeOf = (core: Core, depth: number): Shape => {
    const { node, notes, maps } = core
    tooDeep ||= depth > MAX_DEPTH
    if (depth > MAX_DEPTH) return { _tag: 'Product', parts: [], joins: [] }
    if (node._tag === 'Product') return product(core, depth + 1)
    if (node._tag === 'Choice') return choice(core, depth + 1)
    if ('inner' in node) return mapped(wrapper(node, notes, depth + (maps ? 2 : 1)), maps)
    return mapped({ _tag: 'Leaf', node, names: namesOf(node), notes }, maps)
  }

  const shape = shapeOf(peel(root, {}), 0)
  return { shape, groups: [...groups], tooDeep }
}

export const childrenOf = (shape: Shape): ReadonlyArray<Shape> => {
  if (shape._tag === 'Leaf') return []
  return shape._tag === 'Product' ? shape.parts : shape._tag === 'Choice' ? shape.branches : [shape.inner]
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
