// What running a handler needs, how it can fail and what it results in, read from the type of what it gives. These types
// follow `resultOf` step by step.
//
// A helper here is either public or private to this file. The compiler can write a private one out in a user's
// declarations, but it can't name one that only a module inside the package exports.

import type { Left, Right } from 'fp-ts/lib/Either.js'
import type { EarlyExit } from '../exits/exits.js'
import type { Host } from '../system/host.js'
import type { Action } from './actions.js'

/** A `Reader` or a `Task` is called, and what it gives is waited for. */
type Called<Gives> = Gives extends (host: never) => infer Next ? Awaited<Next> : Gives

/** What an Effect comes to, or `never` for anything else. Effect 3 keeps this under a symbol, and may not be installed. */
type OutcomeOfEffect<Gives> = Gives extends { readonly pipe: unknown; readonly [Symbol.iterator]: unknown }
  ? {
      [K in keyof Gives]-?: Gives[K] extends { _A: (_: never) => infer A; _E: (_: never) => infer E; _R: unknown }
        ? Left<E> | Right<A>
        : never
    }[keyof Gives]
  : never

/** An Effect, or a `Result` of Effect 4, counts as an `Either`. */
type AsEither<Outcome> = Outcome extends { readonly '~effect/Result': unknown; readonly failure: infer E }
  ? Left<E>
  : Outcome extends { readonly '~effect/Result': unknown; readonly success: infer A }
    ? Right<A>
    : [OutcomeOfEffect<Outcome>] extends [never]
      ? Outcome
      : OutcomeOfEffect<Outcome>

type Settled<Gives> = AsEither<Called<Called<Awaited<Gives>>>>

/** Nothing is known of `unknown`, nor of `{}`, which stands for it in a union. */
type IsOpen<Gives> = NonNullable<unknown> extends Gives ? ([keyof Gives] extends [never] ? true : false) : false

/** A function that takes the environment of each `Reader`. The parameter of their union is inferred as an intersection. */
type Readers<Gives> = Gives extends () => unknown
  ? never
  : Gives extends (host: infer Services) => unknown
    ? (host: Services) => void
    : Gives extends Action<never, infer Own, unknown, infer Prepares>
      ? (host: ServicesOf<Own> & ServicesOf<Prepares>) => void
      : never

/**
 * All that the handlers of an action need as their environment: the host, and the services of each `Reader`.
 * Those of Effects are in the type of `toEffect`.
 *
 * @example
 * import { type Host, handle, type ServicesOf } from 'fp-argparse/cli'
 * import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
 *
 * const time = handle(P.command('time', P.struct({})), () => RTE.ask<{ now: number }>())
 * type Services = Exclude<keyof ServicesOf<P.TypeOf<typeof time>>, keyof Host>
 * // ^? 'now'
 */
export type ServicesOf<Gives> = [Readers<Awaited<Gives>>] extends [(host: infer All) => void] ? Host & All : never

type ErrorIn<Outcome> =
  IsOpen<Outcome> extends true
    ? unknown
    : Outcome extends Left<infer E>
      ? E
      : Outcome extends Action<never, infer Own, unknown, infer Prepares>
        ? ErrorOf<Own> | ErrorOf<Prepares>
        : Extract<Outcome extends Right<infer A> ? A : Outcome, EarlyExit>

/**
 * All that the handlers of an action can fail with: each `Left`, each Effect's errors, and each `exit`, `failure` or `usageError` that they
 * return. What they throw has no type.
 *
 * @example
 * import { type ErrorOf, failure, handle } from 'fp-argparse/cli'
 *
 * const half = handle(P.command('half', P.argument('n', V.int)), (n) => (n % 2 ? failure('odd') : n / 2))
 * type Errors = ErrorOf<P.TypeOf<typeof half>>
 * // ^? Failure
 */
export type ErrorOf<Gives> = Gives extends unknown ? ErrorIn<Settled<Gives>> : never

type ResultIn<Outcome> =
  Outcome extends Left<unknown>
    ? never
    : Outcome extends Action<never, infer Own, unknown, unknown>
      ? ResultOf<Own>
      : Exclude<Outcome extends Right<infer A> ? A : Outcome, EarlyExit>

/**
 * All that the handlers of an action can succeed with.
 *
 * @example
 * import { failure, handle, type ResultOf } from 'fp-argparse/cli'
 *
 * const half = handle(P.command('half', P.argument('n', V.int)), async (n) => (n % 2 ? failure('odd') : n / 2))
 * type Result = ResultOf<P.TypeOf<typeof half>>
 * // ^? number
 */
export type ResultOf<Gives> = Gives extends unknown ? ResultIn<Settled<Gives>> : never

type RequiredKeys<A> = { [K in keyof A]-?: A extends Record<K, unknown> ? K : never }[keyof A]

type MissingGlobals<Gives> =
  Gives extends Action<infer Needs, unknown, unknown, unknown>
    ? [Needs] extends [never]
      ? 'two handlers need different types for one global'
      : `a handler needs the global '${RequiredKeys<Needs> & string}', which no dispatch gives`
    : never

/** An `Exit`, an error and a fiber are Effects too, but need no running. */
type UnrunEffects<Gives> = Gives extends { readonly _tag: string } | Error | { readonly await: unknown }
  ? never
  : [OutcomeOfEffect<Gives>] extends [never]
    ? never
    : 'a handler gives an Effect, which only toEffect, fromEffect or mainEffect can run'

type UnrunEffectsIn<Gives> =
  Gives extends Action<never, infer Own, unknown, infer Prepares>
    ? UnrunEffects<Awaited<Own> | Awaited<Prepares>>
    : UnrunEffects<Gives>

type MissingServices<Services, Has> = {
  [K in keyof Services & string]: K extends keyof Has
    ? Has extends Pick<Services, K>
      ? never
      : `a handler needs another type for the service '${K}'`
    : K extends RequiredKeys<Services>
      ? `a handler needs the service '${K}', which nothing provides`
      : never
}[keyof Services & string]

/** The template has the compiler spell the sentences out, where it would shorten their union to its name. */
type Refusing<Sentences, Otherwise> = [Sentences] extends [never] ? Otherwise : `${Sentences & string}`

/**
 * `unknown` if what a handler gives, or an action, has every global that it needs, and `Has` has every service. Otherwise
 * it is a sentence for each that is missing, which the compiler quotes in its error. An Effect is refused too, unless
 * `TakesEffects` is true.
 *
 * @example
 * import type { Host, Runnable } from 'fp-argparse/cli'
 * import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
 *
 * type Verdict = Runnable<ReaderTaskEither<{ db: string }, never, void>, Host & { db: string }>
 * // ^? unknown
 */
export type Runnable<Gives, Has = Host, TakesEffects = false> = Refusing<
  MissingGlobals<Awaited<Gives>> | (TakesEffects extends true ? never : UnrunEffectsIn<Awaited<Gives>>),
  [Has] extends [ServicesOf<Gives>]
    ? unknown
    : // Those who know Effect write `never` for an environment of nothing.
      [ServicesOf<Gives>] extends [never]
      ? unknown
      : Refusing<MissingServices<ServicesOf<Gives>, Has>, 'a handler needs an environment that the host is not'>
>
