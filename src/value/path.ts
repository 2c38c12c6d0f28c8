import { left, right } from 'fp-ts/lib/Either.js'
import type { Value } from '../description/value.js'

/** What a path has to be. */
export interface PathInfo {
  /** Checked through `context.stat`. By default nothing is. */
  readonly mustBe?: 'existing' | 'file' | 'folder' | undefined
  /** What a shell completes. The default follows `mustBe`. */
  readonly complete?: 'files' | 'folders' | undefined
}

/**
 * A path, which a shell completes and a parse can check.
 *
 * @example
 * const cd = P.command('cd', P.argument('folder', V.path({ mustBe: 'folder' })))
 * P.parse(cd, { stat: () => 'folder' })(['src']) // => E.right('src')
 */
export const path = ({ mustBe, complete }: PathInfo = {}): Value<string> => ({
  _tag: 'Value',
  name: 'path',
  files: complete ?? (mustBe === 'folder' ? 'folders' : 'files'),
  samples: ['a.txt', 'src', '.'],
  read: (word, { stat }) => {
    if (word === '') return left({ _tag: 'Malformed', word, type: 'path' })
    if (mustBe === undefined) return right(word)
    const kind = stat?.(word)
    if (kind === undefined) return left({ _tag: 'BadPath', word, fault: stat ? 'missing' : 'noStat' })
    if (mustBe === 'existing' || mustBe === kind) return right(word)
    return left({ _tag: 'BadPath', word, fault: mustBe === 'file' ? 'notFile' : 'notFolder' })
  },
})
