// Visits the commands below one, for the interpreters that search them all.

import type { Command } from '../description/command.js'
import type { Node } from '../description/tree.js'
import { type Outline, outlineOf } from './outline.js'
import { isDeclaredSecret } from './secrecy.js'

/** A `lazy` parser can make new commands without end, so a search gives up after this many. */
const MOST_COMMANDS = 10_000

const childNodesOf = (node: Node): ReadonlyArray<Node> => {
  if (node._tag === 'Product') return node.parts
  return node._tag === 'Choice' ? node.branches : 'inner' in node ? [node.inner] : []
}

/** Whether making a command's outline would build a `lazy` parser. */
export const isLazy = ({ parser }: Command<unknown>): boolean => {
  const nodes = new Set([parser.node])
  for (const node of nodes) {
    if (node._tag === 'Lazy') return true
    for (const part of childNodesOf(node)) nodes.add(part)
  }
  return false
}

/** Whether a command, or one below it, has a secret or a `lazy` parser. It is much quicker than making their outlines. */
export const mayHaveSecret = ({ parser }: Command<unknown>): boolean => {
  const nodes = new Set([parser.node])
  for (const node of nodes) {
    if (node._tag === 'Lazy' || ('info' in node && isDeclaredSecret(node))) return true
    for (const part of childNodesOf(node)) nodes.add(part)
    if (node._tag === 'Subcommands') for (const command of node.commands) nodes.add(command.parser.node)
  }
  return false
}

/** These outlines, and all that `next` leads to from them. A command that is mounted in many places comes once. */
export const outlinesFrom = (
  starts: ReadonlyArray<Outline>,
  next: (outline: Outline) => ReadonlyArray<Command<unknown>>,
): ReadonlyArray<Outline> => {
  const seen = new Set(starts.map(({ command }) => command))
  const outlines = [...starts]
  for (const outline of outlines) {
    for (const command of next(outline)) {
      if (!seen.has(command) && seen.size < MOST_COMMANDS) outlines.push(outlineOf(command, outline))
      seen.add(command)
    }
  }
  return outlines
}
