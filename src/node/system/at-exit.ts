// The last moment of the process, when only synchronous work still gets done.

/** They share one listener, since Node warns of more than ten. */
const lastSteps = new Set<() => void>()

let isWatching = false
let isExiting = false

/** Listens ahead of the program, so that whatever its own listeners throw is known to come too late for waiting. */
export const watchForExit = (): void => {
  if (isWatching) return
  isWatching = true
  process.prependListener('exit', () => {
    isExiting = true
    for (const step of lastSteps) step()
  })
}

/** Has `step` run when the process exits, or now if it is exiting. Gives the function that cancels this. */
export const atExit = (step: () => void): (() => void) => {
  watchForExit()
  if (isExiting) step()
  else lastSteps.add(step)
  return () => void lastSteps.delete(step)
}

/** Keeps the process from exiting with 0, even if the program says so later. */
export const denySuccess = (exitCode: number): void => {
  const deny = (): void => {
    process.exitCode ||= exitCode
  }
  deny()
  atExit(deny)
}
