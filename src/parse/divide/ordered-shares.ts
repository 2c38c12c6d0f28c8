// A product's words by their places: each goes to the part at which the usage has arrived when the word is typed.
//
// For `[from] (--on name)... [to]`, the line `--on a --on b c` gives the parts no word, two and one. As for rounds, one
// pass keeps all the possible deals side by side.

import type { Step } from '../plan/step.js'
import { type Cursor, firstArrivals, isComplete, leadingOf, type Move, startsOf, successorsOf } from './cursors.js'
import { type Item, isWord } from './items.js'

type Rules = Omit<Move, 'item' | 'total'>

/** One way to deal the items so far. */
interface PartialDeal {
  readonly shares: ReadonlyArray<number>
  /** The index of the part that has the latest item, or -1. */
  readonly part: number
  /** Where that part may have got to. */
  readonly cursors: ReadonlyArray<Cursor>
}

const isBetweenParts = ({ part, cursors }: PartialDeal, { mayBeLeftOut }: Rules): boolean =>
  part < 0 || cursors.some((cursor) => isComplete(cursor, mayBeLeftOut))

/** The deals after one more item. They stay in order, the best first: that is the one whose early parts have most. */
const dealsAfter = (parts: ReadonlyArray<Step>, deals: ReadonlyArray<PartialDeal>, move: Move): PartialDeal[] => {
  const isFirstArrival = firstArrivals()
  return deals.flatMap((deal) => {
    const inSamePart = deal.cursors.flatMap((cursor) => successorsOf(cursor, move))
    const later = isBetweenParts(deal, move) ? leadingOf(parts.slice(deal.part + 1), move) : []
    return [inSamePart, ...later.map((part) => startsOf(part, move))].flatMap((reached, partsOn) => {
      const part = deal.part + partsOn
      const cursors = reached.filter(isFirstArrival)
      const shares = deal.shares.map((share, index) => (index === part && isWord(move.item) ? share + 1 : share))
      return cursors.length > 0 ? { shares, part, cursors } : []
    })
  })
}

/** How many words each part gets, if the items can be read in written order. */
export const orderedShares = (
  parts: ReadonlyArray<Step>,
  items: ReadonlyArray<Item>,
  rules: Rules,
): ReadonlyArray<number> | undefined => {
  let deals: PartialDeal[] = [{ shares: parts.map(() => 0), part: -1, cursors: [] }]
  for (const item of items) deals = dealsAfter(parts, deals, { item, total: items.length, ...rules })
  return deals.find((deal) => isBetweenParts(deal, rules) && parts.slice(deal.part + 1).every(rules.mayBeLeftOut))
    ?.shares
}
