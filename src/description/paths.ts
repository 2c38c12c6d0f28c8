// Paths as text. A parse is pure and may run anywhere, so it can't ask `node:path`.

import type { Context } from './context.js'

/** A drive, a server with its share, or a separator. */
const WINDOWS_ROOT = /^(?:[a-z]:[\\/]?|[\\/]{2}[^\\/]+[\\/][^\\/]+[\\/]?|[\\/])/i

/** A context that names no platform is told by its working folder. */
export const isWindows = ({ platform, cwd = '' }: Context): boolean =>
  platform === undefined ? /^(?:[a-z]:|\\)[\\/]/i.test(cwd) : platform === 'win32'

/** A path's root, which is empty if it is relative, and the names after that but for `.`. */
const splitPath = (path: string, context: Context): readonly [root: string, names: ReadonlyArray<string>] => {
  const [rootPattern, separator] = isWindows(context) ? [WINDOWS_ROOT, /[\\/]/] : [/^\//, '/']
  const root = rootPattern.exec(path)?.[0] ?? ''
  const names = path.slice(root.length).split(separator)
  return [root, names.filter((name) => name !== '' && name !== '.')]
}

export const isAbsolute = (path: string, context: Context): boolean => splitPath(path, context)[0] !== ''

/** Where a path leads from a folder. As for `node:path`, `..` takes back the name before it, and a last slash stays. */
export const pathFrom = (folder: string, path: string, context: Context): string => {
  if (isAbsolute(path, context)) return path
  const separator = isWindows(context) ? '\\' : '/'
  const [root, names] = splitPath(folder === '' ? path : `${folder}/${path}`, context)
  const kept: string[] = []
  for (const name of names) {
    if (name === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop()
    else if (name !== '..' || root === '') kept.push(name)
  }
  const end = kept.length > 0 && (path.endsWith('/') || path.endsWith(separator)) ? separator : ''
  return root.replaceAll('/', separator) + kept.join(separator) + end || '.'
}

/** The folder that holds a path. That of a root is the root itself. */
export const folderOf = (path: string, context: Context): string => pathFrom(path, '..', context)

/** Equal for the spellings of one path that can be told without asking the system, such as `./a.json` and `a.json`. */
export const identityOfPath = (path: string, context: Context): string => {
  const { cwd } = context
  const [root, names] = splitPath(cwd && !isAbsolute(path, context) ? `${cwd}/${path}` : path, context)
  const identity = root + names.join('/')
  return isWindows(context) ? identity.replaceAll('\\', '/').toLowerCase() : identity
}
