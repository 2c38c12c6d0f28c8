// What a usage line says, as the parts between which it may be broken.

import { isLong } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { childrenOf, type Leaf, type Shape } from '../outline/shape.js'
import { paint, type ResolvedStyle, resolveStyle, startColor } from '../text/style.js'
import { commandsAbove } from './above.js'
import { hasSeveralMetavars, metavarOf, operandOf } from './metavars.js'
import { hasPositional, joined, leafInUsage, maybe, membersOf, type Synopsis, synopsisOf } from './synopsis.js'

export type Parts = ReadonlyArray<string>

export interface UsageParts {
  readonly options: Parts
  readonly positionals: Parts
}

/** More copies of a metavar than this would tell nobody anything. */
const MOST_COPIES = 100

/** Brackets for optional words nest no deeper than this. */
const MOST_BRACKETS = 3

const optionPart = (leaf: Leaf, outline: Outline, style: ResolvedStyle): string => {
  if (leaf.node._tag === 'Toggle') return paint(style, 'shortInUsage', leaf.names.join(' | '))
  const name = leaf.names[0] ?? ''
  const role = style.color && isLong(name) ? 'longInUsage' : 'shortInUsage'
  const operand = operandOf(leaf, outline)
  if (operand === undefined) return paint(style, role, name)
  // argparse doesn't end the name's colour, since its colour for values replaces all of it. Another theme's may not.
  const start = style.theme ? paint(style, role, name + operand.joint) : startColor(style, role) + name + operand.joint
  return start + paint(style, 'valueInUsage', operand.values)
}

/** From `min` to `max` words for one argument: `a a [a [a]]`, or `a [a ...]` where many more may follow. */
const wordsText = (leaf: Leaf, min: number, max: number, outline: Outline): string => {
  const nth = (index: number): string => metavarOf(leaf, outline, index)
  const optionalFrom = (index: number): string => {
    if (index >= max) return ''
    return max - min > MOST_BRACKETS ? ` [${nth(index)} ...]` : ` [${nth(index)}${optionalFrom(index + 1)}]`
  }
  return Array.from({ length: min }, (_, index) => nth(index)).join(' ') + optionalFrom(min)
}

/**
 * One positional, perhaps optional or repeated, in argparse's notation. Anything else gives nothing. `isEnclosed` says
 * that it already stands in brackets or among alternatives.
 */
const positionalText = (synopsis: Synopsis, outline: Outline, isEnclosed: boolean): string | undefined => {
  if (synopsis._tag === 'Maybe') {
    const { inner } = synopsis
    const text = positionalText(inner, outline, true)
    // argparse puts no brackets around subcommands or the rest of the line.
    return text === undefined || (inner._tag === 'Leaf' && inner.node._tag !== 'Argument') ? text : `[${text}]`
  }
  const { inner: leaf, min, max } = synopsis._tag === 'Many' ? synopsis : { inner: synopsis, min: 1, max: 1 }
  if (leaf._tag !== 'Leaf') return undefined
  const { node } = leaf
  if (node._tag === 'Rest') return node.info.afterDashes ? `[-- ${metavarOf(leaf, outline)} ...]` : '...'
  const isAnyNumber = isEnclosed && min === 1 && max === Infinity && !hasSeveralMetavars(leaf)
  return node._tag !== 'Argument' || isAnyNumber || min > MOST_COPIES
    ? `${metavarOf(leaf, outline)} ...`
    : wordsText(leaf, min, max, outline)
}

/** Puts one text before the first part, and another after the last. */
const enclosed = (open: string, parts: Parts, close: string): Parts => {
  const copy = parts.slice()
  copy[0] = open + copy[0]
  copy[copy.length - 1] += close
  return copy
}

const hasTwoNames = (synopsis: Synopsis): boolean =>
  synopsis._tag === 'Leaf' && synopsis.node._tag === 'Toggle' && synopsis.names.length > 1

/** The bar between a toggle's names would seem to part the whole group. */
const groupParts = (items: ReadonlyArray<Synopsis>, outline: Outline, style: ResolvedStyle): Parts =>
  items.flatMap((item) =>
    hasTwoNames(item) ? enclosed('(', partsOf(item, outline, style), ')') : partsOf(item, outline, style),
  )

const choiceParts = (items: ReadonlyArray<Synopsis>, outline: Outline, style: ResolvedStyle): Parts =>
  items.flatMap((item, index) =>
    enclosed('', partsOf(item, outline, style, true), index < items.length - 1 ? ' |' : ''),
  )

/** From `min` to `max` uses of a group: `a b [a b]`, or `a b (a b)...` where many more may follow. */
const repeatedParts = (group: Synopsis, min: number, max: number, outline: Outline, style: ResolvedStyle): Parts => {
  const bare = partsOf(group, outline, style, true)
  const once = group._tag === 'Any' || hasTwoNames(group) ? enclosed('(', bare, ')') : bare
  const copies = (count: number): Parts => Array.from({ length: count }, () => once).flat()
  const upTo = (count: number): Parts =>
    count < 1 ? [] : enclosed('[', count < 2 ? bare : once.concat(upTo(count - 1)), ']')
  if (max - min <= MOST_BRACKETS && max * bare.length <= MOST_COPIES) return copies(min).concat(upTo(max - min))
  if (min === 0) return enclosed('[', bare, ']...')
  return copies(min * bare.length <= MOST_COPIES ? min - 1 : 0).concat(enclosed('(', bare, ')...'))
}

const partsOf = (synopsis: Synopsis, outline: Outline, style: ResolvedStyle, isEnclosed = false): Parts => {
  const positional = hasPositional(synopsis) ? positionalText(synopsis, outline, isEnclosed) : undefined
  if (positional !== undefined) return [paint(style, 'shortInUsage', positional)]
  switch (synopsis._tag) {
    case 'Leaf':
      return [optionPart(synopsis, outline, style)]
    case 'Maybe':
      return synopsis.inner._tag === 'Many' && synopsis.inner.min === 1
        ? repeatedParts(synopsis.inner.inner, 0, synopsis.inner.max, outline, style)
        : enclosed('[', partsOf(synopsis.inner, outline, style, true), ']')
    case 'Many':
      return repeatedParts(synopsis.inner, synopsis.min, synopsis.max, outline, style)
    case 'All':
      return groupParts(synopsis.items, outline, style)
    case 'Any': {
      const parts = choiceParts(synopsis.items, outline, style)
      return isEnclosed ? parts : enclosed('(', parts, ')')
    }
  }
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
  return [progOf(parent), ...partsOf(joined('All', before), parent, resolveStyle()), command.name].join(' ')
}

/** Inherited options keep their shape, but none is required here: it may have stood before the subcommand. */
const inheritedOf = (outline: Outline): ReadonlyArray<Synopsis> => {
  const here = new Map(outline.inherited.map(({ original, leaf }) => [original, leafInUsage(leaf)]))
  return commandsAbove(outline)
    .flatMap(({ shape }) => membersOf(synopsisOf(shape, (leaf) => here.get(leaf))))
    .map(maybe)
}

export const usagePartsOf = (outline: Outline, style: ResolvedStyle): UsageParts => {
  const own = membersOf(synopsisOf(outline.shape, leafInUsage))
  const options: string[] = []
  const positionals: string[] = []
  for (const item of own.concat(inheritedOf(outline))) {
    const parts = hasPositional(item) ? positionals : options
    for (const part of partsOf(item, outline, style)) parts.push(part)
  }
  return { options, positionals }
}
