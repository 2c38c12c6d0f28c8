// Whether a shape can do without input. Errors, rounds and prompts all ask here.

import { isRequired } from './leaf-kinds.js'
import { type Leaf, leavesOf, type Shape } from './shape.js'

/** Whether a shape fails when it is given nothing, or nothing but the leaves for which `isGiven` holds. */
export const needsInput = (shape: Shape, isGiven?: (leaf: Leaf) => boolean): boolean => {
  switch (shape._tag) {
    case 'Leaf':
      return isRequired(shape) && !isGiven?.(shape)
    case 'Product':
      return shape.parts.some((part) => needsInput(part, isGiven))
    case 'Choice':
      return shape.branches.every((branch) => needsInput(branch, isGiven))
    case 'Fallback':
      return false
    case 'Repeat':
      if (shape.min === 0) return false
      // A round can't be empty, so `some(flag)` needs its flag.
      return needsInput(shape.inner, isGiven) || !(isGiven && leavesOf(shape).some(isGiven))
    default:
      return needsInput(shape.inner, isGiven)
  }
}
