// The real store: a file of JSON, which is read and written through the host.
import { type Host, readText, stdin, stdout, write } from 'fp-argparse/cli'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import { z } from 'zod'
import type { Store, StoreError } from './marks.js'

const Marks = z.array(z.object({ url: z.string(), added: z.string(), tags: z.array(z.string()) }))

export const storeAt = (path: string): Store['store'] => ({
  load: pipe(
    RTE.asksReaderTaskEitherW((host: Host) => (host.stat?.(path) ? readText({ ...stdin, path }) : RTE.right('[]'))),
    RTE.flatMapEither((text) =>
      E.tryCatch(
        () => Marks.parse(JSON.parse(text)),
        (): StoreError => ({ _tag: 'Corrupt', path }),
      ),
    ),
  ),
  save: (marks) => write({ ...stdout, path }, JSON.stringify(marks)),
})
