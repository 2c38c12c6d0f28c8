// All that describes a command line, as a tour.

// 1. Start from leaves: one for each option or positional.
export {
  argument,
  configFile,
  count,
  flag,
  flagAs,
  help,
  option,
  rest,
  setting,
  subcommands,
  toggle,
  unrecognized,
  version,
} from './leaves.js'

// 2. Put them together: all of these,
export { ap, apS, as, bindTo, Do, let_ as let, map, of, struct, tuple } from './products.js'
// or one of these,
export {
  alt,
  altW,
  last,
  oneOf,
  optional,
  orUndefined,
  partial,
  tagged,
  unless,
  withDefault,
  withDefaultW,
  zero,
} from './choices.js'
// repeated, checked or annotated.
export { between, group, hidden, inherited, lazy, many, prefixed, some, validate, withSource } from './modifiers.js'
export { Alt, Alternative, Applicative, Apply, Functor, Pointed, URI, Zero } from './instances.js'
export { pipe } from '../support/pipe.js'

// 3. Give the whole a name.
export { command } from './command.js'

// 4. If its line comes as one text, as in a REPL, turn that into words.
export { type OpenQuote, splitLine } from '../shell/words.js'
