// The tokens that say one intent.

import { arityOf } from '../description/value.js'
import { isSettingLeaf, kindOf, takesFlagValue, takesNoValue } from '../outline/leaf-kinds.js'
import { firstLongOf, labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { isDashed, marksFile } from '../outline/token-looks.js'
import type { Intent } from './intents.js'

type Words = ReadonlyArray<string>

/** A count is spelled by repeating its flag, and no system would start a program with many more than this. */
const MOST_REPEATS = 100_000

/** An option's long name or else its longest: of those that turn a toggle off, or of the others. */
const fullestNameOf = ({ names, written }: Leaf, { prefixChars }: Outline, isNegative: boolean): string | undefined => {
  const fitting = names.filter((name) => written.includes(name) !== isNegative)
  return firstLongOf(fitting, prefixChars) ?? fitting.toSorted((a, b) => b.length - a.length)[0]
}

/** An option's long name, a positional's name, or a setting's variable or key. */
export const fullNameOf = (leaf: Leaf, outline: Outline): string => {
  const { node } = leaf
  if (node._tag === 'Subcommands') return node.info.metavar ?? 'command'
  return 'name' in node ? node.name : (fullestNameOf(leaf, outline, false) ?? labelOf(leaf))
}

/** `-` and negative numbers are words, and so is a token with a blank that matches no option. */
const isSurelyOption = (word: string, outline: Outline): boolean => isDashed(word, outline) && !/^-\.?\d| /.test(word)

/** Whether a word can't be a value or a positional while it stands by itself before `--`. */
export const needsProtection = (word: string, outline: Outline): boolean =>
  word === '--' || isSurelyOption(word, outline) || marksFile(word, outline.argumentFiles)

const flagTokens = (name: string, { leaf, words }: Intent): Words | undefined => {
  const times = kindOf(leaf).addsUp ? Number(words[0]) : 1
  return times > MOST_REPEATS ? undefined : Array.from({ length: times }, () => name)
}

/** An attached value is never an option or a file, whatever it looks like. */
const singleValueTokens = (name: string, word: string, { leaf, outline, spelling }: Intent): Words => {
  const isPlain = ![...outline.prefixChars].includes(word.charAt(0)) && !needsProtection(word, outline)
  return spelling?.isDetached && isPlain && !leaf.node.info.equalsOnly ? [name, word] : [`${name}=${word}`]
}

const optionTokens = (name: string, intent: Intent): Words | undefined => {
  const { leaf, outline, words } = intent
  const { node } = leaf
  if (!('reader' in node)) return flagTokens(name, intent)
  const [first, ...others] = words
  const { terminator, nargs } = node.reader._tag === 'Values' ? node.reader : {}
  if (terminator !== undefined) {
    if (others.includes(terminator)) return undefined
    return first === terminator ? [`${name}=${first}`, ...others, terminator] : [name, ...words, terminator]
  }
  if (first !== undefined && others.length === 0) return singleValueTokens(name, first, intent)
  if (first !== undefined && node.info.equalsOnly) return undefined
  if (nargs === '...') return words.includes('--') ? undefined : [name, ...words]
  const mayBeDashed = node.info.allowDash ? Math.max(arityOf(node.reader)[0], 1) : 0
  const isLost = (word: string, index: number): boolean =>
    index < mayBeDashed ? marksFile(word, outline.argumentFiles) : needsProtection(word, outline)
  return words.some(isLost) ? undefined : [name, ...words]
}

/** Such as `--rm=false`, if the leaf can be turned off that way. */
export const falseTokenFor = ({ leaf, outline }: Intent): string | undefined => {
  const name = fullestNameOf(leaf, outline, false)
  return name !== undefined && takesFlagValue(leaf, name, outline) ? `${name}=false` : undefined
}

/** It is `undefined` where no tokens can say the intent. A positional's may still need a `--` before them. */
export const tokensFor = (intent: Intent): Words | undefined => {
  const { leaf, outline, words, absence, spelling } = intent
  const falseToken = spelling?.isExplicit ? falseTokenFor(intent) : undefined
  if (falseToken !== undefined) return [falseToken]
  if (absence || spelling?.isImplied || isSettingLeaf(leaf)) return []
  // The system ends an argument at this character.
  if (words.some((word) => word.includes('\0'))) return undefined
  if (!('names' in leaf.node)) return spelling?.name === undefined ? words : [spelling.name]
  const name = spelling?.name ?? fullestNameOf(leaf, outline, takesNoValue(leaf) && words[0] === '0')
  return name === undefined ? undefined : optionTokens(name, intent)
}
