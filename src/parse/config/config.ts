// The settings that a command gets from configs: its share of what the commands above it see, and its own files.

import type { ParseError, Warning } from '../../outcome/errors.js'
import { addFinding } from '../../outcome/findings.js'
import { labelOf } from '../../outline/naming.js'
import { commandsOf, type Outline, outlineOf } from '../../outline/outline.js'
import { isSecret } from '../../outline/secrecy.js'
import { keysOf } from '../../outline/setting-names.js'
import type { Leaf } from '../../outline/shape.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import type { FromConfig } from '../sources/settings.js'
import type { Data } from './data.js'
import { dataOfDecoded } from './decoded-data.js'
import { type Files, readFiles } from './files.js'
import { knownKeysOf, type Layer, type Location, layerOf, originOfKey } from './layers.js'
import { settingFinderOf } from './occurrences.js'

export interface Config extends Files {
  /** The highest first. */
  readonly layers: ReadonlyArray<Layer>
  readonly settingOf: FromConfig
  readonly errors: ReadonlyArray<ParseError>
  readonly warnings: ReadonlyArray<Warning>
  /** When a config could not be read, here or above: the leaves that it might have set. */
  readonly possiblySet: ReadonlySet<Leaf> | undefined
}

/** The highest first. Among layers of one kind, a later file beats an earlier one, and a subcommand's its parent's. */
const KINDS: ReadonlyArray<Location['kind']> = ['named', 'default', 'context']

/** Whether a subcommand's name is also the key of one of its parent's options. */
const isParentsOption = ({ parent, command }: Outline): boolean =>
  parent?.leaves.some((leaf) => keysOf(leaf, parent).includes(command.name)) === true

/** Cuts a dotted key short where it leads into a secret's value, whose own keys are secret too. */
const publicPartOfKey = (key: string, outline: Outline): string => {
  const secretKeys = outline.leaves.flatMap((leaf) => (isSecret(leaf) ? keysOf(leaf, outline) : []))
  const secret = secretKeys.find((outer) => key.startsWith(`${outer}.`))
  const command = commandsOf(outline.leaves).find(({ name }) => key.startsWith(`${name}.`))
  if (secret !== undefined || command === undefined) return secret ?? key
  return `${command.name}.${publicPartOfKey(key.slice(command.name.length + 1), outlineOf(command, outline))}`
}

export const configOf = (segment: Segment, above: Config | undefined, tokens: Tokens): Config => {
  const { outline } = segment.plan
  const { path, command } = outline
  const known = knownKeysOf(outline)
  const lowestFirst: Layer[] = []
  const errors: ParseError[] = []
  const warnings: Warning[] = []

  const addLayer = (data: Data, parent: Location, key: string): void => {
    const location = { ...parent, within: key && `${parent.within}${key}.` }
    if (data._tag === 'Table') lowestFirst.push(layerOf(location, data, known, outline, { errors, warnings }))
    else if (data._tag !== 'Null') addFinding(errors, { _tag: 'NotATable', path, origin: originOfKey(parent, key) })
  }

  if (segment.parent === undefined) {
    addLayer(dataOfDecoded(tokens.context.config), { kind: 'context', file: undefined, within: '' }, '')
  }
  for (const layer of above?.layers.toReversed() ?? []) {
    const data = layer.entries.get(command.name)?.data
    if (data && (data._tag === 'Table' || !isParentsOption(outline))) addLayer(data, layer, command.name)
  }
  const files = readFiles(segment, above?.history, tokens, {
    use: ({ file, place }, loaded, { unknownKeys }) => {
      if (loaded._tag === 'Left')
        return addFinding(errors, { _tag: 'BadFile', file, fault: loaded.left, path, ...place })
      const location: Location = { kind: place ? 'named' : 'default', file, within: '', unknownKeys }
      for (const duplicate of loaded.right.duplicates) {
        const key = publicPartOfKey(duplicate.key, outline)
        addFinding(warnings, { _tag: 'DuplicateKey', ...duplicate, key, path, origin: originOfKey(location, key) })
      }
      addLayer(loaded.right.data, location, '')
    },
    skip: (file, leaf) => addFinding(warnings, { _tag: 'ForeignFile', file, option: labelOf(leaf), path }),
  })

  const layers = lowestFirst.reverse().sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
  const possiblySet =
    errors.length > 0 || above?.possiblySet
      ? new Set(outline.leaves.filter((leaf) => keysOf(leaf, outline).length > 0))
      : undefined
  return {
    ...files,
    layers,
    settingOf: settingFinderOf(layers, outline, tokens.context),
    errors,
    warnings,
    possiblySet,
  }
}
