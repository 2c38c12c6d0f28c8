// The part of the scan that gives an option its values. Each function gives the index of the next token to scan.
import { hasDoublePrefix, shortNameOf } from '../description/naming.js'
import { type Line, type Occurrence, odditiesOf } from './line.js'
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

const takeShortOfValues = (scan: Scan, line: Line, option: Switch, at: number, end: number): number => {
  const next = scan.tokens.list[end]
  const match = next === undefined || next === '--' ? undefined : matchOf(next, line.plan)
  const detached = next !== undefined && match && option.min === 1 ? ([option.name, next] as const) : undefined
  const given = { key: option, at, values: end - at - 1, fault: missingValue(option.nargs, detached) }
  record(scan, line, option, given)
  if (next === undefined && !option.equalsOnly) line.hungry = given
  if (match === 'word' || match?.length === 0) {
    for (let index = end; index <= at + option.min; index++) odditiesOf(line).doubtful.add(index)
  }
  // An unknown option here was surely meant as the value, so it is not a second fault.
  return match?.length === 0 ? end + 1 : end
}

/** An option with nothing attached, which takes its values from the tokens after it. */
const takeSwitch = (scan: Scan, line: Line, option: Switch, at: number): number => {
  const { plan } = line
  const start = at + 1
  const forced = option.allowDash ? Math.max(option.min, 1) : 0
  let end = start
  let ranOut = false
  for (; end - start < option.max; end++) {
    const token = tokenAt(scan.tokens, end, plan.outline)
    ranOut = token === undefined
    if (token === undefined || option.equalsOnly) break
    if (end - start >= forced && !(option.nargs === '...' ? token !== '--' : isValue(token, plan))) break
  }
  if (end - start < option.min) return takeShortOfValues(scan, line, option, at, end)
  const given = { key: option, at, values: end - start }
  record(scan, line, option, given)
  if (ranOut && !option.equalsOnly) line.hungry = given
  return end
}

/** One attached value is too many for a flag. Where it is too few, the next words may have been meant as the others. */
const misattached = (line: Line, option: Switch, attached: string, at: number): Occurrence => {
  for (let offset = 1; offset < option.min; offset++) odditiesOf(line).doubtful.add(at + offset)
  const fault = option.max === 0 ? unexpectedValue(attached) : missingValue(option.nargs)
  return { key: option, at, values: attached, fault }
}

export const takeOption = (
  scan: Scan,
  line: Line,
  option: Switch,
  attached: string | undefined,
  at: number,
): number => {
  if (attached === undefined) return takeSwitch(scan, line, option, at)
  const fits = option.max > 0 && option.min <= 1
  record(scan, line, option, fits ? { key: option, at, values: attached } : misattached(line, option, attached, at))
  return at + 1
}

/** The next option of a cluster such as `-xvf`, or what is left of the token where its letter is unknown. */
export const nextInCluster = (line: Line, prefix: string, letters: string): Mention | string => {
  const name = shortNameOf(prefix + letters.slice(0, 2))
  const option = line.plan.switches.get(name)
  if (option === undefined) return prefix + letters
  const after = letters.slice(name.length - 1)
  const equals = after.startsWith('=')
  return { option, attached: after === '' ? undefined : equals ? after.slice(1) : after, equals }
}

/** A token with several options in it, or with part of one's name. */
export const takeMention = (scan: Scan, line: Line, first: Mention, at: number): number => {
  const { plan } = line
  let mention: Mention | string = first
  while (typeof mention !== 'string') {
    const { option, attached, equals }: Mention = mention
    const isLast = attached === undefined || equals || option.max > 0
    if (isLast || hasDoublePrefix(option.name, plan.outline.prefixChars) || startsLikeOption(attached, plan)) {
      return takeOption(scan, line, option, attached, at)
    }
    takeSwitch(scan, line, option, at)
    mention = nextInCluster(line, option.name.charAt(0), attached)
  }
  odditiesOf(line).strays.push({ at, word: mention })
  return at + 1
}
