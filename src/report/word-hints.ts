// What the user may have meant by a word that nothing took, or that a reader refused.

import { itemReadersOf, type Value } from '../description/value.js'
import type { ParseError, Place } from '../outcome/errors.js'
import { isLazy, outlinesFrom } from '../outline/command-tree.js'
import { shortNameOf, spellingsOf } from '../outline/naming.js'
import { type Outline, visibleCommands } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { isDashed, namePartOf, TYPOGRAPHIC_DASH, takesWholeLines } from '../outline/token-looks.js'
import { MASK } from '../support/mask.js'
import { nearest } from '../support/nearest.js'
import { quote } from '../text/escape-terminal.js'
import { type Hint, type HintContext, isMendedBy } from './hint-context.js'
import { choicesIn, refusalHint } from './refusal-sentences.js'
import { leavesCalled, leavesNamedBy } from './subjects.js'

/** An option may belong to hundreds of commands, and a hint names this many. */
const MOST_OWNERS = 3

const visibleNamesIn = (leaves: ReadonlyArray<Leaf>): ReadonlyArray<string> =>
  leaves.flatMap(({ names, notes }) => (notes.hidden ? [] : names))

const namesOf = ({ leaves, inherited }: Outline): ReadonlyArray<string> =>
  visibleNamesIn([...leaves, ...inherited.map(({ leaf }) => leaf)])

const dashHint = (word: string, { outline, messages }: HintContext): Hint => {
  const plain = word.replace(TYPOGRAPHIC_DASH, '-')
  if (plain === word || !plain.startsWith('-')) return undefined
  // Word processors make one dash of two hyphens.
  const doubled = !plain.startsWith('--') && namesOf(outline).includes(`-${namePartOf(plain, outline)}`)
  return messages.typographicDash(quote(word), quote(doubled ? `-${plain}` : plain))
}

