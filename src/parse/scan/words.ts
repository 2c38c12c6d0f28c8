// Which tokens of a line are its words. Most often they stand together, and then a long list of them costs no memory.

export interface Words {
  length: number
  /** The index of the first one's token. */
  start: number
  /** The index of each one's token, once something has come between them. */
  scattered: number[] | undefined
}

export const noWords = (): Words => ({ length: 0, start: 0, scattered: undefined })

/** The index of the nth word's token. */
export const tokenIndexOf = ({ start, scattered }: Words, nth: number): number => scattered?.[nth] ?? start + nth

/** The token indexes of the words from this one on. */
export const tokenIndexesFrom = (words: Words, from: number): number[] => {
  const indexes: number[] = []
  for (let nth = from; nth < words.length; nth++) indexes.push(tokenIndexOf(words, nth))
  return indexes
}

/** Adds the tokens from `start` up to `end`. */
export const addWords = (words: Words, start: number, end: number): void => {
  if (words.length === 0) words.start = start
  else if (start !== words.start + words.length) words.scattered ??= tokenIndexesFrom(words, 0)
  if (words.scattered) for (let at = start; at < end; at++) words.scattered.push(at)
  words.length += end - start
}

/** The words at these token indexes, which ascend. */
export const wordsAt = (indexes: ReadonlyArray<number>): Words => {
  const words = noWords()
  for (const at of indexes) addWords(words, at, at + 1)
  return words
}

/** The words from `from` up to `to`, in a new array. */
export const wordTextsOf = (
  { start, scattered }: Words,
  list: ReadonlyArray<string>,
  from: number,
  to: number,
): string[] =>
  scattered ? scattered.slice(from, to).map((at) => list[at] ?? '') : list.slice(start + from, start + to)
