// Turns what a terminal sends into key presses.

import { castTo } from '../support/cast.js'
import { settledWithin } from '../support/time-limit.js'
import type { Streams } from './terminal-streams.js'

/** What each key sends, in the terminals in use. Those with Ctrl and Alt are a shell's own keys for editing. */
const SEQUENCES = {
  enter: ['\r', '\n', '\x1bOM'],
  interrupt: ['\x03', '\x1b'],
  suspend: ['\x1a'],
  ctrlD: ['\x04'],
  up: ['\x1b[A', '\x1bOA', '\x10'],
  down: ['\x1b[B', '\x1bOB', '\x0e'],
  left: ['\x1b[D', '\x1bOD', '\x02'],
  right: ['\x1b[C', '\x1bOC', '\x06'],
  wordLeft: ['\x1b[1;5D', '\x1b[1;3D', '\x1bb'],
  wordRight: ['\x1b[1;5C', '\x1b[1;3C', '\x1bf'],
  home: ['\x1b[H', '\x1bOH', '\x1b[1~', '\x1b[7~', '\x01'],
  end: ['\x1b[F', '\x1bOF', '\x1b[4~', '\x1b[8~', '\x05'],
  backspace: ['\x7f', '\b'],
  delete: ['\x1b[3~'],
  deleteWord: ['\x17', '\x1b\x7f'],
  deleteToStart: ['\x15'],
  deleteToEnd: ['\x0b'],
} as const

export type KeyName = keyof typeof SEQUENCES

/** Text is all that was typed or pasted in one go. */
export type Key =
  { readonly name: KeyName | 'unknown' | 'endOfInput' } | { readonly name: 'text'; readonly text: string }

const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~']

/** How many milliseconds the rest of a key's sequence is waited for, and the rest of a paste. */
const [KEY_DELAY, PASTE_DELAY] = [50, 2000]

const PRINTABLE = String.raw`[^\0-\x08\n-\x1f\x7f]`
const TEXT = new RegExp(`^${PRINTABLE}+`)
const BREAKS_BEFORE_TEXT = new RegExp(String.raw`^[\r\n]+(?=${PRINTABLE})`)
const LINES_AT_END = new RegExp(String.raw`[\r\n]${PRINTABLE}+[\r\n]+$`)
const ESCAPE = '\x1b'
const SEQUENCE = new RegExp(String.raw`^(?:${ESCAPE}(?:\[\[?[0-?]*[ -/]*[@-~]|O.|[ -\x7f])|.)`, 's')
const SEQUENCE_START_AT_END = new RegExp(String.raw`${ESCAPE}(?:\[[0-?]*|O)?$`)

/** How long to wait for more before this is read as keys. */
const delayAfter = (sent: string): number => {
  if (sent.lastIndexOf(PASTE_START) > sent.lastIndexOf(PASTE_END)) return PASTE_DELAY
  return SEQUENCE_START_AT_END.test(sent) || LINES_AT_END.test(sent) ? KEY_DELAY : 0
}

const textKey = (text: string): Key => ({ name: 'text', text: text.replace(/\r\n?/g, '\n') })

const nameOfSequence = (sequence: string): KeyName | undefined =>
  castTo<ReadonlyArray<KeyName>>(Object.keys(SEQUENCES)).find((name) =>
    SEQUENCES[name].some((each) => each === sequence),
  )

/** The first key in what was sent, and how much of that it takes. */
const firstKeyIn = (sent: string, mayHoldLines: boolean): readonly [Key, number] => {
  if (sent.startsWith(PASTE_START)) {
    const [pasted = ''] = sent.slice(PASTE_START.length).split(PASTE_END, 1)
    // Whoever copies a whole line gets its line break too.
    return [textKey(pasted.replace(/(\r\n?|\n)$/, '')), PASTE_START.length + pasted.length + PASTE_END.length]
  }
  // Not every terminal marks a paste. But nobody types Enter and a letter in the same instant.
  const [text] = TEXT.exec(sent) ?? (mayHoldLines ? BREAKS_BEFORE_TEXT.exec(sent) : null) ?? []
  if (text) return [textKey(text), text.length]
  const [sequence = ''] = SEQUENCE.exec(sent) ?? []
  return [{ name: nameOfSequence(sequence) ?? 'unknown' }, sequence.length]
}

export interface Keyboard {
  /** Waits for a key. Where text is asked for, the line breaks inside a paste are text too. */
  readonly next: (isForText: boolean) => Promise<Key>
  /** Whether keys have come that `next` has yet to give. */
  readonly hasKeys: () => boolean
}

/** The keys of all the questions, so that those which were typed ahead reach the next one. */
export const keyboardOf = ({ read, isLive }: Streams): Keyboard => {
  let sent = ''
  let reading: Promise<string | undefined> | undefined
  let followsReturn = false

  /** Adds to what was sent. It gives false at the end of the input, and once the delay is over. */
  const readMore = async (delay?: number): Promise<boolean> => {
    reading ??= read()
    const more = await (delay === undefined ? reading : settledWithin(reading, delay))
    if (more === undefined) return false
    reading = undefined
    sent += more
    return true
  }

  const next = async (isForText: boolean): Promise<Key> => {
    while (sent === '') {
      if (!(await readMore())) return { name: 'endOfInput' }
      while (delayAfter(sent) > 0 && (await readMore(delayAfter(sent))));
    }
    // A carriage return and a line feed are one Enter.
    const isSecondHalf = followsReturn && sent.startsWith('\n')
    const [key, length] = isSecondHalf ? [{ name: 'unknown' } as const, 1] : firstKeyIn(sent, isForText && isLive)
    followsReturn = sent[length - 1] === '\r'
    sent = sent.slice(length)
    return key
  }

  return { next, hasKeys: () => sent !== '' }
}
