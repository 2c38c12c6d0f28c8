// Whether some text names a secret, rightly or by mistake. In doubt it does: a value masked in vain costs little.

import { isLong } from '../../outline/naming.js'
import { namePartOf } from '../../outline/token-looks.js'
import { isWithin, nearest } from '../../support/nearest.js'
import { lettersOf, type Vocabulary } from './vocabulary.js'

/** People call a secret by these names, whatever the program calls it. */
const USUAL_NAMES = /pass|pwd|^pw$|secret|token|key$|auth$|cred/

/** A name that runs on into its value is looked for among so many characters. */
const LONGEST_NAME = 64

/** Whether a name is one of these with a typo. All are as `lettersOf` gives them. */
const isSlipOf = (typed: string, stems: ReadonlyArray<string>): boolean =>
  stems.some((stem) => isWithin(stem.length > 7 ? 2 : stem.length > 3 ? 1 : 0, typed, stem))

/** `tkn` for `token`: the same first letter, and the others in order. */
const isShortFor = (typed: string, stem: string): boolean => {
  let matched = 0
  for (const letter of stem) if (typed.startsWith(letter, matched)) matched += letter.length
  return matched === typed.length && typed.charAt(0) === stem.charAt(0)
}

const isLikeSecret = (typed: string, { secretStems, secretParts }: Vocabulary): boolean =>
  USUAL_NAMES.test(typed) ||
  secretParts.some((part) => typed.includes(part)) ||
  secretStems.some((stem) => isShortFor(typed, stem) || isWithin(Math.min(4, Math.floor(stem.length / 2)), typed, stem))

/** Whether text starts with a prefix character, or with a dash of any kind. */
const startsWithDash = (text: string, { prefixChars }: Vocabulary): boolean =>
  text !== '' && (prefixChars.includes(text.charAt(0)) || /^[^\p{L}\p{N}]*[\p{Pd}\u2212]/u.test(text))

const isNumber = (text: string): boolean => !Number.isNaN(Number(text))

const withPlainSeparators = (token: string, { separators }: Vocabulary): string =>
  separators.reduce((text, separator) => text.replaceAll(separator, '='), token)

/** A token without the value that is attached to it. */
export const withoutValue = (token: string, vocabulary: Vocabulary): string =>
  vocabulary.declared.has(token) ? token : namePartOf(withPlainSeparators(token, vocabulary), {})

/** Whether a word is a declared name, or a typo of one. */
export const isNearDeclared = (word: string, vocabulary: Vocabulary): boolean => {
  const name = startsWithDash(word, vocabulary) ? withoutValue(word, vocabulary) : word
  return vocabulary.declared.has(name) || nearest(name, [...vocabulary.declared]) !== undefined
}

/** Whether some text has an option that the program is not known to have. It may be a whole line of an argument file. */
export const hasForeignName = (text: string, vocabulary: Vocabulary): boolean =>
  text
    .split(/\s+/)
    .some(
      (word) =>
        word.length > 1 && startsWithDash(word, vocabulary) && !isNumber(word) && !isNearDeclared(word, vocabulary),
    )

/** Where a secret's name ends in `--tokenABC` or `--toknABC`. */
const endOfRunOn = (text: string, { secretStems }: Vocabulary): number | undefined => {
  const starts = Array.from({ length: Math.min(text.length, LONGEST_NAME) }, (_, end) => lettersOf(text.slice(0, end)))
  const exact = starts.findIndex((start) => secretStems.includes(start))
  const end = exact > 0 ? exact : starts.findIndex((start) => isSlipOf(start, secretStems))
  return end > 0 ? end : undefined
}

/** Where a secret's letter ends in `-vtABC` or `-n5t`. The first letter that is unknown may be meant as one. */
const endOfLetter = (text: string, vocabulary: Vocabulary, isPartial: boolean): number | undefined => {
  const { secretOptions, declared, valued, secretStems, secretParts } = vocabulary
  const hasSecretLetter = isPartial || secretOptions.some((option) => !isLong(option))
  let [end, isInValue] = [1, false]
  for (const letter of text.slice(1)) {
    const name = text.charAt(0) + letter
    end += letter.length
    if (secretOptions.includes(name)) return end
    isInValue ||= valued.has(name)
    if (declared.has(name) || (isInValue && /\d/.test(letter))) continue
    const isInitial = [...secretStems, ...secretParts].some((stem) => stem.startsWith(letter.toLowerCase()))
    return !isInValue && (hasSecretLetter || isInitial) ? end : undefined
  }
  return undefined
}

/** Where a secret's name ends in text that has no blank and no separator. */
const endOfNameIn = (text: string, vocabulary: Vocabulary, isPartial: boolean): number | undefined => {
  const { secretOptions, declared, secretStems, publicStems } = vocabulary
  if (declared.has(text)) return secretOptions.includes(text) ? text.length : undefined
  if (isNumber(text)) return undefined
  // In `-n5--token`, the blank before the name was left out.
  const inside = secretOptions.find((option) => isLong(option) && text.includes(option, 1))
  if (inside) return text.indexOf(inside, 1) + inside.length

  const [whole = '', lead = '', name = ''] = /^([^\p{L}\p{N}]*)([\p{L}\p{N}_.-]*)/u.exec(text) ?? []
  const typed = lettersOf(name)
  const isDashed = startsWithDash(lead, vocabulary)
  // A path such as `token/a.txt` names nothing.
  if ((isDashed || whole === text) && isSlipOf(typed, secretStems)) return whole.length
  if (!isDashed || typed === '' || isSlipOf(typed, publicStems)) return undefined

  const end =
    endOfRunOn(whole, vocabulary) ?? (lead.length === 1 ? endOfLetter(text, vocabulary, isPartial) : undefined)
  if (end !== undefined || (lead.length === 1 && declared.has(text.slice(0, 2)))) return end
  if (!isPartial) return isLikeSecret(typed, vocabulary) ? whole.length : undefined
  // A name that is not known could end anywhere in `--pinX7k2`, so it is taken to end with its small letters.
  return lead.length + (/^[a-z_.-]*(?=[^a-z_.-].{3})/.exec(name)?.[0] ?? name).length
}

/**
 * Where a secret would start in a text that names one: past the name, and past what parts it from a value. The text may be
 * a whole line, or a value such as `TOKEN=abc`, so each piece of it is looked at.
 */
export const startAfterName = (
  token: string,
  vocabulary: Vocabulary,
  isPartial: boolean = vocabulary.isPartial,
): number | undefined => {
  const text = withPlainSeparators(token, vocabulary)
  let index = 0
  for (const piece of text.split(/[\s,{=:"']/)) {
    const end = endOfNameIn(piece, vocabulary, isPartial)
    if (end !== undefined)
      return index + end + (/^["']?[=:]?\s*(?:=\s+)?/.exec(text.slice(index + end))?.[0].length ?? 0)
    index += piece.length + 1
  }
  return undefined
}
