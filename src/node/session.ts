// One run of a program: what it was started with, and what it has learnt.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { memoized } from '../support/collections.js'
import type { RunOptions } from './options.js'
import { type Host, readableEnv } from './system/host.js'

export interface Session {
  readonly command: Command<unknown>
  readonly host: Host
  readonly options: RunOptions
  readonly context: Context
  /** The variables that the parse asked for, and that the host has no permission to read. */
  readonly withheld: Set<string>
  /** The words that secret leaves have read. */
  readonly secrets: ReadonlySet<string>
  /** Whether it has been said that standard output can't be written. */
  hasLostOutput: boolean
}

/** The host with one field changed. Its getters are copied, and not read. */
const withConfig = (host: Host, config: unknown): Host =>
  Object.create(Object.getPrototypeOf(host), {
    ...Object.getOwnPropertyDescriptors(host),
    config: { value: config, enumerable: true },
  })

export const sessionOf = (command: Command<unknown>, given: Host, options: RunOptions): Session => {
  // A handler may ask the host where a value came from, so it has to hold what the parse went by.
  const host = options.config === undefined || options.config === null ? given : withConfig(given, options.config)
  const withheld = new Set<string>()
  const secrets = new Set<string>()
  const env = readableEnv(host, (name) => withheld.add(name))
  const context: Context = {
    env,
    config: host.config,
    // The line is parsed again after each answer to a prompt, but a pipe, as in `--config <(...)`, can be read only once.
    readFile: options.prompt && host.readFile ? memoized(host.readFile) : host.readFile,
    stat: host.stat,
    statFailure: host.statFailure,
    isForeign: host.isForeign,
    platform: host.platform,
    onSecret: (word) => secrets.add(word),
    get cwd() {
      return host.cwd
    },
    get home() {
      return host.home ?? env.HOME
    },
  }
  return { command, host, options, context, withheld, secrets, hasLostOutput: false }
}
