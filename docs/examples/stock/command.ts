// The command line, and the one place where errors become exit codes.
import { Console, Effect, type Layer, Match } from 'effect'
import { dispatch, failure, handle, P, pipe, usageError, V } from 'fp-argparse/cli'
import { toEffect } from 'fp-argparse/effect'
import { counts, type Journal, put, type Shelves, take, type Unavailable } from './stock.js'

const movement = P.struct({ item: P.argument('item', V.string), count: P.argument('count', V.range(1, 1e6)(V.int)) })

const show = handle(P.command('show', P.struct({}), { help: 'list what is there' }), () =>
  Effect.flatMap(counts, (all) => Effect.forEach(all, ([item, count]) => Console.log(`${count} ${item}`))),
)

const moves = dispatch([handle(P.command('put', movement), put), handle(P.command('take', movement), take)])

const globals = P.struct({ file: pipe(P.option('--file', V.path()), P.withDefault('stock.json')) })

export const stock = P.command(
  'stock',
  dispatch([show, P.command('item', moves, { help: 'put or take' })], { globals }),
)

/** When a handler gains an error, `valueTags` no longer compiles. */
export const runStock = (action: P.TypeOf<typeof stock>, services: Layer.Layer<Shelves | Journal, Unavailable>) =>
  toEffect(action).pipe(
    Effect.provide(services),
    Effect.mapError((error) =>
      Match.valueTags(error, {
        NoSuchItem: ({ item }) => usageError(`there is no item ${item}`),
        TooFew: ({ item, left }) => failure(`there are only ${left} ${item}`, 3),
        Unavailable: ({ path }) => failure(`can't use ${path}`, 4),
      }),
    ),
  )
