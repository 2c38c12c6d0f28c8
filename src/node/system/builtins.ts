// Node's own modules, each loaded when it is first used. An `import` of one would add milliseconds to every start, and a
// single executable with a code cache can't `import()` one at all.

import { createRequire } from 'node:module'

/** Before 20.16, Node has no `getBuiltinModule`. */
export const builtin: typeof process.getBuiltinModule = (name: string) =>
  (process.getBuiltinModule ?? createRequire(process.execPath))(name)
