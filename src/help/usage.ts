// The usage line. It is made of parts, and may be broken only between them.
import { isLong } from '../description/naming.js'
import type { Outline } from '../description/outline.js'
import { childrenOf, type Leaf, type Shape } from '../description/shape.js'
import { cellsOf, spaces, withoutCodes } from './cells.js'
import { hasSeveralMetavars, metavarOf, valuesOf } from './metavars.js'
import { type Look, lookOf, paint } from './style.js'
import { isPositional, joined, maybe, membersOf, type Synopsis, shownAs, synopsisOf } from './synopsis.js'
import { expand } from './template.js'

type Parts = ReadonlyArray<string>

/** More copies of a metavar than this would tell nobody anything. */
const MOST_COPIES = 100

const optionPart = (leaf: Leaf, outline: Outline, look: Look): string => {
  const name = leaf.node._tag === 'Toggle' ? leaf.names.join(' | ') : (leaf.names[0] ?? '')
  const values = valuesOf(leaf, outline)
  if (values === undefined) {
    return paint(look, isLong(name) && leaf.node._tag !== 'Toggle' ? 'longInUsage' : 'shortInUsage', name)
  }
  return (
    look.ink(isLong(name) ? 'longInUsage' : 'shortInUsage') + name + values[0] + paint(look, 'valueInUsage', values[1])
  )
}

/** A positional in argparse's notation. `bare` is for one that already stands in brackets or among alternatives. */
const positionalText = (synopsis: Synopsis, outline: Outline, bare: boolean): string | undefined => {
  if (synopsis._tag === 'Maybe') {
    const text = positionalText(synopsis.inner, outline, true)
    return text === undefined || (synopsis.inner._tag === 'Leaf' && synopsis.inner.node._tag !== 'Argument')
      ? text
      : `[${text}]`
  }
  const { inner: leaf, min, max } = synopsis._tag === 'Many' ? synopsis : { inner: synopsis, min: 1, max: 1 }
  if (leaf._tag !== 'Leaf') return undefined
  const nth = (index: number): string => metavarOf(leaf, outline, index)
  if (leaf.node._tag !== 'Argument') return leaf.node._tag === 'Rest' ? '...' : `${nth(0)} ...`
  if (min > MOST_COPIES || (bare && min === 1 && max === Infinity && !hasSeveralMetavars(leaf))) return `${nth(0)} ...`
  const further = (index: number): string =>
    index >= max ? '' : max - min > 3 ? ` [${nth(index)} ...]` : ` [${nth(index)}${further(index + 1)}]`
  return Array.from({ length: min }, (_, index) => nth(index)).join(' ') + further(min)
}

const enclosed = (open: string, parts: Parts, close: string): Parts =>
  parts.map((part, index) => (index === 0 ? open : '') + part + (index === parts.length - 1 ? close : ''))

const isTwoWay = (synopsis: Synopsis): boolean =>
  synopsis._tag === 'Leaf' && synopsis.node._tag === 'Toggle' && synopsis.names.length > 1

const partsOf = (synopsis: Synopsis, outline: Outline, look: Look, bare = false): Parts => {
  const positional = isPositional(synopsis) ? positionalText(synopsis, outline, bare) : undefined
  if (positional !== undefined) return [paint(look, 'shortInUsage', positional)]
  const inside = (inner: Synopsis): Parts => partsOf(inner, outline, look, true)
  switch (synopsis._tag) {
    case 'Leaf':
      return [optionPart(synopsis, outline, look)]
    case 'All':
      // The bar between a toggle's names would seem to part the whole group.
      return synopsis.items.flatMap((item) =>
        isTwoWay(item) ? enclosed('(', inside(item), ')') : partsOf(item, outline, look),
      )
    case 'Any': {
      const parts = synopsis.items.flatMap((item, index) =>
        enclosed('', inside(item), index < synopsis.items.length - 1 ? ' |' : ''),
      )
      return bare ? parts : enclosed('(', parts, ')')
    }
    case 'Maybe':
      return synopsis.inner._tag === 'Many'
        ? enclosed('[', inside(synopsis.inner.inner), ']...')
        : enclosed('[', inside(synopsis.inner), ']')
    case 'Many':
      return enclosed('(', inside(synopsis.inner), ')...')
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
    synopsisOf(shape, (leaf) => (isPositional(leaf) ? shownAs(leaf) : undefined)),
  )
  return [progOf(parent), ...partsOf(joined('All', before), parent, lookOf()), command.name].join(' ')
}

/** Inherited options keep their shape, but none is required here: it may have stood before the subcommand. */
const inheritedOf = ({ inherited }: Outline): ReadonlyArray<Synopsis> => {
  const here = new Map(inherited.map(({ original, leaf }) => [original, shownAs(leaf)]))
  const owners = [...new Set(inherited.map(({ owner }) => owner))]
  return owners.flatMap(({ shape }) => membersOf(synopsisOf(shape, (leaf) => here.get(leaf)))).map(maybe)
}

/** The parts for the options, and those for the positionals. */
export const usagePartsOf = (outline: Outline, look: Look): readonly [options: Parts, positionals: Parts] => {
  const inherited = inheritedOf(outline)
  const options: string[] = []
  const positionals: string[] = []
  for (const item of [...membersOf(synopsisOf(outline.shape)), ...inherited]) {
    const parts = isPositional(item) ? positionals : options
    for (const part of partsOf(item, outline, look)) parts.push(part)
  }
  return [options, positionals]
}

/** Lines of parts. The first starts at column `first`, and the others at `indent`. */
const packed = (parts: Parts, width: number, indent: number, first: number = indent): Parts => {
  const lines: string[][] = []
  let used = Infinity
  for (const part of parts) {
    const cells = cellsOf(part)
    const line = lines.at(-1)
    if (line && used + 1 + cells <= width) {
      line.push(part)
      used += 1 + cells
    } else {
      lines.push([part])
      used = (line ? indent : first) + cells
    }
  }
  return lines.map((line) => line.join(' '))
}

const layOut = (
  prog: string,
  [options, positionals]: readonly [Parts, Parts],
  margin: number,
  width: number,
): string => {
  const whole = (withoutCodes(prog) === '' ? [] : [prog]).concat(options, positionals).join(' ')
  if (margin + cellsOf(whole) <= width) return whole
  if (margin + cellsOf(prog) <= 0.75 * width) {
    const indent = margin + cellsOf(prog) + 1
    const [first, second] = options.length > 0 ? [options, positionals] : [positionals, []]
    return [...packed([prog, ...first], width, indent, margin), ...packed(second, width, indent)].join(
      `\n${spaces(indent)}`,
    )
  }
  const together = packed([...options, ...positionals], width, margin)
  const lines =
    together.length > 1 ? [...packed(options, width, margin), ...packed(positionals, width, margin)] : together
  return [prog, ...lines].join(`\n${spaces(margin)}`)
}

export const usageOf = (outline: Outline, look: Look): string => {
  const { usage } = outline.command.info
  const prefix = look.messages.usage
  const prog = paint(look, 'prog', progOf(outline))
  const body =
    usage === undefined
      ? layOut(prog, usagePartsOf(outline, look), cellsOf(prefix), look.width)
      : paint(look, 'customUsage', expand(usage, { prog: () => prog + look.ink('customUsage') }))
  return paint(look, 'heading', prefix) + body
}
