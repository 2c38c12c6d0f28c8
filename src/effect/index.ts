// The `fp-argparse/effect` entry: runs a command as an Effect program. It works with Effect 3 and 4.
export { fromEffect, mainEffect, parseArgs } from './programs.js'
export { toEffect } from './to-effect.js'
export type { Exit } from '../node/exits/exits.js'
