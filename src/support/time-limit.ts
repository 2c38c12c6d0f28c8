// Waiting with a limit.

/** What a promise gives, or `undefined` once this many milliseconds have passed. No timer is left running. */
export const settledWithin = <A>(promise: Promise<A>, limit: number): Promise<A | undefined> =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), limit)
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
