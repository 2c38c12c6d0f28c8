// Finds what is wrong with one command's description. What the reading can't honour is refused here, never misread.

import type { Command } from '../description/command.js'
import { isRequired, labelOf, spellingsOf } from '../description/naming.js'
import type { Outline } from '../description/outline.js'
import type { Leaf } from '../description/shape.js'
import type { LeafNode } from '../description/tree.js'
import { arityOf, nargsOf } from '../description/value.js'
import type { Problem, ProblemKind } from '../outcome/problems.js'
import type { Switch } from './plan.js'
import { childHolding, extentBefore, hasSoundBounds, type Step } from './step.js'

type Report = (kind: ProblemKind, name: string) => void

const isTail = ({ _tag }: LeafNode): boolean => _tag === 'Rest' || _tag === 'Subcommands'

/** Whether one command line could use both leaves: no choice parts them. */
const coexist = (step: Step, a: number, b: number): boolean => {
  const child = childHolding(step, a)
  return child && child === childHolding(step, b) ? coexist(child, a, b) : step.tag !== 'Choice'
}

/** All that the scan knows of an option, which therefore can't differ between branches. */
const scanningOf = ({ node, notes }: Leaf): string => {
  if (node._tag === 'Help') return String([node._tag, node.info.show, node.info.groups, !notes.inherited])
  if (node._tag === 'Version') return String([node._tag, node.text, !notes.inherited])
  const words = 'reader' in node && [arityOf(node.reader), nargsOf(node.reader) === '...']
  return String([words && [words, !node.info.allowDash, !node.info.equalsOnly], !notes.inherited])
}

const checkSwitch = ({ name, leaf, leaves }: Switch, outline: Outline, root: Step, report: Report): void => {
  const { prefixChars } = outline
  if (name === '' || name === '--' || !prefixChars.includes(name.charAt(0))) report('BadName', name)
  for (let index = 1; index < leaves.length; index++) {
    const [previous = 0, next = 0] = leaves.slice(index - 1, index + 1)
    if (coexist(root, previous, next)) report('DuplicateName', name)
    else if (scanningOf(outline.leaves[next] ?? leaf) !== scanningOf(leaf)) report('ArityMismatch', name)
  }
}

const metavarFits = ({ node }: Leaf): boolean => {
  const { metavar } = node.info
  if (typeof metavar !== 'object' || node._tag !== 'Option') return typeof metavar !== 'object' || metavar.length > 0
  const nargs = nargsOf(node.reader) ?? 1
  if (nargs === '*' || nargs === '+') return metavar.length === 1 || metavar.length === 2
  return nargs === '...' || metavar.length === (nargs === '?' ? 1 : nargs)
}

const checkLeaf = (leaf: Leaf, report: Report): void => {
  const { node, names, notes } = leaf
  if (!metavarFits(leaf)) report('BadMetavar', labelOf(leaf))
  if (isTail(node) && notes.rounds !== undefined) report('RepeatedTail', labelOf(leaf))
  if (node._tag === 'Unrecognized' && (notes.relaxed || notes.rounds !== undefined)) {
    report('ConditionalUnrecognized', labelOf(leaf))
  }
  if (node._tag === 'ConfigFile' && (notes.branched || notes.rounds !== undefined)) {
    report('ConditionalConfig', labelOf(leaf))
  }
  if (node._tag === 'Toggle' && leaf.written.some((name) => name.startsWith('--no-'))) {
    report('NegatedToggle', labelOf(leaf))
  }
  if (node._tag === 'Option' && node.reader._tag === 'Values') {
    const [min, max] = arityOf(node.reader)
    if (max === 0 || (min > 1 && node.info.equalsOnly)) report('BadArity', labelOf(leaf))
  }
  if (!('names' in node) || names.length > 0) return
  if (leaf.written.length === 0) report('BadName', '')
  else if (!notes.relaxed && isRequired(leaf)) report('NoNamesLeft', labelOf(leaf))
}

/** Gives whether the step holds a tail. `closed` says that one stands before it. */
const checkSteps = (step: Step, closed: boolean, outline: Outline, report: Report): boolean => {
  if (step.tag === 'Leaf') {
    const { node } = step.shape
    if (closed && (isTail(node) || node._tag === 'Argument')) report('PositionalAfterTail', labelOf(step.shape))
    return isTail(node)
  }
  if (step.tag === 'Repeat' && !hasSoundBounds(step.shape)) {
    report('BadBounds', outline.leaves.slice(step.first, step.end).map(labelOf).join(' '))
  }
  let found = false
  for (const child of step.children) {
    if (checkSteps(child, closed || (found && step.tag === 'Product'), outline, report)) found = true
  }
  return found
}

/** Whether another branch takes more words than stand before this `rest`, which would then start too early for it. */
const cutsOffWords = (step: Step, leaf: number): boolean => {
  const child = childHolding(step, leaf)
  if (child === undefined) return false
  return (step.tag === 'Choice' && step.room > extentBefore(child, leaf)[1]) || cutsOffWords(child, leaf)
}

const checkTails = ({ leaves }: Outline, root: Step, report: Report): void => {
  const commands = new Map<string, Command<unknown>>()
  let defaultName: string | undefined
  let collectors = 0
  leaves.forEach((leaf, index) => {
    const { node } = leaf
    if (node._tag === 'Unrecognized' && ++collectors > 1) report('ConditionalUnrecognized', labelOf(leaf))
    if (node._tag === 'Rest' && cutsOffWords(root, index)) report('UnreachableWords', labelOf(leaf))
    if (node._tag !== 'Subcommands') return
    const here = new Set<string>()
    for (const command of node.commands) {
      for (const word of spellingsOf(command)) {
        if (here.has(word) || (commands.get(word) ?? command) !== command) report('DuplicateCommand', word)
        here.add(word)
        commands.set(word, command)
      }
    }
    const name = node.info.default
    if (name !== undefined && !here.has(name)) report('UnknownDefault', name)
    else if (name !== undefined && name !== (defaultName ?? name)) report('ConflictingDefaults', name)
    defaultName ??= name
  })
}

export const problemsOf = (
  outline: Outline,
  root: Step,
  switches: ReadonlyMap<string, Switch>,
): ReadonlyArray<Problem> => {
  const problems = new Map<string, Problem>()
  const report: Report = (_tag, name) => problems.set(`${_tag} ${name}`, { _tag, path: outline.path, name })
  if (outline.tooDeep) report('TooDeep', outline.command.name)
  for (const each of switches.values()) if (each.owner === outline) checkSwitch(each, outline, root, report)
  for (const leaf of outline.leaves) checkLeaf(leaf, report)
  checkSteps(root, false, outline, report)
  checkTails(outline, root, report)
  return [...problems.values()]
}
