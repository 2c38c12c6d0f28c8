// What one token is, by argparse's rules.
import { hasDoublePrefix, shortNameOf } from '../description/naming.js'
import { looksNegative, type Plan, type Switch } from './plan.js'

/** An option, with whatever was attached to it. */
export interface Mention {
  readonly option: Switch
  readonly spelling: string
  readonly attached: string | undefined
  /** It was attached with `=`. */
  readonly equals: boolean
}

/** More than one mention means an ambiguous prefix, and none an option that the command doesn't have. */
export type Match = 'word' | ReadonlyArray<Mention>

export const startsLikeOption = (token: string, { outline: { prefixChars } }: Plan): boolean => {
  if (token === '') return false
  const first = token.charCodeAt(0)
  for (let index = 0; index < prefixChars.length; index++) if (prefixChars.charCodeAt(index) === first) return true
  return false
}

export const matchOf = (token: string, plan: Plan): Match => {
  if (!startsLikeOption(token, plan)) return 'word'
  const option = plan.switches.get(token)
  return option ? [{ option, spelling: token, attached: undefined, equals: false }] : looseMatchOf(token, plan)
}

/** For a token that starts like an option, and is not the whole name of one. */
export const looseMatchOf = (token: string, plan: Plan): Match => {
  const { switches, outline } = plan
  if (token.length === 1) return 'word'
  const cut = token.indexOf('=')
  const equals = cut >= 0
  const spelling = equals ? token.slice(0, cut) : token
  const attached = equals ? token.slice(cut + 1) : undefined
  const named = switches.get(spelling)
  if (named) return [{ option: named, spelling: named.name, attached, equals }]

  const short = hasDoublePrefix(token, outline.prefixChars) ? undefined : shortNameOf(token)
  const mentions: Mention[] = []
  for (const option of switches.values()) {
    if (option.name === short) {
      mentions.push({ option, spelling: short, attached: token.slice(short.length), equals: false })
    } else if (outline.allowAbbrev && option.name.startsWith(spelling)) {
      mentions.push({ option, spelling, attached, equals })
    }
  }
  const isWord = mentions.length === 0 && ((looksNegative(token) && !plan.hasNumericNames) || token.includes(' '))
  return isWord ? 'word' : mentions
}

/** Whether an option can take this token as a value. */
export const isValue = (token: string, plan: Plan): boolean =>
  token !== '--' && (!startsLikeOption(token, plan) || matchOf(token, plan) === 'word')
