// What help adds to the author's text about a leaf: its default, its variable and the like.

import { type Candidate, itemReadersOf } from '../description/value.js'
import { isRequired, kindOf, takesNoValue } from '../outline/leaf-kinds.js'
import type { Inherited } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import { variablesOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'
import type { AllMessages } from '../text/messages/index.js'
import { visibleWord } from './choice-rows.js'
import { fullKeyOf } from './config-keys.js'
import { constantOf, defaultOf } from './defaults.js'
import { metavarShowsChoices } from './metavars.js'
import type { RowContext } from './rows.js'

/** One that doesn't apply is false or undefined. */
type Remarks = ReadonlyArray<string | false | undefined>

const applying = (remarks: Remarks): ReadonlyArray<string> => remarks.filter((remark) => typeof remark === 'string')

type Deprecation = boolean | string | undefined

const adviceIn = (deprecated: Deprecation): string | undefined =>
  typeof deprecated === 'string' && deprecated !== '' ? deprecated : undefined

/** argparse's look says nothing of a plain `deprecated: true`, as argparse says nothing. */
export const deprecationRemarks = (deprecated: Deprecation, messages: AllMessages): ReadonlyArray<string> => {
  const advice = adviceIn(deprecated)
  return advice === undefined ? [] : [messages.deprecationIs(advice)]
}

export const deprecationFacts = (deprecated: Deprecation, messages: AllMessages): ReadonlyArray<string> =>
  deprecated ? [messages.deprecatedFact(adviceIn(deprecated))] : []

/** Whether the author's own text has a field, which then needs no remark. */
const mentions = ({ node }: Leaf, field: string): boolean => node.info.help?.includes(`%(${field})`) === true

/** Where a `configFile` looks, in these words. */
const searchOf = ({ node }: Leaf, say: AllMessages['searchIs']): string | undefined => {
  const search = node._tag === 'ConfigFile' ? node.info.search : undefined
  return Array.isArray(search?.names) ? say(search.names, search.up ?? false, search.user) : undefined
}

/** In argparse's look, each remark has its own brackets, and only a leaf that has help shows its default. */
export const remarksOf = (
  listed: Inherited,
  hasHelp: boolean,
  { outline, style }: RowContext,
): ReadonlyArray<string> => {
  const { leaf, original, owner } = listed
  const { messages } = style
  const isSetting = leaf.node._tag === 'Setting'
  const variable = variablesOf(original, owner).join(', ') || undefined
  const key = isSetting ? fullKeyOf(original, owner) : undefined
  const shown =
    hasHelp && outline.layout.showDefaults && !mentions(leaf, 'default') ? defaultOf(leaf, owner) : undefined
  return applying([
    shown !== undefined && messages.defaultIs(shown),
    searchOf(leaf, messages.searchIs),
    ...deprecationRemarks(leaf.node.info.deprecated, messages),
    !isSetting && variable !== undefined && messages.variableIs(variable),
    key ? (variable === undefined ? messages.isConfigKey : messages.configKeyIs(key)) : undefined,
  ])
}

const wordsOfChoices = (choices: ReadonlyArray<Candidate>): ReadonlyArray<string> =>
  choices.map(({ value }) => visibleWord(value))

const choicesFact = (leaf: Leaf, { outline, style }: RowContext): string | undefined => {
  const { node } = leaf
  if (!('reader' in node) || isSecret(leaf) || mentions(leaf, 'choices')) return undefined
  const [reader, another] = itemReadersOf(node.reader)
  if (reader === undefined || another !== undefined) return undefined
  if (reader.choices) {
    return metavarShowsChoices(leaf, outline) ? undefined : style.messages.oneOfFact(wordsOfChoices(reader.choices))
  }
  const items = reader.form?._tag === 'List' ? reader.form.item.choices : undefined
  return items && style.messages.anyOfFact(wordsOfChoices(items))
}

const isEmptyArray = (value: unknown): boolean => Array.isArray(value) && value.length === 0

/** A default that only says that the leaf is absent goes without saying. */
const defaultFact = ({ leaf, owner }: Inherited, { outline, style }: RowContext): string | undefined => {
  const { node, notes } = leaf
  const shown = outline.layout.showDefaults === false || mentions(leaf, 'default') ? undefined : defaultOf(leaf, owner)
  if (shown === undefined || node._tag === 'Subcommands' || isEmptyArray(notes.fallback?.getValue())) return undefined
  if (node._tag === 'Constant') return shown === constantOf(leaf)?.text ? style.messages.isDefaultFact : undefined
  // The options of a `last` share their default, and a flag among them doesn't stand for it.
  return notes.lastWins && takesNoValue(leaf) ? undefined : style.messages.defaultFact(visibleWord(shown))
}

const isRepeatable = (leaf: Leaf): boolean => {
  const { node, notes } = leaf
  return 'names' in node && (kindOf(leaf).addsUp || (!notes.lastWins && (notes.maxRounds ?? 1) > 1))
}

/** In the modern look, the facts share one pair of brackets. `listsChoices` says that its choices have rows. */
export const factsOf = (listed: Inherited, listsChoices: boolean, context: RowContext): ReadonlyArray<string> => {
  const { leaf, original, owner } = listed
  const { messages } = context.style
  const isSetting = leaf.node._tag === 'Setting'
  const variable = variablesOf(original, owner).join(', ') || undefined
  const key = isSetting ? fullKeyOf(original, owner) : undefined
  return applying([
    (isSetting || leaf.names.length > 0) && isRequired(leaf) && !leaf.notes.relaxed && messages.requiredFact,
    isRepeatable(leaf) && messages.repeatableFact,
    !listsChoices && choicesFact(leaf, context),
    defaultFact(listed, context),
    searchOf(leaf, messages.searchFact),
    !isSetting && variable !== undefined && messages.variableFact(variable),
    key ? (variable === undefined ? messages.isKeyFact : messages.keyFact(key)) : undefined,
    ...deprecationFacts(leaf.node.info.deprecated, messages),
  ])
}
