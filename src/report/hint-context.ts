import type { Clue } from '../outcome/clues.js'
import type { Outline } from '../outline/outline.js'
import type { AllMessages } from '../text/messages/index.js'

/** What a hint is made from, besides its error. */
export interface HintContext {
  /** The command that the error belongs to. */
  readonly outline: Outline
  readonly clues: ReadonlyArray<Clue>
  readonly messages: AllMessages
}

/** A function that looks for a hint gives `undefined` when it has none. */
export type Hint = string | undefined

/** Whether the parse has found that this change to this word helps. */
export const isMendedBy = (by: Extract<Clue, { _tag: 'Mend' }>['by'], word: string, { clues }: HintContext): boolean =>
  clues.some((clue) => clue._tag === 'Mend' && clue.by === by && clue.word === word)
