// Divides a step's input: among the parts of a product, the branches of a choice, or the rounds of a repetition.
// Nothing here makes a value or an error.

export { mayBeLeftOutOfRound } from './cursors.js'
export {
  givenToBranch,
  gotNothing,
  highestRankOf,
  inputOf,
  isTyped,
  partition,
  partsGiven,
  withGiven,
  wordCountOf,
} from './input.js'
export { itemsInOrder } from './items.js'
export { orderedShares } from './ordered-rounds.js'
export { divisionsOf, orderedWordCounts, secondUsesOf } from './rounds.js'
export { dealRounds } from './word-rounds.js'
