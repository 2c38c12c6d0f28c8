// Occurrences, which the scan makes of options and the sources make of settings, and what evaluation asks of them.

import type { Fault, Origin } from '../../outcome/errors.js'
import { shortNameOf } from '../../outline/naming.js'
import type { Leaf } from '../../outline/shape.js'
import { namePartOf } from '../../outline/token-looks.js'
import { castTo } from '../../support/cast.js'
import { leafIn } from '../plan/index.js'
import type { OptionName } from '../plan/option-names.js'
import type { Plan } from '../plan/plan.js'
import type { Step, Target } from '../plan/step.js'
import { fileOfToken, type Tokens } from './tokens.js'

/** One use of an option, a subcommand or `rest`, or one item of a setting. It is small, since a long line has many. */
export interface Occurrence {
  readonly target: Target
  /** Its token's index. For a key of a config, its position in its table. */
  readonly at: number
  /**
   * Its values, in the cheapest of three forms: `'x'` for `--tag=x`, the count 2 for the tokens after `--size` in
   * `--size 3 4`, or a list. `valuesOf` gives a list for any of them.
   */
  readonly values: string | number | ReadonlyArray<string>
  /** For a flag that more letters follow in its token, where its own stands. */
  readonly letterAt?: number
  /** Says what is wrong with it, once evaluation knows which leaf will report that. */
  readonly fault?: ((argument: string) => Fault) | undefined
  /** Absent on the command line, but for a flag that is typed as false. */
  readonly setting?: Setting | TypedSetting
}

export interface Setting {
  /** Leaves in different branches can read one setting, and this is how a choice tells that they do. */
  readonly id: string
  readonly origin: Exclude<Origin, { _tag: 'ArgumentFile' }>
  /** Its source's place among the `RANKS`. */
  readonly rank: number
  /** It overrides lower sources, yet gives nothing: a flag that is off, or a list with no items. */
  readonly emptiness: 'off' | 'empty' | undefined
  /** For a `setting` in a repeated group: how many repetitions around it have yet to start a round. */
  readonly roundsAwaited?: number
  /** For a value that is kept in a file: reads that into the occurrence's `values`, which are empty until then. */
  readonly load?: () => Occurrence['fault']
  /** For a list that feeds a repetition: what each round gets, made on demand. `undefined` is a round without it. */
  readonly rounds?: (() => Iterable<Occurrence | undefined>) | undefined
}

type TypedSetting = Omit<Setting, 'origin'> & { readonly origin: undefined }

/** Occurrences. Those of the command line come first, in the order typed. */
export type Given = ReadonlyArray<Occurrence>

export const valuesOf = ({ at, values }: Occurrence, { list }: Tokens): ReadonlyArray<string> =>
  typeof values === 'string' ? [values] : typeof values === 'number' ? list.slice(at + 1, at + 1 + values) : values

export const firstValueOf = ({ at, values }: Occurrence, { list }: Tokens): string =>
  typeof values === 'string' ? values : ((typeof values === 'number' ? list[at + 1] : values[0]) ?? '')

/** The index of the token that holds its first value. */
export const firstValueIndexOf = ({ at, values }: Occurrence): number => (typeof values === 'number' ? at + 1 : at)

/** The config or the argument file that its nth value was written in, if any. */
export const fileOfValue = (each: Occurrence, nth: number, tokens: Tokens): string | undefined => {
  const origin = each.setting?.origin
  if (origin === undefined) return fileOfToken(tokens, firstValueIndexOf(each) + nth)
  return origin._tag === 'Config' ? origin.file : undefined
}

export const isOptionName = (target: Target): target is OptionName => 'name' in target

/** What the user typed for it: an option's name or a prefix of that, a subcommand's word, or the first of `rest`. */
export const spellingOf = (each: Occurrence, tokens: Tokens): string => {
  if (!isOptionName(each.target)) return firstValueOf(each, tokens)
  const { name } = each.target
  const token = tokens.list[each.at] ?? ''
  const prefix = namePartOf(token, each.target.owner)
  const isWhole = name === token || name === shortNameOf(token)
  return !isWhole && name.startsWith(prefix) ? prefix : name
}

/** The lower a source's rank, the more it counts. Each config below the highest is one more. */
export const RANKS = { line: 0, typedFalse: 0.5, environment: 1, config: 2 } as const

export const rankOf = ({ setting }: Occurrence): number => setting?.rank ?? RANKS.line

/** The occurrences that come from the command line. */
export const typedIn = (given: Given): Given =>
  given.length === 0 || given[given.length - 1]?.setting === undefined
    ? given
    : given.filter(({ setting }) => setting === undefined)

/** A flag that is set to false gives nothing, and nor does a `setting` that waits for a round. */
export const isInput = ({ setting }: Occurrence): boolean => setting?.emptiness !== 'off' && !setting?.roundsAwaited

/** Whether any source gave something. */
export const hasInput = (given: Given): boolean => given.some(isInput)

/** The leaf that answers to a target, in a step that owns it. */
export const leafAnswering = (step: Step, target: Target, { outline }: Plan): Leaf =>
  castTo(outline.leaves[leafIn(step, target)])

export const missingValue =
  (nargs: OptionName['nargs'], detached?: readonly [string, string]): Occurrence['fault'] =>
  (argument) => ({
    _tag: 'MissingValue',
    argument,
    ...(nargs !== undefined && { nargs }),
    ...(detached && { detached }),
  })
