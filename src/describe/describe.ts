// The whole interface as plain JSON, for tools in any language.

import type { Command } from '../description/command.js'
import type { ArgumentFiles, Example, LeafInfo } from '../description/info.js'
import type { LeafNode } from '../description/tree.js'
import { itemReadersOf, nargsOf, type Value } from '../description/value.js'
import { defaultOf, helpTextOf, metavarOf, progOf } from '../help/index.js'
import { kindOf } from '../outline/leaf-kinds.js'
import { hasHelpCommand } from '../outline/naming.js'
import { type Outline, outlineOf } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import { fileVariableOf, keysOf, variableOf } from '../outline/setting-names.js'
import type { Leaf, Shape } from '../outline/shape.js'
import { resolveStyle } from '../text/style.js'
import type {
  CommandDescription,
  Grammar,
  LeafDescription,
  ReaderDescription,
  ValueDescription,
} from './description.js'
import { present } from './present.js'
import { describeReader } from './readers.js'

export type { CommandDescription, Grammar, LeafDescription, ReaderDescription, ValueDescription }

const KINDS: Readonly<Record<LeafNode['_tag'], LeafDescription['kind']>> = {
  Flag: 'flag',
  Constant: 'flagAs',
  Toggle: 'toggle',
  Count: 'count',
  Option: 'option',
  Setting: 'option',
  ConfigFile: 'configFile',
  Help: 'help',
  Version: 'version',
  Argument: 'argument',
  Rest: 'rest',
  Subcommands: 'subcommands',
  Unrecognized: 'unrecognized',
}

const deprecationAdviceOf = ({ deprecated }: Pick<LeafInfo, 'deprecated'>): string | undefined =>
  typeof deprecated === 'string' && deprecated !== '' ? deprecated : undefined

const describeLeaf = (leaf: Leaf, outline: Outline, help: string): LeafDescription => {
  const { node, names, notes } = leaf
  const { deprecated, allowDash, equalsOnly, once, greedy } = node.info
  const { search, unknownKeys } = node._tag === 'ConfigFile' ? node.info : {}
  const secret = isSecret(leaf)
  const reader = 'reader' in node ? node.reader : undefined
  const describeValue = (item: Value<unknown>, index: number): ValueDescription => ({
    ...describeReader(item, secret),
    metavar: metavarOf(leaf, outline, index),
  })
  return present<LeafDescription>({
    kind: KINDS[node._tag],
    names: ('names' in node || node._tag === 'Setting') && [...names],
    negatives: kindOf(leaf).hasNegatives && names.filter((name) => !leaf.written.includes(name)),
    name: 'name' in node && node.name,
    setting: node._tag === 'Setting',
    nargs: nargsOf(reader),
    terminator: reader?._tag === 'Values' && reader.terminator,
    values: reader && itemReadersOf(reader).map(describeValue),
    help: help || undefined,
    default: defaultOf(leaf, outline),
    env: variableOf(leaf, outline),
    fileEnv: fileVariableOf(leaf, outline),
    search:
      search &&
      present<LeafDescription['search']>({ names: search.names, up: search.up || undefined, user: search.user }),
    unknownKeys: unknownKeys !== 'warn' && unknownKeys,
    key: keysOf(leaf, outline)[0],
    group: notes.group?.title,
    commands:
      node._tag === 'Subcommands' && node.commands.map((command) => describeCommand(outlineOf(command, outline))),
    defaultCommand: node._tag === 'Subcommands' && node.info.default,
    helpCommand: node._tag === 'Subcommands' && hasHelpCommand(node),
    hidden: notes.hidden,
    inherited: notes.inherited,
    deprecated: Boolean(deprecated),
    advice: deprecationAdviceOf(node.info),
    allowDash,
    equalsOnly,
    once: once === true,
    warnsOnRepeat: once === 'warn',
    notGreedy: greedy === false,
    afterDashes: node._tag === 'Rest' && node.info.afterDashes,
    secret,
    show: node._tag === 'Help' && node.info.show !== 'full' && node.info.show,
    showsHidden: node._tag === 'Help' && node.info.hidden,
    raw: node._tag === 'Version' && node.info.raw,
  })
}

const grammarOf = (root: Shape, describeOne: (leaf: Leaf) => LeafDescription): Grammar => {
  const visit = (shape: Shape): Grammar => {
    switch (shape._tag) {
      case 'Leaf':
        return describeOne(shape)
      case 'Product':
        return { kind: 'product', parts: shape.parts.map(visit) }
      case 'Choice':
        return { kind: 'choice', id: shape.id, branches: shape.branches.map(visit) }
      case 'Fallback':
        return { kind: 'optional', inner: visit(shape.inner) }
      case 'Repeat': {
        const max = shape.max === Infinity ? null : shape.max
        return {
          kind: 'repetition',
          min: shape.min,
          max,
          inner: visit(shape.inner),
          ...(shape.lastWins && { last: true }),
        }
      }
      case 'Unless': {
        const inner = visit(shape.inner)
        return inner.kind === 'product' ? { ...inner, unless: true } : inner
      }
      case 'Validate':
        return { ...visit(shape.inner), hasRule: true }
      default:
        return visit(shape.inner)
    }
  }
  return visit(root)
}

const describeFiles = ({ prefix, syntax, split }: ArgumentFiles): CommandDescription['argumentFiles'] =>
  syntax || split ? { prefix, syntax: syntax ?? 'custom' } : { prefix }

const describeCommand = (outline: Outline): CommandDescription => {
  const { command, prefixChars, valueSeparator, argumentFiles, envPrefix, helpOnError, shape } = outline
  // Some of these switches are on by default, so false is kept.
  const layout = Object.fromEntries(Object.entries(outline.layout).filter(([, value]) => value !== undefined))
  const { aliases, help, description, epilog, usage, examples, hidden, deprecated } = command.info
  const prog = progOf(outline)
  const style = resolveStyle()
  const described = present<CommandDescription>({
    name: command.name,
    aliases: aliases && [...aliases],
    help,
    section: command.info.section || undefined,
    description,
    epilog,
    usage,
    noUsage: usage === false,
    examples: examples?.map((example) => present<Example>(example)),
    hidden,
    deprecated: Boolean(deprecated),
    advice: deprecationAdviceOf(command.info),
    prefixChars,
    valueSeparator,
    argumentFiles: argumentFiles && describeFiles(argumentFiles),
    flagValues: outline.flagValues,
    envPrefix,
    helpOnError,
    layout: Object.keys(layout).length > 0 && layout,
    helpOnEmpty: command.info.helpOnEmpty,
    grammar: grammarOf(shape, (leaf) => describeLeaf(leaf, outline, helpTextOf(leaf, outline, prog, style))),
  })
  return outline.allowAbbrev ? described : { ...described, allowAbbrev: false }
}

/**
 * The whole interface as plain JSON. What is hidden is there too, and marked. Every `lazy` subcommand is built.
 *
 * @example
 * const { grammar } = P.describe(P.command('ls', P.flag('-l'), { addHelp: false }))
 * grammar // => { kind: 'flag', names: ['-l'] }
 */
export const describe = (command: Command<unknown>): CommandDescription => describeCommand(outlineOf(command))
