import type { CommandInfo } from './info.js'
import { type Parser, parserOf } from './tree.js'
import { checkedCommandInfo, checkedName, nodeOf } from './wrong-types.js'

/**
 * A parser with a name, made by `command`. The same value runs as a program, or as a subcommand of another.
 * `_Alias` is there only so that a `default` can be checked: it never keeps one command from standing in for another.
 *
 * @example
 * const add: P.Command<string, 'add'> = P.command('add', P.argument('file', V.string))
 * P.parse(add)(['a']) // => E.right('a')
 * P.parse(P.command('git', P.subcommands([add])))(['add', 'a']) // => E.right({ _tag: 'add', value: 'a' })
 */
export interface Command<A, Name extends string = string, _Alias extends string = string> {
  readonly name: Name
  readonly parser: Parser<A>
  readonly info: CommandInfo
}

/**
 * Gives a parser a name, and the settings of a whole program.
 *
 * @example
 * const greet = P.command('greet', P.argument('name', V.string), { description: 'Say hello.' })
 * P.formatUsage(greet) // => 'usage: greet [-h] name\n'
 */
export const command = <A, const Name extends string, const Alias extends string = never>(
  name: Name,
  parser: Parser<A>,
  // A call that spells out only `A` and `Name` infers no alias, and may have some all the same.
  info: CommandInfo & { readonly aliases?: ReadonlyArray<[Alias] extends [never] ? string : Alias> | undefined } = {},
): Command<A, Name, NoInfer<Alias>> => ({
  name: checkedName(name, 'command'),
  parser: parser?.node ? parser : parserOf(nodeOf(parser, 'command', name)),
  info: checkedCommandInfo(info ?? {}, name),
})
