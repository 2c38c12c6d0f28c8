// How a question looks. A frame always fits on the screen, so that the next one can be drawn over it.

import { cellsOf, clustersOf, spaces } from '../text/cells.js'
import { escapeControls } from '../text/escape-terminal.js'
import type { ResolvedStyle } from '../text/style.js'
import { RESET } from '../text/theme.js'
import { wrap } from '../text/wrap.js'
import type { Question } from './questions.js'
import type { Draft, Item } from './terminal-editing.js'
import type { Size } from './terminal-streams.js'

export interface Look extends Size {
  readonly style: ResolvedStyle
  /** The terminal can't move its cursor, so only the last row may change. */
  readonly isDumb: boolean
}

export interface Frame {
  readonly rows: ReadonlyArray<string>
  /** Without one, the cursor is at the end. */
  readonly cursor?: { readonly row: number; readonly column: number }
}

/** A sign and two blanks start each row. */
const MARGIN = 3

const COLORS = { open: '36', picked: '32', wrong: '31', faint: '2' }

const tinted = ({ style }: Look, color: keyof typeof COLORS, text: string): string =>
  style.color ? `\x1b[${COLORS[color]}m${text}${RESET}` : text

/** The cells beside the margin. The last column stays empty, since terminals differ on what filling it does. */
const widthOf = ({ columns }: Look): number => Math.max(columns - MARGIN - 1, 2)

/** As many of these characters as fit, and then `…` if that is not all. */
const fitting = (characters: ReadonlyArray<string>, width: number): ReadonlyArray<string> => {
  if (cellsOf(characters.join('')) <= width) return characters
  let cells = 0
  const end = characters.findIndex((character) => {
    cells += cellsOf(character)
    return cells >= width
  })
  return [...characters.slice(0, end), '…']
}

const cut = (text: string, width: number): string => fitting(clustersOf(text), width).join('')

/** What is typed takes one row, which scrolls to keep the cursor in sight. */
const typedRow = ({ before, after }: Draft, isSecret: boolean, width: number): readonly [string, string] => {
  // Only so much can be seen, and a long paste is not to be measured at each key.
  const reach = 16 * width
  const shown = (text: string): string[] => clustersOf(text).map((each) => (isSecret ? '▪' : escapeControls(each)))
  const [left, right] = [shown(before.slice(-reach)).reverse(), shown(after.slice(0, reach))]
  const seen = fitting(left, width - Math.min(cellsOf(right.join('')), Math.floor(width / 3)))
    .toReversed()
    .join('')
  return [seen, fitting(right, width - cellsOf(seen)).join('')]
}

const headingOf = ({ name, help }: Question, isOpen: boolean, look: Look): ReadonlyArray<string> => {
  const width = widthOf(look)
  const whole = help === '' ? name : `${name}  ${help}`
  const [first, ...more] = cellsOf(whole) <= width ? [whole] : [...wrap(name, width), ...wrap(help, width)]
  const bar = tinted(look, isOpen ? 'open' : 'faint', '│')
  return [
    tinted(look, 'faint', '│'),
    `${isOpen ? tinted(look, 'open', '◆') : tinted(look, 'picked', '◇')}  ${first}`,
    ...more.slice(0, Math.floor(look.rows / 3)).map((row) => `${bar}  ${row}`),
  ]
}

const itemRow = ({ value, description }: Item, isPicked: boolean, width: number, look: Look): string => {
  const label = cut(`${isPicked ? '●' : '○'} ${value}`, width)
  const room = width - cellsOf(label)
  const note = description && room > 3 ? tinted(look, 'faint', cut(` (${description})`, room)) : ''
  return (isPicked ? tinted(look, 'picked', label) : label) + note
}

/** The items around the picked one. A row of dots stands for those beyond it. */
const menuRows = (items: ReadonlyArray<Item>, picked: number, height: number, look: Look): ReadonlyArray<string> => {
  const start = Math.max(0, Math.min(picked - Math.floor(height / 2), items.length - height))
  return items.slice(start, start + height).map((item, row) => {
    const isCut = (row === 0 && start > 0) || (row === height - 1 && start + height < items.length)
    return isCut ? tinted(look, 'faint', '…') : itemRow(item, start + row === picked, widthOf(look), look)
  })
}

export const openFrame = (question: Question, items: ReadonlyArray<Item>, draft: Draft, look: Look): Frame => {
  const { messages } = look.style
  const width = widthOf(look)
  const heading = headingOf(question, true, look)
  const [bar, corner] = [tinted(look, 'open', '│'), tinted(look, 'open', '└')]
  const barred = (rows: ReadonlyArray<string>): string[] => [...heading, ...rows.map((row) => `${bar}  ${row}`)]
  const [left, right] = typedRow(draft, question._tag === 'Text' && question.isSecret, width)
  const column = MARGIN + cellsOf(left)
  if (question._tag === 'Text') {
    const rows = barred([left + right])
    return look.isDumb ? { rows } : { rows: [...rows, corner], cursor: { row: heading.length, column } }
  }

  const keys = question._tag === 'YesNo' ? messages.yesNoKeys(messages.answerYes, messages.answerNo) : messages.menuKeys
  if (look.isDumb) {
    const picked = items[draft.picked]?.value
    const last = left === '' ? `[${picked}] ` : left
    return { rows: barred([...items.map((item) => itemRow(item, false, width, look)), keys, cut(last, width)]) }
  }
  const rows = barred(menuRows(items, draft.picked, Math.max(look.rows - heading.length - 2, 3), look))
  const last =
    left === '' ? tinted(look, 'faint', cut(keys, width)) : draft.picked < 0 ? tinted(look, 'wrong', left) : left
  return { rows: [...rows, `${corner}  ${last}`], cursor: { row: rows.length, column } }
}

/** What stays on the screen. */
export const closedFrame = (question: Question, answer: string, look: Look): Frame => {
  const isSecret = question._tag === 'Text' && question.isSecret
  const [, text] = typedRow({ before: '', after: answer, picked: 0 }, isSecret, widthOf(look))
  return { rows: [...headingOf(question, false, look), tinted(look, 'faint', `│  ${text}`)] }
}

/** The line stands alone, with nothing drawn beside it, so that it can be copied whole. */
export const closingText = (commandLine: string, notes: ReadonlyArray<string>, look: Look): string =>
  [
    tinted(look, 'faint', '│'),
    `${tinted(look, 'faint', '└')}  ${look.style.messages.sameLine}`,
    ...[commandLine, ...notes.map((note) => `(${note})`)].map((row) => spaces(MARGIN) + row),
    '\n',
  ].join('\n')

const moveUp = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '')

/** What to write so that a frame takes the place of the one that is shown, if any is. */
export const redrawing = (shown: Frame | undefined, { rows, cursor }: Frame, { isDumb }: Look): string => {
  if (isDumb) {
    const [old, last = ''] = [shown?.rows.at(-1), rows.at(-1)]
    if (old === undefined) return rows.join('\n')
    return last.startsWith(old) ? last.slice(old.length) : `\r${spaces(cellsOf(old))}\r${last}`
  }
  const erasing = shown ? `\r${moveUp(shown.cursor?.row ?? shown.rows.length - 1)}\x1b[J` : ''
  const placing = cursor ? `${moveUp(rows.length - 1 - cursor.row)}\x1b[${cursor.column + 1}G` : ''
  return erasing + rows.join('\n') + placing
}
