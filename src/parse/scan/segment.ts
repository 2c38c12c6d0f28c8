// What the scan makes of argv: for each command on the way, its occurrences and its words.

import type { ParseError, Warning } from '../../outcome/errors.js'
import type { Leaf } from '../../outline/shape.js'
import type { OptionName } from '../plan/option-names.js'
import type { Plan } from '../plan/plan.js'
import type { Target } from '../plan/step.js'
import type { Given, Occurrence } from './occurrence.js'
import type { Tokens } from './tokens.js'
import { noWords, type Words } from './words.js'

/** One command's part of a line. In `git -v add x`, `git` has `-v` and `add`, and its child has `x`. */
export interface Segment {
  readonly plan: Plan
  readonly parent: Segment | undefined
  child: Segment | undefined
  /** The index of its first token. */
  readonly start: number
  /** Its command is the parent's default, and the line doesn't name it. */
  readonly isDefault: boolean
  given: Occurrence[]
  /** The flags that were typed as false, and are not in `given`. */
  falseFlags: Given
  /** What variables and configs gave, which the sources add to a copy of the scan's segment. */
  readonly settings: Given
  /** The token indexes of the values that have become words, here or below. Settling adds them to a copy. */
  readonly handedBack: ReadonlySet<number> | undefined
  /** The options given so far that stand in a choice, where the command has a default subcommand to rule out. */
  readonly branchTargets: Set<Target> | undefined
  words: Words
  /** The occurrences of options with `greedy: false` that have values to spare. */
  nonGreedyLists: NonGreedyList[] | undefined
  /** How many tokens outside `words` may yet count as words: spare values, and the possible values of faulty options. */
  spareWords: number
  /** Few lines have any, so this is made when it is first needed. */
  irregularities: Irregularities | undefined
  /** No further token is an option: `--` has been passed, or `rest` has started. */
  afterDashes: boolean
  /** The index of the `--` that ended its options. */
  dashesAt: number | undefined
  /** The option that could have taken one more value when the tokens ran out. */
  awaitingValue: Occurrence | undefined
}

/** An occurrence whose last values become words if required positionals lack theirs. */
export interface NonGreedyList {
  readonly occurrence: { readonly target: OptionName; readonly at: number; readonly values: number }
  /** How many values it keeps, whatever is lacking. */
  readonly fewest: number
}

/** What the scan notes about tokens that are wrong or doubtful. */
export interface Irregularities {
  readonly unknownOptions: Leftover[]
  readonly errors: ParseError[]
  readonly warnings: Warning[]
  /** Leaves that are not to be reported missing, because a token at fault may have been meant to give them. */
  readonly possiblyMeant: Set<Leaf>
  /** The token indexes of words that look like options, which only an `allowDash` positional may take. */
  readonly dashed: Set<number>
  /** The index of the first token that may be either a word or the value of a faulty option. */
  firstPossibleValue: number | undefined
}

/** A token, or the end of a cluster, that no leaf takes. */
export interface Leftover {
  readonly at: number
  readonly word: string
}

/** A subcommand's name that stood after `--`, and was read as a word. */
export interface NameReadAsWord {
  readonly at: number
  /** The command can't do without a subcommand. */
  readonly isCommandRequired: boolean
}

/** A help or version option, an empty line under `helpOnEmpty`, or the help command with the index of the token after it. */
type StopCause = OptionName | 'empty' | { readonly topicAt: number }

/** The state of one pass over a line. */
export interface Scan {
  readonly tokens: Tokens
  /** The segment of the root command. */
  readonly segment: Segment
  /** The first thing on the line that stops the parse, and the command that it stands in. */
  stop: { readonly segment: Segment; readonly by: StopCause } | undefined
  /** The option that a default subcommand starts with. It is `-f` where the parent took `-v` from the token `-vf`. */
  optionForDefault: string | undefined
  /** The indexes of the tokens that name a subcommand although they stand after `--`. */
  readonly commandsAt: ReadonlyArray<number>
  namesReadAsWords: NameReadAsWord[] | undefined
  /** The indexes of the tokens that have a warning. */
  warnedAt: Set<number> | undefined
}

export const EMPTY: ReadonlyArray<never> = []

/** Stands for the index of the next token, once a subcommand or `rest` has all the others. */
export const END = -1

/** A default subcommand goes on with its parent's line, so the parent's `--` holds for it too. */
export const segmentOf = (plan: Plan, parent: Segment | undefined, start: number, isDefault: boolean): Segment => ({
  plan,
  parent,
  child: undefined,
  start,
  isDefault,
  given: [],
  falseFlags: EMPTY,
  settings: EMPTY,
  handedBack: undefined,
  branchTargets: plan.remainders.defaultCommand && new Set(),
  words: noWords(),
  nonGreedyLists: undefined,
  spareWords: 0,
  irregularities: undefined,
  afterDashes: isDefault && parent?.afterDashes === true,
  dashesAt: isDefault ? parent?.dashesAt : undefined,
  awaitingValue: undefined,
})

/** All that a command was given: what was typed, and then its settings. */
export const givenTo = ({ given, settings }: Segment): Given => (settings.length > 0 ? given.concat(settings) : given)

export const irregularitiesOf = (segment: Segment): Irregularities => {
  segment.irregularities ??= {
    unknownOptions: [],
    errors: [],
    warnings: [],
    possiblyMeant: new Set(),
    dashed: new Set(),
    firstPossibleValue: undefined,
  }
  return segment.irregularities
}

/** A segment, and those of the subcommands below it. */
export const segmentsFrom = (segment: Segment): readonly [Segment, ...Segment[]] =>
  segment.child ? [segment, ...segmentsFrom(segment.child)] : [segment]

export const lastSegmentOf = (segment: Segment): Segment => (segment.child ? lastSegmentOf(segment.child) : segment)

/** Whether an `unrecognized`, here or above, takes this line's leftovers. */
export const hasLeftoversKept = (segment: Segment | undefined): boolean =>
  segment !== undefined && (segment.plan.keepsLeftovers || hasLeftoversKept(segment.parent))
