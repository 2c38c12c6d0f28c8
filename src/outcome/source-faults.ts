// What can be wrong with settings, and with the files that a parse reads.

import type { OpenQuote } from '../shell/words.js'

/** The cause of a syntax error in a JSON config file. */
export type JsonSlip =
  | 'noKey'
  | 'noColon'
  | 'noValue'
  | 'noComma'
  | 'earlyEnd'
  | 'extraText'
  | 'openString'
  | 'openComment'
  | 'badNumber'
  | 'badEscape'
  | 'controlInString'
  | 'bareWord'
  | 'letterCase'
  | 'singleQuote'
  | 'curlyQuote'
  | 'typographicDash'
  | 'hashComment'
  | 'codeFence'
  | 'noBreakSpace'
  | 'invisible'

/**
 * Why a config file or an argument file could not be used. A `BadFile` error holds one.
 *
 * @example
 * const tool = P.command('tool', P.configFile('--config'))
 * const result = P.parse(tool, { readFile: () => E.right(undefined) })(['--config', 'a.json'])
 * const error = E.isLeft(result) && result.left._tag === 'Invalid' ? result.left.errors[0] : undefined
 * error?._tag === 'BadFile' && error.fault // => { _tag: 'NotFound' }
 */
export type FileFault =
  | { readonly _tag: 'NotFound' | 'NoReader' | 'Cycle' }
  | {
      readonly _tag: 'Unreadable' | 'Syntax'
      readonly reason: string
      /** Present for the built-in JSON. Lines and columns count from 1. */
      readonly json?: { readonly slip: JsonSlip; readonly line: number; readonly column: number }
      /** Present for an argument file with `syntax: 'shell'`. */
      readonly openQuote?: OpenQuote
    }
  | {
      readonly _tag: 'Encoding'
      readonly encoding: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32'
      readonly line?: number
    }
  /** `TooDeep` is about files that name files, and `DeepData` about lists and tables in a config. */
  | { readonly _tag: 'TooDeep' | 'TooLarge' | 'TooManyArguments' | 'DeepData'; readonly limit: number }

/** Why data in a config can't become words for its argument. */
export type ShapeFault =
  | { readonly _tag: 'BadSetting'; readonly found: 'list' | 'table' | 'null' }
  | { readonly _tag: 'UnsafeInteger' }
  | { readonly _tag: 'DeepSetting'; readonly limit: number }

/** A warning, or a fault under `unknownKeys: 'error'`. */
type UnknownKey = { readonly _tag: 'UnknownKey'; readonly key: string; readonly known: ReadonlyArray<string> }

export type SourceFault =
  | UnknownKey
  | (ShapeFault & { readonly argument: string })
  | { readonly _tag: 'RepeatedSetting'; readonly argument: string; readonly other: string }
  /** Only `toArgv` gives this: the data is sound, but no command line has the same meaning. */
  | { readonly _tag: 'Unspellable'; readonly argument: string }
  | { readonly _tag: 'NotATable' }
  | { readonly _tag: 'BadFile'; readonly file: string; readonly fault: FileFault }

export type SourceWarning =
  | UnknownKey
  /** A search found this file and skipped it, since it belongs to another user. `option` could name it. */
  | { readonly _tag: 'ForeignFile'; readonly file: string; readonly option: string }
  /** With a `line`, the key is there for the second time. Without one, it is both a dotted key and in a nested table. */
  | { readonly _tag: 'DuplicateKey'; readonly key: string; readonly line?: number }
  /** A flag is set to false, which chooses nothing, and the default that is used instead may say otherwise. */
  | { readonly _tag: 'IgnoredFalse'; readonly argument: string }
