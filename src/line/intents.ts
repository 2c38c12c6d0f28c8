// What a line is to say, before it is spelled, and what a parse says that a line did say.

import type { Defaulted, Read, TraceEntry, Use } from '../outcome/trace.js'
import { kindOf, takesNoValue } from '../outline/leaf-kinds.js'
import { spellingsOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'
import { memoized } from '../support/collections.js'
import { withoutOverridden } from './overridden.js'

/** What one leaf is to get in one round. */
export interface Intent {
  /** The command that declares the leaf. */
  readonly outline: Outline
  readonly leaf: Leaf
  /** Its round in each repetition around it, the outermost first. */
  readonly rounds: ReadonlyArray<number>
  /** Its values, or a subcommand's name. A flag has one word, a number: how often it is given, or `0` for off. */
  readonly words: ReadonlyArray<string>
  /** The line leaves it out, so that it is `off`, which is false, 0 or an empty list, or else takes some other default. */
  readonly absence?: 'off' | 'default' | undefined
  readonly spelling?: Spelling | undefined
  /** The earlier uses of its option. They change no value, but may be what chose a branch or ended a round. */
  readonly overridden?: ReadonlyArray<Intent> | undefined
}

/** How an intent is best written, where a line could say it in several ways. */
export interface Spelling {
  /** The option's name or the subcommand's word. */
  readonly name?: string | undefined
  /** It needs no tokens, since it is the default subcommand, or a setting says it. */
  readonly isImplied?: boolean | undefined
  /** It is `off`, and says so with an attached false, where its command has `flagValues`. */
  readonly isExplicit?: boolean | undefined
  /** A single value is a token of its own, unless it might be taken for something else. */
  readonly isDetached?: boolean | undefined
  /** An inherited option stands with the subcommand at this depth. The root's depth is 0. */
  readonly depth?: number | undefined
  /** Its index in a line that has said it. */
  readonly at?: number | undefined
}

export const saidAsFalse = (intent: Intent): Intent => ({
  ...intent,
  absence: 'off',
  spelling: { ...intent.spelling, isExplicit: true },
})

/** An entry about a leaf that has a value. */
export type Valued = Read | Defaulted

/** Whether these words are false, 0 or an empty `rest`, which a line says by leaving the leaf out. */
const isOff = (leaf: Leaf, words: ReadonlyArray<string>): boolean =>
  takesNoValue(leaf) ? !kindOf(leaf).hasNegatives && words[0] === '0' : leaf.node._tag === 'Rest' && words.length === 0

/** A subcommand goes by its name, whichever alias chose it. */
const commandNamed = ({ node }: Leaf, word: string): string =>
  (node._tag === 'Subcommands' && node.commands.find((command) => spellingsOf(command).includes(word))?.name) || word

const wordsRead = ({ leaf, words, source, value }: Read): ReadonlyArray<string> => {
  if (leaf.node._tag === 'Subcommands') return words.map((word) => commandNamed(leaf, word))
  if (!takesNoValue(leaf)) return words
  const { hasNegatives, valueWhenOff } = kindOf(leaf)
  // A `flagAs` that is read is on, even where its word is the false that turned its opposite off.
  if (!hasNegatives && valueWhenOff === undefined) return ['1']
  return source._tag === 'Argv' ? [String(Number(value))] : words
}

export const intentOf = (entry: Valued): Intent => {
  const { outline, leaf, rounds } = entry
  const position = { outline, leaf, rounds }
  if (entry._tag === 'Read') {
    const words = wordsRead(entry)
    const last: Intent = {
      ...position,
      words,
      absence: isOff(leaf, words) ? 'off' : undefined,
      spelling: { at: entry.uses.at(-1)?.at },
    }
    if (entry.uses.length < 2 || kindOf(leaf).addsUp) return last
    const earlier = (use: Use): Intent => ({
      ...last,
      words: takesNoValue(leaf) ? words : use.words,
      spelling: { at: use.at },
    })
    return { ...last, overridden: entry.uses.slice(0, -1).map(earlier) }
  }
  const defaultCommand = entry.by === leaf && leaf.node._tag === 'Subcommands' ? leaf.node.info.default : undefined
  if (defaultCommand !== undefined) return { ...position, words: [commandNamed(leaf, defaultCommand)] }
  return { ...position, words: [], absence: entry.by === leaf || entry.by._tag === 'Repeat' ? 'off' : 'default' }
}

export const isValued = (entry: TraceEntry): entry is Valued => entry._tag === 'Read' || entry._tag === 'Default'

/** The entries that went into a parse's value. */
export const valuedIn = (entries: ReadonlyArray<TraceEntry>): ReadonlyArray<Valued> =>
  withoutOverridden(entries.filter(isValued))

/** Two parses that agree on these give the same value. */
export const intentsIn = (entries: ReadonlyArray<TraceEntry>): ReadonlyArray<Intent> => valuedIn(entries).map(intentOf)

/** Tells the leaves of one command apart. Those that it gives the same name are as good as each other. */
export type LeafIdentity = (leaf: Leaf, outline: Outline) => string | number | undefined

/** By its place, since a parse has outlines of its own, with the same leaves in the same order. */
const exactLeaves = (): LeafIdentity => {
  const indexesIn = memoized(({ leaves }: Outline) => new Map(leaves.map((leaf, index) => [leaf, index])))
  return (leaf, outline) => indexesIn(outline).get(leaf)
}

/** The intents that are not among the `others`. */
export const lacking = (
  intents: ReadonlyArray<Intent>,
  others: ReadonlyArray<Intent>,
  identityOf: LeafIdentity = exactLeaves(),
): ReadonlyArray<Intent> => {
  const summaryOf = ({ outline, leaf, rounds, words, absence }: Intent): string => {
    // Leaves of one identity may stand in different repetitions, so a first round counts as no round.
    const laterRounds = rounds.slice(0, rounds.findLastIndex((round) => round > 0) + 1)
    return JSON.stringify([outline.path, identityOf(leaf, outline), absence ? rounds : laterRounds, absence ?? words])
  }
  const summaries = new Set(others.map(summaryOf))
  return intents.filter((intent) => !summaries.has(summaryOf(intent)))
}
