// Text to bytes and back. What doesn't fit an encoding is an error, and is never replaced.

import { withClue } from '../exits/file-errors.js'
import type { Encoding } from './file-values.js'

const markedAs = ([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined => {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined
}

export async function* decoded(chunks: AsyncIterable<Uint8Array>, encoding: Encoding): AsyncIterable<string> {
  // To `TextDecoder`, latin1 means Windows-1252.
  const decoder = encoding === 'latin1' ? undefined : new TextDecoder(encoding, { fatal: true })
  let isFirst = true
  for await (const chunk of chunks) {
    const marked = isFirst && decoder ? markedAs(chunk) : undefined
    if (marked && marked !== encoding) throw withClue(`The encoded data was not valid for encoding ${encoding}`, marked)
    isFirst = false
    yield decoder ? decoder.decode(chunk, { stream: true }) : Buffer.from(chunk).toString('latin1')
  }
  decoder?.decode()
}

export const encoded = (contents: string | Uint8Array, encoding: Encoding): Uint8Array => {
  if (typeof contents !== 'string') return contents
  const bytes = Buffer.from(contents, encoding === 'utf-16be' ? 'utf-16le' : encoding)
  if (encoding === 'latin1' && bytes.toString(encoding) !== contents) {
    throw new Error(`The text is not valid for encoding ${encoding}`)
  }
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}
