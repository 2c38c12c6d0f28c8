// What sets each kind of leaf apart. Interpreters ask here, so a new kind is one more row, and the compiler asks for it.

import type { LeafNode } from '../description/tree.js'
import { isLong } from './naming.js'
import type { Outline } from './outline.js'
import type { Leaf } from './shape.js'

export interface LeafKind {
  /**
   * What it takes from its source: nothing but its `presence`, `values` for a reader, or the `remainder` of the line.
   * A leaf that takes `leftovers` is given nothing of its own, and one that is a `request` ends the parse.
   */
  readonly takes: 'presence' | 'values' | 'remainder' | 'leftovers' | 'request'
  /** Whether it fails when no source gives it anything. */
  readonly isRequired: boolean
  /** For a flag with a value of its own for "not given": that value, which is also what false in a setting gives. */
  readonly valueWhenOff?: false | 0
  /** For a flag that gives the same value whenever it is typed, unless its node holds that value. */
  readonly valueWhenOn?: true
  /** Its occurrences add up, so a second one neither replaces the first nor starts a round. */
  readonly addsUp?: true
  /** It has names that turn it off, so false is input to it, where to any other flag it is the lack of input. */
  readonly hasNegatives?: true
}

const LEAF_KINDS: Readonly<Record<LeafNode['_tag'], LeafKind>> = {
  Flag: { takes: 'presence', isRequired: false, valueWhenOff: false, valueWhenOn: true },
  Count: { takes: 'presence', isRequired: false, valueWhenOff: 0, addsUp: true },
  Constant: { takes: 'presence', isRequired: true },
  Toggle: { takes: 'presence', isRequired: true, hasNegatives: true },
  Option: { takes: 'values', isRequired: true },
  Argument: { takes: 'values', isRequired: true },
  Setting: { takes: 'values', isRequired: true },
  ConfigFile: { takes: 'values', isRequired: false },
  Rest: { takes: 'remainder', isRequired: false },
  Subcommands: { takes: 'remainder', isRequired: true },
  Unrecognized: { takes: 'leftovers', isRequired: false },
  Help: { takes: 'request', isRequired: false },
  Version: { takes: 'request', isRequired: false },
}

export const kindOf = ({ node }: Leaf): LeafKind => LEAF_KINDS[node._tag]

/** Whether a leaf on its own fails when no source gives it anything. Subcommands with a default don't. */
export const isRequired = (leaf: Leaf): boolean =>
  leaf.node._tag === 'Subcommands' ? leaf.node.info.default === undefined : kindOf(leaf).isRequired

export const stopsTheParse = (leaf: Leaf): boolean => kindOf(leaf).takes === 'request'

/** Whether a leaf is an option that gives its result by being there or not. */
export const takesNoValue = (leaf: Leaf): boolean => kindOf(leaf).takes === 'presence'

/** Whether this name of a leaf may have true or false attached to it. `owner` is the command that declares the leaf. */
export const takesFlagValue = (leaf: Leaf, name: string, owner: Outline): boolean =>
  owner.flagValues && takesNoValue(leaf) && isLong(name)

/** It takes a node, since a leaf's names depend on the answer. */
export const hasNegatives = ({ _tag }: LeafNode): boolean => LEAF_KINDS[_tag].hasNegatives === true

/** Whether a leaf is a `setting`, which no line can give. */
export const isSettingLeaf = ({ node }: Leaf): boolean => node._tag === 'Setting'

/** Gives what a flag gives whenever it is typed. A count and a toggle have no such value, and nor has any other leaf. */
export const constantGetterOf = (leaf: Leaf): (() => unknown) | undefined => {
  if ('getValue' in leaf.node) return leaf.node.getValue
  const { valueWhenOn } = kindOf(leaf)
  return valueWhenOn && (() => valueWhenOn)
}

/** Gives what an option with `V.whenBare` gives when it is typed with no value. Any other leaf has no such function. */
export const bareValueGetterOf = ({ node }: Leaf): (() => unknown) | undefined =>
  'reader' in node && node.reader._tag === 'Values' ? node.reader.getBareValue : undefined
