// Decides which config files a command reads as its own, and reads them.

import type { ConfigFileInfo } from '../../description/info.js'
import { identityOfPath } from '../../description/paths.js'
import type { Place } from '../../outcome/errors.js'
import { commandsOf } from '../../outline/outline.js'
import { keysOf, variableOf } from '../../outline/setting-names.js'
import type { Leaf } from '../../outline/shape.js'
import { distinct } from '../../support/collections.js'
import { MAX_BYTES } from '../../support/limits.js'
import { firstValueIndexOf, firstValueOf, pathToRead, placeOf } from '../scan/index.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { variableCalled } from '../sources/index.js'
import { type Loaded, loadConfig } from './load.js'
import { findFiles } from './search.js'

/** A `configFile` leaf, and the part of the line that belongs to its command. */
interface FileOption {
  readonly leaf: Leaf
  readonly index: number
  readonly info: ConfigFileInfo
  readonly segment: Segment
}

/** A file that an option asks for. */
interface FileRequest {
  readonly file: string
  /** Where it was named. One that is a default, or was found, has no place, and may be missing. */
  readonly place?: Place
  /** Present when a command above has read the file already, to see whose settings it holds. */
  readonly loaded?: Loaded
}

/** What a command tells its subcommand about files. */
export interface FileHistory {
  /** The identities of the files that it, or a command above it, has read. */
  readonly read: ReadonlySet<string>
  /** The files that were read for each option so far that has defaults, by what `defaultsOf` gives for it. */
  readonly defaults: ReadonlyMap<string, ReadonlyArray<string>>
  /** The files that were read early, by the segment and then the leaf that names them. */
  readonly early: Map<Segment, Map<Leaf, ReadonlyArray<FileRequest>>>
}

export interface Files {
  /** The files that were read for each `configFile` leaf, the lowest first. It gives the last. */
  readonly paths: ReadonlyMap<Leaf, ReadonlyArray<string>>
  readonly history: FileHistory
}

interface FileUser {
  readonly use: (request: FileRequest, loaded: Loaded, info: ConfigFileInfo) => void
  /** The leaf's search found a file that belongs to another user. */
  readonly skip: (file: string, leaf: Leaf) => void
}

const fileOptionsOf = (segment: Segment): ReadonlyArray<FileOption> =>
  segment.plan.outline.leaves.flatMap((leaf, index) =>
    leaf.node._tag === 'ConfigFile' ? [{ leaf, index, info: leaf.node.info, segment }] : [],
  )

const identityOfFile = (file: string, { context }: Tokens): string => identityOfPath(pathToRead(file, context), context)

/** Equal for options that look in the same places when no file is named, and `undefined` for one that looks nowhere. */
const defaultsOf = ({ default: file, search }: ConfigFileInfo, tokens: Tokens): string | undefined =>
  file === undefined && search === undefined
    ? undefined
    : JSON.stringify([file && identityOfFile(file, tokens), search?.names, !search?.up, search?.user])

/** The files to read when none is named, the lowest first. */
const unnamedFor = ({ leaf, info }: FileOption, tokens: Tokens, { skip }: FileUser): ReadonlyArray<FileRequest> => {
  const found = info.search ? findFiles(info.search, tokens.context, (file) => skip(file, leaf)) : []
  const highestFirst = (info.default === undefined ? found : [info.default, ...found]).toReversed()
  return distinct(highestFirst, (file) => identityOfFile(file, tokens))
    .toReversed()
    .map((file) => ({ file }))
}

/** The files that the line names for an option or else its variable, the lowest first. `undefined` if neither does. */
const namedFor = ({ leaf, index, segment }: FileOption, tokens: Tokens): ReadonlyArray<FileRequest> | undefined => {
  const { outline } = segment.plan
  const typed = segment.given.filter(({ target }) => target.leaves.includes(index))
  if (typed.length === 0) {
    const variable = variableCalled(variableOf(leaf, outline), tokens.context)
    return variable && [{ file: variable.text, place: { path: outline.path, origin: variable.origin } }]
  }
  // Only the last mention of a file counts, since it would beat the earlier ones.
  const lastMentions = new Map<string, number>()
  for (const each of typed.filter(({ fault }) => fault === undefined)) {
    const file = firstValueOf(each, tokens)
    lastMentions.delete(file)
    lastMentions.set(file, firstValueIndexOf(each))
  }
  return Array.from(lastMentions, ([file, at]) => ({ file, place: placeOf(tokens, outline, at) }))
}

const isSameOption = (a: FileOption, b: FileOption, tokens: Tokens): boolean =>
  a.leaf.written.some((name) => b.leaf.written.includes(name)) &&
  defaultsOf(a.info, tokens) === defaultsOf(b.info, tokens)

