// Whether a token names a secret, rightly or by mistake. In doubt it does: a value masked in vain costs little.

import { isLong } from '../../outline/naming.js'
import { isWithin } from '../../support/nearest.js'
import { isSlipOf, lettersOf, type Vocabulary } from './vocabulary.js'

/** How a token names a secret. */
export interface Naming {
  /** Where the name ends. Whatever follows in the token is secret. */
  readonly end: number
  /** How many of the next tokens may be its values. */
  readonly following: number
}

/** People call a secret by these names, whatever the program calls it. */
const USUAL_NAMES = /pass|pwd|^pw$|secret|token|key$|auth$|cred/

/** A quote or a dash of any kind before a name, the name, and what parts it from an attached value. */
const namePartsOf = (text: string): ReadonlyArray<string> =>
  /^([^\p{L}\p{N}]*)([\p{L}\p{N}_.-]*)(["']?[=:]?)/u.exec(text) ?? []

const hasDash = (text: string): boolean => /[\p{Pd}\u2212]/u.test(text)

/** `tkn` for `token`: the same first letter, and the others in order. */
const isShortFor = (typed: string, stem: string): boolean => {
  let matched = 0
  for (const letter of stem) if (typed.startsWith(letter, matched)) matched += letter.length
  return matched === typed.length && typed.charAt(0) === stem.charAt(0)
}

const isLike = (typed: string, stem: string): boolean =>
  isShortFor(typed, stem) || isWithin(Math.min(4, Math.floor(stem.length / 2)), typed, stem)

const mostValues = (stems: Vocabulary['secretStems'], isMeant: (stem: string) => boolean): number | undefined => {
  let most: number | undefined
  for (const [stem, count] of stems) if (isMeant(stem)) most = Math.max(most ?? 0, count)
  return most
}

/** Where a secret's name ends in `tokenABC` or `toknABC`, which run on into the value. */
const endOfNameIn = (name: string, { secretStems }: Vocabulary): number | undefined => {
  const stems = [...secretStems.keys()]
  const longest = stems.reduce((most, stem) => Math.max(most, stem.length), 0)
  const starts = Array.from({ length: Math.min(name.length, 2 * longest) }, (_, end) => lettersOf(name.slice(0, end)))
  const exact = starts.findLastIndex((start, end) => secretStems.has(start) && start !== starts[end - 1])
  const end = exact > 0 ? exact : starts.findIndex((start) => stems.some((stem) => isSlipOf(start, stem)))
  return end > 0 ? end : undefined
}

/** Whether an unknown letter may be meant as a secret's. */
const isSuspectLetter = (letter: string, { isPartial, secretOptions, secretStems, secretParts }: Vocabulary): boolean =>
  isPartial ||
  [...secretOptions.keys()].some((option) => !isLong(option)) ||
  [...secretStems.keys(), ...secretParts].some((stem) => stem.startsWith(letter.toLowerCase()))

/** A cluster such as `-vtABC`. In `-nt ABC` and `-n5t ABC`, the letter that `-n` takes as its value was meant as a name. */
const clusterNaming = (token: string, vocabulary: Vocabulary): Naming | undefined => {
  const { secretOptions, publicOptions, separators } = vocabulary
  let end = 1
  let isInValue = false
  for (const letter of token.slice(1)) {
    const name = token.charAt(0) + letter
    const takes = publicOptions.get(name)
    end += letter.length
    isInValue ||= (takes ?? 0) > 0
    if (takes !== undefined || (isInValue && /\d/.test(letter))) continue
    if (isInValue ? !secretOptions.has(name) : !isSuspectLetter(letter, vocabulary)) return undefined
    // In `-xt ABC`, the value that seems attached may be more letters, so the next token is suspect as well.
    return { end: separators.includes(token.charAt(end)) ? end + 1 : end, following: secretOptions.get(name) ?? 1 }
  }
  return undefined
}

/** A token without the value that is attached to it. */
export const withoutValue = (token: string, { separators, secretOptions, publicOptions }: Vocabulary): string =>
  secretOptions.has(token) || publicOptions.has(token)
    ? token
    : separators.reduce(
        (name, separator) => (name.includes(separator) ? name.slice(0, name.indexOf(separator)) : name),
        token,
      )

const namingUpTo = (end: number, text: string, count: number): Naming => ({
  end,
  following: end < text.length ? count - 1 : count,
})

/** In `-n5--token`, the blank before a secret's name was left out. */
const namingInside = (text: string, { secretOptions, separators }: Vocabulary): Naming | undefined => {
  for (const [option, count] of secretOptions) {
    const start = isLong(option) ? text.indexOf(option, 1) : -1
    const end = start + option.length
    if (start > 0) return namingUpTo(separators.includes(text.charAt(end)) ? end + 1 : end, text, count)
  }
  return undefined
}

/** For text with no blank in it. */
const namingOfPiece = (text: string, vocabulary: Vocabulary): Naming | undefined => {
  const { secretOptions, publicOptions, secretStems, secretParts, publicStems, commands, prefixChars } = vocabulary
  const exact = withoutValue(text, vocabulary)
  const declared = secretOptions.get(exact)
  if (declared !== undefined) return namingUpTo(exact.length + 1, text, declared)
  if (publicOptions.has(exact) || commands.has(text)) return undefined
  const inside = namingInside(text, vocabulary)
  if (inside) return inside

  const [whole = '', lead = '', name = ''] = namePartsOf(text)
  const typed = lettersOf(name)
  const isDashed = lead !== '' && (hasDash(lead) || prefixChars.includes(lead.charAt(0)))
  const mistyped = mostValues(secretStems, (stem) => isSlipOf(typed, stem))
  // A path such as `token/a.txt` names nothing.
  const standsAlone = whole === text || /[=:]$/.test(whole)
  if (mistyped !== undefined && (isDashed || standsAlone)) return namingUpTo(whole.length, text, mistyped)
  if (!isDashed || typed === '' || publicStems.some((stem) => isSlipOf(typed, stem))) return undefined

  const runsOnAt = endOfNameIn(name, vocabulary)
  if (runsOnAt !== undefined) return { end: lead.length + runsOnAt, following: 1 }
  const cluster = lead.length === 1 ? clusterNaming(text, vocabulary) : undefined
  if (cluster || (lead.length === 1 && publicOptions.has(text.slice(0, 2)))) return cluster
  // A name that is not known could end anywhere in `--pinX7k2`, so it is taken to end with its small letters.
  const [smallLetters] = vocabulary.isPartial && whole === text ? (/^[a-z_.-]*(?=[^a-z_.-].{3})/.exec(name) ?? []) : []
  if (smallLetters !== undefined) return { end: lead.length + smallLetters.length, following: 1 }
  const isRelated = vocabulary.isPartial || USUAL_NAMES.test(typed) || secretParts.some((part) => typed.includes(part))
  const alike = mostValues(secretStems, (stem) => isLike(typed, stem)) ?? (isRelated ? 1 : undefined)
  return alike === undefined ? undefined : namingUpTo(whole.length, text, alike)
}

/** A token may hold a whole line, as one from an argument file does, so each piece of it is looked at. */
export const namingOf = (token: string, vocabulary: Vocabulary): Naming | undefined => {
  for (const { 0: piece, index } of token.matchAll(/[^\s,{]+/g)) {
    const naming = namingOfPiece(piece, vocabulary)
    if (naming === undefined) continue
    const end = index + Math.min(naming.end, piece.length)
    const endsToken = token.slice(index + piece.length).trim() === ''
    return { end, following: endsToken ? naming.following : naming.following - 1 }
  }
  return undefined
}
