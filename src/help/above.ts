// What the commands above one have that can be used with it.

import type { Inherited, Outline } from '../outline/outline.js'
import { childrenOf, leavesOf, mapChildren, type Shape } from '../outline/shape.js'

/** A command above, with its shape cut down to the branches that lead to the next command. */
interface Above {
  readonly owner: Outline
  readonly shape: Shape
}

const mounts = (shape: Shape, next: Outline): boolean =>
  shape._tag === 'Leaf'
    ? shape.node._tag === 'Subcommands' && shape.node.commands.includes(next.command)
    : childrenOf(shape).some((child) => mounts(child, next))

const leadingTo = (shape: Shape, next: Outline): Shape => {
  if (!mounts(shape, next)) return shape
  // Once the subcommand is on the line, what is optional together with it is there too.
  if (shape._tag === 'Fallback') return leadingTo(shape.inner, next)
  const kept =
    shape._tag === 'Choice' ? { ...shape, branches: shape.branches.filter((each) => mounts(each, next)) } : shape
  return mapChildren(kept, (child) => leadingTo(child, next))
}

/** The outermost comes first. */
export const commandsAbove = (next: Outline): ReadonlyArray<Above> => {
  const owner = next.parent
  return owner ? [...commandsAbove(owner), { owner, shape: leadingTo(owner.shape, next) }] : []
}

/**
 * The options that a command inherits, and then the settings. A setting has no name to inherit, but the command's user
 * needs to know of it.
 */
export const usableAbove = (outline: Outline): ReadonlyArray<Inherited> => {
  const usable = commandsAbove(outline).flatMap(({ owner, shape }) =>
    leavesOf(shape).map((leaf) => ({ leaf, original: leaf, owner })),
  )
  const originals = new Set(usable.map(({ original }) => original))
  return [
    ...outline.inherited.filter(({ original }) => originals.has(original)),
    ...usable.filter(({ leaf }) => leaf.node._tag === 'Setting' && leaf.notes.inherited),
  ]
}
