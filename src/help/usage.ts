// What a command's usage line shows, and in which order.

import type { Outline } from '../outline/outline.js'
import { childrenOf, type Shape } from '../outline/shape.js'
import { paint, type ResolvedStyle, resolveStyle } from '../text/style.js'
import { commandsAbove } from './above.js'
import { notationOf, type Parts } from './notation.js'
import {
  combined,
  hasPositional,
  isOptional,
  leafInUsage,
  maybe,
  type Synopsis,
  sequenceOf,
  synopsisOf,
} from './synopsis.js'

export interface Usage {
  /** All that stands before the command's own arguments, with its name. */
  readonly prog: string
  readonly parts: Parts
  /** If the line has to be broken, these start a line of their own. */
  readonly lastParts: Parts
}

/** The parts of the products around a subcommand that stand before it. */
const shapesBefore = (shape: Shape, outline: Outline): ReadonlyArray<Shape> | undefined => {
  if (shape._tag === 'Leaf') {
    return shape.node._tag === 'Subcommands' && shape.node.commands.includes(outline.command) ? [] : undefined
  }
  const children = childrenOf(shape)
  for (const [index, child] of children.entries()) {
    const inner = shapesBefore(child, outline)
    if (inner) return shape._tag === 'Product' ? [...children.slice(0, index), ...inner] : inner
  }
  return undefined
}

/** What a command is called in its own help and errors: its parent, the positionals between them, and its name. */
export const progOf = (outline: Outline): string => {
  const { parent, command } = outline
  if (parent === undefined) return command.name
  const before = (shapesBefore(parent.shape, outline) ?? []).map((shape) =>
    synopsisOf(shape, (leaf) => (hasPositional(leaf) ? leafInUsage(leaf) : undefined)),
  )
  return [progOf(parent), ...notationOf(combined('All', before), parent, resolveStyle()), command.name].join(' ')
}

/** Inherited options keep the shape that their owner gave them. */
const inheritedOf = (outline: Outline): ReadonlyArray<Synopsis> => {
  const here = new Map(outline.inherited.map(({ original, leaf }) => [original, leafInUsage(leaf)]))
  return commandsAbove(outline).flatMap(({ shape }) => sequenceOf(synopsisOf(shape, (leaf) => here.get(leaf))))
}

/** No inherited option is required here: it may have stood before the subcommand. */
const argparseUsageOf = (own: ReadonlyArray<Synopsis>, outline: Outline, style: ResolvedStyle): Usage => {
  const parts: string[] = []
  const lastParts: string[] = []
  for (const item of own.concat(inheritedOf(outline).map(maybe))) {
    const some = hasPositional(item) ? lastParts : parts
    for (const part of notationOf(item, outline, style)) some.push(part)
  }
  return { prog: progOf(outline), parts, lastParts }
}

/** The names of the commands that lead to this one, and between them all that those above require. */
const wholeProgOf = (outline: Outline): string => {
  const above = commandsAbove(outline).flatMap(({ owner, shape }) => {
    const synopsis = synopsisOf(shape, (leaf) => (leaf.node._tag === 'Subcommands' ? undefined : leafInUsage(leaf)))
    const needed = sequenceOf(synopsis).filter((item) => hasPositional(item) || !isOptional(item))
    return [owner.command.name, ...notationOf(combined('All', needed), owner, resolveStyle())]
  })
  return [...above, outline.command.name].join(' ')
}

const isOneOptionalOption = (item: Synopsis): boolean =>
  item._tag === 'Maybe' && item.inner._tag === 'Leaf' && !item.hasPositional

/** `[options]` stands for those that may be left out singly. Every rule between options is still spelled out. */
const modernUsageOf = (own: ReadonlyArray<Synopsis>, outline: Outline, style: ResolvedStyle): Usage => {
  const inherited = inheritedOf(outline).filter(isOptional)
  const items = sequenceOf(combined('All', own.concat(inherited)))
  const spelled = items.filter((item) => !isOneOptionalOption(item))
  const anyOptions = spelled.length < items.length ? [paint(style, 'longInUsage', style.messages.anyOptions)] : []
  const parts = anyOptions.concat(spelled.flatMap((item) => notationOf(item, outline, style)))
  return { prog: wholeProgOf(outline), parts, lastParts: [] }
}

export const usageOf = (outline: Outline, style: ResolvedStyle): Usage =>
  (outline.layout.modern ? modernUsageOf : argparseUsageOf)(
    sequenceOf(synopsisOf(outline.shape, leafInUsage)),
    outline,
    style,
  )
