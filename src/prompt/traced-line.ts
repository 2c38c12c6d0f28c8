// The input that the answers so far have made, and what the parser makes of it.

import type { Context } from '../description/context.js'
import type { Intent } from '../line/index.js'
import type { ParseError } from '../outcome/errors.js'
import { labelOf } from '../outline/naming.js'
import { isSecret } from '../outline/secrecy.js'
import type { Leaf } from '../outline/shape.js'
import type { Trace } from '../parse/index.js'
import { withEntry } from '../support/with-entry.js'

/** An answer that is no word on the line. It reaches the parser as a variable, or else as a key of the config. */
export interface SettingAnswer {
  readonly answer: Intent
  readonly place: { readonly variable: string } | { readonly keys: ReadonlyArray<string> }
}

/** A line with the trace of its parse. */
export interface TracedLine<A> extends Trace<A> {
  readonly argv: ReadonlyArray<string>
  readonly settings: ReadonlyArray<SettingAnswer>
}

/** An answer as a config file would hold it. */
export const dataOf = ({ leaf: { node }, words }: Intent): string | ReadonlyArray<string> =>
  'reader' in node && node.reader._tag === 'Value' ? (words[0] ?? '') : words

/** Deno may forbid listing the variables, so the others are not copied, but looked up as they are needed. */
const withVariable = (env: Context['env'] = {}, variable: string, text: string): Context['env'] => {
  const own = { [variable]: text }
  const holderOf = (name: string | symbol): object => (name === variable ? own : env)
  return new Proxy(own, {
    get: (_, name) => Reflect.get(holderOf(name), name),
    has: (_, name) => name in holderOf(name),
    ownKeys: () => [...new Set([variable, ...Object.keys(env)])],
    getOwnPropertyDescriptor: (_, name) => {
      const descriptor = Reflect.getOwnPropertyDescriptor(holderOf(name), name)
      return descriptor && { ...descriptor, configurable: true }
    },
  })
}

const withSetting = (context: Context, { answer, place }: SettingAnswer): Context =>
  'variable' in place
    ? { ...context, env: withVariable(context.env, place.variable, answer.words.join(' ')) }
    : { ...context, config: withEntry(context.config, place.keys, dataOf(answer)) }

export const contextWith = (context: Context, settings: ReadonlyArray<SettingAnswer>): Context =>
  settings.reduce(withSetting, context)

/** More options may choose another branch, where a leaf of the same name stands. But a secret has to stay one. */
export const identityByName = (leaf: Leaf): string => `${isSecret(leaf)} ${labelOf(leaf)}`

export const canBeAskedFor = ({ _tag }: ParseError): boolean =>
  _tag === 'Missing' || _tag === 'MissingChoice' || _tag === 'TooFew'

/** A line's errors. It is `undefined` where the parse stopped for another reason, such as help. */
export const errorsOf = ({ result }: Trace<unknown>): ReadonlyArray<ParseError> | undefined =>
  result._tag === 'Right' ? [] : result.left._tag === 'Invalid' ? result.left.errors : undefined

/** Whether a line has no fault but what it lacks. The errors leave out a bad word of a list that is too short. */
export const onlyLacks = (line: TracedLine<unknown>): boolean =>
  errorsOf(line)?.every(canBeAskedFor) === true &&
  line.entries.every((entry) => entry._tag !== 'Read' || entry.isValid || entry.leaf.node._tag === 'Subcommands')
