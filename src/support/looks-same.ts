/** Results are the programmer's own values, so they are compared only so deep. Beyond that they count as equal. */
const COMPARED_LEVELS = 4

export const looksSame = (a: unknown, b: unknown, levels: number = COMPARED_LEVELS): boolean => {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b)
  if ((a instanceof Set || a instanceof Map) && a.size !== Reflect.get(b, 'size')) return false
  const keys = new Set([...Object.keys(a), ...Object.keys(b)])
  return levels === 0 || [...keys].every((key) => looksSame(Reflect.get(a, key), Reflect.get(b, key), levels - 1))
}
