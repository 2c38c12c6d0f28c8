import { left, right } from 'fp-ts/lib/Either.js'
import type { Value } from '../description/value.js'
import { refine, tryCatch } from './custom.js'

type Outcome<A> =
  { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<{ readonly message: string }> }

/** The part of a Standard Schema that `schema` uses. */
export interface StandardSchema<A> {
  readonly '~standard': { readonly validate: (input: unknown) => Outcome<A> | Promise<Outcome<A>> }
}

/** Reads a word with any synchronous Standard Schema: Zod, Valibot, Effect Schema and others. */
export const schema = <A>(standard: StandardSchema<A>, name = 'value'): Value<A> =>
  refine(
    tryCatch(name, (word) => standard['~standard'].validate(word)),
    (outcome, word) => {
      if ('then' in outcome) {
        // Nobody will await it, and an unhandled rejection would end the process.
        outcome.then(undefined, () => {})
        return left({ _tag: 'AsyncSchema', word })
      }
      if (outcome.issues === undefined) return right(outcome.value)
      const expected = outcome.issues.map(({ message }) => message).join('; ')
      return left({ _tag: 'Malformed', word, type: name, expected })
    },
  )
