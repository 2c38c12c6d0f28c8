// Makes up valid command lines. `linesOf` says which lines there are, as a `Draw`. Seeded random numbers turn that into
// lines here, and fast-check does in its own entry.
export type { Draw, DrawNode } from './draw.js'
export { type ArbitraryLineOptions, linesOf, validLinesFrom } from './lines.js'
