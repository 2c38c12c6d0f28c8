// A description of how to pick a value at random. Whatever comes first, or is nearest to zero, is the simplest.

import { castTo } from '../support/cast.js'

export interface Draw<A> {
  readonly node: DrawNode
  /** Carries the type, and is never present. */
  readonly _A?: () => A
}

export type DrawNode =
  | { readonly _tag: 'Integer'; readonly min: bigint; readonly max: bigint }
  | { readonly _tag: 'All'; readonly parts: ReadonlyArray<DrawNode> }
  | { readonly _tag: 'Any'; readonly alternatives: ReadonlyArray<DrawNode> }
  | { readonly _tag: 'List'; readonly item: DrawNode; readonly min: number; readonly max: number }
  | { readonly _tag: 'Map'; readonly inner: DrawNode; readonly f: (a: unknown) => unknown }
  | { readonly _tag: 'Deferred'; readonly force: () => DrawNode }

const drawNodesOf = (draws: ReadonlyArray<Draw<unknown>>): ReadonlyArray<DrawNode> => draws.map(({ node }) => node)

export const integerIn = (min: bigint, max: bigint): Draw<bigint> => ({ node: { _tag: 'Integer', min, max } })

export const drawAll = <const Results extends ReadonlyArray<unknown>>(
  parts: { readonly [K in keyof Results]: Draw<Results[K]> },
): Draw<Results> => ({ node: { _tag: 'All', parts: drawNodesOf(parts) } })

/** There has to be at least one alternative. */
export const drawAny = <A>(alternatives: ReadonlyArray<Draw<A>>): Draw<A> => ({
  node: { _tag: 'Any', alternatives: drawNodesOf(alternatives) },
})

export const drawList = <A>(item: Draw<A>, min: number, max: number): Draw<ReadonlyArray<A>> => ({
  node: { _tag: 'List', item: item.node, min, max },
})

export const mapDraw = <A, B>(inner: Draw<A>, f: (a: A) => B): Draw<B> => ({
  node: { _tag: 'Map', inner: inner.node, f: castTo(f) },
})

/** It is made when it is first drawn, since `lazy` subcommands may have no end. */
export const deferred = <A>(make: () => Draw<A>): Draw<A> => {
  let made: DrawNode | undefined
  const force = (): DrawNode => {
    made ??= make().node
    return made
  }
  return { node: { _tag: 'Deferred', force } }
}

export const always = <A>(value: A): Draw<A> => mapDraw(drawAll([]), () => value)

export const itemOf = <A>(items: ReadonlyArray<A>): Draw<A> => drawAny(items.map(always))

/** A whole number from 0 to `max`. */
export const countUpTo = (max: number): Draw<number> => mapDraw(integerIn(0n, BigInt(max)), Number)
