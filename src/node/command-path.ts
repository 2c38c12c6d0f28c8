// Finds the command whose usage line goes with a handler's usage error.

import type { Command } from '../description/command.js'
import { commandsOf, type Outline, outlineOf } from '../outline/outline.js'
import type { Action } from './actions/actions.js'
import { takeBlamed } from './actions/blame.js'
import type { UsageError } from './exits/exits.js'

/** A lazy command may hold itself, and then the search has to stop somewhere. */
const MOST_PLAIN_LEVELS = 4

/** An action's own path has only the levels that `dispatch` made, so any plain `subcommands` between are searched. */
const pathOfAction = (root: Command<unknown>, action: Action): ReadonlyArray<string> => {
  const search = (outline: Outline, names: ReadonlyArray<string>): ReadonlyArray<string> | undefined => {
    if (names.length === 0 && outline.command.parser === action.command.parser) return outline.path
    const commands = commandsOf(outline.leaves)
    const named = commands.find(({ name }) => name === names[0])
    let found = named && search(outlineOf(named, outline), names.slice(1))
    if (outline.path.length > action.path.length + MOST_PLAIN_LEVELS) return found
    for (const command of commands) found ??= search(outlineOf(command, outline), names)
    return found
  }
  return search(outlineOf(root), action.path) ?? [root.name, ...action.path]
}

export const commandPathOf = (root: Command<unknown>, error: UsageError): ReadonlyArray<string> => {
  const action = takeBlamed(error)
  if (error.path.length > 0) return error.path
  return action ? pathOfAction(root, action) : [root.name]
}
