// In `--prot 80 a`, the scan can't know that `80` is an option's value, so a positional gets it and may refuse it. Such an
// error only follows from the typo. So the words are dealt once more without it, and the fewer errors are reported.

import type { ParseError } from '../../outcome/errors.js'
import { chanceOfValue, tokenIndexesFrom, wordsAt } from '../scan/index.js'
import type { Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'

/** Each is compared with every declared name, and a line with more than this many is no matter of a typo. */
const MOST_UNKNOWN_OPTIONS = 20

/** Each missing argument is a fault. What is left over is none, since the line has some of that either way. */
const countFaults = (errors: ReadonlyArray<ParseError>): number =>
  errors
    .filter(({ _tag }) => _tag !== 'Unrecognized')
    .reduce((sum, error) => sum + (error._tag === 'Missing' ? error.arguments.length : 1), 0)

/**
 * A segment's `errors`, or those that it has if the word after each unknown option is left over with it. Where nothing is
 * wrong but for what is left over, the errors are argparse's, and stay.
 */
export const withoutBlameForValues = (
  errors: ReadonlyArray<ParseError>,
  segment: Segment,
  { list }: Tokens,
  errorsOf: (segment: Segment) => ReadonlyArray<ParseError>,
): ReadonlyArray<ParseError> => {
  const { irregularities } = segment
  const unknown = irregularities?.unknownOptions ?? []
  if (!irregularities || unknown.length === 0 || unknown.length > MOST_UNKNOWN_OPTIONS || countFaults(errors) === 0)
    return errors
  const words = tokenIndexesFrom(segment.words, 0)
  const beforeWords = unknown.filter((each) => words.includes(each.at + 1) && chanceOfValue(each, segment) !== 'none')
  if (beforeWords.length === 0) return errors
  const values = beforeWords.map(({ at }) => ({ at: at + 1, word: list[at + 1] ?? '' }))
  const others = errorsOf({
    ...segment,
    words: wordsAt(words.filter((index) => !values.some(({ at }) => at === index))),
    irregularities: { ...irregularities, unknownOptions: [...unknown, ...values] },
  })
  const gain = countFaults(errors) - countFaults(others)
  const areLikely = beforeWords.every((each) => chanceOfValue(each, segment) === 'likely')
  return gain > 0 || (gain === 0 && areLikely) ? others : errors
}
