// Sorts argv's tokens, argument files included, into occurrences and words: one segment for each command on the line.

export { chanceOfValue, commandWordsIn } from './faulty-tokens.js'
export { pathToRead, readFileText } from './file-text.js'
export { saysFalse } from './flag-values.js'
export { clustersIn, startsLikeOption } from './match.js'
export {
  fileOfValue,
  firstValueIndexOf,
  firstValueOf,
  hasInput,
  isInput,
  isOptionName,
  leafAnswering,
  missingValue,
  RANKS,
  rankOf,
  spellingOf,
  typedIn,
  valuesOf,
} from './occurrence.js'
export { scanArgv, scanFrom } from './scan.js'
export { EMPTY, givenTo, hasLeftoversKept, lastSegmentOf, segmentOf, segmentsFrom } from './segment.js'
export { attachedValueOf, detachedCountOf, spansOf, valueSpansFrom } from './spans.js'
export { fileOfToken, placeOf, tokensFrom, tokensOf } from './tokens.js'
export { tokenIndexesFrom, tokenIndexOf, wordsAt, wordTextsOf } from './words.js'
