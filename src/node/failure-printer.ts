// Turns a handler's failure into what a run prints.

import type { Stop } from '../outcome/stop.js'
import { formatFailure, framed, render } from '../report/index.js'
import type { Rendered } from '../report/render.js'
import { maskPasswords } from '../support/mask.js'
import { escapeControls } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import { resolveStyle } from '../text/style.js'
import { commandPathOf } from './command-path.js'
import { isEarlyExit, isFileFailure, isUsageError } from './exits/exits.js'
import { bareFailure, exitCodeOf } from './exits/failures.js'
import { failureTexts } from './failure-text.js'
import { maskedFailure } from './masked-failure.js'
import { withoutSecrets } from './printing.js'
import type { Session } from './session.js'
import { styleFor } from './style.js'

const textsOf = (error: unknown, trace: boolean, messages: AllMessages): ReadonlyArray<string> => {
  if (!isEarlyExit(error)) return failureTexts(error, trace, messages)
  if (error._tag !== 'FileFailure') return 'message' in error ? [error.message] : []
  const sentence = error.action === 'read' ? messages.cannotRead : messages.cannotWrite
  return [escapeControls(sentence(`'${error.path}'`, error.reason))]
}

const fileHintsOf = (error: unknown, { replaceAtomically, markedEncoding }: AllMessages): ReadonlyArray<string> => {
  if (!isFileFailure(error) || error.clue === undefined) return []
  return [error.clue === 'beingRead' ? replaceAtomically : markedEncoding(error.clue.toUpperCase())]
}

export const renderFailure = async (session: Session, error: unknown): Promise<Rendered> => {
  const { command, options } = session
  const style = styleFor(session, 'stderr')
  const resolved = resolveStyle(style)
  const mask = (text: string): string => maskPasswords(withoutSecrets(session, text))
  const texts = textsOf(error, options.trace === true, resolved.messages)
  const message = texts.map(mask).join('\n')
  const customized = (rendered: Rendered): Rendered | PromiseLike<Rendered> =>
    options.renderFailure
      ? options.renderFailure(maskedFailure(bareFailure(error), mask), { ...rendered, message })
      : rendered

  if (isUsageError(error)) {
    const path = commandPathOf(command, error)
    const lines = message.includes('\n') && { keepsLines: true }
    const stop: Stop = { _tag: 'Invalid', command, errors: [{ _tag: 'Rejected', reason: message, path, ...lines }] }
    // It is a stop too, and goes to only one of the program's two functions.
    return options.render ? options.render(stop, render(stop, style)) : customized(render(stop, style))
  }
  const errors = texts.map((text) => formatFailure(command, withoutSecrets(session, text), style))
  const hints = fileHintsOf(error, resolved.messages).map((hint) => framed('hint', command.name, hint, resolved))
  return customized({ stdout: '', stderr: [...errors, ...hints].join(''), exitCode: exitCodeOf(error) })
}
