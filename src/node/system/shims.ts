// The shims of pnpm, and those of npm on Windows, start a package's script by its own path, which loses the command's name.

import { builtin } from './builtins.js'

/** The commands that the nearest `package.json` installs for a script. */
const commandsFor = (script: string): ReadonlyArray<string> => {
  const { existsSync, readFileSync } = builtin('node:fs')
  const { basename, dirname, join, resolve } = builtin('node:path')
  for (let folder = dirname(script); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json')
    const { name = '', bin } = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : { bin: undefined }
    if (bin === undefined) continue
    const commands: Record<string, string> = typeof bin === 'string' ? { [basename(name)]: bin } : bin
    return Object.entries(commands).flatMap(([command, path]) => (resolve(folder, path) === script ? [command] : []))
  }
  return []
}

/** The command that a shim has run this script for, if it looks as if one has. */
export const shimmedName = (script: string): string | undefined => {
  // Deno would ask for permission to look.
  if (process.versions.deno) return undefined
  // A shell notes the path of what it runs, and a package manager the line of its script.
  const { _: started = '', npm_lifecycle_script: line = '' } = process.env
  const isInstalled = /[/\\]node_modules[/\\](?!\.bin[/\\])/.test(script)
  try {
    const { basename } = builtin('node:path')
    const commands = commandsFor(script)
    const typed = [basename(started), ...(isInstalled ? line.split(/[\s"']+/) : [])]
    return typed.find((word) => commands.includes(word)) ?? (isInstalled ? commands[0] : undefined)
  } catch {
    return undefined
  }
}
