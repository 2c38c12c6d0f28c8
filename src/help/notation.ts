// Writes a synopsis in the notation of a usage line, as the parts between which the line may be broken.

import { hasNegatives } from '../outline/leaf-kinds.js'
import { isLong } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { paint, type ResolvedStyle, startColor } from '../text/style.js'
import { commandMetavarOf, hasSeveralMetavars, metavarOf, operandOf } from './metavars.js'
import { hasPositional, type Synopsis } from './synopsis.js'
import { foldedNamesOf } from './terms.js'

export type Parts = ReadonlyArray<string>

/** More copies of a metavar than this would tell nobody anything. */
const MOST_COPIES = 100

/** Brackets for optional words nest no deeper than this. */
const MOST_BRACKETS = 3

const optionPart = (leaf: Leaf, outline: Outline, style: ResolvedStyle): string => {
  if (hasNegatives(leaf.node)) {
    if (!outline.layout.modern) return paint(style, 'shortInUsage', leaf.names.join(' | '))
    const names = foldedNamesOf(leaf)
    return paint(style, 'longInUsage', names.find(isLong) ?? names[0] ?? '')
  }
  const name = leaf.names[0] ?? ''
  const role = style.color && isLong(name) ? 'longInUsage' : 'shortInUsage'
  const operand = operandOf(leaf, outline)
  if (operand === undefined) return paint(style, role, name)
  // argparse doesn't end the name's colour, since its colour for values replaces all of it. Another theme's may not.
  const start = style.theme ? paint(style, role, name + operand.joint) : startColor(style, role) + name + operand.joint
  return start + paint(style, 'valueInUsage', operand.values)
}

/** From `min` to `max` words for one argument: `a a [a [a]]`, or `a [a ...]` where many more may follow. */
const repeatedMetavars = (leaf: Leaf, min: number, max: number, outline: Outline): string => {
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
const positionalText = (
  synopsis: Synopsis,
  outline: Outline,
  style: ResolvedStyle,
  isEnclosed: boolean,
): string | undefined => {
  const { modern } = outline.layout
  if (synopsis._tag === 'Maybe') {
    const { inner } = synopsis
    const text = positionalText(inner, outline, style, true)
    // argparse puts no brackets around subcommands or the rest of the line.
    const isBare = inner._tag === 'Leaf' && (modern ? inner.node._tag === 'Rest' : inner.node._tag !== 'Argument')
    return text === undefined || isBare ? text : `[${text}]`
  }
  const { inner: leaf, min, max } = synopsis._tag === 'Many' ? synopsis : { inner: synopsis, min: 1, max: 1 }
  if (leaf._tag !== 'Leaf') return undefined
  const { node } = leaf
  const name = commandMetavarOf(leaf, outline, style.messages) ?? metavarOf(leaf, outline)
  if (node._tag === 'Rest') return node.info.afterDashes ? `[-- ${name} ...]` : modern ? `[${name} ...]` : '...'
  const isAnyNumber = isEnclosed && min === 1 && max === Infinity && !hasSeveralMetavars(leaf)
  return node._tag !== 'Argument' || isAnyNumber || min > MOST_COPIES
    ? `${name} ...`
    : repeatedMetavars(leaf, min, max, outline)
}

/** Puts one text before the first part, and another after the last. */
const enclosed = (open: string, parts: Parts, close: string): Parts => {
  const copy = parts.slice()
  copy[0] = open + copy[0]
  copy[copy.length - 1] += close
  return copy
}

const hasTwoNames = (synopsis: Synopsis, { layout }: Outline): boolean =>
  !layout.modern && synopsis._tag === 'Leaf' && hasNegatives(synopsis.node) && synopsis.names.length > 1

/** The bar between a toggle's names would seem to part the whole group. */
const groupParts = (items: ReadonlyArray<Synopsis>, outline: Outline, style: ResolvedStyle): Parts =>
  items.flatMap((item) =>
    hasTwoNames(item, outline)
      ? enclosed('(', notationOf(item, outline, style), ')')
      : notationOf(item, outline, style),
  )

const choiceParts = (items: ReadonlyArray<Synopsis>, outline: Outline, style: ResolvedStyle): Parts =>
  items.flatMap((item, index) =>
    enclosed('', notationOf(item, outline, style, true), index < items.length - 1 ? ' |' : ''),
  )

/** From `min` to `max` uses of a group: `a b [a b]`, or `a b (a b)...` where many more may follow. */
const repeatedParts = (group: Synopsis, min: number, max: number, outline: Outline, style: ResolvedStyle): Parts => {
  const bare = notationOf(group, outline, style, true)
  const once = group._tag === 'Any' || hasTwoNames(group, outline) ? enclosed('(', bare, ')') : bare
  const copies = (count: number): Parts => Array.from({ length: count }, () => once).flat()
  const upTo = (count: number): Parts =>
    count < 1 ? [] : enclosed('[', count < 2 ? bare : once.concat(upTo(count - 1)), ']')
  if (max - min <= MOST_BRACKETS && max * bare.length <= MOST_COPIES) return copies(min).concat(upTo(max - min))
  if (min === 0) return enclosed('[', bare, ']...')
  return copies(min * bare.length <= MOST_COPIES ? min - 1 : 0).concat(enclosed('(', bare, ')...'))
}

export const notationOf = (synopsis: Synopsis, outline: Outline, style: ResolvedStyle, isEnclosed = false): Parts => {
  const positional = hasPositional(synopsis) ? positionalText(synopsis, outline, style, isEnclosed) : undefined
  if (positional !== undefined) return [paint(style, 'shortInUsage', positional)]
  switch (synopsis._tag) {
    case 'Leaf':
      return [optionPart(synopsis, outline, style)]
    case 'Maybe':
      return synopsis.inner._tag === 'Many' && synopsis.inner.min === 1
        ? repeatedParts(synopsis.inner.inner, 0, synopsis.inner.max, outline, style)
        : enclosed('[', notationOf(synopsis.inner, outline, style, true), ']')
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
