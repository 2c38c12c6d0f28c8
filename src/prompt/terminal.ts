// Asks the questions on a terminal.

import { type Either, right } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import type { Stop } from '../outcome/stop.js'
import type { Parsed } from '../parse/parse.js'
import { quote } from '../text/escape-terminal.js'
import { type ResolvedStyle, resolveStyle, type Style } from '../text/style.js'
import { askForMissing, type Interrupted } from './ask-for-missing.js'
import type { Question, Reply, Terminal } from './questions.js'
import { afterKeyInMenu, afterKeyInText, type Draft, type Item } from './terminal-editing.js'
import { closedFrame, closingText, type Frame, type Look, openFrame, redrawing } from './terminal-frames.js'
import { type Keyboard, keyboardOf } from './terminal-keys.js'
import { openStreams, type Streams } from './terminal-streams.js'

/** What all the questions of one line are asked with. */
interface Screen extends Streams {
  readonly keyboard: Keyboard
  readonly style: ResolvedStyle
}

const lookOf = ({ size, style, isDumb }: Screen): Look => ({ ...size(), style, isDumb })

/** A question of yes or no is a menu of two. Like any other, it waits for Enter, so no key of it reaches the next. */
const menuItemsOf = (question: Question, { messages }: ResolvedStyle): ReadonlyArray<Item> => {
  if (question._tag !== 'YesNo') return question._tag === 'Menu' ? question.items : []
  return [
    { value: messages.answerYes, alias: 'yes' },
    { value: messages.answerNo, alias: 'no' },
  ]
}

const askOnScreen = async (screen: Screen, question: Question): Promise<Reply> => {
  const { keyboard, write } = screen
  const isText = question._tag === 'Text'
  const items = menuItemsOf(question, screen.style)
  const blank: Draft = { before: '', after: '', picked: question._tag === 'YesNo' ? 1 : 0 }
  let draft = blank
  let shown: Frame | undefined
  const draw = (frame: Frame): void => {
    write(redrawing(shown, frame, lookOf(screen)))
    shown = frame
  }
  const leave = (answer: string): void => {
    draw(closedFrame(question, answer, lookOf(screen)))
    write('\n')
    shown = undefined
  }

  if (question.error !== '') write(`${question.error}\n`)
  for (;;) {
    if (!shown || !keyboard.hasKeys()) draw(openFrame(question, items, draft, lookOf(screen)))
    const key = await keyboard.next(isText)
    const typed = draft.before + draft.after
    const answer = isText ? typed : items[draft.picked]?.value
    if (key.name === 'interrupt' || key.name === 'endOfInput' || (key.name === 'ctrlD' && typed === '')) {
      leave('')
      return { _tag: key.name === 'interrupt' ? 'Interrupted' : 'EndOfInput' }
    }
    if (key.name === 'enter' && answer !== undefined) {
      leave(answer)
      return question._tag === 'YesNo' ? draft.picked === 0 : answer
    }
    if (key.name === 'enter') {
      leave(typed)
      write(`${screen.style.messages.answerNotOffered(quote(typed))}\n`)
      draft = blank
    } else if (key.name === 'suspend') {
      leave('')
      screen.suspend()
    } else draft = isText ? afterKeyInText(draft, key) : afterKeyInMenu(draft, key, items, blank.picked)
  }
}

const openScreen = (terminal: Terminal | undefined, style: Style | undefined): Screen | undefined => {
  const streams = openStreams(terminal)
  return streams && { ...streams, keyboard: keyboardOf(streams), style: resolveStyle(style) }
}

/**
 * Parses a line, and asks for whatever it lacks, on the process's terminal or on a host's. `main` calls this when it is
 * given `prompt: () => import('fp-argparse/prompt')`. The questions go to standard error, and after them the line that would
 * have done the same. Unless standard input and standard error are terminals, nothing is asked.
 *
 * @example
 * import { promptForMissing } from 'fp-argparse/prompt'
 *
 * const greet = P.command('greet', P.argument('name', V.string))
 * await promptForMissing(greet)(['Ada']) // => E.right({ value: 'Ada', warnings: [] })
 */
export const promptForMissing =
  <A>(command: Command<A>, context?: Context, style?: Style, terminal?: Terminal) =>
  async (argv: ReadonlyArray<string>): Promise<Either<Stop | Interrupted, Parsed<A>>> => {
    let screen: Screen | undefined
    const ask = (question: Question): Reply | Promise<Reply> => {
      screen ??= openScreen(terminal, style)
      return screen ? askOnScreen(screen, question) : { _tag: 'EndOfInput' }
    }
    const result = await askForMissing(command, ask, context, style)(argv).finally(() => screen?.close())
    if (result._tag === 'Left' && result.left._tag === 'Exit') terminal?.onInterrupt?.()
    if (result._tag === 'Left') return result
    const { value, warnings, commandLine, notes } = result.right
    screen?.write(closingText(commandLine, notes, lookOf(screen)))
    return right({ value, warnings })
  }
