// Where the user's arguments start in `process.argv`, which depends on how the runtime was started.

import { shimmedName } from './shims.js'

/** Whether the runtime's flags hold the code to run. A `-p` with no code after it only prints what a script gives. */
const evaluates = (flags: ReadonlyArray<string>): boolean =>
  flags.some(
    (flag, index) =>
      /^(-e|-p.|--eval(=|$)|--print=)/.test(flag) ||
      (/^(-p|--print)$/.test(flag) && /^[^-]/.test(flags[index + 1] ?? '')),
  )

/** The index of the script's path in `process.argv`. It is 0, the runtime's own, when there is no script. */
const scriptIndex = (): number => {
  const { argv, execArgv, versions } = process
  if (versions.electron !== undefined && !process.env.ELECTRON_RUN_AS_NODE) {
    // A packaged app has no script. Otherwise the app's path follows Electron's own switches.
    const isPackaged = !Reflect.get(process, 'defaultApp')
    const app = argv.findIndex((word, index) => index > 0 && !word.startsWith('-'))
    return isPackaged || app < 0 ? 0 : app
  }
  return evaluates(execArgv) ? 0 : 1
}

export const userArguments = (): ReadonlyArray<string> => process.argv.slice(scriptIndex() + 1)

/**
 * The name that the program was started by, as argparse's default `prog`: the last part of the script's path, or of the
 * link to it. With no script, as under `node -e`, it is the runtime's name.
 *
 * The shims of pnpm, and of npm on Windows, hide the link. There it is the command that the package's `bin` has for the
 * script. Of several, it is the one that the shell or the package manager says was run, and otherwise the first.
 *
 * @example
 * import { programName } from 'fp-argparse/cli'
 *
 * const tool = P.command(programName(), P.flag('-v'))
 * // ^? Command<boolean, string, never>
 */
export const programName = (): string => {
  const script = process.argv[scriptIndex()]
  const path = script === undefined || script === '-' ? process.execPath : script
  const shimmed = /\.[cm]?[jt]s$/.test(path) ? shimmedName(path) : undefined
  return shimmed ?? path.split(process.platform === 'win32' ? /[/\\]/ : '/').at(-1) ?? path
}
