// Says where each value of a parse came from, and gives a line that needs no variables or files.

import { type Either, right } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { Source } from '../description/tree.js'
import { defaultUsesOf, hasSecretDefault } from '../help/index.js'
import { fullNameOf, intentOf, isValued, type Valued, valuedIn, withPathsResolved } from '../line/index.js'
import type { Stop } from '../outcome/stop.js'
import type { Defaulted } from '../outcome/trace.js'
import { kindOf, stopsTheParse, takesNoValue } from '../outline/leaf-kinds.js'
import { isSecret } from '../outline/secrecy.js'
import { trace } from '../parse/index.js'
import { groupBy } from '../support/collections.js'
import { itemsInMarked } from '../value/list-words.js'
import { type Omission, replayOf } from './replay.js'

/**
 * What `explain` finds out about a command line.
 *
 * @example
 * import { type Explanation, explain } from 'fp-argparse/data'
 *
 * const result: E.Either<P.Stop, Explanation<number>> = explain(P.command('ssh', P.count('-v')))(['-vv'])
 * E.isRight(result) && result.right.argv // => ['-v', '-v']
 */
export interface Explanation<A> {
  /** What `parse` gives. It is the program's own value, so it does hold any secrets. */
  readonly value: A
  /**
   * Each argument that has a value, with its words and its source, in the order of the description. It has none if it is
   * `optional` and absent, in a branch that was not chosen, or in a group that took a default as a whole.
   */
  readonly settings: ReadonlyArray<Setting>
  /**
   * A line that gives the same value with no variables or files, but for what is `omitted`, and for `withSource`, which
   * then reports the line. It has long names, and names a default subcommand. It leaves out what is false, 0 or a default.
   */
  readonly argv: ReadonlyArray<string>
  /** The arguments to which `argv` doesn't give their value, and why. */
  readonly omitted: ReadonlyArray<Omission>
}

/**
 * One argument that has a value, as `explain` lists it.
 *
 * @example
 * import { explain, type Setting } from 'fp-argparse/data'
 *
 * const result = explain(P.command('serve', P.withDefault(80)(P.option('--port', V.int))))([])
 * const port: Setting = { path: ['serve'], name: '--port', words: ['80'], source: { _tag: 'Default' } }
 * E.isRight(result) && result.right.settings // => [port]
 */
export interface Setting {
  /** The names of the commands that lead to the one that has it, the root's first. */
  readonly path: ReadonlyArray<string>
  /** An option's long name, a positional's name, or the variable or the key of a `setting`. */
  readonly name: string
  /**
   * Its values as they would be typed, from all its rounds. A flag has `true` or `false`, and a count its number. A
   * `configFile` that named no file has those that it found and read, the lowest first.
   */
  readonly words: ReadonlyArray<string>
  readonly source: Source
  /** It is a secret, so its `words` are empty. */
  readonly secret?: true
}

type Words = ReadonlyArray<string>

/** Gives `undefined` for a leaf with no value of its own: one under `optional`, or in a group that has a default. */
const defaultWordsOf = (entry: Defaulted): Words | undefined => {
  const { leaf, by, value } = entry
  const { _tag } = leaf.node
  if (by._tag === 'Fallback') {
    const isOwn = by.getValue === leaf.notes.fallback?.getValue && by.shown
    // The flags of a `last` share its default, which none of them stands for.
    return isOwn && !(leaf.notes.lastWins && takesNoValue(leaf)) ? defaultUsesOf(leaf)?.uses.flat() : undefined
  }
  if (by._tag !== 'Leaf') return []
  if (_tag === 'Subcommands') return intentOf(entry).words
  if (_tag === 'ConfigFile') return entry.files?.length ? entry.files : undefined
  return takesNoValue(leaf) ? [String(value)] : []
}

const shownWordsOf = (entry: Valued): Words | undefined => {
  if (entry._tag === 'Default') return defaultWordsOf(entry)
  const { leaf, words } = intentOf(entry)
  if (takesNoValue(leaf) && !kindOf(leaf).addsUp) return [String(words[0] !== '0')]
  return words.flatMap((word) => itemsInMarked(word) ?? word)
}

const settingOf = (rounds: readonly [Valued, ...Valued[]]): ReadonlyArray<Setting> => {
  const { leaf, outline } = rounds[0]
  const words = rounds.map(shownWordsOf)
  if (stopsTheParse(leaf) || words.every((some) => some === undefined)) return []
  const { path } = outline
  const name = fullNameOf(leaf, outline)
  const source = rounds.find((round) => round._tag === 'Read')?.source ?? { _tag: 'Default' }
  const isHidden = isSecret(leaf) || (source._tag === 'Default' && hasSecretDefault(leaf, outline))
  if (!isHidden) return [{ path, name, words: words.flatMap((some) => some ?? []), source }]
  // A positional's spelling is its value.
  return [
    { path, name, words: [], source: source._tag === 'Argv' ? { ...source, spelling: name } : source, secret: true },
  ]
}

const settingsByLeaf = (entries: ReadonlyArray<Valued>): ReadonlyArray<Setting> =>
  [...groupBy(entries, ({ leaf }) => leaf).values()].flatMap(settingOf)

/**
 * Parses a command line, and tells where each value came from: the line, a variable, a config or a default. It also
 * gives a line that does the same with no variables or files. Neither holds what is declared `secret`, but a password in
 * any other URL is shown. It parses the line again, so it can't see a config that came through a pipe which `main` has
 * already read.
 *
 * @example
 * import { explain } from 'fp-argparse/data'
 *
 * const serve = P.command('serve', P.option(['-p', '--port'], V.int, { env: 'PORT' }))
 * const result = explain(serve, { env: { PORT: '81' } })([])
 * E.isRight(result) && result.right.settings[0]?.source // => { _tag: 'Env', variable: 'PORT' }
 * E.isRight(result) && result.right.argv // => ['--port=81']
 */
export const explain =
  <A>(command: Command<A>, context: Context = {}) =>
  (argv: ReadonlyArray<string>): Either<Stop, Explanation<A>> => {
    const { result, entries } = trace(command, argv, context)
    if (result._tag === 'Left') return result
    const valued = entries
      .filter(isValued)
      .map((entry) => withPathsResolved(entry, context))
      .toSorted((a, b) => a.outline.path.length - b.outline.path.length)
    return right({
      value: result.right.value,
      settings: settingsByLeaf(valuedIn(valued)),
      ...replayOf(command, valued, context),
    })
  }
