import { left, right } from 'fp-ts/lib/Either.js'
import { identityOfPath, pathFrom } from '../description/paths.js'
import type { Context } from '../index.js'
import { QUOTES_ONLY } from '../shell/syntaxes.js'
import { argumentsOfLine } from '../shell/words.js'

/**
 * A made-up world for a command to run in: its variables, config and files.
 *
 * @example
 * import { type World } from 'fp-argparse/testing'
 *
 * const world: World = { files: { 'app.json': '{ "port": 80 }' } }
 * const serve = P.command('serve', P.tuple(P.configFile('--config'), P.option('--port', V.int)))
 * invoke(serve, '--config app.json', world).value?.[1] // => 80
 */
export interface World {
  readonly env?: Context['env']
  readonly config?: unknown
  /** The home folder, for a path that starts with `~/`. The default is the variable `HOME`. */
  readonly home?: string | undefined
  /** The working folder, as an absolute path. With it, a relative path and an absolute one can be the same file. */
  readonly cwd?: string | undefined
  /** As `process.platform`, for the folder where a `search` looks for the user's settings. */
  readonly platform?: string | undefined
  /** Contents by path. A folder exists if a file is in it. */
  readonly files?: Readonly<Record<string, string | Uint8Array>> | undefined
}

/**
 * A command line in a test: argv, or one string with a shell's quotes and backslashes. Nothing in it is expanded.
 *
 * @example
 * import { type CommandLine } from 'fp-argparse/testing'
 *
 * const lines: CommandLine[] = [['a b'], "'a b'"]
 * lines.map((line) => invoke(P.command('echo', P.argument('word', V.string)), line).value) // => ['a b', 'a b']
 */
export type CommandLine = string | ReadonlyArray<string>

export const argvOf = (line: CommandLine): ReadonlyArray<string> => {
  if (typeof line !== 'string') return line
  const words = argumentsOfLine(line, QUOTES_ONLY)
  if (words._tag === 'Left') throw new SyntaxError(`no closing ${words.left.quote} in the command line: ${line}`)
  return words.right
}

/** One spelling for each place. A world with no working folder takes paths as they are written. */
const placeIn = (world: World, path: string): string =>
  world.cwd === undefined ? path : identityOfPath(pathFrom(world.cwd, path, world), world)

/** The key under which `files` has a path, in whichever spelling. It is the path itself if there is no such file. */
export const keyOfFile = (path: string, files: ReadonlyMap<string, unknown>, world: World): string => {
  const place = placeIn(world, path)
  return files.has(path) ? path : ([...files.keys()].find((key) => placeIn(world, key) === place) ?? path)
}

export const contextOf = (world: World, files: ReadonlyMap<string, string | Uint8Array>): Context => {
  const { env, config, home = env?.HOME, cwd, platform } = world
  const isFolder = (path: string): boolean => {
    const start = placeIn(world, path).replace(/\/?$/, '/')
    return path !== '' && [...files.keys()].some((file) => placeIn(world, file).startsWith(start))
  }
  const contentsAt = (path: string): string | Uint8Array | undefined => files.get(keyOfFile(path, files, world))
  const isHere = (path: string): boolean => placeIn(world, path) === placeIn(world, '.')
  return {
    env,
    config,
    home,
    cwd,
    platform,
    readFile: (path) => (isFolder(path) ? left('it is a folder') : right(contentsAt(path))),
    stat: (path) => (contentsAt(path) !== undefined ? 'file' : isHere(path) || isFolder(path) ? 'folder' : undefined),
  }
}

export const filesOf = ({ files = {} }: World): Map<string, string | Uint8Array> => new Map(Object.entries(files))
