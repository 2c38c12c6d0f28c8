// The stop that a help option, a version option or the help command asks for.
import type { Command } from '../description/command.js'
import { labelOf } from '../description/naming.js'
import type { Fault } from '../outcome/errors.js'
import type { Focus, Stop } from '../outcome/stop.js'
import { focusOf } from './focus.js'
import type { Line } from './line.js'
import { startsLikeOption } from './match.js'
import { type Plan, planOf } from './plan.js'
import type { Scan } from './scan.js'
import { scopeOf } from './scope.js'
import { commandWordsIn } from './tails.js'
import { placeOf, type Tokens, tokensFrom } from './tokens.js'

/** `tool help remote add`: each word names a command below the last. */
const helpOnTopic = (command: Command<unknown>, start: Plan, tokens: Tokens, topicAt: number): Stop => {
  let plan = start
  const topic = tokensFrom(tokens, topicAt)
  for (const [index, word] of topic.entries()) {
    const named = plan.tails.subcommands.get(word)
    if (named) plan = planOf(named.command, plan)
    else if (plan.switches.get(word)?.leaf.node._tag !== 'Help' && word !== '--') {
      const mount = startsLikeOption(word, plan) ? undefined : plan.outline.leaves[plan.tails.mount?.leaves[0] ?? -1]
      const fault: Fault = mount
        ? {
            _tag: 'InvalidValue',
            argument: labelOf(mount),
            refusal: { _tag: 'NotAChoice', word, choices: commandWordsIn(plan) },
          }
        : { _tag: 'Unrecognized', words: topic.slice(index) }
      return { _tag: 'Invalid', command, errors: [{ ...fault, ...placeOf(tokens, plan.outline, topicAt + index) }] }
    }
  }
  return { _tag: 'Help', command, path: plan.outline.path, focus: [] }
}

const focusFrom = (line: Line, tokens: Tokens): ReadonlyArray<Focus> => [
  ...focusOf(line.plan.root, line.given, scopeOf(line, tokens)),
  ...(line.parent ? focusFrom(line.parent, tokens) : []).map((focus) => ({ ...focus, above: (focus.above ?? 0) + 1 })),
]

export const stopOf = (command: Command<unknown>, { line, by }: NonNullable<Scan['stop']>, tokens: Tokens): Stop => {
  const { plan } = line
  const { path } = plan.outline
  if (by === 'empty') return { _tag: 'Help', command, path, focus: [] }
  if ('topicAt' in by) return helpOnTopic(command, plan, tokens, by.topicAt)
  const { node } = by.leaf
  if (node._tag === 'Version') return { _tag: 'Version', command, path: by.owner.path, text: node.text }
  const { show, groups } = node._tag === 'Help' ? node.info : {}
  const focus = focusFrom(line, tokens)
  return { _tag: 'Help', command, path, focus, ...(show && { show }), ...(groups && { groups }) }
}
