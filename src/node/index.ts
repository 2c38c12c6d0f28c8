// The `fp-argparse/node` entry: runs a command as a program, in a process and on a disk.
import { createRequire } from 'node:module'
import { fallBackOn } from './system/builtins.js'

// This entry's `nodeHost` can read files before any run has begun, even on an old Node.
fallBackOn(createRequire)

export * from './exports.js'
