// The real services. The journal's file stays open as long as its layer lives, and Ctrl-C closes it too.
import { existsSync } from 'node:fs'
import { open, readFile, writeFile } from 'node:fs/promises'
import { Effect, Layer, Schema } from 'effect'
import { Journal, Shelves, Unavailable } from './stock.js'

const decode = Schema.decodeUnknownSync(Schema.fromJsonString(Schema.Array(Schema.Tuple([Schema.String, Schema.Int]))))

const using = <A>(path: string, work: () => Promise<A>) =>
  Effect.tryPromise({ try: work, catch: () => new Unavailable({ path }) })

export const shelvesAt = (path: string) =>
  Layer.succeed(Shelves, {
    load: using(path, async () => new Map(existsSync(path) ? decode(await readFile(path, 'utf8')) : [])),
    save: (counts) => using(path, () => writeFile(path, JSON.stringify([...counts]))),
  })

export const journalAt = (path: string) =>
  Layer.effect(
    Journal,
    Effect.acquireRelease(
      using(path, () => open(path, 'a')),
      (file) => Effect.promise(() => file.close()),
    ).pipe(Effect.map((file) => ({ note: (line: string) => using(path, () => file.appendFile(`${line}\n`)) }))),
  )
