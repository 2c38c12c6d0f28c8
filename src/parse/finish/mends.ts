// A hint that tells the user how to rewrite a line is given only if that helps. So each such change is made here, and the
// changed line is parsed.

import { identity } from 'fp-ts/lib/function.js'
import type { Clue } from '../../outcome/clues.js'
import type { ParseError } from '../../outcome/errors.js'
import { aboutTokens, tokensBlamedBy } from '../../outcome/subject.js'
import { kindOf } from '../../outline/leaf-kinds.js'
import { firstLongOf } from '../../outline/naming.js'
import { isDashed } from '../../outline/token-looks.js'
import { groupBy } from '../../support/collections.js'
import { truthOf } from '../../support/conversions.js'
import { isLack } from '../evaluate/index.js'
import { clustersIn, isOptionName, spellingOf } from '../scan/index.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'

type Line = Tokens['list']

/** A changed line, and the clue to give if it is better. */
export interface Mend {
  readonly line: Line
  readonly clue: Clue
}

/** The errors of a changed line, or `undefined` if it can't be judged. */
export type Trial = (line: Line) => ReadonlyArray<ParseError> | undefined

/** Each mend costs a parse, so only a few are tried, and only on a line that somebody may have typed. */
const [MOST_MENDS, LONGEST_LINE] = [10, 1000]

const mendOf = (line: Line, by: Extract<Clue, { _tag: 'Mend' }>['by'], word: string, about?: object): Mend => ({
  line,
  clue: { _tag: 'Mend', by, word, path: [], ...about },
})

/** The line with `--` before a token. There is none if that would also make words of later options. */
export const withDashesBefore = (at: number, segments: ReadonlyArray<Segment>, list: Line): ReadonlyArray<Line> => {
  const hasLaterOptions = segments.some(
    ({ given, dashesAt = -1 }) => dashesAt > at || given.some((each) => each.at > at && isOptionName(each.target)),
  )
  return hasLaterOptions ? [] : [list.toSpliced(at, 0, '--')]
}

/** An option that belongs to a command above, moved with its values to before that command's subcommand. */
const movedUp = (at: number, { parent, start, isDefault }: Segment, list: Line): ReadonlyArray<Line> => {
  if (!parent) return []
  const end = clustersIn(list[at] ?? '', parent.plan)[0]?.end
  if (typeof end !== 'object') return movedUp(at, parent, list)
  const moved = list.slice(at, at + 1 + (end.attached === undefined ? end.option.min : 0))
  return [list.toSpliced(at, moved.length).toSpliced(isDefault ? start : start - 1, 0, ...moved)]
}

/** For each unrecognized word that has a dash, even one that the scan took for a positional's, such as `-5`. */
const strayMends = (error: ParseError, segments: ReadonlyArray<Segment>, list: Line): ReadonlyArray<Mend> => {
  const segment = segments[error.path.length - 1]
  if (error._tag !== 'Unrecognized' || segment === undefined) return []
  const { outline } = segment.plan
  const takesWords = outline.leaves.some(({ node, notes }) => node._tag === 'Argument' && !notes.hidden)
  return tokensBlamedBy(error).flatMap((at, nth) => {
    const word = error.words[nth] ?? ''
    if (!isDashed(word, outline)) return []
    return [
      ...movedUp(at, segment, list).map((line) => mendOf(line, 'moving', word, aboutTokens([at]))),
      ...(takesWords ? withDashesBefore(at, segments, list) : []).map((line) =>
        mendOf(line, 'addingDashes', word, aboutTokens([at])),
      ),
    ]
  })
}

/** A single character after a flag, such as `1` or `n`, says true or false only if no positional has taken it. */
const mayBeTruthAt = (at: number, list: Line, errors: ReadonlyArray<ParseError>): boolean =>
  list[at]?.length !== 1 || errors.some((error) => error._tag === 'Unrecognized' && tokensBlamedBy(error).includes(at))

