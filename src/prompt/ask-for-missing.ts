// The loop: parse, ask for the first thing that is missing, add the answer to the line, and parse again.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { isNonEmpty } from 'fp-ts/lib/ReadonlyArray.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { Intent } from '../line/index.js'
import type { Stop } from '../outcome/stop.js'
import { outlineAt } from '../outline/outline.js'
import { leavesOf } from '../outline/shape.js'
import { trace } from '../parse/index.js'
import type { Parsed } from '../parse/parse.js'
import { memoized } from '../support/collections.js'
import type { Style } from '../text/style.js'
import { withAnswers } from './add-answers.js'
import { closingOf } from './closing-line.js'
import { type Conversation, conversationOf, Ended } from './conversation.js'
import { askFor } from './interview.js'
import { isUnderRule, type Need, needsIn, readsIn, readsUnder } from './needs.js'
import type { Ask } from './questions.js'
import { canBeAskedFor, errorsOf, onlyLacks, type TracedLine } from './traced-line.js'
import { errorLinesOf, questionNameOf } from './wording.js'

/**
 * The value of a line that questions have completed.
 *
 * @example
 * import { type Answered, askForMissing } from 'fp-argparse/prompt'
 *
 * const answered: Answered<number> = { value: 80, warnings: [], commandLine: 'serve --port 80', notes: [] }
 * await askForMissing(P.command('serve', P.option('--port', V.port)), () => '80')([]) // => E.right(answered)
 */
export interface Answered<A> extends Parsed<A> {
  /** The line that would have done the same, without its secrets and quoted for a POSIX shell. */
  readonly commandLine: string
  /** Sentences on what that line leaves out. */
  readonly notes: ReadonlyArray<string>
}

/**
 * The user pressed Ctrl-C at a question. The program is to end with this code, which is 130, and print nothing.
 *
 * @example
 * import { askForMissing, type Interrupted } from 'fp-argparse/prompt'
 *
 * const interrupted: Interrupted = { _tag: 'Exit', exitCode: 130 }
 * const serve = P.command('serve', P.option('--port', V.port))
 * await askForMissing(serve, () => ({ _tag: 'Interrupted' }))([]) // => E.left(interrupted)
 */
export interface Interrupted {
  readonly _tag: 'Exit'
  readonly exitCode: number
}

/** Answers that were added to a line together. */
interface Turn<A> {
  readonly before: TracedLine<A>
  readonly answers: ReadonlyArray<Intent>
  readonly after: TracedLine<A>
}

/** Some needs can be met by no line at all, so answers that can't be placed are not asked for without end. */
const MOST_TRIES = 3

const needsPositional = ({ shape }: Need): boolean => leavesOf(shape).some(({ node }) => node._tag === 'Argument')

/** A typed round would hide the rounds that a variable or a config gave, so none can be added to them. */
const canBeMet = (need: Need, { entries }: TracedLine<unknown>): boolean =>
  need.found === 0 || readsUnder(need.shape, need, readsIn(entries)).every(({ source }) => source._tag === 'Argv')

/**
 * Asks for the first thing that a line lacks, and adds it. Words are dealt by their count, so those of `SOURCE... TARGET`
 * are read as they were meant only once `TARGET` is there too. In such a case the next needs join the turn.
 */
const askOneTurn = async <A>(
  before: TracedLine<A>,
  command: Command<A>,
  conversation: Conversation,
): Promise<Turn<A>> => {
  const needs = needsIn(before.entries, conversation.context)
  if (!isNonEmpty(needs) || !needs.every((need) => canBeMet(need, before))) throw new Ended()
  for (let tries = 1; ; tries++) {
    let answers: ReadonlyArray<Intent> = []
    for (const [index, need] of needs.entries()) {
      answers = [...answers, ...(await askFor(need, conversation))]
      const after = answers.length > 0 ? withAnswers(answers, before, command, conversation.context) : undefined
      if (after) return { before, answers, after }
      if (!needsPositional(needs[0]) || !needs.slice(index + 1).some(needsPositional)) break
    }
    // Other words may fare better, but with no words there is nothing else to answer.
    const worded = answers.filter(({ words }) => words.length > 0)
    if (worded.length === 0 || tries === MOST_TRIES) throw new Ended()
    const { outline } = needs[0]
    const names = [...new Set(worded.map((answer) => questionNameOf(answer.leaf, answer.outline)))]
    const reason = conversation.plain.messages.answerMisread(names.join(', '))
    conversation.complain(errorLinesOf([{ _tag: 'Rejected', reason, path: outline.path }], outline, conversation))
  }
}

const feedsRule = ({ answers }: Turn<unknown>): boolean =>
  answers.some(({ leaf, outline }) => isUnderRule(leaf, outline))

/**
 * Asks until the line lacks nothing. When a rule across values refuses, the last turn is asked again. When it refuses
 * twice running, an earlier answer may be at fault, so the questions start again from the first that any rule sees.
 */
const completed = async <A>(
  start: TracedLine<A>,
  command: Command<A>,
  conversation: Conversation,
): Promise<TracedLine<A>> => {
  const turns: Turn<A>[] = []
  let wasRefused = false
  let line = start
  while (line.result._tag === 'Left' && needsIn(line.entries, conversation.context).length > 0) {
    const turn = await askOneTurn(line, command, conversation)
    turns.push(turn)
    const refusals = errorsOf(turn.after)?.filter((error) => !canBeAskedFor(error)) ?? []
    if (!isNonEmpty(refusals)) {
      line = turn.after
      wasRefused = false
      continue
    }
    const first = turns.findIndex(feedsRule)
    // A fault that no answer can mend was hidden behind what the line lacked.
    if (first < 0 || refusals.some(({ _tag }) => _tag !== 'Rejected')) return turn.after
    conversation.complain(errorLinesOf(refusals, outlineAt(command, refusals[0].path), conversation))
    const [undone] = turns.splice(wasRefused ? first : -1)
    line = undone?.before ?? start
    wasRefused = !wasRefused
  }
  return line
}

/** The line is parsed after each answer, and a pipe such as `<(...)` can be read only once. */
const readingOnce = (context: Context): Context => {
  const { readFile } = context
  return readFile ? { ...context, readFile: memoized(readFile) } : context
}

/**
 * Parses a line, and asks through `ask` for whatever it lacks. This is all the logic of prompts with no terminal, for a
 * test or for questions of your own. Nothing is asked if the line has any other fault. That gives the line's `Stop`, and
 * so does the end of input.
 *
 * @example
 * import { askForMissing } from 'fp-argparse/prompt'
 *
 * const serve = P.command('serve', P.option('--port', V.port))
 * const result = await askForMissing(serve, () => '80')([])
 * result // => E.right({ value: 80, warnings: [], commandLine: 'serve --port 80', notes: [] })
 */
export const askForMissing =
  <A>(command: Command<A>, ask: Ask, context: Context = {}, style?: Style) =>
  async (argv: ReadonlyArray<string>): Promise<Either<Stop | Interrupted, Answered<A>>> => {
    const conversation = conversationOf(ask, readingOnce(context), style)
    let line: TracedLine<A> = { ...trace(command, argv, conversation.context), argv, settings: [] }
    try {
      if (onlyLacks(line)) line = await completed(line, command, conversation)
    } catch (thrown) {
      if (!(thrown instanceof Ended)) throw thrown
      if (thrown.byInterrupt) return left({ _tag: 'Exit', exitCode: 130 })
    }
    const { result } = line
    return result._tag === 'Left' ? result : right({ ...result.right, ...closingOf(line, command, conversation) })
  }
