import type { ParseError, Warning } from '../outcome/errors.js'
import { countFindings } from '../outcome/findings.js'

/** With the usage and the hints, these fill about a screen. */
const MOST_LINES = 12

/** The findings to show, and how many others there are. One more is shown rather than counted, which takes a line too. */
export const screenfulOf = <A extends ParseError | Warning>(
  findings: ReadonlyArray<A>,
): { readonly shown: ReadonlyArray<A>; readonly others: number } => {
  const shown = findings.length > MOST_LINES + 1 ? findings.slice(0, MOST_LINES) : findings
  return { shown, others: countFindings(findings) - shown.length }
}
