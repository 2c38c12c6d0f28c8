// The errors of a choice that was given parts of different branches.
import { groupBy } from '../description/collections.js'
import { labelOf } from '../description/naming.js'
import { evaluate } from './evaluate.js'
import { type Given, labelIn } from './line.js'
import { draftOf, FAILED, fail, placeOfOccurrence, placeOfToken, type Scope } from './scope.js'
import { holdersOf, owns, type Step } from './step.js'
import { tokenOf } from './words.js'

/** A bad value is a fault whichever branch the user goes on to keep. */
const reportBadValues = (choice: Step, groups: Iterable<Given>, scope: Scope): typeof FAILED => {
  const draft = draftOf(scope)
  for (const group of groups) evaluate(choice, group, 0, 0, draft)
  for (const error of draft.errors) {
    if (error._tag === 'InvalidValue' || error._tag === 'MissingValue' || error._tag === 'UnexpectedValue') {
      scope.errors.push(error)
    }
  }
  return FAILED
}

/** A choice has one conflict, as in argparse: the first option that no branch owns together with those before it. */
export const failWithConflict = (choice: Step, typed: Given, scope: Scope): typeof FAILED => {
  const { plan } = scope.line
  const byKey = groupBy(typed, ({ key }) => key)
  let owners = choice.children
  for (const [key, [first]] of byKey) {
    const remaining = owners.filter((branch) => owns(branch, key))
    if (remaining.length === 0) {
      const holders = holdersOf(choice, key)
      const earlier = typed.slice(0, typed.indexOf(first))
      const other = earlier.find((each) => !holders.some((branch) => owns(branch, each.key))) ?? earlier.at(-1) ?? first
      fail(
        scope,
        {
          _tag: 'Conflict',
          argument: labelIn(choice, key, plan),
          other: labelIn(owners[0] ?? choice, other.key, plan),
        },
        placeOfOccurrence(scope, first),
      )
      break
    }
    owners = remaining
  }
  return reportBadValues(choice, byKey.values(), scope)
}

/** Only a branch that these options rule out has room for the words. */
export const failWithExcludedWord = (
  choice: Step,
  typed: Given,
  from: number,
  to: number,
  scope: Scope,
): typeof FAILED => {
  const { plan, words } = scope.line
  const branch = choice.children.find(({ room }) => room >= to - from) ?? choice
  const leaf = plan.outline.leaves.slice(branch.first, branch.end).find(({ node }) => node._tag === 'Argument')
  const rival = typed.find(({ key }) => !owns(branch, key))
  const at = tokenOf(words, from)
  if (leaf === undefined || rival === undefined) return fail(scope, { _tag: 'Unsatisfiable' })
  fail(
    scope,
    { _tag: 'Conflict', argument: labelOf(leaf), other: labelIn(choice, rival.key, plan) },
    placeOfToken(scope, at),
  )
  return reportBadValues(choice, [typed], scope)
}
