// Which leaves of a command the line so far leaves open.
import type { Leaf } from '../description/shape.js'
import { type Counts, has, least, most, NO_WORDS, plus, repeated, union } from '../parse/counts.js'
import { evaluate } from '../parse/evaluate.js'
import { accepts } from '../parse/focus.js'
import { type Given, type Line, NO_VALUES } from '../parse/line.js'
import { ownersOf, partition } from '../parse/narrow.js'
import { draftOf, FAILED, scopeOf } from '../parse/scope.js'
import type { Step } from '../parse/step.js'
import type { Tokens } from '../parse/tokens.js'

/** The options that the line may still use, and the positionals that its next word could be. */
export const openLeavesOf = (line: Line, tokens: Tokens): ReadonlyArray<Leaf> => {
  const scope = scopeOf(line, tokens)
  const taken = line.words.length
  const open: Leaf[] = []

  const isOpen = ({ node }: Leaf, given: Given, before: Counts): boolean => {
    if (node._tag === 'Argument') return has(before, taken)
    if (!('names' in node)) return least(before) <= taken
    const uses = given.filter((each) => each !== line.hungry).length
    return uses < (node.info.once ? 1 : Infinity)
  }

  /** Whether the positionals whose places are certain, in a step that starts at this word, accept their words. */
  const acceptsWords = (step: Step, start: number): boolean => {
    if (start >= taken || step.room === 0) return true
    if (step.tag === 'Leaf') return evaluate(step, NO_VALUES, start, start + 1, draftOf(scope)) !== FAILED
    if (step.tag === 'Choice') return step.children.some((branch) => acceptsWords(branch, start))
    let next = start
    for (const part of step.tag === 'Fallback' || step.tag === 'Repeat' ? [] : step.children) {
      if (least(part.counts) < part.room) return true
      if (!acceptsWords(part, next)) return false
      next += part.room
    }
    return true
  }

  const branchesOf = (choice: Step, given: Given, before: Counts, roomOutside: number): ReadonlyArray<Step> => {
    const owners = ownersOf(choice, given).filter(
      ({ room }) => Math.min(taken, roomOutside + choice.room) <= roomOutside + room,
    )
    const accepting = owners.filter(
      (branch) =>
        given.every((each) => each.fault || accepts(branch, each, scope)) &&
        (least(before) < most(before) || acceptsWords(branch, least(before))),
    )
    return accepting.length > 0 ? accepting : owners
  }

  /** Gives the numbers of words that the open part of the step can take. */
  const visit = (step: Step, given: Given, before: Counts, roomOutside: number): Counts => {
    switch (step.tag) {
      case 'Leaf':
        if (!step.shape.notes.hidden && isOpen(step.shape, given, before)) open.push(step.shape)
        return step.counts
      case 'Product': {
        const parts = partition(step, given)
        return step.children.reduce((counts, part, index) => {
          const beside =
            part.room === 0 ? 0 : step.children.reduce((n, other) => (other === part ? n : n + other.room), 0)
          return plus(counts, visit(part, parts[index] ?? NO_VALUES, plus(before, counts), roomOutside + beside))
        }, NO_WORDS)
      }
      case 'Choice': {
        const counts = branchesOf(step, given, before, roomOutside).map((branch) =>
          visit(branch, given, before, roomOutside),
        )
        return counts.length > 0 ? union(counts) : NO_WORDS
      }
      case 'Fallback':
        return union([given.length > 0 ? [] : NO_WORDS, visit(step.inner, given, before, roomOutside)])
      case 'Repeat': {
        // A new round starts afresh, so only a repetition with none to spare is bound by what it has.
        const { inner, shape } = step
        const isLone = step.end - step.first === 1
        if (isLone && given.filter((each) => each !== line.hungry).length >= shape.max) return step.counts
        const earlier = repeated(inner.counts, 0, Math.max(0, shape.max - 1))
        visit(
          inner,
          isLone || shape.max === 1 ? given : NO_VALUES,
          plus(before, earlier),
          shape.max === 1 ? roomOutside : Infinity,
        )
        return step.counts
      }
      default:
        return visit(step.inner, given, before, roomOutside)
    }
  }

  visit(line.plan.root, line.given, NO_WORDS, 0)
  return open
}
