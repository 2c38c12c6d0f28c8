// Programs for test/types.test.ts. With an error, a case is two programs: `«good¦bad»` marks where they differ.

type Cases = ReadonlyArray<readonly [source: string, error?: string]>

const SHARED = `import { dispatch, exit, failure, handle, lazily, main, nodeHost, P, pipe, run, toReaderTaskEither, usageError, V } from 'fp-argparse/cli'
import type { Action, DispatchInfo, ErrorOf, Exit, Failure, Handler, Host, MainOptions, Program, UsageError } from 'fp-argparse/cli'
import { fakeHost, invokeAction } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import { flow } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare const exactly: <Expected>() => <A>(value: A & NoInfer<Equal<A, Expected> extends true ? unknown : "another type">) => void
declare const parsed: <A>(parser: P.Parser<A> | P.Command<A>) => A
const none = P.struct({})
const port = P.struct({ port: P.option('--port', V.int) })
const ported = handle(P.command('serve', none), (_, { port }: { port: number }) => port)
interface Store { readonly save: (url: URL) => void }
interface Duplicate { readonly _tag: 'Duplicate' }
declare const store: Store
declare const addMark: (url: URL) => RTE.ReaderTaskEither<Host & Store, Duplicate, void>
const add = handle(P.command('add', P.argument('url', V.url)), addMark)
`

export const PRELUDE = `${SHARED}
const n = P.option('-n', V.int)
const free = handle(P.command('free', P.flag('-x')), (x) => x satisfies boolean)
const named = handle(P.command('named', none), (_, { port }: { port: string }) => port)
const both = handle(P.command('both', none), (_, globals: { port: number; region: string; loud?: boolean }) => globals)
const region = P.struct({ region: P.option('--region', V.choice(['eu', 'us'])) })
const inner = P.command('inner', dispatch([both, free], { globals: port }))
interface Clock { readonly now: () => number }
interface NotFound { readonly _tag: 'NotFound' }
declare const clock: Clock
declare const dropMark: (id: number) => RTE.ReaderTaskEither<Clock, NotFound, string>
const drop = handle(P.command('drop', P.argument('id', V.int)), dropMark)
const marks = P.command('marks', dispatch([add, P.command('old', dispatch([drop]))], { globals: port }))
class Db { #open = true; query() { return this.#open } }
const querying = handle(P.command('query', none), (_, { db }: { db: Db }) => db.query())
`

const missing = (name: string) => `a handler needs the global '${name}', which no dispatch gives`
const mistyped = (command: string, name: string) =>
  `a handler of '${command}' needs another type for the global '${name}'`
const unprovided = (name: string) => `a handler needs the service '${name}', which nothing provides`

