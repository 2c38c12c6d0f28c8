// Which tokens hold a secret. The scan says which ones an option took. A slip may have sent a secret anywhere else, so
// each other token is judged by its look, and by what came before it.

import { isLong } from '../../outline/naming.js'
import { isDashed } from '../../outline/token-looks.js'
import { nearest } from '../../support/nearest.js'
import { attachedValueOf, detachedCountOf, isOptionName } from '../scan/index.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { type Naming, namingOf, withoutValue } from './secret-names.js'
import { BARE_OPTION, type Suspicion } from './suspicion.js'
import type { Vocabulary } from './vocabulary.js'

/** Tokens go by their text, since one that repeats a secret is that secret too. */
export interface SecretTokens {
  /** For each token that may hold a secret, where in the token that starts. */
  readonly starts: Map<string, number>
  /** Tokens that are secret only if no leaf took them, such as the second half of a passphrase that was not quoted. */
  readonly ifUntaken: Set<string>
  /** The indexes of the tokens that name a secret, and leave its value to the next one. */
  readonly names: Set<number>
}

/**
 * What the scan took a token for: an option's value, or a secret's name. A value is `doubtful` if its public option was not
 * named in full, since `--to` for `--topic` may have been meant as `--token`.
 */
type Role = 'secretValue' | 'publicValue' | 'doubtfulValue' | Naming

const rolesOf = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  { secretOptions }: Vocabulary,
): Map<number, Role> => {
  const roles = new Map<number, Role>()
  for (const occurrence of segments.flatMap(({ given }) => given)) {
    const { target, at, letterAt } = occurrence
    if (!isOptionName(target) || letterAt !== undefined) continue
    const count = secretOptions.get(target.name)
    const role = count !== undefined ? 'secretValue' : tokens.list[at] === target.name ? 'publicValue' : 'doubtfulValue'
    for (let nth = detachedCountOf(occurrence); nth > 0; nth--) roles.set(at + nth, role)
    if (count === undefined) continue
    const { length } = tokens.list[at] ?? ''
    const end = length - (attachedValueOf(occurrence)?.length ?? 0)
    // In `-token ABC`, what seems to be the value of `-t` is the rest of a name.
    const hasValue =
      end < length && (isLong(target.name) || !tokens.list[at]?.slice(0, end).endsWith(target.name.slice(1)))
    roles.set(at, { end, following: hasValue ? count - 1 : count })
  }
  return roles
}

interface Search extends SecretTokens {
  readonly vocabulary: Vocabulary
  readonly suspicion: Suspicion
  /** How many more values the last secret name may take. */
  owed: number
  /** The last secret name has had no value yet. */
  isWaiting: boolean
  /** No option has come since the last secret. */
  followsSecret: boolean
  /** The index of the last value of a public option that may have been meant as a secret's name. */
  nameAsValue: number | undefined
}

/** Comparing a token with every name is slow, so past this many in one line, such tokens are simply masked. */
const MOST_GUESSES = 5000

const suspect = ({ starts }: Search, token: string, start: number): void => {
  starts.set(token, Math.min(start, starts.get(token) ?? start))
}

const markSecret = (search: Search, token: string, start: number): void => {
  suspect(search, token, start)
  search.followsSecret = true
}

/** Masks what is attached to a secret's name, past any blanks and `=`. Gives whether there is any. */
const markAttached = (search: Search, token: string, end: number): boolean => {
  const start = end + (/^\s*(?:=\s+)?/.exec(token.slice(end))?.[0].length ?? 0)
  if (start < token.length) markSecret(search, token, start)
  return start < token.length
}

const judgeSecretName = (search: Search, token: string, index: number, { end, following }: Naming): void => {
  search.isWaiting = !markAttached(search, token, end)
  search.owed = Math.max(search.owed, following)
  if (following > 0) search.names.add(index)
}

const judgeSecretValue = (search: Search, token: string): void => {
  markSecret(search, token, 0)
  // In `--token --bogus ABC` either may be the secret, and in `--token = ABC` or `--token deploy ABC` it is still to come.
  const word = token.trim()
  const { vocabulary } = search
  const isOwnName = vocabulary.commands.has(word) || vocabulary.publicOptions.has(withoutValue(word, vocabulary))
  if (isOwnName || BARE_OPTION.test(word) || ['--', '='].includes(word)) return
  search.owed--
  search.isWaiting = false
}

