// Reads the data of `toArgv` table by table: the root command's, and then that of each subcommand that it names.

import type { Context } from '../description/context.js'
import { tokensFor } from '../line/index.js'
import type { Fault, ParseError, Warning } from '../outcome/errors.js'
import { addFinding } from '../outcome/findings.js'
import { labelOf } from '../outline/naming.js'
import { commandsOf, type Outline, outlineOf, visibleCommands } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import type { Data, Table } from '../parse/config/data.js'
import { MASK } from '../support/mask.js'
import { type Entry, type KeyedInput, keyedInputsOf } from './data-inputs.js'
import { type DataKeys, dataKeysOf, toolKeysOf } from './names.js'

/** One command's part of the data. */
export interface DataLevel {
  readonly outline: Outline
  readonly inputs: ReadonlyArray<KeyedInput>
}

/** What the walk through the tables has found so far. */
export interface Gathered {
  readonly context: Context
  readonly levels: DataLevel[]
  readonly errors: ParseError[]
  /** Each unknown key is here as well as among the errors, so that its hint can suggest a known one. */
  readonly warnings: Warning[]
}

/** The key with those of the tables around it, as an error names it. */
const originInData = ({ path }: Outline, key: string) =>
  ({ _tag: 'Config', key: [...path.slice(1), key].filter((part) => part !== '').join('.') }) as const

/** The entries that are not `null`, by key. A key in a nested table is spelled with dots. */
const entriesOfTable = (
  root: Table,
  outline: Outline,
  keys: DataKeys,
  { errors, warnings }: Gathered,
): ReadonlyMap<string, Entry> => {
  const { path } = outline
  const known = new Set([...[...keys.values()].flat(), ...commandsOf(outline.leaves).map(({ name }) => name)])
  const visible = [
    ...[...keys].flatMap(([leaf, [key]]) => (leaf.notes.hidden ? [] : [key])),
    ...visibleCommands(outline).map(({ name }) => name),
  ]
  const byToolKey = new Map(Array.from(toolKeysOf(outline, keys), ([key, toolKey]) => [toolKey, key]))
  const entries = new Map<string, Entry>()
  const collect = (table: Table, prefix: string): void => {
    for (const [name, data] of table.entries()) {
      const key = byToolKey.get(prefix + name) ?? prefix + name
      const first = entries.get(key)
      if (data._tag === 'Table' && [...known].some((each) => each.startsWith(`${key}.`))) collect(data, `${key}.`)
      else if (!known.has(key) && !(key === '$schema' && outline.parent === undefined)) {
        addFinding(errors, { _tag: 'Unrecognized', words: [key], path })
        addFinding(warnings, { _tag: 'UnknownKey', key, known: visible, path, origin: originInData(outline, key) })
      } else if (first) addFinding(errors, { _tag: 'RepeatedSetting', argument: key, other: first.key, path })
      else if (data._tag !== 'Null') entries.set(key, { key, data, position: entries.size })
    }
  }
  collect(root, '')
  return entries
}

/** Why a leaf can't be given this, if it can't. */
const faultOf = (given: KeyedInput): Fault | undefined => {
  const { leaf, fault, isLeftOut } = given
  if (fault?._tag === 'InvalidValue' && isSecret(leaf)) return { ...fault, refusal: { ...fault.refusal, word: MASK } }
  const isUnspellable = fault === undefined && !isLeftOut && tokensFor(given) === undefined
  return isUnspellable ? { _tag: 'Unspellable', argument: labelOf(leaf) } : fault
}

/** Adds a command's level to what is gathered, and then those below it. */
export const readTable = (data: Data, outline: Outline, gathered: Gathered): void => {
  const { path } = outline
  const fail = (fault: Fault, key: string): void =>
    addFinding(gathered.errors, { ...fault, path, origin: originInData(outline, key) })
  if (data._tag !== 'Table') {
    fail({ _tag: 'NotATable' }, '')
    return
  }
  const keys = dataKeysOf(outline)
  const entries = entriesOfTable(data, outline, keys, gathered)
  const spellingsUsed = (leaf: Leaf): ReadonlyArray<Entry> =>
    (keys.get(leaf) ?? []).flatMap((key) => entries.get(key) ?? [])
  for (const leaf of keys.keys()) {
    const [entry, other] = spellingsUsed(leaf)
    if (entry && other) fail({ _tag: 'RepeatedSetting', argument: labelOf(leaf), other: other.key }, entry.key)
  }
  const entriesOf = (leaf: Leaf): ReadonlyArray<Entry> =>
    leaf.node._tag === 'Subcommands'
      ? leaf.node.commands.flatMap(({ name }) => entries.get(name) ?? [])
      : spellingsUsed(leaf).slice(0, 1)

  const givens = keyedInputsOf(outline.shape, { entriesOf, listLevel: 0, outline, context: gathered.context })
  for (const given of givens) {
    const fault = faultOf(given)
    if (fault) fail(fault, given.key)
  }
  gathered.levels.push({ outline, inputs: givens })

  const [chosen, rival] = commandsOf(outline.leaves).filter(({ name }) => entries.has(name))
  const table = chosen && entries.get(chosen.name)
  if (chosen && rival) addFinding(gathered.errors, { _tag: 'Conflict', argument: rival.name, other: chosen.name, path })
  else if (table) readTable(table.data, outlineOf(chosen, outline), gathered)
}
