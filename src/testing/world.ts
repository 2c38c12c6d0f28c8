import { left, right } from 'fp-ts/lib/Either.js'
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

export const contextOf = (
  { env, config, home = env?.HOME }: World,
  files: ReadonlyMap<string, string | Uint8Array>,
): Context => {
  const isFolder = (path: string): boolean =>
    [...files.keys()].some((file) => file.startsWith(path.replace(/\/?$/, '/')))
  return {
    env,
    config,
    home,
    readFile: (path) => (isFolder(path) && path !== '' ? left('it is a folder') : right(files.get(path))),
    stat: (path) => (files.has(path) ? 'file' : path === '.' || isFolder(path) ? 'folder' : undefined),
  }
}

export const filesOf = ({ files = {} }: World): Map<string, string | Uint8Array> => new Map(Object.entries(files))
