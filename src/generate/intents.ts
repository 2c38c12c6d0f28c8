// What a line might say to a command: the branches, rounds and words that it has, and how each is spelledBy.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { arityOf, itemAt, type Value, type Values } from '../description/value.js'
import { falseTokenFor, fullNameOf, type Intent, saidAsFalse } from '../line/index.js'
import { isRequired, kindOf } from '../outline/leaf-kinds.js'
import { hasDoublePrefix, isNameless, labelOf, spellingsOf } from '../outline/naming.js'
import { type Outline, outlineOf } from '../outline/outline.js'
import { childrenOf, type Leaf, type Shape } from '../outline/shape.js'
import { memoized } from '../support/collections.js'
import { always, countUpTo, type Draw, deferred, drawAll, drawAny, drawList, itemOf, mapDraw } from './draw.js'
import { drawWords } from './words.js'

type Intents = ReadonlyArray<Intent>

type Words = ReadonlyArray<string>

/** A command, and what the caller asked for. */
interface Subject {
  readonly outline: Outline
  readonly context: Context
  readonly abbreviations: boolean
}

/** How many more rounds or values than the fewest are drawn. */
const MOST_EXTRA = 3

/** An inherited option may stand with a subcommand this far below its own. */
const MOST_LEVELS_DOWN = 3

const nothing = (): Draw<Intents> => always([])

const valuesFor = (reader: Value<unknown> | Values<unknown>, leaf: Leaf, context: Context): Draw<Words> => {
  const wordOf = memoized((item: Value<unknown>) =>
    deferred(() => {
      const words = drawWords(item, context)
      if (words) return words
      throw new Error(
        `fp-argparse: the reader of ${labelOf(leaf)} accepts none of its samples; give it some with withSamples`,
      )
    }),
  )
  const [min, max] = arityOf(reader)
  const most = Math.max(min, Math.min(leaf.node.info.equalsOnly ? 1 : max, min + MOST_EXTRA))
  const items = Array.from({ length: most }, (_, index) => itemAt(reader, index) ?? [])
    .flat()
    .map(wordOf)
  return drawAny(Array.from({ length: most - min + 1 }, (_, extra) => drawAll(items.slice(0, min + extra))))
}

/** A name, and then its prefixes that no other option has, the longest first. */
const withAbbreviations = (name: string, { leaves, inherited, prefixChars }: Outline): Words => {
  const others = [...leaves, ...inherited.map(({ leaf }) => leaf)]
    .flatMap(({ names }) => names)
    .filter((other) => other !== name)
  const letters = hasDoublePrefix(name, prefixChars) ? [...name] : []
  const prefixes = letters.map((_, cut) => letters.slice(0, letters.length - cut).join('')).slice(1, -2)
  return [name, ...prefixes.filter((prefix) => !others.some((other) => other.startsWith(prefix)))]
}

/** An option under any of its names, the long one first. A toggle's negative says `0` in place of the words. */
const optionIntents = (leaf: Leaf, values: Draw<Words>, { outline, abbreviations }: Subject): Draw<Intents> => {
  const names = [...new Set([fullNameOf(leaf, outline), ...leaf.names])].map((name) => {
    const typed = abbreviations && outline.allowAbbrev ? withAbbreviations(name, outline) : [name]
    return mapDraw(countUpTo(typed.length - 1), (nth) => ({
      name: typed[nth],
      isNegative: !leaf.written.includes(name),
    }))
  })
  const levelsDown = leaf.notes.inherited ? countUpTo(MOST_LEVELS_DOWN) : always(0)
  const drawn = drawAll([drawAny(names), values, itemOf([true, false]), levelsDown])
  return mapDraw(drawn, ([{ name, isNegative }, words, isDetached, down]) => {
    const spelling = { name, isDetached, depth: outline.path.length - 1 + down }
    return [{ outline, leaf, rounds: [], words: isNegative ? ['0'] : words, spelling }]
  })
}

const flagIntents = (leaf: Leaf, subject: Subject): Draw<Intents> => {
  const times = kindOf(leaf).addsUp && !leaf.node.info.once ? ['1', '2', '3'] : ['1']
  const given = optionIntents(leaf, itemOf(times.map((word) => [word])), subject)
  const off: Intent = { outline: subject.outline, leaf, rounds: [], words: ['0'] }
  const saidOff = falseTokenFor(off) === undefined ? [] : [always([saidAsFalse(off)])]
  return isRequired(leaf) ? given : drawAny([nothing(), given, ...saidOff])
}

