// The changes to a line that a hint may advise. Each gives a clue only if a trial shows that it helps.

import type { Clue } from '../../outcome/clues.js'
import type { ParseError } from '../../outcome/errors.js'
import { tokenBlamedFor, tokensBlamedBy } from '../../outcome/subject.js'
import { kindOf } from '../../outline/leaf-kinds.js'
import { firstLongOf, shortNameOf } from '../../outline/naming.js'
import { isDashed, namePartOf } from '../../outline/token-looks.js'
import { truthOf } from '../../support/conversions.js'
import { nearest } from '../../support/nearest.js'
import type { OptionName } from '../plan/option-names.js'
import { clustersIn, isOptionName } from '../scan/index.js'
import type { Occurrence } from '../scan/occurrence.js'
import type { Segment } from '../scan/segment.js'
import { type BadLine, firstIndexesIn } from './bad-line.js'

type Path = ParseError['path'] | undefined

/** Only so many of an error's words get a hint. */
const MOST_STRAYS = 5

/** `path` is that of the error which the change mends, if there is one. */
const mendOf = (path: Path, by: Extract<Clue, { _tag: 'Mend' }>['by'], word: string): ReadonlyArray<Clue> =>
  path ? [{ _tag: 'Mend', by, word, path }] : []

/** Tries `--` before a token, unless that would also make words of later options. */
export const tryDashesBefore = (at: number, { segments, judge }: BadLine): Path => {
  const hasLaterOptions = segments.some(
    ({ given, dashesAt = -1 }) => dashesAt > at || given.some((each) => each.at > at && isOptionName(each.target)),
  )
  return hasLaterOptions ? undefined : judge((list) => list.toSpliced(at, 0, '--'))
}

/** The subcommand before which an option of this name belongs. */
const segmentBelowOwner = (name: string, segment: Segment): Segment | undefined => {
  const { parent } = segment
  return (
    parent &&
    (parent.plan.optionNames.get(name)?.leaf.notes.hidden === false ? segment : segmentBelowOwner(name, parent))
  )
}

/** An option is where it belongs, whatever else then comes to light, unless it is not allowed there. */
const isForbidden = ({ _tag }: ParseError): boolean => _tag === 'Conflict' || _tag === 'TooMany'

/** Tries an option, with its values, before a subcommand. */
const tryBefore = ({ parent, start, isDefault }: Segment, at: number, { shownAt, judge }: BadLine): Path => {
  const end = parent && clustersIn(shownAt(at), parent.plan)[0]?.end
  const count = 1 + (typeof end === 'object' && end.attached === undefined ? end.option.min : 0)
  const place = isDefault ? start : start - 1
  return judge((list) => list.toSpliced(at, count).toSpliced(place, 0, ...list.slice(at, at + count)), isForbidden)
}

/** A word with a dash that nothing took is an option of a command above, a typo, or else meant for a positional. */
const strayMend = (word: string, at: number, segment: Segment, line: BadLine): ReadonlyArray<Clue> => {
  const { outline, optionNames } = segment.plan
  const name = namePartOf(word, outline)
  const visible = [...optionNames.values()].flatMap(({ name, leaf }) => (leaf.notes.hidden ? [] : name))
  if (!isDashed(word, outline) || visible.includes(name)) return []
  const exact = segmentBelowOwner(name, segment)
  if (!exact && nearest(namePartOf(line.shownAt(at), outline), visible) !== undefined) return []
  const below = exact ?? segmentBelowOwner(shortNameOf(word), segment)
  if (below) return mendOf(tryBefore(below, at, line), 'moving', word)
  const takesWords = outline.leaves.some(({ node, notes }) => node._tag === 'Argument' && !notes.hidden)
  return takesWords ? mendOf(tryDashesBefore(at, line), 'addingDashes', word) : []
}

/** `--name -x` as `--name=-x`, and the strays. */
export const mendsOfError = (error: ParseError, line: BadLine): ReadonlyArray<Clue> => {
  if (error._tag === 'MissingValue' && error.detached) {
    const [at, [name]] = [tokenBlamedFor(error, 0), error.detached]
    return mendOf(
      line.judge((list) => list.toSpliced(at, 2, `${name}=${list[at + 1]}`)),
      'attaching',
      name,
    )
  }
  const segment = line.segments[error.path.length - 1]
  if (error._tag !== 'Unrecognized' || segment === undefined) return []
  return error.words
    .slice(0, MOST_STRAYS)
    .flatMap((word, nth) => strayMend(word, tokenBlamedFor(error, nth), segment, line))
}

type Flag = Occurrence & { readonly target: OptionName }

export const isFlag = (use: Occurrence): use is Flag => isOptionName(use.target) && use.target.max === 0

/** `--cache=false` or `--cache false` as `--no-cache`. */
export const mendsOfFlag = ({ target, at, values }: Flag, line: BadLine): ReadonlyArray<Clue> => {
  if (target.leaf.notes.hidden) return []
  const { name, leaf, owner } = target
  const token = line.shownAt(at)
  const spelling = namePartOf(token, owner)
  const typed = typeof values === 'string' ? [token] : [token, line.shownAt(at + 1)]
  const truth = truthOf(typed[1] ?? token.slice(spelling.length + 1))
  if (!name.startsWith(spelling) || truth === undefined || !(truth || kindOf(leaf).hasNegatives)) return []
  // A single character after a flag, such as `1` or `n`, says true or false only if no positional has taken it.
  const isStray = line.errors.some((error) => error._tag === 'Unrecognized' && tokensBlamedBy(error).includes(at + 1))
  if (typed[1]?.length === 1 && !isStray) return []
  const opposites = leaf.names.filter((each) => leaf.written.includes(each) !== leaf.written.includes(name))
  const option = truth ? name : (firstLongOf(opposites, owner.prefixChars) ?? opposites[0])
  if (option === undefined) return []
  const path = line.judge((list) => list.toSpliced(at, typed.length, option))
  return path ? [{ _tag: 'Mend', by: 'renaming', word: typed.join(' '), option, path }] : []
}

/** Launchers such as pnpm pass on the `--` that npm would take for itself. */
export const mendsOfDashes = (at: number, { segments, shownAt, judge }: BadLine): ReadonlyArray<Clue> => {
  const option = firstIndexesIn(at + 1, Infinity)
    .flatMap((index) => segments.map(({ plan }) => clustersIn(shownAt(index), plan)))
    .flatMap((readings) => (readings.length === 1 ? readings : []))
    .flatMap(({ flags, end }) => (typeof end === 'string' ? [] : [flags[0] ?? end.option]))
    .find(({ leaf }) => !leaf.notes.hidden)
  return option
    ? mendOf(
        judge((list) => list.toSpliced(at, 1)),
        'droppingDashes',
        option.name,
      )
    : []
}
