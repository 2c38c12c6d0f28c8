// The reader of paths.

import { left, right } from 'fp-ts/lib/Either.js'
import { builtIn } from '../description/built-in.js'
import { expandHome } from '../description/home-paths.js'
import type { Value } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'

/**
 * What a `path` has to be, and what a shell completes for it.
 *
 * @example
 * const info: V.PathInfo = { mustBe: 'folder' }
 * V.path(info).files // => 'folders'
 */
export interface PathInfo {
  /** This is checked through `context.stat`. A pipe or a device counts as a file. By default nothing is checked. */
  readonly mustBe?: 'existing' | 'file' | 'folder' | undefined
  /** What a shell completes. The default follows `mustBe`. */
  readonly complete?: 'files' | 'folders' | undefined
}

/**
 * A path, which a shell completes and a parse can check. With `mustBe`, a leading `~/` is the home folder, and the result
 * is the path that was checked.
 *
 * @example
 * const cd = P.command('cd', P.argument('folder', V.path({ mustBe: 'folder' })))
 * P.parse(cd, { stat: () => 'folder' })(['src']) // => E.right('src')
 */
export const path = (info: PathInfo = {}): Value<string> => {
  if (typeof info === 'string') refuseType('V.path()', "a record, such as { mustBe: 'file' }", info)
  const { mustBe, complete } = info
  if (![undefined, 'existing', 'file', 'folder'].includes(mustBe)) {
    refuseType('V.path()', "'existing', 'file' or 'folder' as mustBe", mustBe)
  }
  return builtIn({
    facts: { kind: 'Path', mustBe },
    name: 'path',
    files: complete ?? (mustBe === 'folder' ? 'folders' : 'files'),
    samples: ['a.txt', 'src', '.'],
    read: (word, context) => {
      if (word === '') return left({ _tag: 'Malformed', word, type: 'path' })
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
