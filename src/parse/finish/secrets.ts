// Gathers what masking has to know of a line: which of the tokens that its findings show hold a secret, and what values
// its secrets have.

import type { ParseError, Place, Warning } from '../../outcome/errors.js'
import { leavesBlamedBy, tokenBlamedFor } from '../../outcome/subject.js'
import { isLazy, outlinesFrom } from '../../outline/command-tree.js'
import { commandsOf, type Outline } from '../../outline/outline.js'
import { isSecret } from '../../outline/secrecy.js'
import type { Leaf } from '../../outline/shape.js'
import { memoized } from '../../support/collections.js'
import { passwordSpansOf } from '../../support/mask.js'
import { type Scrub, scrubberOf } from '../../support/scrub.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { isForeignName, startsWithDash } from './secret-names.js'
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

type Finding = ParseError | Warning

/** Each is compared with all names, so past this many, one of a line's unknown options is taken to be foreign. */
const MOST_NAMES = 20

/** The leaf that read the word which a finding shows. No leaf reads the name of an unknown subcommand. */
export const takerOf = (finding: Finding): Leaf | undefined => {
  const leaf = leavesBlamedBy(finding).at(-1)
  return leaf?.node._tag === 'Subcommands' ? undefined : leaf
}

/** Whether the line may have a secret of a `lazy` command that it never reached. */
const mayBeForLazy = (
  errors: ReadonlyArray<ParseError>,
  warnings: ReadonlyArray<Warning>,
  known: Vocabulary,
): boolean => {
  // A line of an argument file may be a whole command line.
  const dashed = errors
    .flatMap((error) => ('words' in error ? error.words : 'refusal' in error ? [error.refusal.word] : []))
    .flatMap((word) => word.split(/\s+/))
    .filter((word) => startsWithDash(word, known))
  // A warning may show a word that the parse never got to, such as one after a mistyped command.
  const hasWarning = warnings.some((warning) => 'word' in warning)
  return hasWarning || dashed.length > MOST_NAMES || dashed.some((word) => isForeignName(word, known))
}

/** The commands that are on the line, and all others but the `lazy` ones, which stay unbuilt. */
const builtOutlinesOf = (segments: ReadonlyArray<Segment>): ReadonlyArray<Outline> =>
  outlinesFrom(
    segments.map(({ plan }) => plan.outline),
    ({ leaves }) => commandsOf(leaves).filter((command) => !isLazy(command)),
  )

const searchOf = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
  warnings: ReadonlyArray<Warning>,
): Pick<Secrets, 'vocabulary' | 'find'> => {
  const outlines = builtOutlinesOf(segments)
  const leaves = outlines.flatMap((outline) => outline.leaves)
  const built = new Set(outlines.map(({ command }) => command))
  const hasUnbuilt = commandsOf(leaves).some((command) => !built.has(command) && isLazy(command))
  const hasSecret = leaves.some(isSecret)
  const known = hasSecret || hasUnbuilt ? vocabularyOf(outlines) : undefined
  const isPartial = known !== undefined && hasUnbuilt && mayBeForLazy(errors, warnings, known)
  if (!known || !(hasSecret || isPartial)) return { vocabulary: known, find: () => Infinity }
  const vocabulary = { ...known, isPartial }
  const suspicion = suspicionOf(segments, tokens, errors, isPartial || outlines.some(hasSecretPositional))
  return { vocabulary, find: secretFinderOf(segments, tokens.list, vocabulary, suspicion) }
}

const startsIn = (findings: ReadonlyArray<Finding>, { list }: Tokens, find: SecretFinder): Secrets['starts'] => {
  const starts = new Map<string, number>()
  const note = (token: string, start: number): void => {
    if (start < (starts.get(token) ?? token.length)) starts.set(token, start)
  }
  for (const finding of findings) {
    if (finding.at === undefined) continue
    if (finding._tag === 'BadFile') {
      // The name of an argument file is not among the tokens. It may be a secret that starts with `@`.
      const at = tokenBlamedFor(finding, 0)
      const token = list[at]?.endsWith(finding.file) ? list[at] : finding.file
      if (find(token, at, true) < token.length) note(finding.file, 0)
      continue
    }
    const taker = takerOf(finding)
    const isSecretWord = taker?.node._tag === 'Argument' && isSecret(taker)
    const count = 'words' in finding ? finding.words.length : 'detached' in finding ? 2 : 1
    for (let nth = 0; nth < count; nth++) {
      const at = tokenBlamedFor(finding, nth)
      const token = list[at] ?? ''
      note(token, isSecretWord ? 0 : find(token, at, taker !== undefined))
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
  const { vocabulary, find } = searchOf(segments, tokens, errors, warnings)
  const starts = startsIn([...errors, ...warnings], tokens, find)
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
