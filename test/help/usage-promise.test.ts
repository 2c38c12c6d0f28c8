// The usage line is a promise. These tests read the printed line as a user would, and type what it shows.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { expect, test } from 'vitest'
import {
  commandOf,
  crowdedGrammars,
  deciderOf,
  decisions,
  leavesIn,
  parserOf,
  runs,
  soundGrammars,
} from '../support/grammars.js'
import { on, usage } from '../support/lines.js'

/** A sequence is an array. */
type Shown = string | Shown[] | { any: Shown[]; isOptional: boolean; repeats: boolean }

const NOTATION = /\[-- args \.\.\.\]|-\w \w \.\.\. ;|--\w+ \| --no-\w+|--\[no-\]\w+|[)\]]\.\.\.|[()[\]|]|[^\s()[\]|]+/g

const grammarOfUsage = (usage: string): Shown => {
  const tokens = usage.match(NOTATION) ?? []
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

/** A line for the last command of a path, from its help alone. In the modern look, `[options]` has those of its rows. */
const lineOf = (command, path: string[], decider): string[] => {
  const { below, pick } = decider
  const help = P.formatHelp(command, { columns: Infinity }, { path })
  const usage = /^usage: t(?:.*? (?:go|run)\b)?(.*)/.exec(help)[1]
  const terms = Array.from(help.matchAll(/^ +(-.*?)(?: {2}.*)?$/gm), ([, term]) => term)
  const unspelled = terms.filter((term) => !usage.split(/[ ()]|\[(?!no-)|(?<!no-)\]/).includes(term.split(' ')[0]))
  const times = (count: number, each: () => string[]) => Array.from({ length: count }, each).flat()
  const drawCommand = (name: string) => [name, ...lineOf(command, [...path, name], decider)]
  const isCommand = (part: Shown) => /^(\{|COMMAND)/.test(String(part))
  const more = (last: Shown) => (isCommand(last) ? [] : times(below(2), () => draw(last)))
  const draw = (part: Shown): string[] => {
    if (Array.isArray(part)) return part.flatMap((each, at) => (each === '...' ? more(part[at - 1]) : draw(each)))
    if (typeof part !== 'string') {
      return times((part.isOptional ? below(2) : 1) * (part.repeats ? 1 + below(2) : 1), () => draw(pick(part.any)))
    }
    if (part === 'options') return unspelled.flatMap((term) => times(below(2), () => draw(grammarOfUsage(term))))
    if (isCommand(part)) return drawCommand((/\{(.*)\}/.exec(part) ?? /^commands:\n +(\w+)/m.exec(help))[1])
    if (part === '[-- args ...]') return pick([[], ['--'], ['--', '-q']])
    if (part.endsWith(';')) return [part.slice(0, 2), '1', ';']
    if (part.includes(' | ')) return [pick(part.split(' | '))]
    return [part.startsWith('-') ? part.replace('[no-]', pick(['', 'no-'])) : '1']
  }
  return draw(grammarOfUsage(usage))
}

const holds = (grammar, test): boolean =>
  test(grammar) || (grammar.items ?? [grammar.inner ?? grammar.child]).some((inner) => inner && holds(inner, test))

/** A choice with no branches, or a repetition of nothing, may accept no line, and has nothing to show. */
const isZero = (grammar) => ['any', 'repeat'].includes(grammar.kind) && leavesIn(grammar).length === 0

/** In a repeated group, no notation says where a list ends and the next use starts. */
const isAmbiguous = ({ kind, inner }) => kind === 'repeat' && holds(inner, (each) => each.kind === 'list')

const shownGrammars = soundGrammars(3, { operators: true, lists: true, passing: true }).filter(
  (grammar) => !holds(grammar, isZero) && !holds(grammar, isAmbiguous),
)

test.each([false, true])('every line that a usage line shows is accepted, with modern: %s', (modern) => {
  const accepts = (grammar, numbers) => {
    const command = commandOf(parserOf(grammar), { layout: { modern } })
    const line = lineOf(command, ['t'], deciderOf(numbers))
    const result = P.parse(command)(line)
    expect(result._tag === 'Left' ? `${line.join(' ')}\n${P.render(result.left).stderr}` : '').toBe('')
  }
  fc.assert(fc.property(shownGrammars, decisions, accepts), runs(500))
  fc.assert(fc.property(crowdedGrammars(), decisions, accepts), runs(300))
})

test('a repetition that needs a round shows no way to leave it empty', () => {
  const flags = P.tuple(P.flag('-a'), P.flag('-b'))
  expect(usage(P.some(P.many(flags)))).toBe('((-a | -b)...)...')
  expect(usage(P.some(P.tuple(P.oneOf([flags, on('-c')]), P.flag('-d'))))).toBe('(-a | -b | -c | -d)...')
})
