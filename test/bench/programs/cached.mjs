// The launcher of docs/shipping.md, for the program that PROGRAM names.
process.getBuiltinModule('node:module').enableCompileCache(`${import.meta.dirname}/../node_modules/.compile-cache`)
await import(`./${process.env.PROGRAM}`)
