// What each key does to an answer that is being typed or picked.

import type { Candidate } from '../description/value.js'
import { clustersOf } from '../text/cells.js'
import type { Key } from './terminal-keys.js'

/** An answer that is not yet given. */
export interface Draft {
  /** The text on each side of the cursor. In a menu, it is the start of an item's name. */
  readonly before: string
  readonly after: string
  /** The index of the item that Enter would give, or -1 if the text starts none. */
  readonly picked: number
}

/** An item of a menu. It can also be picked by its alias, as a translated yes can by `y`. */
export interface Item extends Candidate {
  readonly alias?: string
}

/** A character with its marks is never longer than this, so a key costs the same however long the text is. */
const LONGEST_CHARACTER = 64

const lastCharacterOf = (text: string): number => clustersOf(text.slice(-LONGEST_CHARACTER)).at(-1)?.length ?? 0

const firstCharacterOf = (text: string): number => clustersOf(text.slice(0, LONGEST_CHARACTER))[0]?.length ?? 0

const lastWordOf = (text: string): number => text.length - text.trimEnd().lastIndexOf(' ') - 1

const firstWordOf = (text: string): number => /^ *[^ ]*/.exec(text)?.[0].length ?? 0

export const afterKeyInText = (draft: Draft, key: Key): Draft => {
  const { before, after } = draft
  const cursorAt = (index: number): Draft => ({
    ...draft,
    before: (before + after).slice(0, index),
    after: (before + after).slice(index),
  })
  const withoutLast = (length: number): Draft => ({ ...draft, before: before.slice(0, before.length - length) })
  switch (key.name) {
    case 'text':
      return { ...draft, before: before + key.text }
    case 'left':
      return cursorAt(before.length - lastCharacterOf(before))
    case 'right':
      return cursorAt(before.length + firstCharacterOf(after))
    case 'wordLeft':
      return cursorAt(before.length - lastWordOf(before))
    case 'wordRight':
      return cursorAt(before.length + firstWordOf(after))
    case 'home':
      return cursorAt(0)
    case 'end':
      return cursorAt(Infinity)
    case 'backspace':
      return withoutLast(lastCharacterOf(before))
    case 'deleteWord':
      return withoutLast(lastWordOf(before))
    case 'deleteToStart':
      return { ...draft, before: '' }
    case 'delete':
    case 'ctrlD':
      return { ...draft, after: after.slice(firstCharacterOf(after)) }
    case 'deleteToEnd':
      return { ...draft, after: '' }
    default:
      return draft
  }
}

/** The item that has this name, or failing that the first whose name starts with it, in any case. */
const indexOfItem = (typed: string, items: ReadonlyArray<Item>): number => {
  const start = typed.trim().toLowerCase()
  const tests: ReadonlyArray<(item: Item) => boolean> = [
    ({ value }) => value === typed,
    ({ value }) => value.toLowerCase() === start,
    ({ value }) => value.toLowerCase().startsWith(start),
    ({ alias }) => alias?.startsWith(start) === true,
  ]
  return tests.map((test) => items.findIndex(test)).find((index) => index >= 0) ?? -1
}

const STEPS: Readonly<Record<string, number>> = { up: -1, left: -1, down: 1, right: 1 }

/** Tab and vi's keys move too, unless they are part of a name. */
const LETTER_STEPS: Readonly<Record<string, number>> = { k: -1, h: -1, j: 1, l: 1, '\t': 1 }

/** With no text typed, `usual` is picked. */
export const afterKeyInMenu = (draft: Draft, key: Key, items: ReadonlyArray<Item>, usual: number): Draft => {
  const moved = (step: number): Draft => ({
    before: '',
    after: '',
    picked: (Math.max(draft.picked, 0) + step + items.length) % items.length,
  })
  const step = STEPS[key.name]
  if (step) return moved(step)
  const typed = afterKeyInText(draft, key)
  const text = typed.before + typed.after
  if (text === draft.before) return draft
  const picked = text.trim() === '' ? usual : indexOfItem(text, items)
  const letterStep = text.length === 1 && (picked < 0 || text === '\t') && draft.before === '' && LETTER_STEPS[text]
  return letterStep ? moved(letterStep) : { before: text, after: '', picked }
}
