// What questions call the parts of a parser, and what is said about a bad answer.

import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { command } from '../description/command.js'
import { argument } from '../description/leaves.js'
import { of } from '../description/products.js'
import { arityOf, itemAt, type Value } from '../description/value.js'
import { helpTextOf, metavarOf, progOf } from '../help/index.js'
import type { ParseError } from '../outcome/errors.js'
import { firstLongOf, labelOf } from '../outline/naming.js'
import { needsInput } from '../outline/needs-input.js'
import type { Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import { childrenOf, type Leaf, leavesOf, type Shape } from '../outline/shape.js'
import { parse } from '../parse/index.js'
import { render } from '../report/index.js'
import { paragraphsOf } from '../text/wrap.js'
import type { Conversation, Topic } from './conversation.js'

/** What a question calls a leaf. An option goes by its first long name, if it has one. */
export const questionNameOf = (leaf: Leaf, { prefixChars }: Outline): string => {
  const positives = leaf.names.filter((name) => leaf.written.includes(name))
  return firstLongOf(positives, prefixChars) ?? positives[0] ?? labelOf(leaf)
}

export const topicOf = (leaf: Leaf, outline: Outline, { plain }: Conversation): Topic => ({
  name: questionNameOf(leaf, outline),
  help: paragraphsOf(helpTextOf(leaf, outline, progOf(outline), plain))[0] ?? '',
})

/** The only word that a reader takes, as `--auth none` has in one branch of a choice. */
export const soleWordOf = (reader: Value<unknown> | undefined): string | undefined =>
  reader?.choices?.length === 1 ? reader.choices[0]?.value : undefined

const leafMenuText = (leaf: Leaf, outline: Outline): string => {
  const { node } = leaf
  const wordAt = (index: number): string =>
    ('reader' in node && !isSecret(leaf) ? soleWordOf(itemAt(node.reader, index)) : undefined) ??
    metavarOf(leaf, outline, index)
  if (node._tag === 'Argument') return wordAt(0)
  if (node._tag !== 'Option') return questionNameOf(leaf, outline)
  const [min, max] = arityOf(node.reader)
  const words = Array.from({ length: min }, (_, index) => wordAt(index))
  return [questionNameOf(leaf, outline), ...words, ...(max > min ? ['...'] : [])].join(' ')
}

export const isVisible = (shape: Shape): boolean =>
  leavesOf(shape).some((leaf) => !leaf.notes.hidden) &&
  (shape._tag !== 'Product' || shape.parts.filter((part) => needsInput(part)).every(isVisible))

/** What has to be typed for a shape, such as `--auth token --token TOKEN`. It stands for a branch in a menu. */
export const menuTextOf = (shape: Shape, outline: Outline): string => {
  if (shape._tag === 'Leaf') return leafMenuText(shape, outline)
  const children = childrenOf(shape).filter(isVisible)
  const required = shape._tag === 'Product' ? children.filter((child) => needsInput(child)) : []
  const texts = (required.length > 0 ? required : children).map((child) => menuTextOf(child, outline))
  return required.length > 0 || texts.length <= 1 ? texts.join(' ') : `(${texts.join(' | ')})`
}

/** A command that has the name of another, and no usage line, so that its errors are just their own lines. */
const BARE = { usage: false, addHelp: false } as const

/** Errors as a program prints them, without the usage. */
export const errorLinesOf = (
  [first, ...others]: ReadonlyNonEmptyArray<ParseError>,
  outline: Outline,
  { style }: Conversation,
): string => {
  const bare = command(progOf(outline), of(0), BARE)
  const moved = (error: ParseError): ParseError => ({ ...error, path: [bare.name] })
  return render(
    { _tag: 'Invalid', command: bare, errors: [moved(first), ...others.map(moved)] },
    style,
  ).stderr.trimEnd()
}

/** The usual error if a leaf's reader refuses a word. It comes from a parse, which keeps a secret out of it. */
export const refusalOf = (
  word: string,
  reader: Value<unknown>,
  leaf: Leaf,
  outline: Outline,
  { context, style }: Conversation,
): string | undefined => {
  const secret = isSecret(leaf)
  const alone = command(progOf(outline), argument('answer', reader, { secret, metavar: labelOf(leaf) }), BARE)
  const result = parse(alone, { ...context, config: undefined })(['--', word])
  return result._tag === 'Left' ? render(result.left, style).stderr.trimEnd() : undefined
}
