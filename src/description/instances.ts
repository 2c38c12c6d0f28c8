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

/** The name under which fp-ts knows `Parser`. */
export const URI = 'fp-argparse/Parser'

/** The name under which fp-ts knows `Parser`. */
export type URI = typeof URI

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

/** fp-ts's `Functor` for parsers. */
export const Functor: Functor1<URI> = { URI, map }

/** fp-ts's `Pointed` for parsers. */
export const Pointed: Pointed1<URI> = { URI, of }

/** fp-ts's `Apply` for parsers, for `sequenceS` and its kin. */
export const Apply: Apply1<URI> = { URI, map, ap }

/** fp-ts's `Applicative` for parsers, for `traverse` and its kin. */
export const Applicative: Applicative1<URI> = { URI, map, ap, of }

/** fp-ts's `Alt` for parsers. */
export const Alt: Alt1<URI> = { URI, map, alt }

/** fp-ts's `Zero` for parsers. */
export const Zero: Zero1<URI> = { URI, zero }

/** fp-ts's `Alternative` for parsers. */
export const Alternative: Alternative1<URI> = { URI, map, ap, of, alt, zero }
