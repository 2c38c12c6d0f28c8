// Every sentence that the library prints, in one file for each area. A new member has to be optional, so that a
// translation written for an earlier release still compiles.

import { type FrameMessages, frameMessages } from './frames.js'
import { type GrammarMessages, grammarMessages } from './grammar.js'
import { type HelpMessages, helpMessages } from './help.js'
import { type HintMessages, hintMessages } from './hints.js'
import { type ModernMessages, modernMessages } from './modern.js'
import { type ProblemMessages, problemMessages } from './problems.js'
import { type PromptMessages, promptMessages } from './prompts.js'
import { type RunningMessages, runningMessages } from './running.js'
import { type SourceMessages, sourceMessages } from './sources.js'
import { type TokenMessages, tokenMessages } from './tokens.js'
import { type ValueMessages, valueMessages } from './values.js'

/**
 * Every sentence that a program's users see. Give any of them as a style's `messages`, to reword or translate them. What
 * the user typed arrives escaped and, where English quotes it, quoted.
 *
 * @example
 * const messages: Partial<P.Messages> = { error: (prog, text) => `${prog}: erreur : ${text}` }
 * P.formatFailure(P.command('copie', P.of(0)), 'disque plein', { messages }) // => 'copie: erreur : disque plein\n'
 */
export interface Messages
  extends HelpMessages,
    ModernMessages,
    FrameMessages,
    TokenMessages,
    GrammarMessages,
    ValueMessages,
    SourceMessages,
    HintMessages,
    RunningMessages,
    PromptMessages,
    ProblemMessages {}

/** Messages with the gaps filled from English. */
export type AllMessages = Required<Messages>

export const ENGLISH: AllMessages = {
  ...helpMessages,
  ...modernMessages,
  ...frameMessages,
  ...tokenMessages,
  ...grammarMessages,
  ...valueMessages,
  ...sourceMessages,
  ...hintMessages,
  ...runningMessages,
  ...promptMessages,
  ...problemMessages,
}

/**
 * The default messages: argparse's own, where it has one. A translation can start from them.
 *
 * @example
 * P.english.required(['--port']) // => 'the following arguments are required: --port'
 */
export const english: Messages = ENGLISH

/**
 * Messages with the heading that Python printed above the options before 3.10.
 *
 * @example
 * P.formatHelp(P.command('tool', P.of(0)), { messages: P.olderPython }).includes('optional arguments:') // => true
 */
export const olderPython: Partial<Messages> = { options: 'optional arguments' }
