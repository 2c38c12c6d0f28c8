// Tries the arrangements of each command's tokens, and keeps the line that the parser reads most nearly as intended.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { type Trace, trace } from '../parse/index.js'
import type { TrialContext } from '../parse/scan/file-text.js'
import { groupBy } from '../support/collections.js'
import { arrangementsOf, joinArrangements, type Piece, type Start } from './arrangements.js'
import { type Intent, intentOf, type LeafIdentity, lacking, saidAsFalse, type Valued, valuedIn } from './intents.js'
import { withoutOverridden } from './overridden.js'
import { withPathsResolved } from './resolved-paths.js'
import { falseTokenFor } from './tokens.js'

export interface LineRequest<A> {
  readonly command: Command<A>
  readonly context: Context
  /** In written order, a repetition's round by round. */
  readonly intents: ReadonlyArray<Intent>
  /** A line to add to. All that it gave to a leaf is intended too. */
  readonly start?: Start | undefined
  /** The order of the intents is tried first. Otherwise options come before words, as in the usage. */
  readonly keepsOrder?: boolean | undefined
  /** By default, only the very leaf of an intent will do. */
  readonly identityOf?: LeafIdentity | undefined
  /** Whether a parse that gave no value is all the same as good as the caller can expect. */
  readonly excuses?: ((traced: Trace<A>) => boolean) | undefined
}

/** A line, and what the parser makes of it. */
export interface Written<A> extends Trace<A> {
  readonly argv: ReadonlyArray<string>
  /** The same tokens, by the intent that they say. */
  readonly pieces: ReadonlyArray<Piece>
  /** The intents that the line doesn't say. */
  readonly lost: ReadonlyArray<Intent>
  /** What its tokens say that was not intended. */
  readonly gained: ReadonlyArray<Intent>
  /** It parses, or its stop is excused. */
  readonly isSound: boolean
}

const EMPTY_LINE: Start = { argv: [], entries: [] }

const keyOfLine = (pieces: ReadonlyArray<Piece>): string => JSON.stringify(pieces.flatMap(({ tokens }) => tokens))

const isFromArgv = (entry: Valued): boolean => entry._tag === 'Read' && entry.source._tag === 'Argv'

/** Of two lines with as many faults, one that loses nothing is the better, since its errors are then the true ones. */
const faultsOf = ({ lost, gained, isSound }: Written<unknown>): number => {
  const misread = new Set((lost.length > 0 ? lost : gained).map(({ leaf }) => leaf))
  return 2 * (misread.size + Number(!isSound)) + Number(lost.length > 0)
}

/** One command's part of a line. The root's depth is 0. */
interface Part {
  readonly depth: number
  readonly intents: ReadonlyArray<Intent>
}

/** A command that has no intents has a part too, since it may need a `--`. */
const partsOfLine = (intents: ReadonlyArray<Intent>): ReadonlyArray<Part> => {
  const groups = groupBy(intents, ({ outline, spelling }) => spelling?.depth ?? outline.path.length - 1)
  const entered = intents.flatMap(({ leaf, outline, absence }) =>
    leaf.node._tag === 'Subcommands' && !absence ? [outline.path.length] : [],
  )
  const depths = new Set(intents.length > 0 ? [...groups.keys(), ...entered] : [0])
  return [...depths].sort((a, b) => a - b).map((depth) => ({ depth, intents: groups.get(depth) ?? [] }))
}

/** The line of these `said` intents that has the fewest faults. Most often the first one that is tried has none. */
const bestArrangedLine = <A>(request: LineRequest<A>, said: ReadonlyArray<Intent>): Written<A> => {
  const { command, context, intents, start = EMPTY_LINE, keepsOrder = false, identityOf, excuses } = request
  const meaningOf = (entry: Valued): Intent => intentOf(withPathsResolved(entry, context))
  const kept = valuedIn(start.entries).flatMap((entry) => (entry._tag === 'Read' ? [meaningOf(entry)] : []))
  const intended = [...kept, ...withoutOverridden(intents)]

  // An arrangement may leave a word such as `@notes` where it names a file. It loses, and that file is not ours to open.
  const trial: TrialContext = Object.create(context, { typedTokens: { value: start.argv } })
  const judged = (pieces: ReadonlyArray<Piece>): Written<A> => {
    const argv = pieces.flatMap(({ tokens }) => tokens)
    const traced = trace(command, argv, trial)
    const found = valuedIn(traced.entries)
    const lost = lacking(intended, found.map(meaningOf), identityOf)
    const gained = lacking(found.filter(isFromArgv).map(meaningOf), intended, identityOf)
    const isSound = traced.result._tag === 'Right' || excuses?.(traced) === true
    return { ...traced, argv, pieces, lost, gained, isSound }
  }

  const parts = partsOfLine(said)
  const waysFor = ({ depth, intents }: Part) => arrangementsOf(intents, depth, start, keepsOrder)
  let chosen = parts.map(waysFor).flatMap(([first]) => first ?? [])
  let best = judged(joinArrangements(chosen, start))
  const tried = new Set([keyOfLine(best.pieces)])
  for (const [nth, part] of parts.entries()) {
    for (const arrangement of waysFor(part)) {
      if (faultsOf(best) === 0) return best
      const next = chosen.with(nth, arrangement)
      const pieces = joinArrangements(next, start)
      const line = tried.has(keyOfLine(pieces)) ? best : judged(pieces)
      tried.add(keyOfLine(pieces))
      if (faultsOf(line) < faultsOf(best)) [chosen, best] = [next, line]
    }
  }
  return best
}

/** The intents, with each flag that was misread as on written as `--rm=false`. */
const withFalseSaid = (intents: ReadonlyArray<Intent>, { lost }: Written<unknown>): ReadonlyArray<Intent> => {
  const misread = new Set(lost.filter((each) => each.absence === 'off' && falseTokenFor(each)).map(({ leaf }) => leaf))
  return intents.map((intent) => (intent.absence === 'off' && misread.has(intent.leaf) ? saidAsFalse(intent) : intent))
}

const withOverriddenSaid = (intents: ReadonlyArray<Intent>): ReadonlyArray<Intent> =>
  intents.flatMap((intent) => [...(intent.overridden ?? []), intent])

/** Lists with `greedy: false` share out their last values among themselves, and one with an attached value takes no part. */
const withListsDetached = (intents: ReadonlyArray<Intent>): ReadonlyArray<Intent> =>
  intents.map((intent) =>
    intent.leaf.node.info.greedy === false ? { ...intent, spelling: { ...intent.spelling, isDetached: true } } : intent,
  )

/**
 * A flag that is off and a use that is overridden are left out, and a single value is attached, unless the line then says
 * something else.
 */
export const writeArgv = <A>(request: LineRequest<A>): Written<A> => {
  let said = request.intents
  let best = bestArrangedLine(request, said)
  for (const sayMore of [withFalseSaid, withOverriddenSaid, withListsDetached]) {
    const more = best.lost.length > 0 ? sayMore(said, best) : said
    if (more.every((intent, index) => intent === said[index])) continue
    const line = bestArrangedLine(request, more)
    if (faultsOf(line) < faultsOf(best)) [said, best] = [more, line]
  }
  return best
}
