// The stop that a help option, a version option or the help command asks for.

import type { Command } from '../description/command.js'
import type { Fault } from '../outcome/errors.js'
import type { Focus, Stop } from '../outcome/stop.js'
import { aboutLeaves } from '../outcome/subject.js'
import { labelOf } from '../outline/naming.js'
import { scopeOf } from './evaluate/index.js'
import { focusOf } from './help-focus.js'
import { planOf } from './plan/index.js'
import type { Plan } from './plan/plan.js'
import { commandWordsIn, placeOf, startsLikeOption, tokensFrom } from './scan/index.js'
import type { Scan, Segment } from './scan/segment.js'
import type { Tokens } from './scan/tokens.js'

/** What is wrong with the words after `help`, of which the first names no subcommand. */
const faultOfTopic = (words: ReadonlyArray<string>, plan: Plan): Fault => {
  const [word = ''] = words
  const subcommands = plan.outline.leaves.find(({ node }) => node._tag === 'Subcommands')
  if (subcommands === undefined || startsLikeOption(word, plan)) return { _tag: 'Unrecognized', words }
  const refusal = { _tag: 'NotAChoice', word, choices: commandWordsIn(plan) } as const
  return { _tag: 'InvalidValue', argument: labelOf(subcommands), refusal, ...aboutLeaves([subcommands]) }
}

/** In `tool help remote add`, each word names a command below the last. A help option or `--` among them changes nothing. */
const helpOnTopic = (command: Command<unknown>, start: Plan, tokens: Tokens, topicAt: number): Stop => {
  let plan = start
  const topic = tokensFrom(tokens, topicAt)
  for (const [index, word] of topic.entries()) {
    const named = plan.remainders.subcommands.get(word)
    if (named) plan = planOf(named.command, plan)
    else if (plan.optionNames.get(word)?.leaf.node._tag !== 'Help' && word !== '--') {
      const error = { ...faultOfTopic(topic.slice(index), plan), ...placeOf(tokens, plan.outline, topicAt + index) }
      return { _tag: 'Invalid', command, errors: [error] }
    }
  }
  return { _tag: 'Help', command, path: plan.outline.path, focus: [] }
}

/** The choices that the line has narrowed to one branch, in this command and in those above it. */
const focusFrom = (segment: Segment, tokens: Tokens): ReadonlyArray<Focus> => [
  ...focusOf(segment.plan.root, segment.given, scopeOf(segment, tokens)),
  ...(segment.parent ? focusFrom(segment.parent, tokens) : []).map((focus) => ({
    ...focus,
    above: (focus.above ?? 0) + 1,
  })),
]

export const stopOf = (command: Command<unknown>, { segment, by }: NonNullable<Scan['stop']>, tokens: Tokens): Stop => {
  const { plan } = segment
  const { path } = plan.outline
  if (by === 'empty') return { _tag: 'Help', command, path, focus: [] }
  if ('topicAt' in by) return helpOnTopic(command, plan, tokens, by.topicAt)
  const { node } = by.leaf
  if (node._tag === 'Version')
    return {
      _tag: 'Version',
      command,
      path: by.owner.path,
      text: typeof node.text === 'function' ? node.text() : node.text,
      ...(node.info.raw && { raw: true }),
    }
  const { show, groups, hidden } = node._tag === 'Help' ? node.info : {}
  const focus = focusFrom(segment, tokens)
  return {
    _tag: 'Help',
    command,
    path,
    focus,
    ...(show && { show }),
    ...(groups && { groups }),
    ...(hidden && { hidden }),
  }
}
