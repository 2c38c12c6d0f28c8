// What the prompts ask and are told, as plain data. A terminal shows these questions, and so can a test or a form.

import type { Candidate } from '../description/value.js'

/**
 * One question for the user. Its texts are safe to print, since their control characters are escaped.
 *
 * - `Text` is answered with a string, which is not to be shown if `isSecret` is true.
 * - `Menu` is answered with the `value` of one of its items.
 * - `YesNo` is answered with a boolean.
 *
 * @example
 * import { askForMissing, type Question } from 'fp-argparse/prompt'
 *
 * const asked: Question[] = []
 * await askForMissing(P.command('serve', P.option('--port', V.port)), (question) => (asked.push(question), '80'))([])
 * asked // => [{ _tag: 'Text', name: '--port', help: '', error: '', isSecret: false }]
 */
export type Question = {
  /** What is asked for, such as `--port`. */
  readonly name: string
  /** Its help, or `''`. */
  readonly help: string
  /** The lines that say what was wrong with the last answer, or `''`. */
  readonly error: string
} & QuestionKind

export type QuestionKind =
  | { readonly _tag: 'Text'; readonly isSecret: boolean }
  | { readonly _tag: 'Menu'; readonly items: ReadonlyArray<Candidate> }
  | { readonly _tag: 'YesNo' }

/**
 * The answer to a `Question`. The user may also press Ctrl-C, which is `Interrupted`, or end the input.
 *
 * @example
 * import { askForMissing, type Reply } from 'fp-argparse/prompt'
 *
 * const reply: Reply = { _tag: 'EndOfInput' }
 * E.isLeft(await askForMissing(P.command('serve', P.option('--port', V.port)), () => reply)([])) // => true
 */
export type Reply = string | boolean | { readonly _tag: 'Interrupted' | 'EndOfInput' }

/**
 * Puts one question to the user, for `askForMissing`.
 *
 * @example
 * import { type Ask, askForMissing } from 'fp-argparse/prompt'
 *
 * const agreeable: Ask = (question) => (question._tag === 'YesNo' ? true : { _tag: 'EndOfInput' })
 * E.isRight(await askForMissing(P.command('diff', P.toggle('--color')), agreeable)([])) // => true
 */
export type Ask = (question: Question) => Reply | PromiseLike<Reply>

/**
 * The part of a `Host` that questions are asked on. Its input is read as key presses, so whoever supplies it has to turn
 * off the terminal's own echo and line editing.
 *
 * @example
 * import type { Terminal } from 'fp-argparse/prompt'
 * import { fakeHost } from 'fp-argparse/testing'
 *
 * const terminal: Terminal = fakeHost()
 * terminal.stderr.isTerminal // => false
 */
export interface Terminal {
  readonly stdin: AsyncIterable<Uint8Array> & {
    readonly isTerminal?: boolean | undefined
    readonly isOfProcess?: boolean | undefined
  }
  readonly stderr: {
    readonly write: (chunk: string | Uint8Array) => Promise<boolean>
    readonly isTerminal: boolean
    readonly columns: number | undefined
  }
  /** It understands no escape codes, as `TERM=dumb` says. */
  readonly isDumb?: boolean | undefined
  /** Called after Ctrl-C, once the terminal is restored. `main` ends the program there, as the key usually would. */
  readonly onInterrupt?: (() => void) | undefined
}