const GLOBALS: Cases = [
  ['main(free); main(free, { trace: true }); const p: Program = free; run(free, (action) => action)'],
  ["main(P.command('t', dispatch([])))"],
  ["main(P.command('t', P.oneOf([dispatch([free]), free.parser])))"],
  ["main(P.command('t', pipe(dispatch([ported], { globals: port }), P.unless(free.parser))))"],
  ["main(P.command('t', dispatch([handle(P.command('a', n), (n) => console.log(n))])))"],
  ["main(P.command('t', dispatch([P.command('m', dispatch([handle(P.command('a', n), (n, all) => [n, all])]))])))"],
  ["const c: P.Command<Action<{ a: 1 }>> = handle(P.command('c', n), (_, { a }) => a satisfies 1)"],
  ["main(P.command('t', dispatch([free, ported], { «globals: port, ¦»metavar: 'C' })))", missing('port')],
  ["main(P.command('t', dispatch(Array.from({ length: 3 }, () => ported)«, { globals: port }¦»)))", missing('port')],
  ["main(P.command('t', dispatch([inner, free]«, { globals: region }¦»)))", missing('region')],
  ["main(P.command('t', dispatch([inner]«, { globals: region }¦»)), { trace: true })", missing('region')],
  ["main(P.command('t', dispatch([inner]«, { globals: region }¦»)), (action) => action)", missing('region')],
  ["main(P.command('t', dispatch([inner]«, { globals: region }¦»)), async (action) => action, {})", missing('region')],
  ['main(«free¦both»)', missing('region')],
  ['main(«free¦both», { trace: true })', missing('port')],
  ['main(«free¦both», (action) => action)', missing('port')],
  ['toReaderTaskEither(parsed(dispatch([inner]«, { globals: region }¦»)))', missing('region')],
  ["invokeAction(P.command('t', dispatch([«inner¦both»], { globals: region })))", missing('port')],
  ["main(P.command('t', dispatch([ported], { globals: P.«struct¦partial»({ port: n }) })))", missing('port')],
  [
    "main(handle(P.command('t', none), lazily(async () => ({ default: (_: {}, g: { a«?¦»: 1 }) => g }))))",
    missing('a'),
  ],
  ["handle(P.command('t', n), lazily(async () => ({ default: (x: «number¦string») => x })))", "'number'"],
  ['dispatch([free, «ported¦named»], { globals: port })', mistyped('named', 'port')],
  ["dispatch([inner], { globals: «region¦P.struct({ region: P.flag('-r') })» })", mistyped('inner', 'region')],
  ["dispatch([both], { globals: P.struct({ loud: P.«flag¦count»('-l') }) })", mistyped('both', 'loud')],
  ["dispatch([P.command('m', dispatch([«¦named, »ported]))], { globals: port })", mistyped('m', 'port')],
  ['dispatch([ported], { globals: port, before: ({ «port¦region» }) => 1 })', "'region' does not exist"],
  ["dispatch([«free¦P.command('bare', none)»])", 'Action<never>'],
  ["main(«free¦P.command('bare', none)»)", 'Action<'],
  ['main(free, { «trace¦trase»: true, config: {} })', 'trase'],
  ["main(P.command('t', n), (value: «number¦string») => value)", "'string'"],
  ["dispatch([free], { «metavar¦metaver»: 'C', help: '' })", 'metaver'],
]

