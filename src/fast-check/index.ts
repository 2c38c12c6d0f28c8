// The `fp-argparse/fast-check` entry: valid command lines for property tests, which shrink.
export type { ArbitraryLineOptions } from '../generate/index.js'
export { arbitraryLine } from './arbitrary-line.js'
