// The command line that gives a parse's value again, with no variables or files.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import {
  fullNameOf,
  type Intent,
  intentOf,
  intentsIn,
  lacking,
  type Valued,
  valuedIn,
  writeArgv,
} from '../line/index.js'
import type { Read } from '../outcome/trace.js'
import { isSettingLeaf, stopsTheParse } from '../outline/leaf-kinds.js'
import { isSecret } from '../outline/secrecy.js'
import { variableOf } from '../outline/setting-names.js'
import { distinct } from '../support/collections.js'
import { withEntry } from '../support/with-entry.js'

/**
 * An argument to which the `argv` of `explain` doesn't give its value.
 *
 * @example
 * import { explain, type Omission } from 'fp-argparse/data'
 *
 * const result = explain(P.command('login', P.option('--token', V.string, { secret: true })))(['--token', 'abc'])
 * const token: Omission = { path: ['login'], name: '--token', reason: 'secret' }
 * E.isRight(result) && result.right.omitted // => [token]
 */
export interface Omission {
  /** The names of the commands that lead to the one that has it, the root's first. */
  readonly path: ReadonlyArray<string>
  readonly name: string
  /**
   * A `secret` and a `setting` are never on the line, so the words after a secret positional move up. Nor is a
   * `configFile`, whose settings are there in its place. `unspellable` says that a setting gave what no line can, so the
   * argument is left out or is read in another way:
   *
   * - false for a flag, or an empty list, that has a default or is `optional`. A `toggle` has no such gap, and nor has a
   *   long flag under `flagValues`;
   * - one of an option's several values that looks like an option, is `--`, or names an argument file;
   * - an item of a `V.list` that holds the separator, unless the list has an `escape`;
   * - a positional after an optional one that is absent, or a value that an earlier branch would take on the line.
   */
  readonly reason: 'secret' | 'setting' | 'configFile' | 'unspellable'
}

/** The settings of a config file stand on the line in the place of its name. */
const isReplayed = ({ leaf }: Intent): boolean => leaf.node._tag !== 'ConfigFile' && !stopsTheParse(leaf)

/** No variables or files, except what gives each `setting` its value again. Paths can still be checked. */
const bareContextOf = (entries: ReadonlyArray<Valued>, { env, readFile, config, ...others }: Context): Context => {
  const variables: Array<readonly [string, string | undefined]> = []
  let table: unknown
  const settings = entries.filter((entry): entry is Read => entry._tag === 'Read' && isSettingLeaf(entry.leaf))
  for (const { leaf, outline, source, words, rounds } of settings) {
    // A value from a file is given by the plain variable.
    const variable = variableOf(leaf, outline) ?? ''
    if (source._tag === 'Env') variables.push([variable, env?.[variable] || words.join(' ')])
    else if (rounds.every((round) => round === 0)) {
      const uses = settings
        .filter((other) => other.leaf === leaf)
        .map((use) => (use.words.length === 1 ? use.words[0] : use.words))
      const data = rounds.length > 0 && !leaf.notes.lastWins ? uses : (uses[0] ?? words)
      table = withEntry(table, [...outline.path.slice(1), leaf.node.info.key || ''], data)
    }
  }
  return { ...others, env: Object.fromEntries(variables), config: table }
}

const reasonToOmit = (entry: Valued): Omission['reason'] | undefined => {
  const { leaf } = entry
  if (leaf.node._tag === 'ConfigFile') return entry._tag === 'Read' || entry.files?.length ? 'configFile' : undefined
  if (entry._tag !== 'Read') return undefined
  return isSettingLeaf(leaf) ? 'setting' : isSecret(leaf) ? 'secret' : undefined
}

const omissionOf = ({ leaf, outline }: Intent | Valued, reason: Omission['reason']): Omission => ({
  path: outline.path,
  name: fullNameOf(leaf, outline),
  reason,
})

const inWrittenOrder = (a: Intent, b: Intent): number =>
  a.outline.path.length - b.outline.path.length || a.outline.leaves.indexOf(a.leaf) - b.outline.leaves.indexOf(b.leaf)

/** `everyRound` has the entries of a good parse, with those that a `last` overrode. */
export const replayOf = (
  command: Command<unknown>,
  everyRound: ReadonlyArray<Valued>,
  context: Context,
): { readonly argv: ReadonlyArray<string>; readonly omitted: ReadonlyArray<Omission> } => {
  const entries = valuedIn(everyRound)
  const intents = entries.map(intentOf).filter(isReplayed)
  const request = { command, context: bareContextOf(entries, context), intents }
  let written = entries
  let line = writeArgv(request)
  // An overridden round changes no value, but it may be what chose a branch.
  if (line.lost.length > 0 && everyRound.length > entries.length) {
    const longer = writeArgv({ ...request, intents: everyRound.map(intentOf).filter(isReplayed) })
    if (longer.lost.length === 0) [written, line] = [everyRound, longer]
  }
  const withheld = written.flatMap((entry) => {
    const reason = reasonToOmit(entry)
    return reason === undefined ? [] : [omissionOf(entry, reason)]
  })
  const misread = [...line.lost, ...lacking(intentsIn(line.entries).filter(isReplayed), intents)]
    .sort(inWrittenOrder)
    .map((intent) => omissionOf(intent, 'unspellable'))
  return {
    argv: line.pieces.flatMap(({ intent, tokens }) => (intent && isSecret(intent.leaf) ? [] : tokens)),
    omitted: distinct([...withheld, ...misread], ({ path, name }) => JSON.stringify([path, name])),
  }
}