/** The same option in each of the subcommands that the line goes on to. */
const sharersOf = (option: FileOption, tokens: Tokens): ReadonlyArray<FileOption> => {
  const sharers: FileOption[] = []
  for (let below = option.segment.child; below; below = below.child) {
    sharers.push(...fileOptionsOf(below).filter((other) => isSameOption(option, other, tokens)))
  }
  return sharers
}

const hasTable = (loaded: Loaded | undefined, name: string): boolean => {
  if (loaded?._tag !== 'Right' || loaded.right.data._tag !== 'Table') return false
  for (const [key, data] of loaded.right.data.entries()) if (key === name && data._tag === 'Table') return true
  return false
}

const hasOwnUseFor = ({ plan: { outline } }: Segment, name: string): boolean =>
  commandsOf(outline.leaves).some((command) => command.name === name) ||
  outline.leaves.some((leaf) => keysOf(leaf, outline).some((key) => key.split('.', 1)[0] === name))

/** Reads an option's named files before its command's turn. They are kept, since a pipe can be read only once. */
const readEarly = (option: FileOption, { early }: FileHistory, tokens: Tokens): ReadonlyArray<FileRequest> => {
  const byLeaf = early.get(option.segment) ?? new Map<Leaf, ReadonlyArray<FileRequest>>()
  const requests =
    byLeaf.get(option.leaf) ??
    namedFor(option, tokens)?.map((request) =>
      tokens.bytes > MAX_BYTES ? request : { ...request, loaded: loadConfig(request.file, option.info, tokens) },
    )
  if (requests) early.set(option.segment, byLeaf.set(option.leaf, requests))
  return requests ?? []
}

/**
 * With an option that both commands have, `tool serve --config prod.json` names the file after `serve`. If that file has
 * a `serve` table, it was written for `tool`, and is read as if it had been named there.
 */
const namedBelow = (option: FileOption, history: FileHistory, tokens: Tokens): ReadonlyArray<FileRequest> => {
  const name = option.segment.child?.plan.outline.command.name ?? ''
  return sharersOf(option, tokens)
    .filter(({ segment }) => !hasOwnUseFor(segment, name))
    .flatMap((sharer) => readEarly(sharer, history, tokens).filter(({ loaded }) => hasTable(loaded, name)))
}

/** Every file that is named for an option, the lowest first. `undefined` if its defaults apply. */
const allNamedFor = (
  option: FileOption,
  history: FileHistory,
  tokens: Tokens,
): ReadonlyArray<FileRequest> | undefined => {
  const here = history.early.get(option.segment)?.get(option.leaf) ?? namedFor(option, tokens)
  const below = namedBelow(option, history, tokens)
  return below.length > 0 ? [...(here ?? []), ...below] : here
}

/** Hands each of a command's own files to their user, the lowest first. A file that a command above has read is not its own. */
export const readFiles = (
  segment: Segment,
  history: FileHistory | undefined,
  tokens: Tokens,
  user: FileUser,
): Files => {
  const above: FileHistory = history ?? { read: new Set(), defaults: new Map(), early: new Map() }
  const paths = new Map<Leaf, ReadonlyArray<string>>()
  const read = new Set(above.read)
  const defaults = new Map(above.defaults)

  /** Gives whether the file's settings are there to be used. */
  const take = (request: FileRequest, { info }: FileOption): boolean => {
    const identity = identityOfFile(request.file, tokens)
    if (above.read.has(identity)) return true
    // The file that went over the limit has been reported, and nothing more is read.
    if (!request.loaded && tokens.bytes > MAX_BYTES) return false
    const loaded = request.loaded ?? loadConfig(request.file, info, tokens)
    const isAbsent = loaded._tag === 'Left' && (loaded.left._tag === 'NotFound' || loaded.left._tag === 'NoReader')
    if (!isAbsent) read.add(identity)
    if (!isAbsent || request.place) user.use(request, loaded, info)
    return loaded._tag === 'Right'
  }

  for (const option of fileOptionsOf(segment)) {
    const places = defaultsOf(option.info, tokens)
    const named = allNamedFor(option, above, tokens)
    // Defaults that a command above has too were that command's to read, or to replace with a named file.
    const shared = named === undefined && places !== undefined ? above.defaults.get(places) : undefined
    const files =
      shared ??
      (named ?? unnamedFor(option, tokens, user))
        .filter((request) => take(request, option))
        .map(({ file }) => pathToRead(file, tokens.context))
    paths.set(option.leaf, files)
    if (places !== undefined) defaults.set(places, files)
  }
  return { paths, history: { read, defaults, early: above.early } }
}
