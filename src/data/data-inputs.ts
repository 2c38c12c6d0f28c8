// Finds in the data of `toArgv` what each leaf of a command is given, round by round.

import type { Context } from '../description/context.js'
import type { Intent } from '../line/index.js'
import type { Fault } from '../outcome/errors.js'
import { kindOf } from '../outline/leaf-kinds.js'
import { labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { type Choice, type Leaf, leavesOf, type Repeat, type Shape } from '../outline/shape.js'
import type { Data } from '../parse/config/data.js'
import { contentOfData, isOneUse, oppositeOf } from '../parse/index.js'

/** What one key says, or one item of its list. */
export interface KeyedInput extends Intent {
  readonly key: string
  /** The data has the wrong shape for the leaf. */
  readonly fault?: Fault | undefined
  /** It is false, 0 or an empty list, which a line says by leaving the leaf out. */
  readonly isLeftOut: boolean
}

export interface Entry {
  readonly key: string
  readonly data: Data
  /** Its place among the keys of its table. */
  readonly position: number
}

/** The data for one command, or for one round of a repetition in it. */
export interface View {
  /** A `subcommands` leaf has an entry for each of its commands that has a table. Any other leaf has one at most. */
  readonly entriesOf: (leaf: Leaf) => ReadonlyArray<Entry>
  /** How many levels of lists have been parted into rounds. */
  readonly listLevel: number
  readonly outline: Outline
  readonly context: Context
}

type KeyedInputs = ReadonlyArray<KeyedInput>

const keyedInputOf = (leaf: Leaf, { key, data }: Entry, { outline, context }: View): KeyedInput => {
  if (leaf.node._tag === 'Subcommands') return { key, outline, leaf, rounds: [], words: [key], isLeftOut: false }
  const { values: words = [], fault, emptiness } = contentOfData(data, leaf, context)
  const input = { outline, leaf, rounds: [], words }
  const isLeftOut = fault === undefined && (emptiness === 'off' || (leaf.node._tag === 'Rest' && words.length === 0))
  return { ...input, key, fault: fault?.(labelOf(leaf)), isLeftOut }
}

const presentKeysOf = (inputs: KeyedInputs): ReadonlySet<string> =>
  new Set(inputs.flatMap(({ key, isLeftOut }) => (isLeftOut ? [] : [key])))

/** In a choice between `--cache` and `--no-cache`, `cache: false` means the second. */
const oppositesIn = (choice: Choice, leftOut: KeyedInputs): KeyedInputs =>
  leftOut.flatMap((off) => {
    const opposite = off.leaf.node._tag === 'Constant' && off.rounds.length === 0 && oppositeOf(off.leaf, choice)
    const isOffToo = leftOut.some(({ leaf }) => leaf === opposite)
    return opposite && !isOffToo ? [{ ...off, leaf: opposite, words: ['1'], isLeftOut: false }] : []
  })

/**
 * What the data gives to each branch that it uses, the branch with the most keys first. Outside a repetition, a second
 * branch is a conflict, which the parser reports once both are on the line.
 */
const branchesUsed = (choice: Choice, view: View): ReadonlyArray<KeyedInputs> => {
  const branches = choice.branches.map((branch) => keyedInputsOf(branch, view))
  const all = branches.flat()
  const unplaced = new Set(presentKeysOf(all))
  if (unplaced.size === 0) {
    const [opposite] = oppositesIn(choice, all)
    return [opposite ? [opposite] : all]
  }
  const scoreOf = (inputs: KeyedInputs): number =>
    2 * presentKeysOf(inputs).size - (inputs.some(({ fault }) => fault !== undefined) ? 1 : 0)
  const used: KeyedInputs[] = []
  while (unplaced.size > 0) {
    const isWanted = ({ key, isLeftOut }: KeyedInput): boolean => unplaced.has(key) || (isLeftOut && used.length === 0)
    const best = branches.map((inputs) => inputs.filter(isWanted)).reduce((a, b) => (scoreOf(b) > scoreOf(a) ? b : a))
    used.push(best)
    for (const key of presentKeysOf(best)) unplaced.delete(key)
  }
  return used
}

/** One round's data makes one round, or one for each branch that it uses. */
const roundsIn = (shape: Shape, view: View): ReadonlyArray<KeyedInputs> => {
  if (shape._tag === 'Choice') return branchesUsed(shape, view)
  const isWrapper = shape._tag === 'Map' || shape._tag === 'Validate' || shape._tag === 'Sourced'
  return isWrapper ? roundsIn(shape.inner, view) : [keyedInputsOf(shape, view)]
}

const numbered = (rounds: ReadonlyArray<KeyedInputs>): KeyedInputs =>
  rounds
    .filter((round) => round.some(({ isLeftOut }) => !isLeftOut))
    .flatMap((round, index) => round.map((given) => ({ ...given, rounds: [index, ...given.rounds] })))

/** The options of a `last` take no lists of rounds. They come in the order of their keys. */
const inputsOfLast = ({ inner }: Repeat, view: View): KeyedInputs => {
  const positionOf = (round: KeyedInputs): number =>
    Math.max(
      ...round.flatMap(({ leaf, isLeftOut }) => (isLeftOut ? [] : view.entriesOf(leaf).map((entry) => entry.position))),
    )
  return numbered(roundsIn(inner, view).toSorted((a, b) => positionOf(a) - positionOf(b)))
}

/** To a flag that repeats on its own, false is a round like any other, which leaving the flag out would lose. */
const withFalseAsRound = (input: KeyedInput): KeyedInput =>
  input.isLeftOut && input.words.length > 0 && kindOf(input.leaf).valueWhenOff !== undefined
    ? { ...input, isLeftOut: false, absence: 'off' }
    : input

/** The nth items of the lists make the nth round. */
const inputsOfRounds = ({ inner }: Repeat, view: View): KeyedInputs => {
  const leaves = leavesOf(inner)
  const lists = leaves.flatMap((leaf) =>
    view.entriesOf(leaf).map((entry) => {
      const { data } = entry
      return {
        leaf,
        entry,
        items: data._tag === 'List' && !isOneUse(data, leaf, view.listLevel) ? [...data.items()] : [data],
      }
    }),
  )
  const viewOfRound = (index: number): View => ({
    ...view,
    listLevel: view.listLevel + 1,
    entriesOf: (leaf) =>
      lists.flatMap((list) => {
        const data = list.leaf === leaf ? list.items[index] : undefined
        // A round of several leaves can do without one.
        return data === undefined || (data._tag === 'Null' && leaves.length > 1) ? [] : [{ ...list.entry, data }]
      }),
  })
  const count = lists.reduce((most, { items }) => Math.max(most, items.length), 0)
  const empties = lists.filter(({ items }) => items.length === 0)
  const rounds = Array.from({ length: count }, (_, index) => roundsIn(inner, viewOfRound(index))).flat()
  return [
    ...numbered(leaves.length === 1 ? rounds.map((round) => round.map(withFalseAsRound)) : rounds),
    ...empties.map(({ leaf, entry }) => ({
      key: entry.key,
      outline: view.outline,
      leaf,
      rounds: [],
      words: [],
      isLeftOut: true,
    })),
  ]
}

/** In written order, a repetition's round by round. */
export const keyedInputsOf = (shape: Shape, view: View): KeyedInputs => {
  switch (shape._tag) {
    case 'Leaf':
      return view.entriesOf(shape).map((entry) => keyedInputOf(shape, entry, view))
    case 'Product':
      return shape.parts.flatMap((part) => keyedInputsOf(part, view))
    case 'Choice':
      return branchesUsed(shape, view).flat()
    case 'Repeat':
      return shape.lastWins ? inputsOfLast(shape, view) : inputsOfRounds(shape, view)
    default:
      return keyedInputsOf(shape.inner, view)
  }
}
