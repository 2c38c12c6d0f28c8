import type { Context } from './context.js'

export const isHomePath = (path: string): boolean => /^~(?:$|[/\\])/.test(path)

/**
 * The path that a leading `~/` stands for. A shell expands it only at the start of a bare word, so `--in=~/f` and a
 * path from a config file arrive as they were written. A file that really has that name keeps it.
 */
export const expandHome = (path: string, context: Context): string => {
  if (!isHomePath(path)) return path
  const { home } = context
  return !home || context.stat?.(path) !== undefined ? path : home.replace(/[/\\]+$/, '') + path.slice(1) || home
}
