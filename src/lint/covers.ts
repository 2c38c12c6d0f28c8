// Whether one branch of a choice accepts everything that another does. In doubt the answer is no, so that `lint` raises
// no false alarm.

import { builtInOf, plainKindOf, type ReaderKind } from '../description/built-in.js'
import { itemReadersOf, nargsOf, type Value } from '../description/value.js'
import { isRequired, kindOf } from '../outline/leaf-kinds.js'
import type { Outline } from '../outline/outline.js'
import { keysOf, variablesOf } from '../outline/setting-names.js'
import type { Leaf, Shape } from '../outline/shape.js'
import { allDefined } from '../support/collections.js'

/** A leaf, and how many times a line may give it. */
export interface Term {
  readonly leaf: Leaf
  readonly min: number
  readonly max: number
}

/** A shape as independent terms. There are none if it holds a choice, a rule, or a group that goes together. */
export const termsOf = (shape: Shape): ReadonlyArray<Term> | undefined => {
  switch (shape._tag) {
    case 'Leaf':
      return [{ leaf: shape, min: isRequired(shape) ? 1 : 0, max: 1 }]
    case 'Product':
      return allDefined(shape.parts.map(termsOf))?.flat()
    case 'Map':
    case 'Sourced':
      return termsOf(shape.inner)
    case 'Fallback':
    case 'Repeat': {
      const [term, other] = termsOf(shape.inner) ?? []
      const { min, max } = shape._tag === 'Repeat' ? shape : { min: 0, max: 1 }
      if (term === undefined || other !== undefined || term.min > 1 || (term.max > 1 && max > 1)) return undefined
      // A round can't be empty, so each of those that must be there has the leaf once at least.
      return [{ leaf: term.leaf, min, max: max * term.max }]
    }
    default:
      return undefined
  }
}

/** For each kind of number, the kinds whose every word it reads too. */
const NARROWER: Partial<Record<ReaderKind, ReadonlyArray<ReaderKind | undefined>>> = {
  Float: ['Int', 'Port'],
  BigInt: ['Int', 'Port'],
  Int: ['Int', 'Port'],
}

/** Its `choices` are the only spellings that it takes. Those of `choiceOf(int, [2])` are not, since it takes `02`. */
const takesOnlyItsChoices = (reader: Value<unknown>): boolean => {
  const kind = builtInOf(reader)?.kind
  return reader.form === undefined && (kind === 'Choice' || (kind === 'String' && !reader.isMapped))
}

const readsAllOf = (wide: Value<unknown>, narrow: Value<unknown> | undefined): boolean => {
  if (narrow === undefined) return false
  const kind = plainKindOf(wide)
  if (wide.read === narrow.read || kind === 'String') return true
  if (kind !== 'Choice') return kind !== undefined && NARROWER[kind]?.includes(plainKindOf(narrow)) === true
  const words = new Set(wide.choices?.map(({ value }) => value))
  return takesOnlyItsChoices(narrow) && narrow.choices?.every(({ value }) => words.has(value)) === true
}

const takesValuesOf = ({ node: wide }: Leaf, { node: narrow }: Leaf): boolean => {
  if (wide._tag === 'Subcommands' || narrow._tag === 'Subcommands') return wide === narrow
  if ((wide.info.once && !narrow.info.once) || (narrow.info.allowDash && !wide.info.allowDash)) return false
  if (!('reader' in wide && 'reader' in narrow)) return !('reader' in wide || 'reader' in narrow)
  const narrowItems = itemReadersOf(narrow.reader)
  return (
    nargsOf(wide.reader) === nargsOf(narrow.reader) &&
    itemReadersOf(wide.reader).every((item, index) => readsAllOf(item, narrowItems[index]))
  )
}

/** Every way to give a leaf something, but for a positional's words. */
const inputsOf = (leaf: Leaf, outline: Outline): ReadonlyArray<string> => {
  const unnamed = 'names' in leaf.node || 'reader' in leaf.node ? [] : [leaf.node._tag]
  return [
    ...leaf.names,
    ...keysOf(leaf, outline).map((key) => `key ${key}`),
    ...variablesOf(leaf, outline).map((variable) => `$${variable}`),
    ...unnamed,
  ]
}

/** Outside a repetition, an option may be typed again and again. So may a `count` anywhere. */
const mostUsesOf = ({ leaf, max }: Term): number =>
  leaf.names.length > 0 && (leaf.notes.maxRounds === undefined || kindOf(leaf).addsUp) ? Infinity : max

const coversTerm = (wide: Term, narrow: Term | undefined, outline: Outline): boolean =>
  narrow !== undefined &&
  wide.min <= narrow.min &&
  wide.max >= narrow.max &&
  mostUsesOf(wide) >= mostUsesOf(narrow) &&
  takesValuesOf(wide.leaf, narrow.leaf) &&
  inputsOf(narrow.leaf, outline).every((input) => inputsOf(wide.leaf, outline).includes(input))

const isPositional = ({ leaf }: Term): boolean => leaf.node._tag === 'Argument'

const coversOptions = (wide: ReadonlyArray<Term>, narrow: ReadonlyArray<Term>, outline: Outline): boolean =>
  narrow.every((term) => wide.some((other) => coversTerm(other, term, outline))) &&
  wide.every((term) => term.min === 0 || narrow.some((other) => coversTerm(term, other, outline)))

const total = (terms: ReadonlyArray<Term>, bound: 'min' | 'max'): number =>
  terms.reduce((sum, term) => sum + term[bound], 0)

const coversPositionals = (wide: ReadonlyArray<Term>, narrow: ReadonlyArray<Term>, outline: Outline): boolean => {
  const isOneToOne = wide.length === narrow.length && wide.filter(({ min, max }) => min !== max).length <= 1
  if (isOneToOne && wide.every((term, index) => coversTerm(term, narrow[index], outline))) return true
  // Otherwise the words may fall to any of the positionals, so each has to read them all.
  const readsAll = wide.every((term) =>
    narrow.every((other) => coversTerm({ ...term, min: 0, max: Infinity }, other, outline)),
  )
  return readsAll && total(wide, 'min') <= total(narrow, 'min') && total(wide, 'max') >= total(narrow, 'max')
}

export const coversTerms = (wide: ReadonlyArray<Term>, narrow: ReadonlyArray<Term>, outline: Outline): boolean => {
  const isOption = (term: Term): boolean => !isPositional(term)
  return (
    coversOptions(wide.filter(isOption), narrow.filter(isOption), outline) &&
    coversPositionals(wide.filter(isPositional), narrow.filter(isPositional), outline)
  )
}
