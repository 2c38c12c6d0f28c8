import type { GrammarFault, GrammarWarning } from './grammar-faults.js'
import type { Place } from './place.js'
import type { SourceFault, SourceWarning } from './source-faults.js'
import type { TokenFault, TokenWarning } from './token-faults.js'

export type { Origin, Place } from './place.js'
export type { FileFault } from './source-faults.js'

/**
 * What is wrong with the input, told apart by `_tag`. Where a fault has an `argument`, that is the name which argparse
 * would use, such as `-p/--port`.
 *
 * - `Unrecognized`: nothing takes these words.
 * - `Ambiguous`: a prefix fits several options.
 * - `MissingValue`: an option has too few values.
 * - `MissingTerminator`: the word that ends a `V.until` never came.
 * - `UnexpectedValue`: a flag was given a value.
 * - `InvalidValue`: a reader refused a word, and `refusal` says why.
 * - `Missing`: these arguments are required; a command has one such error, for all of them.
 * - `MissingChoice`: a choice got nothing.
 * - `Conflict`: two branches of a choice were given.
 * - `TooFew`, `TooMany`: the bounds of `between`, or `once`, were broken.
 * - `Rejected`: a `validate` gave a `Left`.
 * - `Unsatisfiable`: the parser is `zero`, which accepts nothing.
 * - `BadSetting`, `RepeatedSetting`, `NotATable`: a config has the wrong shape.
 * - `UnsafeInteger`, `DeepSetting`: a config's number may have been rounded, or its value is nested too deep.
 * - `Unspellable`: no command line means what the data given to `toArgv` does.
 * - `BadFile`: a file can't be read, decoded or parsed, or is over a limit.
 *
 * @example
 * const fault: P.Fault = { _tag: 'Missing', arguments: ['-p/--port'] }
 * const serve = P.command('serve', P.option(['-p', '--port'], V.int))
 * P.parse(serve)([]) // => E.left({ _tag: 'Invalid', command: serve, errors: [{ ...fault, path: ['serve'] }] })
 */
export type Fault = TokenFault | GrammarFault | SourceFault

/**
 * One thing that is wrong with the input, and where it is. An `Invalid` stop holds about 1,000 for a command,
 * and as many warnings. The last one that is kept has `omitted`, the number of those that were only counted.
 *
 * @example
 * const error: P.ParseError = { _tag: 'Unrecognized', words: ['-x'], path: ['rm'], at: 0 }
 * const rm = P.command('rm', P.flag('-f'))
 * P.parse(rm)(['-x']) // => E.left({ _tag: 'Invalid', command: rm, errors: [error] })
 */
export type ParseError = Fault & Place

/**
 * Something that the user should know, though the parse went on. `parseWithWarnings` gives these beside the value.
 *
 * @example
 * const warning: P.Warning = { _tag: 'Deprecated', kind: 'option', name: '--old', path: ['tool'] }
 * P.formatWarning(warning) // => "option '--old' is deprecated"
 */
export type Warning = Place & (TokenWarning | GrammarWarning | SourceWarning)
