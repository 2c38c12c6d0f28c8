// JavaScript has no compiler to refuse `argument('count')`. These checks make their error as the description is
// written, so that it names the leaf or the field, and its stack leads to the line at fault.

import type { Command } from './command.js'
import type { CommandInfo, Names } from './info.js'
import { type LeafNode, type Node, type Parser, parserOf } from './tree.js'

const PARSER = "a parser, such as option('--port', V.int)"
export const READER = 'a reader, such as V.int'
const COMMAND = "a command, such as command('add', parser)"

const whatIs = (value: unknown): string => {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? `'${value}'` : String(value)
  if (Array.isArray(value)) return 'an array'
  if ('node' in value) return 'a parser'
  if ('parser' in value) return 'a command'
  if ('read' in value) return 'a reader'
  if ('nargs' in value && 'items' in value) return 'a reader of several words'
  return '~standard' in value ? 'a schema' : 'a record'
}

/** How the thing that was given becomes the thing that is needed, where there is a way. */
const mendFor = (needed: string, kind: string): string | undefined => {
  if (needed === PARSER) {
    if (kind.startsWith('a reader')) return 'Give it to option() or argument().'
    if (kind === 'a function') return 'An operator takes its parser last, as in withDefault(1)(parser).'
    return { 'a command': 'Give it to subcommands().', 'a record': 'Give it to struct().' }[kind]
  }
  if (needed !== READER) return undefined
  return {
    'a function': 'V.tryCatch() makes a reader of one.',
    'a schema': 'V.schema() makes a reader of one.',
    'an array': 'V.choice() makes a reader of one.',
    'a reader of several words': 'Repeat a positional with many() or between().',
  }[kind]
}

/** For example, "option('--port') needs a reader, such as V.int, but got undefined." */
const typeErrorOf = (caller: string, needed: string, given: unknown): TypeError => {
  const kind = whatIs(given)
  return new TypeError(`fp-argparse: ${caller} needs ${needed}, but got ${kind}. ${mendFor(needed, kind) ?? ''}`.trim())
}

export const refuseType = (caller: string, needed: string, given: unknown): never => {
  throw typeErrorOf(caller, needed, given)
}

/** Stands in for a wrong part, and throws when an interpreter reaches it. So the other subcommands still run. */
const brokenNode = (error: TypeError): Node => ({
  _tag: 'Lazy',
  force: () => {
    throw error
  },
})

/** A parser that is missing altogether is refused at once, since the cause is often a circle of imports. */
const notAParser = (caller: string, given: unknown): Node =>
  given === undefined || given === null
    ? refuseType(caller, PARSER, given)
    : brokenNode(typeErrorOf(caller, PARSER, given))

/** `caller` is the function that was called, and `name` its first argument, where that tells one call from another. */
const callOf = (caller: string, name: Names | undefined): string =>
  `${caller}(${name === undefined ? '' : `'${typeof name === 'string' ? name : name.join("', '")}'`})`

/** A parser's tree. */
export const nodeOf = (parser: Parser<unknown>, caller: string, name?: string): Node =>
  parser?.node ?? notAParser(callOf(caller, name), parser)

const listOf = <A>(items: ReadonlyArray<A>, caller: string, needed: string): ReadonlyArray<A> =>
  typeof items === 'object' && items?.[Symbol.iterator] ? [...items] : refuseType(`${caller}()`, needed, items)

/** A parser that is a field of some function's last argument. */
export const checkedField = <A>(parser: Parser<A>, field: string, caller: string): Parser<A> =>
  parser?.node ? parser : parserOf(notAParser(`the field '${field}' of ${caller}()`, parser))

export const nodesOf = (parsers: ReadonlyArray<Parser<unknown>>, caller: string): ReadonlyArray<Node> =>
  listOf(parsers, caller, 'an array of parsers').map(
    (parser, index) => parser?.node ?? notAParser(`item ${index + 1} of ${caller}()`, parser),
  )

/** The trees of a record of parsers, in the order of its keys. */
export const nodesOfFields = (
  fields: Readonly<Record<string, Parser<unknown>>>,
  caller: string,
): ReadonlyArray<Node> => {
  if (typeof fields !== 'object' || fields === null) refuseType(`${caller}()`, 'a record of parsers', fields)
  return Object.keys(fields).map(
    (key) => fields[key]?.node ?? notAParser(`the field '${key}' of ${caller}()`, fields[key]),
  )
}

export const checkedName = <Name extends string>(name: Name, caller: string): Name =>
  typeof name === 'string' ? name : refuseType(`${caller}()`, 'a name first', name)

/** It is a copy, so that a later change to the array can't reach the description. */
export const checkedNames = (names: Names, caller: string): Names => {
  if (typeof names === 'string') return names
  for (const name of listOf(names, caller, 'a name or an array of names first')) checkedName(name, caller)
  return [...names]
}

export const checkedFunction = <F>(f: F, caller: string): F =>
  typeof f === 'function' ? f : refuseType(`${caller}()`, 'a function', f)

const hasSoundReader = (node: LeafNode): boolean =>
  !('reader' in node) || node.reader?._tag === 'Value' || (node.reader?._tag === 'Values' && node._tag !== 'Argument')

const errorOfLeaf = (node: LeafNode, caller: string): TypeError => {
  const call = callOf(caller, 'names' in node ? node.names : 'name' in node ? node.name : undefined)
  return 'reader' in node && !hasSoundReader(node)
    ? typeErrorOf(call, READER, node.reader)
    : typeErrorOf(call, "a record last, such as { help: 'what it is for' }", node.info)
}

export const checkedLeaf = <A>(node: LeafNode, caller: string): Parser<A> =>
  parserOf(
    node.info !== undefined && node.info !== null && hasSoundReader(node)
      ? node
      : brokenNode(errorOfLeaf(node, caller)),
  )

/** A version's text is checked only when it is asked for, since a program that lacks it can do all its other work. */
export const checkedVersionText = (names: Names, text: string | (() => string)): string | (() => string) => {
  if (typeof names === 'string' && /^v?\d+\.\d/.test(names))
    refuseType('version()', "an option's name before its text, as in version('--version', '1.2')", names)
  if (typeof text === 'string' || typeof text === 'function') return text
  const error = typeErrorOf(callOf('version', names), "its text second, such as '1.2'", text)
  return () => {
    throw error
  }
}

/** A string is iterable, so a lone alias would otherwise become one alias for each of its letters. */
export const checkedCommandInfo = (info: CommandInfo, name: string): CommandInfo => {
  const { aliases, examples } = info
  if (examples) {
    const needed = "examples such as [{ line: '--port 80' }]"
    if (!Array.isArray(examples)) refuseType(callOf('command', name), needed, examples)
    for (const example of examples)
      if (typeof example?.line !== 'string') refuseType(callOf('command', name), needed, example)
  }
  return typeof aliases === 'string' ? { ...info, aliases: [aliases] } : info
}

export const checkedCommand = <C extends Command<unknown>>(command: C, caller: string): C =>
  command?.parser ? command : refuseType(caller, COMMAND, command)

export const checkedCommands = (
  commands: ReadonlyArray<Command<unknown>>,
  caller: string,
): ReadonlyArray<Command<unknown>> =>
  listOf(commands, caller, 'an array of commands').map((command, index) =>
    command?.parser ? command : refuseType(`item ${index + 1} of ${caller}()`, COMMAND, command),
  )
