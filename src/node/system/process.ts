// The real host. Nothing here reaches the process until it is used.

import { userArguments } from './arguments.js'
import { builtin } from './builtins.js'
import { descriptorAt, inspect, isForeign, readFile } from './disk.js'
import { askForSignal, cutShort, onCutShort } from './ending.js'
import type { Host, OpenOutput } from './host.js'
import { noteCopying } from './host-signal.js'
import { openStdin, stdinOf, streamOf } from './streams.js'

interface Deno {
  readonly permissions: { readonly querySync: (permission: object) => { readonly state: string } }
}

/** Only Deno has permissions for these. Asking about one never prompts. */
const isGranted = (permission: object): boolean => {
  const deno: Deno | undefined = Reflect.get(globalThis, 'Deno')
  return deno === undefined || deno.permissions.querySync(permission).state === 'granted'
}

const mayReadVariable = (variable: string): boolean => isGranted({ name: 'env', variable })

const homeFolder = (): string | undefined => {
  const variable = process.platform === 'win32' ? 'USERPROFILE' : 'HOME'
  if (!mayReadVariable(variable)) return undefined
  try {
    return (
      process.env[variable] || (isGranted({ name: 'sys', kind: 'homedir' }) ? builtin('node:os').homedir() : undefined)
    )
  } catch {
    // The user has no entry in the system's list of users.
    return undefined
  }
}

const workingFolder = (): string | undefined => {
  try {
    return process.cwd()
  } catch {
    // It has been removed.
    return undefined
  }
}

const stayOpen = async (): Promise<void> => {}

const processHost = (): Host & { readonly '~copying': unknown } => {
  const stdin = stdinOf()
  const stdout = streamOf('stdout')
  const stderr = streamOf('stderr')
  const standardAt = (path: string): OpenOutput | undefined => {
    const standard = [undefined, stdout, stderr][descriptorAt(path) ?? 0]
    return standard && { write: standard.write, close: stayOpen }
  }
  return {
    get argv() {
      return userArguments()
    },
    get env() {
      return process.env
    },
    get home() {
      return homeFolder()
    },
    get cwd() {
      return workingFolder()
    },
    get platform() {
      return process.platform
    },
    mayReadVariable: 'Deno' in globalThis ? mayReadVariable : undefined,
    stdin,
    stdout,
    stderr,
    readFile,
    stat: (path) => inspect(path).kind,
    statFailure: (path) => inspect(path).failure,
    isForeign,
    openInput: async (path) =>
      descriptorAt(path) === 0 ? openStdin(stdin) : (await import('./open-files.js')).openInput(path),
    openOutput: async (path, append) => standardAt(path) ?? (await import('./open-files.js')).openOutput(path, append),
    openAtomic: async (path, append) => standardAt(path) ?? (await import('./atomic-file.js')).openAtomic(path, append),
    // `{ ...host }` reads each field in turn, and this one tells that from a handler which asks for the signal.
    get '~copying'() {
      return noteCopying()
    },
    get signal() {
      return askForSignal()
    },
    onCutShort,
    cutShort: (exitCode) => cutShort(exitCode),
  }
}

/**
 * The process that the program runs in, and its disk. It is also a `Context`.
 *
 * @example
 * import { nodeHost } from 'fp-argparse/node'
 *
 * P.parse(P.command('cd', P.argument('folder', V.path({ mustBe: 'folder' }))), nodeHost)(['.']) // => E.right('.')
 */
export const nodeHost: Host = /* @__PURE__ */ processHost()
