// The `fp-argparse/data` entry: a command line as data. `explain` turns a line into data, `toArgv` turns data into a line,
// and `jsonSchema` says what that data, or a config file, may hold.
export { type Explanation, explain, type Setting } from './explain.js'
export { jsonSchema, type SchemaInfo } from './json-schema.js'
export type { Omission } from './replay.js'
export type { JsonSchema } from './schema.js'
export { toArgv } from './to-argv.js'
