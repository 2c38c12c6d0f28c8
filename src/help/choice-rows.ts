// The rows beneath a leaf that list its choices.

import { type Candidate, itemReadersOf, type Value } from '../description/value.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import { paint } from '../text/style.js'
import { metavarOf, metavarShowsChoices, shownChoicesOf } from './metavars.js'
import type { Row, RowContext } from './rows.js'
import { SHORT_NAME_ROOM } from './terms.js'

/** A reader's choices, with those of the readers inside it. A pair's are shown with the separator on their side. */
const nestedChoicesOf = ({ choices, form }: Value<unknown>): ReadonlyArray<Candidate> => {
  if (choices) return choices
  if (form?._tag === 'List') return nestedChoicesOf(form.item)
  if (form?._tag === 'OneOf') return form.readers.flatMap(nestedChoicesOf)
  if (form?._tag !== 'Pair') return []
  return [
    ...nestedChoicesOf(form.key).map((key) => ({ ...key, value: `${key.value}${form.separator}...` })),
    ...nestedChoicesOf(form.value).map((value) => ({ ...value, value: `...${form.separator}${value.value}` })),
  ]
}

/** An empty word needs quotes to be seen. */
export const visibleWord = (word: string): string => (word === '' ? "''" : word)

const choiceRow = ({ value, description = '' }: Candidate, leaf: Leaf, { outline, style }: RowContext): Row => ({
  term:
    (outline.layout.modern && leaf.names.length > 0 ? SHORT_NAME_ROOM : '') + paint(style, 'value', visibleWord(value)),
  help: description,
  below: [],
})

const isDescribed = ({ description }: Candidate): boolean => description !== undefined

/** Every choice that the leaf's term doesn't show, or that has a description. Several values each get a row. */
const allChoiceRows = (leaf: Leaf, context: RowContext): ReadonlyArray<Row> => {
  const { node } = leaf
  const { outline } = context
  if (!('reader' in node) || isSecret(leaf)) return []
  const termShowsChoices = metavarShowsChoices(leaf, outline) && node._tag !== 'Setting'
  const values = itemReadersOf(node.reader).map((reader, index) => {
    const choices = termShowsChoices && reader.choices ? reader.choices.filter(isDescribed) : nestedChoicesOf(reader)
    const below = choices.map((choice) => choiceRow(choice, leaf, context))
    return { term: metavarOf(leaf, outline, index), help: '', below }
  })
  return values.length > 1 ? values.filter(({ below }) => below.length > 0) : (values[0]?.below ?? [])
}

const listedChoicesOf = (leaf: Leaf, { outline, view }: RowContext): ReadonlyArray<Candidate> => {
  const choices = view.show === 'brief' ? undefined : shownChoicesOf(leaf)
  if (choices === undefined) return []
  // The modern look has them all here, or else all among the leaf's facts.
  if (outline.layout.modern) return choices.some(isDescribed) ? choices : []
  // A setting has no metavar to show its choices in.
  return leaf.node._tag === 'Setting' ? choices : choices.filter(isDescribed)
}

export const choiceRowsOf = (leaf: Leaf, context: RowContext): ReadonlyArray<Row> =>
  context.view.allChoices
    ? allChoiceRows(leaf, context)
    : listedChoicesOf(leaf, context).map((choice) => choiceRow(choice, leaf, context))
