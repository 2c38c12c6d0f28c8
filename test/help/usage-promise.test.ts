// The usage line is a promise. These tests read the printed line as a user would, and type what it shows.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { expect, test } from 'vitest'
import { commandOf, deciderOf, decisions, parserOf, runs, soundGrammars } from '../support/grammars.js'

/** A sequence is an array. */
type Shown = string | Shown[] | { any: Shown[]; isOptional: boolean; repeats: boolean }

const NOTATION = /\[-- args \.\.\.\]|-\w \w \.\.\. ;|--\w+ \| --no-\w+|--\[no-\]\w+|[)\]]\.\.\.|[()[\]|]|[^\s()[\]|]+/g

const grammarOfUsage = (usage: string): Shown => {
  const tokens = usage.match(NOTATION).slice(2)
  const alternatives = (): Shown[] => {
    const branches: Shown[][] = [[]]
    while (tokens.length > 0 && !/^[)\]]/.test(tokens[0])) {
      const token = tokens.shift()
      if (token === '|') branches.push([])
      else if (token !== '(' && token !== '[') branches.at(-1).push(token)
      else branches.at(-1).push({ any: alternatives(), isOptional: token === '[', repeats: tokens.shift().length > 1 })
    }
    return branches
  }
  return alternatives()[0]
}

/** A subcommand's name or a `--` takes all that follows, so a line is cut there. */
const lineOf = (shown: Shown, { below, pick }, subcommandLine: (name: string) => string[]): string[] => {
  const times = (count: number, each: () => string[]) => Array.from({ length: count }, each).flat()
  const draw = (part: Shown): string[] => {
    if (Array.isArray(part)) return part.flatMap((each, at) => (each === '...' ? more(part[at - 1]) : draw(each)))
    if (typeof part !== 'string') {
      return times((part.isOptional ? below(2) : 1) * (part.repeats ? 1 + below(2) : 1), () => draw(pick(part.any)))
    }
    if (part === '[-- args ...]') return pick([[], ['--'], ['--', '-q']])
    if (part.endsWith(';')) return [part.slice(0, 2), '1', ';']
    if (part.includes(' | ')) return [pick(part.split(' | '))]
    if (part.includes('[no-]')) return [part.replace('[no-]', pick(['', 'no-']))]
    if (part.startsWith('{')) return subcommandLine(part.slice(1, -1))
    return [part.startsWith('-') ? part : '1']
  }
  const more = (last: Shown) => (String(last).startsWith('{') ? [] : times(below(2), () => draw(last)))
  return draw(shown)
}

const holds = (grammar, test): boolean =>
  test(grammar) || (grammar.items ?? [grammar.inner ?? grammar.child]).some((inner) => inner && holds(inner, test))

/** A choice with no branches accepts no line, and has nothing to show. */
const isZero = ({ kind, items }) => kind === 'any' && items.length === 0

/** In a repeated group, no notation says where a list or an inner repetition ends and the next use starts. */
const isAmbiguous = ({ kind, inner }) =>
  kind === 'repeat' && holds(inner, (each) => ['list', 'repeat', 'last'].includes(each.kind))

const shownGrammars = soundGrammars(3, { operators: true, lists: true, passing: true }).filter(
  (grammar) => !holds(grammar, isZero) && !holds(grammar, isAmbiguous),
)

test('every line that a usage line shows is accepted', () => {
  const accepts = (grammar, numbers) => {
    const command = commandOf(parserOf(grammar))
    const decider = deciderOf(numbers)
    const usageAt = (...path) => P.formatHelp(command, { columns: Infinity }, { path, show: 'usage' })
    const below = (name) => [
      name,
      ...lineOf(grammarOfUsage(usageAt('t', name).replace(/t .*?(go|run)/, 't')), decider, below),
    ]
    const line = lineOf(grammarOfUsage(usageAt('t')), decider, below)
    const result = P.parse(command)(line)
    expect(result._tag === 'Left' ? `${line.join(' ')}\n${P.render(result.left).stderr}` : '').toBe('')
  }
  fc.assert(fc.property(shownGrammars, decisions, accepts), runs(500))
})
