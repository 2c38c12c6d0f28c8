// Which tokens of a line are its words. They are kept as runs of neighbours, so that a long list of files costs nothing.

interface Run {
  /** The number of its first word, and the index of that word's token. */
  readonly first: number
  readonly at: number
}

export interface Words {
  length: number
  readonly runs: Run[]
}

export const noWords = (): Words => {
  const runs: Run[] = []
  return { length: 0, runs }
}

/** Adds the tokens from `start` up to `end`. */
export const addWords = (words: Words, start: number, end: number): void => {
  words.runs.push({ first: words.length, at: start })
  words.length += end - start
}

/** The index of the nth word's token. */
export const tokenOf = ({ runs }: Words, nth: number): number => {
  let low = 0
  for (let high = runs.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1
    if ((runs[middle]?.first ?? 0) <= nth) low = middle
    else high = middle - 1
  }
  const run = runs[low]
  return run ? run.at + nth - run.first : 0
}

/** The token indexes of the words from `from` up to `to`. */
export const tokensOfWords = (words: Words, from: number, to: number): ReadonlyArray<number> =>
  Array.from({ length: to - from }, (_, offset) => tokenOf(words, from + offset))

/** The words from `from` up to `to`, of which there is at least one, in a new array. */
export const textsOf = (words: Words, list: ReadonlyArray<string>, from: number, to: number): string[] => {
  const start = tokenOf(words, from)
  const end = tokenOf(words, to - 1) + 1
  return end - start === to - from ? list.slice(start, end) : tokensOfWords(words, from, to).map((at) => list[at] ?? '')
}
