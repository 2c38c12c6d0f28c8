// argparse's `FileType`. Parsing gives a file as plain data, and nothing is opened until the handler asks.

import { left, right } from 'fp-ts/lib/Either.js'
import { builtIn } from '../../description/built-in.js'
import { expandHome } from '../../description/home-paths.js'
import type { Value } from '../../description/value.js'
import { checkRelativeTo, type PathInfo, pathWrittenIn } from '../../value/path.js'

/**
 * How a file's text is stored. Bytes are read and written as they are, whatever this says.
 *
 * @example
 * import { type Encoding, outputFile } from 'fp-argparse/cli'
 *
 * const encoding: Encoding = 'latin1'
 * invoke(P.command('save', P.argument('to', outputFile({ encoding }))), 'a').value?.encoding // => 'latin1'
 */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1'

/**
 * A file to read, not yet opened. The path `-` is standard input.
 *
 * @example
 * import { type InputFile, readText } from 'fp-argparse/cli'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const notes: InputFile = { _tag: 'InputFile', path: 'notes', encoding: 'utf-8' }
 * await readText(notes)(fakeHost([], { files: { notes: 'hi' } }))() // => E.right('hi')
 */
export interface InputFile {
  readonly _tag: 'InputFile'
  readonly path: string
  readonly encoding: Encoding
}

/**
 * A file to write, not yet opened. The path `-` is standard output.
 *
 * @example
 * import { type OutputFile, stdout } from 'fp-argparse/cli'
 *
 * const log: OutputFile = { ...stdout, path: 'tool.log', append: true }
 * log.encoding // => 'utf-8'
 */
export interface OutputFile {
  readonly _tag: 'OutputFile'
  readonly path: string
  readonly encoding: Encoding
  readonly append: boolean
  /** It is written beside its place, and renamed only if all went well. */
  readonly atomic?: boolean | undefined
}

/**
 * Standard input as a file, for `withDefault`.
 *
 * @example
 * import { inputFile, stdin } from 'fp-argparse/cli'
 *
 * const cat = P.command('cat', pipe(P.argument('file', inputFile()), P.withDefault(stdin)))
 * invoke(cat).value?.path // => '-'
 */
export const stdin: InputFile = { _tag: 'InputFile', path: '-', encoding: 'utf-8' }

/**
 * Standard output as a file, for `withDefault`.
 *
 * @example
 * import { outputFile, stdout } from 'fp-argparse/cli'
 *
 * const dump = P.command('dump', pipe(P.option('-o', outputFile()), P.withDefault(stdout)))
 * invoke(dump).value?.path // => '-'
 */
export const stdout: OutputFile = { _tag: 'OutputFile', path: '-', encoding: 'utf-8', append: false }

const fileValue = <File>(
  fileAt: (path: string) => File,
  caller: 'inputFile()' | 'outputFile()',
  relativeTo: PathInfo['relativeTo'],
): Value<File> => {
  checkRelativeTo(relativeTo, caller)
  const mustBe = caller === 'inputFile()' ? 'file' : undefined
  return builtIn({
    facts: { kind: 'Path', mustBe, relativeTo, hasOwnSamples: true },
    name: 'file',
    files: 'files',
    samples: ['-', 'a.txt'],
    showDefault: (file) =>
      typeof file === 'object' && file !== null && 'path' in file ? String(file.path) : undefined,
    read: (written, context, file) => {
      if (written === '') return left({ _tag: 'Malformed', word: written, type: 'file' })
      const word = relativeTo ? pathWrittenIn(file, written, context) : written
      const path = expandHome(word, context)
      const kind = path === '-' || context.stat === undefined ? 'file' : context.stat(path)
      if (kind === 'folder') return left({ _tag: 'BadPath', word, fault: 'notFile' })
      if (kind !== undefined || mustBe === undefined) return right(fileAt(path))
      const reason = context.statFailure?.(path)
      return left({ _tag: 'BadPath', word, fault: 'missing', ...(reason !== undefined && { reason }) })
    },
  })
}

/**
 * Reads a word as a file to read, or `-` for standard input. The file has to exist, but nothing is opened until the
 * handler calls `readText`, `readBytes` or `withInput`.
 *
 * @example
 * import { inputFile } from 'fp-argparse/cli'
 *
 * const cat = P.command('cat', P.argument('file', inputFile()))
 * invoke(cat, 'a', { files: { a: '' } }).value // => { _tag: 'InputFile', path: 'a', encoding: 'utf-8' }
 */
export const inputFile = ({
  encoding = 'utf-8',
  relativeTo,
}: {
  readonly encoding?: Encoding | undefined
  /** With `'source'`, a relative path in a config or an argument file starts from that file's folder, as for `V.path`. */
  readonly relativeTo?: 'source' | undefined
} = {}): Value<InputFile> => fileValue((path) => ({ _tag: 'InputFile', path, encoding }), 'inputFile()', relativeTo)

/**
 * Reads a word as a file to write, or `-` for standard output. Nothing is opened or emptied until the handler calls
 * `write` or `withOutput`.
 *
 * With `atomic`, the file is written beside its place, and renamed only if all went well, so it may be the input too. Its
 * mode is kept, and a symbolic link is followed. Other hard links keep the old contents. A pipe or a device is written
 * directly.
 *
 * @example
 * import { outputFile } from 'fp-argparse/cli'
 *
 * const log = P.command('log', P.argument('file', outputFile({ append: true })))
 * invoke(log, 'a').value // => { _tag: 'OutputFile', path: 'a', encoding: 'utf-8', append: true }
 */
export const outputFile = ({
  encoding = 'utf-8',
  append = false,
  atomic = false,
  relativeTo,
}: {
  readonly encoding?: Encoding | undefined
  readonly append?: boolean | undefined
  readonly atomic?: boolean | undefined
  /** With `'source'`, a relative path in a config or an argument file starts from that file's folder, as for `V.path`. */
  readonly relativeTo?: 'source' | undefined
} = {}): Value<OutputFile> =>
  fileValue(
    (path) => ({ _tag: 'OutputFile', path, encoding, append, ...(atomic && { atomic }) }),
    'outputFile()',
    relativeTo,
  )
