// Counts down, as an Effect program, with an Effect Schema as a reader.
import { Console, Effect, Schema } from 'effect'
import * as P from 'fp-argparse'
import { main } from 'fp-argparse/node'
import * as V from 'fp-argparse/Value'
import { pipe } from 'fp-ts/lib/function.js'

const countdown = P.command(
  'countdown',
  P.struct({
    from: P.argument('from', V.range(1, 100)(V.int)),
    pause: pipe(P.option('--pause', V.int, { help: 'milliseconds between numbers' }), P.withDefault(1000)),
    last: pipe(P.option('--last', V.schema(Schema.toStandardSchemaV1(Schema.NonEmptyString))), P.withDefault('Go!')),
  }),
)

const program = ({ from, pause, last }: P.TypeOf<typeof countdown>) =>
  Effect.gen(function* () {
    if (pause < 0) return yield* Effect.fail(new Error("can't pause for less than no time"))
    for (let n = from; n > 0; n--) yield* Effect.andThen(Console.log(n), Effect.sleep(pause))
    yield* Console.log(last)
  })

// All the glue: a failed effect rejects, and `main` makes that one line and an exit code.
await main(countdown, (options) => Effect.runPromise(program(options)))
