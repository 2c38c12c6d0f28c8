// A value in a config, whichever format held it. Lists and tables give their contents on demand, so that a large file
// never stands in memory as millions of objects.

import type { Either } from 'fp-ts/lib/Either.js'
import type { ShapeFault } from '../../outcome/source-faults.js'

export type Data = Scalar | List | Table | { readonly _tag: 'Null' | 'Unusable' }

export interface Scalar {
  /** A `Numeral` is a number as it was written. `Rounded` is an integer too large to have survived decoding. */
  readonly _tag: 'Word' | 'Boolean' | 'Numeral' | 'Rounded'
  readonly word: string
}

interface Container {
  /** All of it as JSON text, for a reader that takes it whole. */
  readonly toJson: () => Either<ShapeFault, string>
  /** All of it as arrays and objects, for a reader's `fromData`. */
  readonly toObject: () => object
}

export interface List extends Container {
  readonly _tag: 'List'
  readonly items: () => Iterable<Data>
}

export interface Table extends Container {
  readonly _tag: 'Table'
  /** In written order. A key that was written twice comes twice. */
  readonly entries: () => Iterable<readonly [string, Data]>
}

export const NULL: Data = { _tag: 'Null' }

export const everyItem = (list: List, holds: (item: Data) => boolean): boolean => {
  for (const item of list.items()) if (!holds(item)) return false
  return true
}

export const hasNoItems = (list: List): boolean => everyItem(list, () => false)
