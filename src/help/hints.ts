// What the user may have meant. No hint ever names what is hidden.
import { type Outline, visibleTree } from '../description/outline.js'
import type { ParseError } from '../outcome/errors.js'
import { echoText, quote } from './echo.js'
import type { Messages } from './messages.js'
import { nearest } from './nearest.js'

/** How many of one error's words get a hint. */
const MOST_WORDS = 5

const namesOf = ({ leaves, inherited }: Outline): ReadonlyArray<string> =>
  [...leaves, ...inherited.map(({ leaf }) => leaf)].flatMap(({ names, notes }) => (notes.hidden ? [] : names))

const TYPOGRAPHIC_DASH = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g

const dashHint = (word: string, outline: Outline, messages: Messages): string | undefined => {
  const plain = word.replace(TYPOGRAPHIC_DASH, '-')
  if (plain === word || !plain.startsWith('-')) return undefined
  // Word processors make one dash of two hyphens.
  const doubled = !plain.startsWith('--') && namesOf(outline).includes(`-${plain.split('=', 1)[0]}`)
  return messages.typographicDash(quote(word), quote(doubled ? `-${plain}` : plain))
}

const ownerHint = (name: string, outline: Outline, messages: Messages): string | undefined => {
  const title = ({ path }: Outline): string => quote(path.join(' '))
  let root = outline
  for (; root.parent; root = root.parent) {
    if (namesOf(root.parent).includes(name)) {
      return messages.belongsBefore(quote(name), title(root.parent), quote(root.command.name))
    }
  }
  const ownersIn = (top: Outline): ReadonlyArray<Outline> =>
    visibleTree(top).filter(({ leaves }) => leaves.some(({ names, notes }) => !notes.hidden && names.includes(name)))
  const below = ownersIn(outline)
  const owners = (below.length > 0 || root === outline ? below : ownersIn(root)).filter(
    ({ command }) => command !== outline.command,
  )
  return owners.length > 0 ? messages.belongsAfter(quote(name), owners.slice(0, 3).map(title)) : undefined
}

const guessHint = (word: string, candidates: ReadonlyArray<string>, messages: Messages): string | undefined => {
  const guess = nearest(word, candidates)
  return guess === undefined ? undefined : messages.didYouMean(quote(guess), quote(word))
}

const strayHint = (word: string, outline: Outline, messages: Messages): string | undefined => {
  const dash = dashHint(word, outline, messages)
  if (dash !== undefined || word.length < 2 || !outline.prefixChars.includes(word.charAt(0))) return dash
  const [name = word] = word.split('=', 1)
  // It is a real option that came after `--`.
  if (namesOf(outline).includes(name)) return undefined
  const takesWords = outline.leaves.some(({ node, notes }) => node._tag === 'Argument' && !notes.hidden)
  return (
    ownerHint(name, outline, messages) ??
    guessHint(name, namesOf(outline), messages) ??
    (takesWords ? messages.separateWord(quote(word)) : undefined)
  )
}

export const hintsOf = (error: ParseError, outline: Outline, messages: Messages): ReadonlyArray<string | undefined> => {
  if (error._tag === 'Unrecognized') {
    return error.words.slice(0, MOST_WORDS).map((word) => strayHint(word, outline, messages))
  }
  if (error._tag === 'MissingValue' && error.detached) {
    return [messages.attachValue(quote(error.detached[1]), quote(error.detached.join('=')))]
  }
  if (error._tag !== 'InvalidValue') return []
  const { refusal } = error
  const guess = refusal._tag === 'NotAChoice' ? guessHint(refusal.word, refusal.choices, messages) : undefined
  const detail = refusal._tag === 'Malformed' && refusal.detail ? echoText(refusal.detail) : undefined
  return [dashHint(refusal.word, outline, messages) ?? guess ?? detail]
}
