// The leaves: the smallest parsers, one for each option or positional.

import { right } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Command } from './command.js'
import type { ConfigFileInfo, HelpInfo, LeafInfo, Names, RestInfo, SubcommandsInfo, VersionInfo } from './info.js'
import type { Parser } from './tree.js'
import type { Value, Values } from './value.js'
import { checkedCommands, checkedLeaf, checkedName, checkedNames, checkedVersionText } from './wrong-types.js'

const NO_INFO = {}

/**
 * An option with no value, which gives true when it is typed and false when it is not. It never fails, so for a branch
 * of a choice use `flagAs`.
 *
 * @example
 * P.parse(P.command('ls', P.flag(['-a', '--all'])))(['-a']) // => E.right(true)
 */
export const flag = (names: Names, info: LeafInfo = NO_INFO): Parser<boolean> =>
  checkedLeaf({ _tag: 'Flag', names: checkedNames(names, 'flag'), info }, 'flag')

/**
 * A required flag that gives a constant.
 *
 * @example
 * const speed = P.oneOf([P.flagAs('--fast', 'fast'), P.flagAs('--slow', 'slow')])
 * P.parse(P.command('run', speed))(['--slow']) // => E.right('slow')
 */
export const flagAs = <const A>(names: Names, value: A, info: LeafInfo = NO_INFO): Parser<A> =>
  checkedLeaf({ _tag: 'Constant', names: checkedNames(names, 'flagAs'), getValue: () => value, info }, 'flagAs')

/**
 * A required pair of flags: `--x` gives true, and `--no-x` false.
 *
 * @example
 * P.parse(P.command('diff', P.toggle('--color')))(['--no-color']) // => E.right(false)
 */
export const toggle = (names: Names, info: LeafInfo = NO_INFO): Parser<boolean> =>
  checkedLeaf({ _tag: 'Toggle', names: checkedNames(names, 'toggle'), info }, 'toggle')

/**
 * An option with no value, which gives the number of times that it was typed.
 *
 * @example
 * P.parse(P.command('ssh', P.count('-v')))(['-vvv']) // => E.right(3)
 */
export const count = (names: Names, info: LeafInfo = NO_INFO): Parser<number> =>
  checkedLeaf({ _tag: 'Count', names: checkedNames(names, 'count'), info }, 'count')

/**
 * An option with a value. It is required until `withDefault`, `optional` or `many` relaxes it. If it is typed several
 * times, each value is checked and the last wins.
 *
 * @example
 * P.parse(P.command('serve', P.option(['-p', '--port'], V.int)))(['--port=80']) // => E.right(80)
 */
export const option = <A>(names: Names, reader: Value<A> | Values<A>, info: LeafInfo = NO_INFO): Parser<A> =>
  checkedLeaf({ _tag: 'Option', names: checkedNames(names, 'option'), reader, info }, 'option')

/**
 * A positional, which takes one word. It is required until `withDefault`, `optional` or `many` relaxes it.
 *
 * @example
 * P.parse(P.command('sleep', P.argument('seconds', V.float)))(['1.5']) // => E.right(1.5)
 */
export const argument = <A>(name: string, reader: Value<A>, info: LeafInfo = NO_INFO): Parser<A> =>
  checkedLeaf({ _tag: 'Argument', name: checkedName(name, 'argument'), reader, info }, 'argument')

/**
 * A required value that only the variable `info.env` or the config key `info.key` can give. It has no name on the
 * command line, where `ps` would show it.
 *
 * @example
 * const token = P.setting(V.string, { env: 'API_TOKEN', secret: true })
 * P.parse(P.command('push', token), { env: { API_TOKEN: 'abc' } })([]) // => E.right('abc')
 */
export const setting = <A>(reader: Value<A> | Values<A>, info: LeafInfo): Parser<A> =>
  checkedLeaf({ _tag: 'Setting', reader, info }, 'setting')

/**
 * Takes all the remaining arguments as they were typed, even those that look like options, to hand them to another
 * program.
 *
 * @example
 * const time = P.command('time', P.tuple(P.argument('program', V.string), P.rest('args')))
 * P.parse(time)(['ls', '-h']) // => E.right(['ls', ['-h']])
 */
export const rest = (name: string, info: RestInfo = NO_INFO): Parser<ReadonlyArray<string>> =>
  checkedLeaf({ _tag: 'Rest', name: checkedName(name, 'rest'), info }, 'rest')