/** `--name -x` as `--name=-x`, and `--cache=false` or `--cache false` as `--no-cache`. */
const valueMends = ({ given, plan }: Segment, tokens: Tokens, errors: ReadonlyArray<ParseError>): ReadonlyArray<Mend> =>
  given.flatMap((occurrence) => {
    const { target, at, values } = occurrence
    if (!isOptionName(target)) return []
    const { list } = tokens
    const { name, leaf } = target
    const fault = occurrence.fault?.('')
    if (fault?._tag === 'MissingValue' && fault.detached) {
      return [mendOf(list.toSpliced(at, 2, fault.detached.join('=')), 'attaching', name)]
    }
    if (target.max > 0 || leaf.notes.hidden || !list[at]?.startsWith(spellingOf(occurrence, tokens))) return []
    if (typeof values !== 'string' && !mayBeTruthAt(at + 1, list, errors)) return []
    const typed = list.slice(at, typeof values === 'string' ? at + 1 : at + 2)
    const truth = truthOf(typeof values === 'string' ? values : (typed[1] ?? ''))
    if (truth === undefined || !(truth || kindOf(leaf).hasNegatives)) return []
    const opposites = leaf.names.filter((each) => leaf.written.includes(each) !== leaf.written.includes(name))
    const option = truth ? name : (firstLongOf(opposites, plan.outline.prefixChars) ?? opposites[0])
    return option ? [mendOf(list.toSpliced(at, typed.length, option), 'renaming', typed.join(' '), { option })] : []
  })

/** Launchers such as pnpm pass on the `--` that npm would take for itself. */
const dashesMends = (segments: ReadonlyArray<Segment>, list: Line): ReadonlyArray<Mend> => {
  const at = segments.find(({ dashesAt }) => dashesAt !== undefined)?.dashesAt
  if (at === undefined) return []
  const [option] = list
    .slice(at + 1)
    .flatMap((token) => segments.flatMap(({ plan }) => clustersIn(token, plan)))
    .flatMap(({ flags, end }) => (typeof end === 'string' ? [] : [flags[0] ?? end.option]))
    .filter(({ leaf }) => !leaf.notes.hidden)
  return option ? [mendOf(list.toSpliced(at, 1), 'droppingDashes', option.name)] : []
}

/** What an error says, one fault to an item, in a form that is the same wherever its tokens stand. */
const faultsIn = (error: ParseError): ReadonlyArray<string> => {
  if (error._tag === 'Unrecognized') return error.words.map((word) => `unrecognized ${word}`)
  if (error._tag === 'Missing') return error.arguments.map((name) => `missing ${error.path.length} ${name}`)
  return [JSON.stringify({ ...error, at: undefined, origin: undefined, detached: undefined, alongside: undefined })]
}

/** Gives how often some errors have a fault. `-v -v` has one twice, so it helps to move either. */
const faultCounterOf = (errors: ReadonlyArray<ParseError>): ((fault: string) => number) => {
  const groups = groupBy(errors.flatMap(faultsIn), identity)
  return (fault) => groups.get(fault)?.length ?? 0
}

/** The first error that a change mends. It may show that more is missing, but must bring no other fault. */
const mendedError = (before: ReadonlyArray<ParseError>, after: ReadonlyArray<ParseError>): ParseError | undefined => {
  const [old, remaining] = [faultCounterOf(before), faultCounterOf(after)]
  const isHarmless = after.every((error) => isLack(error) || faultsIn(error).every((fault) => old(fault) > 0))
  return isHarmless ? before.find((error) => faultsIn(error).some((fault) => remaining(fault) < old(fault))) : undefined
}

/** The clues of the changes that help, with `others` tried too. Each belongs to the command whose error it mends. */
export const helpfulMendsOf = (
  segments: ReadonlyArray<Segment>,
  tokens: Tokens,
  errors: ReadonlyArray<ParseError>,
  others: ReadonlyArray<Mend>,
  trial: Trial,
): ReadonlyArray<Clue> => {
  const { list } = tokens
  if (list.length > LONGEST_LINE) return []
  const mends = [
    ...others,
    ...dashesMends(segments, list),
    ...segments.flatMap((segment) => valueMends(segment, tokens, errors)),
    ...errors.flatMap((error) => strayMends(error, segments, list)),
  ]
  return mends.slice(0, MOST_MENDS).flatMap(({ line, clue }) => {
    // The faults of a subcommand that only the changed line reaches were there before, unseen.
    const after = trial(line)?.filter(({ path }) => path.length <= segments.length)
    const mended = after && mendedError(errors, after)
    return mended ? [{ ...clue, path: mended.path }] : []
  })
}
