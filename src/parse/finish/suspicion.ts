// How widely to look for a line's secrets, which depends on what went wrong with it.

import type { ParseError } from '../../outcome/errors.js'
import { leavesBlamedBy, tokensBlamedBy } from '../../outcome/subject.js'
import type { Outline } from '../../outline/outline.js'
import { isSecret } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { wordsBefore } from '../plan/index.js'
import { tokenIndexOf } from '../scan/index.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'

/** Which tokens may be a secret though no secret's name comes before them. Each level includes those before it. */
export type Suspicion =
  | 'none'
  /** Those that nothing took, because another command may have a secret positional. */
  | 'untaken'
  /** Every word with no dash, because a secret is missing and there is a word too many. */
  | 'plain'
  /** Dashed ones too, because a command on the line has a secret positional. */
  | 'words'
  /** The values of public options too, because that positional is missing, or has room for another word. */
  | 'every'

/** An option's name with no value in it, which is taken for no secret. */
export const BARE_OPTION: RegExp = /^(?:-\w|--[a-z-]+)$/

const isSecretPositional = (leaf: Leaf): boolean => isSecret(leaf) && 'name' in leaf.node

export const hasSecretPositional = ({ leaves }: Outline): boolean => leaves.some(isSecretPositional)

/** Whether an error shows a word too many: one that nothing took, or one that stands before the subcommand. */
const isSurplus = (error: ParseError, list: ReadonlyArray<string>): boolean => {
  if (error._tag !== 'InvalidValue') return error._tag === 'Unrecognized'
  return error.refusal._tag === 'NotAChoice' && error.refusal.choices.includes(list[(error.at ?? -2) + 1] ?? '')
}

const LACKS: ReadonlyArray<ParseError['_tag']> = ['Missing', 'MissingChoice', 'MissingValue']

/** `list` is the line's tokens. */
export const suspicionOf = (
  segments: ReadonlyArray<Segment>,
  isPositionalElsewhere: boolean,
  errors: ReadonlyArray<ParseError>,
  list: ReadonlyArray<string>,
): Suspicion => {
  const lacksSecret = errors.some((error) => LACKS.includes(error._tag) && leavesBlamedBy(error).some(isSecret))
  const withSecretWord = segments.filter(({ plan }) => hasSecretPositional(plan.outline))
  // In `-n $COUNT $TOKEN` with no count, `-n` takes the secret. If that may be left out, no error says that it is missing.
  const mayLackWord = withSecretWord.some(({ words, plan }) => words.length < plan.root.maxWords)
  if (withSecretWord.length > 0) return lacksSecret || mayLackWord ? 'every' : 'words'
  if (lacksSecret && errors.some((error) => isSurplus(error, list))) return 'plain'
  return isPositionalElsewhere ? 'untaken' : 'none'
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
export const wordsInPlace = (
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
