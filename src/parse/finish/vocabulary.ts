// The names that a program declares, sorted into those of secrets and the others. Those of a `lazy` command that the line
// didn't reach stay unknown.

import { arityOf } from '../../description/value.js'
import { isLong, spellingsOf } from '../../outline/naming.js'
import { commandsOf, type Outline } from '../../outline/outline.js'
import { isSecret } from '../../outline/secrecy.js'
import { keysOf, variableOf } from '../../outline/setting-names.js'
import type { Leaf } from '../../outline/shape.js'

export interface Vocabulary {
  readonly secretOptions: ReadonlyArray<string>
  /** The names of all commands and options, those of secrets too. */
  readonly declared: ReadonlySet<string>
  /** The options that take a value. */
  readonly valued: ReadonlySet<string>
  /** The long names, variables and keys of secrets, as `lettersOf` gives them. */
  readonly secretStems: ReadonlyArray<string>
  /** The words that those are made of: `api` and `token`, for `--api-token`. */
  readonly secretParts: ReadonlyArray<string>
  readonly publicStems: ReadonlyArray<string>
  /** The most values that a secret takes. */
  readonly mostValues: number
  readonly prefixChars: string
  /** The characters that join a name to its value, besides `=`. */
  readonly separators: ReadonlyArray<string>
  /** The options of a `lazy` command are missing, so any unknown option may be a secret's. */
  readonly isPartial: boolean
}

/** A name without its case or its punctuation, so that `--api-key` and `API_KEY` are alike. */
export const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

const mostValuesOf = ({ node }: Leaf): number =>
  'reader' in node ? arityOf(node.reader)[1] : node._tag === 'Rest' ? Infinity : 0

/** A secret flag has no value that could go astray. */
const hasSecretValues = (leaf: Leaf): boolean => isSecret(leaf) && mostValuesOf(leaf) > 0

/** Whatever a user might call a leaf on the line, if only by mistake. */
const longNamesOf = (leaf: Leaf, outline: Outline): ReadonlyArray<string> => [
  ...leaf.names.filter(isLong),
  ...('name' in leaf.node ? [leaf.node.name] : []),
  ...keysOf(leaf, outline),
  variableOf(leaf, outline) ?? '',
]

export const vocabularyOf = (outlines: ReadonlyArray<Outline>, isPartial: boolean): Vocabulary => {
  const leaves = outlines.flatMap((outline) => outline.leaves)
  const secrets = leaves.filter(hasSecretValues)
  const options = leaves.flatMap(({ names }) => names)
  const secretOptions = secrets.flatMap(({ names }) => names)
  const longNames = outlines.flatMap((outline) =>
    outline.leaves.filter(hasSecretValues).flatMap((leaf) => longNamesOf(leaf, outline)),
  )
  const stemsOf = (names: ReadonlyArray<string>, shortest = 1): ReadonlyArray<string> =>
    [...new Set(names.map(lettersOf))].filter(({ length }) => length >= shortest)
  return {
    secretOptions,
    declared: new Set([...commandsOf(leaves).flatMap(spellingsOf), ...options]),
    valued: new Set(leaves.flatMap(({ node, names }) => ('reader' in node ? names : []))),
    secretStems: stemsOf(longNames),
    secretParts: stemsOf(longNames.join('-').split(/[-_.]/), 3),
    publicStems: stemsOf(options.filter((name) => isLong(name) && !secretOptions.includes(name))),
    mostValues: secrets.reduce((most, leaf) => Math.max(most, mostValuesOf(leaf)), 1),
    prefixChars: [...new Set(outlines.map(({ prefixChars }) => prefixChars))].join(''),
    separators: [...new Set(outlines.flatMap(({ valueSeparator }) => valueSeparator ?? []))],
    isPartial,
  }
}
