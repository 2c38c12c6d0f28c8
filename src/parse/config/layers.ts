// A layer is one table of settings for a command: a file, `context.config`, or the table under the command's name in a
// layer of its parent. This finds the keys in a layer that the command reads, and reports the others.

import type { ConfigFileInfo } from '../../description/info.js'
import type { ParseError, Warning } from '../../outcome/errors.js'
import { addFinding } from '../../outcome/findings.js'
import { commandsOf, type Outline, visibleCommands } from '../../outline/outline.js'
import { keysOf } from '../../outline/setting-names.js'
import type { Setting } from '../scan/occurrence.js'
import type { Data, Table } from './data.js'

/** Where a layer is. */
export interface Location {
  readonly kind: 'named' | 'default' | 'context'
  readonly file: string | undefined
  /** The keys that lead to its table, each with a dot after it. */
  readonly within: string
  readonly unknownKeys?: ConfigFileInfo['unknownKeys']
}

export interface Entry {
  readonly data: Data
  /** Its place among the keys of the layer's table. */
  readonly position: number
}

export interface Layer extends Location {
  /** What it sets, by key. A key in a nested table is spelled with dots. */
  readonly entries: ReadonlyMap<string, Entry>
}

/** The keys that mean something to a command. */
export interface KnownKeys {
  /** Those of its leaves, in every spelling, and the names of its subcommands. */
  readonly all: ReadonlySet<string>
  /** The tables that dotted keys lead through, such as `remote` for `remote.url`. */
  readonly tables: ReadonlySet<string>
  /** What a hint may suggest. */
  readonly visible: ReadonlyArray<string>
}

export const originOfKey = ({ file, within }: Location, key: string): Setting['origin'] => ({
  _tag: 'Config',
  key: within + key,
  ...(file !== undefined && { file }),
})

export const knownKeysOf = (outline: Outline): KnownKeys => {
  const { leaves } = outline
  const keys = leaves.flatMap((leaf) => keysOf(leaf, outline))
  return {
    all: new Set([...keys, ...commandsOf(leaves).map(({ name }) => name)]),
    tables: new Set(keys.flatMap((key) => Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index)))),
    visible: [
      ...leaves.flatMap((leaf) => (leaf.notes.hidden ? [] : keysOf(leaf, outline).slice(0, 1))),
      ...visibleCommands(outline).map(({ name }) => name),
    ],
  }
}

/** Adds to the findings. A subcommand's table is looked at only when that subcommand is run. */
export const layerOf = (
  location: Location,
  root: Table,
  known: KnownKeys,
  { path }: Outline,
  { errors, warnings }: { readonly errors: ParseError[]; readonly warnings: Warning[] },
): Layer => {
  const entries = new Map<string, Entry>()
  const { unknownKeys } = location

  const reportUnknown = (key: string): void => {
    const finding = { _tag: 'UnknownKey', key, known: known.visible, path, origin: originOfKey(location, key) } as const
    if (unknownKeys === 'error') addFinding(errors, finding)
    else if (unknownKeys !== 'ignore') addFinding(warnings, finding)
  }

  /** The entries of one table that are worth a look. Of two with one key, the last counts. */
  const knownIn = (table: Table, prefix: string): ReadonlyMap<string, Entry> => {
    const found = new Map<string, Entry>()
    let position = 0
    for (const [name, data] of table.entries()) {
      const key = prefix + name
      const isKnown = known.all.has(key) || (data._tag === 'Table' && known.tables.has(key))
      const isForEditors = key === '$schema' && location.within === ''
      if (isKnown) found.set(key, { data, position: position++ })
      else if (!isForEditors && !known.all.has(prefix.slice(0, -1))) reportUnknown(key)
    }
    return found
  }

  // A table's own keys are taken before those of the tables in it, so `"a.b": 1` beats `"a": { "b": 2 }`.
  const collect = (table: Table, prefix: string, outerPosition?: number): void => {
    const found = knownIn(table, prefix)
    for (const [key, { data, position }] of found) {
      if (data._tag === 'Null' || !known.all.has(key)) continue
      if (entries.has(key))
        addFinding(warnings, { _tag: 'DuplicateKey', key, path, origin: originOfKey(location, key) })
      else entries.set(key, { data, position: outerPosition ?? position })
    }
    for (const [key, { data, position }] of found) {
      if (data._tag === 'Table' && known.tables.has(key)) collect(data, `${key}.`, outerPosition ?? position)
    }
  }

  collect(root, '')
  return { ...location, entries }
}
