// Each leaf's keys in the data of `toArgv`.

import { fullNameOf } from '../line/index.js'
import { stopsTheParse } from '../outline/leaf-kinds.js'
import { isNameless, stemOf } from '../outline/naming.js'
import { commandsOf, type Outline } from '../outline/outline.js'
import { keysOf } from '../outline/setting-names.js'
import { childrenOf, type Leaf, type Shape } from '../outline/shape.js'

/** The keys by which data can give a leaf its value. The first is the usual one. */
export type DataKeys = ReadonlyMap<Leaf, readonly [string, ...string[]]>

/** Data drives a command through its line alone, and can't ask it for help. */
const takesData = (leaf: Leaf): boolean =>
  !stopsTheParse(leaf) && !isNameless(leaf) && ('names' in leaf.node || 'name' in leaf.node)

/** Its keys in a config file. An option that has none goes by its name without the prefix, and a positional by name. */
const preferredKeysOf = (leaf: Leaf, outline: Outline): ReadonlyArray<string> => {
  const keys = keysOf(leaf, outline)
  if ('name' in leaf.node) return [leaf.node.name, ...keys]
  return keys.length > 0 ? keys : [stemOf(fullNameOf(leaf, outline), outline.prefixChars)]
}

/** The name itself, or else the name with a number: `file2`. */
const firstFreeKey = (name: string, isFree: (key: string) => boolean): string => {
  let key = name
  for (let number = 2; !isFree(key); number++) key = name + number
  return key
}

/**
 * Gives each leaf keys that mean nothing else. Only the leaves of one name in different branches share a key, since a
 * line can't tell them apart either. Where its key is taken, an option goes by its whole name, and a positional by its
 * name and a number: `file2`.
 */
export const dataKeysOf = (outline: Outline): DataKeys => {
  const keys = new Map<Leaf, readonly [string, ...string[]]>()
  /** The name of the argument that has each key. Subcommands choose first, and then options with config keys. */
  const holders = new Map<string, string | undefined>(commandsOf(outline.leaves).map(({ name }) => [name, undefined]))
  for (const leaf of outline.leaves.filter((each) => takesData(each) && each.names.length > 0)) {
    for (const key of keysOf(leaf, outline)) if (!holders.has(key)) holders.set(key, fullNameOf(leaf, outline))
  }

  const assign = (leaf: Leaf, alongside: Set<string>): void => {
    const name = fullNameOf(leaf, outline)
    const isFree = (key: string): boolean => !alongside.has(key) && (!holders.has(key) || holders.get(key) === name)
    const [first = firstFreeKey(name, isFree), ...others] = new Set(preferredKeysOf(leaf, outline).filter(isFree))
    keys.set(leaf, [first, ...others])
    for (const key of [first, ...others]) {
      holders.set(key, name)
      alongside.add(key)
    }
  }

  /** `alongside` gathers the keys of the leaves that can be on one line with the next. */
  const visit = (shape: Shape, alongside: Set<string>): void => {
    if (shape._tag === 'Leaf' && takesData(shape)) assign(shape, alongside)
    if (shape._tag !== 'Choice') for (const child of childrenOf(shape)) visit(child, alongside)
    else {
      const before = [...alongside]
      for (const branch of shape.branches) {
        const inBranch = new Set(before)
        visit(branch, inBranch)
        for (const key of inBranch) alongside.add(key)
      }
    }
  }

  visit(outline.shape, new Set())
  return keys
}

/** The longest key that the APIs for tool calls take, less some room for a number. */
const LONGEST_STEM = 60

/** Those APIs take only plain keys. So each other key, such as `db:push`, has a second spelling for them: `db_push`. */
export const toolKeysOf = (outline: Outline, keys: DataKeys): ReadonlyMap<string, string> => {
  const all = new Set([...[...keys.values()].flat(), ...commandsOf(outline.leaves).map(({ name }) => name)])
  const toolKeys = new Map<string, string>()
  for (const key of [...all].filter((each) => !/^[\w.-]{1,64}$/.test(each))) {
    const plain = firstFreeKey(key.replace(/[^\w.-]|^$/gu, '_').slice(0, LONGEST_STEM), (each) => !all.has(each))
    all.add(plain)
    toolKeys.set(key, plain)
  }
  return toolKeys
}
