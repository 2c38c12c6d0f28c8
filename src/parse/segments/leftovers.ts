// What becomes of the tokens that no leaf takes.

import { aboutTokens } from '../../outcome/subject.js'
import { marksFile, namePartOf } from '../../outline/token-looks.js'
import { MAX_FINDINGS } from '../../support/limits.js'
import type { Log, Tally } from '../evaluate/attempt.js'
import { addLog, EMPTY_LOG, failWith, placeOfToken } from '../evaluate/index.js'
import type { Scope } from '../evaluate/scope.js'
import { startsLikeOption } from '../scan/index.js'
import type { Leftover, Segment } from '../scan/segment.js'

/** Words from different lines of argument files are different errors, so that each can say where it is. */
export const refuseLeftovers = (leftovers: ReadonlyArray<Leftover>, scope: Scope): Log => {
  let tally: Tally | undefined
  const errors = new Map<string, { readonly words: string[]; readonly indexes: number[] }>()
  for (const { at, word } of leftovers) {
    const place = placeOfToken(scope, at)
    const key = place.origin?._tag === 'ArgumentFile' ? `${place.origin.line} ${place.origin.file}` : ''
    const known = errors.get(key)
    const { words, indexes } = known ?? { words: [], indexes: [] }
    words.push(word)
    indexes.push(at)
    if (known) continue
    if (errors.size < MAX_FINDINGS) errors.set(key, { words, indexes })
    tally = addLog(tally, failWith(scope, { _tag: 'Unrecognized', words }, { ...place, ...aboutTokens(indexes) }).log)
  }
  return tally ?? EMPTY_LOG
}

/** The leftovers, with the `--` that stood among them if another parser would read them differently without it. */
export const withDashesIfNeeded = (
  leftovers: ReadonlyArray<Leftover>,
  { dashesAt, plan }: Segment,
): ReadonlyArray<string> => {
  const words = leftovers.map(({ word }) => word)
  const cut = dashesAt === undefined ? -1 : leftovers.findIndex(({ at }) => at > dashesAt)
  if (cut < 0) return words
  const isLikeOption = (word: string): boolean =>
    word.length > 1 && (word.startsWith('-') || startsLikeOption(word, plan))
  const isNeeded = words.some((word, index) =>
    // An unknown option before `--` might take the words behind it as its values.
    index < cut
      ? isLikeOption(word) && namePartOf(word, plan.outline) === word
      : isLikeOption(word) || marksFile(word, plan.outline.argumentFiles),
  )
  return isNeeded ? words.toSpliced(cut, 0, '--') : words
}
