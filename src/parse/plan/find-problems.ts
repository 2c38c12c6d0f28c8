// Finds what is wrong with one command's description. A description that can't be read as written is refused.

import type { Command } from '../../description/command.js'
import type { ConfigFileInfo, ConfigSearch, LeafInfo } from '../../description/info.js'
import type { LeafNode, SubcommandsNode } from '../../description/tree.js'
import { arityOf, nargsOf, type Values } from '../../description/value.js'
import type { Problem, ProblemKind } from '../../outcome/problems.js'
import { isRequired, kindOf } from '../../outline/leaf-kinds.js'
import { isLong, isNameless, labelOf, spellingsOf } from '../../outline/naming.js'
import type { Outline } from '../../outline/outline.js'
import { keysOf, variableOf } from '../../outline/setting-names.js'
import type { Leaf } from '../../outline/shape.js'
import { type OptionName, optionNameOf } from './option-names.js'
import { NO_REMAINDERS, type Remainders } from './remainders.js'
import { hasSoundBounds, leavesIn, type Step, stepsDownTo, wordsBefore } from './step.js'

type Report = (kind: ProblemKind, name: string) => void

/** Whether one command line could use both leaves: they are not in different branches of a choice. */
const coexist = (root: Step, a: number, b: number): boolean =>
  stepsDownTo(root, a).findLast(({ first, end }) => first <= b && b < end)?.tag !== 'Choice'

/** All that the scan knows of an option, which therefore can't differ between branches. */
const scanSignatureOf = (leaf: Leaf, outline: Outline): string => {
  const { node, notes } = leaf
  if (node._tag === 'Help') return String([node._tag, node.info.show, node.info.groups, !notes.inherited])
  if (node._tag === 'Version') return String([node._tag, node.text, !notes.inherited])
  if (!('reader' in node)) return String(!notes.inherited)
  const { min, max, isVerbatim, terminator, allowDash, equalsOnly, greedy } = optionNameOf('', leaf, outline)
  return String([min, max, isVerbatim, terminator, allowDash, equalsOnly, greedy, !notes.inherited])
}

const checkShared = ({ name, leaf, leaves }: OptionName, outline: Outline, root: Step, report: Report): void => {
  for (let index = 1; index < leaves.length; index++) {
    const [previous = 0, next = 0] = leaves.slice(index - 1, index + 1)
    if (coexist(root, previous, next)) report('DuplicateName', name)
    else if (scanSignatureOf(outline.leaves[next] ?? leaf, outline) !== scanSignatureOf(leaf, outline))
      report('ArityMismatch', name)
  }
}

const checkOptionName = (option: OptionName, outline: Outline, root: Step, report: Report): void => {
  const { name, leaves } = option
  if (name === '' || name === '--' || !outline.prefixChars.includes(name.charAt(0))) report('BadName', name)
  if (leaves.length > 1) checkShared(option, outline, root, report)
}

const metavarsFit = (node: LeafNode, count: number): boolean => {
  if (node._tag !== 'Option') return count > 0
  const nargs = nargsOf(node.reader) ?? 1
  if (nargs === '*' || nargs === '+') return count === 1 || count === 2
  return nargs === '...' || count === (nargs === '?' ? 1 : nargs)
}

const canGetValues = (reader: Values<unknown>, { equalsOnly }: LeafInfo): boolean => {
  const [min, max] = arityOf(reader)
  return max > 0 && !(equalsOnly && (min > 1 || reader.terminator !== undefined))
}

/** A description is the same on every system, so a path must be relative on all of them. */
const isRelativePath = (path: unknown): boolean => typeof path === 'string' && !/^(?:$|~?[\\/]|[a-z]:)/i.test(path)

const isSoundSearch = (search: ConfigSearch): boolean => {
  const paths = Array.isArray(search?.names) ? search.names.concat(search.user ?? []) : []
  return paths.length > 0 && paths.every(isRelativePath)
}

const misuseOfConfig = ({ search, unknownKeys = 'warn' }: ConfigFileInfo): ProblemKind | false => {
  if (search !== undefined && !isSoundSearch(search)) return 'BadSearch'
  return !['warn', 'error', 'ignore'].includes(unknownKeys) && 'BadUnknownKeys'
}

/** What is wrong with how a leaf of its kind is declared, or with where it stands. */
const misuseOf = (leaf: Leaf, outline: Outline): ProblemKind | false => {
  const { node, written, notes } = leaf
  const repeats = notes.maxRounds !== undefined
  switch (node._tag) {
    case 'Rest':
    case 'Subcommands':
      return repeats && 'RepeatedTail'
    case 'Unrecognized':
      return (notes.relaxed || repeats) && 'ConditionalUnrecognized'
    case 'ConfigFile':
      return notes.branched || repeats ? 'ConditionalConfig' : misuseOfConfig(node.info)
    case 'Toggle':
      return written.some((name) => name.startsWith('--no-')) && 'NegatedToggle'
    case 'Option':
      return node.reader._tag === 'Values' && !canGetValues(node.reader, node.info) && 'BadArity'
    case 'Setting':
      return variableOf(leaf, outline) === undefined && !keysOf(leaf, outline).some(Boolean) && 'UnsettableSetting'
    default:
      return false
  }
}

/** A flag has none, and the word of a `configFile` names a file already. */
const hasWordsOfItsOwn = (node: LeafNode): boolean =>
  'reader' in node ? node._tag !== 'ConfigFile' : node._tag === 'Rest'