const subcommandIntents = (
  leaf: Leaf,
  command: Command<unknown>,
  isDefault: boolean,
  subject: Subject,
): Draw<Intents> => {
  const { outline } = subject
  const spellings = [...spellingsOf(command).map((name) => ({ name })), ...(isDefault ? [{ isImplied: true }] : [])]
  const below = deferred(() => commandIntents({ ...subject, outline: outlineOf(command, outline) }))
  return mapDraw(drawAll([itemOf(spellings), below]), ([spelling, intents]) => [
    { outline, leaf, rounds: [], words: [command.name], spelling },
    ...intents,
  ])
}

const leafIntents = (leaf: Leaf, subject: Subject): Draw<Intents> => {
  const { node } = leaf
  const { outline, context } = subject
  const saying = (words: Draw<Words>): Draw<Intents> =>
    mapDraw(words, (words) => [{ outline, leaf, rounds: [], words }])
  if (isNameless(leaf)) return nothing()
  if (kindOf(leaf).takes === 'presence') return flagIntents(leaf, subject)
  switch (node._tag) {
    case 'Option':
      return optionIntents(leaf, valuesFor(node.reader, leaf, context), subject)
    case 'Argument':
      return saying(valuesFor(node.reader, leaf, context))
    case 'Rest':
      return drawAny([nothing(), saying(itemOf([['a'], ['b', '-h']]))])
    case 'Subcommands':
      return anyOrNothing(
        node.commands.map((each) => subcommandIntents(leaf, each, each.name === node.info.default, subject)),
      )
    default:
      return nothing()
  }
}

/** A choice with no branches has no line, which the parser will say. */
const anyOrNothing = (alternatives: ReadonlyArray<Draw<Intents>>): Draw<Intents> =>
  alternatives.length > 0 ? drawAny(alternatives) : nothing()

/** A part that is all options may go anywhere among the others, which keep their order. */
const productIntents = (parts: ReadonlyArray<Draw<Intents>>): Draw<Intents> =>
  mapDraw(drawAll(parts.map((part, index) => drawAll([part, countUpTo(index)]))), (drawn) => {
    const placed: Intents[] = []
    for (const [part, placesBack] of drawn) {
      const canMove = part.every(({ leaf }) => leaf.names.length > 0)
      placed.splice(placed.length - (canMove ? placesBack : 0), 0, part)
    }
    return placed.flat()
  })

const shapeIntents = (shape: Shape, subject: Subject): Draw<Intents> => {
  const inside = (inner: Shape): Draw<Intents> => shapeIntents(inner, subject)
  switch (shape._tag) {
    case 'Leaf':
      return leafIntents(shape, subject)
    case 'Product':
      return productIntents(shape.parts.map(inside))
    case 'Unless': {
      const [eager, ...parts] = childrenOf(shape.inner)
      const main = productIntents(parts.map(inside))
      return eager?._tag === 'Fallback' ? drawAny([main, main, inside(eager.inner)]) : main
    }
    case 'Choice':
      return anyOrNothing(shape.branches.map(inside))
    case 'Fallback': {
      const given = inside(shape.inner)
      return drawAny([nothing(), given, given])
    }
    case 'Repeat':
      return mapDraw(drawList(inside(shape.inner), shape.min, Math.min(shape.max, shape.min + MOST_EXTRA)), (rounds) =>
        rounds
          .filter((round) => round.length > 0)
          .flatMap((round, index) => round.map((intent) => ({ ...intent, rounds: [index, ...intent.rounds] }))),
      )
    default:
      return inside(shape.inner)
  }
}

const commandIntents = (subject: Subject): Draw<Intents> => shapeIntents(subject.outline.shape, subject)

/** No option stands further down than the line's last subcommand. */
const withinTheLine = (intents: Intents): Intents => {
  const deepest = intents.filter(({ leaf }) => leaf.node._tag === 'Subcommands').length
  return intents.map((intent) => {
    const { spelling } = intent
    return (spelling?.depth ?? 0) > deepest ? { ...intent, spelling: { ...spelling, depth: deepest } } : intent
  })
}

export const intentsFor = (subject: Subject): Draw<Intents> => mapDraw(commandIntents(subject), withinTheLine)
