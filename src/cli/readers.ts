// The `V` of `fp-argparse/cli`. Its own file keeps the making of that object out of the other entries.
export * from '../value/index.js'
