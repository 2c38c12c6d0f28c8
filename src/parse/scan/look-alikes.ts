// Warns of tokens that are not read as their author probably meant: `--dry-run ` with a blank, or `—dry-run` with a
// typographic dash. Their values stay as argparse gives them.

import { addFinding } from '../../outcome/findings.js'
import type { TokenWarning } from '../../outcome/token-faults.js'
import { stemOf } from '../../outline/naming.js'
import { namePartOf, TYPOGRAPHIC_DASH } from '../../outline/token-looks.js'
import type { Plan } from '../plan/plan.js'
import { isKnownOption, matchOf, namedIn } from './match.js'
import { irregularitiesOf, type Scan, type Segment } from './segment.js'
import { isFileLine, placeOf } from './tokens.js'

/** What the scan took a token for: a word, a value that an option can't do without, or an option with its value. */
type Role = 'word' | 'value' | 'option'

const ZERO_WIDTH = /[\u200b\u200e\u200f\u2060]/g

/** A lone word such as `#general` or `#fff` is more likely a value. */
const COMMENT = /^\s*#(?!\w\S*$)/

const trimmed = (token: string): string => token.replace(ZERO_WIDTH, ' ').trim()

/** The option that a text would be, as it was typed but without any value. */
const spellingIn = (text: string, plan: Plan): string | undefined => {
  const name = namePartOf(text, plan.outline)
  if (stemOf(name, plan.outline.prefixChars) === '' || !isKnownOption(text, plan)) return undefined
  const [mention] = matchOf(text, plan)
  return typeof mention === 'object' && mention.attached !== undefined && !mention.equals ? mention.option.name : name
}

/** A word processor makes one dash of two hyphens, so both are tried. A whole name comes before a prefix or a cluster. */
const spellingWithPlainDashes = (plain: string, plan: Plan): string | undefined => {
  const texts = plain.startsWith('-') && !plain.startsWith('--') ? [`-${plain}`, plain] : [plain]
  const whole = texts.filter((text) => namedIn(text, plan))
  return [...whole, ...texts].map((text) => spellingIn(text, plan)).find((spelling) => spelling !== undefined)
}

type Resemblance = Omit<Extract<TokenWarning, { _tag: 'LooksLikeOption' }>, '_tag' | 'word'>

/** The option that a token would start with, were it not for its blanks or its dashes. */
const leadingOptionIn = (token: string, plan: Plan): Resemblance | undefined => {
  const text = trimmed(token)
  const [first = ''] = text.split(/\s/, 1)
  const plain = first.replace(TYPOGRAPHIC_DASH, '-')
  if (plain === token) return undefined
  const option = plain === first ? spellingIn(first, plan) : spellingWithPlainDashes(plain, plan)
  if (option === undefined) return undefined
  return { option, cause: first !== text ? 'several' : plain !== first ? 'dash' : 'blanks' }
}

/** A shell would take the quotes off `"--force"`, and so would some other programs' argument files. */
const quotedOptionIn = (line: string, plan: Plan): Resemblance | undefined => {
  const inside = /^(["'])(.+)\1$/.exec(trimmed(line))?.[2]
  const option = inside === undefined ? undefined : namedIn(inside, plan)
  return option && { option: option.name, cause: 'quotes' }
}

/** The first option that a line names in full after a blank, as in `a.txt --force`. */
const laterOptionIn = (line: string, plan: Plan): Resemblance | undefined => {
  for (const [piece] of trimmed(line).matchAll(/(?<=\s)\S+/g)) {
    const option = namedIn(piece, plan)
    if (option) return { option: option.name, cause: 'several' }
  }
  return undefined
}

/**
 * A value on the command line is often a sentence, as in `-m '-v is broken'`, so it is not split at its blanks. A line of
 * a file is, since people write several arguments on one.
 */
const resemblanceOf = (token: string, role: Role, isLine: boolean, plan: Plan): Resemblance | undefined => {
  const leading = role === 'option' ? undefined : leadingOptionIn(token, plan)
  if (role === 'value') return isLine || leading?.cause !== 'several' ? leading : undefined
  return leading ?? (isLine ? (quotedOptionIn(token, plan) ?? laterOptionIn(token, plan)) : undefined)
}

const warn = (scan: Scan, segment: Segment, index: number, warning: TokenWarning): void => {
  scan.warnedAt ??= new Set()
  if (scan.warnedAt.has(index)) return
  scan.warnedAt.add(index)
  addFinding(
    irregularitiesOf(segment).warnings,
    Object.assign(warning, placeOf(scan.tokens, segment.plan.outline, index)),
  )
}

export const warnIfLikeOption = (scan: Scan, segment: Segment, index: number, role: Role): void => {
  const word = scan.tokens.list[index] ?? ''
  const isLine = isFileLine(scan.tokens, index)
  if (isLine && role === 'word' && COMMENT.test(word)) warn(scan, segment, index, { _tag: 'LooksLikeComment', word })
  const resemblance = resemblanceOf(word, role, isLine, segment.plan)
  if (resemblance) warn(scan, segment, index, { _tag: 'LooksLikeOption', word, ...resemblance })
}

/** Nobody sees a blank at the end of a line, yet it is part of the argument. This is for a segment that is complete. */
export const warnOfStrayBlanks = (scan: Scan, segment: Segment): void => {
  const { tokens } = scan
  const end = segment.child?.start ?? tokens.list.length
  for (let index = segment.start; index < end; index++) {
    const word = tokens.list[index] ?? ''
    if (isFileLine(tokens, index) && trimmed(word) !== word) warn(scan, segment, index, { _tag: 'StrayBlanks', word })
  }
}
