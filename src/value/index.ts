// The `fp-argparse/Value` entry: how words become values.
export type {
  Candidate,
  Form,
  LineSoFar,
  LookUp,
  Nargs,
  Refusal,
  Syntax,
  Value,
  Values,
  Wanted,
} from '../description/value.js'

// One word
export { boolean, date, json, type MatchingInfo, matching, regex, string, url } from './scalars.js'
export { bigint, float, int, port, range } from './numbers.js'
export { bytes, duration } from './quantities.js'
export { type PathInfo, path } from './path.js'
export { type ChoiceInfo, choice, choiceOf, describeChoices, lookup } from './enumerations.js'
export { type ListInfo, list, oneOf, pair } from './compound.js'

// Readers of your own
export { completeWith, ensure, make, map, tryCatch, validate, withCandidates, withSamples } from './custom.js'
export { type SchemaInfo, type StandardSchema, schema } from './schema.js'

// Several words for one option
export { oneOrMore, rest, tuple, until, whenBare, zeroOrMore, zeroOrOne } from './several.js'
