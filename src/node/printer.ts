// Turns stops, warnings and a handler's failures into what a run prints.

import { type Either, left } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import type { Warning } from '../outcome/errors.js'
import type { Stop } from '../outcome/stop.js'
import type { Parsed } from '../parse/parse.js'
import { formatFailure, formatWarnings, framed, render } from '../report/index.js'
import type { Rendered } from '../report/render.js'
import { castTo } from '../support/cast.js'
import { maskPasswords } from '../support/mask.js'
import { escapeControls } from '../text/escape-terminal.js'
import { type AllMessages, english } from '../text/messages/index.js'
import { resolveStyle, withReplacements } from '../text/style.js'
import { takeBlamed } from './blame.js'
import { pathOfAction } from './command-path.js'
import { failureTexts } from './failure-text.js'
import { maskedFailure } from './masked-failure.js'
import { exitCodeOf, withoutSecrets } from './plain-failure.js'
import type { Session } from './session.js'
import { type Exit, isEarlyExit, type UsageError } from './system/exits.js'
import { isDefect } from './system/failures.js'
import { canPrompt, styleFor, terminalOf } from './system/terminal.js'

export { finished } from '../parse/index.js'

const pathOf = (root: Command<unknown>, error: UsageError): ReadonlyArray<string> => {
  const action = takeBlamed(error)
  if (error.path.length > 0) return error.path
  return action ? pathOfAction(root, action) : [root.name]
}

/** Asks for what is missing from the line, if the program and the terminal allow it. Otherwise it gives the stop back. */
export const ask = async (
  { command, context, host, options }: Session,
  stop: Stop,
): Promise<Either<Stop | Exit, Parsed<unknown>>> => {
  if (stop._tag !== 'Invalid' || !options.prompt || !canPrompt(host)) return left(stop)
  const { promptForMissing } = await options.prompt()
  return promptForMissing(command, context, styleFor(host, host.stderr, options.style), terminalOf(host))(host.argv)
}

const messagesOf = ({ options }: Session): AllMessages => castTo(withReplacements(english, options.style?.messages))

const withheldLines = (session: Session): string => {
  if (session.withheld.size === 0) return ''
  const style = resolveStyle(styleFor(session.host, session.host.stderr, session.options.style))
  const variables = [...session.withheld]
  session.withheld.clear()
  return framed('warning', session.command.name, style.messages.withheldVariables(variables), style)
}

export const renderStop = async (session: Session, stop: Stop): Promise<Rendered> => {
  const { host, options } = session
  const stream = stop._tag === 'Help' || stop._tag === 'Version' ? host.stdout : host.stderr
  const plain = render(stop, styleFor(host, stream, options.style))
  const rendered = stop._tag === 'Invalid' ? { ...plain, stderr: plain.stderr + withheldLines(session) } : plain
  return options.render ? options.render(stop, rendered) : rendered
}

const masked = ({ secrets }: Session, text: string): string => maskPasswords(withoutSecrets(text, secrets))

const stopOfUsageError = (session: Session, error: UsageError): Stop => {
  const { command } = session
  const reason = masked(session, error.message)
  const path = pathOf(command, error)
  const errors = [{ _tag: 'Rejected', reason, path, ...(reason.includes('\n') && { keepsLines: true }) }] as const
  return { _tag: 'Invalid', command, errors }
}

const textsOf = (session: Session, error: unknown): ReadonlyArray<string> => {
  const messages = messagesOf(session)
  if (!isEarlyExit(error)) return failureTexts(error, session.options.trace === true, messages)
  if (error._tag !== 'FileFailure') return 'message' in error ? [error.message] : []
  const sentence = error.action === 'read' ? messages.cannotRead : messages.cannotWrite
  return [escapeControls(sentence(`'${error.path}'`, error.reason))]
}

const fileHintsOf = (session: Session, error: unknown): ReadonlyArray<string> => {
  if (!isEarlyExit(error) || error._tag !== 'FileFailure' || error.clue === undefined) return []
  const { replaceAtomically, markedEncoding } = messagesOf(session)
  return [error.clue === 'beingRead' ? replaceAtomically : markedEncoding(error.clue.toUpperCase())]
}

const asWeRender = (session: Session, error: unknown): Rendered => {
  const { command, host, options, secrets } = session
  const style = styleFor(host, host.stderr, options.style)
  if (isEarlyExit(error) && error._tag === 'UsageError') return render(stopOfUsageError(session, error), style)
  const lines = textsOf(session, error).map((text) => formatFailure(command, withoutSecrets(text, secrets), style))
  const hints = fileHintsOf(session, error).map((hint) => framed('hint', command.name, hint, resolveStyle(style)))
  return { stdout: '', stderr: [...lines, ...hints].join(''), exitCode: exitCodeOf(error) }
}

export const renderFailure = async (session: Session, error: unknown): Promise<Rendered> => {
  const { options } = session
  // A usage error is a stop too, and is rendered only once.
  if (isEarlyExit(error) && error._tag === 'UsageError' && options.render) {
    return renderStop(session, stopOfUsageError(session, error))
  }
  const rendered = asWeRender(session, error)
  if (!options.renderFailure) return rendered
  const mask = (text: string): string => masked(session, text)
  const message = textsOf(session, error).map(mask).join('\n')
  return options.renderFailure(maskedFailure(isDefect(error) ? error.defect : error, mask), { ...rendered, message })
}

export const renderWarnings = (session: Session, warnings: ReadonlyArray<Warning>): string =>
  formatWarnings(session.command, warnings, styleFor(session.host, session.host.stderr, session.options.style)) +
  withheldLines(session)
