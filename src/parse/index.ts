// Reads argv into a value or a `Stop`. argv travels one way: `scan` sorts its tokens, `sources` adds variables and
// configs, and `evaluate` makes the value. All three follow the `plan`. No sentence is built here.
export { check } from './check.js'
export { parse, parseWithWarnings } from './parse.js'
export { parseLoadingLate } from './parse-loading-late.js'
export { isBadLine } from './outcome.js'
export { finished } from './finished.js'
export * from './incomplete/index.js'
export { type Trace, trace } from './trace.js'

// `toArgv` reads its data by the rules of a config file.
export { contentOfData, dataOfDecoded, isOneUse } from './config/index.js'
export { oppositeOf } from './sources/index.js'
