// The text for whatever a handler throws or gives as a `Left`: its message, its causes, and the stack of a bug.

import type { AllMessages } from '../text/messages/index.js'
import { EFFECT_RUNTIME, fieldOf } from './exits/exits.js'
import { bareFailure, DEEPEST_CAUSE, isDefect } from './exits/failures.js'

/** The errors that the language and `assert` throw at mistakes in code. They go by name, to be known in any realm. */
const BUG = /^(Type|Reference|Range|Syntax|Eval|URI|Assertion)Error$/

const stringAt = (value: unknown, name: string): string => {
  const field = fieldOf(value, name)
  return typeof field === 'string' ? field : ''
}

/** `fetch` reports a network failure as a `TypeError`. */
const isBug = (error: unknown): boolean =>
  BUG.test(stringAt(error, 'name')) && !/^(fetch failed|terminated)$/.test(stringAt(error, 'message'))

/** `JSON.stringify` alone throws at a `bigint`, and writes an error as `{}`. */
const jsonWithErrors = (data: unknown): string =>
  JSON.stringify(data, (key, part: unknown) => {
    if (key.startsWith(EFFECT_RUNTIME)) return undefined
    return typeof part === 'bigint' ? String(part) : part instanceof Error ? part.message || part.name : part
  })

const NO_DATA = ['_tag', 'name', 'message', 'stack', 'cause']

/** An error with no message, as Effect's tagged ones often are, is shown as its name and its fields. */
const withoutMessage = (error: object): string => {
  const name = stringAt(error, '_tag') || stringAt(error, 'name')
  const fields = Object.entries(error).filter(([key]) => !NO_DATA.includes(key) && !key.startsWith(EFFECT_RUNTIME))
  return fields.length === 0 ? name : `${name}: ${jsonWithErrors(Object.fromEntries(fields))}`
}

const messageOf = (error: unknown): string => {
  if (typeof error !== 'object' || error === null) return String(error)
  try {
    const isError = error instanceof Error || stringAt(error, 'stack') !== ''
    return stringAt(error, 'message') || (isError ? withoutMessage(error) : jsonWithErrors(error)) || String(error)
  } catch {
    return stringAt(error, '_tag') || Object.prototype.toString.call(error)
  }
}

/** The stack repeats the message, which may itself have a line that looks like a frame. */
const framesOf = (error: unknown, stack: string): ReadonlyArray<string> =>
  stack
    .replace(stringAt(error, 'message'), '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line))

const ownLines = (error: unknown, withStack: boolean, stack: string): ReadonlyArray<string> => {
  const message = messageOf(error)
  if (!withStack && !isBug(error)) return [message]
  const name = stringAt(error, 'name')
  return [name === 'Error' || message.startsWith(name) ? message : `${name}: ${message}`, ...framesOf(error, stack)]
}

/** The errors inside an `AggregateError`, or the two that `using` joins when a block fails and so does its clean-up. */
const membersOf = (error: unknown): ReadonlyArray<unknown> => {
  if (stringAt(error, 'name') === 'SuppressedError') return [fieldOf(error, 'suppressed'), fieldOf(error, 'error')]
  const errors = fieldOf(error, 'errors')
  return Array.isArray(errors) && (error instanceof AggregateError || stringAt(error, 'name') === 'AggregateError')
    ? errors
    : []
}

/** One text for each error to report. An `AggregateError` with no message of its own stands for its members. */
export const failureTexts = (
  thrown: unknown,
  trace: boolean,
  { causedBy }: Pick<AllMessages, 'causedBy'>,
): ReadonlyArray<string> => {
  const textsOf = (failure: unknown, isTraced: boolean, outer: ReadonlyArray<unknown>, indent: string): string[] => {
    const error = bareFailure(failure)
    const withStack = isTraced || isDefect(failure)
    if (outer.includes(error) || outer.length > DEEPEST_CAUSE) return []
    const below = (inner: unknown, innerIndent: string): string[] =>
      textsOf(inner, withStack, [...outer, error], innerIndent)
    const members = membersOf(error)
    const cause = fieldOf(error, 'cause')
    const causes = (cause === undefined || cause === null ? [] : below(cause, indent)).map(
      (text) => `\n${indent}${causedBy(text)}`,
    )
    if (members.length > 0 && stringAt(error, 'message') === '' && causes.length === 0) {
      return members.flatMap((member) => below(member, indent))
    }
    const listed = members.flatMap((member) => below(member, `${indent}  `)).map((text) => `\n${indent}- ${text}`)
    const stack = stringAt(failure, 'stack') || stringAt(error, 'stack')
    return [ownLines(error, withStack, stack).join('\n') + listed.join('') + causes.join('')]
  }
  return textsOf(thrown, trace, [], '  ')
}
