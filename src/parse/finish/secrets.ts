// Gathers what masking has to know of a line: which of the tokens that its findings show hold a secret, and what values
// its secrets have.

import type { ParseError, Place, Warning } from '../../outcome/errors.js'
import { leavesBlamedBy, tokenBlamedFor } from '../../outcome/subject.js'
import { isLazy, outlinesFrom } from '../../outline/command-tree.js'
import { commandsOf } from '../../outline/outline.js'
import { isSecret } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { memoized } from '../../support/collections.js'
import { passwordSpansOf } from '../../support/mask.js'
import { type Scrub, scrubberOf } from '../../support/scrub.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { hasForeignName } from './secret-names.js'
import { type SecretFinder, secretFinderOf } from './secret-tokens.js'
import { allValuesOf, secretValuesOf } from './secret-values.js'
import { hasSecretPositional, suspicionOf } from './suspicion.js'
import { type Vocabulary, vocabularyOf } from './vocabulary.js'

export interface Secrets {
  readonly list: Tokens['list']
  /** Absent if the program has no secret leaf, and no `lazy` command that may. Then only passwords are masked. */
  readonly vocabulary: Vocabulary | undefined
  readonly find: SecretFinder
  /** Where the secret starts in each token that has one. Tokens go by their text, since one that repeats a secret is one too. */
  readonly starts: ReadonlyMap<string, number>
  /** The values that secret leaves are known to have. */
  readonly values: ReadonlySet<string>
  /** The words of the setting at this place that hold a password. */
  readonly passwordWordsAt: (place: Place) => ReadonlyArray<string>
  readonly scrub: Scrub
}

export type Finding = ParseError | Warning

/** The leaf that read the word which a finding shows. No leaf reads the name of an unknown subcommand. */
export const leafThatRead = (finding: Finding): Leaf | undefined => {
  const leaf = leavesBlamedBy(finding).at(-1)
  return leaf?.node._tag === 'Subcommands' ? undefined : leaf
}

/** The token that a finding's nth word was taken from. The name of an argument file is none, but may be a secret too. */
export const tokenAround = (finding: Finding, nth: number, list: Tokens['list']): string | undefined => {
  const token = list[tokenBlamedFor(finding, nth)]
  return finding._tag === 'BadFile' && !token?.endsWith(finding.file) ? finding.file : token
}

/** Whether a finding has an option that may be a `lazy` command's. A warning may show a word that the parse never got to. */
const mayBeForLazy = (finding: Finding, vocabulary: Vocabulary): boolean => {
  const words = 'words' in finding ? finding.words : 'refusal' in finding ? [finding.refusal.word] : []
  return ('word' in finding && !('argument' in finding)) || words.some((word) => hasForeignName(word, vocabulary))
}

/** It knows the commands on the line, and all others but the `lazy` ones, which stay unbuilt. */
const finderOf = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
  findings: ReadonlyArray<Finding>,
): Pick<Secrets, 'vocabulary' | 'find'> => {
  const reached = segments.map(({ plan }) => plan.outline)
  const outlines = outlinesFrom(reached, ({ leaves }) => commandsOf(leaves).filter((command) => !isLazy(command)))
  const leaves = outlines.flatMap((outline) => outline.leaves)
  const isPartial = commandsOf(leaves).some((each) => isLazy(each) && !reached.some(({ command }) => command === each))
  if (!isPartial && !leaves.some(isSecret)) return { vocabulary: undefined, find: () => Infinity }
  const vocabulary = vocabularyOf(outlines, isPartial)
  const isElsewhere =
    outlines.some(hasSecretPositional) || (isPartial && findings.some((each) => mayBeForLazy(each, vocabulary)))
  return {
    vocabulary,
    find: secretFinderOf(segments, tokens.list, vocabulary, suspicionOf(segments, tokens, errors, isElsewhere)),
  }
}

const startsIn = (findings: ReadonlyArray<Finding>, { list }: Tokens, find: SecretFinder): Secrets['starts'] => {
  const starts = new Map<string, number>()
  const note = (token: string, start: number): void => {
    if (start < (starts.get(token) ?? Math.max(1, token.length))) starts.set(token, start)
  }
  for (const finding of findings.filter(({ at }) => at !== undefined)) {
    const leaf = leafThatRead(finding)
    const isSecretWord = leaf?.node._tag === 'Argument' && isSecret(leaf)
    const isTaken = leaf !== undefined || finding._tag === 'BadFile'
    const count = 'words' in finding ? finding.words.length : 'detached' in finding ? 2 : 1
    for (let nth = 0; nth < count; nth++) {
      const token = tokenAround(finding, nth, list) ?? ''
      note(token, isSecretWord ? 0 : find(token, tokenBlamedFor(finding, nth), isTaken))
    }
  }
  // A rule's message may quote any token that a leaf has read.
  if (findings.some(({ _tag }) => _tag === 'Rejected'))
    for (const [at, token] of list.entries()) note(token, find(token, at, true))
  return starts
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

export const secretsOf = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
  warnings: ReadonlyArray<Warning>,
): Secrets => {
  const findings = [...errors, ...warnings]
  const { vocabulary, find } = finderOf(segments, tokens, errors, findings)
  const starts = startsIn(findings, tokens, find)
  const values = segments.flatMap((segment) => secretValuesOf(segment, tokens))
  let scrub: Scrub | undefined
  return {
    list: tokens.list,
    vocabulary,
    find,
    starts,
    values: new Set(values.filter((value) => value !== '')),
    passwordWordsAt: passwordWordsIn(segments, tokens),
    // Few findings have a message, so this is made when one does.
    scrub: (message) => {
      scrub ??= scrubberOf([...values, ...Array.from(starts, ([token, start]) => token.slice(start))])
      return scrub(message)
    },
  }
}
