// What a program prints for a bad line: its errors, their hints and a usage line, in either look.

import { helpOf, pointerToHelp, progOf } from '../help/index.js'
import type { Invalid } from '../outcome/stop.js'
import { type Outline, outlineAt } from '../outline/outline.js'
import { groupBy } from '../support/collections.js'
import type { ResolvedStyle } from '../text/style.js'
import { framed } from './frames.js'
import { hintsOf } from './hints.js'
import { sentencesOf } from './named-sentences.js'
import { screenfulOf } from './screenful.js'

/** What is said about one command's part of the line. */
interface Report {
  readonly outline: Outline
  readonly errors: ReadonlyArray<string>
  readonly hints: ReadonlyArray<string>
}

/** The last command also gets what concerns the whole line. */
const reportsOf = (
  { command, errors, warnings = [], clues = [] }: Invalid,
  style: ResolvedStyle,
): ReadonlyArray<Report> => {
  const { messages } = style
  const { shown, others } = screenfulOf(errors)
  const groups = [...groupBy(shown, ({ path }) => JSON.stringify(path)).values()]
  return groups.map((own) => {
    const outline = outlineAt(command, own[0].path)
    const isLast = own === groups.at(-1)
    const more = isLast && others > 0 ? [messages.moreErrors(others)] : []
    return {
      outline,
      errors: own.flatMap((error) => sentencesOf(error, outline, messages)).concat(more),
      hints: style.hints ? hintsOf(own, isLast ? warnings : [], { outline, clues, messages }) : [],
    }
  })
}

const reportLines = ({ outline, errors, hints }: Report, style: ResolvedStyle): string => {
  const prog = progOf(outline)
  const errorLines = errors.map((error) => framed('error', prog, error, style))
  return errorLines.concat(hints.map((hint) => framed('hint', prog, hint, style))).join('')
}

/** A command's errors stand under its own usage, or under its help. */
const underUsage = (report: Report, style: ResolvedStyle): string => {
  const { outline } = report
  const heading = outline.helpOnError ? `${helpOf(outline, style, {})}\n` : helpOf(outline, style, { show: 'usage' })
  return heading + reportLines(report, style)
}

/** The errors come first, and then one usage line. The whole help would push them off the screen, so that comes first. */
const modernText = (report: Report, style: ResolvedStyle): string => {
  const { outline } = report
  if (outline.helpOnError) return underUsage(report, style)
  const pointer = pointerToHelp(outline, style)
  const footer = helpOf(outline, style, { show: 'usage' }) + (pointer && `${pointer}\n`)
  return reportLines(report, style) + (footer && `\n${footer}`)
}

/** The last command that the line named. */
const deepestOf = ({ command, errors, clues = [] }: Invalid): Outline => {
  const paths = [...errors, ...clues].map(({ path }) => path)
  return outlineAt(
    command,
    paths.reduce((deepest, path) => (path.length > deepest.length ? path : deepest)),
  )
}

export const invalidText = (stop: Invalid, style: ResolvedStyle): string => {
  const reports = reportsOf(stop, style)
  const outline = deepestOf(stop)
  if (!outline.layout.modern) return reports.map((report) => underUsage(report, style)).join('')
  const errors = reports.flatMap((report) => report.errors)
  const hints = [...new Set(reports.flatMap((report) => report.hints))]
  return modernText({ outline, errors, hints }, style)
}
