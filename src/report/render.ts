// Turns a stop into what a program prints, and the code that it exits with.

import type { Command } from '../description/command.js'
import { progOf, requestedText } from '../help/index.js'
import type { Warning } from '../outcome/errors.js'
import type { Problem } from '../outcome/problems.js'
import type { Misdefined, Stop } from '../outcome/stop.js'
import { outlineAt } from '../outline/outline.js'
import { castTo } from '../support/cast.js'
import { maskPasswords } from '../support/mask.js'
import { echoLines, quote } from '../text/escape-terminal.js'
import type { ProblemMessages } from '../text/messages/problems.js'
import { resolveStyle, type Style } from '../text/style.js'
import { framed } from './frames.js'
import { invalidText } from './invalid.js'
import { screenfulOf } from './screenful.js'
import { sentenceOf } from './sentences.js'

/**
 * What a program should print for a `Stop`, and the code that it should exit with. `render` makes one.
 *
 * @example
 * const result = P.parse(P.command('tool', P.version('-V', '1.0')))(['-V'])
 * E.isLeft(result) && P.render(result.left) // => { stdout: '1.0\n', stderr: '', exitCode: 0 }
 */
export interface Rendered {
  readonly stdout: string
  readonly stderr: string
  readonly exitCode: number
}

/**
 * A sentence that says what is wrong with a description, and how to mend it. `check` finds such problems.
 *
 * @example
 * const text = P.formatProblem({ _tag: 'NegatedToggle', path: ['diff'], name: '--no-color' })
 * text // => "the toggle '--no-color' is already negative; name it without --no-"
 */
export const formatProblem = (problem: Problem, style?: Style): string => {
  const { messages } = resolveStyle(style)
  const { _tag, name, errors = [] } = problem
  // Each kind's message has the kind's name, with a small first letter.
  const text = messages[castTo<keyof ProblemMessages>(_tag.charAt(0).toLowerCase() + _tag.slice(1))](quote(name))
  return errors.length > 0 ? `${text}: ${errors.map((error) => sentenceOf(error, messages)).join('; ')}` : text
}

const misdefinedText = ({ problems }: Misdefined, style: Style | undefined): string => {
  const { messages } = resolveStyle(style)
  return problems.map((each) => `${messages.misdefined(each.path.join(' '), formatProblem(each, style))}\n`).join('')
}

/**
 * What to print for a stop, and the exit code: 0 for help and version, 2 for bad input, 70 for a bad description.
 *
 * @example
 * const result = P.parse(P.command('sleep', P.argument('seconds', V.int)))(['soon'])
 * E.isLeft(result) && P.render(result.left).exitCode // => 2
 */
export const render = (stop: Stop, style?: Style): Rendered => {
  switch (stop._tag) {
    case 'Help':
    case 'Version':
      return { stdout: requestedText(stop, style), stderr: '', exitCode: 0 }
    case 'Invalid':
      return { stdout: '', stderr: invalidText(stop, resolveStyle(style)), exitCode: 2 }
    case 'Misdefined':
      return { stdout: '', stderr: misdefinedText(stop, style), exitCode: 70 }
  }
}

/**
 * One warning as a sentence, with no program's name before it and no newline after it.
 *
 * @example
 * P.formatWarning({ _tag: 'Deprecated', kind: 'option', name: '--old', path: ['tool'] }) // => "option '--old' is deprecated"
 */
export const formatWarning = (warning: Warning, style?: Style): string =>
  sentenceOf(warning, resolveStyle(style).messages)

/**
 * Warnings as the lines that `main` prints. About a dozen are shown, and the others are counted.
 *
 * @example
 * const tool = P.command('tool', P.flag('--old', { deprecated: true }))
 * const result = P.parseWithWarnings(tool)(['--old'])
 * E.isRight(result) && P.formatWarnings(tool, result.right.warnings) // => "tool: warning: option '--old' is deprecated\n"
 */
export const formatWarnings = (command: Command<unknown>, warnings: ReadonlyArray<Warning>, style?: Style): string => {
  const resolved = resolveStyle(style)
  const { messages } = resolved
  const { shown, others } = screenfulOf(warnings)
  return [
    ...shown.map((warning) =>
      framed('warning', progOf(outlineAt(command, warning.path)), sentenceOf(warning, messages), resolved),
    ),
    ...(others > 0 ? [framed('warning', command.name, messages.moreWarnings(others), resolved)] : []),
  ].join('')
}

/**
 * A failure of the program itself, as `prog: error: text`. The text keeps its lines. Its other control characters are
 * escaped, and the password of any URL in it is masked.
 *
 * @example
 * P.formatFailure(P.command('copy', P.of(0)), 'disk full') // => 'copy: error: disk full\n'
 */
export const formatFailure = ({ name }: Command<unknown>, text: string, style?: Style): string =>
  framed('error', name, echoLines(maskPasswords(text)), resolveStyle(style))
