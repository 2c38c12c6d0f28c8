// The names that a program declares, sorted into those of secrets and the others. Those of a `lazy` command that the line
// didn't reach stay unknown.

import { arityOf } from '../../description/value.js'
import type { ParseError } from '../../outcome/errors.js'
import { isLazy, outlinesFrom } from '../../outline/command-tree.js'
import { isLong, spellingsOf } from '../../outline/naming.js'
import { commandsOf, type Outline } from '../../outline/outline.js'
import { isSecret } from '../../outline/secrecy.js'
import { keysOf, variableOf } from '../../outline/setting-names.js'
import type { Leaf } from '../../outline/shape.js'
import { isWithin } from '../../support/nearest.js'

/** Each map gives the most values that an option of that name takes. */
export interface Vocabulary {
  readonly secretOptions: ReadonlyMap<string, number>
  /** A name that is a secret's in any command is not here. */
  readonly publicOptions: ReadonlyMap<string, number>
  /** The long names, variables and keys of secrets, as `lettersOf` gives them. */
  readonly secretStems: ReadonlyMap<string, number>
  /** The words that those are made of: `api` and `token`, for `--api-token`. */
  readonly secretParts: ReadonlyArray<string>
  readonly publicStems: ReadonlyArray<string>
  readonly commands: ReadonlySet<string>
  /** The names of all commands and options. */
  readonly declared: ReadonlyArray<string>
  readonly prefixChars: string
  /** The characters that join a name to its value. */
  readonly separators: ReadonlyArray<string>
  /** The names of `lazy` commands' options are missing, so any unknown option may be a secret's. */
  readonly isPartial: boolean
}

/** A name without its case or its punctuation, so that `--api-key` and `API_KEY` are alike. */
export const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** Whether a name is a declared one with a typo. Both are as `lettersOf` gives them. */
export const isSlipOf = (typed: string, stem: string): boolean =>
  isWithin(stem.length > 7 ? 2 : stem.length > 3 ? 1 : 0, typed, stem)

const mostValuesOf = ({ node }: Leaf): number => {
  if (node._tag === 'Rest') return Infinity
  return 'reader' in node ? arityOf(node.reader)[1] : 0
}

/** Whatever a user might call a leaf on the line, if only by mistake. */
const longNamesOf = (leaf: Leaf, outline: Outline): ReadonlyArray<string> => {
  const { node, names } = leaf
  return [
    ...names.filter(isLong),
    ...('name' in node ? [node.name] : []),
    ...keysOf(leaf, outline),
    variableOf(leaf, outline) ?? '',
  ]
}

const raise = (counts: Map<string, number>, name: string, count: number): void => {
  if (name !== '') counts.set(name, Math.max(count, counts.get(name) ?? 0))
}

export const vocabularyOf = (outlines: ReadonlyArray<Outline>, isPartial: boolean): Vocabulary => {
  const secretOptions = new Map<string, number>()
  const publicOptions = new Map<string, number>()
  const secretStems = new Map<string, number>()
  const parts = new Set<string>()
  for (const outline of outlines) {
    for (const leaf of outline.leaves) {
      const count = mostValuesOf(leaf)
      for (const name of leaf.names) raise(isSecret(leaf) ? secretOptions : publicOptions, name, count)
      for (const name of isSecret(leaf) ? longNamesOf(leaf, outline) : []) {
        raise(secretStems, lettersOf(name), count)
        for (const part of name.split(/[-_.]/)) parts.add(lettersOf(part))
      }
    }
  }
  for (const name of secretOptions.keys()) publicOptions.delete(name)
  const commands = new Set(outlines.flatMap(({ leaves }) => commandsOf(leaves).flatMap(spellingsOf)))
  return {
    secretOptions,
    publicOptions,
    secretStems,
    secretParts: [...parts].filter((part) => part.length >= 3),
    publicStems: [...publicOptions.keys()].filter(isLong).map(lettersOf),
    commands,
    declared: [...commands, ...publicOptions.keys(), ...secretOptions.keys()],
    prefixChars: [...new Set(outlines.map(({ prefixChars }) => prefixChars))].join(''),
    separators: [...new Set(['=', ...outlines.flatMap(({ valueSeparator }) => valueSeparator ?? [])])],
    isPartial,
  }
}

/** The commands whose secrets are known: those on the line, and all others but the `lazy` ones, which stay unbuilt. */
export const builtOutlinesFrom = (reached: ReadonlyArray<Outline>): ReadonlyArray<Outline> =>
  outlinesFrom(reached, ({ leaves }) => commandsOf(leaves).filter((command) => !isLazy(command)))

/** Whether there is a `lazy` command that is not among these. */
export const hasLazyOffLine = (built: ReadonlyArray<Outline>): boolean => {
  const known = new Set(built.map(({ command }) => command))
  return built.some(({ leaves }) => commandsOf(leaves).some((command) => !known.has(command) && isLazy(command)))
}

const wordsShownBy = (error: ParseError): ReadonlyArray<string> =>
  error._tag === 'Unrecognized' ? error.words : error._tag === 'InvalidValue' ? [error.refusal.word] : []

/** Each name is compared with all that are declared, so past this many, one of them is taken to be foreign. */
const MOST_NAMES = 20

/** Whether the errors show an option that these commands don't have, not even with a typo. */
export const showsForeignName = (errors: ReadonlyArray<ParseError>, built: ReadonlyArray<Outline>): boolean => {
  const prefixChars = [...new Set(built.map((outline) => outline.prefixChars))].join('')
  const startsWithDash = (word: string): boolean => prefixChars.includes(word.charAt(0)) || /^\p{Pd}/u.test(word)
  // A line of an argument file may be a whole command line.
  const names = errors
    .flatMap(wordsShownBy)
    .flatMap((word) => word.split(/\s+/))
    .filter((word) => word.length > 1 && startsWithDash(word) && Number.isNaN(Number(word)))
    .map((word) => word.replace(/[=:].*/, ''))
  const declared = built.flatMap(({ leaves }) => leaves.flatMap((leaf) => leaf.names))
  const stems = declared.filter(isLong).map(lettersOf)
  const isForeign = (name: string): boolean =>
    !declared.includes(name) && !stems.some((stem) => isSlipOf(lettersOf(name), stem))
  return names.length > MOST_NAMES || names.some(isForeign)
}
