// The consoles of Bun and Deno write round `process.stdout`, and hide its failures. So where the output is not a terminal,
// a line of plain text is written here instead. Anything that needs formatting is still the console's to print.

import { writeAll } from './descriptors.js'
import type { StreamName } from './streams.js'

const isPlain = (part: unknown): boolean =>
  typeof part === 'string' ? !part.includes('%') : Number.isInteger(part) && !Object.is(part, -0)

const STDOUT_METHODS = ['log', 'info', 'debug'] as const

export const watchConsole = (onFailure: (name: StreamName, error: unknown) => void): void => {
  const { log, info, debug } = console
  const originals = { log, info, debug }
  if (process.stdout.isTTY) return
  // A method that the program has replaced is the program's own affair.
  const methods = STDOUT_METHODS.filter((method) => String(originals[method]).includes('[native code]'))
  for (const method of methods) {
    console[method] = (...parts: unknown[]): void => {
      if (!parts.every(isPlain)) return void originals[method](...parts)
      try {
        writeAll(1, Buffer.from(`${parts.join(' ')}\n`))
      } catch (error) {
        onFailure('stdout', error)
      }
    }
  }
  // Only the console knows how far a group is indented.
  for (const opener of ['group', 'groupCollapsed'] as const) {
    const start = console[opener]
    console[opener] = (...label: unknown[]): void => {
      for (const method of methods) console[method] = originals[method]
      start(...label)
    }
  }
}
