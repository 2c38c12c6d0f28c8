// How an interpreter knows a built-in reader. Its name won't do, since a program's own reader may have any name.

import { castTo } from '../support/cast.js'
import type { Value } from './value.js'

export type ReaderKind =
  | 'String'
  | 'Int'
  | 'Float'
  | 'BigInt'
  | 'Port'
  | 'Duration'
  | 'Bytes'
  | 'Boolean'
  | 'Url'
  | 'Date'
  | 'Json'
  | 'Regex'
  | 'Matching'
  | 'Path'
  | 'Choice'
  | 'List'
  | 'Pair'
  | 'OneOf'
  | 'Schema'

/**
 * Which built-in reader a reader is, or was made from, with the facts that its `form` has no place for. The `form` has the
 * rest: a pattern, and the parts and the separator of a list, a pair or a `oneOf`.
 */
export interface BuiltIn {
  readonly kind: ReaderKind
  /** The bounds of a number, a duration or a size, both included, in the unit of its result. Each is finite. */
  readonly min?: number | bigint | undefined
  readonly max?: number | bigint | undefined
  readonly mustBe?: 'existing' | 'file' | 'folder' | undefined
  readonly relativeTo?: 'source' | undefined
  /** The program gave it samples, so generated lines keep to those. */
  readonly hasOwnSamples?: true | undefined
}

interface Tag extends BuiltIn {
  /** The `read` that these facts are all there is to know about. A wrapper that changes or checks the result has another. */
  readonly read: Value<unknown>['read']
}

/** A symbol stays out of the public type, and is copied by a spread. It is shared, since a program may load the library twice. */
const TAG = Symbol.for('fp-argparse/built-in')

export const builtIn = <A>({ facts, ...reader }: Omit<Value<A>, '_tag'> & { readonly facts: BuiltIn }): Value<A> => {
  const tag: Tag = { ...facts, read: reader.read }
  return { _tag: 'Value', ...reader, ...{ [TAG]: tag } }
}

const tagOf = (reader: Value<unknown>): Tag | undefined => castTo<{ readonly [TAG]?: Tag }>(reader)[TAG]

/** A reader from `make` or `tryCatch` gives `undefined`. */
export const builtInOf: (reader: Value<unknown>) => BuiltIn | undefined = tagOf

/** The kind of a built-in reader that still reads as it was made to: no `range`, `map` or check is around it. */
export const plainKindOf = (reader: Value<unknown>): ReaderKind | undefined => {
  const tag = tagOf(reader)
  return tag?.read === reader.read ? tag.kind : undefined
}

/** A copy of a reader of which more is known. One that is not built in stays unknown. */
export const withReaderFacts = <A>(reader: Value<A>, facts: Partial<BuiltIn>): Value<A> => {
  const tag = tagOf(reader)
  return { ...reader, ...(tag && { [TAG]: { ...tag, ...facts } }) }
}
