// Puts one command's errors and warnings in order, and says each once.

import type { ParseError, Warning } from '../../outcome/errors.js'
import { lackOfAll, leavesBlamedBy, requirementsIn } from '../../outcome/subject.js'
import type { Leaf } from '../../outline/shape.js'
import { distinct } from '../../support/collections.js'

/** These come after all the others, in this order. */
const LAST: ReadonlyArray<ParseError['_tag']> = ['Missing', 'MissingChoice', 'Unrecognized']

const byPlace = (a: ParseError | Warning, b: ParseError | Warning): number =>
  (a.at ?? Infinity) - (b.at ?? Infinity) || 0

const inReadingOrder = (a: ParseError, b: ParseError): number =>
  a.path.length - b.path.length || LAST.indexOf(a._tag) - LAST.indexOf(b._tag) || byPlace(a, b)

/** Two findings read the same if they differ only in their place in argv, or in what a hint would say. */
const identityOf = (error: ParseError | Warning): string =>
  JSON.stringify({ ...error, at: undefined, detached: undefined, alongside: undefined })

/** All that a command lacks is one error, as in argparse. */
const mergeMissing = (
  missing: ReadonlyArray<Extract<ParseError, { _tag: 'Missing' }>>,
  path: ParseError['path'],
): ReadonlyArray<ParseError> => {
  const needs = missing.flatMap(requirementsIn).flat()
  const alongside = distinct(
    missing.flatMap((error) => error.alongside ?? []),
    ({ argument }) => argument,
  )
  return needs.length > 0 ? [{ ...lackOfAll(needs), ...(alongside.length > 0 && { alongside }), path }] : []
}

/** A leaf is not missing if a token that is already at fault may have been meant as it. */
const withoutExcusedLacks = (
  errors: ReadonlyArray<ParseError>,
  path: ParseError['path'],
  wasPossiblyMeant: (leaf: Leaf) => boolean,
): ReadonlyArray<ParseError> =>
  errors.flatMap((error): ReadonlyArray<ParseError> => {
    if (error._tag === 'MissingChoice' || error._tag === 'TooFew')
      return leavesBlamedBy(error).some(wasPossiblyMeant) ? [] : [error]
    if (error._tag !== 'Missing' || error.path !== path) return [error]
    const needs = requirementsIn(error)
      .flat()
      .filter(({ leaves }) => !leaves.some(wasPossiblyMeant))
    return needs.length > 0 ? [{ ...error, ...lackOfAll(needs) }] : []
  })

/** The count of the errors that were not kept goes to the last one that is. */
export const orderErrors = (
  found: ReadonlyArray<ParseError>,
  path: ParseError['path'],
  wasPossiblyMeant: (leaf: Leaf) => boolean,
): ReadonlyArray<ParseError> => {
  const omitted = found.reduce((sum, error) => sum + (error.omitted ?? 0), 0)
  const uncounted = found.map(({ omitted: _, ...error }): ParseError => error)
  const errors = withoutExcusedLacks(uncounted, path, wasPossiblyMeant)
  const missing = errors.filter((error) => error._tag === 'Missing').filter((error) => error.path === path)
  const others = errors.filter((error) => error._tag !== 'Missing' || error.path !== path)
  const ordered = distinct([...others, ...mergeMissing(missing, path)].sort(inReadingOrder), identityOf)
  const last = ordered.at(-1)
  return last && omitted > 0 ? ordered.with(-1, { ...last, omitted }) : ordered
}

export const orderWarnings = (warnings: ReadonlyArray<Warning>): ReadonlyArray<Warning> =>
  distinct(warnings.toSorted(byPlace), identityOf)
