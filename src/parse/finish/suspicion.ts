// Which tokens may be a secret though no secret's name comes before them. That depends on what went wrong with the line.

import type { ParseError } from '../../outcome/errors.js'
import { leavesBlamedBy, tokensBlamedBy } from '../../outcome/subject.js'
import type { Outline } from '../../outline/outline.js'
import { isSecret } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { wordsBefore } from '../plan/index.js'
import { tokenIndexOf } from '../scan/index.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'

export interface Suspicion {
  /** The values of public options may be. */
  readonly ofValues: boolean
  /** Whether a token that is no option's value may be. */
  readonly ofWord: (token: string, isTaken: boolean) => boolean
}

/** An option's name with no value in it. */
export const BARE_OPTION: RegExp = /^(?:-\w|--[a-z-]+)$/

const isSecretPositional = (leaf: Leaf): boolean => isSecret(leaf) && 'name' in leaf.node

export const hasSecretPositional = ({ leaves }: Outline): boolean => leaves.some(isSecretPositional)

const LACKS: ReadonlyArray<ParseError['_tag']> = ['Missing', 'MissingChoice', 'MissingValue']

const lacksSecret = (error: ParseError): boolean => LACKS.includes(error._tag) && leavesBlamedBy(error).some(isSecret)

/** Whether an error shows a word too many: one that nothing took, or one that stands before the subcommand. */
const isSurplus = (error: ParseError, { list }: Tokens): boolean => {
  if (error._tag !== 'InvalidValue') return error._tag === 'Unrecognized'
  const [at = -2] = tokensBlamedBy(error)
  return error.refusal._tag === 'NotAChoice' && error.refusal.choices.includes(list[at + 1] ?? '')
}

/** On a line with all its words, the one that each secret positional took. It is unknown for one in a choice or a list. */
const secretWordsOf = (
  { plan: { outline, root }, words }: Segment,
  { list }: Tokens,
): ReadonlyArray<string | undefined> =>
  outline.leaves.flatMap((leaf, index) => {
    if (!isSecretPositional(leaf)) return []
    const hasOwnPlace = leaf.node._tag === 'Argument' && !leaf.notes.branched && leaf.notes.maxRounds === undefined
    return hasOwnPlace ? [list[tokenIndexOf(words, wordsBefore(root, index)[1])]] : [undefined]
  })

/**
 * The words that public positionals refused, where none of them can be a secret out of its place: nothing else is wrong
 * with the line, and no secret's word would have suited them, as it would if two words had been swapped.
 */
const wordsInPlace = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
): ReadonlyArray<string> => {
  const secrets = segments.flatMap((segment) => secretWordsOf(segment, tokens))
  const words = errors.flatMap((error) => {
    const [leaf] = leavesBlamedBy(error)
    const word = tokens.list[tokensBlamedBy(error)[0] ?? -1]
    if (error._tag !== 'InvalidValue' || leaf?.node._tag !== 'Argument' || isSecret(leaf) || word === undefined)
      return []
    const { reader } = leaf.node
    const mayBeSwapped = (secret: string | undefined): boolean =>
      secret === undefined || secret === word || reader.read(secret, tokens.context)._tag === 'Right'
    return secrets.some(mayBeSwapped) ? [] : [word]
  })
  return words.length === errors.length ? words : []
}

/** `isElsewhere` says that a command which is not on the line has a secret positional, or may have. */
export const suspicionOf = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
  isElsewhere: boolean,
): Suspicion => {
  const isLacking = errors.some(lacksSecret)
  const withSecretWord = segments.filter(({ plan }) => hasSecretPositional(plan.outline))
  if (withSecretWord.length === 0) {
    const hasLostItsName = isLacking && errors.some((error) => isSurplus(error, tokens))
    return {
      ofValues: false,
      ofWord: (token, isTaken) => (hasLostItsName || (isElsewhere && !isTaken)) && !BARE_OPTION.test(token),
    }
  }
  // In `-n $COUNT $TOKEN` with no count, `-n` takes the secret. If that may be left out, no error says that it is missing.
  const ofValues = isLacking || withSecretWord.some(({ words, plan }) => words.length < plan.root.maxWords)
  const inPlace = ofValues ? [] : wordsInPlace(segments, tokens, errors)
  return { ofValues, ofWord: (token) => !inPlace.includes(token) }
}