const SERVICES: Cases = [
  [
    'exactly<RTE.ReaderTaskEither<Host & Store, «Duplicate¦unknown», void>>()(toReaderTaskEither(parsed(add)))',
    'another type',
  ],
  [
    `exactly<RTE.ReaderTaskEither<Host & Store & Clock, Duplicate | NotFound, void | string>>()(toReaderTaskEither(parsed(marks)))
    exactly<number>()(parsed(marks).globals.port)
    exactly<RTE.ReaderTaskEither<Host, never, boolean>>()(toReaderTaskEither(parsed(free)))`,
  ],
  [
    `const late = handle(P.command('late', n), lazily(async () => ({ default: dropMark })))
    const plain = handle(P.command('plain', n), async (n) => (n > 1 ? usageError('no') : n > 0 ? E.left(1n) : true))
    const task = handle(P.command('task', n), (n) => TE.right(n > 0 ? exit(1) : null))
    const value = toReaderTaskEither(parsed(dispatch([late, plain, task])))
    exactly<RTE.ReaderTaskEither<Host & Clock, NotFound | UsageError | bigint | Exit, string | true | null>>()(value)`,
  ],
  [
    `const checked = P.command('c', dispatch([free], { before: () => dropMark(1), provide: () => E.left(failure('no')) }))
    exactly<RTE.ReaderTaskEither<Host & Clock, NotFound | Failure, boolean>>()(toReaderTaskEither(parsed(dispatch([checked]))))`,
  ],
  [
    `main(P.command('t', dispatch([P.command('m', dispatch([handle(P.command('a', n), dropMark)]))])), (action) => {
      exactly<RTE.ReaderTaskEither<Host & Clock, NotFound, string>>()(toReaderTaskEither(action))
    })`,
  ],
  [
    `const inside = P.command('in', dispatch([free], { globals: P.struct({ port: P.flag('-p') }) }))
    exactly<number | boolean>()(parsed(dispatch([inside, free], { globals: port })).globals.port)`,
  ],
  [
    `const toFailure = (error: «Duplicate | ¦»NotFound) => failure(error._tag)
    main(marks, (action) =>
      pipe(toReaderTaskEither(action), RTE.local((host: Host) => ({ ...host, ...store, ...clock })), RTE.mapLeft(toFailure)))`,
    'Duplicate',
  ],
  [
    `main(marks, (action) =>
      pipe(toReaderTaskEither(action), RTE.local((host: Host«¦ & Clock») => ({ «...clock, ¦»...host, ...store }))))`,
    unprovided('now'),
  ],
  ['main(marks«, { host: { ...nodeHost, ...store, ...clock } }¦»)', unprovided('save')],
  ['main(marks, { «host: { ...nodeHost, ...store, ...clock }, ¦»trace: true })', unprovided('save')],
  ['main(marks, { host: { ...fakeHost(), «...store, ¦»...clock } })', unprovided('save')],
  ['main(add, { host: { ...nodeHost, save: «store.save¦1» } })', "a handler needs another type for the service 'save'"],
  ['main(marks, (action) => action«, { host: { ...nodeHost, ...store, ...clock } }¦»)', unprovided('now')],
  ["main(P.command('t', n), dropMark«, { host: { ...nodeHost, ...clock } }¦»)", unprovided('now')],
  ["main(P.command('t', n), async (n) => (n ? undefined : «RTE.of(1)¦dropMark(n)»))", unprovided('now')],
  [
    "main(P.command('t', n), (n) => (n ? addMark(new URL('')) : dropMark(n)), { host: { ...nodeHost, ...store«, ...clock¦» } })",
    unprovided('now'),
  ],
  ["main(P.command('t', dispatch([free], { before: () => «RTE.of(1)¦dropMark(1)» })))", unprovided('now')],
  ["main(P.command('t', dispatch([handle(P.command('a', n), (): unknown => 1), «free¦drop»])))", unprovided('now')],
  ["main(P.command('t', dispatch([handle(P.command('a', n), () => JSON.parse('')), «free¦drop»])))", unprovided('now')],
  ["main(P.command('t', P.oneOf([free.parser, «free¦drop».parser])))", unprovided('now')],
  ["main(handle(P.command('t', n), () => RTE.right(1))); main(P.command('t', n), () => RTE.right<never, never, 1>(1))"],
  ["main(P.command('t', n), «() => RTE.left('no')¦() => (word: string) => word»)", 'a handler needs'],
  ['const options: MainOptions = { host: { ...nodeHost, ...store } }; main(add, options)'],
]

const PROVIDE: Cases = [
  [
    "main(P.command('t', dispatch([querying], { globals: port«, provide: async ({ port }) => ({ db: new Db(), port })¦» })))",
    missing('db'),
  ],
  [
    "main(P.command('t', dispatch([querying], { globals: P.struct({ db: n }), provide: ({ db }) => TE.right({ db«: new Db()¦» }) })))",
    mistyped('query', 'db'),
  ],
  ['dispatch([«ported¦named»], { globals: port, provide: (_) => ({ db: new Db() }) })', mistyped('named', 'port')],
  ["dispatch([free], { provide: (_) => «({ a: 1 })¦console.log('')» })", 'provide must give a record'],
  [
    "main(P.command('t', dispatch([querying], { provide: (_, path) => (path[0] ? failure('no') : { db: new Db() }) })))",
  ],
  [
    `const logger = pipe(P.flag('-v'), P.map(() => new Db()))
    main(P.command('t', dispatch([handle(P.command('q', none), (_, db: Db) => db.query())], { globals: logger })))`,
  ],
]

