// The last line of help and of an error in the modern look, which says where there is more.

import { isLong } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import type { ResolvedStyle } from '../text/style.js'
import { isShown } from './synopsis.js'
import { progOf } from './usage.js'

/** The name of the option that shows a command's full help, if it has one. */
const helpNameOf = ({ leaves, inherited }: Outline): string | undefined => {
  const names = leaves
    .concat(inherited.map(({ leaf }) => leaf))
    .filter((leaf) => leaf.node._tag === 'Help' && (leaf.node.info.show ?? 'full') === 'full' && isShown(leaf))
    .flatMap((leaf) => leaf.names)
  return names.find(isLong) ?? names[0]
}

/** It is empty for a command with no subcommands. They aren't built to find their help, which is taken to be like its own. */
export const pointerToCommands = (outline: Outline, { messages }: ResolvedStyle): string => {
  const subcommands = outline.leaves.find((leaf) => leaf.node._tag === 'Subcommands' && isShown(leaf))
  const name = helpNameOf(outline)
  if (subcommands === undefined || name === undefined) return ''
  return messages.moreOnCommand(`${progOf(outline)} ${subcommands.node.info.metavar ?? messages.anyCommand} ${name}`)
}

export const pointerToHelp = (outline: Outline, { messages }: ResolvedStyle): string => {
  const name = helpNameOf(outline)
  return name === undefined ? '' : messages.moreOnError(`${progOf(outline)} ${name}`)
}
