// Gives each command its own handler. Parsing such a command gives an `Action`, which is data until `main` runs it.

import type { Command } from '../../description/command.js'
import { map } from '../../description/products.js'
import { checkedCommand, refuseType } from '../../description/wrong-types.js'
import { isTagged } from '../exits/exits.js'
import type { Host } from '../system/host.js'

/**
 * What a command does. It gets the command's own value, the global options and the host. It may give a plain value, a
 * promise, an `Either`, a `TaskEither` or a `ReaderTaskEither` on the host. It fails by throwing, or by giving a `Left`,
 * an `exit`, a `failure` or a `usageError`.
 *
 * @example
 * import type { Handler } from 'fp-argparse/cli'
 *
 * const greet: Handler<string, { loud: boolean }> = (name, { loud }) => console.log(loud ? name.toUpperCase() : name)
 * greet.length // => 2
 */
export type Handler<A, Globals = unknown, Gives = unknown> = (value: A, globals: Globals, host: Host) => Gives

/**
 * A handler with what it is to be called with, not yet run. `Needs` is the globals that it still needs from above,
 * and `Globals` those that it has. `Gives` is what its handler can give, and `Prepares` what a `before` or a `provide` can.
 *
 * @example
 * import { dispatch, handle } from 'fp-argparse/cli'
 *
 * const add = handle(P.command('add', P.argument('file', V.string)), (file) => console.log(file))
 * const action = invoke(P.command('git', dispatch([add])), 'add a.txt').value
 * action?.path // => ['add']
 * action?.value // => 'a.txt'
 */
export interface Action<Needs = unknown, Gives = unknown, Globals = unknown, Prepares = Gives> {
  readonly _tag: 'Action'
  /** The command that was chosen, as `handle` gave it. */
  readonly command: Command<unknown>
  /** The names of the subcommands that were chosen, without the program's own name. */
  readonly path: ReadonlyArray<string>
  /** What the chosen command's parser gave. */
  readonly value: unknown
  /** The global options of every level. Of two with one name it has the one from the higher source, or else the inner. */
  readonly globals: Globals & Readonly<Record<string, unknown>>
  readonly handler: (value: never, globals: Needs, host: Host) => Gives
  /** The `before` and the `provide` of each level that has one, the outermost first. They run ahead of the handler. */
  readonly before?: ReadonlyArray<(path: ReadonlyArray<string>, host: Host) => Prepares>
}

type RequiredKeys<A> = { [K in keyof A]-?: A extends Record<K, unknown> ? K : never }[keyof A]

/** A sentence for each global that is needed, and that no level gives. The compiler quotes it in its error. */
type MissingGlobals<Needs> = [Needs] extends [never]
  ? 'two handlers need different types for one global'
  : `a handler needs the global '${RequiredKeys<Needs> & string}', which no dispatch gives`

/** Accepts any argument if there are no sentences, and otherwise none. */
type Unless<Sentences> = [Sentences] extends [never] ? unknown : Sentences

/**
 * A command that `main` can run with no handler: it gives an action, and every global that is needed is given.
 *
 * @example
 * import { handle, type Program } from 'fp-argparse/cli'
 *
 * const hello: Program = handle(P.command('hello', P.struct({})), () => console.log('hello'))
 * hello.name // => 'hello'
 */
export type Program<Needs = unknown> = Command<Action<Needs>> & NoInfer<Unless<MissingGlobals<Needs>>>

export const isAction = (value: unknown): value is Action => isTagged(value, 'Action', 'handler')

export const checkedAction = (given: unknown, caller: string): Action =>
  isAction(given) ? given : refuseType(`${caller}()`, 'the action that parsing a handle() or a dispatch() gives', given)

/**
 * Gives a command its handler. Parsing the result gives an `Action`, which `main` runs. To use global options, write
 * their type on the handler's second parameter.
 *
 * @example
 * import { handle } from 'fp-argparse/cli'
 * import { invokeAction } from 'fp-argparse/testing'
 *
 * const greet = handle(P.command('greet', P.argument('name', V.string)), (name) => console.log(`hello, ${name}`))
 * const { stdout } = await invokeAction(greet, 'Ada')
 * stdout // => 'hello, Ada\n'
 */
export const handle = <A, Name extends string, Needs = unknown, Gives = unknown, Alias extends string = string>(
  command: Command<A, Name, Alias>,
  handler: (value: NoInfer<A>, globals: Needs, host: Host) => Gives,
): Command<Action<Needs, Gives, unknown, never>, Name, Alias> => {
  checkedCommand(command, 'handle()')
  if (typeof handler !== 'function') throw new TypeError(`the handler of '${command.name}' must be a function`)
  const actionOf = (value: A): Action<Needs, Gives, unknown, never> => ({
    _tag: 'Action',
    command: handled,
    path: [],
    value,
    globals: {},
    handler,
  })
  const handled: Command<Action<Needs, Gives, unknown, never>, Name, Alias> = {
    ...command,
    parser: map(actionOf)(command.parser),
  }
  return handled
}

/**
 * A handler that is the default export of a module. The module is imported only when its command runs, so help, errors
 * and completion don't wait for it.
 *
 * @example
 * import { handle, lazily } from 'fp-argparse/cli'
 *
 * // In a program, this is `lazily(() => import('./deploy.js'))`.
 * const load = async () => ({ default: (service: string) => console.log(service) })
 * const deploy = handle(P.command('deploy', P.argument('service', V.string)), lazily(load))
 * invoke(deploy, 'web').value?.value // => 'web'
 */
export const lazily =
  <A, Needs = unknown, Gives = unknown>(
    load: () => PromiseLike<HandlerModule<Handler<A, Needs, Gives>>>,
  ): Handler<A, Needs, Promise<Gives>> =>
  async (value, globals, host) => {
    const { default: exported } = await load()
    const handler = typeof exported === 'object' ? exported?.default : exported
    if (typeof handler !== 'function')
      throw new TypeError('the default export of a lazily loaded module must be its handler')
    return handler(value, globals, host)
  }

/** Importing CommonJS that was compiled from `export default` puts that export one level further down. */
type HandlerModule<H> = { readonly default: H | { readonly default: H } }
