import type { Either } from 'fp-ts/lib/Either.js'

/**
 * What stands at a path. A `file` is whatever can be read as one, so a pipe or a device is a file too.
 *
 * @example
 * const stat = (path: string): P.PathKind => (path.endsWith('/') ? 'folder' : 'file')
 * P.parse(P.command('cd', P.argument('to', V.path({ mustBe: 'folder' }))), { stat })(['src/']) // => E.right('src/')
 */
export type PathKind = 'file' | 'folder' | 'other'

/**
 * Everything that a parse may learn about the world besides argv. `main` fills it in from the process.
 *
 * @example
 * const context: P.Context = { env: { PORT: '80' } }
 * P.parse(P.command('serve', P.option('--port', V.int, { env: 'PORT' })), context)([]) // => E.right(80)
 */
export interface Context {
  /** Environment variables. Only own keys count, and an empty value is unset. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  /** Settings, already decoded from whatever format held them. */
  readonly config?: unknown
  /** The home folder, for a path that starts with `~/`. */
  readonly home?: string | undefined
  /** The working folder, as an absolute path. A `search` for config files starts there. */
  readonly cwd?: string | undefined
  /** As `process.platform`. `'darwin'` and `'win32'` have folders of their own for settings, and Windows its own paths. */
  readonly platform?: string | undefined
  /** Gives `undefined` for no such file, and `Left` for any other failure. */
  readonly readFile?: ((path: string) => Either<string, string | Uint8Array | undefined>) | undefined
  /** Gives `undefined` for no such path, or for one that can't be reached. */
  readonly stat?: ((path: string) => PathKind | undefined) | undefined
  /** Why `stat` gave `undefined`, such as `permission denied`. It gives `undefined` if the path just doesn't exist. */
  readonly statFailure?: ((path: string) => string | undefined) | undefined
  /** Whether a file belongs to another user than this one or root. A `search` skips such a file, with a warning. */
  readonly isForeign?: ((path: string) => boolean) | undefined
  /** Is told each word that a `secret` leaf reads, so that `main` can keep it out of a handler's failure. */
  readonly onSecret?: ((word: string) => void) | undefined
}
