// Tells the user what is wrong with a line, or doubtful about it.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { Stop } from '../outcome/stop.js'
import { finished } from '../parse/index.js'
import type { Outcome, Parsed } from '../parse/outcome.js'
import { formatWarnings, framed, render } from '../report/index.js'
import type { Rendered } from '../report/render.js'
import { resolveStyle } from '../text/style.js'
import { type Exit, exit } from './exits/exits.js'
import { print } from './printing.js'
import type { Session } from './session.js'
import { isOn, styleFor } from './style.js'
import { type Host, readableEnv } from './system/host.js'
import { terminalOf } from './system/terminal.js'

/** Whether a person is there to answer. CI services set `CI`, and some of them run their jobs on a terminal. */
const canPrompt = (host: Host): boolean =>
  !isOn(readableEnv(host).CI) && host.stderr.isTerminal && host.stdin.isTerminal === true

/** Asks for what is missing from the line, if the program and the terminal allow it. Otherwise it gives the stop back. */
const offerPrompts = async (session: Session, stop: Stop): Promise<Either<Stop | Exit, Parsed<unknown>>> => {
  const { command, context, host, options } = session
  if (stop._tag !== 'Invalid' || !options.prompt || !canPrompt(host)) return left(stop)
  const { promptForMissing } = await options.prompt()
  return promptForMissing(command, context, styleFor(session, 'stderr'), terminalOf(host))(host.argv)
}

const withheldLines = (session: Session): string => {
  if (session.withheld.size === 0) return ''
  const style = resolveStyle(styleFor(session, 'stderr'))
  return framed('warning', session.command.name, style.messages.withheldVariables([...session.withheld]), style)
}

const renderStop = (session: Session, stop: Stop): Rendered | PromiseLike<Rendered> => {
  const { options } = session
  const plain = render(stop, styleFor(session, stop._tag === 'Help' || stop._tag === 'Version' ? 'stdout' : 'stderr'))
  const rendered = stop._tag === 'Invalid' ? { ...plain, stderr: plain.stderr + withheldLines(session) } : plain
  return options.render ? options.render(stop, rendered) : rendered
}

/** Prints a line's stop, unless answers to prompts make it good. Of a good line it prints the warnings, and gives the value. */
export const reportLine = async (session: Session, outcome: Outcome<unknown>): Promise<Either<Exit, unknown>> => {
  const result = finished(outcome)
  const line = result._tag === 'Left' ? await offerPrompts(session, result.left) : result
  if (line._tag === 'Left') {
    const stop = line.left
    return left(stop._tag === 'Exit' ? exit(stop.exitCode) : await print(session, await renderStop(session, stop)))
  }
  const stderr =
    formatWarnings(session.command, line.right.warnings, styleFor(session, 'stderr')) + withheldLines(session)
  await print(session, { stdout: '', stderr, exitCode: 0 })
  return right(line.right.value)
}
