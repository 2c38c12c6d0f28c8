// Finds what a mistyped word was meant to be.

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
const distance = (a: string, b: string): number => {
  let earlier: ReadonlyArray<number> = []
  let previous: ReadonlyArray<number> = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1]
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? earlier[j - 1] : undefined
      const edited = Math.min(row[j] ?? 0, previous[j + 1] ?? 0, swapped ?? Infinity) + 1
      row.push(Math.min(edited, (previous[j] ?? 0) + (a[i] === b[j] ? 0 : 1)))
    }
    earlier = previous
    previous = row
  }
  return previous[b.length] ?? 0
}

/** Each letter that the other word lacks takes an edit, and counting them is much quicker than finding the distance. */
const lettersLacking = (a: string, b: string): number => {
  let count = 0
  for (const letter of a) if (!b.includes(letter)) count++
  return count
}

/** Whether so many edits at most turn one word into the other. */
export const isWithin = (edits: number, a: string, b: string): boolean =>
  Math.abs(a.length - b.length) <= edits && lettersLacking(a, b) <= edits && distance(a, b) <= edits

/** Case, and the dashes in front, are free to be wrong. */
const essenceOf = (word: string): string => word.toLowerCase().replace(/^-+/, '')

const sortedPartsOf = (name: string): string => name.split('-').sort().join('-')

/** As `db-no-tls` is of `no-db-tls`. It counts as one edit, or `db-tls`, which says the opposite, would be nearer. */
const isReordering = (a: string, b: string): boolean => a.length === b.length && sortedPartsOf(a) === sortedPartsOf(b)

/**
 * The candidate that is nearest, if at most a third of its letters are off, if the word has its parts in another order, or
 * if the word is how it starts.
 */
export const nearest = (word: string, candidates: ReadonlyArray<string>): string | undefined => {
  const typed = essenceOf(word)
  let best: string | undefined
  let least = Infinity
  for (const candidate of candidates) {
    const meant = essenceOf(candidate)
    const allowed = Math.min(3, Math.floor(Math.max(meant.length, typed.length) / 3))
    const apart = Math.abs(meant.length - typed.length) > allowed ? Infinity : distance(typed, meant)
    const edits = apart > 1 && isReordering(typed, meant) ? 1 : apart
    const score = edits <= allowed ? edits : typed.length >= 3 && meant.startsWith(typed) ? 4 : Infinity
    if (score < least && candidate !== word) [best, least] = [candidate, score]
  }
  return best
}
