// Says why a reader refused a word.

import type { Alternative, Refusal, Wanted } from '../description/value.js'
import { echoText, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import { sizesMeantBy } from '../value/quantities.js'
import { wordsMatching } from '../value/samples.js'

const SYNTAX_MESSAGES = {
  boolean: 'expectedBoolean',
  count: 'expectedCount',
  date: 'expectedDate',
  json: 'expectedJson',
  url: 'expectedUrl',
} as const

/** What one reader of a `oneOf` expected of the whole word. */
const alternativeText = ({ type, example, refusal }: Alternative, whole: string, messages: AllMessages): string => {
  // A refusal of another word is about an item of a list or a pair, which the sentence has to name.
  const isOwn = refusal.word === whole
  const expected = isOwn ? expectedText(refusal, messages) : undefined
  if (expected !== undefined) return expected
  return isOwn && refusal._tag === 'Malformed'
    ? messages.expectedType(type, example && echoText(example))
    : messages.expectedTypeBut(type, refusalText(refusal, messages))
}

const wantedText = (wanted: Wanted, word: string, messages: AllMessages): string => {
  switch (wanted._tag) {
    case 'Depth':
      return messages.expectedDepth(wanted.limit)
    case 'Match': {
      const pattern = new RegExp(wanted.source, wanted.flags)
      const example = wanted.example ?? wordsMatching(pattern).find((match) => match !== '')
      return messages.expectedMatch(echoText(String(pattern)), example && quote(example))
    }
    case 'AnyOf':
      return messages.expectedAnyOf(wanted.alternatives.map((each) => alternativeText(each, word, messages)))
    case 'Scheme':
      return messages.expectedUrl
    default:
      return messages[`expected${wanted._tag}`]
  }
}

const expectedText = (refusal: Refusal, messages: AllMessages): string | undefined => {
  if (refusal._tag === 'NotAChoice') return messages.expectedChoice(refusal.choices.map(quote))
  if (refusal._tag === 'OutOfRange') return messages.expectedRange(refusal.min, refusal.max)
  if (refusal._tag === 'NotAPair') return messages.expectedPair(refusal.separator)
  if (refusal._tag !== 'Malformed') return undefined
  const { wanted, type } = refusal
  // With a name and an example, a pattern has been put in words that its users know.
  if (wanted?._tag === 'Match' && wanted.example !== undefined && type !== 'value') {
    return messages.expectedType(type, quote(wanted.example))
  }
  if (wanted) return wantedText(wanted, refusal.word, messages)
  if (refusal.syntax) return messages[SYNTAX_MESSAGES[refusal.syntax]]
  return refusal.expected ? echoText(refusal.expected) : undefined
}

const pathText = ({ word, fault, reason }: Extract<Refusal, { _tag: 'BadPath' }>, messages: AllMessages): string => {
  if (reason !== undefined) return messages.pathUnreachable(quote(word), echoText(reason))
  const { pathMissing: missing, pathNotFile: notFile, pathNotFolder: notFolder, pathUnchecked: noStat } = messages
  return { missing, notFile, notFolder, noStat }[fault](quote(word))
}

export const refusalText = (refusal: Refusal, messages: AllMessages): string => {
  const word = quote(refusal.word)
  switch (refusal._tag) {
    case 'Malformed':
    case 'OutOfRange':
    case 'NotAPair':
      return messages.invalidValue('type' in refusal ? refusal.type : 'pair', word, expectedText(refusal, messages))
    case 'NotAChoice':
      return messages.invalidChoice(word, refusal.choices.map(quote))
    case 'BadPath':
      return pathText(refusal, messages)
    case 'AsyncSchema':
      return messages.asyncSchema(word)
    case 'Refused':
      return echoText(refusal.reason)
  }
}

/** The refusals of the readers of a `oneOf`, or else the refusal itself. */
const refusalsIn = (refusal: Refusal): ReadonlyArray<Refusal> =>
  refusal._tag === 'Malformed' && refusal.wanted?._tag === 'AnyOf'
    ? refusal.wanted.alternatives.flatMap((each) => refusalsIn(each.refusal))
    : [refusal]

/** The choices that a refused word may be a typo of. */
export const choicesIn = (refusal: Refusal): ReadonlyArray<string> =>
  refusalsIn(refusal).flatMap((each) => (each._tag === 'NotAChoice' && each.word === refusal.word ? each.choices : []))

/** A word that may hold a user and a password gives none. */
const hostAndPortIn = (word: string): string | undefined =>
  word.includes('@') ? undefined : /^[\w.:[\]-]{1,255}:\d{1,9}/.exec(word.trim())?.[0]

/** What else a reader can say about a word that it refused. */
export const refusalHint = (refusal: Refusal, messages: AllMessages): string | undefined => {
  const malformed = refusalsIn(refusal).filter((each) => each._tag === 'Malformed')
  const schemeless = malformed.find(({ wanted }) => wanted?._tag === 'Scheme')
  if (schemeless) return messages.addScheme(hostAndPortIn(schemeless.word))
  const sizes = malformed.flatMap(({ wanted, word }) => (wanted?._tag === 'Bytes' ? sizesMeantBy(word) : []))
  if (sizes.length > 0) return messages.completeUnit(sizes)
  const detail = malformed.find((each) => each.detail)?.detail
  return detail && echoText(detail)
}
