// Compiles a command, once, into the tables that a parse looks things up in, and finds the problems in its description.
export {
  atLeast,
  greatestShare,
  has,
  least,
  most,
  NO_WORDS,
  ONE_WORD,
  plus,
  totalsOfRounds,
  union,
  upTo,
  withoutZero,
} from './counts.js'
export { defaultPlansOf, looksNegative, namesCommand, planOf } from './plan.js'
export { NO_REMAINDERS } from './remainders.js'
export {
  childHolding,
  holdersOf,
  isInPlay,
  leafIn,
  leavesIn,
  liveBranchesOf,
  owns,
  stepsDownTo,
  unwrapped,
  wordsBefore,
} from './step.js'
