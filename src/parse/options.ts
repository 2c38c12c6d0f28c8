// The part of the scan that gives an option its values. Each function gives the index of the next token to scan.
import { hasDoublePrefix, shortNameOf } from '../description/naming.js'
import { type Line, NO_VALUES, type Occurrence, occurrence, odditiesOf } from './line.js'
import { isValue, type Mention, matchOf, startsLikeOption } from './match.js'
import type { Switch } from './plan.js'
import type { Scan } from './scan.js'
import { tokenAt } from './tokens.js'

/** Files an occurrence under the command that owns the option. */
const record = (scan: Scan, line: Line, option: Switch, given: Occurrence): void => {
  let owner = line
  while (owner.plan.outline !== option.owner && owner.parent) owner = owner.parent
  if (option.stops && given.fault === undefined) scan.stop ??= { line, by: option }
  else owner.given.push(given)
  if (owner.branchKeys && option.leaf.notes.branched) owner.branchKeys.add(option)
}

export const missingValue =
  (nargs: Switch['nargs'], detached?: readonly [string, string]): Occurrence['fault'] =>
  (argument) => ({
    _tag: 'MissingValue',
    argument,
    ...(nargs !== undefined && { nargs }),
    ...(detached && { detached }),
  })

const unexpectedValue =
  (word: string): Occurrence['fault'] =>
  (argument) => ({ _tag: 'UnexpectedValue', argument, word })

const takeShortOfValues = (
  scan: Scan,
  line: Line,
  option: Switch,
  spelling: string,
  at: number,
  end: number,
): number => {
  const next = scan.tokens.list[end]
  const match = next === undefined || next === '--' ? undefined : matchOf(next, line.plan)
  const detached = next !== undefined && match && option.min === 1 ? ([option.name, next] as const) : undefined
  const values = scan.tokens.list.slice(at + 1, end)
  const given = { ...occurrence(option, spelling, at, values, at + 1), fault: missingValue(option.nargs, detached) }
  record(scan, line, option, given)
  if (next === undefined && !option.equalsOnly) line.hungry = given
  if (match === 'word' || match?.length === 0) {
    for (let index = end; index <= at + option.min; index++) odditiesOf(line).doubtful.add(index)
  }
  // An unknown option here was surely meant as the value, so it is not a second fault.
  return match?.length === 0 ? end + 1 : end
}

/** An option with nothing attached, which takes its values from the tokens after it. */
const takeSwitch = (scan: Scan, line: Line, option: Switch, spelling: string, at: number): number => {
  const start = at + 1
  if (option.max === 0) {
    record(scan, line, option, occurrence(option, spelling, at, NO_VALUES, at))
    return start
  }
  const { tokens } = scan
  const { plan } = line
  const forced = option.allowDash ? Math.max(option.min, 1) : 0
  let end = start
  let token: string | undefined
  do {
    token = tokenAt(tokens, end, plan.outline)
    if (token === undefined || option.equalsOnly) break
    if (end - start >= forced && !(option.nargs === '...' ? token !== '--' : isValue(token, plan))) break
  } while (++end - start < option.max)
  if (end - start < option.min) return takeShortOfValues(scan, line, option, spelling, at, end)
  const values = token !== undefined && option.max === 1 && end > start ? token : tokens.list.slice(start, end)
  const given = occurrence(option, spelling, at, values, start)
  record(scan, line, option, given)
  if (token === undefined && !option.equalsOnly) line.hungry = given
  return end
}

/** One attached value is too many for a flag. Where it is too few, the next words may have been meant as the others. */
const misattached = (line: Line, option: Switch, spelling: string, attached: string, at: number): Occurrence => {
  if (option.max === 0) return { ...occurrence(option, spelling, at, NO_VALUES, at), fault: unexpectedValue(attached) }
  for (let offset = 1; offset < option.min; offset++) odditiesOf(line).doubtful.add(at + offset)
  return { ...occurrence(option, spelling, at, attached, at), fault: missingValue(option.nargs) }
}

export const takeOption = (
  scan: Scan,
  line: Line,
  option: Switch,
  spelling: string,
  attached: string | undefined,
  at: number,
): number => {
  if (attached === undefined) return takeSwitch(scan, line, option, spelling, at)
  const fits = option.max > 0 && option.min <= 1
  const given = fits
    ? occurrence(option, spelling, at, attached, at)
    : misattached(line, option, spelling, attached, at)
  record(scan, line, option, given)
  return at + 1
}

/** The next option of a cluster such as `-xvf`, or what is left of the token where its letter is unknown. */
export const nextInCluster = (line: Line, prefix: string, letters: string): Mention | string => {
  const spelling = shortNameOf(prefix + letters.slice(0, 2))
  const option = line.plan.switches.get(spelling)
  if (option === undefined) return prefix + letters
  const after = letters.slice(spelling.length - 1)
  const equals = after.startsWith('=')
  return { option, spelling, attached: after === '' ? undefined : equals ? after.slice(1) : after, equals }
}

/** A token with several options in it, or with part of one's name. */
export const takeMention = (scan: Scan, line: Line, first: Mention, at: number): number => {
  const { plan } = line
  let mention: Mention | string = first
  while (typeof mention !== 'string') {
    const { option, spelling, attached, equals }: Mention = mention
    const isLast = attached === undefined || equals || option.max > 0
    if (isLast || hasDoublePrefix(option.name, plan.outline.prefixChars) || startsLikeOption(attached, plan)) {
      return takeOption(scan, line, option, spelling, attached, at)
    }
    takeSwitch(scan, line, option, spelling, at)
    mention = nextInCluster(line, option.name.charAt(0), attached)
  }
  odditiesOf(line).strays.push({ at, word: mention })
  return at + 1
}
