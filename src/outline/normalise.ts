// From the written tree to its normal form. Chains are unrolled in loops, so their length never meets the stack.

import type { Build, Group, LeafNode, Node } from '../description/tree.js'
import { castTo } from '../support/cast.js'
import { hasNegatives } from './leaf-kinds.js'
import { needsInput } from './needs-input.js'
import { dropTakenNegatives, withNegatives } from './negatives.js'
import { withPrefixes } from './prefixes.js'
import type { Join, Leaf, Notes, Shape } from './shape.js'

export interface NormalForm {
  readonly shape: Shape
  /** In written order. */
  readonly leaves: ReadonlyArray<Leaf>
  readonly groups: ReadonlyArray<Group>
  /** Whether something was cut off at `MAX_DEPTH`. */
  readonly tooDeep: boolean
}

/** What the walk has collected so far. */
interface Collected {
  readonly leaves: Leaf[]
  readonly groups: Set<Group>
  choices: number
  tooDeep: boolean
}

/** Interpreters recurse once for each level that flattening leaves, so this bounds their use of the stack. */
const MAX_DEPTH = 1000

const NO_NOTES: Notes = {
  group: undefined,
  hidden: false,
  inherited: false,
  maxRounds: undefined,
  lastWins: false,
  relaxed: false,
  branched: false,
  sharesSecretName: false,
  fallback: undefined,
  prefixes: [],
  lazies: 0,
}

/** Stands in for whatever is cut off at `MAX_DEPTH`. */
const NOTHING: Node = { _tag: 'Product', parts: [], build: () => undefined }

/** The functions still to apply to a result, innermost first. */
type Maps = { readonly f: (a: unknown) => unknown; readonly outer: Maps } | undefined

/** A node with its maps and annotations taken off. */
interface Unwrapped {
  readonly node: Exclude<Node, { _tag: 'Map' | 'Annotated' | 'Lazy' }>
  readonly notes: Notes
  readonly maps: Maps
}

type NodeWithTag<Tag> = Extract<Node, { _tag: Tag }>

/** A product whose parts from `next` on are still to be visited. */
interface UnfinishedProduct extends Unwrapped {
  readonly node: NodeWithTag<'Product'>
  next: number
}

const applyAll = (maps: Maps, start: unknown): unknown => {
  let value = start
  for (let next = maps; next; next = next.outer) value = next.f(value)
  return value
}

const mapped = (inner: Shape, maps: NonNullable<Maps>): Shape => ({
  _tag: 'Map',
  inner,
  f: maps.outer ? (value) => applyAll(maps, value) : maps.f,
})

const mappedBuild =
  (build: Build, maps: Maps): Build =>
  (results, from, rankOfField) =>
    applyAll(maps, build(results, from, rankOfField))

const notesUnder = (outer: Notes, { note }: NodeWithTag<'Annotated'>, collected: Collected): Notes => {
  if (typeof note === 'object' && 'prefix' in note) return { ...outer, prefixes: [...outer.prefixes, note.prefix] }
  const notes = typeof note === 'string' ? { ...outer, [note]: true } : { ...outer, group: note }
  if (notes.group && !notes.hidden) collected.groups.add(notes.group)
  return notes
}

const unwrap = (start: Node, outerNotes: Notes, outerMaps: Maps, collected: Collected): Unwrapped => {
  let node = start
  let notes = outerNotes
  let maps = outerMaps
  for (;;) {
    if (node._tag === 'Map') {
      maps = { f: node.f, outer: maps }
      node = node.inner
    } else if (node._tag === 'Annotated') {
      notes = notesUnder(notes, node, collected)
      node = node.inner
    } else if (node._tag === 'Lazy') {
      // A lazy parser that holds itself would unfold for ever.
      notes = { ...notes, lazies: notes.lazies + 1 }
      collected.tooDeep ||= notes.lazies > MAX_DEPTH
      node = collected.tooDeep ? NOTHING : node.force()
    } else return { node, notes, maps }
  }
}

const startProduct = (node: NodeWithTag<'Product'>, { notes, maps }: Unwrapped): UnfinishedProduct => ({
  node,
  notes: notes.fallback ? { ...notes, fallback: undefined } : notes,
  maps,
  next: 0,
})

/**
 * Makes one product of nested ones. `tuple(a, tuple(b, c))` has the parts `a`, `b` and `c`, and two joins: the first makes
 * the inner tuple of two results, and the second the outer one.
 */
