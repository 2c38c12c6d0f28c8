// Where a token holds a secret. That is asked only of a token that is to be shown, and has one rule: a secret is what
// follows a secret's name. The scan says so of the values that it gave to one. After a slip, the name is in the token
// itself, or just before it. A secret that has no name may be anywhere, and `suspicion.ts` says when.

import { isDashed } from '../../outline/token-looks.js'
import { attachedValueOf, detachedCountOf, isOptionName } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Segment } from '../scan/segment.js'
import { isNearDeclared, startAfterName, withoutValue } from './secret-names.js'
import { BARE_OPTION, type Suspicion } from './suspicion.js'
import type { Vocabulary } from './vocabulary.js'

/** Where the secret starts in a token, or `Infinity`. `isTaken` says that a leaf has read the token. */
export type SecretFinder = (token: string, at: number, isTaken: boolean) => number

interface ScannedLine {
  readonly list: ReadonlyArray<string>
  /** For each token, the option that the scan took it for, or gave it to. */
  readonly uses: ReadonlyArray<Occurrence | undefined>
  readonly vocabulary: Vocabulary
  /** `startInName` of the token at an index, worked out once. */
  readonly startAt: (at: number) => number
  /** What `followsName` said of each word that goes on, so that a long run of them is walked only once. */
  readonly runs: Map<number, boolean>
}

/** So many options may stand between a secret's name and its value, as `-v` does in `--token -v ABC`. */
const MOST_BETWEEN = 5

/** Comparing a token with every name is slow, so past this many in one line, such tokens are simply masked. */
const MOST_GUESSES = 5000

const usesByToken = (segments: ReadonlyArray<Segment>, length: number): ScannedLine['uses'] => {
  const uses = new Array<Occurrence | undefined>(length)
  for (const { given } of segments) {
    for (const use of given) {
      if (!isOptionName(use.target) || use.letterAt !== undefined) continue
      for (let nth = detachedCountOf(use); nth >= 0; nth--) uses[use.at + nth] = use
    }
  }
  return uses
}

const optionOf = (use: Occurrence | undefined): string => (use && isOptionName(use.target) ? use.target.name : '')

const isValueAt = (at: number, { uses }: ScannedLine): boolean => (uses[at]?.at ?? at) < at

const isSecretAt = (at: number, { uses, vocabulary }: ScannedLine): boolean =>
  vocabulary.secretOptions.includes(optionOf(uses[at]))

/** Whether a token holds nothing but what the program itself calls things. */
const isSyntax = (token: string, { declared }: Vocabulary): boolean =>
  token === '--' || token === '=' || declared.has(token)

const isDeclaredOption = (token: string, vocabulary: Vocabulary): boolean =>
  isDashed(token, vocabulary) && vocabulary.declared.has(withoutValue(token, vocabulary))

/** Where a secret would start in a token that names one, or `Infinity`. */
const startInName = (token: string, at: number, line: ScannedLine): number => {
  const { uses, vocabulary } = line
  const use = uses[at]
  const isSecret = isSecretAt(at, line)
  if (isSecret && use?.at === at) return token.length - (attachedValueOf(use)?.length ?? 0)
  // A secret's value may be a name too, as in `--token --tokne ABC`.
  if (isSecret && !isDashed(token, vocabulary)) return Infinity
  // What the scan could read is no option of a `lazy` command elsewhere.
  return startAfterName(token, vocabulary, vocabulary.isPartial && !use) ?? Infinity
}

/**
 * Whether a token is one of the values that a secret's name before it still lacks. One that `goesOn` may also come after
 * those, as the second half of a passphrase does.
 */
const followsName = (token: string, at: number, goesOn: boolean, line: ScannedLine): boolean => {
  const { list, uses, vocabulary, runs } = line
  const use = uses[at]
  // An option that is named in full has its own values. But `--to` for `--topic` may have been meant as `--token`.
  const first = use && use.at < at && list[use.at] === optionOf(use) ? use.at : 0
  let [words, options] = [0, 0]
  for (let index = at - 1; index >= first && options <= MOST_BETWEEN; index--) {
    const earlier = list[index] ?? ''
    const start = line.startAt(index)
    if (start < Infinity) {
      // In `-token ABC`, what seems to be the value of `-t` is the rest of a name, so only a separator is trusted.
      const hasValue = start < earlier.length && /[^\p{L}\p{N}]/u.test(earlier.charAt(start - 1))
      // In `--auth token --bogus`, a value that is like a name makes no option a secret.
      if (!hasValue) return !uses[index] || isSecretAt(index, line) || !BARE_OPTION.test(token)
      if (options === 0 && (goesOn || words + 1 < vocabulary.mostValues)) return true
      // A name before this one may still lack its value.
      options++
      continue
    }
    // A stray blank, as at the end of a file's line, doesn't change what a token was meant as.
    const meant = earlier.trim()
    if (uses[index]?.at === index || BARE_OPTION.test(meant) || isDeclaredOption(meant, vocabulary)) options++
    else if (isSyntax(meant, vocabulary)) continue
    else if (options > 0 || (++words >= vocabulary.mostValues && !goesOn)) return false
    else if (goesOn && runs.has(index)) return runs.get(index) === true
  }
  return false
}

/** Of a token that may be a secret with no name, a typo of a name is still shown, and so is the first word of a whole line. */
const startOfUnnamed = (token: string, vocabulary: Vocabulary): number => {
  const [first = ''] = /^\s*\S+\s+(?=\S)/.exec(token) ?? []
  if (vocabulary.declared.has(first.trim())) return first.length
  return isNearDeclared(token, vocabulary) ? Infinity : 0
}

export const secretFinderOf = (
  segments: ReadonlyArray<Segment>,
  list: ReadonlyArray<string>,
  vocabulary: Vocabulary,
  suspicion: Suspicion,
): SecretFinder => {
  const starts = new Array<number>(list.length)
  const startAt = (at: number): number => {
    starts[at] ??= startInName(list[at] ?? '', at, line)
    return starts[at]
  }
  const line: ScannedLine = { list, uses: usesByToken(segments, list.length), vocabulary, startAt, runs: new Map() }
  let guesses = 0
  return (token, at, isTaken) => {
    const [isValue, dashed, isKnown] = [
      isValueAt(at, line),
      isDashed(token, vocabulary),
      isDeclaredOption(token, vocabulary),
    ]
    if (isValue && isSecretAt(at, line)) return 0
    if (isSyntax(token, vocabulary)) return Infinity
    if (isValue && suspicion.ofValues) return 0
    const isSuspect = !isValue && !isKnown && suspicion.ofWord(token, isTaken)
    if ((isSuspect || (dashed && !isKnown)) && ++guesses > MOST_GUESSES) return 0

    const goesOn = !dashed && (vocabulary.mostValues === Infinity || !(isTaken || isValue))
    const follows = followsName(token, at, goesOn, line)
    if (goesOn) line.runs.set(at, follows)
    if (follows) return isKnown ? withoutValue(token, vocabulary).length + 1 : 0
    const start = token === list[at] ? startAt(at) : startInName(token, at, line)
    // A phrase such as `my password` may be a secret itself, though it has a secret's name in it.
    const mayBeUnnamed = isSuspect && (start === Infinity || /^[\p{L}\p{N}]/u.test(token))
    return mayBeUnnamed ? Math.min(start, startOfUnnamed(token, vocabulary)) : start
  }
}
