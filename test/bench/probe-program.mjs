// Times a whole program, from its first import to its exit: node probe-program.mjs FILE ARGUMENTS...
// The program owns the standard streams, so the time goes to descriptor 3.
// This file imports nothing but an empty module, so that each program pays for all that it loads.
const [file] = process.argv.splice(2, 1)

// The first `import()` of a process sets the loader up, which is no entrant's doing.
await import('./entrants/nothing.mjs')

const start = performance.now()
process.on('exit', () => {
  const time = performance.now() - start
  process.getBuiltinModule('node:fs').writeSync(3, JSON.stringify({ time }))
})
await import(`./${file}`)
