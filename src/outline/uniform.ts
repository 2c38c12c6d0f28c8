// Rounds that are all alike can be told apart in any order. So usage shows their options first, and the parser expects that.

import { isRequired } from './leaf-kinds.js'
import { childrenOf, type Shape } from './shape.js'

/** Whether every use has each of its leaves once, and with the same number of values. */
export const isUniform = (shape: Shape): boolean => {
  if (shape._tag !== 'Leaf')
    return !['Fallback', 'Choice', 'Repeat'].includes(shape._tag) && childrenOf(shape).every(isUniform)
  const { node } = shape
  return (
    isRequired(shape) && !('reader' in node && node.reader._tag === 'Values' && typeof node.reader.nargs !== 'number')
  )
}
