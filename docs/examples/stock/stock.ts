// What the program does. It knows nothing of command lines.
import { Context, Data, Effect } from 'effect'

export type Counts = ReadonlyMap<string, number>

export class Unavailable extends Data.TaggedError('Unavailable')<{ path: string }> {}
class NoSuchItem extends Data.TaggedError('NoSuchItem')<{ item: string }> {}
class TooFew extends Data.TaggedError('TooFew')<{ item: string; left: number }> {}

export class Shelves extends Context.Service<
  Shelves,
  {
    readonly load: Effect.Effect<Counts, Unavailable>
    readonly save: (counts: Counts) => Effect.Effect<void, Unavailable>
  }
>()('Shelves') {}

export class Journal extends Context.Service<
  Journal,
  { readonly note: (line: string) => Effect.Effect<void, Unavailable> }
>()('Journal') {}

interface Movement {
  readonly item: string
  readonly count: number
}

export const counts = Effect.flatMap(Shelves, (shelves) => shelves.load)

const record = Effect.fn(function* (before: Counts, item: string, change: number) {
  yield* (yield* Shelves).save(new Map(before).set(item, (before.get(item) ?? 0) + change))
  yield* (yield* Journal).note(`${item} ${change}`)
})

export const put = ({ item, count }: Movement) => Effect.flatMap(counts, (before) => record(before, item, count))

export const take = Effect.fn(function* ({ item, count }: Movement) {
  const before = yield* counts
  const left = before.get(item)
  if (left === undefined) return yield* new NoSuchItem({ item })
  if (left < count) return yield* new TooFew({ item, left })
  return yield* record(before, item, -count)
})
