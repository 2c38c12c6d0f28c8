// Chooses among commands that have handlers, and gives them their globals. A mismatch between what the handlers need and
// what is given becomes a sentence, which the compiler quotes in its error.

import type { Command } from '../../description/command.js'
import type { SubcommandsInfo } from '../../description/info.js'
import { type Chosen, type DefaultAmong, subcommands } from '../../description/leaves.js'
import { group, inherited } from '../../description/modifiers.js'
import { map } from '../../description/products.js'
import { type Parser, parserOf, type TypeOf } from '../../description/tree.js'
import { checkedCommands, checkedField, checkedFunction } from '../../description/wrong-types.js'
import { castTo } from '../../support/cast.js'
import type { Host } from '../system/host.js'
import type { ResultOf } from './action-types.js'
import { type Action, isAction } from './actions.js'
import { type Globals, joinGlobals, NO_GLOBALS, withHigherSources } from './globals.js'
import { type PreparingStep, preparingStep, provisionAbove } from './preparations.js'

/**
 * What `dispatch` can say: all that `subcommands` can, the global options, and what to do before every handler. `Before`
 * and `Provides` are what those two functions give.
 *
 * @example
 * import type { DispatchInfo } from 'fp-argparse/cli'
 *
 * const info: DispatchInfo<{ verbose: boolean }> = { globals: P.struct({ verbose: P.flag('-v') }), metavar: 'COMMAND' }
 * info.metavar // => 'COMMAND'
 */
export interface DispatchInfo<Given, Before = unknown, Provides = unknown> extends SubcommandsInfo {
  /** A parser of a record. Its options may stand anywhere on the line, and every handler below gets its fields. */
  readonly globals?: Parser<Given> | undefined
  /**
   * With `false`, the options of `globals` may stand only before the subcommand's name, as a parent's do in argparse.
   * Wrap one of them in `inherited` to let it stand anywhere.
   */
  readonly inherited?: boolean | undefined
  /**
   * Runs before every handler below, with this level's globals and the names of the chosen subcommands. It may give all
   * that a handler may. If it fails or exits, the handler doesn't run.
   */
  readonly before?: ((globals: NoInfer<Given>, path: ReadonlyArray<string>, host: Host) => Before) | undefined
  /**
   * Runs after `before`, and gives a record, maybe as a promise, an `Either` or a `TaskEither`. Its fields join the
   * globals of the handlers below, in place of any that this level has under the same name. However the handler ends,
   * each field with `Symbol.asyncDispose` or `Symbol.dispose` is then disposed of, the last first. A record that can be
   * disposed of itself goes before its fields.
   */
  readonly provide?: ((globals: NoInfer<Given>, path: ReadonlyArray<string>, host: Host) => Provides) | undefined
  /** Lists the commands in help under this heading, as `group` does, and leaves the global options where they are. */
  readonly title?: string | undefined
  /** The text under that heading. With no `title`, the list has this text and no heading. */
  readonly description?: string | undefined
}

/** It leaves the handler out, or one that is written inside the list would take its globals' type from here. */
type AnyAction<Needs> = Pick<Action<Needs>, '_tag' | 'path'>

/** Makes an editor show an intersection as one record. */
type Flat<A> = { readonly [K in keyof A]: A[K] } & {}

type RequiredKeys<A> = { [K in keyof A]-?: A extends Record<K, unknown> ? K : never }[keyof A]

type Overlaid<Lower, Upper> = [keyof Upper] extends [never] ? Lower : Flat<Omit<Lower, keyof Upper> & Upper>

/** What `provide` adds to the globals. */
type Provided<Provides> = [Provides] extends [never] ? unknown : ResultOf<Provides>

/** All that these actions need. The parameter of a union of functions is inferred as an intersection. */
type NeedsOfAll<A> = (A extends Action<infer Needs> ? (needs: Needs) => void : never) extends (needs: infer All) => void
  ? All
  : never

/** What the handlers still need from the levels above, once this level has given its own. */
type Unmet<Needs, Given> = [Needs] extends [never]
  ? never
  : [Exclude<keyof Needs, RequiredKeys<Given>>] extends [never]
    ? unknown
    : Flat<Omit<Needs, RequiredKeys<Given>>>

/** In a union, one `unknown` would swallow all that the other handlers need. These three say the same, and don't. */
type Kept<Gives> = [Gives] extends [infer Known]
  ? unknown extends Known
    ? NonNullable<unknown> | null | undefined
    : Known
  : never

type GivesOfAll<A> = A extends Action<never, infer Gives, unknown, unknown> ? Kept<Gives> : never

type PreparesOfAll<A> = A extends Action<never, unknown, unknown, infer Prepares> ? Kept<Prepares> : never

type GlobalsOfAll<A, Given> =
  A extends Action<never, unknown, infer Inner, unknown> ? Overlaid<Kept<Given>, Inner> : never