const lineHint = (word: string, { origin }: Place, { outline, messages }: HintContext): Hint => {
  const isWholeLine = origin?._tag === 'ArgumentFile' && takesWholeLines(outline.argumentFiles)
  if (isWholeLine && /^\s*#/.test(word)) return messages.commentAsArgument
  return isWholeLine && /\S\s+\S/.test(word) ? messages.lineIsOneArgument : undefined
}

/** A fault in how a word was written, whatever it was meant to be. */
export const writingHint = (word: string, place: Place, context: HintContext): Hint =>
  dashHint(word, context) ?? lineHint(word, place, context)

/** This command, and the visible ones below it. A `lazy` one is not built for the sake of a hint. */
const searchedOutlinesFrom = (top: Outline, { clues }: HintContext): ReadonlyArray<Outline> => {
  const reached = new Set(clues.flatMap(({ _tag, path }) => (_tag === 'Reached' ? [path.join(' ')] : [])))
  const builtCommandsOf = (outline: Outline): ReturnType<typeof visibleCommands> =>
    visibleCommands(outline).filter((each) => !isLazy(each) || reached.has([...outline.path, each.name].join(' ')))
  return outlinesFrom([top], builtCommandsOf)
}

/** The commands at or below this one that have an option. */
const ownersFrom = (top: Outline, name: string, context: HintContext): ReadonlyArray<Outline> =>
  searchedOutlinesFrom(top, context).filter(({ leaves }) => visibleNamesIn(leaves).includes(name))

/** The option is another command's: one above, one below, or failing those any in the program. */
const ownerHint = (name: string, word: string, context: HintContext): Hint => {
  const { outline, messages } = context
  const titleOf = ({ path }: Outline): string => quote(path.join(' '))
  if (namesOf(outline).includes(name)) return undefined
  // `--tag=a --tag` gets one hint, whichever of them could be moved.
  const isMoved = context.clues.some(
    (clue) =>
      clue._tag === 'Mend' && clue.by === 'moving' && namePartOf(clue.word, outline) === namePartOf(word, outline),
  )
  let root = outline
  for (; root.parent; root = root.parent) {
    if (namesOf(root.parent).includes(name)) {
      return isMoved
        ? messages.belongsBefore(quote(name), titleOf(root.parent), quote(root.command.name))
        : messages.belongsAfter(quote(name), [titleOf(root.parent)])
    }
  }
  const below = ownersFrom(outline, name, context)
  const owners = below.length > 0 || root === outline ? below : ownersFrom(root, name, context)
  return owners.length > 0 ? messages.belongsAfter(quote(name), owners.slice(0, MOST_OWNERS).map(titleOf)) : undefined
}

const isDefaultCommand = ({ parent, command }: Outline): boolean =>
  parent?.leaves.some(({ node }) => node._tag === 'Subcommands' && node.info.default === command.name) === true

/** A default subcommand gets what its parent couldn't read, so the parent's words may be what was meant. */
const parentWordsOf = (outline: Outline): ReadonlyArray<string> => {
  const { parent } = outline
  return parent && isDefaultCommand(outline)
    ? [...namesOf(parent), ...visibleCommands(parent).flatMap(spellingsOf), ...parentWordsOf(parent)]
    : []
}

/** The guess is made from what stands before a mask, so it says nothing of the secret. */
const guessHint = (word: string, candidates: ReadonlyArray<string>, { messages }: HintContext): Hint => {
  const [visible = ''] = word.split(MASK, 1)
  const guess = candidates.includes(visible) && visible !== word ? visible : nearest(visible, candidates)
  return guess === undefined || visible === '' ? undefined : messages.didYouMean(quote(guess), quote(word))
}

/** A command of that very name further down is likelier than a near one here, and a near one down there is the last guess. */
const commandHint = (word: string, candidates: ReadonlyArray<string>, context: HintContext): Hint => {
  let top = context.outline
  while (top.parent && isDefaultCommand(top)) top = top.parent
  const below = searchedOutlinesFrom(top, context)
    .slice(1)
    .flatMap((outline) =>
      visibleCommands(outline)
        .flatMap(spellingsOf)
        .map((name) => ({ name, words: [...outline.path.slice(top.path.length), name].join(' ') })),
    )
  const hintAt = (meant: string | undefined): Hint => {
    const found = below.filter(({ name }) => name === meant).map(({ words }) => quote(words))
    return found.length > 0 ? context.messages.commandsBelow(found.slice(0, MOST_OWNERS), quote(word)) : undefined
  }
  const names = word.includes(MASK) ? [] : below.map(({ name }) => name)
  return hintAt(word) ?? guessHint(word, candidates, context) ?? hintAt(nearest(word, names))
}

/** A word that nothing took. If it is what a cluster left over, as `-erbos` is of `-verbos`, hints quote the token. */
export const unrecognizedHint = (word: string, context: HintContext): Hint => {
  const { outline, clues, messages } = context
  const declared = [...namesOf(outline), ...parentWordsOf(outline)]
  const alike = declared.filter((each) => isDashed(each, outline) === isDashed(word, outline))
  if (!isDashed(word, outline)) return commandHint(word, alike, context)
  // It is a real option that came after `--`.
  if (namesOf(outline).includes(namePartOf(word, outline))) return undefined
  const [token = word] = clues.flatMap((clue) => (clue._tag === 'Cluster' && clue.word === word ? [clue.token] : []))
  return (
    ownerHint(namePartOf(word, outline), word, context) ??
    guessHint(namePartOf(token, outline), alike, context) ??
    ownerHint(shortNameOf(word), word, context) ??
    (isMendedBy('addingDashes', word, context) ? messages.separateWord(quote(token)) : undefined)
  )
}

const innerReadersOf = ({ form }: Value<unknown>): ReadonlyArray<Value<unknown>> => {
  if (form?._tag === 'List') return [form.item]
  return form?._tag === 'Pair' ? [form.key, form.value] : form?._tag === 'OneOf' ? form.readers : []
}

const choicesWithin = (reader: Value<unknown>): ReadonlyArray<string> =>
  reader.choices?.map(({ value }) => value) ?? innerReadersOf(reader).flatMap(choicesWithin)

/** The choices of any of a leaf's words, or of any part of one. */
const choicesOf = ({ node }: Leaf): ReadonlyArray<string> =>
  'reader' in node ? itemReadersOf(node.reader).flatMap(choicesWithin) : []

/** The choices that help shows for an argument, in any branch. */
const branchChoicesOf = (argument: string, outline: Outline): ReadonlyArray<string> =>
  leavesCalled(argument, outline).flatMap((leaf) => (leaf.notes.branched && !leaf.notes.hidden ? choicesOf(leaf) : []))

/** The word is a choice of this argument in a branch that the rest of the line has ruled out. */
export const otherBranchHint = (argument: string, word: string, { outline, messages }: HintContext): Hint =>
  branchChoicesOf(argument, outline).includes(word) ? messages.otherBranch(quote(word), argument) : undefined

export const refusedHint = (error: Extract<ParseError, { _tag: 'InvalidValue' }>, context: HintContext): Hint => {
  const { argument, refusal } = error
  const { outline, messages } = context
  const [leaf] = leavesNamedBy(error, [argument], outline)
  const refused = choicesIn(refusal)
  if (leaf?.node._tag === 'Subcommands') return commandHint(refusal.word, refused, context)
  // A hidden leaf's refusal may list its own choices, or those of the visible branches.
  const choices = leaf?.notes.hidden
    ? refused.filter((each) => branchChoicesOf(argument, outline).includes(each))
    : refused
  const mayBeRuledOut = refusal._tag === 'NotAChoice' && leaf?.notes.branched
  return (
    (mayBeRuledOut ? otherBranchHint(argument, refusal.word, context) : undefined) ??
    guessHint(refusal.word, choices, context) ??
    refusalHint(refusal, messages)
  )
}
