// What a leaf is called: in errors, in the environment and in a config file.
import type { Command } from './command.js'
import type { Outline } from './outline.js'
import type { Leaf } from './shape.js'
import type { SubcommandsNode } from './tree.js'

/** The word that `helpCommand` adds. */
export const HELP_COMMAND = 'help'

/** Joins a name to the prefix of an environment variable. */
export const constantCase = (prefix: string, name: string): string =>
  `${prefix}${prefix === '' || prefix.endsWith('_') ? '' : '_'}${name.replace(/[-.:\s]/g, '_').toUpperCase()}`

/** An option's name without its leading prefix characters. */
export const stemOf = (name: string, prefixChars: string): string => {
  let start = 0
  while (start < name.length && prefixChars.includes(name.charAt(start))) start++
  return name.slice(start)
}

export const hasDoublePrefix = (name: string, prefixChars: string): boolean =>
  name.length > 1 && prefixChars.includes(name.charAt(1))

export const firstLongOf = (names: ReadonlyArray<string>, prefixChars: string): string | undefined =>
  names.find((name) => hasDoublePrefix(name, prefixChars))

/** A prefix character and one letter, which may be two code units. */
const shortLengthOf = (token: string): number => ((token.codePointAt(1) ?? 0) > 0xffff ? 3 : 2)

export const shortNameOf = (token: string): string => token.slice(0, shortLengthOf(token))

export const isLong = (name: string): boolean => name.length > shortLengthOf(name)

/** An option that has no name to answer to: later options have taken them all. */
export const isNameless = ({ node, names }: Leaf): boolean => names.length === 0 && 'names' in node

const longStemOf = ({ written, names }: Leaf, { prefixChars }: Outline): string | undefined => {
  const positive = names.filter((name) => written.includes(name))
  const long = firstLongOf(positive, prefixChars) ?? positive.find((n) => [...n].length > 2)
  return long && stemOf(long, prefixChars)
}

export const stopsTheParse = ({ node }: Leaf): boolean => node._tag === 'Help' || node._tag === 'Version'

/** Whether a leaf on its own fails when no source gives it anything. */
export const isRequired = ({ node: { _tag } }: Leaf): boolean =>
  _tag === 'Option' || _tag === 'Toggle' || _tag === 'Constant' || _tag === 'Argument' || _tag === 'Subcommands'

/** The environment variable that can set a leaf. */
export const variableOf = (leaf: Leaf, outline: Outline): string | undefined => {
  if (stopsTheParse(leaf) || isNameless(leaf)) return undefined
  if (leaf.node.info.env !== undefined || outline.envPrefix === undefined) return leaf.node.info.env
  const stem = longStemOf(leaf, outline)
  return stem ? constantCase(outline.envPrefix, stem) : undefined
}

/** The keys that can set a leaf in a config file. */
export const keysOf = (leaf: Leaf, outline: Outline): ReadonlyArray<string> => {
  const { node } = leaf
  if (stopsTheParse(leaf) || node._tag === 'ConfigFile' || isNameless(leaf)) return []
  if (node.info.key !== undefined) return [node.info.key]
  const stem = longStemOf(leaf, outline)
  if (!stem) return []
  const words = stem.split(/[-_]/)
  const camel = words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
  return [...new Set([stem, words.join('-'), words.join('_'), camel.join('')])]
}

/** A command's name and its aliases. */
export const spellingsOf = ({ name, info }: Command<unknown>): ReadonlyArray<string> => [name, ...(info.aliases ?? [])]

export const hasHelpCommand = ({ commands, info }: SubcommandsNode): boolean =>
  info.helpCommand === true && !commands.some((command) => spellingsOf(command).includes(HELP_COMMAND))

/** The words that choose a subcommand, but for those of hidden ones. */
export const commandWordsOf = (node: SubcommandsNode): ReadonlyArray<string> => [
  ...node.commands.filter(({ info }) => !info.hidden).flatMap(spellingsOf),
  ...(hasHelpCommand(node) ? [HELP_COMMAND] : []),
]

/** What an error calls a leaf. */
export const labelOf = ({ node, written, names, notes }: Leaf): string => {
  if ('names' in node) return (names.length > 0 ? names : written).join('/')
  const { metavar } = node.info
  if (typeof metavar === 'string') return metavar
  if (metavar) {
    return notes.rounds === Infinity && metavar.length === 2 ? `${metavar[0]}[, ${metavar[1]}]` : metavar.join(', ')
  }
  if (node._tag === 'Subcommands') return notes.hidden ? 'COMMAND' : `{${commandWordsOf(node).join(',')}}`
  return node._tag === 'Unrecognized' ? 'unrecognized' : node.name
}
