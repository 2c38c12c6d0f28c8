// The names that turn a toggle off.

import { hasNegatives } from './leaf-kinds.js'
import type { Leaf } from './shape.js'

/** A name's one or two prefix characters, and its stem. */
export const splitName = (name: string): readonly [prefix: string, stem: string] => {
  const length = name.startsWith('--') || /^.[!-/:-@[-`{-~]./.test(name) ? 2 : 1
  return [name.slice(0, length), name.slice(length)]
}

/**
 * Each name, followed by its negative: `--no-x` for `--x`, and `++no-x` for `++x`. A toggle with no such name gets
 * `-no-wrap` for `-wrap`. A single letter has no negative.
 */
export const withNegatives = (names: ReadonlyArray<string>): ReadonlyArray<string> => {
  const hasDoubledPrefix = names.some((name) => splitName(name)[0].length === 2)
  return names.flatMap((name) => {
    const [prefix, stem] = splitName(name)
    const isLong = hasDoubledPrefix ? prefix.length === 2 : [...stem].length > 1
    return prefix === '--' || (isLong && !stem.startsWith('no-')) ? [name, `${prefix}no-${stem}`] : [name]
  })
}

/** Whether a name is a negative such as `-no-wrap`. argparse makes only those that start with `--`. */
const isAddedNegative = ({ written }: Leaf, name: string): boolean => !name.startsWith('--') && !written.includes(name)

/** A negative that argparse would not make gives way to an option that is declared with that name. */
export const dropTakenNegatives = (leaves: ReadonlyArray<Leaf>): void => {
  for (const leaf of leaves) {
    if (!hasNegatives(leaf.node)) continue
    const isTaken = (name: string): boolean =>
      isAddedNegative(leaf, name) && leaves.some(({ written }) => written.includes(name))
    Object.assign(leaf, { names: leaf.names.filter((name) => !isTaken(name)) })
  }
}
