// Node's own modules, each loaded when it is first used. An `import` of one would add to every start, and keep the testing
// entry from being bundled for a browser. A single executable with a code cache can't `import()` one at all.

import type { createRequire } from 'node:module'

let makeRequire: typeof createRequire | undefined

/** Before 20.16, Node has no `getBuiltinModule`, and a `require` has to be made. */
export const fallBackOn = (create: typeof createRequire): void => {
  makeRequire = create
}

export const builtin: typeof process.getBuiltinModule = (name: string) => {
  const load = process.getBuiltinModule ?? makeRequire?.(process.execPath)
  if (!load) throw new Error(`before Node 20.16, ${name} can be reached only in a run, or through fp-argparse/node`)
  return load(name)
}

/** Resolves once `builtin` can work. A bundler leaves a name alone that is not a literal. */
export const prepareBuiltins = async (name = 'node:module'): Promise<void> => {
  if (typeof process === 'undefined' || typeof process.getBuiltinModule === 'function') return
  makeRequire ??= (await import(name)).createRequire
}
