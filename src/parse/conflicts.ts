// The errors of a choice that was given parts of different branches.
import { labelOf } from '../description/naming.js'
import { evaluate } from './evaluate.js'
import { type Given, labelIn, type Occurrence } from './line.js'
import { draftOf, FAILED, fail, placeOfOccurrence, placeOfToken, type Scope } from './scope.js'
import { holdersOf, type Key, owns, type Step } from './step.js'

/** A bad value is a fault whichever branch the user goes on to keep. */
const reportBadValues = (choice: Step, groups: Iterable<Given>, scope: Scope): typeof FAILED => {
  const draft = draftOf(scope)
  for (const group of groups) evaluate(choice, group, 0, 0, draft)
  for (const error of draft.errors) {
    if (error._tag === 'InvalidValue' || error._tag === 'MissingValue' || error._tag === 'UnexpectedValue') scope.errors.push(error)
  }
  return FAILED
}

/** Each option that no branch owns together with those before it is reported once, against the first that it excludes. */
export const failWithConflicts = (choice: Step, typed: Given, scope: Scope): typeof FAILED => {
  const { plan } = scope.line
  let owners = choice.children
  const kept: Occurrence[] = []
  const keptKeys = new Set<Key>()
  const refused = new Map<string, Occurrence[]>()
  for (const each of typed) {
    const remaining = keptKeys.has(each.key) ? owners : owners.filter((branch) => owns(branch, each.key))
    if (remaining.length > 0) {
      owners = remaining
      kept.push(each)
      keptKeys.add(each.key)
      continue
    }
    const argument = labelIn(choice, each.key, plan)
    if (refused.get(argument)?.push(each)) continue
    refused.set(argument, [each])
    const holders = holdersOf(choice, each.key)
    const other = [...keptKeys].find((key) => !holders.some((branch) => owns(branch, key))) ?? kept.at(-1)?.key ?? each.key
    fail(scope, { _tag: 'Conflict', argument, other: labelIn(owners[0] ?? choice, other, plan) }, placeOfOccurrence(scope, each))
  }
  return reportBadValues(choice, [kept, ...refused.values()], scope)
}

/** Only a branch that these options rule out has room for the words. Whichever was typed later takes the blame. */
export const failWithExcludedWord = (choice: Step, typed: Given, from: number, to: number, scope: Scope): typeof FAILED => {
  const { plan, words } = scope.line
  const branch = choice.children.find(({ room }) => room >= to - from) ?? choice
  const leaf = plan.outline.leaves.slice(branch.first, branch.end).find(({ node }) => node._tag === 'Argument')
  const rival = typed.find(({ key }) => !owns(branch, key))
  const at = words[from] ?? 0
  if (leaf === undefined || rival === undefined) return fail(scope, { _tag: 'Unsatisfiable' })
  const [positional, option] = [labelOf(leaf), labelIn(choice, rival.key, plan)]
  if (rival.at < at) fail(scope, { _tag: 'Conflict', argument: positional, other: option }, placeOfToken(scope, at))
  else fail(scope, { _tag: 'Conflict', argument: option, other: positional }, placeOfOccurrence(scope, rival))
  return reportBadValues(choice, [typed], scope)
}
