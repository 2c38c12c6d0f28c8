// `withSource` for each field of a record.

import { right } from 'fp-ts/lib/Either.js'
import { castTo, eraseType } from '../support/cast.js'
import { map } from './products.js'
import { type Node, type Parser, parserOf, type Source } from './tree.js'

interface Sourced<A = unknown> {
  readonly value: A
  /** That of the whole. It stands for any field that `fields` lacks, such as one that a `map` has computed. */
  readonly source: Source
  readonly fields?: ReadonlyMap<string, Source>
}

const RANKS = { Argv: 0, Env: 1, Config: 2, Default: 3 }

export const outranks = (source: Source, other: Source): boolean => RANKS[source._tag] < RANKS[other._tag]

const sourceIn = ({ source, fields }: Sourced, key: string): Source => fields?.get(key) ?? source

const sourcedProduct = ({ parts, build, keys }: Extract<Node, { _tag: 'Product' }>): Node => ({
  _tag: 'Product',
  parts: parts.map((inner, index) => (keys?.[index] === undefined ? sourced(inner) : { _tag: 'Sourced', inner })),
  build: (results, from): Sourced => {
    const found = castTo<ReadonlyArray<Sourced>>(results.slice(from, from + parts.length))
    const fields = found.flatMap((part, index) => {
      const key = keys?.[index]
      if (key !== undefined) return [[key, part.source] as const]
      const inner = typeof part.value === 'object' ? Object.keys(part.value ?? {}) : []
      return inner.map((each) => [each, sourceIn(part, each)] as const)
    })
    const values = found.map(({ value }) => value)
    const source = found.reduce<Source>((a, { source: b }) => (outranks(b, a) ? b : a), { _tag: 'Default' })
    return { value: build(values, 0), source, fields: new Map(fields) }
  },
})

const sourced = (node: Node): Node => {
  switch (node._tag) {
    case 'Product':
      return sourcedProduct(node)
    case 'Annotated':
      return { ...node, inner: sourced(node.inner) }
    case 'Lazy': {
      let forced: Node | undefined
      return { _tag: 'Lazy', force: () => (forced ??= sourced(node.force())) }
    }
    case 'Map':
      return { ...node, inner: sourced(node.inner), f: eraseType((a: Sourced) => ({ ...a, value: node.f(a.value) })) }
    case 'Validate': {
      const f = (a: Sourced) => {
        const result = node.f(a.value)
        return result._tag === 'Left' ? result : right({ ...a, value: result.right })
      }
      return { ...node, inner: sourced(node.inner), f: eraseType(f) }
    }
    default:
      return { _tag: 'Sourced', inner: node }
  }
}

/** A record, and where each of its fields came from. */
export interface SourcedRecord {
  readonly record: object
  readonly sourceOf: (key: string) => Source
}

/** A field that keeps its name through a `map` or a `validate` keeps its source. */
export const withFieldSources = (parser: Parser<object>): Parser<SourcedRecord> =>
  map((all: Sourced<object>) => ({ record: all.value, sourceOf: (key: string) => sourceIn(all, key) }))(
    parserOf(sourced(parser.node)),
  )
