// What one token is, by argparse's rules.

import { hasDoublePrefix, shortNameOf } from '../../outline/naming.js'
import { namePartOf } from '../../outline/token-looks.js'
import { looksNegative } from '../plan/index.js'
import type { OptionName } from '../plan/option-names.js'
import type { Plan } from '../plan/plan.js'

/** An option, with whatever was attached to it. */
export interface Mention {
  readonly option: OptionName
  readonly attached: string | undefined
  /** It was attached with `=`, or with the command's `valueSeparator`. */
  readonly equals: boolean
}

/** More than one mention means an ambiguous prefix, and none an option that the command doesn't have. */
export type Match = 'word' | ReadonlyArray<Mention>

/** The ranges that hold the typographic dashes, and the blanks that are not ASCII. */
const mayBeDashOrBlank = (code: number): boolean =>
  code === 0xa0 || (code >= 0x2000 && code <= 0x3000) || code >= 0xfe58

/** A quick test that most words pass: the token is no option, names no file, and can't be a mistyped option. */
export const isPlainWord = (token: string, { lastSpecialCode }: Plan): boolean => {
  const code = token.charCodeAt(0)
  return code > lastSpecialCode && (code < 0x80 || !mayBeDashOrBlank(code))
}

export const startsLikeOption = (token: string, plan: Plan): boolean =>
  token.length > 0 &&
  (plan.prefixCode >= 0 ? token.charCodeAt(0) === plan.prefixCode : plan.outline.prefixChars.includes(token.charAt(0)))

/** The longest name that holds a separator, and starts the token. A name with `=` in it takes no attached value. */
const namedWithSeparatorIn = (token: string, { optionNames, outline }: Plan): OptionName | undefined => {
  const fits = ({ name }: OptionName): boolean =>
    token.startsWith(name) && !name.includes('=') && namePartOf(token.slice(name.length), outline) === ''
  return [...optionNames.values()].filter(fits).sort((a, b) => b.name.length - a.name.length)[0]
}

/** The option that a token names in full before its value. */
export const namedBeforeValueIn = (token: string, plan: Plan): OptionName | undefined =>
  plan.hasSeparatorInName ? namedWithSeparatorIn(token, plan) : plan.optionNames.get(namePartOf(token, plan.outline))

/** The option that a token names in full, alone or before its value. */
export const namedIn = (token: string, plan: Plan): OptionName | undefined =>
  plan.optionNames.get(token) ?? namedBeforeValueIn(token, plan)

/** What follows the separator in a token that names this option. */
export const attachedIn = (token: string, { name }: OptionName): string | undefined =>
  token.length > name.length ? token.slice(name.length + 1) : undefined

/** For a token that starts like an option, and names none in full. */
export const inexactMatchOf = (token: string, { optionNames, outline, hasNumericNames }: Plan): Match => {
  if (token.length === 1) return 'word'
  const spelling = namePartOf(token, outline)
  const equals = spelling.length < token.length
  const attached = equals ? token.slice(spelling.length + 1) : undefined
  const short = hasDoublePrefix(token, outline.prefixChars) ? undefined : shortNameOf(token)
  const mentions: Mention[] = []
  for (const option of optionNames.values()) {
    if (option.name === short) {
      mentions.push({ option, attached: token.slice(short.length), equals: false })
    } else if (outline.allowAbbrev && option.name.startsWith(spelling)) {
      mentions.push({ option, attached, equals })
    }
  }
  const isWord = mentions.length === 0 && ((looksNegative(token) && !hasNumericNames) || token.includes(' '))
  return isWord ? 'word' : mentions
}

export const matchOf = (token: string, plan: Plan): Match => {
  if (!startsLikeOption(token, plan)) return 'word'
  const option = namedIn(token, plan)
  if (option === undefined) return inexactMatchOf(token, plan)
  const attached = attachedIn(token, option)
  return [{ option, attached, equals: attached !== undefined }]
}

/** Whether an option can take this token as a value. */
export const isValue = (token: string, plan: Plan): boolean =>
  token !== '--' && (!startsLikeOption(token, plan) || matchOf(token, plan) === 'word')

/** A token read letter by letter. `-xvfa` has the flags `-x` and `-v`, and ends with `-f` and its value `a`. */
export interface Cluster {
  readonly flags: ReadonlyArray<OptionName>
  /** The last option, or what is left of the token from a letter that is unknown. */
  readonly end: Mention | string
}

/** The next option of a cluster, or what is left of the token where its letter is unknown. */
const nextInCluster = (plan: Plan, prefix: string, letters: string): Mention | string => {
  const name = shortNameOf(prefix + letters.slice(0, 2))
  const option = plan.optionNames.get(name)
  if (option === undefined) return prefix + letters
  const after = letters.slice(name.length - 1)
  const equals = after.startsWith('=') || after.charAt(0) === plan.outline.valueSeparator
  return { option, attached: after === '' ? undefined : equals ? after.slice(1) : after, equals }
}

export const clusterOf = (first: Mention, plan: Plan): Cluster => {
  const flags: OptionName[] = []
  let end: Mention | string = first
  while (typeof end !== 'string') {
    const { option, attached, equals }: Mention = end
    if (attached === undefined || equals || option.max > 0 || startsLikeOption(attached, plan)) break
    flags.push(option)
    end = nextInCluster(plan, option.name.charAt(0), attached)
  }
  return { flags, end }
}

/** Whether every letter of a cluster is an option or part of a value. `-v=1` counts, since its one fault is the value. */
export const isReadable = ({ flags, end }: Cluster): boolean =>
  typeof end !== 'string' && (end.option.max > 0 || end.attached === undefined || (end.equals && flags.length === 0))

/** The ways to read a token as options. There are several if it is an ambiguous prefix. */
export const clustersIn = (token: string, plan: Plan): ReadonlyArray<Cluster> => {
  const match = matchOf(token, plan)
  return match === 'word' ? [] : match.map((mention) => clusterOf(mention, plan))
}

/** Whether a token is one option, or a cluster in which every letter is known. */
export const isKnownOption = (token: string, plan: Plan): boolean => clustersIn(token, plan).some(isReadable)
