// Masks the secrets in one error or warning. What the user wrote is only ever in the fields that are named here.

import type { Refusal } from '../../description/value.js'
import { withSubjectHidden } from '../../outcome/subject.js'
import { isSecret } from '../../outline/secrecy.js'
import { castTo } from '../../support/cast.js'
import {
  MASK,
  maskPasswords,
  maskPasswordsInWord,
  maskSpans,
  passwordSpansOf,
  SHORTEST_SECRET,
  type Span,
} from '../../support/mask.js'
import { scrubberOf } from '../../support/scrub.js'
import { startAfterName } from './secret-names.js'
import { type Finding, leafThatRead, type Secrets, tokenAround } from './secrets.js'

/** Fields that hold a word as it was written, or a list of them. */
const WORD_FIELDS = new Set(['word', 'words', 'otherWord', 'detached', 'file', 'key'])

/** Fields that hold a message from the program or a library, which may quote anything. */
const MESSAGE_FIELDS = new Set(['reason', 'detail', 'expected'])

/** No more of a message is ever shown. */
const LONGEST_MESSAGE = 2100

/** A word is searched for this many known secrets at most. */
const MOST_KNOWN = 20

/** A finding may show a piece of what was written, such as one item of a list. This masks what the piece has of a secret. */
const maskPiece = (piece: string, text: string, start = Infinity): string => {
  if (start === 0) return MASK
  const passwords = passwordSpansOf(text).filter(([from]) => from < start)
  const spans: ReadonlyArray<Span> = start < text.length ? [...passwords, [start, text.length]] : passwords
  if (piece === text) return maskSpans(text, spans)
  // What is left of a cluster is a dash and the end of its token.
  const isLeftOver = piece.length > 1 && !text.includes(piece) && text.endsWith(piece.slice(1))
  const offset = isLeftOver ? text.length - piece.length : text.lastIndexOf(piece)
  // A word that is no piece of its token was made from that token.
  if (offset < 0) return spans.length > 0 ? MASK : piece
  const inPiece = spans.map(([from, to]): Span => [Math.max(0, from - offset), Math.min(piece.length, to - offset)])
  return maskSpans(
    piece,
    inPiece.filter(([from, to]) => from < to),
  )
}

const maskKnown = (word: string, { values }: Secrets): string => {
  let [masked, tried] = [word, 0]
  for (const value of values) {
    if (tried++ === MOST_KNOWN) break
    if (value.length >= SHORTEST_SECRET) masked = masked.replaceAll(value, MASK)
  }
  return values.has(word) ? MASK : maskPasswordsInWord(masked)
}

/** A whole token, for a clue. A leaf may have read it, but nothing is lost by doubting that. */
export const maskToken = (at: number, secrets: Secrets): string => {
  const token = secrets.list[at] ?? ''
  return maskKnown(maskPiece(token, token, secrets.starts.get(token) ?? secrets.find(token, at, false)), secrets)
}

const isAboutSecret = (finding: Finding): boolean => {
  const leaf = leafThatRead(finding)
  return leaf !== undefined && isSecret(leaf)
}

const maskWord = (word: string, field: string, nth: number, finding: Finding, secrets: Secrets): string => {
  const { list, starts, vocabulary, passwordWordsAt } = secrets
  // What seems to name a file may be the secret itself, put in `X_FILE` by mistake.
  const isRead = field === 'word' || field === 'otherWord' || (finding._tag === 'BadFile' && word === finding.file)
  if (isRead && isAboutSecret(finding) && word !== '') return MASK
  const isPiece = (isRead || field === 'words') && !starts.has(word)
  const around = isPiece
    ? (tokenAround(finding, nth, list) ?? passwordWordsAt(finding).find((text) => text.includes(word)))
    : word
  // A config's key may have run on into its value, as `token=ABC` has.
  const start =
    starts.get(around ?? word) ?? (field === 'key' && vocabulary ? startAfterName(word, vocabulary) : undefined)
  return maskKnown(maskPiece(word, around ?? word, start), secrets)
}

type Change = (text: string, field: string, nth: number) => string | undefined

/** Changes every string in a finding, at any depth, and keeps only public fields. One that becomes `undefined` is left out. */
const mapStrings = (data: unknown, change: Change, field = '', nth = 0): unknown => {
  if (typeof data === 'string') return change(data, field, nth)
  if (typeof data !== 'object' || data === null) return data
  if (Array.isArray(data)) {
    // A list of declared names may be long, and many findings may share it.
    const isDeclared = typeof data[0] === 'string' && !WORD_FIELDS.has(field)
    return isDeclared ? data : data.map((item, index) => mapStrings(item, change, field, index))
  }
  const fields = Object.entries(data).map(([name, item]) => [name, mapStrings(item, change, name)])
  return withSubjectHidden(Object.fromEntries(fields.filter(([, item]) => item !== undefined)), data)
}

/** The part of a word that its mask stands for. */
const hiddenPartOf = (word: string, masked: string): string =>
  word.slice(masked.indexOf(MASK), word.length - (masked.length - masked.lastIndexOf(MASK) - MASK.length))

/** A decoder quotes the text around a syntax error, and nobody knows which of that text is secret. */
const positionIn = (reason: string): string => {
  const [position] = /\bline \d+(?:,? col(?:umn)? \d+)?/i.exec(reason) ?? []
  return position === undefined ? MASK : `${MASK} (${position})`
}

/** A secret's choices are the values that it may have. */
const withoutChoices = (refusal: Refusal): Refusal => {
  if (refusal._tag === 'NotAChoice') return { ...refusal, choices: [MASK] }
  if (refusal._tag !== 'Malformed' || refusal.wanted?._tag !== 'AnyOf') return refusal
  const alternatives = refusal.wanted.alternatives.map((each) => ({
    type: each.type,
    refusal: withoutChoices(each.refusal),
  }))
  return { ...refusal, wanted: { _tag: 'AnyOf', alternatives } }
}

export const conceal = <A extends Finding>(finding: A, secrets: Secrets): A => {
  const isOwnRefusal = finding._tag === 'InvalidValue' && isAboutSecret(finding)
  const data = isOwnRefusal ? { ...finding, refusal: withoutChoices(finding.refusal) } : finding
  const hidden: string[] = []
  const withWordsMasked = mapStrings(data, (text, field, nth) => {
    const masked = WORD_FIELDS.has(field) ? maskWord(text, field, nth, finding, secrets) : text
    if (masked !== text) hidden.push(hiddenPartOf(text, masked))
    return masked
  })
  // What `decode` or `split` throws may quote its file. The reason for a slip in our own JSON is a tag, which stays whole.
  const mayExist = secrets.vocabulary !== undefined
  const isOwnJson = finding._tag === 'BadFile' && 'json' in finding.fault
  const isFileText = mayExist && finding._tag === 'BadFile' && finding.fault._tag === 'Syntax'
  const maskMessage: Change = (text, field) => {
    // The option that a masked word is like would tell what the word is.
    if (field === 'option' && 'word' in finding && hidden.includes(finding.word)) return MASK
    if (!MESSAGE_FIELDS.has(field) || isOwnJson) return text
    // A library's account of a bad word may quote single characters of it, which no search would find.
    if (field === 'detail' && hidden.length > 0) return undefined
    if (isFileText) return positionIn(text)
    const message = maskPasswords(text)
    const hasSecrets = mayExist || hidden.length > 0
    return hasSecrets ? scrubberOf(hidden)(secrets.scrub(message.slice(0, LONGEST_MESSAGE))) : message
  }
  return castTo(mapStrings(withWordsMasked, maskMessage))
}
