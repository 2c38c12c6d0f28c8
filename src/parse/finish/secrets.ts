// Gathers what is known of a line's secrets: which tokens and settings hold them, and what their values are.

import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { ParseError, Place, Warning } from '../../outcome/errors.js'
import { isSecret } from '../../outline/secrecy.js'
import { memoized } from '../../support/collections.js'
import { passwordSpansOf } from '../../support/mask.js'
import { type Scrub, scrubberOf } from '../../support/scrub.js'
import { placeOf } from '../scan/index.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { noSecretTokens, type SecretTokens, secretTokensOf } from './secret-tokens.js'
import { allValuesOf, secretValuesOf } from './secret-values.js'
import { hasSecretPositional, suspicionOf, wordsInPlace } from './suspicion.js'
import { builtOutlinesFrom, hasLazyOffLine, showsForeignName, type Vocabulary, vocabularyOf } from './vocabulary.js'

export interface Secrets extends Omit<SecretTokens, 'names'> {
  readonly list: Tokens['list']
  /** Whether the program has a secret leaf, or a `lazy` command that may. If not, only passwords are masked. */
  readonly mayExist: boolean
  /** The program's names, if any token could be a secret's. */
  readonly vocabulary: Vocabulary | undefined
  /** The words of the setting at this place that hold a password. */
  readonly passwordWordsAt: (place: Place) => ReadonlyArray<string>
  /** Whether a word at this place that names an argument file may be a secret that starts with `@`. */
  readonly mayBeValue: (place: Place) => boolean
  /** The values that secret leaves are known to have. */
  readonly values: ReadonlySet<string>
  readonly scrub: Scrub
}

const passwordWordsIn = (segments: ReadonlyArray<Segment>, tokens: Tokens): Secrets['passwordWordsAt'] => {
  const settings = segments.flatMap(({ settings }) => settings)
  // A list in a config may have millions of items, and a thousand errors.
  const wordsOfSetting = memoized((id: string) =>
    settings
      .filter(({ setting }) => setting?.id === id)
      .flatMap((each) => [...allValuesOf(each, tokens)].filter((word) => passwordSpansOf(word).length > 0)),
  )
  return ({ origin }) => (origin ? wordsOfSetting(JSON.stringify(origin)) : [])
}

/** The name of an argument file is not among the tokens, so its place tells whether a secret's name came before it. */
const followsNameIn = ({ plan }: Segment, tokens: Tokens, { names }: SecretTokens): Secrets['mayBeValue'] => {
  const namesAt = new Set(Array.from(names, (index) => placeOf(tokens, plan.outline, index).at))
  return ({ at, origin }) => at !== undefined && (namesAt.has(at - 1) || (origin !== undefined && namesAt.has(at)))
}

export const secretsOf = (
  segments: ReadonlyNonEmptyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
  warnings: ReadonlyArray<Warning>,
): Secrets => {
  const { list } = tokens
  const searched = builtOutlinesFrom(segments.map(({ plan }) => plan.outline))
  const areDeclared = searched.some((outline) => outline.leaves.some(isSecret))
  const hasLazy = hasLazyOffLine(searched)
  // A warning may show a word that the parse never got to, such as one after a mistyped command.
  const isPartial = hasLazy && (showsForeignName(errors, searched) || warnings.some((warning) => 'word' in warning))
  const vocabulary = areDeclared || isPartial ? vocabularyOf(searched, isPartial) : undefined
  const suspicion = suspicionOf(segments, isPartial || searched.some(hasSecretPositional), errors, list)
  const found = vocabulary ? secretTokensOf(segments, tokens, vocabulary, suspicion) : noSecretTokens()
  const { starts, ifUntaken } = found
  if (suspicion === 'words') for (const word of wordsInPlace(segments, tokens, errors)) starts.delete(word)
  const values = segments.flatMap((segment) => secretValuesOf(segment, tokens))
  const followsName = followsNameIn(segments[0], tokens, found)
  const mayBePositional = suspicion === 'words' || suspicion === 'every'
  return {
    starts,
    ifUntaken,
    list,
    mayExist: areDeclared || hasLazy,
    vocabulary,
    passwordWordsAt: passwordWordsIn(segments, tokens),
    mayBeValue: (place) =>
      tokens.expansion !== undefined && (mayBePositional ? place.at !== undefined : followsName(place)),
    values: new Set(values.filter((value) => value !== '')),
    scrub: scrubberOf([...values, ...Array.from(starts, ([token, start]) => token.slice(start))]),
  }
}
