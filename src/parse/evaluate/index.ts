// Makes a command's value from its occurrences and words. Choices and repetitions hold other parsers, so these files
// call `evaluate` and it calls them.
export { addLog, afterLog, EMPTY_LOG, FAILED, isLack } from './attempt.js'
export { evaluate } from './evaluate.js'
export { failWith, placeOfOccurrence, placeOfToken, scopeOf } from './scope.js'
export { evaluateRoot } from './second-deal.js'
export { accepts, acceptsWord, countsOf } from './survey.js'
export { isBadInput } from './unless.js'
export { isOfSettingLeaf, withWaits } from './waiting-settings.js'
