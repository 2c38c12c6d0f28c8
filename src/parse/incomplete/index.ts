// Answers questions about a line that is still being typed.

export { planOf } from '../plan/index.js'
export { startsLikeOption, tokensFrom, valuesOf } from '../scan/index.js'
export { allowedLeavesOf } from './allowed-leaves.js'
export { lineSoFar, WORD_TO_COME } from './line-so-far.js'
export { attachedValueIn, currentSegments, flagsIn } from './next-token.js'
export { scanPastStrayWords } from './stray-words.js'