const checkPrefixes = (leaf: Leaf, report: Report): void => {
  const { prefixes } = leaf.notes
  for (const prefix of prefixes)
    if (!/^[\p{L}\p{N}]+(?:[-_.][\p{L}\p{N}]+)*$/u.test(prefix)) report('BadPrefix', prefix)
  if (leaf.written.length > 0 && !leaf.written.some(isLong)) report('NoLongName', labelOf(leaf))
}

const checkLeaf = (leaf: Leaf, outline: Outline, report: Report): void => {
  const { metavar } = leaf.node.info
  if (typeof metavar === 'object' && !metavarsFit(leaf.node, metavar.length)) report('BadMetavar', labelOf(leaf))
  const misuse = misuseOf(leaf, outline)
  if (misuse) report(misuse, labelOf(leaf))
  if (leaf.node.info.fromFile && !hasWordsOfItsOwn(leaf.node)) report('BadFromFile', labelOf(leaf))
  if (leaf.notes.prefixes.length > 0) checkPrefixes(leaf, report)
  if (!isNameless(leaf)) return
  if (leaf.written.length === 0) report('BadName', '')
  else if (!leaf.notes.relaxed && isRequired(leaf)) report('NoNamesLeft', labelOf(leaf))
}

const checkBounds = (step: Step, report: Report): void => {
  if (step.tag === 'Repeat' && !hasSoundBounds(step.shape)) report('BadBounds', leavesIn(step).map(labelOf).join(' '))
  for (const child of step.children) checkBounds(child, report)
}

/** Nothing that takes words may follow `rest` or `subcommands`. Gives whether the step holds one of those. */
const checkOrder = (step: Step, followsRemainder: boolean, report: Report): boolean => {
  if (step.tag === 'Leaf') {
    const isRemainder = kindOf(step.shape).takes === 'remainder'
    if (followsRemainder && (isRemainder || step.maxWords > 0)) report('PositionalAfterTail', labelOf(step.shape))
    return isRemainder
  }
  let found = false
  for (const child of step.children) {
    if (checkOrder(child, followsRemainder || (found && step.tag === 'Product'), report)) found = true
  }
  return found
}

/** Whether another branch takes more words than stand before this `rest`, which would then start too early for it. */
const cutsOffWords = (root: Step, leaf: number): boolean =>
  stepsDownTo(root, leaf).some((step) => step.tag === 'Choice' && step.maxWords > wordsBefore(step, leaf)[1])

/** One command may answer to a word in several places, but only once in each. */
const checkSpellings = (subcommandSets: ReadonlyArray<SubcommandsNode>, report: Report): void => {
  const owners = new Map<string, Command<unknown>>()
  for (const { commands } of subcommandSets) {
    const here = new Set<string>()
    for (const command of commands) {
      for (const word of spellingsOf(command)) {
        if (here.has(word) || (owners.get(word) ?? command) !== command) report('DuplicateCommand', word)
        here.add(word)
        owners.set(word, command)
      }
    }
  }
}

const checkSubcommandSets = (
  subcommandSets: ReadonlyArray<SubcommandsNode>,
  { subcommands }: Remainders,
  report: Report,
): void => {
  let spellings = 0
  let first: string | undefined
  for (const { commands, info } of subcommandSets) {
    spellings = commands.reduce((n, command) => n + 1 + (command.info.aliases?.length ?? 0), spellings)
    const name = info.default
    if (name === undefined) continue
    first ??= name
    if (!commands.some((command) => spellingsOf(command).includes(name))) report('UnknownDefault', name)
    else if (name !== first) report('ConflictingDefaults', name)
  }
  // The plan has one entry for each word, so a word can have been used twice only if it has fewer.
  if (spellings > subcommands.size) checkSpellings(subcommandSets, report)
}

const checkRemainders = ({ leaves }: Outline, root: Step, remainders: Remainders, report: Report): void => {
  checkOrder(root, false, report)
  for (const index of remainders.bareRest?.leaves ?? []) {
    const leaf = leaves[index]
    if (leaf && cutsOffWords(root, index)) report('UnreachableWords', labelOf(leaf))
  }
  const subcommandSets = leaves.map(({ node }) => node).filter((node) => node._tag === 'Subcommands')
  checkSubcommandSets(subcommandSets, remainders, report)
}

const hasSoundSeparator = ({ valueSeparator, prefixChars }: Outline): boolean =>
  valueSeparator === undefined || (valueSeparator.length === 1 && !prefixChars.includes(valueSeparator))

export const problemsOf = (
  outline: Outline,
  root: Step,
  optionNames: ReadonlyMap<string, OptionName>,
  remainders: Remainders,
): ReadonlyArray<Problem> => {
  const problems = new Map<string, Problem>()
  const report: Report = (_tag, name) => problems.set(`${_tag} ${name}`, { _tag, path: outline.path, name })
  if (outline.tooDeep) report('TooDeep', outline.command.name)
  if (!hasSoundSeparator(outline)) report('BadSeparator', outline.valueSeparator ?? '')
  for (const each of optionNames.values()) if (each.owner === outline) checkOptionName(each, outline, root, report)
  let collectors = 0
  for (const leaf of outline.leaves) {
    checkLeaf(leaf, outline, report)
    if (leaf.node._tag === 'Unrecognized' && ++collectors > 1) report('ConditionalUnrecognized', labelOf(leaf))
  }
  checkBounds(root, report)
  if (remainders !== NO_REMAINDERS) checkRemainders(outline, root, remainders, report)
  return [...problems.values()]
}
