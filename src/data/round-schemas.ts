// Each repetition around a leaf adds a level of arrays to its data, with an item for each round. A `last` adds none.

import { kindOf, takesNoValue } from '../outline/leaf-kinds.js'
import { type Leaf, leavesOf, type Repeat } from '../outline/shape.js'
import { anyOf, arrayOf, type JsonSchema } from './schema.js'
import { useSchema } from './value-schemas.js'

/** The repetitions around a leaf, the outermost first. */
type Levels = ReadonlyArray<Repeat>

/** A round of several leaves can do without one: that is `null`. */
const isGroup = ({ inner }: Repeat): boolean => leavesOf(inner).length > 1

/** The item of a list that gives a leaf nothing, if there is one. To a `flag` that repeats on its own, false is a round. */
const emptyItemFor = (leaf: Leaf, level: Repeat, below: Levels): JsonSchema | undefined => {
  const nothing = nothingFor(leaf, below)
  if (isGroup(level)) return anyOf([...(nothing ? [nothing] : []), { type: 'null' }])
  const isFalseARound = kindOf(leaf).valueWhenOff !== undefined && below.every(({ lastWins }) => lastWins)
  return isFalseARound ? undefined : nothing
}

/** The data that is there, and still gives a leaf nothing: false to a flag, or a list of rounds that all do without it. */
export const nothingFor = (leaf: Leaf, levels: Levels): JsonSchema | undefined => {
  const [level, ...below] = levels.filter(({ lastWins }) => !lastWins)
  const item = level && emptyItemFor(leaf, level, below)
  const forms: ReadonlyArray<JsonSchema> = [
    // Even where the flag has a list, since one in another branch may share its key.
    ...(takesNoValue(leaf) && !kindOf(leaf).hasNegatives ? [{ enum: [false, 0] }] : []),
    ...(item ? [arrayOf(item, 0, Infinity)] : level?.min === 0 ? [{ type: 'array', maxItems: 0 } as const] : []),
  ]
  return forms.length > 0 ? anyOf(forms) : undefined
}

/** The schema of all that a leaf takes. */
export const leafSchema = (leaf: Leaf, levels: Levels, lenient: boolean): JsonSchema => {
  const [level, ...below] = levels.filter(({ lastWins }) => !lastWins)
  if (level === undefined) return useSchema(leaf, lenient)
  const { min, max } = level
  const round = leafSchema(leaf, below, lenient)
  const rounds = isGroup(level) ? arrayOf(anyOf([round, { type: 'null' }]), 0, max) : arrayOf(round, min, max)
  if (isGroup(level) || min <= 1) return lenient ? anyOf([rounds, round]) : rounds
  const empty = lenient ? undefined : emptyItemFor(leaf, level, below)
  // A list of nothing but empty items is as good as none, so it isn't too short.
  return empty ? { ...rounds, minItems: 1, not: { maxItems: min - 1, not: { items: empty } } } : rounds
}
