// Help follows the line so far: where an option stands in several branches and only one accepts the value typed.
import type { Focus } from '../outcome/stop.js'
import { evaluate } from './evaluate.js'
import { type Given, isSwitch, type Occurrence } from './line.js'
import { draftOf, isAbsence, type Scope } from './scope.js'
import { holdersOf, owns, type Step } from './step.js'

/** Whether the option's own reader, and any rule about that option alone, accept its value. */
export const accepts = (step: Step, each: Occurrence, scope: Scope): boolean => {
  if (step.end - step.first > 1) return holdersOf(step, each.key).some((child) => accepts(child, each, scope))
  const draft = draftOf(scope)
  evaluate(step, [each], 0, 0, draft)
  return draft.errors.every(isAbsence)
}

export const focusOf = (step: Step, typed: Given, scope: Scope): ReadonlyArray<Focus> => {
  const shared = typed.filter(
    ({ key, fault }) => key.leaves.length > 1 && isSwitch(key) && key.max > 0 && !fault && owns(step, key),
  )
  if (shared.length === 0) return []
  const below = (children: ReadonlyArray<Step>): ReadonlyArray<Focus> =>
    children.flatMap((child) => focusOf(child, shared, scope))
  if (step.tag !== 'Choice') return below(step.children)
  const singledOut = shared.flatMap((each) => {
    const holders = holdersOf(step, each.key)
    const accepting = holders.filter((branch) => accepts(branch, each, scope))
    return holders.length > 1 && accepting.length === 1 ? accepting : []
  })
  const [branch, rival] = new Set(singledOut)
  if (branch === undefined || rival !== undefined) return below(step.children)
  return [{ choice: step.shape.id, branch: step.children.indexOf(branch) }, ...below([branch])]
}
