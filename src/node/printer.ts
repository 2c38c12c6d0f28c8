// Turns stops, warnings and a handler's failures into what a run prints.

import { type Either, left } from 'fp-ts/lib/Either.js'
import type { Command } from '../description/command.js'
import type { Warning } from '../outcome/errors.js'
import type { Stop } from '../outcome/stop.js'
import type { Parsed } from '../parse/parse.js'
import { formatFailure, formatWarnings, framed, render } from '../report/index.js'
import type { Rendered } from '../report/render.js'
import { castTo } from '../support/cast.js'
import { maskUrlPasswords } from '../support/mask.js'
import { escapeControls } from '../text/escape-terminal.js'
import { type AllMessages, english } from '../text/messages/index.js'
import { resolveStyle, withReplacements } from '../text/style.js'
import { pathOfAction } from './command-path.js'
import { failureTexts, withoutSecrets } from './failure-text.js'
import type { UsageErrorOfAction } from './results.js'
import type { Session } from './session.js'
import { type Exit, isEarlyExit } from './system/exits.js'
import { canPrompt, styleFor, terminalOf } from './system/terminal.js'

const pathOf = (root: Command<unknown>, { path, action }: UsageErrorOfAction): ReadonlyArray<string> => {
  if (path.length > 0) return path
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

const failed = ({ command, host, options, secrets }: Session, texts: ReadonlyArray<string>, exitCode = 1): Rendered => {
  const style = styleFor(host, host.stderr, options.style)
  return {
    stdout: '',
    stderr: texts.map((text) => formatFailure(command, withoutSecrets(text, secrets), style)).join(''),
    exitCode,
  }
}

export const renderFailure = async (session: Session, error: unknown): Promise<Rendered> => {
  const { command, options } = session
  const messages = messagesOf(session)
  if (!isEarlyExit(error)) return failed(session, failureTexts(error, options.trace === true, messages))
  switch (error._tag) {
    case 'Exit':
      return failed(session, [], error.exitCode)
    case 'Failure':
      return failed(session, [error.message], error.exitCode)
    case 'FileFailure': {
      const sentence = error.action === 'read' ? messages.cannotRead : messages.cannotWrite
      return failed(session, [escapeControls(sentence(`'${error.path}'`, error.reason))])
    }
    case 'UsageError': {
      const path = pathOf(command, error)
      const reason = maskUrlPasswords(withoutSecrets(error.message, session.secrets))
      const errors = [{ _tag: 'Rejected', reason, path, ...(reason.includes('\n') && { keepsLines: true }) }] as const
      return renderStop(session, { _tag: 'Invalid', command, errors })
    }
  }
}

export const renderWarnings = (session: Session, warnings: ReadonlyArray<Warning>): string =>
  formatWarnings(session.command, warnings, styleFor(session.host, session.host.stderr, session.options.style)) +
  withheldLines(session)
