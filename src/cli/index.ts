// The `fp-argparse/cli` entry: one import with all that a program needs.
export * as P from './descriptions.js'
export * as V from './readers.js'
export { pipe } from '../support/pipe.js'
export * from '../node/exports.js'