const DESCRIPTIONS: Cases = [
  ["let list = P.command('list', n, { aliases: ['l'] }); list = P.command('list', n, { aliases: ['ls'] })"],
  ["dispatch([free, ported], { default: '«free¦nope»' })", 'nope'],
  ["dispatch([handle(P.command('list', n, { aliases: ['ls'] }), () => 1)], { default: '«ls¦nope»' })", 'nope'],
  ["P.subcommands([P.command('list', n, { aliases: ['ls'] }), P.command('add', n)], { default: '«ls¦nope»' })", 'nope'],
  ["dispatch([free], { default: String('free') }); P.subcommands([P.command(String('a'), n)], { default: 'b' })"],
  [
    `const isTag = (word: string): word is 'a' | 'b' => word < 'c'
    exactly<V.Value<'a' | 'b'>>()(pipe(V.string, V.ensure(isTag, 'no')))
    exactly<V.Value<number>>()(pipe(V.int, V.ensure((n) => n > 0, (n) => n.toFixed())))`,
  ],
  [
    `exactly<V.Values<number>>()(pipe(V.tuple(V.int, V.int), V.map(([width, height]) => width * height)))
    exactly<V.Values<string>>()(V.map(String)(V.oneOrMore(V.int)))
    exactly<V.Value<string>>()(pipe(V.int, V.map((n) => n.toFixed())))
    exactly<V.Value<number>>()(flow(V.map((word: string) => word.length), V.range(1, 2))(V.string))`,
  ],
  ["P.argument('a', pipe(«V.int¦V.oneOrMore(V.int)», V.map(String)))", 'Values<string>'],
  [
    `interface Fields { readonly n: «P.Parser¦V.Value»<number> }
    declare const fields: Fields
    P.struct(fields)`,
    'Fields',
  ],
  [
    `interface Fields { readonly n: P.Parser<number> }
    declare const fields: Fields
    exactly<{ readonly n: number }>()(parsed(P.struct(fields)))
    exactly<{ readonly n?: number }>()(parsed(P.partial(fields)))
    exactly<{ readonly _tag: 'n'; readonly value: number }>()(parsed(P.tagged(fields)))`,
  ],
  ['P.struct(«{ n }¦[n]»)', 'Parser<number>[]'],
  ["pipe(«port¦n», P.apS('all', P.flag('-a')))", 'Parser<number>'],
  ["P.apS('all', P.flag('-a'))(«port¦P.many(n)»)", 'readonly number[]'],
  ["pipe(«port¦n», P.let('one', () => 1))", 'Parser<number>'],
]

/** What a library of commands exports. Its declarations have to be written, and its type parameters must not get in the way. */
const GENERIC: Cases = [
  ['const start: (command: P.Command<number>, handler: (n: number) => unknown) => Promise<void> = main'],
  ['const handler: Parameters<typeof main>[1] = () => 1'],
  [
    'export const tool = { marks, value: toReaderTaskEither(parsed(marks)) }; export type { Store, Clock, Duplicate, NotFound }',
  ],
  ['export const level = <const C extends ReadonlyArray<P.Command<Action<never>>>>(commands: C) => dispatch(commands)'],
  ['export const level = <Needs>(command: P.Command<Action<Needs>>) => dispatch([command])'],
  ['export const level = <G extends object>(globals: P.Parser<G>) => dispatch([free], { globals })'],
  ['export const level = <A>(before: () => A) => dispatch([free], { before })'],
  ['export const level = (info: DispatchInfo<{ port: number }>) => main(P.command("t", dispatch([ported], info)))'],
  [
    'export const leaf = <A, Needs, B>(parser: P.Parser<A>, f: Handler<A, Needs, B>) => handle(P.command("t", parser), f)',
  ],
  ['export const first = <Name extends string>(c: P.Command<1, Name>) => P.subcommands([c], { default: c.name })'],
  [
    'export const lift = <A extends Action>(action: A & import("fp-argparse/cli").Runnable<A, never>) => toReaderTaskEither<A>(action)',
  ],
  ['export const start = <Needs>(program: Program<Needs>) => main(program)'],
  ['export const start = <A, B>(command: P.Command<A>, f: (value: A) => B) => main(command, f)'],
  [
    'export const start = <A, B>(command: P.Command<A>, f: (value: A) => Promise<B>) => main(command, async (a) => f(a))',
  ],
  [
    'export const start = <A, X, B>(command: P.Command<A>, f: (value: A) => RTE.ReaderTaskEither<Host, X, B>) => main(command, f)',
  ],
  ['export const start = <A, X, B>(command: P.Command<A>, f: (value: A) => TE.TaskEither<X, B>) => main(command, f)'],
  ['export const start = <A, B>(command: P.Command<A>, f: (value: A) => Promise<B>) => main(handle(command, f))'],
  ['export const start = <B>(f: () => B) => main(P.command("t", dispatch([handle(P.command("a", n), f), free])))'],
  [
    `export const start = <R extends object>(services: R, f: () => RTE.ReaderTaskEither<Host & R, never, void>) =>
      main(P.command('t', n), f, { host: { ...nodeHost, ...services } })`,
  ],
  [
    'export const fields = <F extends Record<string, P.Parser<unknown>>>(f: F) => [P.struct(f), P.partial(f), P.tagged(f)] as const',
  ],
  [
    'export const more = <A extends object>(p: P.Parser<A>) => pipe(p, P.bindTo("a"), P.apS("n", n), P.withSource, P.optional)',
  ],
]

