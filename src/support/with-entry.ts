/** A copy of nested tables, with `data` at the end of this path of keys. */
export const withEntry = (table: unknown, [key, ...deeper]: ReadonlyArray<string>, data: unknown): unknown => {
  if (key === undefined) return data
  const entries = new Map(typeof table === 'object' && table !== null ? Object.entries(table) : [])
  return Object.fromEntries(entries.set(key, withEntry(entries.get(key), deeper, data)))
}
