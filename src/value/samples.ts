// Words that a reader is likely to accept, for generated command lines and for the example in an error.

import type { Form, Value } from '../description/value.js'
import { escapeItem } from './list-words.js'

const ANY_WORDS = ['a', 'two words', 'naïve', '1']

/** A pair's samples are a product, so the values are kept few. */
const MOST_VALUES = 8

/** A pattern's pieces: each an escape, a class, a group's opening, a quantifier, or one character. */
const piecesOfPattern = (source: string): ReadonlyArray<string> => {
  const longEscape = /\\(?:[pPu]\{[^}]*\}|u\w{4}|x\w\w|c\w|k<[^>]*>|\d+)/
  const characterClass = /\[(?:\\.|[^\]\\])*\]/
  const opening = /\((?:\?(?:<[^=!>][^>]*>|<?[=!]|[a-z-]*:))?/
  const quantifier = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/
  const kinds = [longEscape, /\\./, characterClass, opening, quantifier, /./]
  return source.match(new RegExp(kinds.map((kind) => kind.source).join('|'), 'gsu')) ?? []
}

/** Characters to try for a class, the most readable first. */
const READABLE = 'abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ_.-'

/** The nth character that a piece of a pattern matches, going round if it matches fewer. */
const characterFor = (piece: string, flags: string, nth: number): string => {
  const matcher = new RegExp(`^(?:${piece})$`, flags)
  const readable = [...READABLE].filter((char) => matcher.test(char))
  if (readable.length > 0) return readable[nth % readable.length] ?? ''
  for (let code = 0x20; code <= 0xffff; code++) {
    if (matcher.test(String.fromCharCode(code))) return String.fromCharCode(code)
  }
  return piece
}

/** The fewest and the most repeats that a quantifier allows. Any other piece gives `undefined`. */
const boundsOf = (piece: string | undefined): readonly [min: number, max: number] | undefined => {
  const [, sign, min, comma, max] = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})/.exec(piece ?? '') ?? []
  if (sign !== undefined) return [sign === '+' ? 1 : 0, sign === '?' ? 1 : Infinity]
  return min === undefined ? undefined : [Number(min), comma ? Number(max || Infinity) : Number(min)]
}

/**
 * A word that is built by walking a pattern. `variant` picks among branches, repeats and characters. Assertions are
 * passed over, so the word may not match.
 */
const wordFromPattern = ({ source, flags }: RegExp, variant: number): string => {
  const pieces = piecesOfPattern(source)
  const captures = new Map<string, string>()
  let groups = 0
  let next = 0
  let characters = Math.floor(variant / 4) * 13

  const group = (opening: string): string => {
    const name = /^\(\?(<[^=!].*>)$/.exec(opening)?.[1]
    const number = opening === '(' || name ? ++groups : undefined
    const text = branches()
    next++
    if (number) captures.set(`\\${number}`, text)
    if (name) captures.set(`\\k${name}`, text)
    return /[=!]$/.test(opening) ? '' : text
  }

  /** Gives the text of each repeat of the next piece or group. */
  const atom = (): (() => string) => {
    const piece = pieces[next++] ?? ''
    const fixed = piece.startsWith('(') ? group(piece) : /^(?:[$^]|\\[bB])$/.test(piece) ? '' : captures.get(piece)
    return () => fixed ?? characterFor(piece, flags, characters++)
  }

  /** Reads up to the end of the present group. */
  const branches = (): string => {
    const texts = ['']
    while (next < pieces.length && pieces[next] !== ')') {
      if (pieces[next] === '|') {
        next++
        texts.push('')
        continue
      }
      const textOf = atom()
      const bounds = boundsOf(pieces[next])
      if (bounds) next++
      const [min, max] = bounds ?? [1, 1]
      const length = Math.min(max, Math.max(min, [3, 1, 0, 8][variant % 4] ?? 1))
      texts.push((texts.pop() ?? '') + Array.from({ length }, textOf).join(''))
    }
    return texts[variant % texts.length] ?? ''
  }

  return branches()
}

/** Words that a pattern matches. There may be none, if it leans on lookarounds. */
export const wordsMatching = (pattern: RegExp): ReadonlyArray<string> => {
  try {
    const built = Array.from({ length: 16 }, (_, variant) => wordFromPattern(pattern, variant))
    return [...new Set([...built, ...ANY_WORDS])].filter((word) => word.search(pattern) >= 0)
  } catch {
    // A piece is no pattern on its own, as with the nested classes of the `v` flag.
    return []
  }
}

type SamplesOf = (reader: Value<unknown>) => ReadonlyArray<string> | undefined

/** The samples of a list or a pair, from those of its parts. It has none if a part has none. */
export const compoundSamples = (
  form: Form | undefined,
  samplesOfPart: SamplesOf,
): ReadonlyArray<string> | undefined => {
  if (form?._tag === 'List') {
    const items = samplesOfPart(form.item)?.map((item) => escapeItem(item, form))
    return items && [...items, items.slice(0, 2).join(form.separator)]
  }
  if (form?._tag !== 'Pair') return undefined
  const values = samplesOfPart(form.value)?.slice(0, MOST_VALUES)
  return values && samplesOfPart(form.key)?.flatMap((key) => values.map((value) => key + form.separator + value))
}

/** A reader's samples, unless they have to be worked out from its form. A program's start should not pay for that. */
export const readySamplesOf: SamplesOf = ({ choices, samples, form }) =>
  choices?.map(({ value }) => value) ?? samples ?? (form ? undefined : ANY_WORDS)

/** Words that a reader is likely to accept. */
export const samplesOf = (reader: Value<unknown>): ReadonlyArray<string> => {
  const { form } = reader
  const ready = readySamplesOf(reader)
  if (ready) return ready
  if (form?._tag === 'Pattern') return wordsMatching(form.pattern)
  return form?._tag === 'OneOf' ? form.readers.flatMap(samplesOf) : (compoundSamples(form, samplesOf) ?? ANY_WORDS)
}
