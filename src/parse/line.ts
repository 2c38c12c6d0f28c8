// What the scan makes of argv: for each command on the way, its occurrences and its words.
import { labelOf } from '../description/naming.js'
import type { Fault, Origin, ParseError } from '../outcome/errors.js'
import type { Plan } from './plan.js'
import { type Key, leafIn, type Step } from './step.js'

/** One use of an option, a subcommand or `rest`; or one item of a setting. */
export interface Occurrence {
  readonly key: Key
  readonly spelling: string
  /** Its token's index. For a setting, its index in the list that it came from. */
  readonly at: number
  /** A single one may stand alone, which halves the memory that a long line takes. */
  readonly values: string | ReadonlyArray<string>
  /** The token index of its first value. */
  readonly valuesAt: number
  /** What is wrong with it, but for the name of the leaf that will report it. */
  readonly fault?: ((argument: string) => Fault) | undefined
  /** Absent on the command line. */
  readonly setting?: Setting
}

export interface Setting {
  readonly origin: Exclude<Origin, { _tag: 'ArgumentFile' }>
  /** The environment is 1, and each config further down is one more. The command line would be 0. */
  readonly rank: number
  /** It overrides lower sources, yet gives nothing: a flag that is off, or a list with no items. */
  readonly blank: 'off' | 'empty' | undefined
}

/** Those of the command line come first, in the order typed. */
export type Given = ReadonlyArray<Occurrence>

export interface Line {
  readonly plan: Plan
  readonly parent: Line | undefined
  child: Line | undefined
  readonly given: Occurrence[]
  /** The options given so far that stand in a choice, where the command has a default subcommand to rule out. */
  readonly branchKeys: Set<Key> | undefined
  /** Token indexes. */
  words: number[]
  /** What few lines have, made when it is first needed. */
  oddities: Oddities | undefined
  /** `--` has been passed. */
  literal: boolean
  /** The option that could have taken one more value when the tokens ran out. */
  hungry: Occurrence | undefined
}

export interface Oddities {
  /** Options that the command doesn't have. */
  readonly strays: Stray[]
  readonly errors: ParseError[]
  /** Names that are not to be reported missing, because a token at fault may have been meant as one. */
  readonly excused: Set<string>
  /** Words that look like options, which only an `allowDash` positional may take. */
  readonly dashed: Set<number>
  /** Words that may have been meant as the value of the faulty option before them. */
  readonly doubtful: Set<number>
}

export interface Stray {
  readonly at: number
  readonly word: string
}

export const NO_VALUES: ReadonlyArray<never> = []

export const lineOf = (plan: Plan, parent: Line | undefined, literal: boolean): Line => ({
  plan,
  parent,
  child: undefined,
  given: [],
  branchKeys: plan.tails.defaultCommand && new Set(),
  words: [],
  oddities: undefined,
  literal,
  hungry: undefined,
})

export const odditiesOf = (line: Line): Oddities => {
  line.oddities ??= { strays: [], errors: [], excused: new Set(), dashed: new Set(), doubtful: new Set() }
  return line.oddities
}

/** A sound one from the command line. A long line is mostly these, so they have no field to spare. */
export const occurrence = (
  key: Key,
  spelling: string,
  at: number,
  values: Occurrence['values'],
  valuesAt: number,
): Occurrence => ({ key, spelling, at, values, valuesAt })

export const valuesOf = ({ values }: Occurrence): ReadonlyArray<string> =>
  typeof values === 'string' ? [values] : values

export const firstValueOf = ({ values }: Occurrence): string =>
  typeof values === 'string' ? values : (values[0] ?? '')

/** Whether an `unrecognized`, here or above, takes this line's leftovers. */
export const isCollected = (line: Line | undefined): boolean =>
  line !== undefined && (line.plan.collects || isCollected(line.parent))

export const rankOf = ({ setting }: Occurrence): number => setting?.rank ?? 0

export const typedIn = (given: Given): Given =>
  given.length === 0 || given[given.length - 1]?.setting === undefined
    ? given
    : given.filter(({ setting }) => setting === undefined)

/** A flag that is set to false gives nothing. */
export const isSpoken = ({ setting }: Occurrence): boolean => setting?.blank !== 'off'

/** Whether any source gave something. */
export const speaks = (given: Given): boolean => given.some(isSpoken)

/** What an error calls the leaf of this step that answers to a key. */
export const labelIn = (step: Step, key: Key, { outline }: Plan): string => {
  const leaf = outline.leaves[leafIn(step, key)]
  return leaf ? labelOf(leaf) : ''
}
