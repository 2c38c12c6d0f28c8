// Reads one command's line, and the lines of the subcommands below it, into a value or errors.

import { groupBy } from '../description/collections.js'
import { keysOf, labelOf } from '../description/naming.js'
import type { ParseError } from '../outcome/errors.js'
import { type Config, configOf, unknownKeys } from './config.js'
import { most } from './counts.js'
import { evaluate } from './evaluate.js'
import { type Given, isCollected, type Line, NO_VALUES, type Stray } from './line.js'
import { countsOf } from './narrow.js'
import { tidyErrors } from './report.js'
import { FAILED, fail, placeOfToken, type Result, type Scope, scopeOf } from './scope.js'
import { settingsOf } from './settings.js'
import type { Tokens } from './tokens.js'
import { tokensOfWords } from './words.js'

/** How many of the line's words its positionals get. The others are left over. */
const wordsTaken = (given: Given, scope: Scope): number => {
  const { words, plan } = scope.line
  const { root } = plan
  if (root.steady) return Math.min(words.length, root.room)
  if (words.length <= most(countsOf(root, given, 'viable', scope))) return words.length
  return Math.min(words.length, most(countsOf(root, given, isCollected(scope.line) ? 'excluded' : 'lacking', scope)))
}

/** Words from different lines of argument files are different errors, so that each can say where it is. */
const refuseStrays = (strays: ReadonlyArray<Stray>, scope: Scope): void => {
  const byOrigin = groupBy(strays, ({ at }) => JSON.stringify(placeOfToken(scope, at).origin))
  for (const group of byOrigin.values()) {
    fail(scope, { _tag: 'Unrecognized', words: group.map(({ word }) => word) }, placeOfToken(scope, group[0].at))
  }
}

/** What nothing took goes to the nearest `unrecognized`, here or above, and without one it is an error. */
const settleLeftovers = (taken: number, fromBelow: ReadonlyArray<Stray>, scope: Scope): ReadonlyArray<Stray> => {
  const { line, tokens } = scope
  const surplus = tokensOfWords(line.words, taken).map((at) => ({ at, word: tokens.list[at] ?? '' }))
  const strays = [...(line.oddities?.strays ?? []), ...surplus, ...fromBelow].sort((a, b) => a.at - b.at)
  if (line.plan.collects) scope.leftovers = strays.map(({ word }) => word)
  else if (isCollected(line)) return strays
  else refuseStrays(strays, scope)
  return NO_VALUES
}

interface Reading extends Result {
  readonly strays: ReadonlyArray<Stray>
}

const errorsOf = ({ line, errors, below }: Scope, config: Config | undefined): ReadonlyArray<ParseError> => {
  const { oddities, plan, given, child } = line
  const { outline } = plan
  // What a config that could not be read might have set.
  const unsure = new Set(
    config?.incomplete ? outline.leaves.filter((leaf) => keysOf(leaf, outline).length > 0).map(labelOf) : [],
  )
  const isExcused = (name: string): boolean => {
    for (let next: Line | undefined = line; next; next = next.child) if (next.oddities?.excused.has(name)) return true
    return unsure.has(name)
  }
  const own = tidyErrors([...(config?.errors ?? []), ...(oddities?.errors ?? []), ...errors], outline.path, isExcused)
  const chosen = given.some(({ key }) => 'command' in key && key.command === child?.plan.outline.command)
  return chosen && below ? [...own, ...below.errors] : own
}

export const readLine = (line: Line, tokens: Tokens, above?: Config): Reading => {
  const { plan, child, oddities } = line
  const { outline } = plan
  const { env } = tokens.context
  const config =
    above || plan.hasConfigFile || (!line.parent && tokens.context.config !== undefined)
      ? configOf(line, above, tokens)
      : undefined
  const below = child && readLine(child, tokens, config)
  const scope = scopeOf(line, tokens, config?.files, below)
  const given =
    config || (env && plan.readsEnv) ? line.given.concat(settingsOf(outline, env, config?.layers ?? [])) : line.given

  const taken = wordsTaken(given, scope)
  const anyLeft =
    oddities !== undefined || taken < line.words.length || (below !== undefined && below.strays.length > 0)
  const strays = anyLeft ? settleLeftovers(taken, below?.strays ?? [], scope) : NO_VALUES
  const value = evaluate(plan.root, given, 0, taken, scope)

  const clean = value !== FAILED && scope.errors.length === 0 && !oddities?.errors.length && !config?.errors.length
  const warnings =
    config || below
      ? [...(config ? unknownKeys(config, outline) : []), ...scope.warnings, ...(below?.warnings ?? [])]
      : scope.warnings
  return { value: clean ? value : FAILED, errors: clean ? NO_VALUES : errorsOf(scope, config), warnings, strays }
}
