// A failure as `renderFailure` gets it: of the same class and shape, with no secret in any of its texts.

/** Programs tell failures apart by these. */
const NAMES: ReadonlyArray<PropertyKey> = ['_tag', 'name', 'code']

const isData = (value: unknown): value is object =>
  value instanceof Error ||
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value)))

/** Whatever holds no secret is given as it is, and only the rest is copied. */
export const maskedFailure = (failure: unknown, mask: (text: string) => string): unknown => {
  const copies = new Map<object, unknown>()
  const copyOf = (value: object): unknown => {
    const fields: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(value)
    // Either may be a getter that works only on the error itself.
    if (value instanceof Error) {
      for (const key of ['message', 'stack'] as const) {
        fields[key] = { value: value[key], enumerable: fields[key]?.enumerable === true }
      }
    }
    const changes = Object.entries(fields).flatMap(([key, field]) => {
      const shown = NAMES.includes(key) ? field.value : visit(field.value)
      return Object.is(shown, field.value) ? [] : [[key, { ...field, value: shown }]]
    })
    if (changes.length === 0) return value
    const blank = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
    return Object.defineProperties(blank, { ...fields, ...Object.fromEntries(changes) })
  }
  const visit = (value: unknown): unknown => {
    if (typeof value === 'string') return mask(value)
    // The failure itself may be of any class.
    if (typeof value !== 'object' || value === null || !(value === failure || isData(value))) return value
    if (!copies.has(value)) copies.set(value, value).set(value, copyOf(value))
    return copies.get(value)
  }
  return visit(failure)
}
