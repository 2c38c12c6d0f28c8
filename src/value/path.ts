// The reader of paths.

import { left, right } from 'fp-ts/lib/Either.js'
import { builtIn } from '../description/built-in.js'
import type { Context } from '../description/context.js'
import { expandHome, isHomePath } from '../description/home-paths.js'
import { folderOf, pathFrom } from '../description/paths.js'
import type { Value } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'

/**
 * What a `path` has to be, where it starts from, and what a shell completes for it.
 *
 * @example
 * const info: V.PathInfo = { mustBe: 'folder' }
 * V.path(info).files // => 'folders'
 */
export interface PathInfo {
  /** This is checked through `context.stat`. A pipe or a device counts as a file. By default nothing is checked. */
  readonly mustBe?: 'existing' | 'file' | 'folder' | undefined
  /**
   * With `'source'`, a relative path in a config or an argument file starts from that file's folder, and you get the two
   * joined. One from the line, a variable, a pipe or a default starts from the working folder, and `-` stays as it is.
   */
  readonly relativeTo?: 'source' | undefined
  /** What a shell completes. The default follows `mustBe`. */
  readonly complete?: 'files' | 'folders' | undefined
}

/** Such as `<(...)` gives. It is in no folder that its author could mean. */
const DESCRIPTOR = /^\/(?:dev\/stdin|(?:dev|proc\/\w+)\/fd\/\d+)$/

/** The path that a word stands for, if it starts from the folder of the file that it was written in. */
export const pathWrittenIn = (file: string | undefined, word: string, context: Context): string => {
  const expanded = expandHome(word, context)
  if (file === undefined || DESCRIPTOR.test(file) || word === '-' || isHomePath(word)) return expanded
  const folder = folderOf(expandHome(file, context), context)
  return folder === '.' ? word : pathFrom(folder, word, context)
}

/** `caller` names the reader that was given it. */
export const checkRelativeTo = (relativeTo: unknown, caller: string): void => {
  if (relativeTo !== undefined && relativeTo !== 'source') refuseType(caller, "'source' as relativeTo", relativeTo)
}

/**
 * A path, which a shell completes and a parse can check. With `mustBe` or `relativeTo`, a leading `~/` is the home folder
 * unless a file really has that name, and the result is the path that was checked. The empty word is refused.
 *
 * @example
 * const cd = P.command('cd', P.argument('folder', V.path({ mustBe: 'folder' })))
 * P.parse(cd, { stat: () => 'folder' })(['src']) // => E.right('src')
 */
export const path = (info: PathInfo = {}): Value<string> => {
  if (typeof info === 'string') refuseType('V.path()', "a record, such as { mustBe: 'file' }", info)
  const { mustBe, relativeTo, complete } = info
  if (![undefined, 'existing', 'file', 'folder'].includes(mustBe)) {
    refuseType('V.path()', "'existing', 'file' or 'folder' as mustBe", mustBe)
  }
  checkRelativeTo(relativeTo, 'V.path()')
  return builtIn({
    facts: { kind: 'Path', mustBe, relativeTo },
    name: 'path',
    files: complete ?? (mustBe === 'folder' ? 'folders' : 'files'),
    samples: ['a.txt', 'src', '.'],
    read: (written, context, file) => {
      if (written === '') return left({ _tag: 'Malformed', word: written, type: 'path' })
      // An error names the path that was checked, which may be far from the working folder.
      const word = relativeTo ? pathWrittenIn(file, written, context) : written
      if (mustBe === undefined) return right(word)
      if (!context.stat) return left({ _tag: 'BadPath', word, fault: 'noStat' })
      const expanded = expandHome(word, context)
      const kind = context.stat(expanded)
      if (kind === undefined) {
        const reason = context.statFailure?.(expanded)
        return left({ _tag: 'BadPath', word, ...(reason ? { fault: 'noStat', reason } : { fault: 'missing' }) })
      }
      if (mustBe === 'existing' || mustBe === kind) return right(expanded)
      return left({ _tag: 'BadPath', word, fault: mustBe === 'file' ? 'notFile' : 'notFolder' })
    },
  })
}
