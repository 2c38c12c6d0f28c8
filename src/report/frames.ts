// Puts a sentence in its frame, such as `prog: error: ...`, and colours the label.

import { paint, type ResolvedStyle } from '../text/style.js'

/** Whatever the language, the label is the words between the program's name and the sentence. */
const LABEL = /[^\s:].*\S/

/** One line, with its newline. A frame that doesn't end with its sentence stays plain. */
export const framed = (
  kind: 'error' | 'warning' | 'hint',
  prog: string,
  text: string,
  style: ResolvedStyle,
): string => {
  const line = style.messages[kind](prog, text)
  if (!style.color || !line.endsWith(text)) return `${line}\n`
  const name = line.startsWith(prog) ? prog : ''
  const between = line.slice(name.length, line.length - text.length)
  return `${name}${between.replace(LABEL, (label) => paint(style, kind, label))}${text}\n`
}
