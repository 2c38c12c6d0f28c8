// What the scan makes of argv: for each command on the way, its occurrences and its words.
import { labelOf, shortNameOf } from '../description/naming.js'
import type { Fault, Origin, ParseError } from '../outcome/errors.js'
import type { Plan, Switch } from './plan.js'
import { type Key, leafIn, type Step } from './step.js'
import type { Tokens } from './tokens.js'
import { noWords, type Words } from './words.js'

/** One use of an option, a subcommand or `rest`; or one item of a setting. A long line is mostly these, so they are small. */
export interface Occurrence {
  readonly key: Key
  /** Its token's index. For a setting, its index in the list that it came from. */
  readonly at: number
  /** The value in its own token, the number of tokens after that one which are its values, or a list of them. */
  readonly values: string | number | ReadonlyArray<string>
  /** What is wrong with it, but for the name of the leaf that will report it. */
  readonly fault?: ((argument: string) => Fault) | undefined
  /** Absent on the command line. */
  readonly setting?: Setting
}

export interface Setting {
  /** Leaves in different branches can read one setting, and this is how a choice tells that they do. */
  readonly id: string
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
  words: Words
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
  words: noWords(),
  oddities: undefined,
  literal,
  hungry: undefined,
})

export const odditiesOf = (line: Line): Oddities => {
  line.oddities ??= { strays: [], errors: [], excused: new Set(), dashed: new Set(), doubtful: new Set() }
  return line.oddities
}

export const valuesOf = ({ at, values }: Occurrence, { list }: Tokens): ReadonlyArray<string> =>
  typeof values === 'string' ? [values] : typeof values === 'number' ? list.slice(at + 1, at + 1 + values) : values

export const firstValueOf = ({ at, values }: Occurrence, { list }: Tokens): string =>
  typeof values === 'string' ? values : ((typeof values === 'number' ? list[at + 1] : values[0]) ?? '')

/** The index of the token that holds its first value. */
export const valuesAt = ({ at, values }: Occurrence): number => (typeof values === 'number' ? at + 1 : at)

export const isSwitch = (key: Key): key is Switch => 'name' in key

/** What the user typed for it: an option's name or a prefix of that, a subcommand's word, or the first of `rest`. */
export const spellingOf = (each: Occurrence, tokens: Tokens): string => {
  if (!isSwitch(each.key)) return firstValueOf(each, tokens)
  const { name } = each.key
  const token = tokens.list[each.at] ?? ''
  const [prefix = ''] = token.split('=', 1)
  const isWhole = name === token || name === shortNameOf(token)
  return !isWhole && name.startsWith(prefix) ? prefix : name
}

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
