// Makes up valid command lines. `drawLines` says which lines there are, as a `Draw`. Seeded random numbers turn that into
// lines here, and fast-check does in its own entry.
export type { Draw, DrawNode } from './draw.js'
export { type ArbitraryLineOptions, drawLines, validLinesFrom } from './lines.js'
