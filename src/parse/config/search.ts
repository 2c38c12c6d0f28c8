// Looks for the config files that nobody named: the project's, and the user's own.

import type { Context } from '../../description/context.js'
import type { ConfigSearch } from '../../description/info.js'
import { folderOf, identityOfPath, isAbsolute, isWindows, pathFrom } from '../../description/paths.js'
import { variableCalled } from '../sources/index.js'

/** With no `stat`, only reading can tell. What can't be read is there all the same. */
const kindAt = (path: string, context: Context): string | undefined => {
  if (context.stat) return context.stat(path)
  const read = context.readFile?.(path)
  return read === undefined || (read._tag === 'Right' && read.right === undefined) ? undefined : 'file'
}

/** The working folder and, with `up`, those above it as far as the top of a repository or the home folder. */
function* projectFolders(up: boolean | undefined, context: Context): Iterable<string> {
  const { cwd = '' } = context
  yield cwd
  if (!up || !isAbsolute(cwd, context)) return
  const home = context.home && identityOfPath(context.home, context)
  // In a work tree or a submodule, `.git` is a file.
  const isTop = (folder: string): boolean =>
    [home, identityOfPath(folderOf(folder, context), context)].includes(identityOfPath(folder, context)) ||
    kindAt(pathFrom(folder, '.git', context), context) !== undefined
  for (let folder = cwd; !isTop(folder); ) {
    folder = folderOf(folder, context)
    yield folder
  }
}

/** The user's folder for settings, and then the system's. As the XDG specification asks, a relative one is ignored. */
function* settingsFolders(context: Context): Iterable<string> {
  const foldersIn = (variable: string, separator?: string): ReadonlyArray<string> | undefined => {
    const text = variableCalled(variable, context)?.text ?? ''
    const folders = (separator ? text.split(separator) : [text]).filter((folder) => isAbsolute(folder, context))
    return folders.length > 0 ? folders : undefined
  }
  const inHome = (path: string): ReadonlyArray<string> => (context.home ? [pathFrom(context.home, path, context)] : [])
  const own = foldersIn('XDG_CONFIG_HOME')
  if (isWindows(context)) yield* own ?? foldersIn('APPDATA') ?? inHome('AppData/Roaming')
  else if (context.platform === 'darwin') yield* own ?? inHome('Library/Application Support')
  else {
    yield* own ?? inHome('.config')
    yield* foldersIn('XDG_CONFIG_DIRS', ':') ?? ['/etc/xdg']
  }
}

/** The files that a search finds, the lowest first. `onForeign` is told of each that it skips, for being another user's. */
export const findFiles = (
  { names, up, user }: ConfigSearch,
  context: Context,
  onForeign: (file: string) => void,
): ReadonlyArray<string> => {
  const firstOf = (paths: ReadonlyArray<string>, folders: Iterable<string>): ReadonlyArray<string> => {
    for (const folder of folders) {
      for (const file of paths.map((path) => pathFrom(folder, path, context))) {
        if (kindAt(file, context) !== 'file') continue
        if (!context.isForeign?.(file)) return [file]
        onForeign(file)
      }
    }
    return []
  }
  const projects = firstOf(names, projectFolders(up, context))
  return user === undefined ? projects : [...firstOf([user], settingsFolders(context)), ...projects]
}
