// The request and the reply of the shells that run on Windows, where only plain ASCII is sure to arrive whole.

import type { Context } from '../../description/context.js'
import { percentEncoded } from '../../text/escape-shell.js'
import type { Offered } from './protocol.js'
import { type Character, pathIn } from './typed-line.js'

/** What is not Base64 is an empty line. */
export const decodeBase64 = (sent: string): string => {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(sent), (byte) => byte.charCodeAt(0)))
  } catch {
    return ''
  }
}

/** Four lines about paths, and then each candidate, a blank and its description. All are percent-encoded. */
export const encodedReply = (
  { words, paths }: Offered,
  current: ReadonlyArray<Character>,
  context: Context,
): ReadonlyArray<string> => {
  const path = paths && pathIn(current, paths, context, '/\\')
  const pathLines = path ? [paths.kind, path.lead, path.folder || './', path.name] : ['none', '', '', '']
  return [
    ...pathLines.map(percentEncoded),
    ...words.map(({ value, description }) => `${percentEncoded(value)} ${percentEncoded(description)}`),
  ]
}
