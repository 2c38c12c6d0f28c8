// The hints that follow a command's errors. A hint never names what is hidden, and quotes only what the user typed,
// what the program declares, or the mended form of either.

import type { Clue } from '../outcome/clues.js'
import type { ParseError, Warning } from '../outcome/errors.js'
import { quote } from '../text/escape-terminal.js'
import { type Hint, type HintContext, isMendedBy } from './hint-context.js'
import { sourceHints } from './missing-hints.js'
import { sentenceOf } from './sentences.js'
import { otherBranchHint, refusedHint, unrecognizedHint, writingHint } from './word-hints.js'

const MOST_HINTS = 5

/** These warnings are about input that was read as its author meant it, so they explain no error. */
const HARMLESS: ReadonlyArray<string> = ['Deprecated', 'Repeated']

const SHELL_OPERATOR = /^[;&|<>()#]+$/

/** The words that an error blames, as far as they can get hints. */
const wordsOf = (error: ParseError): ReadonlyArray<string> => {
  if (error._tag === 'Unrecognized') return error.words.slice(0, MOST_HINTS)
  return error._tag === 'InvalidValue' ? [error.refusal.word] : []
}

const wordWarnedOf = (warning: Warning): unknown => ('word' in warning ? warning.word : undefined)

/** What was wrong with the input itself. */
const slipHints = (error: ParseError, warnings: ReadonlyArray<Warning>, context: HintContext): ReadonlyArray<Hint> => {
  const { messages } = context
  if (error._tag === 'MissingValue' && error.detached && isMendedBy('attaching', error.detached[0], context)) {
    return [messages.attachValue(quote(error.detached[1]), quote(error.detached.join('=')))]
  }
  if (error._tag === 'Conflict' && error.otherWord !== undefined) {
    return [otherBranchHint(error.other, error.otherWord, context)]
  }
  if (error._tag === 'MissingTerminator' && SHELL_OPERATOR.test(error.terminator)) {
    return [messages.quoteTerminator(quote(error.terminator))]
  }
  const guessAt = (word: string): Hint => {
    if (warnings.some((warning) => wordWarnedOf(warning) === word)) return undefined
    return error._tag === 'InvalidValue' ? refusedHint(error, context) : unrecognizedHint(word, context)
  }
  return wordsOf(error).map((word) => writingHint(word, error, context) ?? guessAt(word))
}

const clueHint = (clue: Clue, { messages }: HintContext): Hint => {
  if (clue._tag === 'MistypedCommand') return messages.didYouMean(quote(clue.command), quote(clue.word))
  if (clue._tag === 'Mend' && clue.by === 'droppingDashes') return messages.dropDashes(quote(clue.word))
  if (clue._tag === 'Mend' && clue.option) return messages.didYouMean(quote(clue.option), quote(clue.word))
  return clue._tag === 'TakenByList' ? messages.takenByList(quote(clue.word), quote(clue.option)) : undefined
}

/** A warning may say why a line failed: a misspelt key leaves its option missing. */
const warningHints = (
  errors: ReadonlyArray<ParseError>,
  warnings: ReadonlyArray<Warning>,
  context: HintContext,
): ReadonlyArray<Hint> => {
  const explained = new Set<unknown>(
    errors.flatMap((error) => wordsOf(error).filter((word) => writingHint(word, error, context) !== undefined)),
  )
  return warnings
    .filter((warning) => !HARMLESS.includes(warning._tag) && !explained.has(wordWarnedOf(warning)))
    .slice(0, MOST_HINTS)
    .map((warning) => sentenceOf(warning, context.messages))
}

/** The hints for one command's errors, each once. Those most likely to mend the line come first. */
export const hintsOf = (
  errors: ReadonlyArray<ParseError>,
  warnings: ReadonlyArray<Warning>,
  context: HintContext,
): ReadonlyArray<string> => {
  const ownClues = context.clues.filter(({ path }) => path.length === context.outline.path.length)
  // An error about one argument lacks nothing, and no setting had a part in it but its own.
  const wider = errors.filter((error) => !('argument' in error))
  const hints = [
    ...ownClues.map((clue) => clueHint(clue, context)),
    ...errors.flatMap((error) => slipHints(error, warnings, context)),
    ...(warnings.length > 0 ? warningHints(errors, warnings, context) : []),
    ...wider.flatMap((error) => sourceHints(error, warnings, context)),
  ]
  return [...new Set(hints)].filter((hint) => hint !== undefined).slice(0, MOST_HINTS)
}
