// Helpers for lists and maps that fp-ts lacks, or has only through records or in quadratic time.

/** The items by key, with keys and items in the order met. */
export const groupBy = <A, K>(items: Iterable<A>, keyOf: (item: A) => K): ReadonlyMap<K, readonly [A, ...A[]]> => {
  const groups = new Map<K, [A, ...A[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** The items, unless any is missing. */
export const allDefined = <A>(items: ReadonlyArray<A | undefined>): ReadonlyArray<A> | undefined =>
  items.every((item) => item !== undefined) ? items : undefined

/** The first item with each identity. One with no identity is never the same as another. */
export const distinct = <A>(items: ReadonlyArray<A>, identityOf: (item: A) => string | undefined): ReadonlyArray<A> => {
  const seen = new Set<string>()
  return items.filter((item) => {
    const identity = identityOf(item)
    return identity === undefined || (!seen.has(identity) && seen.add(identity))
  })
}

/** The items whose measure is the least, in their order. */
export const leastBy = <A>(items: ReadonlyArray<A>, measureOf: (item: A) => number): ReadonlyArray<A> => {
  const measures = items.map(measureOf)
  const least = measures.reduce((a, b) => Math.min(a, b), Infinity)
  return items.filter((_, index) => measures[index] === least)
}

/** Calls `f` once for each key, and keeps its results. */
export const memoized = <K, A extends object | boolean>(f: (key: K) => A): ((key: K) => A) => {
  const results = new Map<K, A>()
  return (key) => {
    const result = results.get(key) ?? f(key)
    results.set(key, result)
    return result
  }
}