export const CASES: Cases = [...GLOBALS, ...SERVICES, ...PROVIDE, ...DESCRIPTIONS, ...GENERIC]

export const effectPrelude = (effect: string) => {
  const service = (name: string, shape: string) =>
    `class ${name} extends Context.${effect === 'effect3' ? `Tag('${name}')<${name}, ${shape}>()` : `Service<${name}, ${shape}>()('${name}')`} {}`
  return `${SHARED}
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import { fromEffect, mainEffect, toEffect } from 'fp-argparse/effect'
${service('Db', '{ readonly rows: number }')}
${service('Log', '{ readonly level: number }')}
declare const count: () => Effect.Effect<number, Duplicate, Db>
declare const log: () => Effect.Effect<string, 'unlogged', Log>
const counting = handle(P.command('count', none), count)
const late = handle(P.command('late', none), lazily(async () => ({ default: log })))
const rows = P.command('rows', dispatch([counting, P.command('more', dispatch([late]))], { globals: port }))
`
}

const UNRUN = 'a handler gives an Effect, which only toEffect, fromEffect or mainEffect can run'

export const EFFECT_CASES: Cases = [
  [
    "exactly<Effect.Effect<number | string, Duplicate | 'unlogged', Db«  | Log¦»>>()(toEffect(parsed(rows)))",
    'another type',
  ],
  [
    `const plain = handle(P.command('plain', P.flag('-x')), async (x) => (x ? failure('no') : TE.right(null)))
    const ending = handle(P.command('ending', none), () => Effect.succeed(exit(1)))
    const value = toEffect(parsed(dispatch([plain, ending], { before: log })))
    exactly<Effect.Effect<null, Failure | Exit | 'unlogged', Log>>()(value)`,
  ],
  [
    `mainEffect(rows, (action) =>
      toEffect(action).pipe(«Effect.provideService(Log, { level: 1 }), ¦»Effect.provideService(Db, { rows: action.globals.port })))`,
    "'Log' is not assignable to type 'never'",
  ],
  [
    "fromEffect(toEffect(parsed(dispatch([handle(P.command('a', none), (): unknown => 1)«¦, counting»]))))",
    "'Db' is not assignable to type 'never'",
  ],
  ['toEffect(parsed(dispatch([ported]«, { globals: port }¦»)))', missing('port')],
  ['mainEffect(«handle(P.command("t", none), () => Effect.void)¦counting», toEffect)', 'Db'],
  ["declare const error: ErrorOf<P.TypeOf<typeof rows>>; exactly<Duplicate | 'unlogged'>()(error)"],
  ["main(handle(P.command('t', none), () => «fromEffect¦»(Effect.void)))", UNRUN],
  ["main(P.command('t', none), async () => «fromEffect¦»(Effect.void))", UNRUN],
  ["main(P.command('t', dispatch([], { before: () => «fromEffect¦»(Effect.void) })), { trace: true })", UNRUN],
  ['toReaderTaskEither(parsed(«add¦late»))', UNRUN],
  ["main(P.command('t', P.flag('-x')), (x) => (x ? Effect.runFork(Effect.void) : Effect.runSyncExit(Effect.void)))"],
  ["main(P.command('t', none), () => process.stdin.pipe(process.stdout))"],
  ['toEffect(parsed(add)«, { ...nodeHost, ...store }¦»)', unprovided('save')],
  ['export const lift = <Gives>(action: Action<unknown, Effect.Effect<Gives>, unknown, never>) => toEffect(action)'],
]
