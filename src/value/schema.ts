// Reads a word with a schema from a validation library.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { builtIn } from '../description/built-in.js'
import type { Candidate, Refusal, Value } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'
import { castTo } from '../support/cast.js'
import { reasonOf } from '../support/conversions.js'
import { checkItems, refine, tryCatch } from './custom.js'

interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: unknown }> | undefined
}

type Outcome<A> = { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<Issue> }

/**
 * The part of a Standard Schema that `schema` uses. Zod, Valibot, ArkType and Effect Schema all have it.
 *
 * @example
 * const length: V.StandardSchema<number> = { '~standard': { validate: (word) => ({ value: String(word).length }) } }
 * V.schema(length).read('four', {}) // => E.right(4)
 */
export interface StandardSchema<A> {
  readonly '~standard': { readonly validate: (input: unknown) => Outcome<A> | Promise<Outcome<A>> }
}

/** What Zod's schemas have besides: `_zod` from version 4, and `safeParse` in version 3. */
interface ZodSchema<A> {
  readonly '~standard': { readonly vendor?: string }
  readonly _zod?: {
    readonly run?: (input: ZodPayload<unknown>, how: { async: true }) => ZodPayload<A> | Promise<never>
  }
  readonly safeParse?: (input: unknown) => ZodResult<A>
}

type ZodResult<A> =
  | { readonly success: true; readonly data: A }
  | { readonly success: false; readonly error: { readonly issues: ReadonlyArray<Issue> } }

interface ZodPayload<A> {
  readonly value: A
  readonly issues: ReadonlyArray<unknown>
}

const isPromise = (outcome: object): outcome is PromiseLike<unknown> => 'then' in outcome

/** Nobody will await the promise, and an unhandled rejection would end the process. */
const abandon = (promise: PromiseLike<unknown>): undefined => void promise.then(undefined, () => {})

/** What Zod 3 throws when a synchronous parse meets an async check. */
const ZOD_3_ASYNC = /^Synchronous parse encountered promise|encountered during synchronous parse operation/

const outcomeOfZod3 = <A>(safeParse: (word: string) => ZodResult<A>, word: string): Outcome<A> | undefined => {
  try {
    const result = safeParse(word)
    return result.success ? { value: result.data } : { issues: result.error.issues }
  } catch (error) {
    if (ZOD_3_ASYNC.test(reasonOf(error))) return undefined
    throw error
  }
}

/**
 * Validates a word. It gives `undefined` if the schema is async, and throws what a check throws.
 *
 * Zod's own `validate` can't tell us which of those happened: it gives a promise for both. It also tries an async check
 * synchronously first, and then drops that promise, rejected or not. Zod 3 even takes a schema to be async for good,
 * once a check has thrown a message with "encountered" in it. So Zod is asked in other ways.
 */
const verdictOn = <A>(standard: StandardSchema<A>, word: string): Outcome<A> | undefined => {
  const zod = castTo<ZodSchema<A>>(standard)
  const isZod = zod['~standard'].vendor === 'zod'
  if (isZod && !zod._zod && zod.safeParse) return outcomeOfZod3(zod.safeParse.bind(zod), word)
  const payload = isZod ? zod._zod?.run?.({ value: word, issues: [] }, { async: true }) : undefined
  if (payload && isPromise(payload)) return abandon(payload)
  if (payload?.issues.length === 0) return { value: payload.value }

  const outcome = standard['~standard'].validate(word)
  return isPromise(outcome) ? abandon(outcome) : outcome
}

/** An issue with the field that it is about, as in `servers.0.port: expected a number`. */
const issueText = ({ message, path }: Issue): string => {
  const keys = Array.from(path ?? [], (step) => String(typeof step === 'object' ? step.key : step))
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message
}

/**
 * What a `schema` can't find out from its schema.
 *
 * @example
 * import { z } from 'zod'
 *
 * const Level = z.enum(['low', 'high'])
 * const info: V.SchemaInfo = { name: 'level', choices: Level.options }
 * P.formatUsage(P.command('fan', P.option('--level', V.schema(Level, info)))).includes('{low,high}') // => true
 */
export interface SchemaInfo {
  /** What errors and help call such a word. */
  readonly name?: string | undefined
  /** The words that it takes, for help, errors, completion and generated lines. The schema still judges each word. */
  readonly choices?: ReadonlyArray<string | Candidate> | undefined
}

/**
 * Reads a word with any synchronous Standard Schema: Zod, Valibot, Effect Schema and others. The schema gets the word as a
 * string, and a check that throws makes the word invalid. A string as `info` is its `name`.
 *
 * @example
 * import { z } from 'zod'
 *
 * const mail = P.command('mail', P.argument('to', V.schema(z.email(), 'email')))
 * P.parse(mail)(['a@example.com']) // => E.right('a@example.com')
 */
export const schema = <A>(standard: StandardSchema<A>, info: string | SchemaInfo = {}): Value<A> => {
  const isSchema = typeof standard?.['~standard']?.validate === 'function'
  if (!isSchema) refuseType('V.schema()', 'a Standard Schema, such as one from Zod or Valibot', standard)
  if (Array.isArray(info)) refuseType('V.schema()', "a name, or a record such as { choices: ['a', 'b'] }", info)
  const { name = 'value', choices: given }: SchemaInfo = typeof info === 'string' ? { name: info } : info
  if (given !== undefined) checkItems(given, 'V.schema()', 'an array of words as choices')
  const choices = given && Array.from(given, (each) => (typeof each === 'object' ? each : { value: String(each) }))
  const words = choices?.map(({ value }) => value)
  const { read } = refine(
    tryCatch(name, (word) => verdictOn(standard, word)),
    (outcome, word): Either<Refusal, A> => {
      if (outcome === undefined) return left({ _tag: 'AsyncSchema', word })
      if (!outcome.issues) return right(outcome.value)
      if (words && !words.includes(word)) return left({ _tag: 'NotAChoice', word, choices: words })
      return left({ _tag: 'Malformed', word, type: name, expected: Array.from(outcome.issues, issueText).join('; ') })
    },
  )
  return builtIn({ facts: { kind: 'Schema' }, name, choices, read })
}