/** A sentence for each global that is given with a type which a handler doesn't accept. */
type WrongTypes<C, Given> =
  C extends Command<Action<infer Needs>, infer Name>
    ? [Needs] extends [never]
      ? never
      : {
          [K in keyof Needs & keyof Given & string]: Required<Given>[K] extends Needs[K]
            ? never
            : `a handler of '${Name}' needs another type for the global '${K}'`
        }[keyof Needs & keyof Given & string]
    : never

/** Accepts any argument if there are no sentences, and otherwise none. */
type Unless<Sentences> = NoInfer<[Sentences] extends [never] ? unknown : Sentences>

/** The compiler tries a call once before it has looked into `provide`, and must not refuse it then. */
type Agreeing<C, Given, Provides> = [Provides] extends [never]
  ? { readonly globals?: Unless<WrongTypes<C, Given>> } | { readonly provide: unknown }
  : [Provided<Provides>] extends [object]
    ? { readonly provide?: Unless<WrongTypes<C, Overlaid<Given, Provided<Provides>>>> }
    : unknown extends Provides
      ? { readonly globals?: Unless<WrongTypes<C, Given>> }
      : { readonly provide?: 'provide must give a record' }

/** A call that spells out only its first types infers nothing for these functions, and may have them all the same. */
type Inferred<Gives> = [Gives] extends [never] ? unknown : Gives

type Choice = Chosen<Command<unknown>>

/** Where an action's globals came from. It is hidden on the path, which a program's own copy of the action keeps. */
const RANK_OF = Symbol('rankOf')

/** The action of the command that was chosen, as the level above gets it. */
const withLevel = (
  { _tag: name, value: action }: Choice,
  level: Globals,
  { before, provide }: Pick<DispatchInfo<never>, 'before' | 'provide'>,
): unknown => {
  // From JavaScript, a command may have no handler. Its value is passed on, and `main` says what is wrong.
  if (!isAction(action)) return action
  const inner = { record: action.globals, rankOf: Reflect.get(action.path, RANK_OF) ?? NO_GLOBALS.rankOf }
  const { record, rankOf } = joinGlobals(level, inner)
  const path = Object.defineProperty([name, ...action.path], RANK_OF, { value: rankOf })
  const own = withHigherSources(level, inner)
  const steps = (action.before ?? []).map((step: PreparingStep) => step.under?.(level) ?? step)
  if (provide) steps.unshift(preparingStep(provide, own, provisionAbove(action.globals)))
  if (before) steps.unshift(preparingStep(before, own))
  return { ...action, path, globals: record, ...(steps.length > 0 && { before: steps }) }
}

/**
 * One of several commands that have handlers. It gives the action of the one that is chosen. Put it in a command to
 * make a program, or a further level of subcommands.
 *
 * @example
 * import { dispatch, handle } from 'fp-argparse/cli'
 * import { invokeAction } from 'fp-argparse/testing'
 *
 * const globals = P.struct({ region: P.option('--region', V.string) })
 * const status = handle(P.command('status', P.struct({})), (_, { region }: P.TypeOf<typeof globals>) => console.log(region))
 * const { stdout } = await invokeAction(P.command('ship', dispatch([status], { globals })), 'status --region eu')
 * stdout // => 'eu\n'
 */
export const dispatch = <
  const Commands extends ReadonlyArray<Command<AnyAction<never>>>,
  Given extends object = Record<never, never>,
  Before = never,
  Provides = never,
  const Default extends string = string,
>(
  commands: Commands,
  info?: DispatchInfo<Given, Inferred<Before>, Inferred<Provides>> & {
    readonly default?: DefaultAmong<Commands[number], Default> | undefined
  } & Agreeing<Commands[number], Given, Provides>,
): Parser<
  Action<
    Unmet<NeedsOfAll<TypeOf<Commands[number]>>, Overlaid<Given, Provided<Provides>>>,
    GivesOfAll<TypeOf<Commands[number]>>,
    GlobalsOfAll<TypeOf<Commands[number]>, Given>,
    PreparesOfAll<TypeOf<Commands[number]>> | Kept<Before> | Kept<Provides>
  >
> => {
  const {
    globals,
    inherited: isInherited = true,
    before,
    provide,
    title,
    description,
    ...own
  }: DispatchInfo<Given> = info ?? {}
  if (before !== undefined) checkedFunction(before, "the field 'before' of dispatch")
  if (provide !== undefined) checkedFunction(provide, "the field 'provide' of dispatch")
  const listed = subcommands(checkedCommands(commands, 'dispatch'), own)
  const chosen = title === undefined && description === undefined ? listed : group(title, description)(listed)
  if (globals === undefined)
    return castTo(map((choice: Choice) => withLevel(choice, NO_GLOBALS, { before, provide }))(chosen))
  const record = checkedField(globals, 'globals', 'dispatch')
  return parserOf({
    _tag: 'Product',
    parts: [(isInherited ? inherited(record) : record).node, chosen.node],
    build: (results, from, rankOf = NO_GLOBALS.rankOf) =>
      withLevel(castTo(results[from + 1]), { record: castTo(results[from]), rankOf }, { before, provide }),
    asksForRanks: true,
  })
}
