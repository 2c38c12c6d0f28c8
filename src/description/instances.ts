import type { Alt1 } from 'fp-ts/lib/Alt.js'
import type { Alternative1 } from 'fp-ts/lib/Alternative.js'
import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Apply1 } from 'fp-ts/lib/Apply.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type { Pointed1 } from 'fp-ts/lib/Pointed.js'
import type { Zero1 } from 'fp-ts/lib/Zero.js'
import * as choices from './choices.js'
import * as products from './products.js'
import type { Parser } from './tree.js'

/**
 * The name under which fp-ts's type classes know `Parser`.
 *
 * @example
 * P.Applicative.URI // => P.URI
 */
export const URI = 'fp-argparse/Parser'

/**
 * The name under which fp-ts's type classes know `Parser`.
 *
 * @example
 * const name: P.URI = P.URI
 * // ^? 'fp-argparse/Parser'
 */
export type URI = typeof URI

// `fp-ts/lib/HKT.js` can't be augmented.
declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-argparse/Parser': Parser<A>
  }
}

const map: Functor1<URI>['map'] = (parser, f) => products.map(f)(parser)
const ap: Apply1<URI>['ap'] = (functions, parser) => products.ap(parser)(functions)
const alt: Alt1<URI>['alt'] = (parser, that) => choices.alt(that)(parser)
const of = products.of
const zero = choices.zero

/**
 * fp-ts's `Functor` for parsers.
 *
 * @example
 * const quiet = P.Functor.map(P.flag('-v'), (verbose) => !verbose)
 * P.parse(P.command('tool', quiet))([]) // => E.right(true)
 */
export const Functor: Functor1<URI> = { URI, map }

/**
 * fp-ts's `Pointed` for parsers.
 *
 * @example
 * P.parse(P.command('tool', P.Pointed.of(1)))([]) // => E.right(1)
 */
export const Pointed: Pointed1<URI> = { URI, of }

/**
 * fp-ts's `Apply` for parsers, for `sequenceS` and its kin.
 *
 * @example
 * import { sequenceT } from 'fp-ts/lib/Apply.js'
 *
 * const both = sequenceT(P.Apply)(P.flag('-a'), P.flag('-b'))
 * P.parse(P.command('tool', both))(['-b']) // => E.right([false, true])
 */
export const Apply: Apply1<URI> = { URI, map, ap }

/**
 * fp-ts's `Applicative` for parsers, for `traverse` and its kin.
 *
 * @example
 * import { traverse } from 'fp-ts/lib/ReadonlyArray.js'
 *
 * const flags = traverse(P.Applicative)((name: string) => P.flag(name))(['-a', '-b'])
 * P.parse(P.command('tool', flags))(['-b']) // => E.right([false, true])
 */
export const Applicative: Applicative1<URI> = { URI, map, ap, of }

/**
 * fp-ts's `Alt` for parsers.
 *
 * @example
 * const size = P.Alt.alt(P.option('--size', V.int), () => P.argument('size', V.int))
 * P.parse(P.command('tool', size))(['3']) // => E.right(3)
 */
export const Alt: Alt1<URI> = { URI, map, alt }

/**
 * fp-ts's `Zero` for parsers.
 *
 * @example
 * E.isLeft(P.parse(P.command('tool', P.Zero.zero()))([])) // => true
 */
export const Zero: Zero1<URI> = { URI, zero }

/**
 * fp-ts's `Alternative` for parsers, for `altAll` and its kin.
 *
 * @example
 * import { altAll } from 'fp-ts/lib/Alternative.js'
 *
 * const level = altAll(P.Alternative)([1, 2, 3].map((n) => P.flagAs(`--level-${n}`, n)))
 * P.parse(P.command('tool', level))(['--level-2']) // => E.right(2)
 */
export const Alternative: Alternative1<URI> = { URI, map, ap, of, alt, zero }
