// Puts questions to the user one by one, and keeps what has to be said about a bad answer until the next question.

import type { Context } from '../description/context.js'
import type { Candidate } from '../description/value.js'
import { escapeControls } from '../text/escape-terminal.js'
import { type ResolvedStyle, resolveStyle, type Style } from '../text/style.js'
import type { Ask, QuestionKind } from './questions.js'

/** Thrown to end the questions from any depth, and caught by `askForMissing`. */
export class Ended {
  readonly byInterrupt: boolean
  constructor(byInterrupt = false) {
    this.byInterrupt = byInterrupt
  }
}

/** What a question is about. */
export interface Topic {
  readonly name: string
  readonly help: string
}

export interface Conversation {
  readonly context: Context
  readonly style: Style | undefined
  /** The style without colour, for texts that go into a question. */
  readonly plain: ResolvedStyle
  /** Keeps an error to show with the next question. */
  readonly complain: (error: string) => void
  readonly text: (topic: Topic, isSecret: boolean) => Promise<string>
  readonly yesNo: (topic: Topic) => Promise<boolean>
  readonly menu: <A>(topic: Topic, items: ReadonlyArray<readonly [Candidate, A]>) => Promise<A>
}

const asOneLine = (text: string): string => escapeControls(text.replace(/\s+/g, ' ').trim())

/** Gives each item a label that can be seen and that no other has, since the label is the answer. */
const labelled = (items: ReadonlyArray<Candidate>): ReadonlyArray<Candidate> => {
  const seen = new Map<string, number>()
  return items.map(({ value, description }) => {
    const label = value.trim() === '' ? `'${escapeControls(value)}'` : escapeControls(value)
    const count = (seen.get(label) ?? 0) + 1
    seen.set(label, count)
    return {
      value: count > 1 ? `${label} (${count})` : label,
      ...(description && { description: asOneLine(description) }),
    }
  })
}

export const conversationOf = (ask: Ask, context: Context, style: Style | undefined): Conversation => {
  let complaint = ''

  const put = async ({ name, help }: Topic, kind: QuestionKind): Promise<string | boolean> => {
    const error = complaint
    complaint = ''
    const reply = await ask({ ...kind, name: asOneLine(name), help: asOneLine(help), error })
    if (typeof reply === 'string' || typeof reply === 'boolean') return reply
    throw new Ended(reply?._tag === 'Interrupted')
  }

  const refuseReply = ({ name }: Topic, needed: string): never => {
    throw new TypeError(`fp-argparse: the answer to '${name}' has to be ${needed}`)
  }

  return {
    context,
    style,
    plain: resolveStyle({ ...style, color: false }),
    complain: (error) => {
      complaint = error
    },
    text: async (topic, isSecret) => {
      const reply = await put(topic, { _tag: 'Text', isSecret })
      return typeof reply === 'string' ? reply : refuseReply(topic, 'a string')
    },
    yesNo: async (topic) => {
      const reply = await put(topic, { _tag: 'YesNo' })
      return typeof reply === 'boolean' ? reply : refuseReply(topic, 'a boolean')
    },
    menu: async (topic, choices) => {
      if (choices.length === 0) throw new Ended()
      const items = labelled(choices.map(([item]) => item))
      const reply = await put(topic, { _tag: 'Menu', items })
      const chosen = choices[items.findIndex(({ value }) => value === reply)]
      return chosen ? chosen[1] : refuseReply(topic, `one of ${items.map(({ value }) => value).join(', ')}`)
    },
  }
}
