// Takes secrets out of a message that the program wrote, such as a reader's. The message may have cut a secret short,
// changed its case or escaped it, so pieces of it are looked for too.

import { MASK, maskSpans, SHORTEST_SECRET, type Span } from './mask.js'

/** A piece in another case has to be this long, or ordinary words of the message would be masked. */
const RECASED_PIECE = 8

/** Past this many characters of secrets, a message is withheld rather than searched. */
const MOST_CHARACTERS = 100_000

const hasAlphanumeric = (text: string): boolean => /[\p{L}\p{N}]/u.test(text)

const piecesOf = (text: string, size: number): ReadonlyArray<string> =>
  Array.from({ length: Math.max(1, text.length - size + 1) }, (_, start) => text.slice(start, start + size))

/** How a message may spell a secret: as it is, trimmed, in JSON, in a URL, or as the number that it reads as. */
const appearancesOf = (secret: string): ReadonlyArray<string> => [
  secret,
  secret.trim(),
  JSON.stringify(secret).slice(1, -1),
  encodeURIComponent(secret.replace(/\p{Cs}/gu, '')),
  ...(/\d/.test(secret) && Number.isFinite(Number(secret)) ? [String(Number(secret))] : []),
]

const allPiecesOf = (secret: string, size: number): ReadonlyArray<string> => [
  ...appearancesOf(secret).flatMap((spelling) => piecesOf(spelling, size)),
  ...[secret.toUpperCase(), secret.toLowerCase()].flatMap((text) => piecesOf(text, Math.max(size, RECASED_PIECE))),
]

/** A very short secret counts only as a whole word, since its letters are everywhere. */
const standsAlone = (text: string, [start, end]: Span): boolean =>
  !hasAlphanumeric(text.charAt(start - 1) + text.charAt(end))

export type Scrub = (message: string) => string

/** Masks each secret where it stands whole, and any `pieceSize` of its characters in a row. */
export const scrubberOf = (secrets: ReadonlyArray<string>, pieceSize: number = SHORTEST_SECRET): Scrub => {
  if (secrets.reduce((total, secret) => total + secret.length, 0) > MOST_CHARACTERS) return () => MASK
  const pieces = new Set(secrets.flatMap((secret) => allPiecesOf(secret, pieceSize)).filter((piece) => piece !== ''))
  const sizes = [...new Set(Array.from(pieces, ({ length }) => length))]
  return (text) => {
    const spans: Span[] = []
    for (let start = 0; start < text.length; start++) {
      for (const size of sizes) {
        const end = start + size
        const isFound = end <= text.length && pieces.has(text.slice(start, end))
        if (isFound && (size >= SHORTEST_SECRET || standsAlone(text, [start, end]))) spans.push([start, end])
      }
    }
    return maskSpans(text, spans)
  }
}