/**
 * Gives the arguments that nothing else took, in this command and its subcommands, so that they are no error. It is
 * argparse's `parse_known_args`.
 *
 * @example
 * P.parse(P.command('tool', P.tuple(P.flag('-v'), P.unrecognized)))(['-x', '-v']) // => E.right([true, ['-x']])
 */
export const unrecognized: Parser<ReadonlyArray<string>> = { node: { _tag: 'Unrecognized', info: {} } }

/**
 * What `subcommands` gives: the name of the command that was chosen, and its value.
 *
 * @example
 * const add = P.command('add', P.argument('file', V.string))
 * type Added = P.Chosen<typeof add>
 * // ^? { readonly _tag: 'add'; readonly value: string; }
 */
export type Chosen<C> = C extends Command<infer A, infer Name> ? { readonly _tag: Name; readonly value: A } : never

/**
 * What the `default` of these commands may be: one's name or alias. A `string` that is no literal is checked only when
 * the program runs.
 *
 * @example
 * const list = P.command('list', P.struct({}), { aliases: ['ls'] })
 * type Default = P.DefaultAmong<typeof list, 'ls'>
 * // ^? 'list' | 'ls'
 */
export type DefaultAmong<C extends Command<unknown>, Written extends string> =
  | NoInfer<C['name'] | (C extends Command<unknown, string, infer Alias> ? Alias : never)>
  | (string extends Written ? Written : never)

/**
 * One of several commands, tagged with its name.
 *
 * @example
 * const add = P.command('add', P.argument('file', V.string))
 * const git = P.command('git', P.subcommands([add, P.command('status', P.struct({}))]))
 * P.parse(git)(['add', 'a.txt']) // => E.right({ _tag: 'add', value: 'a.txt' })
 */
export const subcommands = <
  const Commands extends ReadonlyArray<Command<unknown>>,
  const Default extends string = string,
>(
  commands: Commands,
  info: SubcommandsInfo & { readonly default?: DefaultAmong<Commands[number], Default> | undefined } = NO_INFO,
): Parser<Chosen<Commands[number]>> =>
  checkedLeaf({ _tag: 'Subcommands', commands: checkedCommands(commands, 'subcommands'), info }, 'subcommands')

/**
 * An option that stops the parse with help. A command has `-h` and `--help` already, unless its `addHelp` is false.
 *
 * @example
 * const tool = P.command('tool', P.help('--usage', { show: 'usage' }))
 * invoke(tool, '--usage').stdout // => 'usage: tool [-h] [--usage]\n'
 */
export const help = (names: Names, info: HelpInfo = NO_INFO): Parser<void> =>
  checkedLeaf({ _tag: 'Help', names: checkedNames(names, 'help'), info }, 'help')

/**
 * An option that stops the parse with this text, in which `%(prog)s` is replaced. A function is called only when the
 * option is typed.
 *
 * @example
 * invoke(P.command('tool', P.version('--version', '%(prog)s 1.2')), '--version').stdout // => 'tool 1.2\n'
 */
export const version = (names: Names, text: string | (() => string), info: VersionInfo = NO_INFO): Parser<void> =>
  checkedLeaf(
    { _tag: 'Version', names: checkedNames(names, 'version'), text: checkedVersionText(names, text), info },
    'version',
  )

/**
 * An option that names a file of settings for its command. It gives the path that was read, if any, or the highest of
 * several. The file applies to the whole command, so this can't stand in a choice or a repetition.
 *
 * A leading `~/` is the home folder, in a default too, unless a file really has that name. A key that is there twice gives
 * a warning, and `$schema` at the top is ignored. A file that a command above has read is not read again.
 *
 * @example
 * const serve = P.command('serve', P.tuple(P.configFile('--config'), P.option('--port', V.int)))
 * const readFile = () => E.right('{ "port": 80 }')
 * P.parse(serve, { readFile })(['--config', 'a.json']) // => E.right([O.some('a.json'), 80])
 */
export const configFile = (names: Names, info: ConfigFileInfo = NO_INFO): Parser<Option<string>> =>
  checkedLeaf(
    {
      _tag: 'ConfigFile',
      names: checkedNames(names, 'configFile'),
      reader: { _tag: 'Value', name: 'path', read: right, files: 'files' },
      info: { ...info, metavar: info?.metavar ?? 'FILE' },
    },
    'configFile',
  )