/**
 * In `--env TOKEN=ABC`, a public option's value holds a secret. In `--auth token` it is a word like any other, unless the
 * line is `-n token ABC`, where `-n` has lost its value and `--token` its dashes. So only the very next word is suspect.
 */
const judgePublicValue = (search: Search, token: string, index: number, start: number): void => {
  const naming = namingOf(token.slice(start), search.vocabulary)
  if (naming && !markAttached(search, token, start + naming.end) && naming.following > 0) search.nameAsValue = index
  if (start === 0 && search.suspicion === 'every') markSecret(search, token, 0)
}

const judgePublicName = (search: Search, token: string, index: number, name: string): void => {
  // In `--token --port=ABC` the secret may merely look like an option, and in `--token -v ABC` it is still to come.
  if (!search.isWaiting) search.owed = 0
  if (search.owed > 0 && name !== token) suspect(search, token, name.length + 1)
  search.followsSecret = false
  if (name !== token) judgePublicValue(search, token, index, name.length + 1)
}

/** A token with no name before it, and no secret's name in it. */
const judgeUnnamed = (search: Search, token: string): void => {
  const { suspicion, vocabulary, ifUntaken } = search
  const dashed = isDashed(token, vocabulary)
  search.followsSecret &&= !dashed
  if (search.followsSecret) ifUntaken.add(token)
  if (suspicion === 'none' || nearest(dashed ? withoutValue(token, vocabulary) : token, vocabulary.declared)) return
  // A line of an argument file may be a whole command line, whose first word is safe to show.
  const firstWord = /^\s*\S+\s+(?=\S)/.exec(token)?.[0] ?? ''
  if (vocabulary.declared.includes(firstWord.trim())) suspect(search, token, firstWord.length)
  else if (suspicion === 'words' || suspicion === 'every' || (suspicion === 'plain' && !dashed))
    suspect(search, token, 0)
  else if (!BARE_OPTION.test(token)) ifUntaken.add(token)
}

/** A token that is no option's value, and no public name as it stands. */
const judgeStray = (search: Search, token: string, index: number, naming: Naming | undefined): void => {
  if (search.owed > 0 && !search.vocabulary.secretOptions.has(withoutValue(token, search.vocabulary))) {
    // In `--token --tokne ABC`, a token is both a value and a name.
    if (naming && isDashed(token, search.vocabulary)) search.owed += naming.following
    judgeSecretValue(search, token)
    return
  }
  // A phrase such as `my password` may be a secret itself, though it has a secret's name in it.
  if (naming === undefined || /^[\p{L}\p{N}]\S*\s+\S/u.test(token)) judgeUnnamed(search, token)
  if (naming) judgeSecretName(search, token, index, naming)
}

export const noSecretTokens = (): SecretTokens => ({ starts: new Map(), ifUntaken: new Set(), names: new Set() })

export const secretTokensOf = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  vocabulary: Vocabulary,
  suspicion: Suspicion,
): SecretTokens => {
  const roles = rolesOf(segments, tokens, vocabulary)
  const state = { owed: 0, isWaiting: false, followsSecret: false, nameAsValue: undefined }
  const search: Search = { ...noSecretTokens(), vocabulary, suspicion, ...state }
  let guesses = 0
  for (const [index, token] of tokens.list.entries()) {
    const role = roles.get(index)
    const name = withoutValue(token, vocabulary)
    if (role === 'secretValue' || (role === 'doubtfulValue' && search.owed > 0)) judgeSecretValue(search, token)
    else if (typeof role === 'object') judgeStray(search, token, index, role)
    else if (vocabulary.publicOptions.has(name)) judgePublicName(search, token, index, name)
    else if (token !== '--' && token !== '=' && !vocabulary.commands.has(token)) {
      const isName = vocabulary.secretOptions.has(name) || BARE_OPTION.test(token)
      if (search.nameAsValue === index - 1 && !isName) markSecret(search, token, 0)
      const isGuess = suspicion !== 'none' || isDashed(token, vocabulary)
      if (isGuess && ++guesses > MOST_GUESSES) markSecret(search, token, 0)
      else if (role !== undefined) judgePublicValue(search, token, index, 0)
      else judgeStray(search, token, index, namingOf(token, vocabulary))
    }
  }
  return search
}
