// A leaf's key as the user has to write it in a config file.

import type { Outline } from '../outline/outline.js'
import { keysOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'

/** The names and the default files of a command's options for a config file. */
const configMarksOf = ({ leaves }: Outline): ReadonlyArray<string> =>
  leaves.flatMap(({ node, notes, written }) =>
    node._tag === 'ConfigFile' && !notes.hidden
      ? written.concat(node.info.default ?? [], node.info.search?.names ?? [])
      : [],
  )

/** The nearest command, from this one up, that has a config file. One that commands share is the outermost's. */
export const configReaderOf = (start: Outline): Outline | undefined => {
  let reader: Outline | undefined
  for (let outline: Outline | undefined = start; outline; outline = outline.parent) {
    const wanted = reader && configMarksOf(reader)
    if (configMarksOf(outline).some((mark) => wanted?.includes(mark) ?? true)) reader = outline
  }
  return reader
}

/** With the tables of the subcommands that lead to the leaf from the command that reads the file: `remote.add.url`. */
export const fullKeyOf = (leaf: Leaf, outline: Outline): string | undefined => {
  const [key] = keysOf(leaf, outline)
  return key && [...outline.path.slice(configReaderOf(outline)?.path.length ?? 1), key].join('.')
}