const flatProductOf = (start: UnfinishedProduct, depth: number, collected: Collected): Shape => {
  const parts: Shape[] = []
  const joins: Join[] = []
  const outer: UnfinishedProduct[] = []
  for (let product: UnfinishedProduct | undefined = start; product; ) {
    const { node, notes, maps }: UnfinishedProduct = product
    if (product.next < node.parts.length) {
      const unwrapped = unwrap(castTo(node.parts[product.next++]), notes, undefined, collected)
      if (unwrapped.node._tag === 'Product') {
        outer.push(product)
        product = startProduct(unwrapped.node, unwrapped)
      } else parts.push(shapeOf(unwrapped, depth, collected))
    } else {
      const build = maps ? mappedBuild(node.build, maps) : node.build
      joins.push({
        after: parts.length,
        arity: node.parts.length,
        build,
        keys: node.keys,
        asksForRanks: node.asksForRanks,
      })
      product = outer.pop()
    }
  }
  return { _tag: 'Product', parts, joins }
}

/** Makes one choice of nested ones. A map around an inner choice moves onto each of its branches. */
const flatChoiceOf = (start: Unwrapped, depth: number, collected: Collected): Shape => {
  const id = collected.choices++
  const branches: Shape[] = []
  const todo = [() => start]
  let hadZero = false
  for (let next = todo.pop(); next; next = todo.pop()) {
    const unwrapped = next()
    const { node, notes, maps } = unwrapped
    if (node._tag === 'Choice') {
      hadZero ||= node.branches.length === 0
      // The options of a `last` stand for one value, so they share its default.
      const inner = { ...notes, relaxed: true, branched: true, fallback: notes.lastWins ? notes.fallback : undefined }
      for (const branch of node.branches.toReversed()) todo.push(() => unwrap(branch, inner, maps, collected))
    } else branches.push(shapeOf(unwrapped, depth, collected))
  }
  // `zero` leaves no trace, but a choice written with one branch keeps argparse's wording for such a group.
  return (hadZero && branches.length === 1 && branches[0]) || { _tag: 'Choice', branches, id }
}

/** A node with one child. What it says about the leaves below it goes into their notes. */
const wrapperOf = (
  node: Extract<Unwrapped['node'], { inner: Node }>,
  outer: Notes,
  depth: number,
  collected: Collected,
): Shape => {
  const notes = { ...outer }
  if (node._tag === 'Fallback') notes.fallback ??= node
  if (node._tag === 'Repeat') {
    notes.lastWins = node.lastWins && (outer.maxRounds === undefined || outer.lastWins)
    notes.maxRounds = node.max
  }
  notes.relaxed ||= node._tag === 'Fallback' || (node._tag === 'Repeat' && node.min === 0)
  const inner = shapeOf(unwrap(node.inner, notes, undefined, collected), depth, collected)
  // A `last` needs input only where the choice of its options would.
  return node._tag === 'Repeat' && node.lastWins && !needsInput(inner) ? { ...node, inner, min: 0 } : { ...node, inner }
}

const leafOf = (declared: LeafNode, notes: Notes, collected: Collected): Leaf => {
  const node = withPrefixes(declared, notes.prefixes)
  const given = 'names' in node ? node.names : []
  const written = typeof given === 'string' ? [given] : given
  const names = hasNegatives(node) ? withNegatives(written) : written
  const leaf: Leaf = { _tag: 'Leaf', node, written, names, notes }
  collected.leaves.push(leaf)
  return leaf
}

const shapeOf = (unwrapped: Unwrapped, depth: number, collected: Collected): Shape => {
  const { node, notes, maps } = unwrapped
  if (depth > MAX_DEPTH) {
    collected.tooDeep = true
    return { _tag: 'Product', parts: [], joins: [] }
  }
  if (node._tag === 'Product') return flatProductOf(startProduct(node, unwrapped), depth + 1, collected)
  if (node._tag === 'Choice') return flatChoiceOf(unwrapped, depth + 1, collected)
  const shape =
    'inner' in node ? wrapperOf(node, notes, depth + (maps ? 2 : 1), collected) : leafOf(node, notes, collected)
  return maps ? mapped(shape, maps) : shape
}

export const normalise = (root: Node): NormalForm => {
  const collected: Collected = { leaves: [], groups: new Set(), choices: 0, tooDeep: false }
  const shape = shapeOf(unwrap(root, NO_NOTES, undefined, collected), 0, collected)
  dropTakenNegatives(collected.leaves)
  return { shape, leaves: collected.leaves, groups: [...collected.groups], tooDeep: collected.tooDeep }
}
