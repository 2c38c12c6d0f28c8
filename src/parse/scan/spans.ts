// Which parts of which tokens the scan gave to an occurrence.

import type { TokenSpan } from '../../outcome/trace.js'
import { isLong } from '../../outline/naming.js'
import type { OptionName } from '../plan/option-names.js'
import { isOptionName, type Occurrence, valuesOf } from './occurrence.js'
import { argvIndexOf, fileOfToken, type Tokens } from './tokens.js'

const spanOf = (tokens: Tokens, role: TokenSpan['role'], token: number, start = 0, end?: number): TokenSpan => ({
  role,
  token,
  at: argvIndexOf(tokens, token),
  file: fileOfToken(tokens, token),
  start,
  end: end ?? tokens.list[token]?.length ?? 0,
})

/** Whole tokens as values, from the one at index `first` on. */
export const valueSpansFrom = (tokens: Tokens, first: number, count: number): ReadonlyArray<TokenSpan> =>
  Array.from({ length: count }, (_, nth) => spanOf(tokens, 'value', first + nth))

/** Where an option's name stands in `head`, which is its token without any attached value. */
const extentOfName = (name: string, head: string, hasValue: boolean, letterAt?: number): readonly [number, number] => {
  if (isLong(name)) return [0, hasValue ? head.length - 1 : head.length]
  const letter = name.slice(1)
  if (letterAt !== undefined) return [letterAt, letterAt + letter.length]
  const start = Math.max(1, head.lastIndexOf(letter))
  return [start === 1 ? 0 : start, start + letter.length]
}

/** The value that an option has in its own token, if any. */
export const attachedValueOf = ({ values }: Occurrence): string | undefined =>
  typeof values === 'number' ? undefined : typeof values === 'string' ? values : values[0]

/** How many of the tokens after an option's own are its values. */
export const detachedCountOf = ({ values }: Occurrence): number =>
  typeof values === 'number' ? values : typeof values === 'string' ? 0 : values.length - 1

const spansOfOption = (
  occurrence: Occurrence,
  { name, terminator }: OptionName,
  tokens: Tokens,
): ReadonlyArray<TokenSpan> => {
  const { at, letterAt } = occurrence
  const token = tokens.list[at] ?? ''
  const attached = attachedValueOf(occurrence)
  const following = detachedCountOf(occurrence)
  const head = token.slice(0, token.length - (attached?.length ?? 0))
  const last = at + 1 + following
  return [
    spanOf(tokens, 'name', at, ...extentOfName(name, head, attached !== undefined, letterAt)),
    ...(attached === undefined ? [] : [spanOf(tokens, 'value', at, head.length)]),
    ...valueSpansFrom(tokens, at + 1, following),
    ...(terminator !== undefined && last < tokens.list.length ? [spanOf(tokens, 'terminator', last)] : []),
  ]
}

/** In the order typed. A setting has none, and neither has a default subcommand that the line doesn't name. */
export const spansOf = (occurrence: Occurrence, tokens: Tokens): ReadonlyArray<TokenSpan> => {
  const { target, at, setting } = occurrence
  if (setting?.origin) return []
  if (isOptionName(target)) return spansOfOption(occurrence, target, tokens)
  const words = valuesOf(occurrence, tokens)
  return words[0] === tokens.list[at] ? valueSpansFrom(tokens, at, words.length) : []
}
